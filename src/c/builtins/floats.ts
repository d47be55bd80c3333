// The parts of <math.h> that are single IEEE operations: constants, classification, signs and rounding.

import type { Expression, FloatOperator } from '../../ir/program.ts';
import * as ir from '../lower/build.ts';
import { compareFloats, float, magnitude } from '../lower/build-float.ts';
import type { Context } from '../lower/context.ts';
import { convert, fromTruth } from '../lower/conversions.ts';
import { compareValues } from '../lower/operators.ts';
import { constantOfType } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { FloatType } from '../types/ctype.ts';
import { infinity, quietNan, signBit, smallestNormal } from '../types/floats.ts';
import { floatSuffixType } from '../types/literals.ts';
import { argument, type Builtin, type Builtins, type Call, literalText } from './builtin.ts';

type Typed = (cx: Context, call: Call, type: FloatType) => Expression;

/** A function in each precision, such as `fabs`, `fabsf` and `fabsl`. */
function family(prefix: string, stem: string, lower: Typed): Builtins[number] {
  const pattern = `${prefix}(?:${stem})(|f|l|f16|f32|f64|f128)`;
  const builtin: Builtin = (cx, call, name) => {
    const type = floatSuffixType(new RegExp(`^${pattern}$`).exec(name)?.[1] ?? '', cx.target) ?? cx.target.double;
    return { type, bits: lower(cx, call, type) };
  };
  return [pattern, builtin];
}

const BUILTIN = '__builtin_';
const EITHER = '(?:__builtin_)?';

function unary(operator: FloatOperator): Typed {
  return (cx, call, type) => float(operator, [argument(cx, call, 0, type).bits]);
}

const copySign: Typed = (cx, call, type) => {
  const [size, sign] = [0, 1].map((index) => argument(cx, call, index, type).bits);
  return ir.arithmetic('or', magnitude(size), ir.withConstant('and', sign, signBit(type.width)));
};

const nan: Typed = (cx, call, { width }) => {
  if (literalText(cx, call, 0) !== '') throw new NotModelled('a NaN with a payload');
  return ir.constant(quietNan(width), width);
};

const isNan = (bits: Expression): Expression => ir.not(compareFloats('feq', bits, bits));
const isInfinite = (bits: Expression): Expression => ir.equals(magnitude(bits), infinity(bits.width));
const isFinite = (bits: Expression): Expression =>
  ir.compare('ult', magnitude(bits), ir.constant(infinity(bits.width), bits.width));
const isNormal = (bits: Expression): Expression =>
  ir.and(isFinite(bits), ir.compare('ule', ir.constant(smallestNormal(bits.width), bits.width), magnitude(bits)));

function floatArgument(cx: Context, call: Call, index: number): Expression {
  const value = argument(cx, call, index);
  return (value.type.kind === 'float' ? value : convert(cx, value, cx.target.double)).bits;
}

function test(predicate: (bits: Expression) => Expression): Builtin {
  return (cx, call) => fromTruth(predicate(floatArgument(cx, call, 0)), cx.target.int);
}

const signOfInfinity: Builtin = (cx, call) => {
  const bits = floatArgument(cx, call, 0);
  const [minus, zero, plus] = [-1, 0, 1].map((value) => constantOfType(value, cx.target.int).bits);
  return { type: cx.target.int, bits: ir.select(isInfinite(bits), ir.select(ir.isNegative(bits), minus, plus), zero) };
};

const classify: Builtin = (cx, call) => {
  const type = cx.target.int;
  const [ifNan, ifInfinite, ifNormal, ifSubnormal, ifZero] = [0, 1, 2, 3, 4].map(
    (index) => argument(cx, call, index, type).bits,
  );
  const bits = floatArgument(cx, call, 5);
  const ifFinite = ir.select(isNormal(bits), ifNormal, ir.select(ir.equals(magnitude(bits), 0), ifZero, ifSubnormal));
  return { type, bits: ir.select(isFinite(bits), ifFinite, ir.select(isNan(bits), ifNan, ifInfinite)) };
};

function relation(...operators: string[]): Builtin {
  return (cx, call) => {
    const [a, b] = [argument(cx, call, 0), argument(cx, call, 1)];
    return fromTruth(operators.map((operator) => compareValues(cx, operator, a, b, call)).reduce(ir.or), cx.target.int);
  };
}

const unordered: Builtin = (cx, call) =>
  fromTruth(ir.or(isNan(floatArgument(cx, call, 0)), isNan(floatArgument(cx, call, 1))), cx.target.int);

export const FLOATS: Builtins = [
  family(BUILTIN, 'inf|huge_val', (_cx, _call, { width }) => ir.constant(infinity(width), width)),
  family(BUILTIN, 'nan', nan),
  family(EITHER, 'fabs', (cx, call, type) => magnitude(argument(cx, call, 0, type).bits)),
  family(EITHER, 'copysign', copySign),
  family(EITHER, 'sqrt', unary('fsqrt')),
  family(EITHER, 'floor', unary('fround-down')),
  family(EITHER, 'ceil', unary('fround-up')),
  family(EITHER, 'trunc', unary('fround-zero')),
  family(EITHER, 'round', unary('fround-away')),
  family(EITHER, 'rint|nearbyint|roundeven', unary('fround-even')),
  ['(__builtin_|__)?isnan[fl]?|__CPROVER_isnan(f|d|ld)', test(isNan)],
  ['__builtin_isinf[fl]?|__CPROVER_isinf(f|d|ld)', test(isInfinite)],
  ['__builtin_isinf_sign|(__)?isinf[fl]?', signOfInfinity],
  ['(__builtin_|__)?(is)?finite[fl]?|__CPROVER_isfinite(f|d|ld)', test(isFinite)],
  ['__builtin_isnormal|__CPROVER_isnormal(f|d|ld)', test(isNormal)],
  ['(__builtin_|__)signbit[fl]?|__CPROVER_sign(f|d|ld)', test(ir.isNegative)],
  ['__builtin_fpclassify', classify],
  ['__builtin_isgreater', relation('>')],
  ['__builtin_isgreaterequal', relation('>=')],
  ['__builtin_isless', relation('<')],
  ['__builtin_islessequal', relation('<=')],
  ['__builtin_islessgreater', relation('<', '>')],
  ['__builtin_isunordered', unordered],
];
