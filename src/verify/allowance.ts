// How an entry's budget is shared out. Efforts are in Z3's own units rather than in seconds, so that what is
// learned does not depend on the machine; deadlines only keep each step from starving the next.

import { Learner } from '../infer/learner.ts';
import { isProcedure } from '../ir/linked.ts';
import type { ProofContext } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { isUsers } from './ledger.ts';
import type { Task } from './task.ts';

const LEAST_LEARNING_EFFORT = 4_000_000;
const LEAST_REVALIDATION_EFFORT = 8_000_000;
const EFFORT_A_FUNCTION = 200_000;

function effortForSize({ cone }: Task): number {
  return EFFORT_A_FUNCTION * cone.filter(isProcedure).filter(isUsers).length;
}

/** The moment at which `share` of the time that is left will have passed. */
function after({ limits }: Task, share: number): number {
  return performance.now() + share * (limits.deadline - performance.now());
}

/** `fullEffort` is what the last full verification cost. */
export function learnerFor(task: Task, context: ProofContext, fullEffort: number): Learner {
  const effort = Math.max(LEAST_LEARNING_EFFORT, effortForSize(task), fullEffort / 2);
  const search = task.budget.share(effort, after(task, 0.4));
  return new Learner(context, search, task.budget.share(effort + fullEffort, after(task, 0.8)));
}

/** The climb is capped, so that one that ends in a full verification costs little more than a cold run. */
export function revalidationBudget(task: Task, fullEffort: number): Budget {
  return task.budget.share(LEAST_REVALIDATION_EFFORT + effortForSize(task) + fullEffort, after(task, 0.5));
}
