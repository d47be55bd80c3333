// Summaries first (FunFrog): a proof put together from contracts, for programs too large to run with every call in
// place. Each function is executed a few times, whatever the number of paths to it, so the work is polynomial, and the
// invariant of a loop is found once for its function and not once for each visit.
//
// A call gets a contract that requires the ranges known there and ensures the ranges that follow. If the kernel refutes
// a claim, the contract takes on the condition that failed, or the calls that feed the countermodel are opened, one call
// at a time. A function that still may fail gets a contract that no call meets, which leaves the matter to its callers.

import { groupedBy } from '../../ir/groups.ts';
import { ALL_IN_PLACE } from '../../kernel/calls.ts';
import { gaveUp, ShapeMismatch } from '../../kernel/give-up.ts';
import type { Countermodel, Cuts, Judgement } from '../../kernel/kernel.ts';
import type { Interpretation } from '../../kernel/loops/system.ts';
import { type Claim, type Contract, type Effect, isVacuous, type Summary } from '../../kernel/summary.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { ANY_CUTS, failuresOf, type MayCut } from '../../kernel/vcgen.ts';
import { Exhausted, FALSE, type Term, TRUE } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { COMPOSITION } from '../../strategy/thresholds.ts';
import { suspects, unmetSite } from '../cegar/blame.ts';
import { cegar, type Remedy } from '../cegar/cegar.ts';
import type { StoredClaim } from '../cegar/stored-claim.ts';
import { boundsBetween, lemmasFromRanges, safetyConditions } from '../contracts/candidates.ts';
import { Draft } from '../contracts/draft.ts';
import { provableLemmas } from '../contracts/true-lemmas.ts';
import type { Task } from '../engine.ts';
import { attemptsFor, byInduction, InductionProver } from '../invariants/prover.ts';
import type { Input } from './havoc-summary.ts';
import type { Precision, Variant } from './summary-library.ts';
import { type Choices, type Executed, type Order, SummaryRequests } from './summary-requests.ts';

export interface Composition {
  precision: Precision;
  /** Whether loops are abstracted. Otherwise they are unwound to `depth`. */
  byInduction: boolean;
  depth: number;
  mayCut: MayCut;
}

const NO_EFFECT: Effect = { changes: [], objects: [] };

export class Composer {
  /** How many contracts it has made. */
  made = 0;
  private failures = 0;
  private readonly requests: SummaryRequests;
  private readonly cuts: Cuts;

  constructor(
    private readonly task: Task,
    private readonly how: Composition,
    private readonly budget: Budget,
  ) {
    const { precision, depth, mayCut } = how;
    const isUsable = ({ theorem, ...made }: Variant): boolean =>
      (precision === 'shared' || precision === made.precision) &&
      (!isVacuous(theorem.claim) || made.byInduction === how.byInduction) &&
      theorem.bounds.every((bound) => bound.depth === depth && mayCut(bound));
    this.cuts = { mayCut, surveys: true };
    this.requests = new SummaryRequests(task, budget, { precision, isUsable, claimOf: this.claimOf, fill: this.fill });
  }

  /** Ends early if `isReal` accepts a countermodel. */
  proveEntry(rounds: number, isReal: (countermodel: Countermodel) => boolean = () => false): Promise<Judgement> {
    return this.eitherWay({ symbol: this.task.entry.symbol }, async (claim, choices) => {
      const attempt = async (): Promise<Judgement> =>
        this.judge(await this.requests.execute(claim, choices), this.budget);
      return cegar(rounds, attempt, (countermodel) => !isReal(countermodel) && opening(choices)(countermodel));
    });
  }

  /** Proves a stored claim of the code as it is now, with `callees` where they fit. False lemmas are dropped from it. */
  reprove(stored: StoredClaim, callees: Theorem[]): Promise<Judgement> {
    const choices = choicesWith(callees);
    const attempt = async (): Promise<Judgement> =>
      stored.judge((await this.requests.execute(stored.claim, choices)).callees, this.budgetFor(stored.claim));
    return cegar(COMPOSITION.mostRounds, attempt, stored.weaken, stored.abstractLoops, opening(choices));
  }

  /** So many functions may fail that the cause is likely to be a real one, which only the entry can confirm. */
  private get isHopeless(): boolean {
    return this.failures > Math.max(COMPOSITION.fewFailures, this.made / 4);
  }

  private readonly claimOf = (summary: Summary): Claim => {
    const { program, goal } = this.task;
    const abstracts = goal === 'termination' || (this.how.byInduction && program.reach(summary.symbol).repeats);
    return abstracts ? byInduction(summary) : { ...summary, depth: this.how.depth };
  };

  private budgetFor({ loops }: Claim): Budget {
    return this.budget.share(loops ? COMPOSITION.effortAFunctionWithLoops : COMPOSITION.effortAFunction);
  }

  /** By induction if that is wanted, and where its invariants fall short, by unwinding. */
  private async eitherWay(
    summary: Summary,
    prove: (claim: Claim, choices: Choices) => Promise<Judgement>,
  ): Promise<Judgement> {
    const judgement = await prove(this.claimOf(summary), choicesWith([]));
    const mayUnwind = judgement.status === 'refuted' && judgement.body.system && this.task.goal === 'safety';
    return mayUnwind && !this.isHopeless
      ? prove({ ...summary, depth: COMPOSITION.depthAfterInduction }, choicesWith([]))
      : judgement;
  }

