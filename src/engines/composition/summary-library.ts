// The theorems about the functions of one program, by function and shape, for any caller and any entry to use.

import { cached } from '../../ir/cached.ts';
import type { Instruction } from '../../ir/program.ts';
import type { CallSite } from '../../kernel/calls.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { type Claim, isVacuous } from '../../kernel/summary.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { remaker } from '../../logic/substitute.ts';
import { Exhausted, type Term, termCache } from '../../logic/term.ts';

/**
 * How a contract was made. `shared`: for many calls, with lemmas read off ranges. `exact`: the same for the ranges of one
 * call. `searched`: for many calls, with relations that the solver confirms.
 */
export type Precision = 'shared' | 'exact' | 'searched';

export interface Variant {
  theorem: Theorem;
  /** The calls that it was made for. It may require more: where it may fail, all that it requires is false. */
  calls: Term[];
  precision: Precision;
  /** Whether induction was tried for it. */
  byInduction?: boolean;
  /** The assertions that its own execution met, if that is known. */
  met?: Instruction[];
}

const libraries = new WeakMap<Kernel, SummaryLibrary>();
/** The keys whose terms have been made again for this entry. */
const renewed = termCache<Variant[], true>();

export class SummaryLibrary {
  /** Hears of each theorem that is proved for it. */
  onTheorem?: () => void;
  private readonly byKey = new Map<string, Variant[]>();
  private readonly byTheorem = new Map<Theorem, Variant | undefined>();
  /** Stored theorems by function. Their claims are read when a call of that function asks for them. */
  private readonly unread = new Map<string, Theorem[]>();

  /** The one that starts with what the program's earlier entries left. */
  static sharedBy(kernel: Kernel): SummaryLibrary {
    return cached(libraries, kernel, () => new SummaryLibrary());
  }

  get theorems(): Theorem[] {
    return [...this.byTheorem.keys()];
  }

  variants({ key, symbol }: Pick<CallSite, 'key' | 'symbol'>): Variant[] {
    for (const theorem of this.unread.get(symbol)?.splice(0) ?? []) {
      const claim = readable(theorem);
      if (claim?.contract && !isVacuous(claim))
        this.insert({ theorem, calls: claim.contract.requires, precision: 'shared' });
    }
    return this.withKey(key);
  }

  add(variant: Variant): void {
    this.insert(variant);
    this.onTheorem?.();
  }

  /** For one that was not made for the library. */
  offer(theorem: Theorem): void {
    if (this.byTheorem.has(theorem)) return;
    this.byTheorem.set(theorem, undefined);
    cached(this.unread, theorem.symbol, () => []).push(theorem);
  }

  drop(isUnwanted: (theorem: Theorem) => boolean): void {
    for (const theorem of this.theorems.filter(isUnwanted)) this.byTheorem.delete(theorem);
    const stays = (theorem: Theorem): boolean => this.byTheorem.has(theorem);
    for (const [symbol, theorems] of this.unread) this.unread.set(symbol, theorems.filter(stays));
    for (const all of this.byKey.values()) all.splice(0, Infinity, ...all.filter(({ theorem }) => stays(theorem)));
  }

  variantOf(theorem: Theorem): Variant | undefined {
    return this.byTheorem.get(theorem);
  }

  private insert(variant: Variant): void {
    this.withKey(variant.theorem.key).push(variant);
    this.byTheorem.set(variant.theorem, variant);
  }

  private withKey(key: string): Variant[] {
    const variants = cached(this.byKey, key, () => []);
    if (!renewed.has(variants)) for (const variant of variants) variant.calls = variant.calls.map(remaker());
    renewed.set(variants, true);
    return variants;
  }
}

/** One whose record is lost is simply proved again. */
function readable(theorem: Theorem): Claim | undefined {
  try {
    return theorem.claim;
  } catch (error) {
    if (error instanceof Exhausted) throw error;
    return undefined;
  }
}
