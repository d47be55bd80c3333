// Which of an execution's places some run gets to. A place is left out of the result only if none does.

import { any } from '../logic/boolean.ts';
import type { Model } from '../logic/evaluate.ts';
import type { Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { withSolver } from '../solver/solver.ts';
import type { Execution } from '../symbolic/execution.ts';
import { layoutAxioms } from '../symbolic/layout.ts';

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
