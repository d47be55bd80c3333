// Revalidation for a program too large to run with calls in place. The summaries that still hold go into the library,
// and a call that finds none there gets a new contract, as in a cold run.

import type { Composer } from '../engines/composition/composer.ts';
import type { Changes } from '../kernel/changes.ts';
import { instancesFrom, isVacuous, type Cut, type Instance, type ProofContext } from '../kernel/summary.ts';
import { calleesInPlace, Revalidation, type Fate } from './walk.ts';

export class ComposedRevalidation extends Revalidation {
  /** `keptCuts` are the stored proof's in unchanged code. It does not say which instances they belong to. */
  constructor(
    context: ProofContext,
    changes: Changes,
    distrust: boolean,
    private readonly composer: Composer,
    private readonly keptCuts: Cut[],
  ) {
    super(context, changes, distrust);
  }

  override async holds(root: Instance): Promise<boolean> {
    const instances = instancesFrom(root);
    const isAffected = this.distrust || this.isTouched(root);
    if (isAffected && !this.distrust)
      for (const each of instances) if (!this.isTouched(each)) this.shelve(each, this.keptCuts);
    const holds = await super.holds(root);
    this.reprovedUnchangedCode = this.composer.made > instances.length / 2;
    return holds;
  }

  private shelve(instance: Instance, cuts: Cut[]): void {
    if (!instance.contract || isVacuous(instance)) return;
    const { depth } = this.context.semantics;
    this.composer.library.add({
      instance,
      calls: instance.contract.requires,
      precision: 'shared',
      cuts,
      depth,
    });
  }

  /** Comparing it with its old body would run all its callees in place, so its caller is checked instead. */
  protected recheckBody(): Promise<Fate> {
    return Promise.resolve('lost');
  }

  protected async recheckContract(instance: Instance): Promise<Fate> {
    const intact: Instance[] = [];
    for (const callee of calleesInPlace(instance).filter(({ contract }) => contract)) {
      if ((await this.fateOf(callee)) === 'intact') intact.push(callee);
    }
    const lemmas = instance.contract?.ensures.length;
    const composed = await this.composer.reprove(instance, intact);
    if (!composed) return 'lost';
    this.adopt(instance, composed.body.instance, composed.cuts);
    if (instance.contract?.ensures.length !== lemmas) return 'weakened';
    this.shelve(instance, composed.cuts);
    return 'intact';
  }
}
