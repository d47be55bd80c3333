// Which archives a step restores and saves. A shard keeps its own, and only reads those of the whole run, which the
// merge job saves. So no shard's archive hides another's, and a new split starts from the proofs of the old one.

import path from 'node:path';
import type { Seeds } from '../project/cache-folder.ts';
import { openApi } from './api.ts';
import { cacheKeys, shardScope, type CacheKeys } from './cache-keys.ts';
import { defaultBranch } from './event-base.ts';
import { ProofArchive } from './proof-archive.ts';
import type { Logger } from './runner.ts';
import type { Step } from './step.ts';
import { Provenance } from './trust.ts';

export class Archives {
  /** Carries the cache folder. */
  private readonly own?: ProofArchive;
  private readonly whole?: { archive: ProofArchive; folder: string };
  private readonly provenance?: Provenance;

  constructor(
    private readonly step: Step,
    scope: string,
    log: Logger,
  ) {
    const { event, inputs, project, scratch } = step;
    if (project.cache === undefined || !ProofArchive.isAvailable()) return;
    if (step.suspectCache) this.provenance = new Provenance(() => openApi(inputs.token), defaultBranch(event));
    const { provenance } = this;
    const open = (folder: string, keys: CacheKeys): ProofArchive =>
      new ProofArchive({ folder, scratch, keys, seconds: inputs.cacheTimeout, provenance }, log);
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
    const tellers = [this.own, this.whole?.archive, this.provenance];
    if (this.own) return [...new Set(tellers.flatMap((each) => each?.notices ?? []))];
    if (this.step.project.cache === undefined) return [];
    return ['This runner offers no cache service, so proofs are kept only in the cache folder.'];
  }

  /** Fills the cache folder, and resolves to further folders of proofs. */
  async restore(): Promise<Seeds> {
    const { own, whole, step } = this;
    const [ours, theirs] = await Promise.all([own?.restore(), whole?.archive.restore()]);
    return {
      seeds: [ours?.seeds, whole?.folder, theirs?.seeds].flatMap((folders) => folders ?? []),
      untrustedSeeds: [ours?.untrustedSeeds, theirs?.untrustedSeeds, step.suspectCache].flatMap((each) => each ?? []),
    };
  }

  /** A merge queue's ref is temporary: what it saved would serve nobody, and push useful archives out. */
  async save(): Promise<void> {
    if (this.step.event.eventName !== 'merge_group') await this.own?.save();
  }
}
