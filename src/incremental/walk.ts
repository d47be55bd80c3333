// Revalidation, bottom-up (eVolCheck, UpProver): the one way from a stored proof to theorems about today's code.
//
// A theorem is looked at only if code that it rests on has changed, or a summary that it used has not survived, and then
// only after its callees. The cheapest way that works is taken: as it is; as another entry has proved it meanwhile; by
// comparing changed callees with their old bodies; or by proving its claim again. A change stops at the first summary
// that holds.

import { StoredClaim } from '../engines/cegar/stored-claim.ts';
import type { Task } from '../engines/engine.ts';
import type { Dropped } from '../engines/invariants/inductive-subset.ts';
import { type Changes, isGone } from '../kernel/changes.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import type { Cuts } from '../kernel/kernel.ts';
import { isSameSummary } from '../kernel/summary.ts';
import { type Theorem, theoremsFrom } from '../kernel/theorem.ts';
import type { Budget } from '../solver/budget.ts';
import type { IndexedDefinition } from '../store/format.ts';
import type { ProofWriter } from '../store/proof-writer.ts';
import type { RecordedTheorem, StoredProof } from '../store/stored-proof.ts';

/** What a walk has found out about functions, for the report. */
export class History {
  /** Those with a summary that was checked and held. */
  readonly held = new Set<string>();
  /** Those with a summary that broke. */
  readonly broken = new Set<string>();
  /** Those with a contract that a caller had to look behind. */
  readonly opened = new Set<string>();
  /** By function, the first lemma of a loop that no longer held. */
  readonly dropped = new Map<string, Dropped>();
  /** After a full verification: the functions whose summaries were carried over into the new proof. */
  carried?: ReadonlySet<string>;

  constructor(readonly changes: Changes<IndexedDefinition>) {}
}

/** Today's theorem for each that an old one used, if there is one. */
export type Uses = (Theorem | undefined)[];

/** How a claim is proved again. */
export interface Repair {
  /** Whether that has gone through code that had not changed, as a full verification would. */
  readonly reprovedUnchangedCode: boolean;

  reprove(claim: StoredClaim, old: RecordedTheorem, uses: Uses): Promise<Theorem | undefined>;
}

export interface Means {
  repair: Repair;
  cuts: Cuts;
  writer: ProofWriter;
  /** For comparing callees with their old bodies. Absent where that would execute too much. */
  comparisons?: Budget;
}

export class Walk {
  /** Today's theorem for each stored one that has any. */
  readonly theorems = new Map<RecordedTheorem, Theorem>();
  private readonly order: RecordedTheorem[];

  /** Takes over what needs no look, and offers it to the library. */
  constructor(
    private readonly task: Task,
    private readonly proof: StoredProof,
    readonly history = new History(proof.changes),
  ) {
    this.order = theoremsFrom(proof.theorems.values());
    for (const old of proof.isTrusted ? this.order : []) this.keep(old, task.kernel.reuse(old, this.usesOf(old)));
  }

  /** Deals with all the rest. */
  async climb(means: Means): Promise<void> {
    for (const old of this.order) if (!this.theorems.has(old)) this.keep(old, await this.current(old, means));
  }

  private usesOf({ uses }: RecordedTheorem): Uses {
    return uses.map((each) => this.theorems.get(each));
  }

  private keep(old: RecordedTheorem, theorem: Theorem | undefined): void {
    if (!theorem) return;
    this.theorems.set(old, theorem);
    if (theorem.symbol !== this.task.entry.symbol) this.task.library.offer(theorem);
  }

  private async current(old: RecordedTheorem, means: Means): Promise<Theorem | undefined> {
    if (isGone(old.symbol)) return undefined;
    const uses = this.usesOf(old);
    const kept = this.proof.isTrusted
      ? (this.task.kernel.reuse(old, uses) ?? this.lookedUp(old, uses, means) ?? (await this.refined(old, uses, means)))
      : undefined;
    return kept ?? this.reproved(old, uses, means);
  }

  private lookedUp(old: RecordedTheorem, uses: Uses, { writer }: Means): Theorem | undefined {
    const found = uses.every((each) => each !== undefined) ? writer.lookUp(old, uses) : undefined;
    const theorem = found && this.task.kernel.reuse(found, uses);
    for (const symbol of theorem?.code ?? []) if (this.proof.changes.affects(symbol)) this.history.held.add(symbol);
    return theorem;
  }

  private async refined(old: RecordedTheorem, uses: Uses, { cuts, comparisons }: Means): Promise<Theorem | undefined> {
    const { held, broken, changes } = this.history;
    const onComparison = (symbol: string, refines: boolean): void => void (refines ? held : broken).add(symbol);
    return (
      comparisons &&
      this.task.kernel.refine(old, uses, { changes, mayCut: cuts.mayCut, budget: comparisons, onComparison })
    );
  }

  private async reproved(old: RecordedTheorem, uses: Uses, { repair, cuts }: Means): Promise<Theorem | undefined> {
    const { held, broken, dropped } = this.history;
    const claim = new StoredClaim(this.task.kernel, old.derivation.claim, cuts);
    const theorem = await orGiveUp(() => repair.reprove(claim, old, uses));
    const holds = theorem !== undefined && isSameSummary(theorem.claim, old.derivation.claim);
    (holds ? held : broken).add(old.symbol);
    const withLemmas = theorem?.claim.loops?.relations.map(({ symbol }) => symbol) ?? [];
    for (const symbol of !holds ? [] : this.proof.isTrusted ? withLemmas : theorem.code) held.add(symbol);
    for (const each of claim.dropped.toReversed()) dropped.set(each.relation.frame.procedure.symbol, each);
    return theorem;
  }
}
