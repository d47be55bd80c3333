// Summaries first (FunFrog): a proof put together from contracts, for programs too large to run with every call in
// place. Each function is executed a few times, whatever the number of paths to it, so the work is polynomial.
//
// A call gets a contract that requires the ranges known there and ensures the ranges that follow. If the checker refutes
// a claim, the contract takes on the condition that failed, or the calls that feed the countermodel are opened, one call
// at a time. A function that still may fail gets a contract that no call meets, which leaves the matter to its callers.

import { layoutAxioms } from '../../symbolic/layout.ts';
import type { Definition } from '../../ir/linked.ts';
import { and, any } from '../../logic/boolean.ts';
import { Exhausted, FALSE, TRUE, type Term } from '../../logic/term.ts';
import { suspects } from '../contracts/blame.ts';
import { cutOf, type Body } from '../../kernel/vcgen.ts';
import { check, type Judgement } from '../../kernel/checker.ts';
import { ShapeMismatch } from '../../kernel/give-up.ts';
import {
  byKey,
  cutKey,
  distinctCuts,
  isVacuous,
  type Claim,
  type Cut,
  type Effect,
  type Instance,
  type Lemma,
  type ProofContext,
} from '../../kernel/summary.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { boundsBetween, lemmasFromRanges, safetyConditions } from '../contracts/candidates.ts';
import { Draft } from '../contracts/draft.ts';
import { type Precision, type SummaryLibrary, type Variant } from './summary-library.ts';
import type { Input } from './havoc-summary.ts';
import { provableLemmas } from '../contracts/true-lemmas.ts';
import { SummaryRequests, type Choices, type Order } from './summary-requests.ts';

export type Refutation = Judgement & { status: 'refuted' };

export interface Composed {
  body: Body;
  /** The loops in which runs were left out, in the body or below. */
  cuts: Cut[];
}

const MOST_ROUNDS = 6;

const FEW_FAILURES = 24;
const EFFORT_A_FUNCTION = 3_000_000;
const NO_EFFECT: Effect = { changes: [], objects: [] };

export class Composer {
  /** How many contracts it has made. */
  made = 0;
  private failures = 0;
  private readonly requests: SummaryRequests;

  constructor(
    private readonly context: ProofContext,
    cone: Definition[],
    readonly library: SummaryLibrary,
    private readonly budget: Budget,
    private readonly precision: Precision = 'shared',
  ) {
    const isUsable = ({ precision: taken, cuts, depth }: Variant): boolean =>
      (precision === 'shared' || precision === taken) &&
      cuts.every((cut) => depth === context.semantics.depth && context.leavesOut(cut));
    this.requests = new SummaryRequests(context, cone, library, precision, isUsable, (order) => this.fill(order));
  }

  /** Nothing if no proof was found, or if `isReal` accepted a countermodel. */
  async proveEntry(
    symbol: string,
    rounds: number,
    isReal: (refutation: Refutation) => boolean,
  ): Promise<Composed | undefined> {
    const choices: Choices = { opened: new Set(), preferred: new Map() };
    for (let round = 0; round < rounds; round++) {
      const judgement = await this.judge({ symbol }, choices, this.budget);
      if (judgement.status === 'holds') return this.composed(judgement.body);
      if (judgement.status !== 'refuted' || isReal(judgement) || !open(judgement, choices)) break;
    }
    return undefined;
  }

