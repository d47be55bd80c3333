// Intervals that may wrap around. A range stands for the values `low..high` modulo 2^width, so one form serves signed
// and unsigned reasoning alike: -3..5 is a range of 32-bit values although its ends differ in the top bit.

import { allOnes, bitLength, power } from './arithmetic.ts';
import type { OverflowOperator, Term } from './term.ts';

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const span = (range: Range): bigint => range.high - range.low;

export function everything(width: number): Range {
  return { low: 0n, high: allOnes(width) };
}

export function isEverything(range: Range, width: number): boolean {
  return span(range) >= allOnes(width);
}

function movedTo(range: Range, low: bigint): Range {
  return low === range.low ? range : { low, high: low + span(range) };
}

/** Bounds on the values, read as unsigned. */
export function unsignedBounds(range: Range, width: number): Range {
  const moved = movedTo(range, BigInt.asUintN(width, range.low));
  return moved.high < power(width) ? moved : everything(width);
}

/** Bounds on the values, read as signed. */
export function signedBounds(range: Range, width: number): Range {
  const moved = movedTo(range, BigInt.asIntN(width, range.low));
  return moved.high < power(width - 1) ? moved : { low: -power(width - 1), high: allOnes(width - 1) };
}

/** `b`, moved by whole turns to start just below and at or above the start of `a`. */
function turnsAround(a: Range, b: Range, width: number): Range[] {
  const above = a.low + BigInt.asUintN(width, b.low - a.low);
  return [movedTo(b, above - power(width)), movedTo(b, above)];
}

export function union(a: Range, b: Range, width: number): Range {
  const [first, second] = turnsAround(a, b, width).map((c) => ({ low: min(a.low, c.low), high: max(a.high, c.high) }));
  return normal(span(first) < span(second) ? first : second, width);
}

/** A range that holds every value common to both, or nothing if there is none. */
export function intersection(a: Range, b: Range, width: number): Range | undefined {
  const pieces = turnsAround(a, b, width)
    .map((c) => ({ low: max(a.low, c.low), high: min(a.high, c.high) }))
    .filter((piece) => piece.low <= piece.high);
  return pieces.length === 2 ? (span(a) < span(b) ? a : b) : pieces[0];
}

function normal(range: Range, width: number): Range {
  return isEverything(range, width) ? everything(width) : range;
}

function product(a: Range, b: Range): Range {
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  return { low: corners.reduce(min), high: corners.reduce(max) };
}

/** The range that the term's structure alone guarantees. */
export function rangeOf(term: Term): Range {
  return (term.range ??= rangeFrom(term, rangeOf));
}

type RangeOf = (term: Term) => Range;

/** The range of a bit-vector, given the ranges of its operands. */
export function rangeFrom(term: Term, of: RangeOf): Range {
  return normal(transfer(term, of) ?? everything(term.width), term.width);
}

function transfer(term: Term, of: RangeOf): Range | undefined {
  const { width, operands } = term;
  const [a, b] = operands;
  const unsigned = (operand: Term): Range => unsignedBounds(of(operand), operand.width);
  const signed = (operand: Term): Range => signedBounds(of(operand), operand.width);
  const nearZero = (operand: Term): Range => movedTo(of(operand), BigInt.asIntN(width, of(operand).low));
  switch (term.operator) {
    case 'constant':
      return { low: term.value, high: term.value };
    case 'address':
      return { low: 1n, high: allOnes(width) };
    case 'ite':
      return union(of(b), of(operands[2]), width);
    case 'add':
      return operands.map(of).reduce((x, y) => ({ low: x.low + y.low, high: x.high + y.high }));
    case 'mul':
      return product(nearZero(a), nearZero(b));
    case 'number':
      return of(a);
    case 'zext':
      return unsigned(a);
    case 'sext':
      return signed(a);
    case 'extract':
      return { low: of(a).low >> term.value, high: of(a).high >> term.value };
    case 'concat':
      return {
        low: unsigned(a).low * power(b.width) + unsigned(b).low,
        high: unsigned(a).high * power(b.width) + unsigned(b).high,
      };
    case 'bitand':
      return { low: 0n, high: min(unsigned(a).high, unsigned(b).high) };
    case 'bitor':
    case 'bitxor':
      return { low: 0n, high: allOnes(bitLength(unsigned(a).high | unsigned(b).high)) };
    case 'shl':
      return unsigned(b).high < width
        ? { low: unsigned(a).low << unsigned(b).low, high: unsigned(a).high << unsigned(b).high }
        : undefined;
    case 'lshr':
      return { low: 0n, high: unsigned(a).high };
    case 'ashr':
      return { low: min(signed(a).low, 0n), high: max(signed(a).high, 0n) };
    case 'udiv':
      return quotient(unsigned(a), unsigned(b));
    case 'sdiv':
      return quotient(signed(a), signed(b));
    case 'urem':
      return remainder(unsigned(a), unsigned(b));
    case 'srem':
      return remainder(signed(a), signed(b));
    default:
      return undefined;
  }
}

function quotient(a: Range, b: Range): Range | undefined {
  if (b.low <= 0n) return undefined;
  return { low: min(a.low / b.low, a.low / b.high), high: max(a.high / b.low, a.high / b.high) };
}

function remainder(a: Range, b: Range): Range {
  const bounds = { low: min(a.low, 0n), high: max(a.high, 0n) };
  return b.low <= 0n ? bounds : { low: max(bounds.low, 1n - b.high), high: min(bounds.high, b.high - 1n) };
}

/** The outcome of a comparison or an overflow test, if the operands' ranges settle it. */
export function compareRanges(
  operator: 'eq' | 'ult' | 'slt' | OverflowOperator,
  a: Range,
  b: Range,
  width: number,
): boolean | undefined {
  if (operator === 'eq') {
    if (!intersection(a, b, width)) return false;
    return span(a) === 0n && span(b) === 0n ? true : undefined;
  }
  const bounds = operator === 'ult' || operator === 'umul-overflow' ? unsignedBounds : signedBounds;
  const x = bounds(a, width);
  const y = bounds(b, width);
  if (operator === 'ult' || operator === 'slt') return x.high < y.low ? true : x.low >= y.high ? false : undefined;
  const exact =
    operator === 'sadd-overflow'
      ? { low: x.low + y.low, high: x.high + y.high }
      : operator === 'ssub-overflow'
        ? { low: x.low - y.high, high: x.high - y.low }
        : product(x, y);
  const limits = bounds(everything(width), width);
  if (exact.low >= limits.low && exact.high <= limits.high) return false;
  return exact.low > limits.high || exact.high < limits.low ? true : undefined;
}
