// The history behind a checkout that may hold a single commit. What is missing is fetched from `origin`, and no more.

import type { Repository } from '../project/repository.ts';

/** Commits added in each round of the search for a common ancestor. */
const DEEPENING = [16, 64, 256, 1024];

const COMMIT_NAME = /^([\da-f]{40}|[\da-f]{64})$/;

/** Its methods reject with the reason when a commit cannot be had. */
export class History {
  constructor(private readonly repository: Repository) {}

  /** Read from the commit itself: in a shallow clone `HEAD^` does not resolve. */
  async parentsOfHead(): Promise<string[]> {
    const [header] = (await this.repository.git(['cat-file', 'commit', 'HEAD'])).split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
  }

  async obtain(commit: string): Promise<string> {
    if (!COMMIT_NAME.test(commit)) throw new Error(`${commit} is not the name of a commit`);
    if (!(await this.repository.commit(commit))) await this.fetch('--depth=1', [commit]);
    return commit;
  }

  /** A revision as a user names it: a commit, a branch, a tag or `HEAD~2`. */
  async resolve(ref: string): Promise<string> {
    const local = await this.repository.commit(ref);
    if (local) return local;
    if (COMMIT_NAME.test(ref)) return this.obtain(ref);
    const [, name, steps] = /^(.*?)([~^].*|)$/s.exec(ref) ?? [];
    const start = (await this.repository.commit(name)) ?? (await this.tip(name.replace(/^origin\//, '')));
    return this.deepenUntil([start], () => this.repository.commit(start + steps), `${ref} does not exist`);
  }

  /** The commit that a branch or a tag of `origin` points at. */
  async tip(name: string): Promise<string> {
    const known = await this.repository.commit(`refs/remotes/origin/${name}`);
    if (known) return known;
    const refs = [`refs/heads/${name}`, `refs/tags/${name}^{}`, `refs/tags/${name}`, name];
    const listing = await this.repository.git(['ls-remote', '--', 'origin', ...refs]);
    const commits = new Map(listing.split('\n').map((line) => line.split('\t').reverse() as [string, string]));
    const commit = refs.map((ref) => commits.get(ref)).find(Boolean);
    if (!commit) throw new Error(`origin has no branch or tag ${name}`);
    return this.obtain(commit);
  }

  async mergeBaseWith(other: string): Promise<string> {
    const head = await this.resolve('HEAD');
    const mergeBase = (): Promise<string | undefined> => this.repository.ask(['merge-base', head, other]);
    return this.deepenUntil([head, other], mergeBase, 'no common ancestor was found');
  }

  private async deepenUntil(tips: string[], find: () => Promise<string | undefined>, failure: string): Promise<string> {
    let found = await find();
    for (const commits of DEEPENING) {
      if (found || !(await this.isShallow())) break;
      await this.fetch(`--deepen=${commits}`, tips);
      found = await find();
    }
    if (!found) throw new Error(failure);
    return found;
  }

  /** A full clone must stay full, so the depth applies only to a shallow one. */
  private async fetch(depth: string, commits: string[]): Promise<void> {
    const options = ['--no-tags', '--no-recurse-submodules', '--progress'];
    if (await this.isShallow()) options.push(depth);
    await this.repository.git(['fetch', ...options, 'origin', ...commits]);
  }

  private async isShallow(): Promise<boolean> {
    return (await this.repository.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
  }
}
