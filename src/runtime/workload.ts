// One program on its way through the threads: which of its entries wait, and what has come of the others.

import type { KeptObjects } from '../c/link/objects.ts';
import { undecidedOutcome } from '../report/outcome/obstacles.ts';
import type { Obstacle, Outcome } from '../report/outcome/outcome.ts';
import type { Request } from '../strategy/request.ts';
import type { Listing, Material, Settled } from './jobs.ts';
import type { Tally } from './tally.ts';

export class Workload {
  readonly deadline: number;
  readonly done: Promise<void>;
  /** Known once it has been compiled, in this run or an earlier one. */
  listing?: Listing;
  /** By the entry's index. */
  readonly settled: Settled[] = [];
  /** Absent while the files are being preprocessed. */
  material?: Material;
  objects?: KeptObjects;
  /** The seconds that entries took in earlier runs, by name. */
  times: ReadonlyMap<string, number> = new Map();
  /** How many threads are compiling it. */
  loading = 0;
  isOver = false;
  /** It was given up before it was compiled, so its listing is no more than a label. */
  isUnread = false;

  /** The slowest last. */
  private waiting: number[] = [];
  private unfinished = 0;
  private end!: (error?: unknown) => void;

  constructor(
    readonly request: Request,
    private readonly tally: Tally,
  ) {
    this.deadline = performance.now() + 1000 * request.timeoutSeconds;
    this.done = new Promise((resolve, reject) => (this.end = (error) => (error ? reject(error) : resolve())));
  }

  /** How many entries wait. A program that is not yet compiled counts as one. */
  get backlog(): number {
    return this.isOver ? 0 : this.listing ? this.waiting.length : 1;
  }

  /** What its slowest waiting entry is expected to take. */
  get longestSeconds(): number {
    if (this.listing) return this.secondsOf(this.waiting.at(-1)!);
    return [...this.times.values()].reduce((a, b) => Math.max(a, b), 0);
  }

  get outcome(): Outcome {
    const notices = [...(this.listing?.notices ?? []), ...this.settled.flatMap((each) => each.notices)];
    return {
      entries: this.settled.map(({ outcome }, index) => ({ ...outcome, ...this.listing?.traits?.[index] })),
      notices: [...new Set(notices)],
      ignored: this.listing?.ignored,
    };
  }

  list(listing: Listing, known: (Settled | undefined)[] = []): void {
    if (this.listing) return;
    this.listing = listing;
    this.unfinished = listing.names.length;
    this.tally.expect(this.request.against ? 0 : listing.names.length);
    this.waiting = [...listing.names.keys()].filter((index) => !known[index]);
    this.waiting.sort((a, b) => this.secondsOf(a) - this.secondsOf(b) || b - a);
    known.forEach((settled, index) => settled && this.finish(index, settled));
    if (this.unfinished === 0) this.close();
  }

  take(): number {
    return this.waiting.pop()!;
  }

  /** It may be called again for the entry, with what was learned. */
  report(index: number, settled: Settled): void {
    if (!this.settled[index] && !this.request.against) this.tally.show(settled.outcome);
    this.settled[index] = settled;
  }

  finish(index: number, settled: Settled): void {
    this.report(index, settled);
    if (--this.unfinished === 0) this.close();
  }

  /** A verdict that came before the obstacle stands. */
  abandon(index: number, obstacle: Obstacle): void {
    const outcome = undecidedOutcome(this.listing!.names[index], obstacle);
    this.finish(index, this.settled[index] ?? { outcome, notices: [] });
  }

  /** Costs the next entry, or the whole program if its entries are not known. */
  giveUpNext(obstacle: Obstacle): void {
    this.isUnread ||= !this.listing;
    this.list({ names: [this.request.compile.entries.join(', ') || 'the program'], notices: [] });
    if (this.backlog > 0) this.abandon(this.take(), obstacle);
  }

  close(error?: unknown): void {
    this.isOver = true;
    this.material = undefined;
    this.end(error);
  }

  private secondsOf(index: number): number {
    return this.times.get(this.listing!.names[index]) ?? 0;
  }
}
