// One goal of one entry, from the store to a conclusion and back: revalidate the stored proof, else follow the plan and
// learn a new one. The conclusion comes first; learning can lose time later, never the verdict.

import { Composer } from '../engines/composition/composer.ts';
import { isBeyondInlining } from '../engines/composition/inlined-size.ts';
import { SummaryLibrary } from '../engines/composition/summary-library.ts';
import type { Hints, Task, Undecided, Witness } from '../engines/engine.ts';
import { findDeepRun } from '../engines/vacuity/deep-run.ts';
import { coverageAfter, findCoverage } from '../engines/vacuity/vacuity.ts';
import { RepairByComposition, RepairByOpening } from '../incremental/repair.ts';
import { History, Walk, type Means } from '../incremental/walk.ts';
import { groupedBy } from '../ir/groups.ts';
import { isUsers } from '../ir/outline.ts';
import { gaveUpOn, orGiveUp } from '../kernel/give-up.ts';
import { boundKey, type UnwindingBound } from '../kernel/summary.ts';
import { theoremsFrom, type Theorem } from '../kernel/theorem.ts';
import { ANY_CUTS, NO_CUTS, type MayCut } from '../kernel/vcgen.ts';
import { now } from '../logic/clock.ts';
import { summariesOf } from '../report/outcome/summary-text.ts';
import type { Budget } from '../solver/budget.ts';
import { thisBuild } from '../store/build.ts';
import type { EntryStore, StoredGoal } from '../store/entry-store.ts';
import type { Coverage, ProofIndex } from '../store/format.ts';
import type { ProofWriter, Shown } from '../store/proof-writer.ts';
import type { StoredProof } from '../store/stored-proof.ts';
import { Follower, type Plan, type Turn } from './follow.ts';
import { LearningBudget } from './learning-budget.ts';
import { SHARES, startsWithSummaries } from './plan.ts';
import { LEARNING, STORE } from './thresholds.ts';

export interface Proof {
  status: 'proved';
  theorem: Theorem;
  /** Present for safety. */
  coverage?: Coverage;
  /** What the report shows of each function. Absent unless the proof is kept. */
  shown?: Map<string, Shown>;
  /** How long the last full verification took, if this proof did without one. */
  coldSeconds?: number;
}

export type Conclusion = (Proof | Witness | (Undecided & Pick<Hints, 'unranked'>)) & { fullVerification: boolean };

type Search = Pick<ProofIndex, 'effort' | 'coldSeconds' | 'seconds' | 'methods' | 'isComposed' | 'deepRun'>;

