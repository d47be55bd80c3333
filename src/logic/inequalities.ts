// Proves comparisons from other comparisons without a solver: `i + 1 < n` from `i + 3 < n`, or `used + n <= size` from
// `used <= size` and `n <= size - used`.
//
// A bit-vector is read as an integer. A sum is opened into its parts only once it is shown not to wrap around, and is
// otherwise an unknown of its own, so every inequality here is true of the integers that the bits stand for. A goal
// follows if taking away a few known inequalities leaves something that the unknowns' ranges keep from being negative.

import { cached } from '../ir/cached.ts';
import { TERMS } from '../strategy/thresholds.ts';
import { power } from './arithmetic.ts';
import type { Facts } from './facts.ts';
import { type LinearForm, plus } from './linear.ts';
import { type Range, signedBounds, unsignedBounds } from './range.ts';
import { isConstant, type Term } from './term.ts';

type Reading = 'signed' | 'unsigned';

/** A sum of multiples of unknowns, each of which is given by its range. As an inequality: it is not negative. */
type Form = LinearForm<Range>;

export class Inequalities {
  private readonly known: Form[] = [];
  private readonly forms = { signed: new Map<Term, Form>(), unsigned: new Map<Term, Form>() };
  private fuel = TERMS.fuelOfInequalities;

  /** `facts` gives the ranges. */
  constructor(private readonly facts: Facts) {}

  /** A condition that is no comparison is ignored. */
  assume(literal: Term): void {
    this.known.push(...(this.meaningOf(literal) ?? []));
  }

  proves(literal: Term): boolean {
    const goals = this.meaningOf(literal);
    if (goals) return goals.every((goal) => this.follows(goal));
    const atom = literal.operator === 'not' ? literal.operands[0] : literal;
    if (atom.operator !== 'eq') return false;
    const [a, b] = atom.operands.map((side) => this.read(side, 'unsigned'));
    return this.follows(exceeds(a, b)) || this.follows(exceeds(b, a));
  }

  /** Inequalities that together say the same as `literal`, if there are such. */
  private meaningOf(literal: Term): Form[] | undefined {
    const holds = literal.operator !== 'not';
    const { operator, operands } = holds ? literal : literal.operands[0];
    const sides = (reading: Reading): Form[] => operands.map((side) => this.read(side, reading));
    if (operator === 'ult' || operator === 'slt') {
      const [a, b] = sides(operator === 'slt' ? 'signed' : 'unsigned');
      return [holds ? exceeds(b, a) : plus(a, b, -1n)];
    }
    if (operator === 'eq' && holds) {
      const [a, b] = sides('unsigned');
      return [plus(a, b, -1n), plus(b, a, -1n)];
    }
    if ((operator === 'sadd-overflow' || operator === 'ssub-overflow') && !holds) {
      const [a, b] = sides('signed');
      return fits(plus(a, b, operator === 'sadd-overflow' ? 1n : -1n), operands[0].width, 'signed');
    }
    return undefined;
  }

  /** Exactly the integer that `term` stands for. */
  private read(term: Term, reading: Reading): Form {
    return cached(this.forms[reading], term, () => this.opened(term, reading) ?? this.unknown(term, reading));
  }

  private opened(term: Term, reading: Reading): Form | undefined {
    const { width, value } = term;
    if (isConstant(term)) return number(reading === 'signed' ? BigInt.asIntN(width, value) : value);
    const form = this.congruent(term, reading);
    return form && fits(form, width, reading).every((limit) => this.follows(limit)) ? form : undefined;
  }

  /** An integer that has the same low bits as `term`. */
  private congruent({ operator, operands }: Term, reading: Reading): Form | undefined {
    const [a, b] = operands;
    if (operator === 'zext' || operator === 'sext') return this.read(a, operator === 'sext' ? 'signed' : 'unsigned');
    if (operator === 'number') return this.read(a, reading);
    const part = (operand: Term): Form =>
      this.congruent(operand, reading) ?? this.read(operand, isConstant(operand) ? 'signed' : reading);
    if (operator === 'mul' && isConstant(b)) return plus(ZERO, part(a), BigInt.asIntN(b.width, b.value));
    return operator === 'add' ? operands.reduce((sum, operand) => plus(sum, part(operand), 1n), ZERO) : undefined;
  }

  /** Where both readings agree, they share one unknown. */
  private unknown(term: Term, reading: Reading): Form {
    const { low, high } = (reading === 'signed' ? signedBounds : unsignedBounds)(this.facts.range(term), term.width);
    if (reading === 'signed' && low >= 0n) return this.read(term, 'unsigned');
    return { factors: new Map([[{ low, high }, 1n]]), offset: 0n };
  }

  private follows(goal: Form, premises = TERMS.mostPremises): boolean {
    if (leastValue(goal) >= 0n) return true;
    if (premises === 0) return false;
    return this.known.some((premise) => {
      const rest = without(goal, premise);
      return rest !== undefined && this.fuel-- > 0 && this.follows(rest, premises - 1);
    });
  }
}

const ZERO = number(0n);

function number(offset: bigint): Form {
  return { factors: new Map(), offset };
}

function exceeds(a: Form, b: Form): Form {
  return plus(plus(a, b, -1n), number(1n), -1n);
}

/** That `form` is within what `width` bits can hold. */
function fits(form: Form, width: number, reading: Reading): Form[] {
  const least = reading === 'signed' ? -power(width - 1) : 0n;
  return [plus(form, number(least), -1n), exceeds(number(least + power(width)), form)];
}

function leastValue({ factors, offset }: Form): bigint {
  let least = offset;
  for (const [{ low, high }, factor] of factors) least += factor * (factor > 0n ? low : high);
  return least;
}

/** A positive multiple of `goal` less one of `premise`, chosen so that an unknown cancels. */
function without(goal: Form, premise: Form): Form | undefined {
  for (const [unknown, factor] of premise.factors) {
    const wanted = goal.factors.get(unknown) ?? 0n;
    if (wanted * factor <= 0n) continue;
    const sign = factor < 0n ? -1n : 1n;
    return plus(plus(ZERO, goal, sign * factor), premise, -sign * wanted);
  }
  return undefined;
}
