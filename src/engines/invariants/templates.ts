// Candidates for the lemmas of a loop or a recursion, in three tiers of growing size. They come from the conditions
// that the code tests, the checks in and after it, the steps of its variables, and plain relations among those.
// The earlier a candidate stands, the more it is preferred.

import { BOOL } from '../../ir/program.ts';
import type { Atom, Vocabulary } from '../../kernel/loops/vocabulary.ts';
import { bitLength } from '../../logic/arithmetic.ts';
import { bitwise, extract } from '../../logic/bits.ts';
import { conjuncts, not, or } from '../../logic/boolean.ts';
import { equal } from '../../logic/compare.ts';
import { add, plus, subtract } from '../../logic/linear.ts';
import { constant, isConstant, MEMORY, subterms, type Term } from '../../logic/term.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import type { Point } from '../../symbolic/relation.ts';
import { boundsBetween } from '../contracts/candidates.ts';
import { Arithmetic, distinctForms, linear, type Linear, minus, times } from './linear.ts';

/** Only ranges, which are quick to check and often all that one function needs. */
export const RANGES = -1;

export function candidatesFor(vocabulary: Vocabulary, tier: number): Term[] {
  const templates = new Templates(vocabulary);
  const tiers = [() => templates.plain(), () => templates.relational(), () => templates.conditional()];
  const all = tier === RANGES ? templates.ranges() : tiers.slice(0, tier + 1).flatMap((make) => make());
  return [...new Set(all)].filter((each) => !isConstant(each)).slice(0, INVARIANTS.mostCandidates);
}

class Templates {
  private readonly arithmetic: Arithmetic;
  private readonly slots: Atom[];
  /** Where the slots are unknowns: the head of a round, or for `ensures` the return of the outermost call. */
  private readonly point: Point;
  private readonly norms: Linear[];

  constructor(private readonly vocabulary: Vocabulary) {
    const { relation, formulas, later } = vocabulary;
    const arithmetic = (this.arithmetic = new Arithmetic(vocabulary));
    const isEnsures = relation.kind === 'ensures';
    this.point = isEnsures ? relation.assumedAt.at(-1)! : relation.assumedAt[0];
    const inside = arithmetic.norms(formulas, (isEnsures && relation.assertedAt[0]) || this.point);
    const norms = distinctForms([...inside, ...arithmetic.norms(later, this.point)]);
    this.norms = norms.filter((norm) => arithmetic.changes(norm)).slice(0, INVARIANTS.mostNorms);
    const isTested = ({ formal }: Atom): number => Number(this.norms.some(({ factors }) => factors.has(formal)));
    this.slots = arithmetic.slots.toSorted((a, b) => isTested(b) - isTested(a)).slice(0, INVARIANTS.mostSlots);
  }

  /** Each slot stays within the range that it starts in, and each condition is at most one step past its limit. */
  ranges(): Term[] {
    const { values, state } = this.vocabulary.relation.entry;
    const starts = this.slots.flatMap(({ formal, slot, signed }) => {
      const start = values[slot!];
      return start ? boundsBetween(formal, state.facts.range(start), signed) : [];
    });
    const limits = this.norms.flatMap((norm) => [norm, plus(norm, this.stride(norm))]);
    const signs = this.slots.map(({ formal }) => linear(formal));
    return [...starts, ...[...signs, ...limits].map((form) => this.arithmetic.holds(form)), ...this.unchanged()];
  }

  plain(): Term[] {
    const { arithmetic, vocabulary, slots } = this;
    const abstract = vocabulary.abstraction(this.point);
    const bounds = this.norms.flatMap((norm) => [norm, plus(norm, 1n), plus(norm, this.stride(norm))]);
    const signs = slots.flatMap(({ formal }) => [linear(formal), minus(linear(formal), 1n)]);
    return [
      ...vocabulary.hints.invariants.flatMap((hint) => abstract(hint) ?? []),
      ...[...bounds, ...signs, ...slots.flatMap(({ formal }) => this.monotone(linear(formal)))].map((form) =>
        arithmetic.holds(form),
      ),
      ...this.unchanged(),
      ...this.checksMet(),
      ...this.inStep(),
      ...this.results(),
      ...this.onceStarted(),
    ];
  }

