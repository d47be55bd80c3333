// Counts the entries of a run as they are settled, for lines such as `[3/106] target/entry: proved (1.2 s)`.

import type { EntryOutcome } from '../report/outcome/outcome.ts';

/** One program's part in the count. */
export interface Tally {
  expect(entries: number): void;
  show(outcome: EntryOutcome): void;
}

export class RunTally {
  /** For each program; not a number until it is known. */
  private readonly totals: number[] = [];
  private shown = 0;

  constructor(private readonly onProgress?: (line: string) => void) {}

  /** `prefix` goes before the names of the program's entries. */
  open(prefix: string, expected = NaN): Tally {
    const program = this.totals.push(expected) - 1;
    return {
      expect: (entries) => void (this.totals[program] = entries),
      show: ({ name, verdict, seconds }) => {
        const total = this.totals.reduce((a, b) => a + b);
        const count = `${++this.shown}${Number.isNaN(total) ? '' : `/${total}`}`;
        this.onProgress?.(`[${count}] ${prefix}${name}: ${verdict} (${seconds.toFixed(1)} s)`);
      },
    };
  }
}
