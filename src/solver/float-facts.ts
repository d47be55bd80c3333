// What is true of square roots, and what is trusted of `sin`, `cos` and `exp`, the weakest first. The facts are about
// floats, not real numbers: they allow for NaN, infinities and rounding. Those that are trusted claim much less accuracy
// than any C library has, and a test holds them to the real one.

import { allOnes, power } from '../logic/arithmetic.ts';
import { bitwise, floating } from '../logic/bits.ts';
import { and, implies, not } from '../logic/boolean.ts';
import { below, equal } from '../logic/compare.ts';
import type { Model } from '../logic/evaluate.ts';
import { floatFormat, floatToNumber, numberToFloat } from '../logic/float.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import { BOOL, constant, TRUE, type Term } from '../logic/term.ts';

/** A library may be wrong in this many of a result's lowest bits. */
const DOUBTFUL_BITS = 8;
/** Beyond this, not every library reduces an angle accurately. */
const LARGEST_ANGLE = 100;

const number = (value: number, { width }: Term): Term => constant(numberToFloat(value, width), width);
const atMost = (a: Term, b: Term): Term => floating('fle', BOOL, [a, b]);
const isNumber = (x: Term): Term => floating('feq', BOOL, [x, x]);
const within = (x: Term, low: number, high: number): Term => and(atMost(number(low, x), x), atMost(x, number(high, x)));
const fabs = (x: Term): Term => bitwise('bitand', x, constant(allOnes(x.width - 1), x.width));
const isFinite = (x: Term): Term => and(isNumber(x), not(atMost(number(Infinity, x), fabs(x))));
const hasNoSign = (x: Term): Term => below(x, constant(power(x.width - 1), x.width));

/** With a `model`, the last fact is one that rules out the value which it gives to the term, if that is far out. */
export function floatFacts(term: Term, model?: Model): Term[] {
  const name = calledBy(term);
  // An x87 float has more than one pattern for a value.
  if (term.operator === 'fsqrt') return floatFormat(term.width).explicitOne ? [] : rootFacts(term);
  if (!isApproximate(name)) return [];
  const general = name === 'exp' ? exponentialFacts(term) : waveFacts(term, name);
  if (!model) return general;
  const [at, given] = [term.operands[0], term].map((each) => floatToNumber(model.value(each), term.width));
  return [...general, name === 'exp' ? exponentialNear(term, at, given) : waveNear(term, name, at, given)];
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
  const limit = x.width === 32 ? 87 : 708;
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

/** The wave is monotone between its turning points, so the stretch around `at` that stays short of `given` is known. */
function waveNear(wave: Term, name: 'sin' | 'cos', at: number, given: number): Term {
  const error = tolerance(wave);
  const side = Math.sign(given - Math[name](at));
  const bound = given - 4 * error * side;
  if (!(Math.abs(at) <= LARGEST_ANGLE && Math.abs(bound) <= 1 && side)) return TRUE;
  const period = 2 * Math.PI;
  const firstPeak = (name === 'sin' ? Math.PI / 2 : 0) + (side > 0 ? 0 : Math.PI);
  const peak = firstPeak + period * Math.floor((at - firstPeak) / period);
  const margin = Math.acos(side * bound);
  const stretch = within(wave.operands[0], peak + margin, peak + period - margin);
  return implies(stretch, side > 0 ? within(wave, -1, bound + 2 * error) : within(wave, bound - 2 * error, 1));
}

/** Likewise, all the way to one side. */
function exponentialNear(result: Term, at: number, given: number): Term {
  const [x] = result.operands;
  const error = tolerance(result);
  const side = Math.sign(given - Math.exp(at));
  const edge = Math.log(given) - 4 * error * side;
  if (!(Math.abs(edge) <= (x.width === 32 ? 87 : 708) && side)) return TRUE;
  const bound = Math.exp(edge + 2 * error * side);
  return side > 0
    ? implies(within(x, -Infinity, edge), within(result, 0, bound))
    : implies(within(x, edge, Infinity), within(result, bound, Infinity));
}
