// How much an entry may spend beyond its verdict. Revalidating and learning share one allowance, a part of what a cold
// run costs, so that a run with a cache is never much slower than one without. Efforts are in Z3's own units, about a
// microsecond each, so that what is learned does not depend on the machine; deadlines only keep each step from starving
// the next.

import { Learner } from '../engines/interpolation/learner.ts';
import { isProcedure } from '../ir/linked.ts';
import type { ProofContext } from '../kernel/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { isUsers } from '../report/outcome/summary-status.ts';
import { secondsLeft, type Task } from '../engines/engine.ts';

/** What any cold run costs before it asks anything: starting, and reading each function. */
const EFFORT_OF_A_START = 600_000;
const EFFORT_A_FUNCTION = 10_000;
const SHARE_OF_A_COLD_RUN = 0.4;
/** After an edit it is less, since a full verification may yet follow, and the run is to stay near a cold one. */
const SHARE_AFTER_AN_EDIT = 0.15;
/** With `thorough-learning`, or where every contract has to be checked, the allowance is so many times as large. */
const GENEROUS = 20;

export class Allowance {
  private readonly spending: Budget;
  private share = SHARE_OF_A_COLD_RUN;

  constructor(private readonly task: Task) {
    this.spending = task.budget.share(Infinity);
  }

  /** `fullEffort` is what the last full verification cost. */
  private left(fullEffort: number, generous: boolean): number {
    const { cone, budget } = this.task;
    const cold = EFFORT_OF_A_START + EFFORT_A_FUNCTION * cone.filter(isProcedure).filter(isUsers).length + fullEffort;
    const factor = generous || budget.strategy.uses('thorough-learning') ? GENEROUS : 1;
    return factor * this.share * cold - this.spending.used;
  }

  /** The moment at which `share` of the time that is left will have passed. */
  private after(share: number): number {
    return performance.now() + 1000 * share * secondsLeft(this.task);
  }

  learner(context: ProofContext, fullEffort: number): Learner {
    const effort = this.left(fullEffort, false);
    // What was found is worth nothing unless it is checked, so that may go over.
    const checks = this.spending.share(Math.max(effort, EFFORT_OF_A_START / 4), this.after(0.8));
    return new Learner(context, this.spending.share(effort, this.after(0.4)), checks);
  }

  /** The climb is capped, so that one that ends in a full verification costs little more than a cold run. */
  revalidation(fullEffort: number, checksAll: boolean): Budget {
    if (!checksAll) this.share = SHARE_AFTER_AN_EDIT;
    return this.spending.share(this.left(fullEffort, checksAll), this.after(0.5));
  }

  /** Contracts that are made on the way serve the full verification too, so only time limits this. */
  composition(): Budget {
    return this.task.budget.share(Infinity, this.after(0.5));
  }
}
