// Verifies the programs of one run. This thread preprocesses their files, and gives the last run's answers where the
// code that they rest on is the same. All else is compiled and verified on the pool's threads.

import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { type UnitFile, unitFilesOf } from '../c/sources/files.ts';
import { type Preprocessed, Preprocessor } from '../c/sources/preprocessor.ts';
import { UnitReader } from '../c/sources/reader.ts';
import { Shelf } from '../c/sources/shelf.ts';
import { type Slice, sliceOf } from '../c/sources/slice.ts';
import { chosenMethods } from '../ir/methods.ts';
import { Answers } from './answers.ts';
import { thisBuild } from './build.ts';
import { inOrder } from './in-order.ts';
import { outOfResources } from './obstacles.ts';
import { holdOptimiser } from './optimiser.ts';
import type { Outcome, Request } from './outcome.ts';
import { Pool } from './pool.ts';
import { inShard } from './shard.ts';
import { RunTally } from './tally.ts';
import { LONGEST_TIMER } from './time-share.ts';
import { Workload } from './workload.ts';

/** What programs with the same cache folder share. */
interface Supplies {
  preprocessor: Preprocessor;
  shelf?: Shelf;
  /** There was no proof at all when the run began. */
  isCold: boolean;
}

/** A longer text is not read on this thread, which has no watchdog. */
const MOST_CHARACTERS_TO_SLICE = 8 << 20;

/** Compiling less than this leaves no time in which to load Z3. */
const CHARACTERS_WORTH_AN_OVERLAP = 100_000;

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
  private readonly supplies = new Map<string | undefined, Supplies>();
  private readonly reader = new UnitReader();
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
    const supplies = this.suppliesFor(request);
    const answers = supplies.shelf && new Answers(supplies.shelf, request);
    this.pool.add(workload);
    const late = (): void => workload.giveUpNext(outOfResources('time ran out'));
    const timer = setTimeout(late, Math.min(LONGEST_TIMER, 1000 * request.timeoutSeconds));
    this.supply(workload, supplies, answers)
      .catch((error: unknown) => workload.close(error))
      .finally(() => clearTimeout(timer));
    await workload.done.finally(() => clearTimeout(timer));
    if (!workload.isUnread && !this.isClosed) answers?.keep(workload.listing!, workload.settled);
    if (workload.lowered) answers?.keepLowered(workload.lowered);
    return workload.outcome;
  }

  close(): void {
    this.isClosed = true;
    this.pool.close();
    for (const { preprocessor, shelf } of this.supplies.values()) {
      preprocessor.stop();
      preprocessor.store();
      shelf?.prune();
    }
  }

  private suppliesFor({ cache, methods = chosenMethods(), recheck }: Request): Supplies {
    const shares = methods.includes('source-cache');
    const folder = cache?.directory;
    if (!this.supplies.has(folder)) {
      const shelf = shares && folder !== undefined ? new Shelf(folder) : undefined;
      const preprocessor = new Preprocessor({ shelf, shares, trusts: !recheck, build: thisBuild });
      this.supplies.set(folder, {
        shelf,
        preprocessor,
        isCold: !cache || ![cache.directory, ...cache.seeds].some(holdsProofs),
      });
    }
    return this.supplies.get(folder)!;
  }

  /** Gives the workload the answers that still hold, and its sources if any entry is left. */
  private async supply(workload: Workload, { preprocessor, isCold }: Supplies, answers?: Answers): Promise<void> {
    const { compile, recheck } = workload.request;
    const files = unitFilesOf(compile);
    const arriving = files.map((file) => preprocessor.textOf(file, compile));
    const hasIdleCore = preprocessor.running > 0 && preprocessor.running < availableParallelism();
    if (!answers?.mayAnswerAll || hasIdleCore) this.pool.prepare();
    const fitting = answers && this.allFit(workload.request, files, arriving, answers);
    const [texts, fits] = await Promise.all([inOrder(arriving), fitting]);
    if (workload.isOver) return;
    workload.times = answers?.times ?? workload.times;
    if (fits) {
      const { listing, settled } = answers!.recall();
      workload.list(listing, settled);
    }
    if (!workload.isOver) {
      const sources = texts.map(({ text, digest }, unit) => ({ file: files[unit], text: text(), digest }));
      const isLong = sources.reduce((sum, { text }) => sum + text.length, 0) > CHARACTERS_WORTH_AN_OVERLAP;
      const expectsQueries = isLong && (isCold || recheck || (answers?.sawBodyChange ?? false));
      workload.material = { sources, keeps: answers !== undefined, lowered: answers?.lowered(), expectsQueries };
      this.pool.dispatch();
    }
    if (preprocessor.running === 0) preprocessor.store();
  }

  /** Looks at each text as it arrives. The first that does not fit starts a thread. */
  private async allFit(
    request: Request,
    files: UnitFile[],
    arriving: Promise<Preprocessed>[],
    answers: Answers,
  ): Promise<boolean> {
    let fits = answers.exist;
    const examine = (text: Preprocessed, unit: number): void => {
      answers.noteText(unit, text.digest);
      if (!fits || this.isClosed) return;
      fits = answers.stillFits(unit, (asked) => this.slice(request, files[unit], text, asked));
      if (!fits) this.pool.prepare();
    };
    const looks = await Promise.allSettled(arriving.map(async (text, unit) => examine(await text, unit)));
    return fits && !this.isClosed && looks.every(({ status }) => status === 'fulfilled');
  }

  private slice(
    { compile }: Request,
    file: UnitFile,
    text: Preprocessed,
    asked: ReadonlySet<string>,
  ): Slice | undefined {
    if (text.text().length > MOST_CHARACTERS_TO_SLICE) return undefined;
    holdOptimiser();
    return sliceOf(this.reader.read(text, file, compile), asked, compile.entries);
  }
}

function holdsProofs(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name.endsWith('.proof'));
  } catch {
    return false;
  }
}

/** The entries in the shard, if they can be told without compiling. */
function namedEntries({ compile: { entries }, shard, target }: Request): string[] | undefined {
  if (entries.length === 0 || entries.some((entry) => /[*?]/.test(entry))) return undefined;
  return [...new Set(entries)].filter((entry) => inShard(shard, target, entry));
}
