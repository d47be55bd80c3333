// Satisfiable queries often have the same model as a recent one, or the plainest model of all. Evaluating a formula
// costs a small part of what a search does, and needs no backend to be loaded.

import { BOOL, LIBRARY_PREFIX } from '../ir/program.ts';
import { power } from '../logic/arithmetic.ts';
import { Model, type Assignment } from '../logic/evaluate.ts';
import { floatToNumber, numberToFloat } from '../logic/float.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import { subterms, whenTermsAreForgotten, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';

/** Objects that a guess does not place lie evenly spread over this many places. */
const PLACE_BITS = 12;

let recent: Assignment[] = [];
whenTermsAreForgotten(() => (recent = []));

/** Not one that makes up a value for a library function, which could go against a fact that it was not asked about. */
export function rememberModel({ assignment }: Model): void {
  for (const key of assignment.entries.keys()) if (key.includes(LIBRARY_PREFIX)) return;
  recent = [assignment, ...recent.slice(0, SOLVER.rememberedModels - 1)];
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

/**
 * A solver that does not know a function picks its arguments blindly, and usually at an extreme. This tries everyday
 * values for the inputs of the calls to blame, from a fixed sequence.
 */
export function varyInputs(start: Model, culprits: Term[], satisfies: (model: Model) => boolean): Model | undefined {
  const calls = culprits.filter((term) => isApproximate(calledBy(term)));
  const inputs = subterms(calls).filter(({ operator, width }) => operator === 'variable' && width !== BOOL);
  const integers = new Set(subterms(subterms(calls).filter(({ operator }) => operator.endsWith('signed-to-float'))));
  let seed = 1;
  const fraction = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  for (let attempt = 0; attempt < SOLVER.variations && inputs.length; attempt++) {
    const scalars = new Map(start.assignment.scalars);
    for (const input of inputs.filter(() => fraction() * inputs.length < 1.5)) {
      const { width } = input;
      const asFloat = (width === 32 || width === 64) && !integers.has(input);
      const centre = asFloat && attempt % 2 ? floatToNumber(start.value(input), width) : 0;
      const value = centre + (2 * fraction() - 1) * 10 ** (3 - fraction() * (asFloat ? 7 : 2));
      scalars.set(input, asFloat ? numberToFloat(value, width) : BigInt.asUintN(width, BigInt(Math.round(value))));
    }
    const model = new Model({ scalars, entries: start.assignment.entries });
    if (satisfies(model)) return model;
  }
  return undefined;
}
