// Bit-precise satisfiability, with a budget. `unsat` is the only answer that a proof may rest on; anything that goes
// wrong in the backend comes back as `unknown`.

import { Model } from '../logic/evaluate.ts';
import { FALSE, TRUE, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';
import type { Theory } from './backend.ts';
import type { Budget } from './budget.ts';
import { guessModel, rememberModel } from './guess.ts';
import type { Methods } from './methods.ts';
import { OUT_OF_TIME, Portfolio, type Answer } from './portfolio.ts';
import { loadZ3, type Z3 } from './z3/instance.ts';
import { z3Backend } from './z3/session.ts';

export type { Answer };

/** Asks whether the formula and the assumptions can hold together. */
export type Ask = (assumptions?: Term[]) => Promise<Answer>;

function theoriesOf(methods: Methods): Theory[] {
  return [...(['uninterpreted', 'integers'] as const).filter((theory) => methods.uses(theory)), 'bits', 'sat'];
}

/** Lends `use` a solver that holds `formula`, for any number of questions. */
export async function withSolver<Result>(
  formula: Term,
  budget: Budget,
  use: (ask: Ask) => Promise<Result>,
  theories: Theory[] = theoriesOf(budget.methods),
): Promise<Result> {
  const reuses = budget.methods.uses('solver-reuse');
  let instance: Z3 | undefined;
  let portfolio: Portfolio | undefined;
  const ask: Ask = async (assumptions = []) => {
    if (formula === FALSE) return { status: 'unsat', core: [] };
    if (assumptions.includes(FALSE)) return { status: 'unsat', core: [FALSE] };
    if ([formula, ...assumptions].every((term) => term === TRUE)) {
      return { status: 'sat', model: new Model({ scalars: new Map(), entries: new Map() }) };
    }
    if (budget.spent) return OUT_OF_TIME;
    budget.charge(SOLVER.effortOfAQuery, 1);
    const model = reuses ? guessModel([...assumptions, formula]) : undefined;
    if (model) return { status: 'sat', model };
    const z3 = await loadZ3();
    // A failure, in this query or another, leads to a new instance.
    if (!portfolio || instance !== z3)
      portfolio = new Portfolio(z3Backend(z3, reuses), formula, theories, budget.methods);
    instance = z3;
    const answer = portfolio.check(assumptions, budget);
    if (answer.status === 'sat') rememberModel(answer.model);
    return answer;
  };
  try {
    return await use(ask);
  } finally {
    portfolio?.close();
  }
}

export function solve(formula: Term, budget: Budget, theories?: Theory[]): Promise<Answer> {
  return withSolver(formula, budget, (ask) => ask(), theories);
}
