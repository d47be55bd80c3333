// IEEE 754 formats as exact fractions, so that constants are rounded once and correctly in every width.

/** A finite value. Zero keeps its sign. */
export interface Fraction {
  negative: boolean;
  numerator: bigint;
  denominator: bigint;
}

/** The bits of precision in each format, counting the leading one. Only the x87 format stores that bit. */
const PRECISION: Record<number, number> = { 16: 11, 32: 24, 64: 53, 80: 64, 128: 113 };

interface Format {
  precision: number;
  storedBits: bigint;
  maxExponent: bigint;
  /** The power of two that the last bit of a subnormal number is worth. */
  minScale: number;
}

function formatOf(width: number): Format {
  const precision = PRECISION[width];
  const storedBits = width === 80 ? precision : precision - 1;
  const exponentBits = width - 1 - storedBits;
  const bias = 2 ** (exponentBits - 1) - 1;
  const maxExponent = (1n << BigInt(exponentBits)) - 1n;
  return { precision, storedBits: BigInt(storedBits), maxExponent, minScale: 2 - bias - precision };
}

function pack(exponent: bigint, significand: bigint, { storedBits }: Format): bigint {
  return (exponent << storedBits) | (significand & ((1n << storedBits) - 1n));
}

export const signBit = (width: number): bigint => 1n << BigInt(width - 1);

export function infinity(width: number): bigint {
  const format = formatOf(width);
  return pack(format.maxExponent, 1n << BigInt(format.precision - 1), format);
}

export function quietNan(width: number): bigint {
  return infinity(width) | (1n << BigInt(PRECISION[width] - 2));
}

export function smallestNormal(width: number): bigint {
  const format = formatOf(width);
  return pack(1n, 1n << BigInt(format.precision - 1), format);
}

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  return { negative: numerator < 0n, numerator: numerator < 0n ? -numerator : numerator, denominator };
}

/** The fraction times two to the power `scale`. */
export function scaled(value: Fraction, scale: number): Fraction {
  if (scale >= 0) return { ...value, numerator: value.numerator << BigInt(scale) };
  return { ...value, denominator: value.denominator << BigInt(-scale) };
}

/** Rounds to nearest, ties to even. */
export function encodeFloat(value: Fraction, width: number): bigint {
  const sign = value.negative ? signBit(width) : 0n;
  if (value.numerator === 0n) return sign;
  const format = formatOf(width);
  const limit = 1n << BigInt(format.precision);
  const magnitude = value.numerator.toString(2).length - value.denominator.toString(2).length;
  let scale = Math.max(magnitude - format.precision, format.minScale);
  let significand = nearestInteger(scaled(value, -scale));
  while (significand >= limit) significand = nearestInteger(scaled(value, -++scale));
  const exponent = significand < limit / 2n ? 0n : BigInt(scale - format.minScale + 1);
  return sign | (exponent >= format.maxExponent ? infinity(width) : pack(exponent, significand, format));
}

function nearestInteger({ numerator, denominator }: Fraction): bigint {
  const [quotient, twiceRest] = [numerator / denominator, (numerator % denominator) * 2n];
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** Nothing for an infinity or a NaN. */
export function decodeFloat(bits: bigint, width: number): Fraction | undefined {
  const format = formatOf(width);
  const exponent = (bits >> format.storedBits) & format.maxExponent;
  if (exponent === format.maxExponent) return undefined;
  const leading = exponent === 0n ? 0n : 1n << BigInt(format.precision - 1);
  const numerator = (bits & ((1n << format.storedBits) - 1n)) | leading;
  const scale = format.minScale + Math.max(Number(exponent) - 1, 0);
  return scaled({ negative: bits >= signBit(width), numerator, denominator: 1n }, scale);
}
