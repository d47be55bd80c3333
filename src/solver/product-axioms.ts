// Linear facts about a product of two unknowns, and about its overflow. There are endlessly many, so the model says
// which are worth trying: bounds on a factor come from the numbers that the formula compares with.

import { allOnes } from '../logic/arithmetic.ts';
import { bitwise } from '../logic/bits.ts';
import { all, and, implies, not, or } from '../logic/boolean.ts';
import { atMost, below, equal, overflows } from '../logic/compare.ts';
import type { Model } from '../logic/evaluate.ts';
import { scale, subtract } from '../logic/linear.ts';
import { constant, TRUE, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';
import { is, isNegative, magnitude } from './integer-axioms.ts';

/** What the formula has in it. */
export interface Surroundings {
  thresholds: Set<bigint>;
  costly: Set<Term>;
}

const PRODUCTS = new Set(['mul', 'umul-overflow', 'smul-overflow']);

export function productFacts(term: Term, model: Model, { thresholds, costly }: Surroundings): Term[] {
  if (!PRODUCTS.has(term.operator)) return [];
  const [a, b] = term.operands;
  const hasNegative = term.operands.some((operand) => model.holds(isNegative(operand)));
  const signed = term.operator === 'smul-overflow' || (term.operator === 'mul' && hasNegative);
  const orders = [[a, b], [a, b].reverse()];
  const bounds = orders.flatMap(([factor, other]) => {
    const size = model.value(signed ? magnitude(factor) : factor);
    const above = [...thresholds].filter((each) => each >= size).sort((x, y) => Number(x - y));
    const broken = above
      .slice(0, SOLVER.mostThresholds)
      .map((limit) => boundedProduct(factor, other, limit, signed))
      .filter((fact) => !model.holds(fact));
    return [broken[0] ?? TRUE, broken.at(-1) ?? TRUE];
  });
  const monotone = orders.flatMap(([factor, shared]) =>
    [...costly]
      .filter(
        ({ operator, operands }) => PRODUCTS.has(operator) && operands.includes(shared) && !operands.includes(factor),
      )
      .slice(0, SOLVER.mostNeighbours)
      .map(({ operands }) => operands[1 - operands.indexOf(shared)])
      .flatMap((rival) => [orderedProducts(factor, rival, shared), orderedProducts(rival, factor, shared)]),
  );
  return [all(bounds), ...monotone];
}

/** If `a` is at most `limit` in size, and `b` small enough for that not to overflow. */
export function boundedProduct(a: Term, b: Term, limit: bigint, signed: boolean): Term {
  const { width } = a;
  const largest = allOnes(signed ? width - 1 : width);
  if (limit === 0n || limit > largest) return TRUE;
  const product = bitwise('mul', a, b);
  const [x, y, size] = [a, b, product].map((each) => (signed ? magnitude(each) : each));
  const fits = and(atMost(x, constant(limit, width)), atMost(y, constant(largest / limit, width)));
  const sign = equal(isNegative(product), not(equal(isNegative(a), isNegative(b))));
  const isZero = or(is(a, 0), is(b, 0));
  const claims = [
    not(overflows(signed ? 'smul-overflow' : 'umul-overflow', a, b)),
    atMost(size, scale(y, limit)),
    equal(is(product, 0), isZero),
    or(isZero, all([atMost(x, size), atMost(y, size), signed ? sign : TRUE])),
  ];
  return implies(fits, all(claims));
}

/** An element with a lower index ends before one with a higher index starts. */
export function orderedProducts(low: Term, high: Term, size: Term): Term {
  const [start, end] = [low, high].map((index) => bitwise('mul', index, size));
  const fitsSigned = (index: Term): Term =>
    all([not(isNegative(index)), not(isNegative(size)), not(overflows('smul-overflow', index, size))]);
  const fits = (index: Term): Term => not(overflows('umul-overflow', index, size));
  const ordered = and(atMost(size, end), atMost(start, subtract(end, size)));
  return implies(
    below(low, high),
    and(
      implies(fits(high), and(ordered, fits(low))),
      implies(fitsSigned(high), all([ordered, fitsSigned(low), not(isNegative(end))])),
    ),
  );
}
