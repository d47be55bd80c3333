// Costly operations start as uninterpreted functions. When a model is not one under the real operators, the operations
// to blame first get the weakest fact that rules it out; if there is none, they become exact, more of them each time.
//
// Facts and definitions are true of every real run, so `unsat` holds at each step. Facts are plain terms, and what one
// theory has needed is given to the others.

import type { Model } from '../logic/evaluate.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import { isConstant, subterms, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';
import { isCostly, stableKey } from './costly.ts';
import { floatFacts } from './float-axioms.ts';
import { integerFacts } from './integer-axioms.ts';
import type { Methods } from './methods.ts';
import { productFacts, type Surroundings } from './product-axioms.ts';

export class OperatorRefinement {
  readonly facts: Term[] = [];
  private readonly exact = new Set<Term>();
  private readonly factCounts = new Map<Term, number>();
  private readonly seen = new Set<Term>();
  private readonly surroundings: Surroundings = { thresholds: new Set([1n]), costly: new Set() };
  private rounds = 0;

  constructor(private readonly methods: Methods) {}

  /** Takes note of what is about to be asked. */
  meet(conditions: Term[]): void {
    const { thresholds, costly } = this.surroundings;
    for (const term of subterms(conditions, (each) => this.seen.has(each))) {
      this.seen.add(term);
      if (isCostly(term)) costly.add(term);
      if (term.operator !== 'ult' && term.operator !== 'slt') continue;
      const [a, b] = term.operands.map((each) => (isConstant(each) ? BigInt.asIntN(each.width, each.value) : 0n));
      for (const limit of [a, b - 1n]) thresholds.add(limit < 0n ? -limit : limit);
    }
  }

  /** Changes with each refinement. */
  get stage(): string {
    return `${this.facts.length} ${this.rounds}`;
  }

  /** Whether a theory that can define the costly term is to do so. */
  isExact(term: Term): boolean {
    if (!this.isDefinable(term)) return false;
    if (this.rounds > SOLVER.roundsOfDefinitions || this.exact.has(term)) return true;
    const { methods } = this;
    if (methods.uses('theory-refinement')) return methods.refined.size > 0 && methods.refined.has(stableKey(term));
    return !methods.uses('library-facts') || factsAbout(term).length === 0;
  }

  /** What only a fact mentions needs no definition. */
  private isDefinable(term: Term): boolean {
    return this.surroundings.costly.has(term) && !isApproximate(calledBy(term));
  }

  /** Returns whether there was a fact to add. `abstract` is the solver's model. */
  addFacts(culprits: Term[], abstract: Model): boolean {
    if (!this.methods.uses('library-facts')) return false;
    const before = this.facts.length;
    for (const term of culprits) {
      const count = this.factCounts.get(term) ?? 0;
      if (count === SOLVER.mostFacts[isApproximate(calledBy(term)) ? 'approximate' : 'definable']) continue;
      const known = [...factsAbout(term, abstract), ...productFacts(term, abstract, this.surroundings)];
      const fact = known.find((each) => !abstract.holds(each) && !this.facts.includes(each));
      if (!fact) continue;
      this.facts.push(fact);
      this.factCounts.set(term, count + 1);
    }
    return this.facts.length > before;
  }

  /** Returns whether there was anything left to make exact. */
  makeExact(culprits: Term[], applications: Term[]): boolean {
    const isOpen = (term: Term): boolean => this.isDefinable(term) && !this.isExact(term);
    if (!applications.some(isOpen)) return false;
    const gradual = this.methods.uses('theory-refinement');
    const chosen = gradual ? culprits.filter(isOpen).slice(0, 2 ** this.rounds) : [];
    for (const term of chosen) {
      this.exact.add(term);
      this.methods.refined.add(stableKey(term));
    }
    this.rounds = chosen.length ? this.rounds + 1 : Infinity;
    return true;
  }
}

function factsAbout(term: Term, model?: Model): Term[] {
  return [...integerFacts(term), ...floatFacts(term, model)];
}
