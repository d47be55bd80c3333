// What is true of sums, products and square roots, and what is trusted of `sin`, `cos` and `exp`, the weakest first. The facts are about
// floats, not real numbers: they allow for NaN, infinities and rounding. Those that are trusted claim much less accuracy
// than any C library has, and a test holds them to the real one.

import type { FloatOperator } from '../ir/program.ts';
import { allOnes, power } from '../logic/arithmetic.ts';
import { bitwise, floating } from '../logic/bits.ts';
import { all, and, implies, not } from '../logic/boolean.ts';
import { below, equal } from '../logic/compare.ts';
import type { Model } from '../logic/evaluate.ts';
import { floatFormat, floatToNumber, numberToFloat } from '../logic/float.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import { BOOL, constant, isConstant, TRUE, type Operator, type Term } from '../logic/term.ts';

/** A library may be wrong in this many of a result's lowest bits. */
const DOUBTFUL_BITS = 10;
/** Beyond this, not every library reduces an angle accurately. */
const LARGEST_ANGLE = 100;

/** How far from the real value towards a wrong one the bounds lie: tight for few arguments, or loose for many. */
const SHARES = [0, 0.5, 1];

const SIZE_OF_RESULT: Partial<Record<Operator, FloatOperator>> = { fadd: 'fadd', fsub: 'fadd', fmul: 'fmul' };

const number = (value: number, { width }: Term): Term => constant(numberToFloat(value, width), width);
const atMost = (a: Term, b: Term): Term => floating('fle', BOOL, [a, b]);
const isNumber = (x: Term): Term => floating('feq', BOOL, [x, x]);
const within = (x: Term, low: number, high: number): Term => and(atMost(number(low, x), x), atMost(x, number(high, x)));
const fabs = (x: Term): Term => bitwise('bitand', x, constant(allOnes(x.width - 1), x.width));
const isFinite = (x: Term): Term => and(isNumber(x), not(atMost(number(Infinity, x), fabs(x))));
/** Within this of 0, `exp` gives a normal number. */
const largestExponent = ({ width }: Term): number => (width === 32 ? 87 : 708);
const hasNoSign = (x: Term): Term => below(x, constant(power(x.width - 1), x.width));

/** With a `model`, the last fact is one that rules out the value which it gives to the term, if that is far out. */
export function floatFacts(term: Term, model?: Model): Term[] {
  const name = calledBy(term);
  // An x87 float has more than one pattern for a value.
  if (term.operator === 'fsqrt') return floatFormat(term.width).explicitOne ? [] : rootFacts(term);
  if (SIZE_OF_RESULT[term.operator] && model) return [sizeFact(term, model)];
  if (!isApproximate(name)) return [];
  const general = name === 'exp' ? exponentialFacts(term) : waveFacts(term, name);
  if (!model) return general;
  const [at, given] = [term.operands[0], term].map((each) => floatToNumber(model.value(each), term.width));
  const near = (share: number): Term =>
    name === 'exp' ? exponentialNear(term, at, given, share) : waveNear(term, name, at, given, share);
  return [...general, all(SHARES.map(near))];
}

function rootFacts(root: Term): Term[] {
  const [x] = root.operands;
  const one = number(1, x);
  return [
    and(equal(isNumber(root), within(x, 0, Infinity)), implies(isNumber(root), within(root, 0, Infinity))),
    implies(atMost(one, x), and(atMost(one, root), atMost(root, x))),
    implies(within(x, 0, 1), and(atMost(x, root), atMost(root, one))),
    and(implies(within(x, 0, 0), equal(root, x)), implies(isNumber(root), equal(isFinite(root), isFinite(x)))),
  ];
}

