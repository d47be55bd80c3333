// What a program's entries came to in the last run, to be given again without compiling or verifying anything.
//
// It makes no verdict: it repeats one that this build read off a theorem, for the same code and the same options. So it
// is tied to the slices of the units and to the bytes of the proof's root. A violation is never kept here, since it must
// be replayed.

import path from 'node:path';
import type { KeptObjects } from '../c/link/objects.ts';
import type { Slice } from '../c/sources/slice.ts';
import { digest, digestOfFile } from '../ir/digest.ts';
import { orNothing } from '../ir/or-nothing.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';
import { NOTHING_CHANGED } from '../report/outcome/reasons.ts';
import type { BlobStore } from '../store/blob-store.ts';
import { thisBuild } from '../store/build.ts';
import { readRoot } from '../store/roots.ts';
import type { Request } from '../strategy/request.ts';
import { STORE } from '../strategy/thresholds.ts';
import type { Listing, Settled } from './jobs.ts';
import { LineMoves } from './line-moves.ts';

interface Answer {
  outcome: EntryOutcome;
  proof: { file: string; digest: string };
  /** The timeout under which it was `bounded`, since more time may get past the bounds. */
  timeoutSeconds?: number;
}

interface LastRun {
  build: string;
  /** The digest of each unit's text. */
  texts: string[];
  listing: Listing;
  /** Whether every entry has an answer. The answers are attached, since a run after an edit has no use for them. */
  isComplete: boolean;
  /** By the entry's name, the seconds that its last real work took. */
  times: [string, number][];
}

interface ObjectIndex {
  build: string;
  index: KeptObjects['index'];
  /** Of the object files that belong with it. */
  digests: string[];
}

export interface Recalled {
  listing: Listing;
  settled: (Settled | undefined)[];
}

export class VerdictCache {
  readonly times: Map<string, number>;
  /** The last run's, if this one may use it. */
  private readonly last?: LastRun;
  private readonly answers?: Buffer;
  private readonly key: string;
  private readonly slices: Slice[];
  private readonly texts: string[] = [];
  private asked?: Set<string>;
  private objectDigests: string[] = [];
  private kept: (Answer | undefined)[] = [];

  constructor(
    private readonly blobs: BlobStore,
    private readonly request: Request,
  ) {
    const { target, compile, unwind, methods, shard, costs } = request;
    this.key = digest(JSON.stringify({ target, compile, unwind, methods, shard, costs }));
    const { data: record, attachment } = blobs.read<LastRun>(this.key) ?? {};
    this.answers = attachment;
    this.times = new Map(record?.times);
    this.last = record?.build === thisBuild() && !request.recheck ? record : undefined;
    this.slices = [...(this.last?.listing.makeup?.slices ?? [])];
  }

  get exist(): boolean {
    return this.last !== undefined;
  }

  /** Whether the last run left an answer for every entry. */
  get mayAnswerAll(): boolean {
    return this.last?.isComplete ?? false;
  }

  noteText(unit: number, textDigest: string): void {
    this.texts[unit] = textDigest;
  }

  /** Whether a unit would make the same program as last time. `slice` is called only if its text differs. */
  stillFits(unit: number, slice: (asked: string[], external: Set<string>) => Slice | undefined): boolean {
    if (this.last?.texts[unit] === this.texts[unit]) return true;
    const makeup = this.last?.listing.makeup;
    const now = makeup && slice(makeup.slices[unit].asked, (this.asked ??= new Set(makeup.asked)));
    if (!now || now.digest !== makeup.slices[unit].digest) return false;
    this.slices[unit] = now;
    return true;
  }

  /** To be called when all units still fit. */
  recall(): Recalled {
    const [{ listing }, answers] = [this.last!, JSON.parse(this.answers!.toString()) as (Answer | null)[]];
    const moves = new LineMoves(listing.makeup?.slices ?? [], this.slices);
    this.kept = answers.map((answer) => {
      const outcome = answer && this.stillHolds(answer) ? moves.apply(answer.outcome) : undefined;
      return outcome && { ...answer!, outcome };
    });
    return {
      listing: { ...listing, makeup: listing.makeup && { ...listing.makeup, slices: this.slices } },
      settled: this.kept.map((answer) => answer && { outcome: answer.outcome, notices: [] }),
    };
  }

