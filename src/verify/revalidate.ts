// Revalidation, bottom-up (eVolCheck, UpProver). An instance is looked at only if its code changed or a summary that
// its proof used has broken, and then only after its callees.
//
// A contract is checked with the callees' contracts standing in. A countermodel first opens the callees on its path; if
// it survives that, the lemmas that it falsifies are dropped (weakening) and the callers' turn comes. A caller that
// holds only with a callee opened learns it a new contract (strengthening). A summary that is the old body is checked
// by refinement. Instances are updated in place, and are a proof of the new code once the entry holds.

import type { Learner } from '../infer/learner.ts';
import { suspects } from '../proof/blame.ts';
import { cutOf, type Body } from '../proof/body.ts';
import type { Changes } from '../proof/changes.ts';
import { check } from '../proof/checker.ts';
import { unlessSetBack } from '../proof/misfit.ts';
import { checkRefinement } from '../proof/refinement.ts';
import { instancesFrom, keyOf, type Cut, type Instance, type ProofContext } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';

/** `weakened`: some lemmas were dropped and the rest hold. `lost`: nothing is known about the new code. */
type Fate = 'intact' | 'weakened' | 'lost';

const MOST_OPENINGS = 4;

export class Revalidation {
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
  private readonly fates = new Map<Instance, Fate>();
  private readonly touched = new Map<Instance, boolean>();

  /** With `distrust`, every contract is checked, whether or not anything changed. */
  constructor(
    private readonly context: ProofContext,
    private readonly changes: Changes,
    private readonly distrust: boolean,
    private readonly budget: Budget,
    private readonly learner: Learner,
  ) {}

  async holds(root: Instance): Promise<boolean> {
    return (await this.fateOf(root)) === 'intact';
  }

  /** The contracts directly below `root` that hold of the new code, as far as they were looked at. */
  survivors(root: Instance): Map<string, Instance> {
    const holds = (callee: Instance): boolean =>
      callee.contract !== undefined && (this.fates.get(callee) ?? 'lost') !== 'lost';
    return new Map(
      calleesInPlace(root)
        .filter(holds)
        .map((callee) => [keyOf(callee), callee]),
    );
  }

  private async fateOf(instance: Instance): Promise<Fate> {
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

  private isTouched(instance: Instance): boolean {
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
    const fate = (this.context.program.find(instance.symbol) && (await unlessSetBack(attempt))) ?? 'lost';
    (fate === 'intact' ? this.held : this.broken).add(instance.symbol);
    return fate;
  }

  private async recheckBody(instance: Instance): Promise<Fate> {
    const body = await checkRefinement(
      this.context,
      this.changes.before,
      instance,
      this.budget.share(this.budget.effort / 3),
    );
    if (!body) return 'lost';
    this.adopt(instance, body, body.instance);
    return 'intact';
  }

  private async recheckContract(instance: Instance): Promise<Fate> {
    const below = calleesInPlace(instance);
    const unlearnable = new Set(below.filter((callee) => !callee.contract && !this.isTouched(callee)).map(keyOf));
    for (const callee of below) if (callee.contract) await this.fateOf(callee);
    const standIns = this.survivors(instance);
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
      ? await this.learner.split(instance, { standIns, opened: unlearnable })
      : undefined;
    this.adopt(instance, body, strengthened ?? body.instance);
    return instance.contract?.ensures.length === lemmas ? 'intact' : 'weakened';
  }

  /** Takes callees out of `standIns` and lemmas out of the contract until it holds. Nothing if the function may fail. */
  private async prove(instance: Instance, standIns: Map<string, Instance>): Promise<Body | undefined> {
    for (let openings = 0; ;) {
      const judgement = await check(this.context, instance, (key) => standIns.get(key), this.budget);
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

  private adopt(instance: Instance, body: Body, { callees, merged }: Instance): void {
    // A caller's refinement check may still have to follow the old code as deep as that went.
    const rounds = [...instancesFrom(instance), body.instance].reduce((most, each) => Math.max(most, each.rounds), 0);
    Object.assign(instance, { callees, merged, rounds });
    this.cuts.push(...body.run.obligations.flatMap(cutOf));
  }
}

/** The instances that a body meets when it is executed: those that run in place, and the contracts that they call. */
function calleesInPlace(instance: Instance): Instance[] {
  return instancesFrom(instance, ({ contract }) => !contract).slice(1);
}
