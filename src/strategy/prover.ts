// One goal of one entry, from the store to a conclusion and back: revalidate the stored proof, else follow the plan and
// learn a new one. The conclusion comes first; learning can lose time later, never the verdict.

import { SummaryLibrary } from '../engines/composition/summary-library.ts';
import type { Hints, Task, Undecided, Witness } from '../engines/engine.ts';
import { findDeepRun, needsDeepRun } from '../engines/vacuity/deep-run.ts';
import { coverageAfter, findCoverage } from '../engines/vacuity/vacuity.ts';
import { History, Walk } from '../incremental/walk.ts';
import { type Theorem, theoremsFrom } from '../kernel/theorem.ts';
import { now } from '../logic/clock.ts';
import { summariesOf } from '../report/outcome/summary-text.ts';
import type { Budget } from '../solver/budget.ts';
import type { EntryStore, StoredGoal } from '../store/entry-store.ts';
import type { Coverage, Index, ProofIndex } from '../store/format.ts';
import type { ProofWriter, Shown } from '../store/proof-writer.ts';
import type { StoredProof } from '../store/stored-proof.ts';
import { Follower, type Plan } from './follow.ts';
import { Learning } from './learning.ts';
import { startsWithSummaries } from './plan.ts';
import { Revalidation } from './revalidation.ts';
import { STORE } from './thresholds.ts';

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

type Search = Omit<ProofIndex, keyof Index | 'root'>;

export class Prover {
  readonly earlier?: StoredProof<ProofIndex>;
  readonly history?: History;
  private readonly follower: Follower;
  private readonly learning: Learning;
  private readonly goal: StoredGoal;
  /** What this run has for getting past bounds. */
  private readonly means: Pick<Search, 'seconds' | 'methods'>;
  private revalidation?: Revalidation;
  private writer?: ProofWriter;

  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
    private readonly store: EntryStore | undefined,
  ) {
    this.goal = task.goal as StoredGoal;
    const seconds = task.unwind === undefined ? task.deepeningSeconds : budget.seconds;
    this.means = { seconds, methods: [...budget.methods.chosen] };
    this.earlier = store?.closest(this.goal, task.program, task.cone);
    this.history = this.earlier && new History(this.earlier.changes);
    this.revalidation = this.earlier && new Revalidation(task, this.earlier, this.history!, budget, this.means);
    this.follower = new Follower(task);
    this.learning = new Learning(task, budget);
    this.writer = this.writerAfter(this.earlier);
  }

  /** `onProof` hears of a new proof before learning starts. */
  async conclude(plan: Plan, onProof?: (proof: Conclusion) => void): Promise<Conclusion> {
    const { task, budget, follower } = this;
    const kept = await this.orNotice('The stored proof was not used', () => this.revalidated());
    if (kept) return kept;
    const [part, started] = [budget.share(Infinity), now()];
    const result = await this.keepingTheorems(() => follower.follow(plan, part));
    if (result.status === 'violated') return { ...result, fullVerification: true };
    if (result.status === 'gave-up') {
      this.savePartial(this.earlier);
      return { ...result, unranked: follower.known.unranked, fullVerification: true };
    }
    const coverage =
      this.goal === 'safety' ? await findCoverage(task, result, follower.known.unwound?.body, budget) : undefined;
    const proof = { status: 'proved', theorem: result.theorem, coverage, fullVerification: true } as const;
    if (!this.store) return proof;
    onProof?.(proof);
    const cost = { effort: part.used, coldSeconds: Math.round(now() - started) / 1000 };
    return { ...proof, shown: await this.orNotice('No proof was stored', () => this.learnAndSave(proof, cost)) };
  }

  /** Whatever goes wrong with a proof, stored or new, the verdict can do without it and all that came from it. */
  private async orNotice<Result>(consequence: string, step: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      this.store?.complain(`${consequence} for ${this.task.entry.source.name}`, error);
      this.task.library = new SummaryLibrary();
      this.revalidation = undefined;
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
    const { task, budget, earlier, revalidation } = this;
    for (const partial of this.store?.partial(this.goal, task.program, task.cone) ?? []) new Walk(task, partial);
    const revalidated =
      revalidation && (await this.keepingTheorems(() => revalidation.run(this.learning, this.writer!)));
    if (!earlier || !revalidated) return undefined;
    const { theorem, deepRun, reprovedUnchangedCode: fullVerification } = revalidated;
    const coverage = this.goal === 'safety' ? await coverageAfter(task, theorem, earlier, budget) : undefined;
    const shown = this.save(theorem, { ...earlier.head, coverage, deepRun });
    const coldSeconds = fullVerification ? undefined : earlier.head.coldSeconds;
    return { status: 'proved', theorem, coverage, shown, fullVerification, coldSeconds };
  }

  private async learnAndSave(
    { theorem: found, coverage }: Proof,
    cost: Pick<Search, 'effort' | 'coldSeconds'>,
  ): Promise<Map<string, Shown>> {
    const { task, budget, history } = this;
    const [survivors, { unwound }] = [this.revalidation?.survivors ?? [], this.follower.known];
    const { theorem, isComposed } = await this.learning.improve(found, cost.effort, survivors);
    const deepRun = needsDeepRun(task, theorem) ? await findDeepRun(task, budget, undefined, unwound?.body) : undefined;
    const old = theoremsFrom([theorem]).filter((each) => each.stored ?? survivors.includes(each));
    if (history) history.carried = new Set(theoremsFrom(old).flatMap(({ code }) => code));

    const shown = this.save(theorem, { ...cost, ...this.means, isComposed, coverage, deepRun });
    // With more time, the next run may get past the bounds from where this one stopped.
    if (theorem.bounds.length > 0 && task.unwind === undefined) this.savePartial(undefined);
    return shown;
  }

  private save(theorem: Theorem, search: Search): Map<string, Shown> {
    const writer = this.writer!;
    const shown = summariesOf(this.task, theorem, this.earlier);
    this.store!.saveProof(this.goal, () => ({
      ...search,
      ...writer.write([theorem], shown),
      root: writer.idOf(theorem),
    }));
    return shown;
  }

  /** Long work may be stopped from outside, so what it has proved is stored now and then. */
  private keepingTheorems<Result>(work: () => Promise<Result>): Promise<Result> {
    const { library } = this.task;
    const [started, pause] = [now(), 1000 * STORE.secondsBetweenCheckpoints];
    let due = started + pause;
    library.onTheorem = () => {
      if (now() < due) return;
      this.savePartial(this.earlier);
      due = now() + Math.max(pause, STORE.growthOfCheckpoints * (now() - started));
    };
    return work().finally(() => (library.onTheorem = undefined));
  }

  private savePartial(whole: StoredProof<ProofIndex> | undefined): void {
    const { theorems } = this.task.library;
    if (theorems.some(({ stored }) => !stored))
      this.store?.savePartial(this.goal, () => this.writer!.write(theorems), whole);
  }
}
