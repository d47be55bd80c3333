// IEEE 754 arithmetic on bit patterns, for any format: compute the exact result as a fraction, then round it once, to
// nearest even. Every NaN that comes out is the same quiet one.

import type { FloatOperator } from '../ir/program.ts';
import { allOnes, bitLength, power } from './arithmetic.ts';

export interface FloatFormat {
  exponentBits: number;
  /** Significant bits, the leading one included. */
  precision: number;
  /** The x87 format stores the leading one. */
  explicitOne: boolean;
}

const EXPONENT_BITS: Record<number, number> = { 16: 5, 32: 8, 64: 11, 80: 15, 128: 15 };

export function floatFormat(width: number): FloatFormat {
  const exponentBits = EXPONENT_BITS[width];
  if (!exponentBits) throw new Error(`no floating-point format is ${width} bits wide`);
  const explicitOne = width === 80;
  return { exponentBits, precision: width - exponentBits - Number(explicitOne), explicitOne };
}

/** The magnitude is `top / bottom`: 1/0 is infinity and 0/0 is NaN. */
interface Fraction {
  negative: boolean;
  top: bigint;
  bottom: bigint;
}

const NAN: Fraction = { negative: false, top: 0n, bottom: 0n };
const isNan = (x: Fraction): boolean => x.top === 0n && x.bottom === 0n;
const signedTop = (x: Fraction): bigint => (x.negative ? -x.top : x.top);
const whole = (n: bigint): Fraction => ({ negative: n < 0n, top: n < 0n ? -n : n, bottom: 1n });

function scaled(x: Fraction, exponent: number): Fraction {
  return exponent >= 0 ? { ...x, top: x.top << BigInt(exponent) } : { ...x, bottom: x.bottom << BigInt(-exponent) };
}

function decode(bits: bigint, width: number): Fraction {
  const { exponentBits, precision } = floatFormat(width);
  const negative = bits >= power(width - 1);
  const exponent = Number((bits >> BigInt(width - 1 - exponentBits)) & allOnes(exponentBits));
  const fraction = bits & allOnes(precision - 1);
  if (exponent === 2 ** exponentBits - 1) return fraction ? NAN : { negative, top: 1n, bottom: 0n };
  const top = exponent ? fraction + power(precision - 1) : fraction;
  return scaled({ negative, top, bottom: 1n }, Math.max(exponent, 1) - (2 ** (exponentBits - 1) - 1) - (precision - 1));
}

function encode(x: Fraction, width: number): bigint {
  const { exponentBits, precision, explicitOne } = floatFormat(width);
  const one = power(precision - 1);
  const infinity = allOnes(exponentBits) * one;
  let magnitude = isNan(x) ? infinity + one / 2n : x.bottom === 0n ? infinity : 0n;
  if (x.top !== 0n && x.bottom !== 0n) {
    const least = 2 - 2 ** (exponentBits - 1);
    const estimate = bitLength(x.top) - bitLength(x.bottom);
    const probe = scaled(x, -estimate);
    const exponent = Math.max(probe.top < probe.bottom ? estimate - 1 : estimate, least);
    // A significand that rounds up to the next power of two carries into the exponent by itself.
    magnitude = BigInt(exponent - least) * one + roundMagnitude(scaled(x, precision - 1 - exponent), 'fround-even');
    if (magnitude > infinity) magnitude = infinity;
  }
  if (explicitOne) magnitude = (magnitude / one) * 2n * one + (magnitude >= one ? one : 0n) + (magnitude % one);
  return x.negative && !isNan(x) ? magnitude + power(width - 1) : magnitude;
}

export function quietNan(width: number): bigint {
  return encode(NAN, width);
}

function roundMagnitude({ negative, top, bottom }: Fraction, mode: FloatOperator): bigint {
  const floor = top / bottom;
  const twiceRest = 2n * (top % bottom);
  if (twiceRest === 0n || mode === 'fround-zero') return floor;
  if (mode === 'fround-down' || mode === 'fround-up') return negative === (mode === 'fround-down') ? floor + 1n : floor;
  if (twiceRest !== bottom) return twiceRest > bottom ? floor + 1n : floor;
  return mode === 'fround-away' ? floor + 1n : floor + (floor & 1n);
}

