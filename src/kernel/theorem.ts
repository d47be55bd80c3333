// A claim that the kernel has shown of a program, with all that it rests on.
//
// `proved`, `bounded` and `no-regression` are read off theorems and nothing else. The constructor is private and the
// class has private fields, so no other object passes for one. `mint` is the way in, and ESLint keeps it to this folder.

import type { LinkedProgram } from '../ir/linked.ts';
import type { Identity } from '../ir/outline.ts';
import type { Check } from '../ir/program.ts';
import { remaker } from '../logic/substitute.ts';
import { whenTermsAreForgotten } from '../logic/term.ts';
import { type Claim, distinctBounds, type Instance, keyOf, type UnwindingBound } from './summary.ts';

/** What the theorems of one kernel are about. */
export interface Setting {
  program: LinkedProgram;
  checks: readonly Check[];
  /** The user's bound on rounds. Without one, rounds that take no decision do not count towards a depth. */
  unwind?: number;
  /** No run fails; every run ends or fails; or no run fails on which the base does not. */
  goal: 'safety' | 'termination' | 'no-regression';
}

export interface Derivation {
  claim: Claim;
  /** The claim's own function first. */
  instances: Instance[];
}

/** A theorem as an earlier run left it, under today's symbols. Its derivation is read only when it is asked for. */
export interface StoredTheorem {
  symbol: string;
  /** The definitions that it rested on, as they were. */
  code: Identity[];
  uses: StoredTheorem[];
  ownBounds: UnwindingBound[];
  readonly derivation: Derivation;
}

interface Parts {
  setting: Setting;
  symbol: string;
  code: string[];
  uses: Theorem[];
  ownBounds: UnwindingBound[];
  source: Pick<StoredTheorem, 'derivation'>;
  stored?: StoredTheorem;
}

export let mint: (parts: Parts) => Theorem;

/** Goes up whenever all terms are forgotten. */
let epoch = 0;
whenTermsAreForgotten(() => epoch++);

export class Theorem {
  readonly setting: Setting;
  readonly symbol: string;
  /** The functions that were executed for it, and the data that they read. */
  readonly code: readonly string[];
  /** The theorems that stood in for calls. */
  readonly uses: readonly Theorem[];
  /** Where its own execution left runs out. */
  readonly ownBounds: readonly UnwindingBound[];
  /** The same with those of `uses`. With none, it holds for any number of rounds. */
  readonly bounds: readonly UnwindingBound[];
  /** Present if it was taken over as it was. */
  readonly stored?: StoredTheorem;
  readonly #source: Parts['source'];
  #renewed?: { epoch: number; claim: Claim; key: string };

  static {
    mint = (parts) => new Theorem(parts);
  }

  private constructor({ setting, symbol, code, uses, ownBounds, source, stored }: Parts) {
    this.setting = setting;
    this.symbol = symbol;
    this.code = code;
    this.uses = uses;
    this.ownBounds = ownBounds;
    const below = uses.filter(({ bounds }) => bounds.length > 0);
    this.bounds = distinctBounds(ownBounds.concat(...below.map(({ bounds }) => bounds)));
    this.stored = stored;
    this.#source = source;
    if (!stored) this.#keep(source.derivation.claim);
  }

  /** A theorem may serve the next entry, by when its terms have to be made again. */
  get claim(): Claim {
    if (this.#renewed?.epoch !== epoch) this.#keep(withFreshTerms(this.#source.derivation.claim));
    return this.#renewed!.claim;
  }

  /** That of the calls which it can stand in for. */
  get key(): string {
    return this.#renewed?.key ?? keyOf(this.claim);
  }

  get instances(): Instance[] {
    return this.#source.derivation.instances;
  }

  #keep(claim: Claim): void {
    this.#renewed = { epoch, claim, key: this.#renewed?.key ?? keyOf(claim) };
  }
}

/** A theorem about a whole entry that follows from others, or from a comparison, and has no body of its own. */
export function corollary(
  setting: Setting,
  symbol: string,
  uses: Theorem[],
  ownBounds: UnwindingBound[] = [],
): Theorem {
  const derivation = { claim: { symbol, depth: 0 }, instances: [] };
  return mint({ setting, symbol, code: [], uses, ownBounds, source: { derivation } });
}

/** `roots` and all that they use, each after what it uses. */
export function theoremsFrom<Node extends { uses: readonly Node[] }>(roots: Iterable<Node>): Node[] {
  const [seen, order] = [new Set<Node>(), [] as Node[]];
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    node.uses.forEach(visit);
    order.push(node);
  };
  for (const root of roots) visit(root);
  return order;
}

function withFreshTerms({ contract, loops, ...rest }: Claim): Claim {
  const fresh = remaker();
  return {
    ...rest,
    contract: contract && {
      effect: contract.effect,
      requires: contract.requires.map(fresh),
      ensures: contract.ensures.map(({ premise, claim }) => ({ premise: fresh(premise), claim: fresh(claim) })),
    },
    loops: loops && {
      scheme: loops.scheme,
      relations: loops.relations.map(({ lemmas, progress, ...place }) => ({
        ...place,
        lemmas: lemmas.map(fresh),
        progress: progress && { ...progress, measures: progress.measures.map(fresh) },
      })),
    },
  };
}
