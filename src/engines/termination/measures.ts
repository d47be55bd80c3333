// Candidates for the parts of a rank. Each can be worked out on numbers, which is how thousands are tried, and as a term.

import { BOOL } from '../../ir/program.ts';
import { resize } from '../../logic/bits.ts';
import { ite } from '../../logic/boolean.ts';
import { signedBelow } from '../../logic/compare.ts';
import { Model } from '../../logic/evaluate.ts';
import { plus } from '../../logic/linear.ts';
import { constant, type Term } from '../../logic/term.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import { type Arithmetic, distinctForms, linear, type Linear, minus, times } from '../invariants/linear.ts';

/** By formal variable, with its sign. */
export type Valuation = Map<Term, bigint>;

export interface Measure {
  value(at: Valuation): bigint;
  term(): Term;
  /** Present if it is this form, or this form cut off at 0. */
  form?: Linear;
}

export class Measures {
  /** Each is at least 0 where one of the round's conditions is true, or where it is false. */
  readonly norms: Linear[];
  readonly slots: Linear[];

  constructor(readonly arithmetic: Arithmetic) {
    const { formulas, relation } = arithmetic.vocabulary;
    this.norms = arithmetic.norms(formulas, relation.assumedAt[0]).slice(0, RANKS.mostNorms);
    const isTested = (formal: Term): number => Number(this.norms.some(({ factors }) => factors.has(formal)));
    const slots = arithmetic.slots.map(({ formal }) => formal).sort((a, b) => isTested(b) - isTested(a));
    this.slots = slots.slice(0, RANKS.mostSlots).map((formal) => linear(formal));
  }

  /** From the likeliest to the farthest fetched. */
  tiers(): (() => Measure[])[] {
    const plain = (): Linear[] => distinctForms([...this.guards, ...this.singles]);
    return [
      () => [...this.hinted(), ...[...plain(), ...this.pairs(1n)].map((form) => this.of(form)), ...this.flags()],
      () =>
        [...this.sums(), ...this.pairs(2n), ...this.triples()]
          .map((form) => this.of(form))
          .concat(plain().map((form) => this.clamped(form))),
      () => this.piecewise(plain()),
    ];
  }

  get guards(): Linear[] {
    return this.norms.filter((norm) => this.arithmetic.changes(norm)).map((norm) => plus(norm, 1n));
  }

  get singles(): Linear[] {
    return this.slots.flatMap((slot) => [slot, times(slot, -1n)]);
  }

  of(form: Linear): Measure {
    const factors = [...form.factors];
    const value = (at: Valuation): bigint =>
      factors.reduce((sum, [atom, factor]) => sum + factor * at.get(atom)!, form.offset);
    return { form, value, term: () => this.arithmetic.term(form) };
  }

  /** One that is known only as a term. */
  ofTerm(term: Term): Measure {
    const value = (at: Valuation): bigint => {
      const scalars = new Map([...at].map(([atom, number]) => [atom, BigInt.asUintN(atom.width || 1, number)]));
      return BigInt.asIntN(term.width, new Model({ scalars, entries: new Map() }).value(term));
    };
    return { value, term: () => term };
  }

  clamped(form: Linear): Measure {
    return { ...this.extreme(form, linear(0n), true), form };
  }

  pairs(factor: bigint): Linear[] {
    const { singles } = this;
    return distinctForms(singles.flatMap((a) => singles.map((b) => plus(a, b, factor)))).filter(
      ({ factors }) => factors.size === 2,
    );
  }

  /** Of two conditions, or of one and a variable. */
  sums(): Linear[] {
    const { guards, singles } = this;
    return distinctForms(guards.flatMap((a) => [...guards, ...singles].map((b) => plus(a, b)))).filter((form) =>
      this.arithmetic.changes(form),
    );
  }

  private triples(): Linear[] {
    const singles = this.singles.slice(0, RANKS.mostFormsInTriples);
    return distinctForms(this.pairs(1n).flatMap((pair) => singles.map((each) => plus(pair, each)))).filter(
      ({ factors }) => factors.size === 3,
    );
  }

  private hinted(): Measure[] {
    const { vocabulary, width } = this.arithmetic;
    const head = vocabulary.relation.assumedAt[0];
    const [abstract, read] = [vocabulary.abstraction(head), this.arithmetic.reader(head)];
    return vocabulary.hints.ranks.flat().flatMap(({ value, signed }) => {
      const [form, term] = [read(value, signed), abstract(value)];
      return [...(form ? [this.of(form)] : []), ...(term ? [this.ofTerm(resize(term, width, signed))] : [])];
    });
  }

  /** A condition that, once false, stays so. */
  flags(): Measure[] {
    const { vocabulary, width } = this.arithmetic;
    const truths = vocabulary.atoms.filter(({ slot, formal }) => slot !== undefined && formal.width === BOOL);
    return [
      ...this.norms
        .filter((norm) => this.arithmetic.changes(norm))
        .map((norm) => this.when(norm, linear(1n), linear(0n))),
      ...truths.flatMap(({ formal }) =>
        [0, 1].map((value) => this.ofTerm(ite(formal, constant(value, width), constant(1 - value, width)))),
      ),
    ];
  }

  private piecewise(plain: Linear[]): Measure[] {
    const signs = this.arithmetic.fixed.slice(0, RANKS.mostSigns).map(({ formal }) => linear(formal));
    const conditions = distinctForms([...this.norms, ...signs]).slice(0, RANKS.mostConditions);
    const pairs = plain.flatMap((a, index) => plain.slice(0, index).map((b) => [a, b]));
    return [
      ...pairs.flatMap(([a, b]) => [this.extreme(a, b, true), this.extreme(a, b, false)]),
      ...conditions.flatMap((condition) =>
        plain.flatMap((form) => [
          this.when(condition, form, linear(0n)),
          this.when(minus(linear(-1n), condition), form, linear(0n)),
        ]),
      ),
    ];
  }

  private extreme(a: Linear, b: Linear, isLarger: boolean): Measure {
    const [x, y] = [this.of(a), this.of(b)];
    return {
      value: (at) => (x.value(at) > y.value(at) === isLarger ? x : y).value(at),
      term: () => ite(signedBelow(y.term(), x.term()), (isLarger ? x : y).term(), (isLarger ? y : x).term()),
    };
  }

  private when(condition: Linear, then: Linear, otherwise: Linear): Measure {
    const [test, x, y] = [condition, then, otherwise].map((form) => this.of(form));
    return {
      value: (at) => (test.value(at) >= 0n ? x : y).value(at),
      term: () => ite(this.arithmetic.holds(condition), x.term(), y.term()),
    };
  }
}
