// Arithmetic and comparison of values, with the checks for what C leaves undefined.

import type { ArithmeticOperator, Expression, FloatOperator } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Span } from '../syntax/tokens.ts';
import { type CType, describe, type IntegerType, isArithmetic, isSigned, layoutOf, sizeOf } from '../types/ctype.ts';
import { read } from './access.ts';
import { and, arithmetic, compare, constant, equals, isNegative, not, resize, TRUE, withConstant } from './build.ts';
import { compareFloats, float, negateFloat } from './build-float.ts';
import type { Context } from './context.ts';
import { convert } from './conversions.ts';
import type { Value } from './values.ts';

type Ring = 'add' | 'sub' | 'mul';

export const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);

const RING: Partial<Record<string, Ring>> = { '+': 'add', '-': 'sub', '*': 'mul' };
const BITWISE: Partial<Record<string, ArithmeticOperator>> = { '&': 'and', '|': 'or', '^': 'xor' };
const FLOATING: Partial<Record<string, FloatOperator>> = { '+': 'fadd', '-': 'fsub', '*': 'fmul', '/': 'fdiv' };

function inapplicable(operator: string, ...operands: Value[]): NotModelled {
  return new NotModelled(`\`${operator}\` on ${operands.map(({ type }) => describe(type)).join(' and ')}`);
}

export function sizeExpression(cx: Context, type: CType): Expression {
  if (type.kind === 'record') return layoutOf(type.record).dynamicSize ?? cx.bytes(sizeOf(type));
  if (type.kind !== 'array') return cx.bytes(sizeOf(type));
  const length = type.length === undefined ? type.dynamicLength : cx.bytes(type.length);
  if (!length) throw new NotModelled('an array whose size is not known here');
  return arithmetic('mul', length, sizeExpression(cx, type.of));
}

export function offsetPointer(cx: Context, pointer: Value, index: Value, direction: 'add' | 'sub' = 'add'): Value {
  const { type, bits } = pointer;
  if (type.kind !== 'pointer' || index.type.kind !== 'integer') throw inapplicable('+', pointer, index);
  const distance = arithmetic('mul', resize(index.bits, bits.width, index.type.signed), sizeExpression(cx, type.to));
  return { type, bits: arithmetic(direction, bits, distance) };
}

export function applyUnary(cx: Context, operator: string, operand: Value, span: Span): Value {
  if (!isArithmetic(operand.type)) throw inapplicable(operator, operand);
  const value = convert(cx, operand, cx.target.promote(operand.type));
  const { type, bits } = value;
  if (operator === '+') return value;
  if (operator === '-' && type.kind === 'float') return { type, bits: negateFloat(bits) };
  if (type.kind !== 'integer' || (operator !== '-' && operator !== '~')) throw inapplicable(operator, operand);
  if (operator === '~') return { type, bits: not(bits) };
  const zero = constant(0, bits.width);
  if (type.signed) checkOverflow(cx, compare('ssub-overflow', zero, bits), type, span);
  return { type, bits: ringOperation(cx, 'sub', type, [zero, bits], span) };
}

/** Every binary operator but the comparisons and those that sequence their operands. */
export function applyBinary(cx: Context, operator: string, left: Value, right: Value, span: Span): Value {
  if (!isArithmetic(left.type) || !isArithmetic(right.type)) return pointerArithmetic(cx, operator, left, right);
  if (operator === '<<' || operator === '>>') return shift(cx, operator, left, right, span);
  const type = cx.target.common(left.type, right.type);
  const [a, b] = [convert(cx, left, type, span).bits, convert(cx, right, type, span).bits];
  const [floating, ring, bitwise] = [FLOATING[operator], RING[operator], BITWISE[operator]];
  if (type.kind === 'float') {
    if (!floating) throw inapplicable(operator, left, right);
    return { type, bits: float(floating, [a, b]) };
  }
  if (ring) {
    checkOverflow(cx, compare(`${type.signed ? 's' : 'u'}${ring}-overflow`, a, b), type, span);
    return { type, bits: ringOperation(cx, ring, type, [a, b], span) };
  }
  if (bitwise) return { type, bits: arithmetic(bitwise, a, b) };
  cx.check('division', not(equals(b, 0)), span, (text) => `${text} divides by zero`);
  if (type.signed) checkOverflow(cx, and(equals(a, 1n << BigInt(a.width - 1)), equals(b, -1)), type, span);
  return { type, bits: arithmetic(`${type.signed ? 's' : 'u'}${operator === '/' ? 'div' : 'rem'}`, a, b) };
}

