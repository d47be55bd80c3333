// From one call to the requirements of a contract that is to serve many. The first contract for a shape requires just
// what is known at its call; each later one covers the last as well, with the bounds that moved pushed further out, so
// that a function gets only a few contracts however often it is called.

import { isProcedure, type Definition } from '../../ir/linked.ts';
import type { Expression } from '../../ir/program.ts';
import type { CallSite } from '../../kernel/calls.ts';
import { isSizeVariable } from '../../kernel/formals.ts';
import { equal } from '../../logic/compare.ts';
import type { Facts } from '../../logic/facts.ts';
import { everything, signedBounds, unsignedBounds, type Range } from '../../logic/range.ts';
import { isConstant, type Term } from '../../logic/term.ts';
import { COMPOSITION, KERNEL } from '../../strategy/thresholds.ts';
import { boundsBetween, factsOf, translated } from '../contracts/candidates.ts';
import type { HavocSummary, Input } from './havoc-summary.ts';

/** The constants that the program's checks and assumptions compare with, in order. */
export function thresholdsOf(cone: Definition[]): bigint[] {
  const found = new Set([0n]);
  const visit = (expression: Expression): void => {
    if (expression.kind === 'not') visit(expression.operand);
    if (expression.kind !== 'binary') return;
    const { operator, left, right } = expression;
    if (operator === 'and' || operator === 'or') [left, right].forEach(visit);
    if (!['ult', 'ule', 'slt', 'sle'].includes(operator)) return;
    const strictness = BigInt(operator.endsWith('lt'));
    if (left.kind === 'constant') found.add(BigInt.asIntN(left.width, BigInt(left.value)) + strictness);
    if (right.kind === 'constant') found.add(BigInt.asIntN(right.width, BigInt(right.value)) - strictness);
  };
  for (const { instructions } of cone.filter(isProcedure).flatMap(({ blocks }) => blocks)) {
    for (const each of instructions) if (each.kind === 'check' || each.kind === 'assume') visit(each.condition);
  }
  return [...found].sort((a, b) => Number(a - b));
}

function boundsOf({ atom, signed }: Input, range: Range): Range {
  return (signed ? signedBounds : unsignedBounds)(range, atom.width);
}

function rangeAt({ facts, actual }: CallSite, input: Input): Range {
  return boundsOf(input, facts.range(actual(input.atom), { fuel: KERNEL.rangeFuel }));
}

/** What the caller knows about two inputs at once. */
function relationsAt(call: CallSite, inputs: Input[]): Term[] {
  const atoms = inputs.map(({ atom }) => atom);
  if (atoms.length < 2) return [];
  const actuals = atoms.map(call.actual);
  const aliases = atoms.flatMap((atom, index) => {
    const first = actuals.indexOf(actuals[index]);
    return first < index && !isConstant(actuals[index]) ? [equal(atoms[first], atom)] : [];
  });
  const isRelation = (literal: Term): boolean =>
    !(literal.operator === 'not' ? literal.operands[0] : literal).operands.some(isConstant);
  const known = translated(call.facts.known().filter(isRelation), call, atoms);
  return [...aliases, ...sizesAt(call, atoms), ...known].slice(0, COMPOSITION.mostRelations);
}

/** The sizes of objects that follow from the other inputs, as that of a block for `n` elements does from `n`. */
function sizesAt(call: CallSite, atoms: Term[]): Term[] {
  const others = atoms.filter((atom) => !isSizeVariable(atom));
  return atoms.filter(isSizeVariable).flatMap((size) => {
    const actual = call.actual(size);
    return actual.operands.length === 0 ? [] : translated([actual], call, others).map((value) => equal(size, value));
  });
}

export function exactRequirements(call: CallSite, { inputs }: HavocSummary): Term[] {
  const bounds = inputs.flatMap((input) => boundsBetween(input.atom, rangeAt(call, input), input.signed));
  return [...bounds, ...relationsAt(call, inputs)];
}

/** `earlier` has what the contracts so far require, oldest first. */
export function widenedRequirements(
  call: CallSite,
  { inputs }: HavocSummary,
  earlier: Term[][],
  thresholds: bigint[],
): Term[] {
  const last = earlier.at(-1)!;
  const before: Facts = factsOf(last);
  const stops = earlier.length < COMPOSITION.mostSteps ? thresholds : [];
  const bounds = inputs.flatMap((input) => {
    const range = widened(boundsOf(input, before.range(input.atom)), rangeAt(call, input), input, stops);
    return boundsBetween(input.atom, range, input.signed);
  });
  return [...bounds, ...relationsAt(call, inputs).filter((relation) => last.includes(relation))];
}

function widened(old: Range, now: Range, input: Input, thresholds: bigint[]): Range {
  const limits = boundsOf(input, everything(input.atom.width));
  const viable = boundsOf(input, input.viable);
  const lowest = viable.low <= now.low ? viable.low : limits.low;
  const highest = viable.high >= now.high ? viable.high : limits.high;
  const low = thresholds.findLast((each) => lowest <= each && each <= now.low) ?? lowest;
  const high = thresholds.find((each) => now.high <= each && each <= highest) ?? highest;
  return { low: now.low < old.low ? low : old.low, high: now.high > old.high ? high : old.high };
}
