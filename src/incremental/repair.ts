// The two ways to prove a stored claim again, one for each way in which contracts are made.

import { suspects } from '../engines/cegar/blame.ts';
import { cegar } from '../engines/cegar/cegar.ts';
import type { StoredClaim } from '../engines/cegar/stored-claim.ts';
import type { Composer } from '../engines/composition/composer.ts';
import type { Learner } from '../engines/interpolation/learner.ts';
import { offering } from '../engines/interpolation/split-by-core.ts';
import { groupedBy } from '../ir/groups.ts';
import type { Callee } from '../kernel/calls.ts';
import type { Countermodel, Judgement } from '../kernel/kernel.ts';
import { type Instance, isSameSummary, keyOf } from '../kernel/summary.ts';
import type { Theorem } from '../kernel/theorem.ts';
import type { Budget } from '../solver/budget.ts';
import type { RecordedTheorem } from '../store/stored-proof.ts';
import { CONTRACTS } from '../strategy/thresholds.ts';
import type { History, Repair, Uses } from './walk.ts';

/**
 * For contracts that were learned top-down. A countermodel first opens the callees on its path; if it survives that, the
 * lemmas that it falsifies are dropped (weakening). A caller that holds only with a callee opened learns it a new
 * contract (strengthening).
 */
export class RepairByOpening implements Repair {
  reprovedUnchangedCode = false;

  constructor(
    private readonly history: History,
    private readonly budget: Budget,
    private readonly learner: () => Learner,
  ) {}

  async reprove(claim: StoredClaim, old: RecordedTheorem, uses: Uses): Promise<Theorem | undefined> {
    const { isTrusted } = old.proof;
    const present = uses.filter((each) => each !== undefined);
    const theorems = groupedBy(present, ({ key }) => key);
    const [isEntry, hasLemmas] = [!claim.claim.shape, claim.claim.loops !== undefined];
    // With nothing to stand in for its callees or its loops, checking the entry is verifying it in full.
    if (isEntry && theorems.size === 0 && !hasLemmas && isTrusted) return undefined;
    const judgement = await this.prove(claim, theorems, weakenedAmong(old, uses));
    if (judgement.status !== 'proved') return undefined;
    const { theorem } = judgement;
    const untouched = untouchedKeys(old, uses);
    const inPlace = theorem.instances[0].inlined.map((at) => keyOf(theorem.instances[at]));
    if (isEntry && isTrusted && !hasLemmas)
      this.reprovedUnchangedCode = theorem.uses.length === 0 || inPlace.some((key) => untouched.has(key));
    const isWorthLearning = !theorem.claim.loops && inPlace.some((key) => !untouched.has(key));
    return (isWorthLearning && (await this.learner().split(theorem.claim, { theorems, opened: untouched }))) || theorem;
  }

  private prove(claim: StoredClaim, theorems: Map<string, Theorem[]>, weakened: Set<Callee>): Promise<Judgement> {
    let openings = 0;
    const open = (countermodel: Countermodel): boolean => {
      const blamed = openings++ < CONTRACTS.mostOpenings ? suspects(countermodel) : countermodel.body.sites;
      const likeliest = blamed.filter(({ callee }) => weakened.has(callee));
      for (const { key, symbol } of likeliest.length > 0 ? likeliest : blamed) {
        theorems.delete(key);
        this.history.opened.add(symbol);
      }
      return blamed.length > 0;
    };
    return cegar(Infinity, () => claim.judge(offering(theorems), this.budget), open, claim.weaken, claim.abstractLoops);
  }
}

/** For contracts that were composed bottom-up. A call that finds none in the library gets a new one, as in a cold run. */
export class RepairByComposition implements Repair {
  /** `size` is how many theorems the stored proof has. */
  constructor(
    private readonly composer: Composer,
    private readonly size: number,
  ) {}

  get reprovedUnchangedCode(): boolean {
    return this.composer.made > this.size / 2;
  }

  async reprove(claim: StoredClaim, old: RecordedTheorem, uses: Uses): Promise<Theorem | undefined> {
    const weakened = weakenedAmong(old, uses);
    const intact = uses.filter((each) => each !== undefined).filter((each) => !weakened.has(each));
    const judgement = await this.composer.reprove(claim, intact);
    return judgement.status === 'proved' ? judgement.theorem : undefined;
  }
}

function weakenedAmong(old: RecordedTheorem, uses: Uses): Set<Callee> {
  const isWeakened = (now: Theorem | undefined, at: number): now is Theorem =>
    now !== undefined && now.stored !== old.uses[at] && !isSameSummary(now.claim, old.uses[at].derivation.claim);
  return new Set(uses.filter(isWeakened));
}

/** The callees that ran in place and below which nothing has changed. Learning has had its chance with those. */
function untouchedKeys(old: RecordedTheorem, uses: Uses): Set<string> {
  const { instances } = old.derivation;
  const { changes, isTrusted } = old.proof;
  const isSame = ({ symbol, merged, uses: used }: Instance): boolean =>
    ![symbol, ...merged].some((each) => changes.affects(each)) &&
    used.every((at) => !isTrusted || uses[at]?.stored === old.uses[at]);
  const untouched = new Set(instances.slice(1).filter(isSame));
  for (let size = Infinity; untouched.size < size;) {
    size = untouched.size;
    for (const each of untouched) if (!each.inlined.every((at) => untouched.has(instances[at]))) untouched.delete(each);
  }
  return new Set([...untouched].map(keyOf));
}
