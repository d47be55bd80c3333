// How many characters one directive of printf produces: exactly for integers, and within bounds for the rest.

import type { Expression } from '../../ir/program.ts';
import * as ir from '../lower/build.ts';
import type { Value } from '../lower/values.ts';
import type { Target } from '../types/target.ts';

export interface Directive {
  flags: string;
  /** As written: digits, `*` or nothing. */
  width: string;
  precision?: string;
  length: string;
  conversion: string;
}

export type Bounds = [least: Expression, most: Expression];

/** Lengths are counted in enough bits that no sum of them wraps. */
const COUNT_WIDTH = 64;
const UNBOUNDED = 2 ** 32;
/** What a pointer, or a float with an exponent, takes at most beyond its precision. */
const LONGEST_NUMBER = 48;
const LENGTH_TYPES: Partial<Record<string, string>> = { '': 'int', hh: 'char', h: 'short', l: 'long' };

export const count = (value: number): Expression => ir.constant(value, COUNT_WIDTH);

/** The size of the integer that a length modifier such as `ll` names. */
export function modifiedSize(target: Target, length: string): number {
  return /[zt]/.test(length) ? target.pointerSize : target.integer(LENGTH_TYPES[length] ?? 'long long').size;
}

export function printedLength(target: Target, directive: Directive, value: Value | undefined): Bounds {
  const { width, precision } = directive;
  if (width === '*' || (precision === '*' && directive.conversion !== 's')) return [count(0), count(UNBOUNDED)];
  const [least, most] = unpadded(target, directive, value);
  const padded = (length: Expression): Expression => (width === '' ? length : ir.larger(count(Number(width)), length));
  // Libraries differ on whether `%5%` is padded.
  return [directive.conversion === '%' ? least : padded(least), padded(most)];
}

function unpadded(target: Target, directive: Directive, value: Value | undefined): Bounds {
  const { length, conversion, precision } = directive;
  const digits = precision === undefined || precision === '*' ? undefined : Number(precision);
  if (conversion === '%' || (conversion === 'c' && length === '')) return [count(1), count(1)];
  if (conversion === 's' && length === '' && value?.type.kind === 'pointer') {
    const room = ir.resize(ir.roomAfter(value.bits), COUNT_WIDTH);
    const longest = ir.withConstant('sub', room, precision === undefined ? 1 : 0);
    return [count(0), ir.smaller(longest, count(digits ?? UNBOUNDED))];
  }
  const size = modifiedSize(target, length);
  if (/[diuoxX]/.test(conversion) && value?.type.kind === 'integer' && value.type.size >= size) {
    const exact = integerLength(ir.resize(value.bits, size * 8), directive, digits ?? 1);
    return [exact, conversion === 'o' ? ir.withConstant('add', exact, 1) : exact];
  }
  return [count(0), count(/[diuoxXpeEgGaA]/.test(conversion) ? (digits ?? 0) + LONGEST_NUMBER : UNBOUNDED)];
}

/** Leaves out the `0` that `%#o` may add. */
function integerLength(bits: Expression, { flags, conversion }: Directive, precision: number): Expression {
  const signed = /[di]/.test(conversion);
  const base = conversion === 'o' ? 8n : /[xX]/.test(conversion) ? 16n : 10n;
  const negated = ir.arithmetic('sub', ir.constant(0, bits.width), bits);
  const size = signed ? ir.select(ir.isNegative(bits), negated, bits) : bits;
  let length = count(precision);
  for (let [digits, power] = [1, 1n]; power >> BigInt(bits.width) === 0n; digits++, power *= base) {
    if (digits > precision)
      length = ir.select(ir.compare('ule', ir.constant(power, bits.width), size), count(digits), length);
  }
  const hasSign = /[+ ]/.test(flags) ? ir.TRUE : ir.isNegative(bits);
  if (signed) return ir.arithmetic('add', length, ir.resize(hasSign, COUNT_WIDTH));
  if (base !== 16n || !flags.includes('#')) return length;
  return ir.arithmetic('add', length, ir.select(ir.not(ir.equals(bits, 0)), count(2), count(0)));
}
