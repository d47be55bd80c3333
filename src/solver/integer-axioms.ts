// What is true of quotients, remainders and bit counts, the weakest first. All but the last facts about a division are
// linear. They hold for every input, a zero divisor and INT_MIN / -1 included, and a test proves each one.

import { allOnes, power } from '../logic/arithmetic.ts';
import { bitwise, extract, resize } from '../logic/bits.ts';
import { all, and, implies, ite, not, or } from '../logic/boolean.ts';
import { atMost, below, equal, overflows, signedAtMost, signedBelow } from '../logic/compare.ts';
import { calledBy } from '../logic/library.ts';
import { add, offsetBy, scale, subtract } from '../logic/linear.ts';
import { constant, TRUE, truth, type Term } from '../logic/term.ts';

export const is = (term: Term, value: bigint | number): Term => equal(term, constant(value, term.width));
export const isNegative = (term: Term): Term => signedBelow(term, constant(0, term.width));
const isQuotient = ({ operator }: Term): boolean => operator === 'udiv' || operator === 'sdiv';
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** `abs`, to be read as unsigned, so that INT_MIN has one too. */
export const magnitude = (term: Term): Term => ite(isNegative(term), scale(term, -1n), term);

export function integerFacts(term: Term): Term[] {
  switch (calledBy(term) ?? term.operator) {
    case 'urem':
    case 'srem':
      return [...remainderFacts(term), divisionLaw(term)];
    case 'udiv':
    case 'sdiv':
      return [...quotientFacts(term), divisionLaw(term)];
    case 'mul':
    case 'umul-overflow':
    case 'smul-overflow':
      return term.operands.filter(isQuotient).map(divisionLaw);
    case 'popcount':
      return populationFacts(term);
    case 'bit_length':
      return lengthFacts(term);
    case 'trailing_zeros':
      return trailingZeroFacts(term);
    default:
      return [];
  }
}

function remainderFacts(rest: Term): Term[] {
  const [a, b] = rest.operands;
  const signed = rest.operator === 'srem';
  const [dividend, divisor, size] = [a, b, rest].map((each) => (signed ? magnitude(each) : each));
  const zero = constant(0, a.width);
  const goesOnce = all([signed ? not(isNegative(a)) : TRUE, atMost(divisor, a), below(subtract(a, divisor), divisor)]);
  const nearerZero = signed
    ? ite(isNegative(a), and(signedAtMost(a, rest), signedAtMost(rest, zero)), atMost(rest, a))
    : atMost(rest, a);
  return [
    and(nearerZero, implies(not(is(b, 0)), below(size, divisor))),
    implies(below(dividend, divisor), equal(rest, a)),
    implies(goesOnce, equal(rest, subtract(a, divisor))),
  ];
}

function quotientFacts(quotient: Term): Term[] {
  const [a, b] = quotient.operands;
  const signed = quotient.operator === 'sdiv';
  const [dividend, divisor, size] = [a, b, quotient].map((each) => (signed ? magnitude(each) : each));
  const overflowing = and(is(a, power(a.width - 1)), is(b, -1));
  const sign = equal(isNegative(quotient), not(equal(isNegative(a), isNegative(b))));
  return [
    and(atMost(size, dividend), signed ? or(or(overflowing, is(quotient, 0)), sign) : TRUE),
    equal(is(quotient, 0), below(dividend, divisor)),
    ite(is(divisor, 1), equal(size, dividend), atMost(size, bitwise('lshr', dividend, constant(1, a.width)))),
    implies(equal(a, b), is(quotient, 1)),
  ].map((fact) => implies(not(is(b, 0)), fact));
}

/** `a / b * b + a % b == a`, where neither the product nor the sum wraps. */
function divisionLaw({ operator, operands: [a, b] }: Term): Term {
  const signed = operator === 'sdiv' || operator === 'srem';
  const quotient = bitwise(signed ? 'sdiv' : 'udiv', a, b);
  const rest = bitwise(signed ? 'srem' : 'urem', a, b);
  const product = bitwise('mul', quotient, b);
  const overflowing = all([truth(signed), is(a, power(a.width - 1)), is(b, -1)]);
  const wraps = overflows(signed ? 'smul-overflow' : 'umul-overflow', quotient, b);
  return implies(not(is(b, 0)), and(equal(add(product, rest), a), or(overflowing, not(wraps))));
}

function populationFacts(count: Term): Term[] {
  const [x] = count.operands;
  const wide = Math.max(x.width, count.width);
  return [
    atMost(count, constant(x.width, count.width)),
    equal(is(count, 0), is(x, 0)),
    equal(is(count, x.width), is(x, allOnes(x.width))),
    atMost(resize(count, wide, false), resize(x, wide, false)),
    equal(atMost(count, constant(1, count.width)), is(bitwise('bitand', x, offsetBy(x, -1)), 0)),
  ];
}

function lengthFacts(length: Term): Term[] {
  const [x] = length.operands;
  const fits = (bits: number): Term =>
    equal(atMost(length, constant(bits, length.width)), atMost(x, constant(allOnes(bits), x.width)));
  return [fits(x.width), fits(0), all(upTo(x.width - 1).map(fits))];
}

function trailingZeroFacts(zeros: Term): Term[] {
  const [x] = zeros.operands;
  const endsIn = (bits: number): Term =>
    equal(atMost(constant(bits, zeros.width), zeros), and(not(is(x, 0)), is(extract(x, 0, bits), 0)));
  return [below(zeros, constant(x.width, zeros.width)), endsIn(1)];
}