function sum(x: Fraction, y: Fraction): Fraction {
  if (isNan(x) || isNan(y)) return NAN;
  if (x.bottom === 0n && y.bottom === 0n) return x.negative === y.negative ? x : NAN;
  const top = signedTop(x) * y.bottom + signedTop(y) * x.bottom;
  return { ...whole(top), negative: top === 0n ? x.negative && y.negative : top < 0n, bottom: x.bottom * y.bottom };
}

/** Negative, zero or positive as `x` is below, at or above `y`; NaN if they are unordered. */
function compare(x: Fraction, y: Fraction): number {
  if (isNan(x) || isNan(y)) return NaN;
  if (x.bottom === 0n && y.bottom === 0n) return Number(y.negative) - Number(x.negative);
  const difference = signedTop(x) * y.bottom - signedTop(y) * x.bottom;
  return difference < 0n ? -1 : Number(difference > 0n);
}

/** Not exact, but on the same side of every rounding boundary as the exact root. */
function squareRoot(x: Fraction): Fraction {
  if (x.top === 0n) return x;
  if (x.negative) return NAN;
  if (x.bottom === 0n) return x;
  const guardBits = 128n;
  const square = (x.top * x.bottom) << (2n * guardBits);
  let root = power((bitLength(square) >> 1) + 1);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return { negative: false, top: 2n * root + (root * root === square ? 0n : 1n), bottom: x.bottom << (guardBits + 1n) };
}

/** Applies `operator` to operands that are `from` bits wide, for a result that is `width` bits wide. */
export function computeFloat(operator: FloatOperator, width: number, from: number, [a, b = 0n]: bigint[]): bigint {
  if (operator === 'signed-to-float') return encode(whole(BigInt.asIntN(from, a)), width);
  if (operator === 'unsigned-to-float') return encode(whole(a), width);
  const x = decode(a, from);
  const y = decode(b, from);
  const negative = x.negative !== y.negative;
  switch (operator) {
    case 'fadd':
      return encode(sum(x, y), width);
    case 'fsub':
      return encode(sum(x, { ...y, negative: !y.negative }), width);
    case 'fmul':
      return encode({ negative, top: x.top * y.top, bottom: x.bottom * y.bottom }, width);
    case 'fdiv':
      return encode({ negative, top: x.top * y.bottom, bottom: x.bottom * y.top }, width);
    case 'fsqrt':
      return encode(squareRoot(x), width);
    case 'feq':
      return BigInt(compare(x, y) === 0);
    case 'flt':
      return BigInt(compare(x, y) < 0);
    case 'fle':
      return BigInt(compare(x, y) <= 0);
    case 'float-to-float':
      return encode(x, width);
    case 'float-to-signed':
    case 'float-to-unsigned':
      return truncated(x, width, operator === 'float-to-signed') ?? 0n;
    default:
      return encode(x.bottom === 0n ? x : { ...x, top: roundMagnitude(x, operator), bottom: 1n }, width);
  }
}

function truncated(x: Fraction, width: number, signed: boolean): bigint | undefined {
  if (x.bottom === 0n) return undefined;
  const value = signedTop(x) / x.bottom;
  const fits = value === (signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value));
  return fits ? BigInt.asUintN(width, value) : undefined;
}

/** Whether the operation has a defined result: a float that no integer of the width can hold converts to anything. */
export function isDefined(operator: FloatOperator, width: number, from: number, operand: bigint): boolean {
  if (operator !== 'float-to-signed' && operator !== 'float-to-unsigned') return true;
  return truncated(decode(operand, from), width, operator === 'float-to-signed') !== undefined;
}

/** The nearest JavaScript number, for display. */
export function floatToNumber(bits: bigint, width: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, encode(decode(bits, width), 64));
  return view.getFloat64(0);
}

/** The nearest float of that width. */
export function numberToFloat(value: number, width: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  return encode(decode(view.getBigUint64(0), 64), width);
}
