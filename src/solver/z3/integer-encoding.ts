// Grounded terms as linear integer arithmetic. Sums and comparisons of 64-bit sizes, which take a bit-level solver
// seconds, are easy there.
//
// Nothing rests on unbounded integers: each term is an integer within its type's limits, and every wrap-around is spelt
// out. An operation that is not linear is uninterpreted within its range, so `unsat` carries over to the bits, and a
// model does if it is one of the original formula.

import type { Z3_ast, Z3_sort } from 'z3-solver/build/low-level/index.js';
import { BOOL } from '../../ir/program.ts';
import { allOnes, bitLength, exponentOf, power } from '../../logic/arithmetic.ts';
import { bitwise, extend, extract } from '../../logic/bits.ts';
import { ite } from '../../logic/boolean.ts';
import { equal } from '../../logic/compare.ts';
import { comparedAsBits } from '../../logic/float-order.ts';
import { scale } from '../../logic/linear.ts';
import { everything, rangeOf, signedBounds, unsignedBounds, type Range } from '../../logic/range.ts';
import { constant, isConstant, TRUE, type BitOperator, type Term } from '../../logic/term.ts';
import { SOLVER } from '../../strategy/thresholds.ts';
import { isCommutative, isCostly } from '../costly.ts';
import { Encoding } from './encoding.ts';

/** An integer expression with bounds on its value. */
interface Bounded extends Range {
  value: Z3_ast;
}

const MOST_TURNS = 2n ** 32n;
/** Their operands and results are read as signed, so that C's usual use of them needs no conversion. */
const SIGNED = new Set(['sdiv', 'srem', 'smul-overflow', 'signed-to-float', 'float-to-signed']);

function limits(width: number, signed: boolean): Range {
  return signed ? signedBounds(everything(width), width) : everything(width);
}

function boundsOf(term: Term, signed: boolean): Range {
  return (signed ? signedBounds : unsignedBounds)(rangeOf(term), term.width);
}

function isReadSigned({ operator, width }: Term): boolean {
  return SIGNED.has(operator) || (operator === 'mul' && (width === 32 || width > 128));
}

function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

export class IntegerEncoding extends Encoding {
  private readonly conditions = new Map<Term, Z3_ast>();
  /** Each term as an unsigned and as a signed number, as far as they were asked for. */
  private readonly readings = [new Map<Term, Bounded>(), new Map<Term, Bounded>()];
  private readonly sort = this.api.mk_int_sort(this.context);

  translate(condition: Term): Z3_ast {
    let translated = this.conditions.get(condition);
    if (!translated) this.conditions.set(condition, (translated = this.condition(condition)));
    return translated;
  }

  private condition(term: Term): Z3_ast {
    const { api, context } = this;
    const [a, b] = term.operands;
    if (isCostly(term)) return this.application(term, api.mk_bool_sort(context));
    switch (term.operator) {
      case 'feq':
      case 'flt':
      case 'fle':
        return this.translate(comparedAsBits(term.operator, a, b));
      case 'constant':
        return term === TRUE ? api.mk_true(context) : api.mk_false(context);
      case 'not':
        return api.mk_not(context, this.translate(a));
      case 'and':
        return api.mk_and(context, [this.translate(a), this.translate(b)]);
      case 'eq': {
        const signed = this.readings[1].has(a) || (!this.readings[0].has(a) && (a.width === 32 || a.width > 64));
        return api.mk_eq(context, this.read(a, signed).value, this.read(b, signed).value);
      }
      case 'ult':
      case 'slt': {
        const signed = term.operator === 'slt';
        return api.mk_lt(context, this.read(a, signed).value, this.read(b, signed).value);
      }
      case 'sadd-overflow':
      case 'ssub-overflow': {
        const second = this.times(this.read(b, true), term.operator === 'sadd-overflow' ? 1n : -1n);
        return api.mk_not(context, this.within(this.sum([this.read(a, true), second]).value, limits(a.width, true)));
      }
      case 'umul-overflow':
      case 'smul-overflow': {
        const signed = term.operator === 'smul-overflow';
        const product = this.product(a, b, signed);
        return product ? api.mk_not(context, this.within(product.value, limits(a.width, signed))) : this.flag(term);
      }
      default:
        return this.flag(term);
    }
  }

