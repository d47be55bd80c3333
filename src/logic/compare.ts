// Builders for comparisons and overflow tests. Most are settled here, by cancelling or by the operands' ranges.

import { BOOL } from '../ir/program.ts';
import { computeOverflow } from './arithmetic.ts';
import { extract, isNonNegative } from './bits.ts';
import { acrossChoices, ite, not } from './boolean.ts';
import { sumOf, termOf } from './linear.ts';
import { compareRanges, rangeOf } from './range.ts';
import { constant, FALSE, intern, isConstant, isValue, TRUE, truth, type OverflowOperator, type Term } from './term.ts';

type Comparison = 'eq' | 'ult' | 'slt' | OverflowOperator;

function settled(operator: Comparison, a: Term, b: Term, build: (a: Term, b: Term) => Term): Term | undefined {
  const outcome = compareRanges(operator, rangeOf(a), rangeOf(b), a.width);
  if (outcome !== undefined) return truth(outcome);
  if (!a.choices || !b.choices || Math.min(a.choices, b.choices) > 2) return undefined;
  return acrossChoices(a, (leaf) => build(leaf, b)) ?? acrossChoices(b, (leaf) => build(a, leaf));
}

export function equal(a: Term, b: Term): Term {
  if (a === b) return TRUE;
  if (a.width === BOOL) return ite(a, b, not(b));
  if (a.operator === b.operator && (isConstant(a) || a.operator === 'address')) return FALSE;
  if (isConstant(a) || (!isConstant(b) && a.id > b.id)) return equal(b, a);
  return settled('eq', a, b, equal) ?? narrowed(a, b, equal) ?? cancelled(a, b) ?? intern('eq', BOOL, [a, b]);
}

/** The same comparison at the width from which both sides were extended, if there is one. */
function narrowed(a: Term, b: Term, build: (a: Term, b: Term) => Term, extension?: 'zext' | 'sext'): Term | undefined {
  const wide = isConstant(a) ? b : a;
  if (wide.operator !== (extension ?? (wide.operator === 'sext' ? 'sext' : 'zext'))) return undefined;
  const { width } = wide.operands[0];
  const fits = (side: Term): boolean => {
    if (!isConstant(side)) return side.operator === wide.operator && side.operands[0].width === width;
    const low = wide.operator === 'sext' ? BigInt.asIntN(width, side.value) : BigInt.asUintN(width, side.value);
    return BigInt.asUintN(side.width, low) === side.value;
  };
  return fits(a) && fits(b) ? build(extract(a, 0, width), extract(b, 0, width)) : undefined;
}

/** The equation without what its sides have in common, if that makes it one between plain operands. */
function cancelled(a: Term, b: Term): Term | undefined {
  if (a.operator === 'ite' && isConstant(b) && a.operands.slice(1).some(isConstant)) {
    const [condition, x, y] = a.operands;
    const shallow = (side: Term): Term => (side.operator === 'ite' ? intern('eq', BOOL, [side, b]) : equal(side, b));
    return ite(condition, shallow(x), shallow(y));
  }
  if (a.operator !== 'add' && b.operator !== 'add') return undefined;
  const { factors, offset } = sumOf(a, b, -1n);
  const [first, second] = factors;
  if (!first) return truth(offset === 0n);
  if (!second && first[1] ** 2n === 1n && first[0] !== a && first[0] !== b) {
    return equal(first[0], constant(-offset * first[1], a.width));
  }
  const difference = termOf({ factors, offset }, a.width);
  return compareRanges('eq', rangeOf(difference), { low: 0n, high: 0n }, a.width) === false ? FALSE : undefined;
}

export function below(a: Term, b: Term): Term {
  if (a === b) return FALSE;
  if (isValue(a, 0n)) return not(equal(b, a));
  if (isValue(b, 1n)) return equal(a, constant(0, a.width));
  return settled('ult', a, b, below) ?? narrowed(a, b, below, 'zext') ?? intern('ult', BOOL, [a, b]);
}

export function atMost(a: Term, b: Term): Term {
  return not(below(b, a));
}

export function signedBelow(a: Term, b: Term): Term {
  if (a === b) return FALSE;
  if (isNonNegative(a) && isNonNegative(b)) return below(a, b);
  return settled('slt', a, b, signedBelow) ?? narrowed(a, b, signedBelow, 'sext') ?? intern('slt', BOOL, [a, b]);
}

export function signedAtMost(a: Term, b: Term): Term {
  return not(signedBelow(b, a));
}

export function overflows(operator: OverflowOperator, a: Term, b: Term): Term {
  if (isConstant(a) && isConstant(b)) return truth(computeOverflow(operator, a.width, a.value, b.value));
  if (operator !== 'ssub-overflow' && !isConstant(b) && (isConstant(a) || a.id > b.id))
    return overflows(operator, b, a);
  return settled(operator, a, b, (x, y) => overflows(operator, x, y)) ?? intern(operator, BOOL, [a, b]);
}
