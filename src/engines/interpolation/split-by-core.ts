// Splits a claim that holds into contracts for the callees, as weak as the claim allows.
//
// The body is executed with a placeholder for each callee's contract. Each callee's pool of true lemmas is put in; a
// callee whose pool does not suffice is opened, and its own callees get their turn. Of the pools, only what the
// unsatisfiable core needs is kept, with strong lemmas traded for weak ones where possible.

import { BOOL } from '../../ir/program.ts';
import { ALL_IN_PLACE, type CalleeSummaries, type CallSite, meets, type Site } from '../../kernel/calls.ts';
import { gaveUp, type GaveUp, gaveUpOn } from '../../kernel/give-up.ts';
import type { Claim } from '../../kernel/summary.ts';
import type { Setting, Theorem } from '../../kernel/theorem.ts';
import {
  type Body,
  conditionsOf,
  executeBody,
  type MayCut,
  refutation,
  type VerificationCondition,
} from '../../kernel/vcgen.ts';
import { all, implies } from '../../logic/boolean.ts';
import { substitution } from '../../logic/substitute.ts';
import { Exhausted, subterms, type Term, TRUE, variable } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { type Ask, withSolver } from '../../solver/solver.ts';
import { CONTRACTS, EXECUTION } from '../../strategy/thresholds.ts';
import { suspects } from '../cegar/blame.ts';
import { cegar } from '../cegar/cegar.ts';
import { type Candidate, isDescribedExactly, STRENGTH } from '../contracts/candidates.ts';
import { Draft, ensured, required } from '../contracts/draft.ts';
import { contractFrom, type TrueLemmas, trueLemmasOf } from '../contracts/true-lemmas.ts';

/** What is already settled about the callees, by their keys. */
export interface Settled {
  /** To be used as they are, if they suffice. */
  theorems: Map<string, Theorem[]>;
  /** Callees to run in place. */
  opened: Set<string>;
}

export interface Proposal {
  theorems: Map<string, Theorem[]>;
  claims: Map<string, Claim>;
}

/** Of the theorems for a call's key, the first whose requirements it plainly meets, or else the last. */
export function offering(theorems: Map<string, Theorem[]>): CalleeSummaries<Theorem> {
  return (call) => {
    const offered = theorems.get(call.key) ?? [];
    return offered.slice(0, -1).find(({ claim }) => meets(call, claim.contract!.requires)) ?? offered.at(-1);
  };
}

/** `keys` are those of the callees that fall short. */
type Round = { status: 'split'; claims: Map<string, Claim> } | { status: 'refuted'; keys: string[] } | GaveUp;

export class CoreSplitter {
  private readonly theorems: Map<string, Theorem[]>;
  private readonly opened: Set<string>;
  private readonly drafts = new Map<string, Draft | undefined>();
  private readonly pools = new Map<string, TrueLemmas>();

  constructor(
    private readonly setting: Setting,
    private readonly claim: Claim,
    private readonly mayCut: MayCut,
    settled: Settled,
    private readonly budget: Budget,
  ) {
    this.theorems = new Map(settled.theorems);
    this.opened = new Set(settled.opened);
  }

  async propose(): Promise<Proposal | undefined> {
    const round = await cegar(CONTRACTS.mostRounds, () => this.round(), this.open);
    return round.status === 'split' ? { theorems: this.theorems, claims: round.claims } : undefined;
  }

  private async round(): Promise<Round> {
    if (this.budget.spent) return gaveUp('time');
    const body = this.execute();
    const keys = [...new Set(body.sites.map(({ key }) => key))].filter((key) => !this.theorems.has(key));
    if (keys.length === 0) return { status: 'split', claims: new Map() };
    const conditions = conditionsOf(body, this.mayCut);
    const empty = await this.fillPools(body, keys, conditions);
    return empty.length > 0 ? { status: 'refuted', keys: empty } : this.choose(body, keys, conditions);
  }

  /** A stored contract that falls short gets a draft first, which may say more. */
  private readonly open = ({ keys }: { keys: string[] }): boolean => {
    for (const key of new Set(keys)) if (!this.theorems.delete(key)) this.opened.add(key);
    return true;
  };

  /** One hard callee must not use up what the others need. */
  private portion(): Budget {
    return this.budget.share(this.budget.effort / CONTRACTS.partsForCallees);
  }

  private execute(): Body {
    const callees: CalleeSummaries = (call) => {
      const { key } = call;
      if (this.opened.has(key)) return undefined;
      if (!this.theorems.has(key) && !this.drafts.has(key) && !this.budget.spent)
        this.drafts.set(key, this.draft(call));
      return offering(this.theorems)(call) ?? this.drafts.get(key)?.placeholder;
    };
    const body = executeBody(this.setting, this.claim, callees, this.budget);
    this.budget.charge(EXECUTION.effortOfAnInstruction * body.run.instructions, 0);
    return body;
  }

  /** Nothing if the callee's footprint cannot be described, or its most general call costs more than a portion. */
  private draft({ symbol, shape }: CallSite): Draft | undefined {
    const affordable = Math.ceil(this.portion().effort / EXECUTION.effortOfAnInstruction);
    const limits = this.budget.part({ instructions: affordable });
    let instructions = 0;
    try {
      const body = executeBody(this.setting, { symbol, shape, depth: this.claim.depth }, ALL_IN_PLACE, limits);
      instructions = body.run.instructions;
      return new Draft(body, this.mayCut);
    } catch (error) {
      if (error instanceof Exhausted) instructions = limits.instructions;
      gaveUpOn(error);
      return undefined;
    } finally {
      this.budget.charge(EXECUTION.effortOfAnInstruction * instructions, 0);
    }
  }

