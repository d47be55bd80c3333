// Sends a stored proof through the walk, and takes the result only if a cold run could do no better.

import { Composer } from '../engines/composition/composer.ts';
import type { Task } from '../engines/engine.ts';
import { findDeepRun, needsDeepRun } from '../engines/vacuity/deep-run.ts';
import { RepairByComposition, RepairByOpening } from '../incremental/repair.ts';
import { type History, type Means, Walk } from '../incremental/walk.ts';
import type { Claim, UnwindingBound } from '../kernel/summary.ts';
import type { Theorem } from '../kernel/theorem.ts';
import { among, ANY_CUTS } from '../kernel/vcgen.ts';
import type { Budget } from '../solver/budget.ts';
import { thisBuild } from '../store/build.ts';
import type { ProofIndex } from '../store/format.ts';
import type { ProofWriter } from '../store/proof-writer.ts';
import type { StoredProof } from '../store/stored-proof.ts';
import type { Learning } from './learning.ts';
import { SHARES, startsWithSummaries } from './plan.ts';
import { STORE } from './thresholds.ts';

export interface Revalidated {
  theorem: Theorem;
  deepRun?: string[];
  reprovedUnchangedCode: boolean;
}

export class Revalidation {
  /** The contracts of the entry's callees that came through, if the entry's own theorem did not. */
  survivors: Theorem[] = [];
  private readonly bounds: UnwindingBound[];

  constructor(
    private readonly task: Task,
    private readonly earlier: StoredProof<ProofIndex>,
    private readonly history: History,
    private readonly budget: Budget,
    private readonly means: Pick<ProofIndex, 'seconds' | 'methods'>,
  ) {
    this.bounds = [...earlier.theorems.values()].flatMap(({ ownBounds }) => ownBounds);
  }

  async run(learning: Learning, writer: ProofWriter): Promise<Revalidated | undefined> {
    const { task, earlier, budget } = this;
    const { head, changes, isTrusted } = earlier;
    const old = earlier.theorem(head.root);
    const shared = new Set(task.library.theorems);
    const walk = new Walk(task, earlier, this.history);
    const mayGetFurther = changes.changed.size > 0 || this.hasMoreMeans();
    // Where the depth was ours to find, any change may be what lets a cold run get past it.
    if (this.bounds.length > 0 && task.unwind === undefined && mayGetFurther) return undefined;
    const how = { writer, ...this.meansFor(old.derivation.claim, learning) };
    await walk.climb(how);
    const theorem = walk.theorems.get(old);
    if (!theorem) this.survivors = old.uses.flatMap((each) => walk.theorems.get(each) ?? []);
    const isWhole = theorem?.symbol === task.entry.symbol && !theorem.claim.shape;
    const isSettled = isTrusted && (head.deepRun ? changes.changed.size === 0 : !mayGetFurther);
    const isInQuestion = isWhole && !isSettled && needsDeepRun(task, theorem);
    const deepRun = isInQuestion ? await findDeepRun(task, budget, head.deepRun) : head.deepRun;
    if (isWhole && (deepRun || !isInQuestion))
      return { theorem, deepRun, reprovedUnchangedCode: how.repair.reprovedUnchangedCode };
    // A contract that was made for other calls may have bounds that today's do not get to.
    task.library.drop((each) => each.bounds.length > 0 && !shared.has(each));
    return undefined;
  }

  private hasMoreMeans(): boolean {
    const [{ head }, { seconds, methods }] = [this.earlier, this.means];
    const isLonger = seconds > STORE.notablyMoreTime * head.seconds;
    return head.build !== thisBuild() || isLonger || methods.some((method) => !head.methods.includes(method));
  }

  /** A proof with no bounds stays one. Where the depth was ours to find, only the loops that were cut may be again. */
  private meansFor({ loops, depth }: Claim, learning: Learning): Omit<Means, 'writer'> {
    const { task, budget, bounds } = this;
    const { head, isTrusted, theorems } = this.earlier;
    const mayCut = bounds.length > 0 && task.unwind !== undefined ? ANY_CUTS : among(bounds);
    const isLarge = startsWithSummaries(task, budget);
    const climb = learning.climb(head.effort, !isTrusted, head.isComposed === true || loops !== undefined);
    if (!isLarge && !head.isComposed) {
      const repair = new RepairByOpening(this.history, climb, () => learning.learner(mayCut, head.effort));
      return { repair, cuts: { mayCut }, comparisons: climb };
    }
    // In a large program the contracts that are made on the way serve a full verification too, so only time limits them.
    const part = (isLarge ? budget : climb).part(SHARES.revalidationByComposition);
    const byInduction = task.unwind === undefined && bounds.length === 0 && budget.methods.uses('loop-invariants');
    const composer = new Composer(task, { precision: 'shared', byInduction, depth, mayCut }, part);
    const repair = new RepairByComposition(composer, theorems.size);
    return { repair, cuts: { mayCut, surveys: true }, comparisons: isLarge ? undefined : climb };
  }
}
