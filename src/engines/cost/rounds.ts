// Bounds the rounds of each loop of an execution that abstracts them, outer loops first.
//
// A rank whose parts count down to 0 bounds the rounds of one visit: the first part by its value at the entry, and each
// later one by that and by what the earlier parts' rounds can give back to it. The visits of an inner loop are bounded
// by the rounds of the outer one, unless the inner rounds are paid for out of the outer rank.

import { stepsOf } from '../../kernel/loops/induction.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import { resize } from '../../logic/bits.ts';
import { all, and, any, ite } from '../../logic/boolean.ts';
import { signedBelow } from '../../logic/compare.ts';
import { plus, subtract } from '../../logic/linear.ts';
import { constant, subterms, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import { Arithmetic, distinctForms } from '../invariants/linear.ts';
import { type Measure, Measures } from '../termination/measures.ts';
import { findRank } from '../termination/rank.ts';
import { Ceilings, type CostInputs } from './ceiling.ts';
import { ONE, type Polynomial, product, sum, ZERO } from './polynomial.ts';

/** A round counts if it comes back to the head. */
export interface Rounds {
  rank: Term[];
  visits: Polynomial;
  ofOneVisit: Polynomial;
  inAll: Polynomial;
}

const FLOOR = 1n;

export class RoundCounter {
  readonly found = new Map<Relation, Rounds>();
  private readonly ceilings: Ceilings;
  private invariants: Interpretation = new Map();

  constructor(
    private readonly system: System,
    inputs: CostInputs,
    private readonly budget: Budget,
  ) {
    this.ceilings = new Ceilings(inputs);
  }

  /** Whether all loops have a bound. It can be asked again with more invariants. */
  async count(invariants: Interpretation): Promise<boolean> {
    this.invariants = invariants;
    for (const relation of this.system.relations.filter((each) => !this.found.has(each))) {
      const rounds = relation.kind === 'invariant' ? await this.roundsOf(relation) : undefined;
      if (!rounds) return false;
      this.found.set(relation, rounds);
    }
    return true;
  }

  private async roundsOf(relation: Relation): Promise<Rounds | undefined> {
    const rank = (
      await findRank(this.system, this.invariants, relation, this.tiers(relation), this.budget, FLOOR)
    )?.map((part) => part.term());
    const ofOneVisit = rank && (await this.ofOneVisit(relation, rank));
    if (!rank || !ofOneVisit) return undefined;
    const { outer } = relation;
    if (!outer) return { rank, visits: ONE, ofOneVisit, inAll: ofOneVisit };
    const around = this.found.get(outer)!;
    const visits = (await this.isOnlyInRounds(relation, around)) ? around.inAll : sum(around.inAll, around.visits);
    const isPaid = rank.length === 1 && (await this.isPaidFor(relation, rank[0], around));
    const inAll = isPaid ? product(around.visits, around.ofOneVisit) : product(visits, ofOneVisit);
    return { rank, visits, ofOneVisit, inAll };
  }

  private tiers(relation: Relation): (() => Measure[])[] {
    const measures = new Measures(new Arithmetic(this.system.vocabulary(relation)));
    const { guards, singles } = measures;
    const shifted = (): typeof guards => [...guards, ...singles].map((form) => plus(form, 1n));
    return [
      () => guards.map((form) => measures.of(form)),
      () => [
        ...distinctForms([...singles, ...shifted(), ...measures.sums()]).map((form) => measures.of(form)),
        ...measures.flags(),
      ],
      () => [
        ...measures.pairs(1n).map((form) => measures.of(form)),
        ...[...guards, ...singles].map((form) => measures.clamped(form)),
      ],
    ];
  }

  private async ofOneVisit(relation: Relation, rank: Term[]): Promise<Polynomial | undefined> {
    const { entry, assumedAt } = relation;
    let total = ZERO;
    for (const [index, part] of rank.entries()) {
      const at = (point: Point): Term => this.system.vocabulary(relation).at(point, part);
      let own = (await this.ceiling(at(entry), entry)) ?? (await this.inherited(relation, at(entry)));
      for (const step of index > 0 ? stepsOf(relation) : []) {
        const refill = await this.refill(at(assumedAt[0]), at(step), step);
        own = own && refill && sum(own, product(total, refill));
      }
      if (!own) return undefined;
      total = sum(total, own);
    }
    return total;
  }

  /** What one round can give back to a part: no more than it adds, and no more than the part can be. */
  private async refill(before: Term, after: Term, step: Point): Promise<Polynomial | undefined> {
    const rises = signedBelow(before, after);
    const context = and(this.system.reaches(step), rises);
    if (await this.never(context)) return ZERO;
    const zero = constant(0, before.width);
    const gain = subtract(after, ite(signedBelow(before, zero), zero, before));
    return (await this.constantCeiling(gain, context)) ?? this.ceiling(after, step, rises);
  }

  /** No part of the outer rank ever exceeds that loop's bound, so neither does a value that stays below such a part. */
  private async inherited({ outer, entry }: Relation, value: Term): Promise<Polynomial | undefined> {
    const around = outer && this.found.get(outer);
    for (const part of around?.rank ?? []) {
      const width = Math.max(part.width, value.width);
      const limit = resize(this.system.vocabulary(outer!).at(outer!.assumedAt[0], part), width, true);
      const difference = subtract(resize(value, width, true), limit);
      const excess = await this.constantCeiling(difference, this.system.reaches(entry));
      if (excess) return sum(around!.ofOneVisit, excess);
    }
    return undefined;
  }

  private constantCeiling(value: Term, context: Term): Promise<Polynomial | undefined> {
    return this.ceilings.of(value, this.system.under(this.invariants, context), new Set(), this.budget);
  }

  private ceiling(value: Term, point: Point, ...conditions: Term[]): Promise<Polynomial | undefined> {
    const context = this.system.under(this.invariants, all([this.system.reaches(point), ...conditions]));
    return this.ceilings.of(value, context, new Set(subterms([value, context])), this.budget);
  }

  /** Whether the inner loop is entered only from a head that the outer bound counts. */
  private async isOnlyInRounds({ outer, entry }: Relation, { rank }: Rounds): Promise<boolean> {
    if (rank.length !== 1) return false;
    const left = this.system.vocabulary(outer!).at(outer!.assumedAt[0], rank[0]);
    return this.never(and(this.system.reaches(entry), signedBelow(left, constant(FLOOR, left.width))));
  }

  /** Whether the outer rank covers the inner one, and falls by as much as that does. */
  private async isPaidFor(relation: Relation, part: Term, { rank }: Rounds): Promise<boolean> {
    const { system } = this;
    const outer = relation.outer!;
    if (rank.length === 0) return false;
    const width = Math.max(part.width, rank[0].width);
    const inner = (point: Point): Term => resize(system.vocabulary(relation).at(point, part), width, true);
    const own = (point: Point): Term => resize(system.vocabulary(outer).at(point, rank[0]), width, true);
    const [head, { entry }] = [outer.assumedAt[0], relation];
    const spent = subtract(inner(entry), inner(relation.assumedAt[0]));
    const fallsLess = stepsOf(outer).map((step) =>
      all([system.reaches(step), entry.state.guard.term, signedBelow(subtract(own(head), own(step)), spent)]),
    );
    return this.never(any([and(system.reaches(entry), signedBelow(own(head), inner(entry))), ...fallsLess]));
  }

  private async never(condition: Term): Promise<boolean> {
    return (await solve(this.system.under(this.invariants, condition), this.budget)).status === 'unsat';
  }
}
