// Learning, top-down: a claim that holds is split into claims about its callees, and each of those in turn. Nothing
// that comes out of the search is trusted; every claim passes the kernel, callees first. When the budget runs out, the
// functions not yet reached keep their bodies as their summaries, and the proof is still whole.

import { orGiveUp } from '../../kernel/give-up.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { keyOf, type Claim } from '../../kernel/summary.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import type { MayCut } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import { CoreSplitter, offering, type Settled } from './split-by-core.ts';

export class Learner {
  /** Callers that need the same of a callee share one theorem. */
  private readonly admitted = new Map<string, Theorem | undefined>();

  /** `search` pays for finding contracts, and `checks` for admitting those that were found. */
  constructor(
    private readonly kernel: Kernel,
    private readonly mayCut: MayCut,
    private readonly search: Budget,
    private readonly checks: Budget,
  ) {}

  /** The theorem for a claim that holds, with contracts for callees; nothing if none was found. */
  async split(
    claim: Claim,
    settled: Settled = { theorems: new Map(), opened: new Set() },
  ): Promise<Theorem | undefined> {
    const { kernel, mayCut, search } = this;
    const proposal = await orGiveUp(() => new CoreSplitter(kernel.setting, claim, mayCut, settled, search).propose());
    if (!proposal || proposal.claims.size + proposal.theorems.size === 0) return undefined;
    for (const [key, callee] of proposal.claims) {
      const theorem = await this.admit(callee);
      if (theorem) proposal.theorems.set(key, [theorem]);
    }
    return this.check(claim, proposal.theorems);
  }

  private async admit(claim: Claim): Promise<Theorem | undefined> {
    const { requires, ensures } = claim.contract!;
    const lemmas = [
      requires.map(({ id }) => id).sort(),
      ensures.map((lemma) => `${lemma.premise.id} ${lemma.claim.id}`).sort(),
    ];
    const identity = JSON.stringify(lemmas) + keyOf(claim);
    if (!this.admitted.has(identity)) {
      this.admitted.set(identity, undefined);
      this.admitted.set(identity, (await this.split(claim)) ?? (await this.check(claim, new Map())));
    }
    return this.admitted.get(identity);
  }

  private async check(claim: Claim, theorems: Map<string, Theorem[]>): Promise<Theorem | undefined> {
    const judgement = await this.kernel.check(claim, offering(theorems), this.checks, { mayCut: this.mayCut });
    return judgement.status === 'proved' ? judgement.theorem : undefined;
  }
}