  private application(term: Term, sort: Z3_sort): Z3_ast {
    const operands = term.operands.map((operand) => this.read(operand, isReadSigned(term)).value);
    const result = this.uninterpreted(term, operands, sort, isCommutative(term));
    this.applications.set(term, result);
    return result;
  }

  private costly(term: Term): Bounded {
    const result = { ...boundsOf(term, isReadSigned(term)), value: this.application(term, this.sort) };
    this.axioms.push(this.within(result.value, result));
    return result;
  }

  private flag(term: Term): Z3_ast {
    const flag = this.fresh(this.api.mk_bool_sort(this.context));
    if (term.operator === 'variable' && term.width === BOOL) this.unknowns.set(term, flag);
    return flag;
  }

  /** The term's value as a signed or an unsigned number. */
  private read(term: Term, signed: boolean): Bounded {
    let reading = this.readings[Number(signed)].get(term);
    if (!reading) {
      const congruent = this.readings[Number(!signed)].get(term) ?? this.congruent(term, signed);
      reading = this.wrapped(congruent, term.width, signed);
      this.readings[Number(signed)].set(term, reading);
    }
    return reading;
  }

  /** An integer that equals the term modulo 2^width. */
  private congruent(term: Term, signed: boolean): Bounded {
    const { operator, operands, width } = term;
    const [a, b, c] = operands;
    if (isCostly(term)) return this.costly(term);
    switch (operator) {
      case 'constant':
        return this.number(signed ? BigInt.asIntN(width, term.value) : term.value);
      case 'variable':
      case 'address': {
        const unknown = this.unknown(operator === 'address' ? everything(width) : limits(width, signed));
        this.unknowns.set(term, unknown.value);
        if (operator === 'address') this.keepApart(unknown.value, this.number(0n).value);
        return unknown;
      }
      case 'number':
        return this.read(a, signed);
      case 'zext':
      case 'sext':
        return this.read(a, operator === 'sext');
      case 'ite':
        return this.choice(this.translate(a), this.read(b, signed), this.read(c, signed));
      case 'add':
        return this.sum(operands.map((operand) => this.addend(operand, signed)));
      case 'concat':
        return this.sum([this.times(this.read(a, signed), power(b.width)), this.read(b, false)]);
      case 'extract':
        return this.divide(this.readings[1].get(a) ?? this.read(a, false), power(Number(term.value)))[0];
      case 'mul':
        return isConstant(b) ? this.addend(term, signed) : (this.product(a, b, signed) ?? this.opaque(term, signed));
      case 'udiv':
      case 'urem':
      case 'sdiv':
      case 'srem':
        return this.division(term) ?? this.byCases(operator, a, b, signed) ?? this.opaque(term, signed);
      case 'shl':
      case 'lshr':
      case 'ashr':
        return this.byCases(operator, a, b, signed) ?? this.opaque(term, signed);
      case 'bitand':
      case 'bitor':
      case 'bitxor':
        return this.logical(term, signed);
      default:
        return this.opaque(term, signed);
    }
  }

  private addend(term: Term, signed: boolean): Bounded {
    const [a, factor] = term.operands;
    if (isConstant(term)) return this.number(BigInt.asIntN(term.width, term.value));
    if (term.operator !== 'mul' || !isConstant(factor)) return this.read(term, signed);
    const multiple = this.times(this.read(a, signed), BigInt.asIntN(term.width, factor.value));
    const scrambles = multiple.high - multiple.low > power(term.width) * MOST_TURNS;
    return scrambles ? this.scrambled(term) : multiple;
  }

