// Carries an outcome's places over to a revision in which the same code lies on other lines.

import type { Slice } from '../c/sources/slice.ts';
import { cached } from '../ir/cached.ts';
import type { Place } from '../ir/source.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';

export class LineMoves {
  /** By file, the new number of each old line. It is not a number if the line's code went to several. */
  private readonly files = new Map<string, Map<number, number>>();

  /** The slices of the same units, with the same digests. */
  constructor(before: Slice[], after: Slice[]) {
    if (before.every((slice, unit) => slice === after[unit])) return;
    before.forEach(({ lines }, unit) =>
      lines.forEach(([file, numbers], index) => this.add(file, numbers, after[unit].lines[index][1])),
    );
  }

  /** Nothing if any of its places cannot be followed. */
  apply(outcome: EntryOutcome): EntryOutcome | undefined {
    const functions = outcome.functions.map((each) => {
      const { cost } = each;
      return this.moved(
        cost ? { ...each, cost: { ...cost, loops: cost.loops.map((loop) => this.moved(loop)) } } : each,
      );
    });
    const assumptions = outcome.assumptions.map((each) => this.moved(each));
    const isLost = [...functions, ...functions.flatMap(({ cost }) => cost?.loops ?? []), ...assumptions].some(
      ({ line }) => Number.isNaN(line),
    );
    return isLost ? undefined : { ...outcome, functions, assumptions };
  }

  private moved<Placed extends Partial<Place>>(placed: Placed): Placed {
    const moves = placed.file === undefined ? undefined : this.files.get(placed.file);
    return moves && placed.line !== undefined ? { ...placed, line: moves.get(placed.line) ?? NaN } : placed;
  }

  private add(file: string, before: number[], after: number[]): void {
    const moves = cached(this.files, file, () => new Map<number, number>());
    before.forEach((line, index) => {
      const now = after[index];
      moves.set(line, (moves.get(line) ?? now) === now ? now : NaN);
    });
  }
}
