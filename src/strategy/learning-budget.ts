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
import { LEARNING } from './thresholds.ts';

export class LearningBudget {
  private readonly spending: Budget;
  private share = LEARNING.shareOfAColdRun;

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
    const checks = spending.part({
      ...SHARES.checkingWhatWasLearned,
      effort: Math.max(effort, LEARNING.effortOfAStart / 4),
    });
    return new Learner(this.task.kernel, mayCut, spending.part({ ...SHARES.learning, effort }), checks);
  }

  forLoops(fullEffort: number): Budget {
    return this.budget.part({
      ...SHARES.learningByComposition,
      effort: this.allowance(LEARNING.shareWithLoops, fullEffort),
    });
  }

  /** The climb is capped, so that one that ends in a full verification costs little more than a cold run. */
  climb(fullEffort: number, checksAll: boolean, hasLemmas: boolean): Budget {
    if (!checksAll) this.share = LEARNING.shareAfterAnEdit;
    const effort = this.left(
      checksAll ? LEARNING.generous * this.share : hasLemmas ? LEARNING.shareWithLoops : this.share,
      fullEffort,
    );
    return this.spending.part({ ...SHARES.revalidation, effort });
  }

  private left(share: number, fullEffort: number): number {
    return this.allowance(share, fullEffort) - this.spending.used;
  }

  /** `fullEffort` is what the last full verification cost. */
  private allowance(share: number, fullEffort: number): number {
    const cold =
      LEARNING.effortOfAStart + LEARNING.effortAFunction * this.task.cone.filter(isUsers).length + fullEffort;
    return (this.budget.methods.uses('thorough-learning') ? LEARNING.generous : 1) * share * cold;
  }
}