function ringOperation(cx: Context, operator: Ring, type: IntegerType, [a, b]: Expression[], span: Span): Expression {
  const plain = arithmetic(operator, a, b);
  const isUnbounded =
    type.signed && plain.kind === 'binary' && cx.wants('termination', span) && !cx.wants('overflow', span);
  return isUnbounded ? { kind: 'binary', width: a.width, operator, left: a, right: b, unbounded: true } : plain;
}

function checkOverflow(cx: Context, overflows: Expression, type: IntegerType, span: Span): void {
  const check = type.signed ? 'overflow' : 'unsigned-overflow';
  cx.check(check, not(overflows), span, (text) => `${text} overflows ${type.name}`);
}

function pointerArithmetic(cx: Context, operator: string, left: Value, right: Value): Value {
  if (operator === '+')
    return left.type.kind === 'pointer' ? offsetPointer(cx, left, right) : offsetPointer(cx, right, left);
  if (operator !== '-' || left.type.kind !== 'pointer') throw inapplicable(operator, left, right);
  if (right.type.kind !== 'pointer') return offsetPointer(cx, left, right, 'sub');
  const elements = arithmetic('sdiv', arithmetic('sub', left.bits, right.bits), sizeExpression(cx, left.type.to));
  return { type: cx.target.difference, bits: resize(elements, cx.target.difference.size * 8, true) };
}

function shift(cx: Context, operator: string, left: Value, right: Value, span: Span): Value {
  const type = cx.target.promote(left.type);
  if (type.kind !== 'integer' || right.type.kind !== 'integer') throw inapplicable(operator, left, right);
  const { bits } = convert(cx, left, type);
  const written = convert(cx, right, cx.target.promote(right.type)).bits;
  const inRange = compare('ult', written, constant(bits.width, written.width));
  cx.check('shift', inRange, span, (text) => `${text} shifts by a distance outside 0 to ${bits.width - 1}`);
  const distance = resize(written, bits.width);
  if (operator === '>>') return { type, bits: arithmetic(type.signed ? 'ashr' : 'lshr', bits, distance) };
  if (type.signed) {
    cx.check('shift', not(isNegative(bits)), span, (text) => `${text} shifts a negative value`);
    const largest = arithmetic('lshr', constant((1n << BigInt(bits.width - 1)) - 1n, bits.width), distance);
    checkOverflow(cx, and(inRange, compare('slt', largest, bits)), type, span);
  }
  return { type, bits: arithmetic('shl', bits, distance) };
}

export function compareValues(cx: Context, operator: string, left: Value, right: Value, span: Span): Expression {
  if (operator === '!=') return not(compareValues(cx, '==', left, right, span));
  if (operator[0] === '>') return compareValues(cx, operator.replace('>', '<'), right, left, span);
  const relation = operator === '==' ? 'eq' : operator === '<' ? 'lt' : 'le';
  if (left.type.kind === 'record' && relation === 'eq') {
    return sameContents(cx, left.type, [left.bits, convert(cx, right, left.type).bits], span);
  }
  const numeric =
    isArithmetic(left.type) && isArithmetic(right.type) ? cx.target.common(left.type, right.type) : undefined;
  const type = numeric ?? (left.type.kind === 'pointer' ? left.type : right.type);
  if (!numeric && type.kind !== 'pointer') throw inapplicable(operator, left, right);
  const [a, b] = [convert(cx, left, type, span).bits, convert(cx, right, type, span).bits];
  if (type.kind === 'float') return compareFloats(`f${relation}`, a, b);
  if (type.kind === 'pointer') return compare(`pointer-${relation}`, a, b);
  return compare(relation === 'eq' ? 'eq' : `${isSigned(type) ? 's' : 'u'}${relation}`, a, b);
}

const MAX_COMPARED_ELEMENTS = 1024;

/** CBMC lets `==` compare structs, member by member. */
function sameContents(cx: Context, type: CType, addresses: Expression[], span: Span): Expression {
  let parts = type.kind === 'record' ? layoutOf(type.record).fields : [];
  if (type.kind === 'array') {
    const { of, length = 0 } = type;
    if (length > MAX_COMPARED_ELEMENTS) throw new NotModelled('a comparison of structs that hold a long array');
    parts = Array.from({ length }, (_, index) => ({ type: of, offset: index * sizeOf(of) }));
  }
  const same = parts.map(({ type: part, offset, bits }) => {
    const places = addresses.map((address) => withConstant('add', address, offset));
    if (part.kind === 'record' || part.kind === 'array') return sameContents(cx, part, places, span);
    const [a, b] = places.map((address) => read(cx, { kind: 'memory', type: part, address, bits, span }));
    return compareValues(cx, '==', a, b, span);
  });
  return same.reduce(and, TRUE);
}
