// Proves a body for any number of rounds, be it an entry's or one function's. Candidates for the lemmas of its loops
// come from an earlier proof, and then from ever larger tiers of templates. The inductive ones are tried on the claim,
// and the few that it needs go to the kernel.

import type { CalleeSummaries } from '../../kernel/calls.ts';
import { gaveUp } from '../../kernel/give-up.ts';
import { type Countermodel, judged, type Judgement, type Kernel } from '../../kernel/kernel.ts';
import { stalls } from '../../kernel/loops/induction.ts';
import { claimedOf, counterparts, NO_LEMMAS, type RelationLemmas } from '../../kernel/loops/lemmas.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import type { Claim, Contract, Summary } from '../../kernel/summary.ts';
import type { Setting, Theorem } from '../../kernel/theorem.ts';
import { type Body, conditionsOf, NO_CUTS, refutation } from '../../kernel/vcgen.ts';
import { any } from '../../logic/boolean.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import type { InductionScheme } from '../../symbolic/loop-abstraction.ts';
import { Ranker } from '../termination/ranker.ts';
import { type Dropped, inductiveSubset, neededFor } from './inductive-subset.ts';
import { candidatesFor, RANGES } from './templates.ts';
import { carriedLemmas } from './transfer.ts';

/** `tier` is that of the templates, if invariants are to be sought. Only a `thorough` search goes beyond plain ranks. */
export interface LemmaSearch {
  tier?: number;
  thorough?: boolean;
}

export interface Search {
  earlier?: RelationLemmas[];
  attempts: LemmaSearch[];
  /** Gives the contract, once the invariants are known. Otherwise it is that of the body's claim. */
  contract?: (invariants: Interpretation) => Promise<Contract>;
  /** Hears of invariants that are too weak, and resolves to whether to stop there. */
  onCountermodel?: (countermodel: Countermodel, invariants: Interpretation, attempt: LemmaSearch) => Promise<boolean>;
  /** Is told which of the earlier lemmas are false now. */
  dropped?: Dropped[];
}

/** The same claim with its loops abstracted, and no lemma yet. */
export function byInduction(claim: Summary, scheme: Partial<InductionScheme> = {}): Claim {
  const loops = { scheme: { ...NO_LEMMAS.scheme, ...scheme }, relations: [] };
  return { ...claim, depth: INVARIANTS.unwoundDepth, loops };
}

/** What is worth trying for one function. */
export function attemptsFor({ goal }: Setting): LemmaSearch[] {
  return goal === 'safety'
    ? [RANGES, 0, 1, 2].map((tier) => ({ tier }))
    : [{}, { tier: 0, thorough: true }, { tier: 1, thorough: true }];
}

/** The invariants that the templates up to one tier yield. Nothing if the budget does not last. */
export function invariantsAt(system: System, tier: number, budget: Budget): Promise<Interpretation | undefined> {
  const candidates = system.relations.map((each) => [each, candidatesFor(system.vocabulary(each), tier)] as const);
  return inductiveSubset(system, new Map(candidates), budget);
}

export class InductionProver {
  readonly ranker: Ranker;
  private readonly system: System;

  /** `body` was executed with its loops abstracted, and with `callees`. */
  constructor(
    private readonly kernel: Kernel,
    private readonly body: Body,
    private readonly callees: CalleeSummaries<Theorem> | undefined,
  ) {
    this.system = body.system!;
    this.ranker = new Ranker(this.system);
  }

  /** A countermodel is one under the strongest invariants that were found. */
  async prove(search: Search, budget: Budget): Promise<Judgement> {
    const { earlier = [], attempts } = search;
    let judgement: Judgement = gaveUp('too-weak');
    for (const attempt of [...(earlier.length > 0 ? [undefined] : []), ...attempts]) {
      const invariants = await (attempt ? this.fromTemplates(attempt, budget) : this.carriedOver(search, budget));
      judgement = invariants ? await this.judge(invariants, search, attempt, budget) : gaveUp('time');
      if (judgement.status === 'proved') break;
      if (attempt && judgement.status === 'gave-up' && judgement.cause !== 'too-weak') break;
      if (attempt && judgement.status === 'refuted' && (await search.onCountermodel?.(judgement, invariants!, attempt)))
        break;
      // No invariant helps a loop that has no footprint.
      const isCut = judgement.status === 'refuted' && judgement.conditions[0]?.obligation?.kind === 'cut';
      if ((attempt?.tier ?? 0) > 0 && isCut) break;
    }
    return judgement;
  }

  private async fromTemplates({ tier }: LemmaSearch, budget: Budget): Promise<Interpretation | undefined> {
    return tier === undefined ? new Map() : invariantsAt(this.system, tier, budget.share(INVARIANTS.effortOfATier));
  }

  private async carriedOver({ earlier, dropped }: Search, budget: Budget): Promise<Interpretation | undefined> {
    const { system } = this;
    const [own, lost] = [counterparts(system, earlier!), [] as Dropped[]];
    const part = budget.share(INVARIANTS.effortOfATransfer);
    const invariants = await inductiveSubset(system, carriedLemmas(system, earlier!), part, lost);
    dropped?.push(...lost.filter(({ relation, lemma }) => own.get(relation)?.lemmas.includes(lemma)));
    return invariants;
  }

  private async judge(
    invariants: Interpretation,
    search: Search,
    attempt: LemmaSearch | undefined,
    budget: Budget,
  ): Promise<Judgement> {
    const { body, kernel, ranker } = this;
    const conditions = conditionsOf(search.contract ? { ...body, end: undefined } : body, NO_CUTS);
    const answer = await solve(refutation(body, conditions, invariants), budget.share(INVARIANTS.effortOfATier));
    const wrong = judged(body, conditions, answer);
    if (wrong) return wrong;
    const mustEnd = kernel.setting.goal === 'termination';
    if (mustEnd && !(await ranker.rankAll(invariants, attempt ?? { earlier: search.earlier }, budget)))
      return gaveUp('too-weak');
    const contract = search.contract ? await search.contract(invariants) : body.claim.contract;
    return this.admitted({ ...body.claim, contract }, invariants, budget);
  }

  private async admitted(claim: Claim, all: Interpretation, budget: Budget): Promise<Judgement> {
    const { system, kernel, callees } = this;
    const { progress } = this.ranker;
    const wrong = any(conditionsOf({ ...this.body, claim }, NO_CUTS).map(({ condition }) => condition));
    const goals = [wrong, ...(kernel.setting.goal === 'termination' ? stalls(system, progress) : [])];
    const few = await neededFor(system, all, goals, budget.share(INVARIANTS.effortOfTrimming));
    const check = (invariants: Interpretation): Promise<Judgement> => {
      const loops = { scheme: claim.loops!.scheme, relations: claimedOf(system, { invariants, progress }) };
      return kernel.check({ ...claim, loops }, callees, budget.share(INVARIANTS.effortOfATier));
    };
    const judgement = await check(few);
    return judgement.status === 'proved' || few === all ? judgement : check(all);
  }
}