  /** With a draft, the contract is first completed. */
  private async judge({ body, callees }: Executed, budget: Budget, draft?: Draft): Promise<Judgement> {
    const { kernel } = this.task;
    const contract = draft && ((invariants?: Interpretation) => this.contractFor(draft, invariants, budget));
    const search = { attempts: attemptsFor(kernel.setting), contract };
    if (body.system?.relations.length) return new InductionProver(kernel, body, callees).prove(search, budget);
    return kernel.check({ ...body.claim, contract: await contract?.() }, callees, budget, this.cuts);
  }

  private readonly fill = async (order: Order): Promise<void> => {
    const { symbol, shape, requires: calls } = order;
    const { precision, byInduction: wasTried } = this.how;
    if (this.isHopeless && precision !== 'shared') throw new Exhausted('size', 'too many functions may fail');
    const found = await this.eitherWay({ symbol, shape }, (claim, choices) => this.search(order, claim, choices)).catch(
      (error: unknown) => {
        if (error instanceof ShapeMismatch) return gaveUp('shape');
        throw error;
      },
    );
    // For want of time it must not go into the library as one that may fail.
    if (found.status !== 'proved' && this.budget.spent) throw new Exhausted('time');
    const never = this.claimOf({ symbol, shape, contract: { requires: [FALSE], effect: NO_EFFECT, ensures: [] } });
    const proved = found.status === 'proved' ? found : await this.task.kernel.check(never, ALL_IN_PLACE, this.budget);
    if (proved.status !== 'proved') throw new ShapeMismatch();
    this.made++;
    if (proved !== found) this.failures++;
    const met = [...proved.body.run.assertions.keys()];
    this.task.library.add({ theorem: proved.theorem, calls, precision, byInduction: wasTried, met });
  };

  private search({ requires: known, inputs, exact }: Order, claim: Claim, choices: Choices): Promise<Judgement> {
    const budget = this.budgetFor(claim);
    let requires = known;
    let draft: Draft;
    const attempt = async (): Promise<Judgement> => {
      const bare = { ...claim, contract: { requires, effect: NO_EFFECT, ensures: [] } };
      const executed = await this.requests.execute(bare, choices);
      return this.judge(executed, budget, (draft = new Draft(executed.body, this.how.mayCut)));
    };
    const requireMore = (countermodel: Countermodel): boolean => {
      const bounds = boundsToRequire(inputs, countermodel);
      const wanted = bounds.length || !exact ? bounds : conditionsToRequire(draft, countermodel, requires !== known);
      const lifted = wanted.filter((each) => !requires.includes(each));
      if (lifted.length > 0) requires = [...requires, ...lifted];
      return lifted.length > 0;
    };
    return cegar(this.isHopeless ? 1 : COMPOSITION.mostRounds, attempt, requireMore, opening(choices));
  }

  /** Ranges know nothing of invariants, so what follows from those is always asked of the solver. */
  private async contractFor(draft: Draft, invariants: Interpretation | undefined, budget: Budget): Promise<Contract> {
    const { end, claim } = draft.body;
    const own = { requires: claim.contract!.requires, effect: draft.effect };
    if (!end) return { ...own, ensures: [{ premise: TRUE, claim: FALSE }] };
    const ranges = lemmasFromRanges(draft, end.state.facts);
    const searches = invariants !== undefined || this.how.precision === 'searched';
    const searched =
      searches && (await provableLemmas(draft, invariants, budget.share(COMPOSITION.effortAFunction / 3)));
    return { ...own, ensures: searched ? [...searched, ...ranges.filter(({ premise }) => premise !== TRUE)] : ranges };
  }
}

function choicesWith(callees: Theorem[]): Choices {
  return { opened: new Set(), preferred: groupedBy(callees, ({ key }) => key) };
}

/** Opens the calls that a countermodel blames. */
function opening({ opened }: Choices): Remedy<Countermodel> {
  return (countermodel) => suspects(countermodel).map(({ path }) => opened.add(path)).length > 0;
}

/** The bounds on inputs that every run which returns keeps to, and that the countermodel does not. */
function boundsToRequire(inputs: Input[], { body: { end }, model }: Countermodel): Term[] {
  if (!end) return [];
  return inputs
    .flatMap(({ atom, signed }) => boundsBetween(atom, end.state.facts.range(atom), signed))
    .filter((bound) => !model.holds(bound));
}

/** If what failed depends on the inputs alone, that it does not; with `all`, the same for every other way to fail. */
function conditionsToRequire(draft: Draft, countermodel: Countermodel, all: boolean): Term[] {
  const { conditions, body } = countermodel;
  const unmet = unmetSite(countermodel);
  if (unmet && isVacuous(unmet.callee.claim)) return [];
  const excluding = (failures: { local: Term }[]): Term[] =>
    safetyConditions(
      draft,
      failures.map(({ local }) => ({ failure: local, local })),
    );
  const first = excluding(conditions.slice(0, 1));
  const others = all && first.length ? failuresOf(body, ANY_CUTS) : [];
  return [...new Set([...first, ...excluding(others)])];
}