export class Prover {
  readonly earlier?: StoredProof<ProofIndex>;
  readonly history?: History;
  private readonly follower: Follower;
  private readonly learning: LearningBudget;
  private readonly goal: StoredGoal;
  private writer?: ProofWriter;
  /** The contracts of the entry's callees that came through a failed revalidation. */
  private survivors: Theorem[] = [];

  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
    private readonly store: EntryStore | undefined,
  ) {
    this.goal = task.goal as StoredGoal;
    this.earlier = store?.closest(this.goal, task.program, task.cone);
    this.history = this.earlier && new History(this.earlier.changes);
    this.follower = new Follower(task);
    this.learning = new LearningBudget(task, budget);
    this.writer = this.writerAfter(this.earlier);
  }

  get turns(): Turn[] {
    return this.follower.turns;
  }

  /** `onProof` hears of a new proof before learning starts. */
  async conclude(plan: Plan, onProof?: (proof: Conclusion) => void): Promise<Conclusion> {
    const { task, budget, store } = this;
    const kept = await this.orNotice('The stored proof was not used', () => this.revalidated());
    if (kept) return kept;
    const [part, started] = [budget.share(Infinity), now()];
    const result = await this.keepingTheorems(() => this.follower.follow(plan, part));
    if (result.status === 'violated') return { ...result, fullVerification: true };
    if (result.status === 'gave-up') {
      this.savePartial();
      return { ...result, unranked: this.follower.known.unranked, fullVerification: true };
    }
    const { unwound } = this.follower.known;
    const coverage = this.goal === 'safety' ? await findCoverage(task, result, unwound?.body, budget) : undefined;
    const proof = { status: 'proved', theorem: result.theorem, coverage, fullVerification: true } as const;
    if (!store) return proof;
    onProof?.(proof);
    const search = {
      effort: part.used,
      coldSeconds: Math.round(now() - started) / 1000,
      seconds: task.deepeningSeconds,
      methods: [...budget.methods.chosen],
    };
    const shown = await this.orNotice('No proof was stored', async () => {
      const theorem = await this.learned(result.theorem, part.used);
      const needsDeepRun = theorem.bounds.length > 0 && task.unwind !== undefined && unwound;
      const deepRun = needsDeepRun ? await findDeepRun(task, budget, undefined, unwound.body) : undefined;
      const isComposed = result.theorem.uses.length > 0 || (theorem.uses.length > 0 && hasLemmas(result.theorem));
      const old = theoremsFrom([theorem]).filter((each) => each.stored || this.survivors.includes(each));
      if (this.history) this.history.carried = new Set(theoremsFrom(old).flatMap(({ code }) => code));
      return this.save(theorem, coverage, { ...search, isComposed, deepRun });
    });
    return { ...proof, shown };
  }

  /** Whatever goes wrong with a proof, stored or new, the verdict can do without it and all that came from it. */
  private async orNotice<Result>(consequence: string, step: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      this.store?.complain(`${consequence} for ${this.task.entry.source.name}`, error);
      this.task.library = new SummaryLibrary();
      this.survivors = [];
      this.writer = this.writerAfter(undefined);
      return undefined;
    }
  }

  private writerAfter(earlier: StoredProof | undefined): ProofWriter | undefined {
    const { task, goal, budget } = this;
    const keepsCode = goal === 'safety' && !startsWithSummaries(task, budget);
    return this.store?.writer(goal, { program: task.program, cone: task.cone, keepsCode }, earlier);
  }

  private async revalidated(): Promise<Conclusion | undefined> {
    const { task, budget, earlier } = this;
    for (const partial of this.store?.partial(this.goal, task.program, task.cone) ?? []) new Walk(task, partial);
    if (!earlier) return undefined;
    const { head } = earlier;
    const old = earlier.theorem(head.root);
    const walk = new Walk(task, earlier, this.history);
    const bounds = [...earlier.theorems.values()].flatMap(({ ownBounds }) => ownBounds);
    if (bounds.length > 0 && this.mayGetFurther(earlier)) return undefined;
    const means = this.meansFor(earlier, bounds);
    await this.keepingTheorems(() => walk.climb(means));
    const theorem = walk.theorems.get(old);
    if (!theorem) this.survivors = old.uses.flatMap((each) => walk.theorems.get(each) ?? []);
    if (!theorem || theorem.claim.shape) return undefined;
    const isInQuestion = theorem.bounds.length > 0 && task.unwind !== undefined && !isBeyondInlining(task);
    const isAsBefore = earlier.isTrusted && earlier.changes.changed.size === 0;
    const deepRun = isInQuestion && !isAsBefore ? await findDeepRun(task, budget, head.deepRun) : head.deepRun;
    if (isInQuestion && !isAsBefore && !deepRun) return undefined;
    const coverage = this.goal === 'safety' ? await coverageAfter(task, theorem, earlier, budget) : undefined;
    const shown = this.save(theorem, coverage, { ...head, deepRun });
    const fullVerification = means.repair.reprovedUnchangedCode;
    return {
      status: 'proved',
      theorem,
      coverage,
      shown,
      fullVerification,
      coldSeconds: fullVerification ? undefined : head.coldSeconds,
    };
  }

  /** Where the depth was ours to find, any change may be what lets a cold run get past it. */
  private mayGetFurther({ head, changes }: StoredProof<ProofIndex>): boolean {
    const { unwind, deepeningSeconds } = this.task;
    const hasMoreMeans =
      head.build !== thisBuild() ||
      deepeningSeconds > STORE.notablyMoreTime * head.seconds ||
      this.budget.methods.chosen.some((method) => !head.methods.includes(method));
    return unwind === undefined && (changes.changed.size > 0 || hasMoreMeans);
  }

  /** A proof with no bounds stays one. Where the depth was ours to find, only the loops that were cut may be again. */
  private meansFor(earlier: StoredProof<ProofIndex>, bounds: UnwindingBound[]): Means {
    const { task, budget, learning } = this;
    const { head, isTrusted, theorems } = earlier;
    const { claim } = earlier.theorem(head.root).derivation;
    const mayCut = bounds.length > 0 && task.unwind !== undefined ? ANY_CUTS : among(bounds);
    const isLarge = startsWithSummaries(task, budget);
    const climb = learning.climb(head.effort, !isTrusted, head.isComposed === true || claim.loops !== undefined);
    const common = { writer: this.writer!, comparisons: isLarge ? undefined : climb };
    if (!isLarge && !head.isComposed) {
      const repair = new RepairByOpening(this.history!, climb, () => learning.learner(mayCut, head.effort));
      return { ...common, repair, cuts: { mayCut } };
    }
    // In a large program the contracts that are made on the way serve a full verification too, so only time limits them.
    const part = (isLarge ? budget : climb).part(SHARES.revalidationByComposition);
    const byInduction = task.unwind === undefined && bounds.length === 0 && budget.methods.uses('loop-invariants');
    const composer = new Composer(task, { precision: 'shared', byInduction, depth: claim.depth, mayCut }, part);
    return { ...common, repair: new RepairByComposition(composer, theorems.size), cuts: { mayCut, surveys: true } };
  }

  /** The same theorem with contracts for the entry's callees, as far as those can be had. */
  private async learned(theorem: Theorem, effort: number): Promise<Theorem> {
    const { task, budget, learning } = this;
    // One that is bounded by a depth of our own is not revalidated.
    if (theorem.uses.length > 0 || (theorem.bounds.length > 0 && task.unwind === undefined)) return theorem;
    const split =
      hasLemmas(theorem) || this.goal === 'termination'
        ? await this.composedWithLoops(effort)
        : await learning
            .learner(among(theorem.bounds), effort)
            .split(theorem.claim, { theorems: groupedBy(this.survivors, ({ key }) => key), opened: new Set() });
    const hasShapes = task.unwind !== undefined || this.goal === 'termination';
    return split ?? (hasShapes ? undefined : await orGiveUp(() => task.kernel.withShapes(theorem, budget))) ?? theorem;
  }

  private async composedWithLoops(effort: number): Promise<Theorem | undefined> {
    const { task, learning } = this;
    if (task.cone.filter(isUsers).length < 2) return undefined;
    const composer = new Composer(
      task,
      { precision: 'shared', byInduction: true, depth: 0, mayCut: NO_CUTS },
      learning.forLoops(effort),
    );
    const judgement = await composer.proveEntry(LEARNING.rounds).catch(gaveUpOn);
    return judgement.status === 'proved' ? judgement.theorem : undefined;
  }

  private save(theorem: Theorem, coverage: Coverage | undefined, search: Search): Map<string, Shown> {
    const { task, writer } = this;
    const { effort, coldSeconds, seconds, methods, isComposed, deepRun } = search;
    const shown = summariesOf(task, theorem, this.earlier);
    this.store!.saveProof(this.goal, () => ({
      ...writer!.write([theorem], shown),
      root: writer!.idOf(theorem),
      ...{ coverage, effort, coldSeconds, seconds, methods, isComposed, deepRun },
    }));
    return shown;
  }

  /** Long work may be stopped from outside, so what it has proved is stored now and then. */
  private async keepingTheorems<Result>(work: () => Promise<Result>): Promise<Result> {
    const { library } = this.task;
    const started = now();
    let due = started + 1000 * STORE.secondsBetweenCheckpoints;
    library.onTheorem = () => {
      if (now() < due) return;
      this.savePartial();
      due = now() + Math.max(1000 * STORE.secondsBetweenCheckpoints, (now() - started) / 4);
    };
    return work().finally(() => (library.onTheorem = undefined));
  }

  private savePartial(): void {
    const { theorems } = this.task.library;
    if (theorems.some(({ stored }) => !stored))
      this.store?.savePartial(this.goal, () => this.writer!.write(theorems), this.earlier);
  }
}

function hasLemmas({ claim }: Theorem): boolean {
  return Boolean(claim.loops?.relations.length);
}

function among(bounds: readonly UnwindingBound[]): MayCut {
  const keys = new Set(bounds.map(boundKey));
  return (bound) => keys.has(boundKey(bound));
}
