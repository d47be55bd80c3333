// Revalidation for a program small enough to run with calls in place.
//
// A contract is checked with the callees' contracts standing in. A countermodel first opens the callees on its path; if
// it survives that, the lemmas that it falsifies are dropped (weakening) and the callers' turn comes. A caller that
// holds only with a callee opened learns it a new contract (strengthening). A summary that is the old body is checked
// by refinement.

import type { Learner } from '../engines/interpolation/learner.ts';
import { suspects } from '../engines/contracts/blame.ts';
import { cutOf, offering, type Body } from '../kernel/vcgen.ts';
import type { Changes } from '../kernel/changes.ts';
import { check } from '../kernel/checker.ts';
import { checkRefinement } from '../kernel/refinement.ts';
import { byKey, keyOf, type Instance, type ProofContext } from '../kernel/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { calleesInPlace, Revalidation, type Fate } from './walk.ts';

const MOST_OPENINGS = 4;

export class LearnedRevalidation extends Revalidation {
  constructor(
    context: ProofContext,
    changes: Changes,
    distrust: boolean,
    private readonly budget: Budget,
    private readonly learner: () => Learner,
  ) {
    super(context, changes, distrust);
  }

  protected async recheckBody(instance: Instance): Promise<Fate> {
    const body = await checkRefinement(this.context, this.changes, instance, this.budget.share(this.budget.effort / 2));
    if (!body) return 'lost';
    this.adopt(instance, body.instance, body.run.obligations.flatMap(cutOf));
    return 'intact';
  }

  protected async recheckContract(instance: Instance): Promise<Fate> {
    const below = calleesInPlace(instance);
    const unlearnable = new Set(below.filter((callee) => !callee.contract && !this.isTouched(callee)).map(keyOf));
    for (const callee of below) if (callee.contract) await this.fateOf(callee);
    const standIns = byKey(this.survivors(instance));
    // With nothing to stand in for its callees, checking the entry is verifying it in full.
    if (!instance.shape && standIns.size === 0 && !this.distrust) return 'lost';
    const lemmas = instance.contract?.ensures.length;
    const body = await this.prove(instance, standIns);
    if (!body) return 'lost';
    const inPlace = [...body.instance.callees].filter(({ contract }) => !contract).map(keyOf);
    if (!instance.shape)
      this.reprovedUnchangedCode =
        !this.distrust && (!body.sites.length || inPlace.some((key) => unlearnable.has(key)));
    const worthLearning = inPlace.some((key) => !unlearnable.has(key));
    const strengthened = worthLearning
      ? await this.learner().split(instance, { standIns, opened: unlearnable })
      : undefined;
    this.adopt(instance, body.instance, body.run.obligations.flatMap(cutOf), strengthened);
    return instance.contract?.ensures.length === lemmas ? 'intact' : 'weakened';
  }

  /** Takes callees out of `standIns` and lemmas out of the contract until it holds. Nothing if the function may fail. */
  private async prove(instance: Instance, standIns: Map<string, Instance[]>): Promise<Body | undefined> {
    for (let openings = 0; ;) {
      const judgement = await check(this.context, instance, offering(standIns), this.budget);
      if (judgement.status !== 'refuted') return judgement.status === 'holds' ? judgement.body : undefined;
      const blamed = openings++ < MOST_OPENINGS ? suspects(judgement) : judgement.body.sites;
      const weakened = blamed.filter(({ callee }) => this.fates.get(callee) === 'weakened');
      for (const { key, callee } of weakened.length ? weakened : blamed) {
        standIns.delete(key);
        this.opened.add(callee.symbol);
      }
      if (blamed.length) continue;
      const { contract } = instance;
      const falsified = judgement.objections.map(({ lemma }) => lemma);
      if (!contract || falsified.length === 0 || falsified.includes(undefined)) return undefined;
      instance.contract = { ...contract, ensures: contract.ensures.filter((lemma) => !falsified.includes(lemma)) };
    }
  }
}
