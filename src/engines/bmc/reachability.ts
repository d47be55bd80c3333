// Asking which of an execution's conditions some run meets.

import type { Execution, Obligation } from '../../symbolic/execution.ts';
import { withoutImplied } from '../../symbolic/implication.ts';
import { layoutAxioms } from '../../symbolic/layout.ts';
import { and, any } from '../../logic/boolean.ts';
import type { Model } from '../../logic/evaluate.ts';
import { FALSE, TRUE, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve, withSolver, type Answer } from '../../solver/solver.ts';

function canHappen(run: Execution, condition: Term, budget: Budget): Promise<Answer> {
  return solve(condition === FALSE ? FALSE : and(condition, layoutAxioms(run, [condition])), budget);
}

/** Leaves out obligations that cannot be the first to go wrong. */
export function worthAsking(obligations: Obligation[], budget: Budget): Obligation[] {
  return budget.strategy.uses('implication') ? withoutImplied(obligations) : obligations;
}

export type Happening = Exclude<Answer, { status: 'sat' }> | { status: 'sat'; model: Model; obligation: Obligation };

/** Looks for a run in which one of `obligations` goes wrong, and says which does first. */
export async function firstToHappen(
  run: Execution,
  obligations: Obligation[],
  budget: Budget,
  given = TRUE,
): Promise<Happening> {
  const answer = await canHappen(run, and(given, any(obligations.map(({ failure }) => failure))), budget);
  if (answer.status !== 'sat') return answer;
  const obligation = obligations.find(({ failure }) => answer.model.holds(failure));
  return { ...answer, obligation: obligation ?? obligations[0] };
}

export interface Survey<Where> {
  reached: Where[];
  /** Neither reached nor shown to be out of reach within the budget. */
  unsettled: Where[];
  /** Runs that between them get to all of `reached`. */
  models: Model[];
}

/** Which of the places some run gets to. Each has the condition under which one does. */
export function survey<Where>(run: Execution, places: Map<Where, Term>, budget: Budget): Promise<Survey<Where>> {
  const open = new Map(places);
  const found: Survey<Where> = { reached: [], unsettled: [], models: [] };
  return withSolver(layoutAxioms(run, [...places.values()]), budget, async (ask) => {
    for (;;) {
      const answer = await ask([any([...open.values()])]);
      if (answer.status === 'unsat') return found;
      const met =
        answer.status === 'sat' ? [...open.keys()].filter((where) => answer.model.holds(open.get(where)!)) : [];
      if (answer.status !== 'sat' || met.length === 0) return { ...found, unsettled: [...open.keys()] };
      found.reached.push(...met);
      found.models.push(answer.model);
      for (const where of met) open.delete(where);
    }
  });
}
