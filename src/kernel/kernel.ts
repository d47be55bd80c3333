// The kernel: the only way for a claim to become a theorem.
//
// Whatever proposed the claim, its lemmas and its callees, the kernel executes the body afresh and asks the solver for
// a run that fails, exceeds the footprint or falsifies a lemma. Only theorems may stand in for calls, and each is older
// than the one that uses it, so no summary can vouch for itself. A stored theorem is taken over only if all that it
// rested on is as it was, or behaves as it did.

import { cached } from '../ir/cached.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Identity } from '../ir/outline.ts';
import { or } from '../logic/boolean.ts';
import type { Model } from '../logic/evaluate.ts';
import { FALSE, type Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import type { Answer } from '../solver/portfolio.ts';
import { solve } from '../solver/solver.ts';
import { withoutImplied } from '../symbolic/implication.ts';
import { ALL_IN_PLACE, type CalleeSummaries } from './calls.ts';
import { isGone } from './changes.ts';
import { codeOf, dataOf, instancesOf, isSameCode } from './dependencies.ts';
import { gaveUp, type GaveUp, gaveUpOn } from './give-up.ts';
import { inductionFailures } from './loops/induction.ts';
import { interpret } from './loops/lemmas.ts';
import { Refiner, type Refining } from './refiner.ts';
import { boundKey, type Claim, isSameSummary, symbolsOf, type UnwindingBound } from './summary.ts';
import { survey } from './survey.ts';
import { mint, type Setting, type StoredTheorem, Theorem } from './theorem.ts';
import {
  type Body,
  boundAt,
  conditionsOf,
  executeBody,
  type MayCut,
  NO_CUTS,
  refutation,
  type VerificationCondition,
} from './vcgen.ts';

export interface Proved {
  status: 'proved';
  theorem: Theorem;
  body: Body;
}

export interface Countermodel {
  status: 'refuted';
  body: Body;
  model: Model;
  /** Those that hold in the model, in the order of execution. None if it is a loop's lemma or rank that is wrong. */
  conditions: VerificationCondition[];
}

export type Judgement = Proved | Countermodel | GaveUp;

export interface Cuts {
  mayCut: MayCut;
  /** Whether to ask which of them a run gets to. Otherwise each that the execution meets is a bound of the theorem. */
  surveys?: boolean;
}

const kernels = new WeakMap<LinkedProgram, Map<string, Kernel>>();

export class Kernel {
  private constructor(readonly setting: Setting) {}

  /** The same one for the same setting, so that the entries of a program can share theorems. */
  static of(setting: Setting): Kernel {
    const { program, checks, unwind, goal } = setting;
    const key = JSON.stringify([checks, unwind, goal]);
    const own = cached(kernels, program, () => new Map<string, Kernel>());
    return cached(own, key, () => new Kernel(setting));
  }

  /** Without `callees`, every call runs in place and no shapes are recorded, which is quicker. */
  async check(
    claim: Claim,
    callees: CalleeSummaries<Theorem> | undefined,
    budget: Budget,
    cuts: Cuts = { mayCut: NO_CUTS },
  ): Promise<Judgement> {
    if (!this.isWellFormed(claim)) return gaveUp('shape');
    try {
      const body = executeBody(this.setting, claim, callees && this.vetted(callees), budget);
      const mayCut = claim.loops ? NO_CUTS : cuts.mayCut;
      const wrong = await countermodelOf(body, mayCut, budget);
      if (wrong) return wrong;
      const bounds = await boundsOf(body, { ...cuts, mayCut }, budget);
      return { status: 'proved', body, theorem: this.theoremOf(body, bounds) };
    } catch (error) {
      return gaveUpOn(error);
    }
  }

  /** The same theorem, for one that had every call in place, with the shapes of those calls. It asks nothing. */
  withShapes(theorem: Theorem, budget: Budget): Theorem {
    if (theorem.setting !== this.setting || theorem.uses.length > 0 || theorem.stored) return theorem;
    return this.theoremOf(
      executeBody(this.setting, theorem.claim, ALL_IN_PLACE, budget),
      [...theorem.ownBounds],
      theorem.code,
    );
  }

  /** The stored theorem, if its code is as it was. `uses` has today's theorem for each that it used. */
  reuse(stored: StoredTheorem, uses: (Theorem | undefined)[]): Theorem | undefined {
    const { setting } = this;
    const isCurrent = (old: Identity): boolean => isSameCode(old, setting.program.findOutline(old.symbol));
    if (!stored.code.every(isCurrent) || !stored.uses.every((old, at) => this.keepsSummary(old, uses[at])))
      return undefined;
    const { symbol, ownBounds } = stored;
    const code = stored.code.map((each) => each.symbol);
    return mint({ setting, symbol, code, uses: uses as Theorem[], ownBounds, source: stored, stored });
  }

  /** The stored theorem, if each changed function that ran in place for it refines its old body. */
  async refine(
    stored: StoredTheorem,
    uses: (Theorem | undefined)[],
    refinement: Refining,
  ): Promise<Theorem | undefined> {
    if (this.setting.goal !== 'safety') return undefined;
    // A variable that is gone does no harm in a summary, since no code is left that could tell.
    const isLost = (symbol: string): boolean =>
      isGone(symbol) && (refinement.changes.previous.get(symbol)?.kind ?? 'variable') !== 'variable';
    const kept = stored.uses.map((old, at) =>
      this.keepsSummary(old, uses[at]) && !symbolsOf(uses[at]!.claim).some(isLost) ? uses[at] : undefined,
    );
    return new Refiner(this.setting, stored, kept, refinement).theorem();
  }

  private keepsSummary(old: StoredTheorem, now: Theorem | undefined): boolean {
    if (now?.setting !== this.setting) return false;
    return now.stored === old || isSameSummary(now.claim, old.derivation.claim);
  }

  /** Unwinding takes a loop that stands still for one that halts, so termination needs the abstraction. */
  private isWellFormed({ shape, contract, loops }: Claim): boolean {
    const { goal } = this.setting;
    return !shape === !contract && (goal === 'safety' || (goal === 'termination' && loops !== undefined));
  }

  private vetted(callees: CalleeSummaries<Theorem>): CalleeSummaries<Theorem> {
    return (call) => {
      const theorem = callees(call);
      if (!theorem || (theorem instanceof Theorem && theorem.setting === this.setting && theorem.key === call.key))
        return theorem;
      throw new Error(`what was offered for a call of ${call.symbol} is no theorem about it`);
    };
  }

  /** `queried` is what the queries rested on, if they were about another execution. */
  private theoremOf(body: Body, ownBounds: UnwindingBound[], queried: readonly string[] = []): Theorem {
    const uses = [...new Set(body.sites.map(({ callee }) => callee as Theorem))];
    const { claim, run } = body;
    const instances = instancesOf(body, uses);
    const code = codeOf(instances, [...dataOf(run, !claim.shape), ...queried]);
    const source = { derivation: { claim, instances } };
    return mint({ setting: this.setting, symbol: claim.symbol, code, uses, ownBounds, source });
  }
}

/** Nothing if the claim holds. */
async function countermodelOf(body: Body, mayCut: MayCut, budget: Budget): Promise<Countermodel | GaveUp | undefined> {
  const { system, claim, setting } = body;
  const raised = conditionsOf(body, mayCut);
  const conditions = !system && budget.methods.uses('implication') ? withoutImplied(raised) : raised;
  const lemmas = system && interpret(system, claim.loops!.relations);
  const inductive = lemmas ? inductionFailures(system, lemmas, setting.goal === 'termination') : [];
  for (const formula of inductive) {
    const wrong = judged(body, [], await solve(system!.under(lemmas!.invariants, formula), budget));
    if (wrong) return wrong;
  }
  return judged(body, conditions, await solve(refutation(body, conditions, lemmas?.invariants), budget));
}

/** What the solver's answer to a refutation of these conditions means. Nothing if there is none. */
export function judged(
  body: Body,
  conditions: VerificationCondition[],
  answer: Answer,
): Countermodel | GaveUp | undefined {
  if (answer.status === 'unsat') return undefined;
  if (answer.status === 'unknown') return gaveUp(answer.cause, answer.reason);
  const { model } = answer;
  return { status: 'refuted', body, model, conditions: conditions.filter(({ condition }) => model.holds(condition)) };
}

/** The places where runs were left out, but for those that no run is shown to get to. */
async function boundsOf({ run }: Body, { mayCut, surveys }: Cuts, budget: Budget): Promise<UnwindingBound[]> {
  const bounds = new Map<string, UnwindingBound>();
  const conditions = new Map<string, Term>();
  for (const obligation of run.obligations) {
    const bound = boundAt(run, obligation);
    if (!bound || !mayCut(bound)) continue;
    bounds.set(boundKey(bound), bound);
    conditions.set(boundKey(bound), or(conditions.get(boundKey(bound)) ?? FALSE, obligation.failure));
  }
  if (!surveys || bounds.size === 0) return [...bounds.values()];
  const { reached, unsettled } = await survey(run, conditions, budget);
  return [...reached, ...unsettled].map((key) => bounds.get(key)!);
}
