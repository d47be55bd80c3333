// The library functions of a replay. C libraries round `sin`, `cos` and `exp` differently, so a run that calls them is
// also replayed with rivals, whose results are the neighbouring floats.

import { cached } from '../../ir/cached.ts';
import type { LibraryFunction } from '../../ir/program.ts';
import { floatToNumber } from '../../logic/float.ts';
import { compute, isApproximate } from '../../logic/library.ts';

/** What is added to the last place of successive inexact results, round and round. */
const RIVAL_ERRORS = [[1n], [-1n], [1n, -1n], [-1n, 1n]];

export class Library {
  private readonly inexact = new Map<string, bigint>();

  constructor(private readonly errors = [0n]) {}

  call(name: LibraryFunction, width: number, operand: bigint): bigint {
    const result = compute(name, width, operand);
    const isOrdinary = (bits: bigint): boolean => {
      const value = floatToNumber(bits, width);
      return Number.isFinite(value) && value !== 0;
    };
    if (!isApproximate(name) || !isOrdinary(operand) || !isOrdinary(result)) return result;
    const key = `${name} ${width} ${operand}`;
    return cached(this.inexact, key, () => result + this.errors[this.inexact.size % this.errors.length]);
  }

  /** None, if every result so far was exact. */
  rivals(): Library[] {
    return this.inexact.size ? RIVAL_ERRORS.map((errors) => new Library(errors)) : [];
  }
}