  /** A product that wraps round countless times, as in a hash function, is slow to reason about and says nothing. */
  private scrambled(term: Term): Bounded {
    const known = this.readings[0].get(term) ?? this.opaque(term, false);
    this.readings[0].set(term, known);
    return known;
  }

  /** The exact product, if a factor has few values. */
  private product(a: Term, b: Term, signed: boolean): Bounded | undefined {
    const span = (term: Term): bigint => boundsOf(term, signed).high - boundsOf(term, signed).low;
    const [few, other] = span(a) < span(b) ? [a, b] : [b, a];
    if (span(few) >= SOLVER.mostCases) return undefined;
    const { low, high } = boundsOf(few, signed);
    let product = this.times(this.read(other, signed), high);
    for (let factor = high - 1n; factor >= low; factor--) {
      const isFactor = this.translate(equal(few, constant(factor, few.width)));
      product = this.choice(isFactor, this.times(this.read(other, signed), factor), product);
    }
    return product;
  }

  /** The operation with each of the few values of its second operand in turn. */
  private byCases(operator: BitOperator, a: Term, b: Term, signed: boolean): Bounded | undefined {
    const { low, high } = boundsOf(b, false);
    if (high === low || high - low >= SOLVER.mostCases) return undefined;
    let cases = bitwise(operator, a, constant(high, b.width));
    for (let value = high - 1n; value >= low; value--) {
      cases = ite(equal(b, constant(value, b.width)), bitwise(operator, a, constant(value, b.width)), cases);
    }
    return this.read(cases, signed);
  }

  private division({ operator, operands: [a, b], width }: Term): Bounded | undefined {
    const signed = operator === 'sdiv' || operator === 'srem';
    const wantsQuotient = operator === 'udiv' || operator === 'sdiv';
    if (!isConstant(b)) return undefined;
    if (b.value === 0n)
      return operator === 'udiv' ? this.number(-1n) : wantsQuotient ? undefined : this.read(a, signed);
    if (signed && b.value >= power(width - 1)) return undefined;
    const dividend = this.read(a, signed);
    const result = (value: Bounded): Bounded => this.divide(value, b.value)[wantsQuotient ? 0 : 1];
    if (dividend.low >= 0n) return result(dividend);
    // C truncates: the magnitude is divided, and the sign put back.
    const negative = this.api.mk_lt(this.context, dividend.value, this.number(0n).value);
    const magnitude = result({ ...this.choice(negative, this.times(dividend, -1n), dividend), low: 0n });
    return this.choice(negative, this.times(magnitude, -1n), magnitude);
  }

  private logical(term: Term, signed: boolean): Bounded {
    const { operator, operands, width } = term;
    const [a, b] = operands;
    const masked = isConstant(b) ? maskedBits(a, b.value) : undefined;
    if (operator === 'bitxor' && isConstant(b) && b.value === allOnes(width)) {
      return this.sum([this.number(-1n), this.times(this.read(a, signed), -1n)]);
    }
    const [x, y] = operands.map((operand) => this.read(operand, false));
    // `a | b` and `a ^ b` are `a + b` less once and twice the bits in common.
    const common = masked ? this.read(masked, false) : this.commonBits(x, y);
    if (operator === 'bitand') return common;
    return { ...this.sum([x, y, this.times(common, operator === 'bitor' ? -1n : -2n)]), ...boundsOf(term, false) };
  }

  /** Of `x & y`, the highest bit is exact, and so is the whole if either is all zeros or all ones. */
  private commonBits(x: Bounded, y: Bounded): Bounded {
    const { api, context } = this;
    const common = this.unknown({ low: 0n, high: x.high < y.high ? x.high : y.high });
    const either = this.sum([x, y, this.times(common, -1n)]);
    const top = power(Math.max(0, bitLength(x.high | y.high) - 1));
    const hasTop = ({ value }: Bounded): Z3_ast => api.mk_ge(context, value, this.number(top).value);
    this.axioms.push(
      ...[x, y].map(({ value }) => api.mk_le(context, common.value, value)),
      api.mk_lt(context, either.value, this.number(2n * top).value),
      api.mk_implies(context, api.mk_and(context, [x, y].map(hasTop)), hasTop(common)),
      api.mk_implies(context, hasTop(either), api.mk_or(context, [x, y].map(hasTop))),
    );
    return common;
  }

