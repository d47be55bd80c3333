// How much an entry may spend beyond its verdict. Revalidating and learning share one allowance, a part of what a cold
// run costs, so that a run with a cache is never much slower than one without. Efforts are in Z3's own units, about a
// microsecond each, so that what is learned does not depend on the machine; deadlines only keep each step from starving
// the next.

import type { Task } from '../engines/engine.ts';
import { Learner } from '../engines/interpolation/learner.ts';
import { isUsers } from '../ir/outline.ts';
import type { MayCut } from '../kernel/vcgen.ts';
import type { Budget } from '../solver/budget.ts';
import { SHARES } from './plan.ts';

/** What any cold run costs before it asks anything: starting, and reading each function. */
const EFFORT_OF_A_START = 600_000;
const EFFORT_A_FUNCTION = 10_000;
const SHARE_OF_A_COLD_RUN = 0.4;
/** After an edit it is less, since a full verification may yet follow, and the run is to stay near a cold one. */
const SHARE_AFTER_AN_EDIT = 0.15;
/** Lemmas about loops have to be found again, for each function, and without them no edit can stop there. */
const SHARE_WITH_LOOPS = 2;
/** With `thorough-learning`, or where every contract has to be checked, the allowance is so many times as large. */
const GENEROUS = 20;

export class LearningBudget {
  private readonly spending: Budget;
  private share = SHARE_OF_A_COLD_RUN;

  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
  ) {
    this.spending = budget.share(Infinity);
  }

  learner(mayCut: MayCut, fullEffort: number): Learner {
    const { spending } = this;
    const effort = this.left(this.share, fullEffort);
    // What was found is worth nothing unless it is checked, so that may go over.
    const checks = spending.part({ ...SHARES.checkingWhatWasLearned, effort: Math.max(effort, EFFORT_OF_A_START / 4) });
    return new Learner(this.task.kernel, mayCut, spending.part({ ...SHARES.learning, effort }), checks);
  }

  forLoops(fullEffort: number): Budget {
    return this.budget.part({ ...SHARES.learningByComposition, effort: this.allowance(SHARE_WITH_LOOPS, fullEffort) });
  }

  /** The climb is capped, so that one that ends in a full verification costs little more than a cold run. */
  climb(fullEffort: number, checksAll: boolean, hasLemmas: boolean): Budget {
    if (!checksAll) this.share = SHARE_AFTER_AN_EDIT;
    const effort = this.left(checksAll ? GENEROUS * this.share : hasLemmas ? SHARE_WITH_LOOPS : this.share, fullEffort);
    return this.spending.part({ ...SHARES.revalidation, effort });
  }

  private left(share: number, fullEffort: number): number {
    return this.allowance(share, fullEffort) - this.spending.used;
  }

  /** `fullEffort` is what the last full verification cost. */
  private allowance(share: number, fullEffort: number): number {
    const cold = EFFORT_OF_A_START + EFFORT_A_FUNCTION * this.task.cone.filter(isUsers).length + fullEffort;
    return (this.budget.methods.uses('thorough-learning') ? GENEROUS : 1) * share * cold;
  }
}
