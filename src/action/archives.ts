// Which archives a step restores and saves. A shard keeps its own, and only reads those of the whole run, which the
// merge job saves. So no shard's archive hides another's, and a new split starts from the proofs of the old one.

import path from 'node:path';
import { cacheKeys, shardScope, type CacheKeys } from './cache-keys.ts';
import { ProofArchive } from './proof-archive.ts';
import type { Logger } from './runner.ts';
import type { Step } from './step.ts';

export class Archives {
  /** Carries the cache folder. */
  private readonly own?: ProofArchive;
  private readonly whole?: { archive: ProofArchive; folder: string };

  constructor(
    private readonly step: Step,
    scope: string,
    log: Logger,
  ) {
    const { event, inputs, project, scratch } = step;
    if (project.cache === undefined || !ProofArchive.isAvailable()) return;
    const open = (folder: string, keys: CacheKeys): ProofArchive =>
      new ProofArchive({ folder, scratch, keys, seconds: inputs.cacheTimeout }, log);
    const keys = cacheKeys(event, scope);
    if (inputs.merge) this.own = open(project.cache, { ...keys, upstream: [] });
    else if (!project.shard) this.own = open(project.cache, keys);
    else {
      const folder = path.join(scratch, 'whole');
      this.own = open(project.cache, cacheKeys(event, shardScope(scope, project.shard)));
      this.whole = { archive: open(folder, keys), folder };
    }
  }

  get notices(): string[] {
    if (this.own) return [...new Set([...this.own.notices, ...(this.whole?.archive.notices ?? [])])];
    if (this.step.project.cache === undefined) return [];
    return ['This runner offers no cache service, so proofs are kept only in the cache folder.'];
  }

  /** Fills the cache folder, and resolves to further folders of proofs. */
  async restore(): Promise<string[]> {
    const { own, whole } = this;
    const [upstream = [], wholeUpstream = []] = await Promise.all([own?.restore(), whole?.archive.restore()]);
    return [...upstream, ...(whole ? [whole.folder] : []), ...wholeUpstream];
  }

  /** A merge queue's ref is temporary: what it saved would serve nobody, and push useful archives out. */
  async save(): Promise<void> {
    if (this.step.event.eventName !== 'merge_group') await this.own?.save();
  }
}
