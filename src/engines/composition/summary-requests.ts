// Finds each call a contract in the library, and orders those that are missing.
//
// Execution cannot wait for the solver. So a call with no contract is havocked and put on order, the execution ends at
// the first call whose inputs depend on such a one, and it starts again once the orders have been filled.

import { isSameList } from '../../ir/groups.ts';
import { type CalleeSummaries, type CallSite, meets } from '../../kernel/calls.ts';
import { OUTPUT } from '../../kernel/formals.ts';
import { type Claim, isVacuous, type Shape, type Summary } from '../../kernel/summary.ts';
import { Theorem } from '../../kernel/theorem.ts';
import { type Body, executeBody } from '../../kernel/vcgen.ts';
import { Exhausted, subterms, type Term } from '../../logic/term.ts';
import { COMPOSITION } from '../../strategy/thresholds.ts';
import type { Limits } from '../../symbolic/execution.ts';
import type { Task } from '../engine.ts';
import { exactRequirements, thresholdsOf, widenedRequirements } from './generalise.ts';
import { HavocSummaries, type HavocSummary, type Input } from './havoc-summary.ts';
import type { Precision, Variant } from './summary-library.ts';

export interface Order {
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
  /** The theorems that it used before, by key, which come first. */
  preferred: Map<string, Theorem[]>;
}

export interface Supply {
  precision: Precision;
  isUsable: (variant: Variant) => boolean;
  /** How a function is to be executed. */
  claimOf: (summary: Summary) => Claim;
  /** Has to leave a variant for the order in the library, one that `isUsable` accepts. */
  fill: (order: Order) => Promise<void>;
}

export type Executed = { body: Body; callees: CalleeSummaries<Theorem> };

const BLOCKED = new Error('a call has to wait for an order');

export class SummaryRequests {
  private readonly havocs: HavocSummaries;
  private thresholds?: bigint[];

  constructor(
    private readonly task: Task,
    private readonly limits: Limits,
    private readonly supply: Supply,
  ) {
    const proved = (call: CallSite): Theorem | undefined =>
      task.library.variants(call).findLast(({ theorem }) => !isVacuous(theorem.claim))?.theorem;
    const execute = (summary: Summary, callees: CalleeSummaries): Body =>
      executeBody(task.kernel.setting, supply.claimOf(summary), callees, limits);
    this.havocs = new HavocSummaries(execute, proved);
  }

  /** The claim's body with theorems for all calls that have a shape and are not opened, and those theorems. */
  async execute(claim: Claim, choices: Choices): Promise<Executed> {
    for (;;) {
      const orders = new Map<string, Order>();
      const body = this.attempt(claim, choices, orders);
      if (body && orders.size === 0) {
        const sites = new Map(
          body.sites.map(({ path, callee }) => [path, callee instanceof Theorem ? callee : undefined]),
        );
        return { body, callees: ({ path, key }) => (sites.get(path)?.key === key ? sites.get(path) : undefined) };
      }
      for (const order of orders.values()) await this.supply.fill(order);
    }
  }

  private attempt(claim: Claim, { opened, preferred }: Choices, orders: Map<string, Order>): Body | undefined {
    const { task, supply } = this;
    const havocked = new Set<string>();
    const standIn: CalleeSummaries = (call) => {
      if (opened.has(call.path)) return undefined;
      const old = preferred.get(call.key)?.find((theorem) => meets(call, theorem.claim.contract!.requires));
      if (old) return old;
      const variants = task.library.variants(call).filter(supply.isUsable);
      const serves = (each: Variant): boolean =>
        supply.precision !== 'exact' && !isVacuous(each.theorem.claim) && meets(call, each.calls);
      const found = variants.find(serves);
      if (found) return found.theorem;
      const havoc = this.havocs.of(call);
      if (!havoc) return undefined;
      if (orders.has(call.key) || dependsOn(call, havoc, havocked)) throw BLOCKED;
      const exact = exactRequirements(call, havoc);
      const requires = this.requirementsFor(call, havoc, variants, exact);
      const made = variants.find(({ calls }) => isSameList(calls, requires));
      if (made) return made.theorem;
      const { key, symbol, shape } = call;
      orders.set(key, { symbol, shape, requires, exact: requires === exact, inputs: havoc.inputs });
      havocked.add(call.prefix);
      return havoc;
    };
    try {
      return executeBody(task.kernel.setting, claim, standIn, this.limits);
    } catch (error) {
      if (error === BLOCKED) return undefined;
      throw error;
    }
  }

  private requirementsFor(call: CallSite, havoc: HavocSummary, variants: Variant[], exact: Term[]): Term[] {
    if (variants.length === 0 || variants.some(({ calls }) => isSameList(calls, exact))) return exact;
    if (this.supply.precision === 'exact') {
      if (variants.length >= COMPOSITION.mostExactVariants)
        throw new Exhausted('size', 'a function is called in too many ways');
      return exact;
    }
    const failed = variants.find(({ theorem, calls }) => isVacuous(theorem.claim) && meets(call, calls));
    if (variants.length >= COMPOSITION.mostVariants) return failed?.calls ?? [];
    // Where a wider contract could not be had, widening is no use.
    if (variants.some(({ theorem }) => isVacuous(theorem.claim))) return exact;
    const earlier = variants.map(({ calls }) => calls);
    this.thresholds ??= thresholdsOf(this.task.program.definitionsFrom(this.task.entry.symbol));
    const widened = widenedRequirements(call, havoc, earlier, this.thresholds);
    return earlier.some((calls) => isSameList(calls, widened)) ? exact : widened;
  }
}

function dependsOn(call: CallSite, { inputs }: HavocSummary, prefixes: Set<string>): boolean {
  if (prefixes.size === 0) return false;
  return subterms(inputs.map(({ atom }) => call.actual(atom))).some(({ name }) => prefixes.has(name.split(OUTPUT)[0]));
}
