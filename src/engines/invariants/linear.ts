// Exact linear forms over a loop's atoms, from which most candidates for invariants, ranks and bounds are made.

import { isSignedFormal, widened } from '../../kernel/loops/formals.ts';
import { type Atom, isLinear, type Vocabulary } from '../../kernel/loops/vocabulary.ts';
import { atMost, below, equal, signedAtMost, signedBelow } from '../../logic/compare.ts';
import { add, type LinearForm, plus, scale } from '../../logic/linear.ts';
import { constant, isConstant, subterms, type Term, truth } from '../../logic/term.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import type { Point } from '../../symbolic/relation.ts';
import { UNBOUNDED_RANGE, UNBOUNDED_WIDTH } from '../../transform/unbounded-integers.ts';

/** By formal variable. */
export type Linear = LinearForm<Term>;

/** Of a formal variable, a constant term read with the given sign, or a number. */
export function linear(of: Term | bigint, signed = true): Linear {
  if (typeof of === 'bigint') return { factors: new Map(), offset: of };
  if (isConstant(of)) return linear(signed ? BigInt.asIntN(of.width, of.value) : of.value);
  return { factors: new Map([[of, 1n]]), offset: 0n };
}

export function minus(a: Linear, b: Linear | bigint): Linear {
  return plus(a, b, -1n);
}

export function times(a: Linear, factor: bigint): Linear {
  return plus(linear(0n), a, factor);
}

export function substituted(form: Linear, value: (atom: Term) => Linear): Linear {
  return [...form.factors].reduce((sum, [atom, factor]) => plus(sum, value(atom), factor), linear(form.offset));
}

export function distinctForms(forms: Linear[]): Linear[] {
  const keyOf = ({ factors, offset }: Linear): string =>
    [offset, ...[...factors].map(([{ id }, factor]) => `${id}*${factor}`).sort()].join();
  return [...new Map(forms.map((form) => [keyOf(form), form])).values()];
}

/** The term as if nothing in it wrapped. `signed` is for a term that is a constant. */
export function readLinear(term: Term, signed: boolean, atomOf: (term: Term) => Term | undefined): Linear | undefined {
  const { operator, operands } = term;
  const atom = atomOf(term);
  if (atom || isConstant(term)) return linear(atom ?? term, signed);
  if (!isLinear(term) && !(operator === 'extract' && term.value === 0n)) return undefined;
  const parts = operands.map((operand) => readLinear(operand, operator !== 'zext', atomOf));
  if (!parts.every((each) => each !== undefined)) return undefined;
  if (operator !== 'mul') return parts.reduce((sum, each) => plus(sum, each));
  return parts[1].offset ** 2n <= INVARIANTS.largestFactor ** 2n ? times(parts[0], parts[1].offset) : undefined;
}

/** The form of a term, or if it is a choice, those of its first few cases. */
function readCases(term: Term, read: (term: Term) => Linear | undefined, depth = 2): Linear[] {
  const form = read(term);
  if (form) return [form];
  return term.operator === 'ite' && depth > 0
    ? term.operands.slice(1).flatMap((each) => readCases(each, read, depth - 1))
    : [];
}

/** Turns forms into terms and back, for one relation. */
export class Arithmetic {
  /** No sum of atoms wraps at this width. */
  readonly width: number;
  readonly slots: Atom[];
  readonly fixed: Atom[];

  constructor(readonly vocabulary: Vocabulary) {
    const numbers = vocabulary.atoms.filter(({ isOpaque }) => !isOpaque);
    this.width = numbers.some(({ formal }) => formal.width > 64) ? UNBOUNDED_WIDTH : UNBOUNDED_RANGE;
    this.slots = numbers.filter(({ slot }) => slot !== undefined);
    this.fixed = numbers.filter(({ slot }) => slot === undefined);
  }

  term({ factors, offset }: Linear): Term {
    return [...factors].reduce(
      (sum, [atom, factor]) => add(sum, scale(widened(atom, this.width), factor)),
      constant(offset, this.width),
    );
  }

  /** `form >= 0`, as people would write it. */
  holds(form: Linear): Term {
    if (form.factors.size === 0) return truth(form.offset >= 0n);
    const isStrict = form.offset === -1n;
    const [low, high, signed] = this.sides(isStrict ? plus(form, 1n) : form);
    return (signed ? (isStrict ? signedBelow : signedAtMost) : isStrict ? below : atMost)(low, high);
  }