  /** Proves a stored claim of the code as it is now, with `callees` where they fit. False lemmas are dropped from it. */
  async reprove(claim: Claim, callees: Instance[]): Promise<Composed | undefined> {
    const choices: Choices = { opened: new Set(), preferred: byKey(callees) };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const judgement = await this.judge(claim, choices, this.budget.share(EFFORT_A_FUNCTION));
      if (judgement.status === 'holds') return this.composed(judgement.body);
      if (judgement.status !== 'refuted') break;
      const { contract } = claim;
      const falsified = judgement.objections.map(({ lemma }) => lemma);
      if (contract && falsified.length && !falsified.includes(undefined))
        claim.contract = { ...contract, ensures: contract.ensures.filter((lemma) => !falsified.includes(lemma)) };
      else if (!open(judgement, choices)) break;
    }
    return undefined;
  }

  /** So many functions may fail that the cause is likely to be a real one, which only the entry can confirm. */
  private get isHopeless(): boolean {
    return this.failures > Math.max(FEW_FAILURES, this.made / 4);
  }

  private async judge(claim: Claim, choices: Choices, budget: Budget): Promise<Judgement> {
    const { standIns } = await this.requests.unfold(claim, choices);
    return check(this.context, claim, standIns, budget);
  }

  private async fill(order: Order): Promise<void> {
    const { key, symbol, shape, requires: calls } = order;
    if (this.isHopeless && this.precision !== 'shared') throw new Exhausted('too many functions may fail');
    const found = await this.search(order).catch((error: unknown) => {
      if (!(error instanceof ShapeMismatch)) throw error;
    });
    const never = { requires: [FALSE], effect: NO_EFFECT, ensures: [] };
    const body =
      found ?? (await check(this.context, { symbol, shape, contract: never }, () => undefined, this.budget)).body;
    // For want of time it must not go into the library as one that may fail.
    if (!found && this.budget.spent) throw new Exhausted('time ran out');
    this.made++;
    if (!found) this.failures++;
    const { cuts } = await this.composed(body);
    const { precision, context } = this;
    const met = [...body.run.assertions.keys()];
    this.library.add({ instance: body.instance, calls, precision, cuts, depth: context.semantics.depth, met }, key);
  }

  /** The admitted body, if the function has a contract for these calls. */
  private async search({ symbol, shape, requires: known, inputs, exact }: Order): Promise<Body | undefined> {
    const choices: Choices = { opened: new Set(), preferred: new Map() };
    const budget = this.budget.share(EFFORT_A_FUNCTION);
    let requires = known;
    for (let round = 0; round < (this.isHopeless ? 1 : MOST_ROUNDS); round++) {
      const bare = { symbol, shape, contract: { requires, effect: NO_EFFECT, ensures: [] } };
      const { body, standIns } = await this.requests.unfold(bare, choices);
      const draft = new Draft(this.context, body);
      const contract = { requires, effect: draft.effect, ensures: await this.lemmasFor(draft, budget) };
      const judgement = await check(this.context, { symbol, shape, contract }, standIns, budget);
      if (judgement.status !== 'refuted') return judgement.status === 'holds' ? judgement.body : undefined;
      const bounds = boundsToRequire(inputs, judgement);
      const wanted = bounds.length || !exact ? bounds : conditionsToRequire(draft, judgement, requires !== known);
      const lifted = wanted.filter((each) => !requires.includes(each));
      if (lifted.length) requires = [...requires, ...lifted];
      else if (!open(judgement, choices)) break;
    }
    return undefined;
  }

  private async lemmasFor(draft: Draft, budget: Budget): Promise<Lemma[]> {
    if (!draft.body.end) return [{ premise: TRUE, claim: FALSE }];
    const ranges = lemmasFromRanges(draft, draft.body.end.state.facts);
    const searched =
      this.precision === 'searched' && (await provableLemmas(draft, budget.share(EFFORT_A_FUNCTION / 3)));
    return searched ? [...searched, ...ranges.filter(({ premise }) => premise !== TRUE)] : ranges;
  }

  private async composed(body: Body): Promise<Composed> {
    const below = distinctCuts(body.sites.flatMap(({ callee }) => this.library.variantOf(callee)?.cuts ?? []));
    const known = new Set(below.map(cutKey));
    const own = distinctCuts(body.run.obligations.flatMap(cutOf)).filter((cut) => !known.has(cutKey(cut)));
    const cuts = [...below];
    for (const cut of own) if (this.context.leavesOut(cut) && (await this.mayGoPast(body, cut))) cuts.push(cut);
    return { body, cuts };
  }

  private async mayGoPast({ run }: Body, cut: Cut): Promise<boolean> {
    const there = run.obligations.filter((each) => cutOf(each).some((other) => cutKey(other) === cutKey(cut)));
    const goesPast = any(there.map(({ failure }) => failure));
    const answer = await solve(and(goesPast, layoutAxioms(run, [goesPast])), this.budget.share(EFFORT_A_FUNCTION));
    return answer.status !== 'unsat';
  }
}

/** Returns whether there was a call to open. */
function open(refutation: Refutation, { opened }: Choices): boolean {
  const blamed = suspects(refutation);
  for (const { path } of blamed) opened.add(path);
  return blamed.length > 0;
}

/** The bounds on inputs that every run which returns keeps to, and that the countermodel does not. */
function boundsToRequire(inputs: Input[], { body: { end }, model }: Refutation): Term[] {
  if (!end) return [];
  return inputs
    .flatMap(({ atom, signed }) => boundsBetween(atom, end.state.facts.range(atom), signed))
    .filter((bound) => !model.holds(bound));
}

/** If what failed depends on the inputs alone, that it does not; with `all`, the same for every other way to fail. */
function conditionsToRequire(draft: Draft, { objections, body }: Refutation, all: boolean): Term[] {
  const unmet = objections[0]?.site;
  if (unmet !== undefined && isVacuous(body.sites[unmet].callee)) return [];
  const excluding = (failures: { local: Term }[]): Term[] =>
    safetyConditions(
      draft,
      failures.map(({ local }) => ({ failure: local, local })),
    );
  const conditions = excluding(objections.slice(0, 1));
  const others = all && conditions.length ? body.run.obligations.filter(({ kind }) => kind !== 'cut') : [];
  return [...new Set([...conditions, ...excluding(others)])];
}