  /** Gives the callees for which there is none. */
  private async fillPools(body: Body, keys: string[], conditions: VerificationCondition[]): Promise<string[]> {
    const callerParts = subterms(conditions.map(({ condition }) => condition));
    for (const key of keys.filter((each) => !this.pools.has(each))) {
      const sites = body.sites.filter((site) => site.key === key);
      const calls = { sites, hopefulSites: sites.map((site) => this.withEarlierLemmas(body, site)), callerParts };
      const pool = await trueLemmasOf(this.drafts.get(key)!, calls, this.portion());
      if (pool) this.pools.set(key, pool);
    }
    return keys.filter((key) => !this.pools.has(key));
  }

  private withEarlierLemmas(body: Body, site: Site): Site {
    let { facts } = site;
    for (const earlier of body.sites.slice(0, body.sites.indexOf(site)).slice(-CONTRACTS.mostEarlierCalls)) {
      const lemmas = this.pools.get(earlier.key)?.lemmas ?? [];
      for (const { premise, claim, strength } of lemmas) {
        if (premise === TRUE && strength <= STRENGTH.bound) facts = facts.assume(earlier.actual(claim));
      }
    }
    return { ...site, facts };
  }

  /** Takes of each pool the lemmas that the claim needs. */
  private async choose(body: Body, keys: string[], conditions: VerificationCondition[]): Promise<Round> {
    const options = keys.flatMap((key) => this.pools.get(key)!.lemmas.map((lemma) => ({ key, lemma })));
    const switches = new Map(options.map((option, index) => [variable(`use#${index}`, BOOL), option]));
    const fill = this.placeholderFilling(body, switches);
    const filled = conditions.map((each) => ({ ...each, condition: fill(each.condition) }));
    const part = this.budget.share(this.budget.effort / CONTRACTS.partsForCores);
    const chosen = await withSolver(refutation(body, filled), part, async (ask) => {
      const answer = await ask([...switches.keys()]);
      if (answer.status === 'unsat') {
        const used = (await weakest(answer.core, switches, ask)).map((each) => switches.get(each)!);
        return new Map(keys.map((key) => [key, used.filter((each) => each.key === key).map(({ lemma }) => lemma)]));
      }
      const isExact = ({ key }: Site): boolean => this.pools.has(key) && isDescribedExactly(this.pools.get(key)!.draft);
      const model = answer.status === 'sat' ? answer.model : undefined;
      const raised = filled.filter(({ condition }) => model?.holds(condition));
      const blamed = model ? suspects({ body, model, conditions: raised }, isExact) : [];
      return (blamed.length ? blamed : body.sites).map(({ key }) => key);
    });
    if (Array.isArray(chosen)) return { status: 'refuted', keys: chosen };
    return { status: 'split', claims: await this.claimsFrom(chosen) };
  }

  private placeholderFilling(body: Body, switches: Map<Term, Option>): (term: Term) => Term {
    const ensures = new Map<string, Term>();
    for (const [on, { key, lemma }] of switches) {
      ensures.set(key, all([ensures.get(key) ?? TRUE, implies(on, implies(lemma.premise, lemma.claim))]));
    }
    const fillings = new Map<Term, Term>();
    for (const site of body.sites.filter(({ key }) => !this.theorems.has(key))) {
      const { requires, free } = this.pools.get(site.key)!;
      const open = requires.filter((condition) => !free.has(condition) || !site.facts.decide(site.actual(condition)));
      const actual = substitution((part) =>
        part.operator === 'variable' && !switches.has(part) ? site.actual(part) : undefined,
      );
      fillings.set(site.actual(required()), site.actual(all(open)));
      fillings.set(site.actual(ensured()), actual(ensures.get(site.key) ?? TRUE));
    }
    return substitution((term) => fillings.get(term));
  }

  private async claimsFrom(chosen: Map<string, Candidate[]>): Promise<Map<string, Claim>> {
    const claims = new Map<string, Claim>();
    for (const [key, lemmas] of chosen) {
      const pool = this.pools.get(key)!;
      const { symbol, shape } = pool.draft;
      const contract = await contractFrom(pool, lemmas, this.portion());
      claims.set(key, { symbol, shape, depth: this.claim.depth, contract });
    }
    return claims;
  }
}

interface Option {
  key: string;
  lemma: Candidate;
}

/** Tries each lemma of the core, strongest first, to see if the rest and the callee's weaker lemmas do without it. */
async function weakest(core: Term[], switches: Map<Term, Option>, ask: Ask): Promise<Term[]> {
  const strength = (on: Term): number => switches.get(on)!.lemma.strength;
  const tried = new Set<Term>();
  let kept = core;
  for (;;) {
    const [next] = kept.filter((on) => !tried.has(on)).sort((a, b) => strength(b) - strength(a));
    if (!next) return kept;
    tried.add(next);
    const { key } = switches.get(next)!;
    const weaker = [...switches.keys()].filter(
      (on) => switches.get(on)!.key === key && strength(on) < strength(next) && !tried.has(on),
    );
    const answer = await ask(
      [...new Set([...weaker.sort((a, b) => strength(a) - strength(b)), ...kept])].filter((on) => on !== next),
    );
    if (answer.status === 'unsat') kept = answer.core;
    if (answer.status === 'unknown') return kept;
  }
}
