// Verifies the programs of one run: a supplier gets each ready, and a pool of threads works off what is left of them.

import { outOfResources } from './obstacles.ts';
import type { Outcome, Request } from './outcome.ts';
import { Pool } from './pool.ts';
import { inShard } from './shard.ts';
import { Supplier } from './supplier.ts';
import { RunTally } from './tally.ts';
import { LONGEST_TIMER } from './time-share.ts';
import { Workload } from './workload.ts';

/** Rejects with an `InputError` when the input cannot be read. */
export async function verify(request: Request, onProgress?: (line: string) => void): Promise<Outcome> {
  const verification = new Verification(request.jobs, onProgress);
  try {
    return await verification.verify(request);
  } finally {
    verification.close();
  }
}

export class Verification {
  private readonly pool: Pool;
  private readonly tally: RunTally;
  private readonly suppliers = new Map<string, Supplier>();
  private isClosed = false;

  constructor(jobs?: number, onProgress?: (line: string) => void) {
    this.pool = new Pool(jobs);
    this.tally = new RunTally(onProgress);
  }

  /** Programs that are asked for together share the threads and the time. `prefix` is for the lines of progress. */
  async verify(request: Request, prefix = ''): Promise<Outcome> {
    const named = namedEntries(request);
    if (named?.length === 0) return { entries: [], notices: [] };
    const workload = new Workload(request, this.tally.open(prefix, named?.length));
    const supplier = this.supplierFor(request);
    const answers = supplier.answersFor(request);
    this.pool.add(workload);
    const late = (): void => workload.giveUpNext(outOfResources('time ran out'));
    const timer = setTimeout(late, Math.min(LONGEST_TIMER, 1000 * request.timeoutSeconds));
    supplier
      .supply(workload, answers)
      .catch((error: unknown) => workload.close(error))
      .finally(() => clearTimeout(timer));
    await workload.done.finally(() => clearTimeout(timer));
    if (this.isClosed) throw new Error('the run has ended');
    if (!workload.isUnread) answers?.keep(workload.listing!, workload.settled);
    if (workload.lowered) answers?.keepLowered(workload.lowered);
    return workload.outcome;
  }

  close(): void {
    this.isClosed = true;
    this.pool.close();
    for (const supplier of this.suppliers.values()) supplier.close();
  }

  private supplierFor(request: Request): Supplier {
    const key = JSON.stringify([request.cache, request.methods, request.recheck]);
    if (!this.suppliers.has(key)) this.suppliers.set(key, new Supplier(request, this.pool));
    return this.suppliers.get(key)!;
  }
}

/** The entries in the shard, if they can be told without compiling. */
function namedEntries({ compile: { entries }, shard, target }: Request): string[] | undefined {
  if (entries.length === 0 || entries.some((entry) => /[*?]/.test(entry))) return undefined;
  return [...new Set(entries)].filter((entry) => inShard(shard, target, entry));
}
