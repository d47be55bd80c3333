// Sums in a normal form: each operand once, with a constant factor, and the constant last. Terms that cancel do so as
// they are built, which is how a pointer minus its base becomes an offset and `i + 1 == i + 2` becomes false.

import { TERMS } from '../strategy/thresholds.ts';
import { acrossChoices } from './boolean.ts';
import { constant, intern, isConstant, type Term } from './term.ts';

export interface Sum {
  factors: Map<Term, bigint>;
  offset: bigint;
}

function accumulate(sum: Sum, term: Term, factor: bigint): void {
  const { operator, operands } = term;
  if (operator === 'constant') sum.offset += factor * term.value;
  else if (operator === 'mul' && isConstant(operands[1])) accumulate(sum, operands[0], factor * operands[1].value);
  else if (operator === 'add' && operands.length <= TERMS.mostOperandsToOpen) {
    for (const operand of operands) accumulate(sum, operand, factor);
  } else sum.factors.set(term, (sum.factors.get(term) ?? 0n) + factor);
}

/** `a + factor * b`, with no factor that is zero. */
export function sumOf(a: Term, b: Term, factor: bigint): Sum {
  const sum: Sum = { factors: new Map(), offset: 0n };
  accumulate(sum, a, 1n);
  accumulate(sum, b, factor);
  for (const [term, value] of sum.factors) {
    const wrapped = BigInt.asIntN(a.width, value);
    if (wrapped === 0n) sum.factors.delete(term);
    else sum.factors.set(term, wrapped);
  }
  sum.offset = BigInt.asIntN(a.width, sum.offset);
  return sum;
}

export function termOf({ factors, offset }: Sum, width: number): Term {
  const operands = [...factors]
    .sort(([a], [b]) => a.id - b.id)
    .map(([term, factor]) => (factor === 1n ? term : intern('mul', width, [term, constant(factor, width)])));
  if (offset !== 0n || operands.length === 0) operands.push(constant(offset, width));
  return operands.length === 1 ? operands[0] : intern('add', width, operands);
}

function combine(a: Term, b: Term, factor: bigint): Term {
  if (isConstant(a) && isConstant(b)) return constant(a.value + factor * b.value, a.width);
  if (isConstant(b) && b.value === 0n) return a;
  const split =
    (isConstant(b) && !a.hasAddress && acrossChoices(a, (leaf) => combine(leaf, b, factor))) ||
    (isConstant(a) && !b.hasAddress && acrossChoices(b, (leaf) => combine(a, leaf, factor)));
  return split || termOf(sumOf(a, b, factor), a.width);
}

export function add(a: Term, b: Term): Term {
  return combine(a, b, 1n);
}

export function subtract(a: Term, b: Term): Term {
  return combine(a, b, -1n);
}

export function scale(a: Term, factor: bigint): Term {
  return combine(constant(0, a.width), a, factor);
}

export function offsetBy(a: Term, offset: number | bigint): Term {
  return add(a, constant(offset, a.width));
}

/** A sum of multiples of unknowns over the integers, where nothing wraps around. No factor is 0. */
export interface LinearForm<Unknown> {
  factors: ReadonlyMap<Unknown, bigint>;
  offset: bigint;
}

/** `a + factor * b`. */
export function plus<Key>(a: LinearForm<Key>, b: LinearForm<Key> | bigint, factor = 1n): LinearForm<Key> {
  if (typeof b === 'bigint') return { ...a, offset: a.offset + factor * b };
  const factors = new Map(a.factors);
  for (const [unknown, value] of b.factors) {
    const sum = (factors.get(unknown) ?? 0n) + factor * value;
    if (sum === 0n) factors.delete(unknown);
    else factors.set(unknown, sum);
  }
  return { factors, offset: a.offset + factor * b.offset };
}
