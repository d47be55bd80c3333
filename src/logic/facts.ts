// What is known along one path: conditions that hold and ranges of terms. This is the cheap reasoning that settles most
// checks and branches before a solver is needed. It may always fail to decide, and each question has limited fuel.

import { cached } from '../ir/cached.ts';
import { BOOL } from '../ir/program.ts';
import { TERMS } from '../strategy/thresholds.ts';
import { allOnes, isOverflow, power } from './arithmetic.ts';
import { and, not } from './boolean.ts';
import { type IntMap, lookUp, merged, values, withEntry } from './int-map.ts';
import { offsetBy } from './linear.ts';
import {
  compareRanges,
  intersection,
  isEverything,
  type Range,
  rangeFrom,
  rangeOf,
  signedBounds,
  union,
  unsignedBounds,
} from './range.ts';
import { constant, isConstant, MEMORY, type Term, TRUE, truth } from './term.ts';

interface Tank {
  fuel: number;
}

interface Bound extends Range {
  width: number;
}

const neither = (): undefined => undefined;
const either = <Value>(a?: Value, b?: Value): Value | undefined => a ?? b;

/** The signed numbers to which the constant can be added. */
function addendsOf({ value, width }: Term): Range {
  const addend = BigInt.asIntN(width, value);
  const [least, most] = [-power(width - 1), allOnes(width - 1)];
  return addend < 0n ? { low: least - addend, high: most } : { low: least, high: most - addend };
}

export class Facts {
  static readonly NONE = new Facts(undefined, undefined, undefined, undefined);

  private constructor(
    /** Keyed by a condition without its negation; the value is the form that holds. */
    private readonly literals: IntMap<Term>,
    private readonly bounds: IntMap<Bound>,
    /** Keyed by a condition that told two joined paths apart: what was known on the one where it held. */
    private readonly sides: IntMap<Facts>,
    /** Keyed by a condition: another that follows from it. */
    private readonly consequences: IntMap<Term>,
  ) {}

  /** The conditions known to hold. */
  known(): Term[] {
    return values(this.literals).filter((literal) => literal.operator !== 'and');
  }

  /** What holds on both of two paths. */
  join(other: Facts): Facts {
    const widen = (a?: Bound, b?: Bound): Bound | undefined => {
      const range = a && b && union(a, b, a.width);
      return range && !isEverything(range, a.width) ? { ...range, width: a.width } : undefined;
    };
    let sides = merged(this.sides, other.sides, neither);
    const literals = merged(this.literals, other.literals, (mine, theirs) => {
      if (mine && theirs) sides = withEntry(withEntry(sides, mine.id, this), theirs.id, other);
      return undefined;
    });
    const consequences = merged(this.consequences, other.consequences, neither);
    return new Facts(literals, merged(this.bounds, other.bounds, widen), sides, consequences);
  }

  /** What this and `other` know together. */
  private meet(other: Facts): Facts {
    const tighten = (a?: Bound, b?: Bound): Bound | undefined => {
      const range = a && b && intersection(a, b, a.width);
      return range ? { ...range, width: a.width } : (a ?? b);
    };
    return new Facts(
      merged(this.literals, other.literals, either),
      merged(this.bounds, other.bounds, tighten),
      merged(this.sides, other.sides, either),
      merged(this.consequences, other.consequences, either),
    );
  }

  assume(condition: Term): Facts {
    const atom = condition.operator === 'not' ? condition.operands[0] : condition;
    if (isConstant(atom) || lookUp(this.literals, atom.id)) return this;
    const side = lookUp(this.sides, condition.id);
    const facts = (side ? this.meet(side) : this).record(atom, condition);
    return facts.assume(lookUp(this.consequences, condition.id) ?? TRUE);
  }

  private record(atom: Term, condition: Term): Facts {
    const holds = atom === condition;
    const facts = new Facts(withEntry(this.literals, atom.id, condition), this.bounds, this.sides, this.consequences);
    const [a, b] = atom.operands;
    switch (atom.operator) {
      case 'and':
        if (holds) return facts.assume(a).assume(b);
        if (this.decide(a, { fuel: 8 })) return facts.assume(not(b));
        return this.decide(b, { fuel: 8 }) ? facts.assume(not(a)) : facts.exclude(a, b).exclude(b, a);
      case 'eq':
        if (holds) return facts.narrow(a, this.range(b)).narrow(b, this.range(a));
        return isConstant(b) ? facts.narrow(a, { low: b.value + 1n, high: b.value + allOnes(a.width) }) : facts;
      case 'ult':
      case 'slt':
        return holds ? facts.order(a, b, 1n, atom.operator) : facts.order(b, a, 0n, atom.operator);
      case 'sadd-overflow':
        return holds || !isConstant(b) ? facts : facts.narrow(a, addendsOf(b));
      default:
        return facts;
    }
  }

