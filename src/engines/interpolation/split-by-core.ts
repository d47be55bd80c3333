// Splits a claim that holds into contracts for the callees, as weak as the claim allows.
//
// The body is executed with a placeholder for each callee's contract. Each callee's pool of true lemmas is put in; a
// callee whose pool does not suffice is opened, and its own callees get their turn. Of the pools, only what the
// unsatisfiable core needs is kept, with strong lemmas traded for weak ones where possible.

import { all, implies } from '../../logic/boolean.ts';
import { substitution } from '../../logic/substitute.ts';
import { BOOL, Exhausted, subterms, TRUE, variable, type Term } from '../../logic/term.ts';
import { suspects } from '../contracts/blame.ts';
import { NO_STAND_INS, offering, unfold, type Body, type Request, type Site } from '../../kernel/vcgen.ts';
import { objectionsTo, refutation, type VerificationCondition } from '../../kernel/checker.ts';
import { isReasonToGiveUp } from '../../kernel/give-up.ts';
import type { Claim, Instance, ProofContext } from '../../kernel/summary.ts';
import type { Budget } from '../../solver/budget.ts';
import { withSolver, type Ask } from '../../solver/solver.ts';
import { isDescribedExactly, STRENGTH, type Candidate } from '../contracts/candidates.ts';
import { Draft, ensured, required } from '../contracts/draft.ts';
import { contractFrom, trueLemmasOf, type TrueLemmas } from '../contracts/true-lemmas.ts';

/** What is already settled about the callees, by their keys. */
export interface Settled {
  /** Admitted instances to use as they are, if they suffice. */
  standIns: Map<string, Instance[]>;
  /** Callees to run in place. */
  opened: Set<string>;
}

export interface Proposal {
  standIns: Map<string, Instance[]>;
  claims: Map<string, Claim>;
}

const MOST_ROUNDS = 8;
/** What executing an instruction costs, in the solver's units of effort. */
const EFFORT_OF_AN_INSTRUCTION = 20;

export class Interpolation {
  private readonly standIns: Map<string, Instance[]>;
  private readonly opened: Set<string>;
  private readonly drafts = new Map<string, Draft | undefined>();
  private readonly pools = new Map<string, TrueLemmas>();

  constructor(
    private readonly context: ProofContext,
    private readonly claim: Claim,
    given: Settled,
    private readonly budget: Budget,
  ) {
    this.standIns = new Map(given.standIns);
    this.opened = new Set(given.opened);
  }

  async propose(): Promise<Proposal | undefined> {
    for (let round = 0; round < MOST_ROUNDS && !this.budget.spent; round++) {
      const body = this.unfold();
      const keys = [...new Set(body.sites.map(({ key }) => key))].filter((key) => !this.standIns.has(key));
      if (keys.length === 0) return { standIns: this.standIns, claims: new Map() };
      const objections = objectionsTo(this.context, body);
      if (!(await this.fillPools(body, keys, objections))) continue;
      const chosen = await this.choose(body, keys, objections);
      if (chosen) return { standIns: this.standIns, claims: await this.claimsFrom(chosen) };
    }
    return undefined;
  }

  /** One hard callee must not use up what the others need. */
  private portion(): Budget {
    return this.budget.share(this.budget.effort / 6);
  }

  private unfold(): Body {
    const body = unfold(this.context, this.claim, (key, call) => {
      if (this.opened.has(key)) return undefined;
      if (!this.standIns.has(key) && !this.drafts.has(key) && !this.budget.spent)
        this.drafts.set(key, this.draft(call));
      return offering(this.standIns)(key, call) ?? this.drafts.get(key)?.placeholder;
    });
    this.budget.charge(EFFORT_OF_AN_INSTRUCTION * body.run.instructions, 0);
    return body;
  }

