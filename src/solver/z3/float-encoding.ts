// Floating-point operators on bit patterns, through Z3's theory of floats. Z3 leaves the bits of a NaN open, so every
// NaN that comes out is replaced by the one that `computeFloat` gives.

import type { Z3_ast, Z3_sort } from 'z3-solver/build/low-level/index.js';
import type { FloatOperator } from '../../ir/program.ts';
import type { FloatComparison } from '../../logic/float-order.ts';
import { floatFormat, quietNan } from '../../logic/float.ts';
import type { BitEncoding } from './bit-encoding.ts';

const ARITHMETIC = { fadd: 'mk_fpa_add', fsub: 'mk_fpa_sub', fmul: 'mk_fpa_mul', fdiv: 'mk_fpa_div' } as const;
const ROUNDINGS = {
  'fround-down': 'mk_fpa_rtn',
  'fround-up': 'mk_fpa_rtp',
  'fround-zero': 'mk_fpa_rtz',
  'fround-even': 'mk_fpa_rne',
  'fround-away': 'mk_fpa_rna',
} as const;

export function translateFloat(
  to: BitEncoding,
  operator: Exclude<FloatOperator, FloatComparison>,
  width: number,
  from: number,
  [a, b]: Z3_ast[],
): Z3_ast {
  const { api, context } = to;
  const even = api.mk_fpa_rne(context);
  const float = (bits: Z3_ast): Z3_ast => fromBits(to, bits, from);
  const result = (value: Z3_ast): Z3_ast => toBits(to, value, width);
  switch (operator) {
    case 'fadd':
    case 'fsub':
    case 'fmul':
    case 'fdiv':
      return result(api[ARITHMETIC[operator]](context, even, float(a), float(b)));
    case 'fsqrt':
      return result(api.mk_fpa_sqrt(context, even, float(a)));
    case 'float-to-float':
      return result(api.mk_fpa_to_fp_float(context, even, float(a), sortOf(to, width)));
    case 'signed-to-float':
      return result(api.mk_fpa_to_fp_signed(context, even, a, sortOf(to, width)));
    case 'unsigned-to-float':
      return result(api.mk_fpa_to_fp_unsigned(context, even, a, sortOf(to, width)));
    case 'float-to-signed':
      return api.mk_fpa_to_sbv(context, api.mk_fpa_rtz(context), float(a), width);
    case 'float-to-unsigned':
      return api.mk_fpa_to_ubv(context, api.mk_fpa_rtz(context), float(a), width);
    default:
      return result(api.mk_fpa_round_to_integral(context, api[ROUNDINGS[operator]](context), float(a)));
  }
}

function sortOf({ api, context }: BitEncoding, width: number): Z3_sort {
  const { exponentBits, precision } = floatFormat(width);
  return api.mk_fpa_sort(context, exponentBits, precision);
}

function fromBits(to: BitEncoding, bits: Z3_ast, width: number): Z3_ast {
  const { exponentBits, precision } = floatFormat(width);
  const exponent = to.bits(bits, width - 1 - exponentBits, exponentBits);
  return to.api.mk_fpa_fp(to.context, to.bits(bits, width - 1, 1), exponent, to.bits(bits, 0, precision - 1));
}

function toBits(to: BitEncoding, value: Z3_ast, width: number): Z3_ast {
  const { api, context } = to;
  const { exponentBits, precision, explicitOne } = floatFormat(width);
  let bits = api.mk_fpa_to_ieee_bv(context, value);
  if (explicitOne) {
    const one = api.mk_bvredor(context, to.bits(bits, precision - 1, exponentBits));
    const head = api.mk_concat(context, to.bits(bits, precision - 1, exponentBits + 1), one);
    bits = api.mk_concat(context, head, to.bits(bits, 0, precision - 1));
  }
  return api.mk_ite(context, api.mk_fpa_is_nan(context, value), to.number(quietNan(width), width), bits);
}
