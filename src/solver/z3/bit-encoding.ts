// Grounded terms as Z3's bit-vectors. Multipliers and dividers are built only as wide as their operands' ranges need,
// and the costly ones only once they are to be exact.

import type { Z3_ast, Z3_context, Z3_sort, Z3Core } from 'z3-solver/build/low-level/index.js';
import { bitLength, exponentOf, power } from '../../logic/arithmetic.ts';
import { comparedAsBits } from '../../logic/float-order.ts';
import { definitionOf } from '../../logic/library.ts';
import { isEverything, rangeOf, signedBounds, unsignedBounds } from '../../logic/range.ts';
import { BOOL, isConstant, subterms, TRUE, type Term } from '../../logic/term.ts';
import { isCommutative, isCostly } from '../costly.ts';
import { Encoding } from './encoding.ts';
import { translateFloat } from './float-encoding.ts';

const DIRECT = {
  ult: 'mk_bvult',
  slt: 'mk_bvslt',
  eq: 'mk_eq',
  concat: 'mk_concat',
  bitand: 'mk_bvand',
  bitor: 'mk_bvor',
  bitxor: 'mk_bvxor',
  shl: 'mk_bvshl',
  lshr: 'mk_bvlshr',
  ashr: 'mk_bvashr',
  sdiv: 'mk_bvsdiv',
  srem: 'mk_bvsrem',
} as const;

const isDirect = (operator: string): operator is keyof typeof DIRECT => operator in DIRECT;

export class BitEncoding extends Encoding {
  private readonly done = new Map<Term, Z3_ast>();
  private readonly undefinedYet = new Set<Term>();

  constructor(
    api: Z3Core,
    context: Z3_context,
    private readonly isExact: (costly: Term) => boolean,
    /** Without it, each application is an unknown of its own, and the formula is pure bit-vectors. */
    private readonly congruence: boolean,
  ) {
    super(api, context);
  }

  /** Adds the definitions of the applications that have become exact. */
  override catchUp(): void {
    for (const term of [...this.undefinedYet].filter(this.isExact)) {
      this.undefinedYet.delete(term);
      this.axioms.push(this.api.mk_eq(this.context, this.of(term), this.build(term)));
    }
  }

  translate(root: Term): Z3_ast {
    for (const term of subterms([root], (each) => this.done.has(each))) {
      if (this.done.has(term)) continue;
      const isOpen = isCostly(term) && !this.isExact(term);
      this.done.set(term, isOpen ? this.application(term) : this.build(term));
    }
    return this.of(root);
  }

  private of(term: Term): Z3_ast {
    return this.done.get(term)!;
  }

  private sort(width: number): Z3_sort {
    return width === BOOL ? this.api.mk_bool_sort(this.context) : this.api.mk_bv_sort(this.context, width);
  }

  number(value: bigint, width: number): Z3_ast {
    return this.api.mk_numeral(this.context, String(value), this.sort(width));
  }

  bits(value: Z3_ast, low: number, width: number): Z3_ast {
    return this.api.mk_extract(this.context, low + width - 1, low, value);
  }

  /** Other terms were simplified by the range of this one, so it has to keep to it. */
  private application(term: Term): Z3_ast {
    const { api, context } = this;
    const { width } = term;
    const operands = term.operands.map((operand) => this.of(operand));
    const sort = this.sort(width);
    const result = this.congruence ? this.uninterpreted(term, operands, sort, isCommutative(term)) : this.fresh(sort);
    this.applications.set(term, result);
    this.undefinedYet.add(term);
    if (width !== BOOL && !isEverything(rangeOf(term), width)) {
      const { low, high } = rangeOf(term);
      const aboveLow = api.mk_bvsub(context, result, this.number(BigInt.asUintN(width, low), width));
      this.axioms.push(api.mk_bvule(context, aboveLow, this.number(high - low, width)));
    }
    return result;
  }

