// Gets programs ready, on the main thread: preprocesses their files, and gives the last run's answers where the code
// that they rest on is the same. What is left goes to the pool.

import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { unitFilesOf, type UnitFile } from '../c/sources/files.ts';
import { Preprocessor, type Preprocessed } from '../c/sources/preprocessor.ts';
import { UnitReader } from '../c/sources/reader.ts';
import { sliceOf } from '../c/sources/slice.ts';
import { orNothing } from '../ir/or-nothing.ts';
import { BlobStore } from '../store/blob-store.ts';
import { thisBuild } from '../store/build.ts';
import { collectRecords } from '../store/collect.ts';
import { chosenMethods } from '../strategy/methods.ts';
import type { Request } from '../strategy/request.ts';
import { inOrder } from './in-order.ts';
import type { Material } from './jobs.ts';
import type { ThreadPool } from './thread-pool.ts';
import { holdOptimiser } from './v8-flags.ts';
import { VerdictCache } from './verdict-cache.ts';
import type { Workload } from './workload.ts';

interface Arrival {
  file: UnitFile;
  text: Promise<Preprocessed>;
}

/** A longer text is not read on this thread, which has no watchdog. */
const MOST_CHARACTERS_TO_SLICE = 8 << 20;
/** Compiling less than this leaves no time in which to load Z3. */
const CHARACTERS_WORTH_AN_OVERLAP = 100_000;

/** For programs with the same cache, methods and `recheck`. */
export class ProgramLoader {
  private readonly blobs?: BlobStore;
  private readonly preprocessor: Preprocessor;
  private readonly reader = new UnitReader();
  /** No proof can be taken as it is, so the solver will very likely be needed. Most edits can do without it. */
  private readonly isCold: boolean;
  private readonly started = Date.now();
  /** The cache folder, once a program has gone to a thread, which may leave records out of use there. */
  private written?: string;

  constructor(
    { cache, methods = chosenMethods(), recheck }: Request,
    private readonly pool: ThreadPool,
  ) {
    const shares = methods.includes('source-cache');
    this.blobs = shares && cache ? new BlobStore(cache.directory) : undefined;
    this.preprocessor = new Preprocessor({ blobs: this.blobs, shares, trusts: !recheck, build: thisBuild });
    this.isCold = !cache || recheck || ![cache.directory, ...cache.seeds].some(holdsProofs);
  }

  answersFor(request: Request): VerdictCache | undefined {
    return this.blobs && new VerdictCache(this.blobs, request);
  }

  async supply(workload: Workload, answers?: VerdictCache): Promise<void> {
    const { preprocessor, pool } = this;
    const { compile } = workload.request;
    const arrivals = unitFilesOf(compile).map((file) => ({ file, text: preprocessor.textOf(file, compile) }));
    const hasIdleCore = preprocessor.running > 0 && preprocessor.running < availableParallelism();
    if (!answers?.mayAnswerAll || hasIdleCore) pool.prepare();
    const fitting = answers && this.allFit(workload, arrivals, answers);
    const [texts, fits] = await Promise.all([inOrder(arrivals.map(({ text }) => text)), fitting]);
    if (answers) workload.times = answers.times;
    if (fits && !workload.isOver) {
      const { listing, settled } = answers!.recall();
      workload.list(listing, settled);
    }
    if (!workload.isOver) {
      workload.material = this.materialFrom(arrivals, texts, answers);
      this.written = workload.request.cache?.directory;
      pool.dispatch();
    }
    if (preprocessor.running === 0) preprocessor.store();
  }

  close(): void {
    this.preprocessor.stop();
    this.preprocessor.store();
    this.blobs?.prune();
    if (this.written !== undefined) collectRecords(this.written, this.started);
  }

  /** Looks at each text as it arrives. The first that does not fit starts a thread. */
  private async allFit(workload: Workload, arrivals: Arrival[], answers: VerdictCache): Promise<boolean> {
    const { compile } = workload.request;
    let fits = answers.exist;
    const examine = async ({ file, text: arriving }: Arrival, unit: number): Promise<void> => {
      const text = await arriving;
      answers.noteText(unit, text.digest);
      if (!fits || workload.isOver) return;
      fits = answers.stillFits(unit, (asked, external) => {
        if (text.length > MOST_CHARACTERS_TO_SLICE) return undefined;
        holdOptimiser();
        return sliceOf(this.reader.read(text, file, compile), asked, external, compile.entries);
      });
      if (!fits) this.pool.prepare();
    };
    const looks = await Promise.allSettled(arrivals.map(examine));
    return fits && looks.every(({ status }) => status === 'fulfilled');
  }

  private materialFrom(arrivals: Arrival[], texts: Preprocessed[], answers?: VerdictCache): Material {
    const sources = texts.map((text, unit) => ({ file: arrivals[unit].file, text }));
    const isLong = sources.reduce((sum, { text }) => sum + text.length, 0) > CHARACTERS_WORTH_AN_OVERLAP;
    const expectsQueries = isLong && this.isCold;
    return { sources, keeps: answers !== undefined, objects: answers?.objects(), expectsQueries };
  }
}

function holdsProofs(folder: string): boolean {
  return orNothing(() => readdirSync(folder))?.some((name) => name.endsWith('.proof')) ?? false;
}