  keep(listing: Listing, settled: Settled[]): void {
    const { texts } = this;
    const isSame = this.last?.texts.every((text, unit) => text === texts[unit]);
    if (isSame && listing.names.every((_, index) => this.kept[index])) return;
    const answers = settled.map((each, index) => this.kept[index] ?? this.answerFrom(each) ?? null);
    const times = settled.map(({ outcome: { name, seconds, solverQueries, fullVerification } }): [string, number] => [
      name,
      solverQueries > 0 || fullVerification ? seconds : (this.times.get(name) ?? seconds),
    ]);
    const record: LastRun = { build: thisBuild(), texts, listing, isComplete: answers.every(Boolean), times };
    this.blobs.write(this.key, record, Buffer.from(JSON.stringify(answers)));
  }

  /** Those of the program's last link, if all are there. They are read at once, so none can be found missing later. */
  objects(): KeptObjects | undefined {
    const kept = this.last && this.blobs.read<ObjectIndex>(`objects ${this.key}`)?.data;
    if (kept?.build !== thisBuild()) return undefined;
    this.objectDigests = kept.digests;
    const files = kept.digests.map((expected, at) => {
      const item = this.blobs.read<string>(`object ${at} ${this.key}`);
      return item?.data === expected ? item.attachment : undefined;
    });
    return files.includes(undefined) ? undefined : { index: kept.index, files };
  }

  keepObjects({ index, files }: KeptObjects): void {
    const digests = files.map((bytes, at) => (bytes ? digest(bytes) : this.objectDigests[at]));
    files.forEach((bytes, at) => bytes && this.blobs.write(`object ${at} ${this.key}`, digests[at], bytes));
    this.blobs.write(`objects ${this.key}`, { build: thisBuild(), index, digests } satisfies ObjectIndex);
  }

  private stillHolds({ proof, timeoutSeconds }: Answer): boolean {
    const { directory, seeds } = this.request.cache!;
    return (
      this.request.timeoutSeconds <= STORE.notablyMoreTime * (timeoutSeconds ?? Infinity) &&
      digestOfProof(directory, proof.file) === proof.digest &&
      !seeds.some((seed) => deservesNotice(path.join(seed, proof.file)))
    );
  }

  private answerFrom({ outcome, notices, proofFile: file }: Settled): Answer | undefined {
    const { cache, timeoutSeconds } = this.request;
    const isSafe = outcome.verdict === 'proved' || outcome.verdict === 'bounded';
    // An entry whose proof was not stored lists no functions.
    if (!isSafe || notices.length > 0 || outcome.functions.length === 0 || file === undefined) return undefined;
    const proof = digestOfProof(cache!.directory, file);
    if (proof === undefined) return undefined;
    const mayGoDeeper = outcome.verdict === 'bounded';
    return { outcome: reused(outcome), proof: { file, digest: proof }, ...(mayGoDeeper ? { timeoutSeconds } : {}) };
  }
}

/** What the next run would say if nothing changed. */
function reused(outcome: EntryOutcome): EntryOutcome {
  const same = { changed: false, status: 'reused', reason: NOTHING_CHANGED, previousSummary: undefined } as const;
  const functions = outcome.functions
    .filter(({ status }) => status !== 'removed')
    .map((each) => (each.status === 'reused' && !each.changed && !each.previousSummary ? each : { ...each, ...same }));
  return { ...outcome, functions, solverQueries: 0, fullVerification: false, seconds: 0 };
}

function digestOfProof(directory: string, name: string): string | undefined {
  return orNothing(() => digestOfFile(path.join(directory, name)));
}

/** A seed cannot better a proof of this very code, but one that is damaged or of another format is reported. */
function deservesNotice(file: string): boolean {
  try {
    readRoot(file);
    return false;
  } catch {
    return true;
  }
}