  /** Records that `other` is false wherever `premise` is true. */
  private exclude(premise: Term, other: Term): Facts {
    if (premise.operator === 'and') return this;
    const consequence = and(lookUp(this.consequences, premise.id) ?? TRUE, not(other));
    return new Facts(this.literals, this.bounds, this.sides, withEntry(this.consequences, premise.id, consequence));
  }

  /** Records `a + gap <= b`. */
  private order(a: Term, b: Term, gap: bigint, operator: 'ult' | 'slt'): Facts {
    const { width } = a;
    const bounds = operator === 'ult' ? unsignedBounds : signedBounds;
    const least = operator === 'ult' ? 0n : -power(width - 1);
    const high = bounds(this.range(b), width).high - gap;
    const low = bounds(this.range(a), width).low + gap;
    return this.narrow(a, { low: least, high }).narrow(b, { low, high: least + allOnes(width) });
  }

  private narrow(term: Term, limit: Range): Facts {
    const { width, operator, operands } = term;
    if (isConstant(term) || limit.low > limit.high || isEverything(limit, width)) return this;
    const range = intersection(lookUp(this.bounds, term.id) ?? rangeOf(term), limit, width);
    if (!range) return this;
    const bounds = withEntry(this.bounds, term.id, { ...range, width });
    const facts = new Facts(this.literals, bounds, this.sides, this.consequences);
    if (operator === 'zext') return facts.narrow(operands[0], unsignedBounds(range, width));
    if (operator === 'sext') return facts.narrow(operands[0], signedBounds(range, width));
    if (operator !== 'add' || operands.length > 2 || !isConstant(operands[1])) return facts;
    const shift = operands[1].value;
    return facts.narrow(offsetBy(term, -shift), { low: range.low - shift, high: range.high - shift });
  }

  decide(condition: Term, tank: Tank = { fuel: TERMS.fuelOfFacts }): boolean | undefined {
    if (isConstant(condition)) return condition === TRUE;
    const [a, b] = condition.operands;
    if (condition.operator === 'not') {
      const outcome = this.decide(a, tank);
      return outcome === undefined ? undefined : !outcome;
    }
    const literal = lookUp(this.literals, condition.id);
    if (literal) return literal === condition;
    if (tank.fuel-- <= 0) return undefined;
    const { operator } = condition;
    if (operator === 'eq' || operator === 'ult' || operator === 'slt' || isOverflow(operator))
      return compareRanges(operator, this.range(a, tank), this.range(b, tank), a.width);
    if (operator !== 'and') return undefined;
    const second = this.decide(b, tank);
    const first = second === false ? false : this.decide(a, tank);
    return first === false ? false : first && second;
  }

  range(term: Term, tank: Tank = { fuel: TERMS.fuelOfFacts }): Range {
    const recorded = lookUp(this.bounds, term.id) ?? rangeOf(term);
    if (term.operands.length === 0 || tank.fuel-- <= 0) return recorded;
    return intersection(recorded, this.derivedRange(term, tank), term.width) ?? recorded;
  }

  private derivedRange(term: Term, tank: Tank): Range {
    if (term.operator !== 'ite') {
      const ranges = new Map<Term, Range>();
      return rangeFrom(term, (operand) => cached(ranges, operand, () => this.range(operand, tank)));
    }
    const [condition, a, b] = term.operands;
    const outcome = this.decide(condition, { fuel: 2 });
    if (outcome !== undefined) return this.rangeOnSide(outcome ? condition : not(condition), outcome ? a : b, tank);
    // Assuming a condition asks for ranges in turn, so it is done only while there is fuel to spare.
    const under = (branch: Term, value: Term): Range =>
      tank.fuel > TERMS.fuelOfFacts ? this.assume(branch).range(value, tank) : this.rangeOnSide(branch, value, tank);
    return union(under(condition, a), under(not(condition), b), term.width);
  }

  private rangeOnSide(condition: Term, term: Term, tank: Tank): Range {
    const range = this.range(term, tank);
    const side = lookUp(this.sides, condition.id);
    return (side && intersection(range, side.range(term, tank), term.width)) ?? range;
  }

  /** A term that equals `term` on this path: without choices that are already made, or a constant. */
  refine(term: Term): Term {
    if (term.width === BOOL) {
      const outcome = this.decide(term);
      return outcome === undefined ? term : truth(outcome);
    }
    let value = term;
    while (value.operator === 'ite') {
      const outcome = this.decide(value.operands[0], { fuel: 8 });
      if (outcome === undefined) break;
      value = value.operands[outcome ? 1 : 2];
    }
    const bound = value.width === MEMORY || value.hasAddress ? undefined : lookUp(this.bounds, value.id);
    return bound && bound.low === bound.high ? constant(bound.low, value.width) : value;
  }
}
