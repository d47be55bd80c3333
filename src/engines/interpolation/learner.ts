// Learning, top-down: a claim that holds is split into claims about its callees, and each of those in turn. Nothing
// that comes out of the search is trusted; every instance passes the checker, callees first. When the budget runs out,
// the functions not yet reached keep their bodies as their summaries, and the proof is still whole.

import { offering } from '../../kernel/vcgen.ts';
import { check } from '../../kernel/checker.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import { keyOf, type Claim, type Instance, type ProofContext } from '../../kernel/summary.ts';
import type { Budget } from '../../solver/budget.ts';
import { Interpolation, type Settled } from './split-by-core.ts';

const NOTHING_SETTLED: Settled = { standIns: new Map(), opened: new Set() };

export class Learner {
  /** Callers that need the same of a callee share one instance. */
  private readonly admitted = new Map<string, Instance | undefined>();

  /** `search` pays for finding contracts, and `checks` for admitting those that were found. */
  constructor(
    private readonly context: ProofContext,
    private readonly search: Budget,
    private readonly checks: Budget,
  ) {}

  /** The admitted instance for a claim that holds, with contracts for callees; nothing if none was found. */
  async split(claim: Claim, given = NOTHING_SETTLED): Promise<Instance | undefined> {
    const proposal = await orGiveUp(() => new Interpolation(this.context, claim, given, this.search).propose());
    if (!proposal || proposal.claims.size + proposal.standIns.size === 0) return undefined;
    for (const [key, callee] of proposal.claims) {
      const instance = await this.admit(callee);
      if (instance) proposal.standIns.set(key, [instance]);
    }
    return this.check(claim, proposal.standIns);
  }

  private async admit(claim: Claim): Promise<Instance | undefined> {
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

  private async check(claim: Claim, standIns: Map<string, Instance[]>): Promise<Instance | undefined> {
    const judgement = await orGiveUp(() => check(this.context, claim, offering(standIns), this.checks));
    return judgement?.status === 'holds' ? judgement.body.instance : undefined;
  }
}
