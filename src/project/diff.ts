// What differs between a commit and the work tree, uncommitted edits and new files included.

import path from 'node:path';
import { isInside, relativePath } from '../report/paths.ts';
import type { Repository } from './repository.ts';

/** Lines of the new file. A pure deletion lies between two lines, at a half. */
interface Hunk {
  first: number;
  last: number;
}

/** Files are given by absolute paths. */
export class Diff {
  private readonly hunks = new Map<string, Hunk[]>();

  private constructor(
    private readonly repository: Repository,
    private readonly commit: string,
    /** For each file that differs, its name in the commit; null if it is new. */
    private readonly origins: Map<string, string | null>,
  ) {}

  static async since(repository: Repository, commit: string): Promise<Diff> {
    const changes = await repository.git(['diff-index', '-z', '--name-status', '--find-renames', commit, '--']);
    const untracked = await repository.git(['ls-files', '-z', '--others', '--exclude-standard']);
    const origins = new Map<string, string | null>(untracked.split('\0').map((name) => [name, null]));
    const fields = changes.split('\0').slice(0, -1);
    for (let next = 0; next < fields.length;) {
      const [status, origin] = [fields[next++], fields[next++]];
      origins.set(status.startsWith('R') ? fields[next++] : origin, status === 'A' ? null : origin);
    }
    return new Diff(repository, commit, origins);
  }

  isNew(file: string): boolean {
    return this.origins.get(this.nameOf(file)) === null;
  }

  /** Where the file lies in a copy of the commit's tree. A file outside the repository stays where it is. */
  counterpart(file: string, tree: string): string {
    const name = this.nameOf(file);
    return isInside(name) ? path.join(tree, this.origins.get(name) ?? name) : file;
  }

  async touches(file: string, firstLine: number, lastLine: number): Promise<boolean> {
    const name = this.nameOf(file);
    const origin = this.origins.get(name);
    if (origin === undefined || origin === null) return origin === null;
    const hunks = this.hunks.get(name) ?? (await this.readHunks(origin, name));
    this.hunks.set(name, hunks);
    return hunks.some(({ first, last }) => first <= lastLine && firstLine <= last);
  }

  private nameOf(file: string): string {
    return relativePath(this.repository.root, file);
  }

  private async readHunks(origin: string, name: string): Promise<Hunk[]> {
    const options = ['--unified=0', '--text', '--find-renames', '--ignore-space-change'];
    const files = [origin, name].map((each) => `:(literal)${each}`);
    const patch = await this.repository.git(['diff-index', ...options, this.commit, '--', ...files]);
    return [...patch.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)].map(([, start, length = '1']) => {
      const first = Number(start);
      return length === '0' ? { first: first + 0.5, last: first + 0.5 } : { first, last: first + Number(length) - 1 };
    });
  }
}
