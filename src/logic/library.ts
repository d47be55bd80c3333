// The library functions that the logic knows by name. A call is an application that no user can name, so the solver can
// see it whole and reason from facts about it.
//
// A bit count has an exact definition. A function of <math.h> has none, since libraries round it differently: a proof
// knows only the facts in solver/float-axioms.ts, and `compute` gives the value of one good library, JavaScript's.

import { LIBRARY_PREFIX, type LibraryFunction } from '../ir/program.ts';
import { bitLength } from './arithmetic.ts';
import { extend, extract } from './bits.ts';
import { ite } from './boolean.ts';
import { equal } from './compare.ts';
import { floatToNumber, numberToFloat } from './float.ts';
import { add, offsetBy } from './linear.ts';
import { apply, constant, isConstant, type Term } from './term.ts';

export type Approximate = 'sin' | 'cos' | 'exp';
type Count = Exclude<LibraryFunction, Approximate>;

const COUNTS: Record<Count, (value: bigint) => number> = {
  popcount: (value) => value.toString(2).replaceAll('0', '').length,
  bit_length: bitLength,
  trailing_zeros: (value) => Math.max(0, bitLength(value & -value) - 1),
};

/** The function that an instruction's or a term's name stands for, if it is one of the library's. */
export function libraryFunction(name: string): LibraryFunction | undefined {
  if (!name.startsWith(LIBRARY_PREFIX)) return undefined;
  return name.slice(LIBRARY_PREFIX.length).split('/')[0] as LibraryFunction;
}

export function calledBy({ operator, name }: Term): LibraryFunction | undefined {
  return operator === 'apply' ? libraryFunction(name) : undefined;
}

export function isApproximate(name: LibraryFunction | undefined): name is Approximate {
  return name !== undefined && !(name in COUNTS);
}

export function compute(name: LibraryFunction, width: number, operand: bigint): bigint {
  if (isApproximate(name)) return numberToFloat(Math[name](floatToNumber(operand, width)), width);
  return BigInt(COUNTS[name](operand));
}

export function libraryCall(name: LibraryFunction, width: number, operand: Term): Term {
  if (!isApproximate(name)) {
    if (isConstant(operand)) return constant(compute(name, width, operand.value), width);
    if (operand.operator === 'zext') return libraryCall(name, width, operand.operands[0]);
  }
  return apply(LIBRARY_PREFIX + name, width, [operand]);
}

/** A bit count in plain operators. */
export function definitionOf(call: Term): Term {
  const name = calledBy(call) as Count;
  const count = (value: Term): Term => {
    if (value.width === 1)
      return name === 'trailing_zeros' ? constant(0, call.width) : extend(value, call.width, false);
    const half = value.width >> 1;
    const [low, high] = [extract(value, 0, half), extract(value, half, value.width - half)];
    if (name === 'popcount') return add(count(low), count(high));
    const isZero = (part: Term): Term => equal(part, constant(0, part.width));
    const inHigh = offsetBy(count(high), half);
    return ite(isZero(high), count(low), name === 'bit_length' ? inHigh : ite(isZero(low), inHigh, count(low)));
  };
  return count(call.operands[0]);
}