/** Rounding is monotone, so bounds on the operands bound the result. They are round numbers just above the model's. */
function sizeFact(result: Term, model: Model): Term {
  const { operator, operands, width } = result;
  const bounds = operands.map((operand) => {
    const size = Math.abs(floatToNumber(model.value(operand), width));
    return isConstant(operand) ? fabs(operand) : number(2 ** Math.ceil(Math.log2(Math.max(1, size))), operand);
  });
  const bounded = operands.map((operand, at) => and(isFinite(bounds[at]), atMost(fabs(operand), bounds[at])));
  return implies(all(bounded), atMost(fabs(result), floating(SIZE_OF_RESULT[operator]!, width, bounds)));
}

function waveFacts(wave: Term, name: 'sin' | 'cos'): Term[] {
  const [x] = wave.operands;
  const bounded = and(equal(isNumber(wave), isFinite(x)), implies(isFinite(x), within(wave, -1, 1)));
  if (name === 'cos')
    return [
      bounded,
      implies(within(x, 0, 0), within(wave, 1, 1)),
      implies(within(x, -1.5, 1.5), within(wave, 0.07, 1)),
    ];
  return [
    bounded,
    implies(isFinite(x), atMost(fabs(wave), fabs(x))),
    implies(within(x, -3.14, 3.14), equal(hasNoSign(wave), hasNoSign(x))),
  ];
}

function exponentialFacts(result: Term): Term[] {
  const [x] = result.operands;
  const limit = largestExponent(x);
  return [
    and(equal(isNumber(result), isNumber(x)), implies(isNumber(x), hasNoSign(result))),
    and(
      implies(within(x, -Infinity, 0), within(result, 0, 1)),
      implies(within(x, 0, Infinity), within(result, 1, Infinity)),
    ),
    and(
      implies(within(x, -limit, Infinity), not(within(result, 0, 0))),
      implies(within(x, -Infinity, limit), isFinite(result)),
    ),
    and(implies(isNumber(x), atMost(x, result)), implies(within(x, -Infinity, -Infinity), within(result, 0, 0))),
  ];
}

function tolerance({ width }: Term): number {
  return 2 ** (DOUBTFUL_BITS - floatFormat(width).precision);
}

/** A bound between the value at `at` and `given`, which holds all the way to where the wave next comes up to it. */
function waveNear(wave: Term, name: 'sin' | 'cos', at: number, given: number, share: number): Term {
  const error = tolerance(wave);
  const real = Math[name](at);
  const side = Math.sign(given - real);
  const bound = between(real, given, share, 4 * error);
  if (!(Math.abs(at) <= LARGEST_ANGLE && Math.abs(bound) <= 1)) return TRUE;
  const period = 2 * Math.PI;
  const firstPeak = (name === 'sin' ? Math.PI / 2 : 0) + (side > 0 ? 0 : Math.PI);
  const peak = firstPeak + period * Math.floor((at - firstPeak) / period);
  const margin = Math.acos(side * bound);
  const stretch = within(wave.operands[0], peak + margin, peak + period - margin);
  return implies(stretch, side > 0 ? within(wave, -1, bound + 2 * error) : within(wave, bound - 2 * error, 1));
}

/** Likewise, all the way to one side. */
function exponentialNear(result: Term, at: number, given: number, share: number): Term {
  const [x] = result.operands;
  const error = tolerance(result);
  const limit = largestExponent(x);
  const [real, wrong] = [at, Math.log(given)].map((value) => Math.max(-limit, Math.min(limit, value)));
  const edge = between(real, wrong, share, 4 * error);
  if (Number.isNaN(edge)) return TRUE;
  return wrong > real
    ? implies(within(x, -Infinity, edge), within(result, 0, Math.exp(edge + 2 * error)))
    : implies(within(x, edge, Infinity), within(result, Math.exp(edge - 2 * error), Infinity));
}

/** A point on the way that keeps `gap` from both ends; NaN if there is none. */
function between(from: number, to: number, share: number, gap: number): number {
  const room = Math.abs(to - from) - 2 * gap;
  return room > 0 ? from + Math.sign(to - from) * (gap + share * room) : NaN;
}
