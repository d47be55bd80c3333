// Satisfiable queries often have the same model as a recent one, or the plainest model of all. Evaluating a formula
// costs a small part of what asking Z3 does, and needs no Z3.

import { power } from '../logic/arithmetic.ts';
import { Model, type Assignment } from '../logic/evaluate.ts';
import { subterms, whenTermsAreForgotten, type Term } from '../logic/term.ts';

const REMEMBERED = 3;
/** Objects that a guess does not place lie evenly spread over this many places. */
const PLACE_BITS = 12;

let recent: Assignment[] = [];
whenTermsAreForgotten(() => (recent = []));

export function rememberModel({ assignment }: Model): void {
  recent = [assignment, ...recent.slice(0, REMEMBERED - 1)];
}

/** A model of all the conditions, if one is at hand. It gives values only to their own scalars. */
export function guessModel(conditions: Term[]): Model | undefined {
  const unknowns = subterms(conditions).filter(({ operator }) => operator === 'variable' || operator === 'address');
  for (const guess of [{ scalars: new Map(), entries: new Map() }, ...recent]) {
    const scalars = valuesFor(unknowns, guess.scalars);
    const model = scalars && new Model({ scalars, entries: guess.entries });
    if (model && conditions.every((condition) => model.holds(condition))) return model;
  }
  return undefined;
}

/** Nothing if an address would be 0, or two the same. */
function valuesFor(unknowns: Term[], known: Map<Term, bigint>): Map<Term, bigint> | undefined {
  const values = new Map<Term, bigint>();
  const taken = new Set([0n]);
  for (const unknown of unknowns) {
    let value = known.get(unknown);
    if (unknown.operator === 'address') {
      value ??= BigInt.asUintN(unknown.width, BigInt(taken.size) * power(Math.max(0, unknown.width - PLACE_BITS)));
      if (taken.has(value)) return undefined;
      taken.add(value);
    }
    if (value !== undefined) values.set(unknown, value);
  }
  return values;
}
