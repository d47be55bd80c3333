// Truth values and choices. Everything propositional is `and` and `not`, simplified by looking two levels deep.

import { BOOL } from '../ir/program.ts';
import { TERMS } from '../strategy/thresholds.ts';
import { FALSE, intern, TRUE, type Term } from './term.ts';

export function not(a: Term): Term {
  if (a === TRUE) return FALSE;
  if (a === FALSE) return TRUE;
  return a.operator === 'not' ? a.operands[0] : intern('not', BOOL, [a]);
}

function opposite(a: Term, b: Term): boolean {
  return (a.operator === 'not' && a.operands[0] === b) || (b.operator === 'not' && b.operands[0] === a);
}

/** The operands of a negated conjunction. */
export function excluded(a: Term): readonly Term[] | undefined {
  return a.operator === 'not' && a.operands[0].operator === 'and' ? a.operands[0].operands : undefined;
}

export function and(a: Term, b: Term): Term {
  if (a === FALSE || b === FALSE || opposite(a, b)) return FALSE;
  if (a === TRUE || a === b) return b;
  if (b === TRUE) return a;
  return absorb(a, b) ?? absorb(b, a) ?? resolve(a, b) ?? intern('and', BOOL, a.id < b.id ? [a, b] : [b, a]);
}

/** `a && b`, where `b` or its negation is an operand of `a`. */
function absorb(a: Term, b: Term): Term | undefined {
  if (a.operator === 'and') {
    if (a.operands.includes(b)) return a;
    return a.operands.some((operand) => opposite(operand, b)) ? FALSE : undefined;
  }
  const pair = excluded(a);
  if (!pair) return undefined;
  if (pair.some((operand) => opposite(operand, b))) return b;
  return pair.includes(b) ? and(b, not(pair[1 - pair.indexOf(b)])) : undefined;
}

/** `!(x && y) && !(x && !y)` is `!x`. */
function resolve(a: Term, b: Term): Term | undefined {
  const left = excluded(a);
  const right = excluded(b);
  if (!left || !right) return undefined;
  for (const i of [0, 1]) {
    const j = right.indexOf(left[i]);
    if (j >= 0 && opposite(left[1 - i], right[1 - j])) return not(left[i]);
  }
  return undefined;
}

export function or(a: Term, b: Term): Term {
  return not(and(not(a), not(b)));
}

export function implies(a: Term, b: Term): Term {
  return not(and(a, not(b)));
}

export function all(terms: readonly Term[]): Term {
  return terms.reduce(and, TRUE);
}

export function any(terms: readonly Term[]): Term {
  return terms.reduce(or, FALSE);
}

export function conjuncts(term: Term): Term[] {
  const found = new Set<Term>();
  const visit = (part: Term): void => {
    if (found.has(part)) return;
    found.add(part);
    if (part.operator === 'and') part.operands.forEach(visit);
  };
  visit(term);
  return [...found].filter((part) => part.operator !== 'and' && part !== TRUE);
}

/** `condition ? a : b`, for terms of any kind. */
export function ite(condition: Term, a: Term, b: Term): Term {
  if (condition === TRUE || a === b) return a;
  if (condition === FALSE) return b;
  if (condition.operator === 'not') return ite(condition.operands[0], b, a);
  if (a.width === BOOL) return or(and(condition, a), and(not(condition), b));
  if (a.operator === 'ite') {
    const [inner, x, y] = a.operands;
    if (inner === condition) return ite(condition, x, b);
    if (y === b) return ite(and(condition, inner), x, b);
    if (x === b) return ite(and(condition, not(inner)), y, b);
  }
  if (b.operator === 'ite') {
    const [inner, x, y] = b.operands;
    if (inner === condition) return ite(condition, a, y);
    if (x === a) return ite(or(condition, inner), a, y);
    if (y === a) return ite(or(condition, not(inner)), a, x);
  }
  return intern('ite', a.width, [condition, a, b]);
}

/** Applies `build` to each leaf of a small tree of choices among constants; nothing if `term` is no such tree. */
export function acrossChoices(term: Term, build: (leaf: Term) => Term): Term | undefined {
  if (term.choices < 2 || term.choices > TERMS.mostChoicesToSplit) return undefined;
  const [condition, a, b] = term.operands;
  return ite(condition, acrossChoices(a, build) ?? build(a), acrossChoices(b, build) ?? build(b));
}
