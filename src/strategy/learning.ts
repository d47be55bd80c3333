// Learning, and what an entry may spend beyond its verdict. Revalidating and learning share one allowance, a part of
// what a cold run costs, so that a run with a cache is never much slower than one without. It is counted in effort, so
// that what is learned does not depend on the machine; deadlines only keep each step from starving the next.

import { Composer } from '../engines/composition/composer.ts';
import type { Task } from '../engines/engine.ts';
import { Learner } from '../engines/interpolation/learner.ts';
import { groupedBy } from '../ir/groups.ts';
import { isUsers } from '../ir/outline.ts';
import { gaveUpOn, orGiveUp } from '../kernel/give-up.ts';
import type { Theorem } from '../kernel/theorem.ts';
import { among, type MayCut, NO_CUTS } from '../kernel/vcgen.ts';
import type { Budget } from '../solver/budget.ts';
import { SHARES } from './plan.ts';
import { LEARNING } from './thresholds.ts';

export class Learning {
  private readonly spending: Budget;
  private share = LEARNING.shareOfAColdRun;

  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
  ) {
    this.spending = budget.share(Infinity);
  }

  /**
   * The same theorem with contracts for the entry's callees, as far as those can be had. Where there are lemmas about
   * loops they are composed bottom-up, and otherwise learned top-down, starting from `known`.
   */
  async improve(
    found: Theorem,
    fullEffort: number,
    known: Theorem[],
  ): Promise<{ theorem: Theorem; isComposed: boolean }> {
    const { kernel, unwind, goal } = this.task;
    // One that is bounded by a depth of our own is not revalidated.
    if (found.uses.length > 0 || (found.bounds.length > 0 && unwind === undefined))
      return { theorem: found, isComposed: found.uses.length > 0 };
    const settled = { theorems: groupedBy(known, ({ key }) => key), opened: new Set<string>() };
    const hasLemmas = found.claim.loops !== undefined;
    const split = await (hasLemmas
      ? this.composed(fullEffort)
      : this.learner(among(found.bounds), fullEffort).split(found.claim, settled));
    const needsShapes = !split && unwind === undefined && goal === 'safety';
    const theorem = split ?? (needsShapes ? await orGiveUp(() => kernel.withShapes(found, this.budget)) : undefined);
    return { theorem: theorem ?? found, isComposed: hasLemmas && split !== undefined };
  }

  learner(mayCut: MayCut, fullEffort: number): Learner {
    const { spending } = this;
    const effort = this.left(this.share, fullEffort);
    // What was found is worth nothing unless it is checked, so that may go over.
    const least = LEARNING.effortOfAStart / 4;
    const checks = spending.part({ ...SHARES.checkingWhatWasLearned, effort: Math.max(effort, least) });
    return new Learner(this.task.kernel, mayCut, spending.part({ ...SHARES.learning, effort }), checks);
  }

  /** The climb is capped, so that one that ends in a full verification costs little more than a cold run. */
  climb(fullEffort: number, checksAll: boolean, hasLemmas: boolean): Budget {
    if (!checksAll) this.share = LEARNING.shareAfterAnEdit;
    const usual = hasLemmas ? LEARNING.shareWithLoops : this.share;
    const effort = this.left(checksAll ? LEARNING.generous * this.share : usual, fullEffort);
    return this.spending.part({ ...SHARES.revalidation, effort });
  }

  private async composed(fullEffort: number): Promise<Theorem | undefined> {
    const { task } = this;
    if (task.cone.filter(isUsers).length < 2) return undefined;
    const effort = this.allowance(LEARNING.shareWithLoops, fullEffort);
    const budget = this.budget.part({ ...SHARES.learningByComposition, effort });
    const composer = new Composer(task, { precision: 'shared', byInduction: true, depth: 0, mayCut: NO_CUTS }, budget);
    const judgement = await composer.proveEntry(LEARNING.rounds).catch(gaveUpOn);
    return judgement.status === 'proved' ? judgement.theorem : undefined;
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
