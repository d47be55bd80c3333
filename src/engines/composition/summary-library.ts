// The admitted instances of one program, by function and shape, for any caller and any entry to use.

import type { LinkedProgram } from '../../ir/linked.ts';
import type { Instruction } from '../../ir/program.ts';
import { rebuild } from '../../logic/substitute.ts';
import type { Term } from '../../logic/term.ts';
import { keyOf, type Cut, type Instance } from '../../kernel/summary.ts';

/**
 * How a contract was made. `shared`: for many calls, with lemmas read off ranges. `exact`: the same for the ranges of one
 * call. `searched`: for many calls, with relations that the solver confirms.
 */
export type Precision = 'shared' | 'exact' | 'searched';

export interface Variant {
  instance: Instance;
  /** The calls that it was made for. It may require more: where it may fail, all that it requires is false. */
  calls: Term[];
  precision: Precision;
  /** The loops at or below it in which runs were left out, and after how many rounds. With none, depth is no matter. */
  cuts: Cut[];
  depth: number;
  /** The assertions that its own execution met, if that is known. */
  met?: Instruction[];
}

const lastOf = new WeakMap<LinkedProgram, SummaryLibrary>();

export class SummaryLibrary {
  private readonly shelves = new Map<string, Variant[]>();
  private readonly byInstance = new Map<Instance, Variant>();
  /** From earlier entries. Their terms are forgotten, so each is built anew when it is first asked for. */
  private inherited = new Map<string, Variant[]>();
  private readonly renewed = new Map<Instance, Instance>();
  private readonly renewedTerms = new Map<Term, Term>();

  /** A library for the next entry of `program`, which starts with what the entries before it left. */
  static following(program: LinkedProgram): SummaryLibrary {
    const library = new SummaryLibrary();
    const last = lastOf.get(program);
    if (last) library.inherited = last.inherited;
    for (const [key, variants] of last?.shelves ?? []) library.inherited.set(key, variants);
    lastOf.set(program, library);
    return library;
  }

  variants(key: string): Variant[] {
    let shelf = this.shelves.get(key);
    if (!shelf) {
      this.shelves.set(key, (shelf = []));
      for (const old of this.inherited.get(key) ?? []) {
        this.add({ ...old, instance: this.renew(old.instance), calls: old.calls.map(this.renewTerm) }, key);
      }
    }
    return shelf;
  }

  add(variant: Variant, key = keyOf(variant.instance)): void {
    const shelf = this.variants(key);
    if (this.byInstance.has(variant.instance)) return;
    shelf.push(variant);
    this.byInstance.set(variant.instance, variant);
  }

  variantOf(instance: Instance): Variant | undefined {
    if (!this.byInstance.has(instance)) this.variants(keyOf(instance));
    return this.byInstance.get(instance);
  }

  private renew(old: Instance): Instance {
    let instance = this.renewed.get(old);
    if (!instance) {
      const contract = old.contract && {
        effect: old.contract.effect,
        requires: old.contract.requires.map(this.renewTerm),
        ensures: old.contract.ensures.map(({ premise, claim }) => ({
          premise: this.renewTerm(premise),
          claim: this.renewTerm(claim),
        })),
      };
      this.renewed.set(old, (instance = { ...old, contract, callees: new Set() }));
      for (const callee of old.callees) instance.callees.add(this.renew(callee));
    }
    return instance;
  }

  private readonly renewTerm = (old: Term): Term => {
    if (!this.renewedTerms.has(old)) this.renewedTerms.set(old, rebuild(old, old.operands.map(this.renewTerm)));
    return this.renewedTerms.get(old)!;
  };
}
