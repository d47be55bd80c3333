// Revalidation, bottom-up (eVolCheck, UpProver). An instance is looked at only if its code changed or a summary that
// its proof used has broken, and then only after its callees. Instances are updated in place, and are a proof of the
// new code once the entry holds.

import type { Changes } from '../kernel/changes.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import { distinctCuts, instancesFrom, type Cut, type Instance, type ProofContext } from '../kernel/summary.ts';

/** `weakened`: some lemmas were dropped and the rest hold. `lost`: nothing is known about the new code. */
export type Fate = 'intact' | 'weakened' | 'lost';

export abstract class Revalidation {
  /** Functions with a summary that was checked and held. */
  readonly held = new Set<string>();
  /** Functions with a summary that broke. */
  readonly broken = new Set<string>();
  /** Functions with a contract that a caller had to look behind. */
  readonly opened = new Set<string>();
  /** The loops that the checks had to cut. */
  readonly cuts: Cut[] = [];
  /** Whether the entry's own check went through code that had not changed, as a full verification would. */
  reprovedUnchangedCode = false;
  protected readonly fates = new Map<Instance, Fate>();
  private readonly touched = new Map<Instance, boolean>();

  /** With `distrust`, every contract is checked, whether or not anything changed. */
  constructor(
    protected readonly context: ProofContext,
    protected readonly changes: Changes,
    protected readonly distrust: boolean,
  ) {}

  async holds(root: Instance): Promise<boolean> {
    return (await this.fateOf(root)) === 'intact';
  }

  /** The contracts directly below `root` that hold of the new code, as far as they were looked at. */
  survivors(root: Instance): Instance[] {
    const holds = (callee: Instance): boolean =>
      callee.contract !== undefined && (this.fates.get(callee) ?? 'lost') !== 'lost';
    return calleesInPlace(root).filter(holds);
  }

  protected async fateOf(instance: Instance): Promise<Fate> {
    const known = this.fates.get(instance);
    if (known) return known;
    // An instance that leads back to itself cannot vouch for itself.
    this.fates.set(instance, 'lost');
    const fate = (await this.needsCheck(instance)) ? await this.recheck(instance) : 'intact';
    this.fates.set(instance, fate);
    return fate;
  }

  private changedItself({ symbol, shape, merged }: Instance): boolean {
    return [symbol, ...merged].some((each) => this.changes.affects(each)) || (!shape && this.changes.startDiffers);
  }

  protected isTouched(instance: Instance): boolean {
    if (!this.touched.has(instance)) {
      this.touched.set(instance, true);
      this.touched.set(
        instance,
        this.changedItself(instance) || [...instance.callees].some((callee) => this.isTouched(callee)),
      );
    }
    return this.touched.get(instance)!;
  }

  private async needsCheck(instance: Instance): Promise<boolean> {
    if (this.distrust || this.changedItself(instance)) return true;
    for (const callee of instance.callees) if ((await this.fateOf(callee)) !== 'intact') return true;
    return false;
  }

  private async recheck(instance: Instance): Promise<Fate> {
    const isByBody = instance.shape && !instance.contract;
    const attempt = (): Promise<Fate> => (isByBody ? this.recheckBody(instance) : this.recheckContract(instance));
    const fate = (this.context.program.find(instance.symbol) && (await orGiveUp(attempt))) ?? 'lost';
    (fate === 'intact' ? this.held : this.broken).add(instance.symbol);
    return fate;
  }

  /** For an instance whose summary is its old body. */
  protected abstract recheckBody(instance: Instance): Promise<Fate>;

  /** For an instance with a contract, or the entry. */
  protected abstract recheckContract(instance: Instance): Promise<Fate>;

  /** `checked` is what the check made of the instance, and `best` the same or one with more contracts. */
  protected adopt(instance: Instance, checked: Instance, cuts: Cut[], best = checked): void {
    const { callees, merged } = best;
    // A caller's refinement check may still have to follow the old code as deep as that went.
    const rounds = [...instancesFrom(instance), checked].reduce((most, each) => Math.max(most, each.rounds), 0);
    Object.assign(instance, { callees, merged, rounds });
    this.cuts.push(...distinctCuts(cuts));
  }
}

/** The instances that a body meets when it is executed: those that run in place, and the contracts that they call. */
export function calleesInPlace(instance: Instance): Instance[] {
  return instancesFrom(instance, ({ contract }) => !contract).slice(1);
}
