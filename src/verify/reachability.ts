// Asking which of an execution's conditions some run meets.

import type { Execution, Obligation } from '../execute/execution.ts';
import { layoutAxioms } from '../execute/layout.ts';
import { and, any } from '../logic/boolean.ts';
import type { Model } from '../logic/evaluate.ts';
import { FALSE, TRUE, type Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { solve, type Answer } from '../solver/solver.ts';

export function canHappen(run: Execution, condition: Term, budget: Budget): Promise<Answer> {
  return solve(condition === FALSE ? FALSE : and(condition, layoutAxioms(run, [condition])), budget);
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

/** The places that were not shown to be out of reach. Each has the conditions under which a run gets there. */
export async function possiblyReached<Where>(
  run: Execution,
  places: Map<Where, Term[]>,
  budget: Budget,
): Promise<Where[]> {
  const open = new Map([...places].map(([where, conditions]) => [where, any(conditions)]));
  const reached: Where[] = [];
  for (;;) {
    const answer = await canHappen(run, any([...open.values()]), budget);
    if (answer.status === 'unsat') return reached;
    const met = answer.status === 'sat' ? [...open.keys()].filter((where) => answer.model.holds(open.get(where)!)) : [];
    if (met.length === 0) return [...reached, ...open.keys()];
    reached.push(...met);
    for (const where of met) open.delete(where);
  }
}
