// The types and values of numbers, characters and strings as they are written.

import { NotModelled } from '../not-modelled.ts';
import { decodeUtf8 } from '../syntax/encoding.ts';
import type { FloatType, IntegerType } from './ctype.ts';
import { encodeFloat, fraction, scaled } from './floats.ts';
import type { Target } from './target.ts';

export interface Literal {
  type: IntegerType | FloatType;
  /** For a float, its bits. */
  value: bigint;
}

export interface StringLiteral {
  element: IntegerType;
  /** Without the terminating zero. */
  units: number[];
}

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?([a-z]\w*)?$/;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([a-z]\w*)?$/;
/** Beyond this, an exponent gives zero or infinity in every format. */
const MAX_EXPONENT = 40_000;

const ESCAPE = /\\(?:x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])|[^\\]+/g;
const SIMPLE_ESCAPES: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };

export function numberLiteral(written: string, target: Target): Literal {
  const text = written.toLowerCase().replaceAll("'", '');
  const integer = INTEGER.exec(text);
  if (integer) return integerLiteral(integer[1], integer[2], target);
  const isHex = text.startsWith('0x');
  const parts = (isHex ? HEX_FLOAT : DECIMAL_FLOAT).exec(text);
  const type = parts && /[.ep]/.test(text) ? floatSuffixType(parts.at(4) ?? '', target) : undefined;
  if (!parts || !type) throw new NotModelled(`the number \`${written}\``);
  const [, whole, decimals] = parts;
  const exponent = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Number(parts.at(3) ?? 0)));
  const digits = BigInt(`${isHex ? '0x' : ''}0${whole}${decimals}`);
  const power = exponent - decimals.length;
  const value = isHex
    ? scaled(fraction(digits), exponent - 4 * decimals.length)
    : fraction(digits * 10n ** BigInt(Math.max(power, 0)), 10n ** BigInt(Math.max(-power, 0)));
  return { type, value: encodeFloat(value, type.width) };
}

export function floatSuffixType(suffix: string, target: Target): FloatType | undefined {
  if (suffix === '' || suffix === 'd') return target.double;
  if (suffix === 'f') return target.float;
  if (suffix === 'l') return target.longDouble;
  const type = target.predeclared.get(suffix === 'q' ? '_Float128' : suffix.replace(/^f/, '_Float'));
  return type?.kind === 'float' ? type : undefined;
}

function integerLiteral(digits: string, suffix: string, target: Target): Literal {
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  const isUnsigned = suffix.includes('u');
  const candidates = ['int', 'long', 'long long'].slice(suffix.replace('u', '').length).flatMap((name) => {
    if (isUnsigned) return [`unsigned ${name}`];
    return digits.startsWith('0') ? [name, `unsigned ${name}`] : [name];
  });
  const type = [...candidates, target.pointerSize === 8 && !isUnsigned ? '__int128' : 'unsigned long long']
    .map((name) => target.integer(name))
    .find((candidate) => holds(candidate, value));
  if (!type || value >> 64n) throw new NotModelled(`the number \`${digits}\`, which is too large for any type`);
  return { type, value };
}

export function holds({ size, signed }: IntegerType, value: bigint): boolean {
  return (signed ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value)) === value;
}

export function characterLiteral(text: string, target: Target): Literal {
  const { element, units } = stringLiteral([text], target);
  if (units.length === 0) throw new NotModelled('an empty character constant');
  if (!text.startsWith("'")) return { type: element, value: BigInt(units[units.length - 1]) };
  const value = units.reduce((sum, unit) => (sum << 8n) | BigInt(unit), 0n);
  return { type: target.int, value: units.length === 1 && element.signed ? BigInt.asIntN(8, value) : value };
}

export function stringLiteral(parts: string[], target: Target): StringLiteral {
  const prefix = parts.map((part) => /^[LuU](?!8)/.exec(part)?.[0]).find(Boolean);
  let element = target.char;
  if (prefix) element = prefix === 'L' ? target.wide : target.integerOfSize(prefix === 'u' ? 2 : 4, false);
  const pieces = parts.flatMap((part) => part.slice(part.search(/['"]/) + 1, -1).match(ESCAPE) ?? []);
  return { element, units: pieces.flatMap((piece) => unitsOf(piece, element.size)) };
}

/** What a narrow string literal says, for messages and names. */
export function stringText(parts: string[], target: Target): string {
  return Buffer.from(stringLiteral(parts, target).units).toString();
}

function unitsOf(piece: string, size: number): number[] {
  if (piece[0] !== '\\') return size === 1 ? [...Buffer.from(piece, 'latin1')] : encode(decodeUtf8(piece), size);
  const kind = piece[1];
  if (/[uU]/.test(kind) && piece.length > 2) {
    return encode(String.fromCodePoint(Math.min(parseInt(piece.slice(2), 16), 0x10ffff)), size);
  }
  if (!/^\\(x.|[0-7])/.test(piece)) return [SIMPLE_ESCAPES[kind] ?? kind.charCodeAt(0)];
  return [Number(BigInt.asUintN(size * 8, BigInt(kind === 'x' ? `0${piece.slice(1)}` : `0o${piece.slice(1)}`)))];
}

function encode(text: string, size: number): number[] {
  if (size === 1) return [...Buffer.from(text)];
  if (size === 2) return text.split('').map((unit) => unit.charCodeAt(0));
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}
