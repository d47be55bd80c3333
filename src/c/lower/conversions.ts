// Converts a value to another type, or to a truth value.

import type { Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Span } from '../syntax/tokens.ts';
import {
  compatible,
  describe,
  fieldsOf,
  isBool,
  isScalar,
  isSigned,
  sizeOf,
  unqualified,
  widthOf,
} from '../types/ctype.ts';
import type { CType, IntegerType, RecordType, ScalarType } from '../types/ctype.ts';
import { encodeFloat, fraction } from '../types/floats.ts';
import { store } from './access.ts';
import { and, compare, constant, equals, not, resize, TRUE } from './build.ts';
import { compareFloats, float } from './build-float.ts';
import type { Context } from './context.ts';
import { NOTHING, type Value } from './values.ts';

export function truth({ type, bits }: Value): Expression {
  const zero = constant(0, widthOf(type));
  if (type.kind === 'float') return not(compareFloats('feq', bits, zero));
  return not(type.kind === 'pointer' ? compare('pointer-eq', bits, zero) : equals(bits, 0));
}

export function fromTruth(condition: Expression, type: IntegerType): Value {
  return { type, bits: resize(condition, widthOf(type)) };
}

/** A value from bits that may be anything: a `_Bool` is 0 or 1 whatever its byte holds. */
export function fromBits(bits: Expression, type: CType): Value {
  return { type: unqualified(type), bits: isBool(type) ? resize(not(equals(bits, 0)), bits.width) : bits };
}

/** With `span`, the `conversion` check applies. */
export function convert(cx: Context, value: Value, to: CType, span?: Span): Value {
  const [from, type] = [value.type, unqualified(to)];
  if (type.kind === 'void') return NOTHING;
  if (type.kind === 'record') return convertToRecord(cx, value, type);
  if (!isScalar(from) || !isScalar(type)) throw mismatch(from, type);
  if (type.kind === 'integer' && isBool(type)) return fromTruth(truth(value), type);
  if (span && type.kind === 'integer' && cx.wants('conversion', span)) {
    cx.check('conversion', fitsIn(value, type), span, (text) => `${text} does not fit in ${type.name}`);
  }
  return { type, bits: convertBits(cx, value.bits, from, type) };
}

function mismatch(from: CType, to: CType): NotModelled {
  return new NotModelled(`a conversion from ${describe(from)} to ${describe(to)}`);
}

/** gcc extends the sign of a pointer, and clang does not. */
function convertBits(cx: Context, bits: Expression, from: ScalarType, to: ScalarType): Expression {
  const width = widthOf(to);
  const signed = from.kind === 'pointer' ? !cx.target.isClang : isSigned(from);
  if (from.kind !== 'float' && to.kind !== 'float') return resize(bits, width, signed);
  if (from.kind === 'pointer' || to.kind === 'pointer') throw mismatch(from, to);
  if (from.kind === 'integer') return float(from.signed ? 'signed-to-float' : 'unsigned-to-float', [bits], width);
  if (to.kind === 'integer') return float(to.signed ? 'float-to-signed' : 'float-to-unsigned', [bits], width);
  return bits.width === width ? bits : float('float-to-float', [bits], width);
}

/** Whether converting keeps the value, or a float's whole part. */
export function fitsIn({ type, bits }: Value, to: IntegerType): Expression {
  const width = widthOf(to);
  const [low, end] = to.signed ? [-(1n << BigInt(width - 1)), 1n << BigInt(width - 1)] : [0n, 1n << BigInt(width)];
  if (type.kind === 'float') {
    const bound = (value: bigint): Expression => constant(encodeFloat(fraction(value), bits.width), bits.width);
    const whole = float('fround-zero', [bits]);
    return and(compareFloats('fle', bound(low), whole), compareFloats('flt', whole, bound(end)));
  }
  if (type.kind !== 'integer' || isBool(type)) return TRUE;
  const ownEnd = 1n << BigInt(bits.width - Number(type.signed));
  const atLeast = type.signed && -ownEnd < low ? compare('sle', constant(low, bits.width), bits) : TRUE;
  return and(atLeast, ownEnd > end ? compare(type.signed ? 'slt' : 'ult', bits, constant(end, bits.width)) : TRUE);
}

/** Each file has its own copy of a struct's type. A union also takes a value of a member's type, as in GNU C. */
function convertToRecord(cx: Context, value: Value, type: RecordType): Value {
  const from = value.type;
  if (from.kind === 'record' && from.record.isUnion === type.record.isUnion && sizeOf(from) === sizeOf(type)) {
    return { type, bits: value.bits };
  }
  const accepts = (member: CType): boolean =>
    compatible(unqualified(member), from) || (member.kind === 'pointer' && from.kind === 'pointer');
  if (!type.record.isUnion || !fieldsOf(type).some((field) => accepts(field.type))) {
    throw mismatch(from, type);
  }
  const address = cx.temporary(type);
  store(cx, { kind: 'memory', type: from, address }, value);
  return { type, bits: address };
}