  isZero(form: Linear): Term {
    const [low, high] = this.sides(form);
    return equal(high, low);
  }

  /** What is subtracted and what is added, at the atoms' own width if each side is one of them or a constant. */
  private sides(form: Linear): [Term, Term, boolean] {
    const part = (sign: bigint): Linear => ({
      factors: new Map(
        [...form.factors].filter(([, factor]) => factor * sign > 0n).map(([atom, factor]) => [atom, factor * sign]),
      ),
      offset: 0n,
    });
    let [low, high] = [part(-1n), part(1n)];
    if (high.factors.size === 0 || (low.factors.size > 0 && form.offset > 0n)) high = plus(high, form.offset);
    else low = minus(low, form.offset);
    const [first, ...others] = form.factors.keys();
    const signed = isSignedFormal(first);
    const narrow = ({ factors, offset }: Linear): Term | undefined => {
      const [[atom, factor] = []] = factors;
      if (atom) return factors.size === 1 && factor === 1n && offset === 0n ? atom : undefined;
      return (signed ? BigInt.asIntN : BigInt.asUintN)(first.width, offset) === offset
        ? constant(offset, first.width)
        : undefined;
    };
    const areAlike = others.every((atom) => atom.width === first.width && isSignedFormal(atom) === signed);
    const [a, b] = [narrow(low), narrow(high)];
    return areAlike && a && b ? [a, b, signed] : [this.term(low), this.term(high), true];
  }

  /** Reads the execution's terms at a point. */
  reader(point: Point): (term: Term, signed: boolean) => Linear | undefined {
    const atoms = new Map<Term, Term>();
    for (const { slot, formal } of this.slots) {
      const value = point.values[slot!];
      if (value && !isConstant(value))
        atoms.set(isLinear(value) && value.operands.length === 1 ? value.operands[0] : value, formal);
    }
    const atomOf = (term: Term): Term | undefined => {
      const fixed = this.vocabulary.fixed(term);
      return (
        atoms.get(term) ?? (fixed && !fixed.isOpaque && !(fixed.isOld && isLinear(term)) ? fixed.formal : undefined)
      );
    };
    return (term, signed) => readLinear(term, signed, atomOf);
  }

  /** For each comparison in the formulas, a form that is at least 0 if it is true, and one for if it is false. */
  norms(formulas: Term[], point: Point): Linear[] {
    const read = this.reader(point);
    const forms = subterms(formulas).flatMap(({ operator, operands }) => {
      if (operator !== 'eq' && operator !== 'ult' && operator !== 'slt') return [];
      const signed = operator === 'slt' || (operator === 'eq' && operands[0].width >= 32);
      const [left, right] = operands.map((operand) => readCases(operand, (part) => read(part, signed)));
      return left.flatMap((a) =>
        right.flatMap((b) => [minus(minus(b, a), 1n), operator === 'eq' ? minus(minus(a, b), 1n) : minus(a, b)]),
      );
    });
    return distinctForms(forms.filter(({ factors }) => factors.size > 0));
  }

  changes({ factors }: Linear): boolean {
    return [...factors.keys()].some((atom) => this.vocabulary.atomOf(atom)!.slot !== undefined);
  }

  /** Its value at the entry, if each of its slots has one. */
  initially(form: Linear): Linear | undefined {
    const atoms = [...form.factors.keys()].map((each) => this.vocabulary.atomOf(each)!);
    if (atoms.some(({ slot, initial }) => slot !== undefined && !initial)) return undefined;
    return substituted(form, (each) => {
      const { initial, signed } = this.vocabulary.atomOf(each)!;
      return linear(initial ?? each, signed);
    });
  }

  /** The constants by which a round may change the slot. */
  stepsOf({ slot, formal }: Atom): bigint[] {
    const { assumedAt, assertedAt, entry, kind } = this.vocabulary.relation;
    if (kind === 'ensures') return [];
    const read = this.reader(assumedAt[0]);
    const results = assertedAt.filter((point) => point !== entry).map(({ values }) => values[slot!]);
    const leaves = subterms(results, ({ operator }) => operator !== 'ite').filter(
      ({ width }) => width === formal.width,
    );
    const steps = leaves.flatMap((leaf) => read(leaf, true) ?? []).map((form) => minus(form, linear(formal)));
    return [...new Set(steps.filter(({ factors }) => factors.size === 0).map(({ offset }) => offset))];
  }
}
