// Where a pointer points, read off its term. A pointer is an ordinary bit-vector, `address + offset`, or a choice among
// such, so it survives casts to integers, unions and byte-wise copies. The addresses themselves stay unknown, and reach
// the solver only when a program looks at them.

import { cached } from '../ir/cached.ts';
import { withoutProvenance } from '../logic/bits.ts';
import { and, any, ite, not } from '../logic/boolean.ts';
import { atMost, below, equal, signedAtMost, signedBelow } from '../logic/compare.ts';
import type { Facts } from '../logic/facts.ts';
import { add, subtract } from '../logic/linear.ts';
import { constant, FALSE, subterms, type Term, termCache, TRUE } from '../logic/term.ts';

/** One case of a pointer. The guards of a pointer's cases are exclusive and, on the path, exhaustive. */
export interface Target {
  guard: Term;
  /**
   * An object's address; `number` for null and whatever else points to no object; `mangled` for a value computed from
   * addresses by more than adding to one. For the last two, `offset` is the whole value.
   */
  base: Term | 'number' | 'mangled';
  offset: Term;
}

const cache = termCache<Term, Target[]>();

function allTargets(pointer: Term): Target[] {
  if (!pointer.hasAddress) return [{ guard: TRUE, base: 'number', offset: pointer }];
  return cached(cache, pointer, deriveTargets);
}

function deriveTargets(pointer: Term): Target[] {
  const { operator, operands } = pointer;
  if (operator === 'address') return [{ guard: TRUE, base: pointer, offset: constant(0, pointer.width) }];
  if (operator === 'ite') return chosenTargets(operands[0], allTargets(operands[1]), allTargets(operands[2]));
  const bases = operator === 'add' ? operands.filter((each) => allTargets(each).some(isObject)) : [];
  const subtractsAddress = operands.some(
    (each) => each.hasAddress && each.operator === 'mul' && allTargets(each.operands[0]).some(isObject),
  );
  if (bases.length !== 1 || subtractsAddress) return [{ guard: TRUE, base: 'mangled', offset: pointer }];
  const rest = operands.filter((each) => each !== bases[0]).reduce(add);
  return allTargets(bases[0]).map((target) => ({ ...target, offset: add(target.offset, rest) }));
}

function chosenTargets(condition: Term, whenTrue: Target[], whenFalse: Target[]): Target[] {
  const bases = new Set([...whenTrue, ...whenFalse].map((target) => target.base));
  const targets = [...bases].map((base) => {
    const a = whenTrue.find((target) => target.base === base);
    const b = whenFalse.find((target) => target.base === base);
    const guard = ite(condition, a?.guard ?? FALSE, b?.guard ?? FALSE);
    return { guard, base, offset: a && b ? ite(condition, a.offset, b.offset) : (a ?? b)!.offset };
  });
  return targets.filter((target) => target.guard !== FALSE);
}

export function isObject(target: Target): target is Target & { base: Term } {
  return typeof target.base !== 'string';
}

/** The cases of `pointer` that `facts` leave possible; never none. */
export function targetsOf(pointer: Term, facts: Facts): Target[] {
  const all = allTargets(facts.refine(pointer));
  if (all.length === 1) return [{ ...all[0], guard: TRUE, offset: facts.refine(all[0].offset) }];
  const outcomes = all.map((target) => facts.decide(target.guard));
  const certain = all[outcomes.indexOf(true)];
  const possible = certain ? [certain] : all.filter((_, index) => outcomes[index] !== false);
  if (possible.length > 1) return possible.map((target) => ({ ...target, offset: facts.refine(target.offset) }));
  const only = possible[0] ?? all[0];
  return [{ ...only, guard: TRUE, offset: facts.refine(only.offset) }];
}

/** The addresses that flow into a value or a memory. */
export function addressesIn(term: Term): Term[] {
  return subterms([term], (part) => !part.hasAddress).filter((part) => part.operator === 'address');
}

function flatValue(target: Target): Term {
  return isObject(target) ? add(target.base, target.offset) : target.offset;
}

/** The value that each case gives, chosen by the guards. */
export function byCase<Case extends { guard: Term }>(cases: Case[], value: (each: Case) => Term): Term {
  return cases.slice(0, -1).reduceRight((rest, each) => ite(each.guard, value(each), rest), value(cases.at(-1)!));
}

function anyPair(a: Term, b: Term, facts: Facts, test: (x: Target, y: Target) => Term): Term {
  const right = targetsOf(b, facts);
  return any(targetsOf(a, facts).flatMap((x) => right.map((y) => and(test(x, y), and(x.guard, y.guard)))));
}

/** Pointers into different objects differ, and no pointer into an object is null. */
export function pointersEqual(a: Term, b: Term, facts: Facts): Term {
  if (a === b) return TRUE;
  return anyPair(a, b, facts, (x, y) => {
    if (x.base === y.base) return equal(x.offset, y.offset);
    if (isObject(x) && isObject(y)) return FALSE;
    const plain = isObject(x) ? y : isObject(y) ? x : undefined;
    const nonNull = plain ? not(equal(plain.offset, constant(0, a.width))) : TRUE;
    return and(nonNull, equal(flatValue(x), flatValue(y)));
  });
}

/** Within an object offsets are compared; otherwise addresses, which may lie either way. */
export function pointerBefore(a: Term, b: Term, orEqual: boolean, facts: Facts): Term {
  return anyPair(a, b, facts, (x, y) =>
    isObject(x) && x.base === y.base
      ? (orEqual ? signedAtMost : signedBelow)(x.offset, y.offset)
      : (orEqual ? atMost : below)(flatValue(x), flatValue(y)),
  );
}

/** `a - b`. The distance between two pointers is a number, not a pointer. */
export function difference(a: Term, b: Term, facts: Facts): Term {
  if (!b.hasAddress) return subtract(a, b);
  const right = targetsOf(b, facts);
  return byCase(targetsOf(a, facts), (x) =>
    byCase(right, (y) => {
      const distance = x.base === y.base ? subtract(x.offset, y.offset) : subtract(flatValue(x), flatValue(y));
      return isObject(y) ? withoutProvenance(distance) : distance;
    }),
  );
}
