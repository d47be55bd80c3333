// What the integer operators compute. Values are unsigned and below 2^width; every operator is total, as in SMT-LIB.

import type { BitOperator, OverflowOperator } from './term.ts';

const BIT_OPERATORS = new Set('mul udiv sdiv urem srem bitand bitor bitxor shl lshr ashr'.split(' '));
const OVERFLOW_OPERATORS = new Set('umul-overflow sadd-overflow ssub-overflow smul-overflow'.split(' '));

export const isBitOperator = (operator: string): operator is BitOperator => BIT_OPERATORS.has(operator);
export const isOverflow = (operator: string): operator is OverflowOperator => OVERFLOW_OPERATORS.has(operator);

const powers: bigint[] = [];

export function power(bits: number): bigint {
  return (powers[bits] ??= 1n << BigInt(bits));
}

export function allOnes(width: number): bigint {
  return power(width) - 1n;
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

/** The exponent, if `value` is a power of two. */
export function exponentOf(value: bigint): number | undefined {
  return value > 0n && (value & (value - 1n)) === 0n ? bitLength(value) - 1 : undefined;
}

export function computeBits(operator: BitOperator, width: number, a: bigint, b: bigint): bigint {
  return BigInt.asUintN(width, exactResult(operator, width, a, b));
}

function exactResult(operator: BitOperator, width: number, a: bigint, b: bigint): bigint {
  const signed = (value: bigint): bigint => BigInt.asIntN(width, value);
  const distance = b < width ? b : BigInt(width);
  switch (operator) {
    case 'mul':
      return a * b;
    case 'udiv':
      return b === 0n ? -1n : a / b;
    case 'urem':
      return b === 0n ? a : a % b;
    case 'sdiv':
      return b === 0n ? (signed(a) < 0n ? 1n : -1n) : signed(a) / signed(b);
    case 'srem':
      return b === 0n ? a : signed(a) % signed(b);
    case 'bitand':
      return a & b;
    case 'bitor':
      return a | b;
    case 'bitxor':
      return a ^ b;
    case 'shl':
      return a << distance;
    case 'lshr':
      return a >> distance;
    case 'ashr':
      return signed(a) >> distance;
  }
}

export function computeOverflow(operator: OverflowOperator, width: number, a: bigint, b: bigint): boolean {
  if (operator === 'umul-overflow') return a * b >= power(width);
  const x = BigInt.asIntN(width, a);
  const y = BigInt.asIntN(width, b);
  const exact = operator === 'sadd-overflow' ? x + y : operator === 'ssub-overflow' ? x - y : x * y;
  return exact !== BigInt.asIntN(width, exact);
}