  relational(): Term[] {
    const { arithmetic } = this;
    const slots = this.slots.map(({ formal }) => linear(formal));
    const fixed = arithmetic.fixed.slice(0, INVARIANTS.mostFixed).map(({ formal }) => linear(formal));
    const pairs = slots.flatMap((a, index) => slots.slice(0, index).map((b) => [a, b]));
    const differences = [...pairs, ...slots.flatMap((a) => fixed.map((b) => [a, b]))].flatMap(([a, b]) => [
      minus(a, b),
      minus(b, a),
    ]);
    const sizes = this.norms.filter(({ factors }) => factors.size === 1).map(({ offset }) => magnitude(offset));
    const limits = [...new Set(sizes)];
    const forms = [
      ...differences.flatMap((form) => [form, minus(form, 1n)]),
      ...pairs.flatMap(([a, b]) => [plus(a, b), minus(a, b)]).flatMap((form) => this.monotone(form)),
      ...this.norms.flatMap((norm) => this.monotone(norm)),
      ...slots.flatMap((slot) => [plus(slot, 1n), times(slot, -1n), minus(linear(1n), slot)]),
      ...slots.flatMap((slot) => limits.slice(0, INVARIANTS.mostCases).map((limit) => minus(linear(limit), slot))),
    ];
    return [...forms.map((form) => arithmetic.holds(form)), ...this.refilled()];
  }

  /** For loops that go through phases, and for flags. */
  conditional(): Term[] {
    const { arithmetic } = this;
    const flags = this.vocabulary.atoms.filter(({ formal }) => formal.width === BOOL).map(({ formal }) => formal);
    const comparisons = this.norms.slice(0, 2 * INVARIANTS.mostCases).map((norm) => arithmetic.holds(norm));
    const tests = [...comparisons, ...flags, ...flags.map(not)];
    const cases = [...new Set([...this.atStart().slice(0, INVARIANTS.mostStarts), ...tests])];
    const claims = [...new Set(this.plain())].filter((claim) => !isConstant(claim));
    return claims.flatMap((claim) => cases.map((condition) => or(condition, claim)));
  }

  /** The most that one round takes from it, as far as can be told. */
  private stride({ factors }: Linear): bigint {
    return [...factors].reduce((sum, [formal, factor]) => {
      const atom = this.vocabulary.atomOf(formal)!;
      const losses = atom.slot === undefined ? [] : this.arithmetic.stepsOf(atom).map((step) => -factor * step);
      return sum + losses.reduce((most, loss) => (loss > most ? loss : most), 0n);
    }, 0n);
  }

  private monotone(form: Linear): Linear[] {
    const start = this.arithmetic.initially(form);
    return start ? [minus(form, start), minus(start, form)] : [];
  }

  private atStart(): Term[] {
    return this.slots.flatMap(({ formal, initial }) => (initial ? equal(formal, initial) : []));
  }

  private unchanged(): Term[] {
    const slots = this.vocabulary.atoms.filter(({ slot, formal }) => slot !== undefined && formal.width !== MEMORY);
    return slots.flatMap(({ formal, initial, isOpaque }) => [
      ...(initial && isOpaque ? [equal(formal, initial)] : []),
      ...(formal.width === BOOL ? [formal, not(formal)] : []),
    ]);
  }

  /** A variable that is reset or topped up stays within its starting value or a constant, whichever is farther. */
  private refilled(): Term[] {
    const { arithmetic } = this;
    return this.slots.flatMap((atom) => {
      const own = linear(atom.formal);
      const [risen, fallen] = this.monotone(own);
      if (!risen || isConstant(atom.initial!)) return [];

      const limits = this.norms.filter(({ factors }) => factors.has(atom.formal)).map(({ offset }) => offset);
      const reach = [...arithmetic.stepsOf(atom), ...limits].reduce((sum, each) => sum + magnitude(each), 0n);
      return [0n, reach].flatMap((limit) => [
        or(arithmetic.holds(risen), arithmetic.holds(plus(own, limit))),
        or(arithmetic.holds(fallen), arithmetic.holds(minus(linear(limit), own))),
      ]);
    });
  }

