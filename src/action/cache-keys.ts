// The names of archives: `reprove-SCOPE-REF-…`. The service prefers any match in the run's own ref to one in the
// default branch, so one lookup would let a pull request's old archive hide a fresh one. Each ref has its own prefix.

import { randomUUID } from 'node:crypto';
import { digest } from '../ir/digest.ts';
import { OPTION_KEYS, OPTIONS } from '../project/options.ts';
import { relativePath } from '../report/paths.ts';
import type { Shard } from '../report/shard.ts';
import { defaultBranch } from './event-base.ts';
import type { Inputs } from './inputs.ts';
import type { Event } from './runner.ts';

export interface CacheKeys {
  /** The prefix of this ref's archives. */
  own: string;
  /** The prefixes of the branch that this ref is to join, then of the default branch. */
  upstream: string[];
  /** Where this run saves. Archives are immutable, so it is new each time. */
  fresh: string;
}

export function cacheKeys(event: Event, scope: string): CacheKeys {
  const prefix = (ref: string): string => `reprove-${scope}-${shortDigest(ref)}-`;
  const { pull_request: pullRequest, merge_group: group } = event.payload;
  const branches: (string | undefined)[] = [pullRequest?.base?.ref ?? group?.base_ref, defaultBranch(event)];
  const upstream = branches.flatMap((name) => (name ? prefix(name.replace(/^(refs\/heads\/)?/, 'refs/heads/')) : []));
  const own = prefix(event.ref);
  return {
    own,
    upstream: [...new Set(upstream)].filter((other) => other !== own),
    fresh: `${own}${event.sha}-${randomUUID()}`,
  };
}

/** Steps that verify different programs keep different archives; steps that verify the same one share theirs. */
export function scopeOf({ options, workspace, workingDirectory }: Inputs): string {
  const program = OPTION_KEYS.filter((key) => OPTIONS[key].scope === 'program').map((key) => options[key]);
  const folder = relativePath(workspace, workingDirectory);
  return shortDigest([process.platform, process.arch, folder, options.config, program]);
}

/** Shards run at the same time and only the newest archive is restored, so each needs archives of its own. */
export function shardScope(scope: string, { index, count }: Shard): string {
  return shortDigest([scope, index, count]);
}

function shortDigest(value: unknown): string {
  return digest(JSON.stringify([value])).slice(0, 16);
}
