// Verifies the programs of one run: a loader gets each ready, and a pool of threads works off what is left of them.

import { cached } from '../ir/cached.ts';
import { outOfResources } from '../report/outcome/obstacles.ts';
import type { Outcome } from '../report/outcome/outcome.ts';
import { inShard } from '../report/shard.ts';
import type { Request } from '../strategy/request.ts';
import { LONGEST_TIMER } from '../strategy/time-share.ts';
import { ProgramLoader } from './program-loader.ts';
import { RunTally } from './tally.ts';
import { ThreadPool } from './thread-pool.ts';
import { Workload } from './workload.ts';

export class Verification {
  private readonly pool: ThreadPool;
  private readonly tally: RunTally;
  private readonly loaders = new Map<string, ProgramLoader>();
  private isClosed = false;

  constructor(jobs?: number, onProgress?: (line: string) => void) {
    this.pool = new ThreadPool(jobs);
    this.tally = new RunTally(onProgress);
  }

  /**
   * Programs that are asked for together share the threads and the time. `prefix` is for the lines of progress. Rejects
   * with an `InputError` when the input cannot be read.
   */
  async verify(request: Request, prefix = ''): Promise<Outcome> {
    const named = namedEntries(request);
    if (named?.length === 0) return { entries: [], notices: [] };
    const workload = new Workload(request, this.tally.open(prefix, named?.length));
    const loader = this.loaderFor(request);
    const answers = loader.answersFor(request);
    this.pool.add(workload);
    const late = (): void => workload.giveUpNext(outOfResources('time ran out'));
    const timer = setTimeout(late, Math.min(LONGEST_TIMER, 1000 * request.timeoutSeconds));
    loader
      .supply(workload, answers)
      .catch((error: unknown) => workload.close(error))
      .finally(() => clearTimeout(timer));
    await workload.done.finally(() => clearTimeout(timer));
    if (this.isClosed) throw new Error('the run has ended');
    if (!workload.isUnread) answers?.keep(workload.listing!, workload.settled);
    if (workload.objects) answers?.keepObjects(workload.objects);
    return workload.outcome;
  }

  close(): void {
    this.isClosed = true;
    this.pool.close();
    for (const loader of this.loaders.values()) loader.close();
  }

  private loaderFor(request: Request): ProgramLoader {
    const key = JSON.stringify([request.cache, request.methods, request.recheck]);
    return cached(this.loaders, key, () => new ProgramLoader(request, this.pool));
  }
}

/** The entries in the shard, if they can be told without compiling. */
function namedEntries({ compile: { entries }, shard, target }: Request): string[] | undefined {
  if (entries.length === 0 || entries.some((entry) => /[*?]/.test(entry))) return undefined;
  return [...new Set(entries)].filter((entry) => inShard(shard, target, entry));
}
