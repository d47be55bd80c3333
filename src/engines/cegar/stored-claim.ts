// A stored claim on its way to being proved of changed code, and the remedies that change the claim itself.

import type { CalleeSummaries } from '../../kernel/calls.ts';
import type { Countermodel, Cuts, Judgement, Kernel } from '../../kernel/kernel.ts';
import type { Claim } from '../../kernel/summary.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import type { Budget } from '../../solver/budget.ts';
import type { Dropped } from '../invariants/inductive-subset.ts';
import { attemptsFor, byInduction, InductionProver } from '../invariants/prover.ts';

export class StoredClaim {
  /** The lemmas of loops that were found not to hold any more. */
  readonly dropped: Dropped[] = [];

  constructor(
    private readonly kernel: Kernel,
    public claim: Claim,
    private readonly cuts: Cuts,
  ) {}

  /** As it stands, and else with the lemmas of its loops carried over or found anew. */
  async judge(callees: CalleeSummaries<Theorem>, budget: Budget): Promise<Judgement> {
    const { kernel, claim, dropped } = this;
    const judgement = await kernel.check(claim, callees, budget, this.cuts);
    if (judgement.status !== 'refuted' || !judgement.body.system) return judgement;
    const attempts = budget.methods.uses('loop-invariants') ? attemptsFor(kernel.setting) : [];
    const earlier = budget.methods.uses('invariant-transfer') ? claim.loops!.relations : [];
    const prover = new InductionProver(kernel, judgement.body, callees);
    const found = await prover.prove({ earlier, attempts, dropped }, budget);
    return found.status === 'gave-up' && found.cause === 'too-weak' ? judgement : found;
  }

  /** Drops the lemmas that a run falsifies, if nothing else is wrong with it. */
  readonly weaken = ({ conditions }: Countermodel): boolean => {
    const { contract } = this.claim;
    const falsified = conditions.map(({ lemma }) => lemma);
    if (!contract || falsified.length === 0 || falsified.includes(undefined)) return false;
    const ensures = contract.ensures.filter((lemma) => !falsified.includes(lemma));
    this.claim = { ...this.claim, contract: { ...contract, ensures } };
    return true;
  };

  /** Turns to induction if a loop has outgrown the depth. */
  readonly abstractLoops = ({ conditions: [first] }: Countermodel): boolean => {
    if (this.claim.loops || this.kernel.setting.unwind !== undefined || first?.obligation?.kind !== 'cut') return false;
    this.claim = byInduction(this.claim);
    return true;
  };
}
