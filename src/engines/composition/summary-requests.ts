// Finds each call a contract in the library, and orders those that are missing.
//
// Execution cannot wait for the solver. So a call with no contract is havocked and put on order, the execution ends at
// the first call whose inputs depend on such a one, and it starts again once the orders have been filled.

import type { Definition } from '../../ir/linked.ts';
import { Exhausted, subterms, type Term } from '../../logic/term.ts';
import { meets, unfold, type Body, type Request, type StandIns } from '../../kernel/vcgen.ts';
import { OUTPUT } from '../../kernel/formals.ts';
import { isVacuous, type Claim, type Instance, type ProofContext, type Shape } from '../../kernel/summary.ts';
import { exactRequirements, thresholdsOf, widenedRequirements } from './generalise.ts';
import { type Precision, type SummaryLibrary, type Variant } from './summary-library.ts';
import { HavocSummaries, type Input, type HavocSummary } from './havoc-summary.ts';

export interface Order {
  key: string;
  symbol: string;
  shape: Shape;
  requires: Term[];
  /** Whether that is just what is known at one call. */
  exact: boolean;
  inputs: Input[];
}

/** What one body has settled about its calls. */
export interface Choices {
  /** The paths of the calls to run in place. */
  opened: Set<string>;
  /** Admitted instances that it used before, by key, which come first. */
  preferred: Map<string, Instance[]>;
}

/** With so many contracts for a shape, a call that meets none of them gets one that requires nothing. */
const MOST_VARIANTS = 16;
const MOST_EXACT_VARIANTS = 64;

class Blocked extends Error {}
const BLOCKED = new Blocked();

export class SummaryRequests {
  private readonly havocs: HavocSummaries;
  private thresholds?: bigint[];

  /** `fill` has to leave a variant for the order in the library, one that `isUsable` accepts. */
  constructor(
    private readonly context: ProofContext,
    private readonly cone: Definition[],
    private readonly library: SummaryLibrary,
    private readonly precision: Precision,
    private readonly isUsable: (variant: Variant) => boolean,
    private readonly fill: (order: Order) => Promise<void>,
  ) {
    const admitted = (key: string): Instance | undefined =>
      library.variants(key).findLast(({ instance }) => !isVacuous(instance))?.instance;
    this.havocs = new HavocSummaries(context, admitted);
  }

  /** The claim's body with admitted contracts for all calls that have a shape and are not opened, and those contracts. */
  async unfold(claim: Claim, choices: Choices): Promise<{ body: Body; standIns: StandIns }> {
    for (;;) {
      const orders = new Map<string, Order>();
      const chosen = new Map<string, Instance | undefined>();
      const body = this.attempt(claim, choices, orders, chosen);
      if (body && orders.size === 0) {
        const keys = new Map(body.sites.map(({ path, key }) => [path, key]));
        return { body, standIns: (key, { path }) => (keys.get(path) === key ? chosen.get(path) : undefined) };
      }
      for (const order of orders.values()) await this.fill(order);
    }
  }

  private attempt(
    claim: Claim,
    { opened, preferred }: Choices,
    orders: Map<string, Order>,
    chosen: Map<string, Instance | undefined>,
  ): Body | undefined {
    const havocked = new Set<string>();
    const standIn: StandIns = (key, call) => {
      if (opened.has(call.path)) return undefined;
      const old = preferred.get(key)?.find(({ contract }) => meets(call, contract!.requires));
      const variants = this.library.variants(key).filter(this.isUsable);
      const serves = (each: Variant): boolean =>
        this.precision !== 'exact' && !isVacuous(each.instance) && meets(call, each.calls);
      const found = old ?? variants.find(serves)?.instance;
      if (found) return found;
      const havoc = this.havocs.of(key, call.symbol, call.shape);
      if (!havoc) return undefined;
      if (orders.has(key) || dependsOn(call, havoc, havocked)) throw BLOCKED;
      const exact = exactRequirements(call, havoc);
      const requires = this.requirementsFor(call, havoc, variants, exact);
      const made = variants.find(({ calls }) => isSameList(calls, requires));
      if (made) return made.instance;
      orders.set(key, {
        key,
        symbol: call.symbol,
        shape: call.shape,
        requires,
        exact: requires === exact,
        inputs: havoc.inputs,
      });
      havocked.add(call.prefix);
      return havoc.havoc;
    };
    try {
      return unfold(this.context, claim, (key, call) => chosen.set(call.path, standIn(key, call)).get(call.path));
    } catch (error) {
      if (error === BLOCKED) return undefined;
      throw error;
    }
  }

  private requirementsFor(call: Request, havoc: HavocSummary, variants: Variant[], exact: Term[]): Term[] {
    if (variants.length === 0 || variants.some(({ calls }) => isSameList(calls, exact))) return exact;
    if (this.precision === 'exact') {
      if (variants.length >= MOST_EXACT_VARIANTS) throw new Exhausted('a function is called in too many ways');
      return exact;
    }
    const failed = variants.find(({ instance, calls }) => isVacuous(instance) && meets(call, calls));
    if (variants.length >= MOST_VARIANTS) return failed?.calls ?? [];
    // Where a wider contract could not be had, widening is no use.
    if (variants.some(({ instance }) => isVacuous(instance))) return exact;
    const earlier = variants.map(({ calls }) => calls);
    const widened = widenedRequirements(call, havoc, earlier, (this.thresholds ??= thresholdsOf(this.cone)));
    return earlier.some((calls) => isSameList(calls, widened)) ? exact : widened;
  }
}

function isSameList(a: Term[], b: Term[]): boolean {
  return a.length === b.length && a.every((term, index) => term === b[index]);
}

function dependsOn(call: Request, { inputs }: HavocSummary, prefixes: Set<string>): boolean {
  if (prefixes.size === 0) return false;
  return subterms(inputs.map(({ atom }) => call.actual(atom))).some(({ name }) => prefixes.has(name.split(OUTPUT)[0]));
}