  private opaque(term: Term, signed: boolean): Bounded {
    return this.unknown(boundsOf(term, signed));
  }

  /** The number within the type's limits that equals `integer` modulo 2^width. */
  private wrapped(integer: Bounded, width: number, signed: boolean): Bounded {
    const target = limits(width, signed);
    const turn = power(width);
    const [first, last] = [integer.low, integer.high].map((end) => floorDivide(end - target.low, turn));
    const turned = (turns: bigint): Bounded => this.sum([integer, this.number(-turns * turn)]);
    if (first === last) return first === 0n ? integer : turned(first);
    if (last - first > 2n) {
      const turns = this.unknown({ low: first, high: last });
      const { value } = this.sum([integer, this.times(turns, -turn)]);
      this.axioms.push(this.within(value, target));
      return { value, ...target };
    }
    let result = turned(last);
    for (let turns = last - 1n; turns >= first; turns--) {
      const fits = this.api.mk_le(this.context, integer.value, this.number(target.high + turns * turn).value);
      result = this.choice(fits, turned(turns), result);
    }
    return { ...result, ...target };
  }

  /** Quotient, rounded down, and remainder. */
  private divide(dividend: Bounded, divisor: bigint): [Bounded, Bounded] {
    if (divisor === 1n) return [dividend, this.number(0n)];
    const { low, high } = dividend;
    const quotient = this.unknown({ low: floorDivide(low, divisor), high: floorDivide(high, divisor) });
    const remainder = { ...this.sum([dividend, this.times(quotient, -divisor)]), low: 0n, high: divisor - 1n };
    this.axioms.push(this.within(remainder.value, remainder));
    return [quotient, remainder];
  }

  private number(value: bigint): Bounded {
    return { value: this.api.mk_numeral(this.context, String(value), this.sort), low: value, high: value };
  }

  private unknown(range: Range): Bounded {
    const value = this.fresh(this.sort);
    this.axioms.push(this.within(value, range));
    return { value, low: range.low, high: range.high };
  }

  private within(value: Z3_ast, { low, high }: Range): Z3_ast {
    const { api, context } = this;
    const atLeast = api.mk_ge(context, value, this.number(low).value);
    return api.mk_and(context, [atLeast, api.mk_le(context, value, this.number(high).value)]);
  }

  private sum(parts: Bounded[]): Bounded {
    const total = (end: keyof Range): bigint => parts.reduce((sofar, part) => sofar + part[end], 0n);
    const values = parts.map(({ value }) => value);
    return { value: this.api.mk_add(this.context, values), low: total('low'), high: total('high') };
  }

  private times(integer: Bounded, factor: bigint): Bounded {
    if (factor === 1n) return integer;
    const [low, high] = factor < 0n ? [integer.high, integer.low] : [integer.low, integer.high];
    const value = this.api.mk_mul(this.context, [this.number(factor).value, integer.value]);
    return { value, low: low * factor, high: high * factor };
  }

  private choice(condition: Z3_ast, a: Bounded, b: Bounded): Bounded {
    const value = this.api.mk_ite(this.context, condition, a.value, b.value);
    return { value, low: a.low < b.low ? a.low : b.low, high: a.high > b.high ? a.high : b.high };
  }
}

/** `value & mask` without a bitwise operator, if the mask is one run of ones. */
function maskedBits(value: Term, mask: bigint): Term | undefined {
  const lowest = mask & -mask;
  if (mask === 0n || exponentOf(mask + lowest) === undefined) return undefined;
  const start = bitLength(lowest) - 1;
  return scale(extend(extract(value, start, bitLength(mask) - start), value.width, false), lowest);
}
