// Comparisons of floats as comparisons of their bit patterns, which every theory can reason about exactly. Read as
// unsigned numbers, the positive floats come first, in order, then the NaNs; then the same again with the sign set.

import { allOnes, power } from './arithmetic.ts';
import { concat, extract } from './bits.ts';
import { all, and, ite, not, or } from './boolean.ts';
import { below, equal } from './compare.ts';
import { floatFormat } from './float.ts';
import { constant, type Term } from './term.ts';

export type FloatComparison = 'feq' | 'flt' | 'fle';

export function comparedAsBits(operator: FloatComparison, left: Term, right: Term): Term {
  const [a, b] = [left, right].map(partsOf);
  const bothZero = and(a.isZero, b.isZero);
  const same = or(equal(a.bits, b.bits), bothZero);
  const before = ite(or(a.isNegative, b.isNegative), below(b.bits, a.bits), below(a.bits, b.bits));
  const order = operator === 'feq' ? same : operator === 'flt' ? and(before, not(bothZero)) : or(before, same);
  return all([not(a.isNan), not(b.isNan), order]);
}

function partsOf(float: Term): Record<'bits' | 'isNegative' | 'isZero' | 'isNan', Term> {
  const { exponentBits, precision, explicitOne } = floatFormat(float.width);
  const bits = explicitOne
    ? concat(extract(float, precision, exponentBits + 1), extract(float, 0, precision - 1))
    : float;
  const number = (value: bigint): Term => constant(value, bits.width);
  const sign = power(bits.width - 1);
  const infinity = allOnes(exponentBits) * power(precision - 1);
  const isNegative = not(below(bits, number(sign)));
  return {
    bits,
    isNegative,
    isZero: or(equal(bits, number(0n)), equal(bits, number(sign))),
    isNan: ite(isNegative, below(number(sign + infinity), bits), below(number(infinity), bits)),
  };
}