  /** A bound may hold only from the first round on. */
  private onceStarted(): Term[] {
    return this.norms.flatMap((norm) => {
      const moved = this.slots.find(({ formal, initial }) => initial && norm.factors.has(formal));
      const stride = this.stride(norm);
      return moved && stride > 0n
        ? or(equal(moved.formal, moved.initial!), this.arithmetic.holds(plus(norm, stride)))
        : [];
    });
  }

  /** That a check in or after the loop would pass, whole or in its last condition. */
  private checksMet(): Term[] {
    const { formulas, later } = this.vocabulary;
    const abstract = this.vocabulary.abstraction(this.point);
    const isAboutSlots = (term: Term): boolean =>
      subterms([term]).some((part) => this.vocabulary.atomOf(part)?.slot !== undefined);
    return [...formulas.filter(({ width }) => width === BOOL), ...later].flatMap((failure) => {
      const parts = conjuncts(failure)
        .flatMap((part) => abstract(part) ?? [])
        .filter(isAboutSlots);
      const whole = parts.map(not).reduce(or, constant(0, BOOL));
      return [whole, ...parts.slice(-1).map(not)].filter(
        (each) => subterms([each]).length <= INVARIANTS.largestCondition,
      );
    });
  }

  /** Variables with constant steps keep their residues, and their proportions. */
  private inStep(): Term[] {
    const { arithmetic } = this;
    const moving = this.slots.flatMap((atom) => {
      const steps = arithmetic.stepsOf(atom).filter((step) => step !== 0n);
      return atom.initial && steps.length > 0 ? [{ atom, steps, moved: this.monotone(linear(atom.formal))[0] }] : [];
    });
    const residues = moving.flatMap(({ atom: { formal, initial }, steps }) => {
      const step = steps.reduce(greatestCommonDivisor, 0n);
      const bits = bitLength(step & -step) - 1;
      const distance = subtract(steps[0] > 0n ? formal : initial!, steps[0] > 0n ? initial! : formal);
      const divides = equal(bitwise('urem', distance, constant(step, formal.width)), constant(0, formal.width));
      return [
        ...(bits > 0 && bits < formal.width ? [equal(extract(formal, 0, bits), extract(initial!, 0, bits))] : []),
        ...(step >> BigInt(bits) > 1n ? [divides] : []),
      ];
    });
    const proportions = moving.flatMap((a, index) =>
      moving.slice(0, index).flatMap((b) => {
        const [x, y] = [a.steps, b.steps].map((steps) => steps.reduce((p, q) => (q * q > p * p ? q : p)));
        const form = minus(times(a.moved, y), times(b.moved, x));
        const { width } = a.atom.formal;
        const isNarrow = width === b.atom.formal.width && width < arithmetic.width;
        const wrapping = isNarrow ? [equal(extract(arithmetic.term(form), 0, width), constant(0, width))] : [];
        return [arithmetic.isZero(form), arithmetic.holds(form), arithmetic.holds(times(form, -1n)), ...wrapping];
      }),
    );
    return [...residues, ...proportions];
  }

  /** What a recursion gives back, as a sum or a product of what it was given. */
  private results(): Term[] {
    const { kind, entry } = this.vocabulary.relation;
    if (kind !== 'ensures') return [];
    const inputs = this.slots.filter(({ slot }) => slot! < entry.values.length).map(({ formal }) => formal);
    const outputs = this.slots.filter(({ slot }) => slot! >= entry.values.length).map(({ formal }) => formal);
    return outputs.flatMap((output) => {
      const alike = inputs.filter(({ width }) => width === output.width);
      const pairs = alike.flatMap((a, index) =>
        alike.slice(0, index).flatMap((b) => [add(a, b), subtract(a, b), subtract(b, a), bitwise('mul', a, b)]),
      );
      const bounds = inputs.flatMap((input) => [
        minus(linear(output), linear(input)),
        minus(linear(input), linear(output)),
      ]);
      return [
        ...[...alike, ...pairs].map((value) => equal(output, value)),
        ...bounds.map((form) => this.arithmetic.holds(form)),
      ];
    });
  }
}

function magnitude(number: bigint): bigint {
  return number < 0n ? -number : number;
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? magnitude(a) : greatestCommonDivisor(b, a % b);
}