  private build(term: Term): Z3_ast {
    const { api, context } = this;
    const { operator, width, operands } = term;
    const [a, b, c] = operands.map((operand) => this.of(operand));
    switch (operator) {
      case 'constant':
        if (width === BOOL) return term === TRUE ? api.mk_true(context) : api.mk_false(context);
        return this.number(term.value, width);
      case 'variable':
      case 'address':
        return this.declare(term);
      case 'not':
        return api.mk_not(context, a);
      case 'and':
        return api.mk_and(context, [a, b]);
      case 'ite':
        return api.mk_ite(context, a, b, c);
      case 'number':
        return a;
      case 'extract':
        return this.bits(a, Number(term.value), width);
      case 'zext':
      case 'sext':
        return this.resized(operands[0], width, operator === 'sext');
      case 'add':
        return operands.map((operand) => this.of(operand)).reduce((x, y) => api.mk_bvadd(context, x, y));
      case 'mul':
        return this.product(term);
      case 'udiv':
      case 'urem':
        return this.division(term);
      case 'umul-overflow':
      case 'sadd-overflow':
      case 'ssub-overflow':
      case 'smul-overflow':
        return this.overflow(term);
      case 'feq':
      case 'flt':
      case 'fle':
        return this.translate(comparedAsBits(operator, operands[0], operands[1]));
      case 'apply':
        return this.translate(definitionOf(term));
      case 'load':
      case 'store':
      case 'copy':
      case 'repeat':
        throw new Error(`${operator} was not grounded`);
      default:
        if (isDirect(operator)) return api[DIRECT[operator]](context, a, b);
        return translateFloat(this, operator, width, operands[0].width, [a, b]);
    }
  }

  private declare(term: Term): Z3_ast {
    const unknown = this.fresh(this.sort(term.width));
    this.unknowns.set(term, unknown);
    if (term.operator === 'address') this.keepApart(unknown, this.number(0n, term.width));
    return unknown;
  }

  private resized(term: Term, width: number, signed: boolean): Z3_ast {
    if (width <= term.width) return this.bits(this.of(term), 0, width);
    return this.api[signed ? 'mk_sign_ext' : 'mk_zero_ext'](this.context, width - term.width, this.of(term));
  }

  private product({ operands: [a, b], width }: Term): Z3_ast {
    const { api, context } = this;
    if (isConstant(b) && b.value > power(width - 1)) {
      return api.mk_bvneg(context, this.scaled(a, power(width) - b.value));
    }
    if (isConstant(b)) return this.scaled(a, b.value);
    const needed = unsignedWidth(a) + unsignedWidth(b);
    if (needed >= width) return api.mk_bvmul(context, this.of(a), this.of(b));
    const narrow = api.mk_bvmul(context, this.resized(a, needed, false), this.resized(b, needed, false));
    return api.mk_zero_ext(context, width - needed, narrow);
  }

  private scaled(a: Term, factor: bigint): Z3_ast {
    const shift = exponentOf(factor);
    if (shift === 0) return this.of(a);
    if (shift === undefined) return this.api.mk_bvmul(this.context, this.of(a), this.number(factor, a.width));
    return this.api.mk_concat(this.context, this.bits(this.of(a), 0, a.width - shift), this.number(0n, shift));
  }

  private division({ operator, operands: [a, b], width }: Term): Z3_ast {
    const byZero = operator === 'udiv' && unsignedBounds(rangeOf(b), width).low === 0n;
    const needed = byZero ? width : Math.max(unsignedWidth(a), unsignedWidth(b));
    const divide = this.api[operator === 'udiv' ? 'mk_bvudiv' : 'mk_bvurem'];
    const result = divide(this.context, this.resized(a, needed, false), this.resized(b, needed, false));
    return this.api.mk_zero_ext(this.context, width - needed, result);
  }

  /** Computes the exact result, in as many bits as it takes, and tests whether the low ones hold all of it. */
  private overflow({ operator, operands: [a, b] }: Term): Z3_ast {
    const { api, context } = this;
    const signed = operator !== 'umul-overflow';
    const multiplies = operator === 'umul-overflow' || operator === 'smul-overflow';
    const widthOf = signed ? signedWidth : unsignedWidth;
    const wide = multiplies ? Math.max(a.width + 1, widthOf(a) + widthOf(b)) : a.width + 1;
    if (!signed && wide > 1.5 * a.width)
      return api.mk_not(context, api.mk_bvmul_no_overflow(context, this.of(a), this.of(b), false));
    const combine = api[multiplies ? 'mk_bvmul' : operator === 'sadd-overflow' ? 'mk_bvadd' : 'mk_bvsub'];
    const exact = combine(context, this.resized(a, wide, signed), this.resized(b, wide, signed));
    const kept = api[signed ? 'mk_sign_ext' : 'mk_zero_ext'](context, wide - a.width, this.bits(exact, 0, a.width));
    return api.mk_not(context, api.mk_eq(context, exact, kept));
  }
}

function unsignedWidth(term: Term): number {
  return Math.max(1, bitLength(unsignedBounds(rangeOf(term), term.width).high));
}

function signedWidth(term: Term): number {
  const { low, high } = signedBounds(rangeOf(term), term.width);
  return 1 + Math.max(...[low, high].map((end) => bitLength(end < 0n ? -end - 1n : end)));
}
