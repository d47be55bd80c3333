// Builders for the bit-vector operators other than sums. Cutting a value into pieces and joining them again gives the
// value back, so that a pointer copied byte by byte is still the same pointer.

import { BOOL, type FloatOperator } from '../ir/program.ts';
import { allOnes, computeBits, exponentOf, power } from './arithmetic.ts';
import { acrossChoices, ite } from './boolean.ts';
import { computeFloat, isDefined } from './float.ts';
import { offsetBy, scale, subtract } from './linear.ts';
import { rangeOf, signedBounds, unsignedBounds } from './range.ts';
import { constant, intern, isConstant, isValue, type BitOperator, type Term } from './term.ts';

const COMMUTATIVE = new Set<BitOperator>(['mul', 'bitand', 'bitor', 'bitxor']);
const UNSIGNED_TWIN: Partial<Record<BitOperator, BitOperator>> = { sdiv: 'udiv', srem: 'urem', ashr: 'lshr' };

export function isNonNegative(term: Term): boolean {
  return signedBounds(rangeOf(term), term.width).low >= 0n;
}

export function bitwise(operator: BitOperator, a: Term, b: Term): Term {
  const { width } = a;
  if (isConstant(a) && isConstant(b)) return constant(computeBits(operator, width, a.value, b.value), width);
  if (COMMUTATIVE.has(operator) && !isConstant(b) && (isConstant(a) || a.id > b.id)) return bitwise(operator, b, a);
  const twin = UNSIGNED_TWIN[operator];
  if (twin && isNonNegative(a) && isNonNegative(b)) return bitwise(twin, a, b);
  if (a === b && (operator === 'bitand' || operator === 'bitor')) return a;
  if (a === b && operator === 'bitxor') return constant(0, width);
  const simpler = isConstant(b)
    ? (withConstant(operator, a, b.value) ?? acrossChoices(a, (leaf) => bitwise(operator, leaf, b)))
    : b.choices === 2 && !b.hasAddress && (operator === 'mul' || a.choices > 0)
      ? acrossChoices(b, (leaf) => bitwise(operator, a, leaf))
      : undefined;
  return simpler ?? intern(operator, width, [a, b]);
}

function withConstant(operator: BitOperator, a: Term, value: bigint): Term | undefined {
  const { width } = a;
  const zero = constant(0, width);
  const exponent = exponentOf(value);
  switch (operator) {
    case 'mul':
      return scale(a, value);
    case 'shl':
      return value < width ? scale(a, 1n << value) : zero;
    case 'lshr':
      return value < width ? extend(extract(a, Number(value), width - Number(value)), width, false) : zero;
    case 'ashr':
      return value < width ? extend(extract(a, Number(value), width - Number(value)), width, true) : undefined;
    case 'udiv':
      return exponent === undefined ? undefined : withConstant('lshr', a, BigInt(exponent));
    case 'urem':
      if (unsignedBounds(rangeOf(a), width).high < value) return a;
      return exponent === undefined ? undefined : withConstant('bitand', a, value - 1n);
    case 'sdiv':
      return value === 1n && width > 1 ? a : undefined;
    case 'srem':
      return value === 1n ? zero : undefined;
    case 'bitand': {
      const kept = exponentOf(value + 1n);
      return kept === undefined ? undefined : kept === 0 ? zero : extend(extract(a, 0, kept), width, false);
    }
    case 'bitor':
      return value === 0n ? a : value === allOnes(width) ? constant(value, width) : undefined;
    case 'bitxor':
      if (a.operator === 'bitxor' && isValue(a.operands[1], value)) return a.operands[0];
      return value === 0n ? a : undefined;
  }
}

export function complement(a: Term): Term {
  return bitwise('bitxor', a, constant(-1, a.width));
}

/** `width` bits of `a`, from bit `low` up. */
export function extract(a: Term, low: number, width: number): Term {
  if (width === a.width) return a;
  if (isConstant(a)) return constant(a.value >> BigInt(low), width);
  const simpler =
    extractInside(a, low, width) ?? (a.hasAddress ? undefined : acrossChoices(a, (leaf) => extract(leaf, low, width)));
  return simpler ?? intern('extract', width, [a], BigInt(low));
}

function extractInside(a: Term, low: number, width: number): Term | undefined {
  const [first, second] = a.operands;
  switch (a.operator) {
    case 'extract':
      return extract(first, low + Number(a.value), width);
    case 'concat':
      if (low >= second.width) return extract(first, low - second.width, width);
      if (low + width <= second.width) return extract(second, low, width);
      return concat(extract(first, 0, low + width - second.width), extract(second, low, second.width - low));
    case 'zext':
    case 'sext':
      if (low >= first.width) return a.operator === 'zext' ? constant(0, width) : undefined;
      return extend(extract(first, low, Math.min(width, first.width - low)), width, a.operator === 'sext');
    case 'load':
      return low % 8 === 0 && width % 8 === 0 ? intern('load', width, [first, offsetBy(second, low / 8)]) : undefined;
    default:
      return undefined;
  }
}

export function concat(high: Term, low: Term): Term {
  const width = high.width + low.width;
  if (isConstant(high) && isConstant(low)) return constant(high.value * power(low.width) + low.value, width);
  if (isValue(high, 0n)) return extend(low, width, false);
  return rejoined(high, low, width) ?? intern('concat', width, [high, low]);
}

function rejoined(high: Term, low: Term, width: number): Term | undefined {
  if (high.operator !== low.operator) return undefined;
  const [whole, offset] = low.operands;
  if (high.operands[0] !== whole) return undefined;
  if (low.operator === 'extract' && high.value === low.value + BigInt(low.width)) {
    return extract(whole, Number(low.value), width);
  }
  if (low.operator === 'load' && isValue(subtract(high.operands[1], offset), BigInt(low.width / 8))) {
    return intern('load', width, low.operands);
  }
  if (low.operator === 'ite') {
    return ite(whole, concat(high.operands[1], low.operands[1]), concat(high.operands[2], low.operands[2]));
  }
  return undefined;
}

export function extend(a: Term, width: number, signed: boolean): Term {
  if (width === a.width) return a;
  if (isConstant(a)) return constant(signed ? BigInt.asIntN(a.width, a.value) : a.value, width);
  if (a.operator === 'zext') return extend(a.operands[0], width, false);
  if (a.operator === 'sext' && signed) return extend(a.operands[0], width, true);
  if (a.operator === 'extract' && a.value === 0n && a.operands[0].width === width && !a.hasAddress) {
    const whole = a.operands[0];
    const { low, high } = (signed ? signedBounds : unsignedBounds)(rangeOf(whole), width);
    const limit = power(signed ? a.width - 1 : a.width);
    if (low >= -limit && high < limit) return whole;
  }
  const operator = signed && !isNonNegative(a) ? 'sext' : 'zext';
  return acrossChoices(a, (leaf) => extend(leaf, width, signed)) ?? intern(operator, width, [a]);
}

export function resize(a: Term, width: number, signed: boolean): Term {
  if (a.width === BOOL) return ite(a, constant(1, width), constant(0, width));
  return width < a.width ? extract(a, 0, width) : extend(a, width, signed);
}

export function withoutProvenance(a: Term): Term {
  return a.hasAddress ? intern('number', a.width, [a]) : a;
}

export function floating(operator: FloatOperator, width: number, operands: readonly Term[]): Term {
  const values = operands.map((operand) => operand.value);
  const from = operands[0].width;
  if (!operands.every(isConstant) || !isDefined(operator, width, from, values[0])) {
    return intern(operator, width, operands);
  }
  return constant(computeFloat(operator, width, from, values), width);
}
