// Bit-precise satisfiability, with a budget. `unsat` is the only answer that a proof may rest on; anything that goes wrong
// inside Z3 comes back as `unknown`.

import { Model } from '../logic/evaluate.ts';
import { Exhausted, FALSE, TRUE, type Term } from '../logic/term.ts';
import type { Budget } from './budget.ts';
import { guessModel, rememberModel } from './guess.ts';
import { OUT_OF_TIME, Portfolio, type Answer } from './portfolio.ts';
import type { Method } from './z3/session.ts';
import type { Strategy } from './strategy.ts';
import { Workspace } from './z3/workspace.ts';
import { discardZ3, loadZ3 } from './z3/instance.ts';

export type { Answer };

/** Asks whether the formula and the assumptions can hold together. */
export type Ask = (assumptions?: Term[]) => Promise<Answer>;

/** What asking costs apart from the search. */
const EFFORT_OF_A_QUERY = 2000;

function methodsOf(strategy: Strategy): Method[] {
  return [...(['uninterpreted', 'integers'] as const).filter((theory) => strategy.uses(theory)), 'bits', 'sat'];
}

/** Lends `use` a solver that holds `formula`, for any number of questions. */
export async function withSolver<Result>(
  formula: Term,
  budget: Budget,
  use: (ask: Ask) => Promise<Result>,
  methods: Method[] = methodsOf(budget.strategy),
): Promise<Result> {
  const reuses = budget.strategy.uses('solver-reuse');
  let portfolio: Portfolio | undefined;
  const ask: Ask = async (assumptions = []) => {
    if (formula === FALSE) return { status: 'unsat', core: [] };
    if (assumptions.includes(FALSE)) return { status: 'unsat', core: [FALSE] };
    if ([formula, ...assumptions].every((term) => term === TRUE)) {
      return { status: 'sat', model: new Model({ scalars: new Map(), entries: new Map() }) };
    }
    if (budget.spent) return OUT_OF_TIME;
    budget.charge(EFFORT_OF_A_QUERY, 1);
    const model = reuses ? guessModel([...assumptions, formula]) : undefined;
    if (model) return { status: 'sat', model };
    const z3 = await loadZ3();
    try {
      if (portfolio?.workspace.z3 !== z3)
        portfolio = new Portfolio(Workspace.enter(z3, reuses), formula, methods, budget.strategy);
      const answer = portfolio.check(assumptions, budget);
      if (answer.status === 'sat') rememberModel(answer.model);
      return answer;
    } catch (error) {
      if (error instanceof Exhausted) return { status: 'unknown', reason: error.message };
      portfolio = undefined;
      discardZ3(z3);
      return {
        status: 'unknown',
        reason: `the solver failed (${error instanceof Error ? error.message : 'out of memory'})`,
      };
    }
  };
  try {
    return await use(ask);
  } finally {
    portfolio?.close();
  }
}

export function solve(formula: Term, budget: Budget, methods?: Method[]): Promise<Answer> {
  return withSolver(formula, budget, (ask) => ask(), methods);
}
