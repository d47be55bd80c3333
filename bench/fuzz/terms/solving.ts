// Holds the simplifier, the evaluator and the encodings to each other through Z3, with a random choice of methods.

import { METHODS } from '../../../src/strategy/methods.ts';
import type { Model } from '../../../src/logic/evaluate.ts';
import { BOOL, constant, intern, subterms, TRUE, type Term } from '../../../src/logic/term.ts';
import { Budget } from '../../../src/solver/budget.ts';
import type { Theory } from '../../../src/solver/backend.ts';
import { solve } from '../../../src/solver/solver.ts';
import { Methods } from '../../../src/solver/methods.ts';
import type { Random } from '../random.ts';
import { Disagreement, nameOf } from './disagreement.ts';
import type { Twins } from './pool.ts';
import { conditionsOf, unknownsIn } from './values.ts';

const EFFORT = 400_000;
const MILLISECONDS = 5000;
/** Larger formulas would only use up the effort. */
const MOST_SUBTERMS = 150;

const OTHER_METHODS = ['uninterpreted', 'integers', 'sat'] as const;

const negation = (a: Term): Term => intern('not', BOOL, [a]);
const conjunction = (terms: Term[]): Term => terms.reduce((a, b) => intern('and', BOOL, [a, b]), TRUE);

export function differ(a: Term, b: Term): Term {
  return a.width === BOOL ? intern('ite', BOOL, [a, negation(b), b]) : negation(intern('eq', BOOL, [a, b]));
}

export function pinned(model: Model, terms: Term[]): Term[] {
  return terms.map((term) => negation(differ(term, constant(model.value(term), term.width))));
}

/** Returns whether the method gave an answer; throws if it gave the wrong one, or a model that is none. */
export async function expectAnswer(
  expected: 'sat' | 'unsat',
  conditions: Term[],
  method: Theory,
  meaning: string,
  random: Random,
): Promise<boolean> {
  const addresses = unknownsIn(conditions).filter(({ operator }) => operator === 'address');
  const apart = addresses.flatMap((a, index) =>
    [constant(0, a.width), ...addresses.slice(0, index)].map((b) => differ(a, b)),
  );
  const formula = conjunction([...conditions, ...apart]);
  const methods = new Methods(METHODS.filter(() => random.below(2)));
  const answer = await solve(formula, new Budget(performance.now() + MILLISECONDS, EFFORT, methods), [method]);
  if (answer.status === 'unknown') return false;
  if (answer.status !== expected) throw new Disagreement(`${method} says ${answer.status} to ${meaning}`, conditions);
  if (answer.status === 'sat' && !answer.model.holds(formula)) {
    throw new Disagreement(`${method} gives a model that the evaluator rejects for ${meaning}`, conditions);
  }
  return true;
}

/** Returns whether `bits` answered every question; the other methods are free not to. */
export async function checkWithSolver(random: Random, all: Twins[], model: Model): Promise<boolean> {
  const pool = all.filter(({ simple, plain }) => subterms([simple, plain]).length <= MOST_SUBTERMS);
  if (pool.length === 0) return true;
  const { simple, plain } = pool.findLast((twins) => twins.simple !== twins.plain) ?? pool[0];
  const conditions = [...conditionsOf(model, random, pool), ...pinned(model, [random.pick(pool).simple])];
  const unknowns = pinned(model, unknownsIn(conditions));
  const loads = pinned(
    model,
    subterms(conditions).filter(({ operator }) => operator === 'load'),
  );
  const questions: ['sat' | 'unsat', Term[], string][] = [
    ['unsat', [differ(simple, plain)], `a difference between ${nameOf(plain)} and ${nameOf(simple)}`],
    ['sat', [...conditions, ...unknowns.filter(() => random.below(3))], 'conditions that hold in a sample'],
    ['unsat', [negation(conjunction(conditions)), ...unknowns, ...loads], 'the opposite of what a sample gives'],
  ];
  let answered = true;
  for (const [expected, formula, meaning] of questions) {
    answered = (await expectAnswer(expected, formula, 'bits', meaning, random)) && answered;
    for (const method of OTHER_METHODS) await expectAnswer(expected, formula, method, meaning, random);
  }
  return answered;
}