  /** Nothing if the callee's footprint cannot be described, or its most general call costs more than a portion. */
  private draft({ symbol, shape }: Request): Draft | undefined {
    const affordable = Math.ceil(this.portion().effort / EFFORT_OF_AN_INSTRUCTION);
    const limits = { ...this.context.limits, instructions: Math.min(affordable, this.context.limits.instructions) };
    let instructions = 0;
    try {
      const body = unfold({ ...this.context, limits }, { symbol, shape }, NO_STAND_INS);
      instructions = body.run.instructions;
      return new Draft(this.context, body);
    } catch (error) {
      if (error instanceof Exhausted) instructions = limits.instructions;
      if (isReasonToGiveUp(error)) return undefined;
      throw error;
    } finally {
      this.budget.charge(EFFORT_OF_AN_INSTRUCTION * instructions, 0);
    }
  }

  /** Returns whether every callee has a pool; those that have none are opened. */
  private async fillPools(body: Body, keys: string[], objections: VerificationCondition[]): Promise<boolean> {
    const callerParts = subterms(objections.map(({ condition }) => condition));
    for (const key of keys.filter((each) => !this.pools.has(each))) {
      const sites = body.sites.filter((site) => site.key === key);
      const calls = { sites, hopefulSites: sites.map((site) => this.withEarlierLemmas(body, site)), callerParts };
      const pool = await trueLemmasOf(this.context, this.drafts.get(key)!, calls, this.portion());
      if (pool) this.pools.set(key, pool);
      else this.opened.add(key);
    }
    return keys.every((key) => this.pools.has(key));
  }

  private withEarlierLemmas(body: Body, site: Site): Site {
    let { facts } = site;
    for (const earlier of body.sites.slice(0, body.sites.indexOf(site)).slice(-32)) {
      const lemmas = this.pools.get(earlier.key)?.lemmas ?? [];
      for (const { premise, claim, strength } of lemmas) {
        if (premise === TRUE && strength <= STRENGTH.bound) facts = facts.assume(earlier.actual(claim));
      }
    }
    return { ...site, facts };
  }

  /** The lemmas that the claim needs of each pool; or nothing, after opening the callees whose pools fall short. */
  private async choose(
    body: Body,
    keys: string[],
    objections: VerificationCondition[],
  ): Promise<Map<string, Candidate[]> | undefined> {
    const options = keys.flatMap((key) => this.pools.get(key)!.lemmas.map((lemma) => ({ key, lemma })));
    const switches = new Map(options.map((option, index) => [variable(`use#${index}`, BOOL), option]));
    const fill = this.placeholderFilling(body, switches);
    const filled = objections.map((each) => ({ ...each, condition: fill(each.condition) }));
    return withSolver(refutation(body, filled), this.budget.share(this.budget.effort / 2), async (ask) => {
      const answer = await ask([...switches.keys()]);
      if (answer.status === 'unsat') {
        const used = (await weakest(answer.core, switches, ask)).map((each) => switches.get(each)!);
        return new Map(keys.map((key) => [key, used.filter((each) => each.key === key).map(({ lemma }) => lemma)]));
      }
      const isExact = ({ key }: Site): boolean => this.pools.has(key) && isDescribedExactly(this.pools.get(key)!.draft);
      const model = answer.status === 'sat' ? answer.model : undefined;
      const raised = filled.filter(({ condition }) => model?.holds(condition));
      const blamed = model ? suspects({ body, model, objections: raised }, isExact) : [];
      // A stored contract that falls short gets a draft first, which may say more.
      for (const { key } of new Map((blamed.length ? blamed : body.sites).map((site) => [site.key, site])).values()) {
        if (!this.standIns.delete(key)) this.opened.add(key);
      }
      return undefined;
    });
  }

  private placeholderFilling(body: Body, switches: Map<Term, Option>): (term: Term) => Term {
    const ensures = new Map<string, Term>();
    for (const [on, { key, lemma }] of switches) {
      ensures.set(key, all([ensures.get(key) ?? TRUE, implies(on, implies(lemma.premise, lemma.claim))]));
    }
    const fillings = new Map<Term, Term>();
    for (const site of body.sites.filter(({ key }) => !this.standIns.has(key))) {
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
      claims.set(key, {
        symbol: pool.draft.symbol,
        shape: pool.draft.shape,
        contract: await contractFrom(pool, lemmas, this.portion()),
      });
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
