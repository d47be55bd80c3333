// What is true of objects' addresses wherever they lie: they are aligned, not 0, and the objects do not overlap.
// Only addresses that a formula looks at get these axioms, and any subset of them is safe to leave out of a proof.

import { bitLength, exponentOf, power } from '../logic/arithmetic.ts';
import { extract } from '../logic/bits.ts';
import { all, and, implies, ite, not, or } from '../logic/boolean.ts';
import { atMost, below, equal } from '../logic/compare.ts';
import { add, subtract } from '../logic/linear.ts';
import { constant, FALSE, subterms, type Term, TRUE, truth } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import type { Execution } from './execution.ts';
import type { MemoryObject } from './state.ts';

/** The objects whose addresses the formulas look at. */
export function exposedObjects(run: Execution, formulas: Term[]): MemoryObject[] {
  return subterms(formulas).flatMap((term) => (term.operator === 'address' ? [run.object(term)] : []));
}

/**
 * Two executions call an object's address by one name. That is fair only if it may lie in the same places in both, which
 * this says of the objects of `run` whose addresses the terms hold.
 */
export function lieAlike(run: Execution, other: Execution, terms: Term[]): Term {
  const isAlike = ({ address, size, align, created, symbol }: MemoryObject): Term => {
    const isShared = symbol !== undefined && other.program.findOutline(symbol)?.kind === 'function';
    const twin = isShared ? other.object(address) : other.objects.get(address);
    return twin ? and(truth(twin.align === align), implies(created, equal(twin.size, size))) : TRUE;
  };
  return all(exposedObjects(run, terms).map(isAlike));
}

/** One layout that owes nothing to luck: the objects far apart, in the order of their making, at very round addresses. */
export function plainLayout(run: Execution, formulas: Term[]): Term {
  const objects = exposedObjects(run, formulas);
  const stride = power(run.program.pointerWidth - Math.max(8, bitLength(BigInt(objects.length + 1))));
  return all(objects.map(({ address }, index) => equal(address, run.word(stride * BigInt(index + 1)))));
}

/** The formula, with the axioms for the addresses that it looks at. */
export function laidOut(run: Execution, formula: Term): Term {
  return formula === FALSE ? FALSE : and(formula, layoutAxioms(run, [formula]));
}

export function layoutAxioms(run: Execution, formulas: Term[]): Term {
  const objects = exposedObjects(run, formulas).slice(0, EXECUTION.mostObjectsToSeparate);
  const end = (object: MemoryObject): Term => add(object.address, span(run, object));
  const placed = (object: MemoryObject): Term =>
    and(aligned(object), atMost(object.address, subtract(run.word(-1), span(run, object))));
  const apart = (a: MemoryObject, b: MemoryObject): Term => or(atMost(end(a), b.address), atMost(end(b), a.address));
  return all(objects.flatMap((a, index) => [placed(a), ...objects.slice(0, index).map((b) => apart(a, b))]));
}

/** A huge object counts as one byte, so that there is always room for all and the axioms exclude no run. */
function span(run: Execution, { size }: MemoryObject): Term {
  const modest = below(size, run.word(power(run.program.pointerWidth - 8)));
  return ite(and(modest, not(equal(size, run.word(0)))), size, run.word(1));
}

function aligned({ address, align }: MemoryObject): Term {
  const bits = exponentOf(BigInt(align));
  return bits ? equal(extract(address, 0, bits), constant(0, bits)) : all([]);
}
