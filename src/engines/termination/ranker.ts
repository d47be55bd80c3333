// Finds a reason why each loop and recursion of a body ends. One that is found stays valid under stronger invariants.

import { mustEnd } from '../../kernel/loops/induction.ts';
import type { RelationLemmas } from '../../kernel/loops/lemmas.ts';
import type { Progress } from '../../kernel/loops/progress.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import type { Budget } from '../../solver/budget.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { Arithmetic } from '../invariants/linear.ts';
import { carried } from '../invariants/transfer.ts';
import { Measures, type Measure } from './measures.ts';
import { findRank } from './rank.ts';
import { findSizeChange } from './size-change.ts';

export class Ranker {
  readonly progress = new Map<Relation, Progress>();

  constructor(private readonly system: System) {}

  /** Those that have no argument yet. */
  get unranked(): Relation[] {
    return this.system.relations.filter((each) => mustEnd(each) && !this.progress.has(each));
  }

  /** With `earlier`, only the parts of those ranks are tried, and nothing is kept unless they do for all. */
  async rankAll(
    invariants: Interpretation,
    { thorough, earlier }: { thorough?: boolean; earlier?: RelationLemmas[] },
    budget: Budget,
  ): Promise<boolean> {
    const { system } = this;
    for (const relation of this.unranked) {
      const measures = new Measures(new Arithmetic(system.vocabulary(relation)));
      const tiers = earlier
        ? [() => carriedMeasures(measures, earlier)]
        : measures.tiers().slice(0, thorough ? undefined : 1);
      const rank = await findRank(system, invariants, relation, tiers, budget.share(RANKS.effortOfARank));
      const progress = rank
        ? { measures: rank.map((part) => part.term()) }
        : thorough && (await findSizeChange(system, invariants, relation, measures, budget.share(RANKS.effortOfARank)));
      if (!progress && earlier) this.progress.clear();
      if (!progress) return false;
      this.progress.set(relation, progress);
    }
    return true;
  }
}

function carriedMeasures(measures: Measures, earlier: RelationLemmas[]): Measure[] {
  const { vocabulary, width } = measures.arithmetic;
  return earlier
    .flatMap((each) => each.progress?.measures ?? [])
    .flatMap((part) => carried(vocabulary, part))
    .filter((part) => part.width === width)
    .map((part) => measures.ofTerm(part));
}
