// Proves that every loop and recursion of an entry ends: by the arguments that an earlier proof had, or by new ones.

import type { InductionScheme } from '../../symbolic/loop-abstraction.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { inductiveSubset, neededFor } from '../invariants/inductive-subset.ts';
import { Arithmetic } from '../invariants/linear.ts';
import { Measures } from './measures.ts';
import { findRank } from './rank.ts';
import { findSizeChange } from './size-change.ts';
import { carried, carriedLemmas, counterparts, EFFORT_OF_A_TRANSFER } from '../invariants/transfer.ts';
import { admits } from '../../kernel/checker.ts';
import { missedGoals, mustEnd } from '../../kernel/loops/claims.ts';
import type { Progress } from '../../kernel/loops/progress.ts';
import type { Inductive, KeptLemmas } from '../../kernel/loops/stored.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import type { Budget } from '../../solver/budget.ts';
import type { Task } from '../engine.ts';
import { invariantsAt } from '../invariants/candidates.ts';
import { systemOf } from '../invariants/search.ts';

const EFFORT_OF_INVARIANTS = 6_000_000;
const EFFORT_OF_A_RANK = 2_000_000;

export class Ranker {
  private readonly system: System;
  private readonly scheme: InductionScheme;
  private readonly progress = new Map<Relation, Progress>();
  private readonly budget: Budget;

  constructor(task: Task, stride: number) {
    this.scheme = { unwindsFirst: true, induction: 1, stride };
    this.system = systemOf(task, this.scheme);
    this.budget = task.budget;
  }

  /** The first that has no argument yet. */
  get stuck(): Relation | undefined {
    return this.open[0];
  }

  private get open(): Relation[] {
    return this.system.relations.filter((each) => mustEnd(each) && !this.progress.has(each));
  }

  /** With the arguments as they were, else with what can be carried over of them. */
  async recheck(kept: KeptLemmas[]): Promise<Inductive | undefined> {
    const { system, scheme, budget } = this;
    const own = [...counterparts(system, kept)];
    const progress = new Map(
      own.flatMap(([relation, each]) => (each.progress ? [[relation, each.progress] as const] : [])),
    );
    const claim = { invariants: new Map(own.map(([relation, { lemmas }]) => [relation, lemmas])), progress };
    if (await admits(system, claim, budget.share(EFFORT_OF_INVARIANTS))) return { system, scheme, claim };
    if (!budget.strategy.uses('invariant-transfer')) return undefined;
    const invariants = await inductiveSubset(system, carriedLemmas(system, kept), budget.share(EFFORT_OF_A_TRANSFER));
    for (const relation of invariants ? this.open : []) {
      const measures = new Measures(new Arithmetic(system.vocabulary(relation)));
      const parts = kept
        .flatMap((each) => each.progress?.measures ?? [])
        .flatMap((part) => carried(system.vocabulary(relation), part));
      const fitting = parts
        .filter(({ width }) => width === measures.arithmetic.width)
        .map((part) => measures.ofTerm(part));
      const rank = await findRank(system, invariants!, relation, [() => fitting], budget.share(EFFORT_OF_A_RANK));
      if (rank) this.progress.set(relation, { measures: rank.map((part) => part.term()) });
    }
    const proof = invariants && (await this.admitted(invariants));
    this.progress.clear();
    return proof;
  }

  /** `tier` is that of the invariants, if any are to be sought. Only a `thorough` search goes beyond plain ranks. */
  async search(tier: number | undefined, thorough: boolean): Promise<Inductive | undefined> {
    const { system, budget } = this;
    const invariants =
      tier === undefined ? new Map() : await invariantsAt(system, tier, budget.share(EFFORT_OF_INVARIANTS));
    if (!invariants) return undefined;
    for (const relation of this.open) {
      const measures = new Measures(new Arithmetic(system.vocabulary(relation)));
      const tiers = measures.tiers().slice(0, thorough ? undefined : 1);
      const rank = await findRank(system, invariants, relation, tiers, budget.share(EFFORT_OF_A_RANK));
      const progress = rank
        ? { measures: rank.map((part) => part.term()) }
        : thorough && (await findSizeChange(system, invariants, relation, measures, budget.share(EFFORT_OF_A_RANK)));
      if (!progress) return undefined;
      this.progress.set(relation, progress);
    }
    return this.admitted(invariants);
  }

  private async admitted(all: Interpretation): Promise<Inductive | undefined> {
    const { system, scheme, budget } = this;
    if (this.stuck) return undefined;
    const progress = new Map(this.progress);
    const few = await neededFor(
      system,
      all,
      missedGoals(system, { invariants: all, progress }),
      budget.share(EFFORT_OF_A_RANK),
    );
    for (const invariants of new Set([few, all]))
      if (await admits(system, { invariants, progress }, budget.share(EFFORT_OF_INVARIANTS)))
        return { system, scheme, claim: { invariants, progress } };
    return undefined;
  }
}
