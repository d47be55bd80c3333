// Counts what became of the revisions, and says it in one line.

import type { Verdict } from './command.ts';
import type { Ruling } from './judge.ts';
import type { Trial } from './replay.ts';

export class Tally {
  sequences = 0;
  revisions = 0;
  /** The revisions on which every native run passes. */
  safe = 0;
  /** The warm runs that did without a full verification. */
  incremental = 0;
  rechecks = 0;
  readonly verdicts: Record<Verdict, number> = { proved: 0, violated: 0, bounded: 0, unknown: 0 };
  readonly results: Record<Ruling['result'], number> = { agreed: 0, late: 0, open: 0, disagreed: 0 };
  /** The seeds of the sequences with a disagreement. */
  readonly faulty: number[] = [];

  add(seed: number, trials: Trial[], rulings: Ruling[]): void {
    this.sequences++;
    for (const { native, warm, recheck } of trials) {
      this.revisions++;
      this.safe += Number(native === 'passes');
      this.incremental += Number(warm.isIncremental);
      this.rechecks += Number(recheck !== undefined);
      this.verdicts[warm.verdict]++;
    }
    for (const { result } of rulings) this.results[result]++;
    if (rulings.some(({ result }) => result === 'disagreed')) this.faulty.push(seed);
  }

  toString(): string {
    const { late, open, disagreed } = this.results;
    const verdicts = Object.entries(this.verdicts).map(([verdict, count]) => `${count} ${verdict}`);
    const seeds = this.faulty.length > 0 ? ` (seeds ${this.faulty.toSorted((a, b) => a - b).join(', ')})` : '';
    return [
      `${this.sequences} sequences, ${this.revisions} revisions, ${this.safe} of them safe natively`,
      `warm: ${verdicts.join(', ')}, ${this.incremental} incremental, ${this.rechecks} rechecked`,
      `${late} out of time, ${open} otherwise undecided, ${disagreed} disagreed${seeds}`,
    ].join('; ');
  }
}
