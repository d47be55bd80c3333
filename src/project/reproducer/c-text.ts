// Spells types, values and comments in C.

import type { PassedType } from '../../concrete/replay/reproducer-inputs.ts';

const BYTES_A_LINE = 24;
const FLOATS: Record<number, string> = { 2: '_Float16', 4: 'float', 8: 'double' };

/** Integers are named by the compiler's own macros, so that no header is needed. */
export function typeName(type: PassedType | undefined): string {
  if (!type) return 'void';
  const { kind, size } = type;
  if (kind === 'pointer') return 'void *';
  if (kind === 'record') return `struct reprove_${size}_bytes`;
  if (kind === 'float') return FLOATS[size] ?? 'long double';
  return size === 16 ? `${kind} __int128` : `__${kind === 'signed' ? '' : 'U'}INT${8 * size}_TYPE__`;
}

export function declaration(type: PassedType | undefined, declarator: string): string {
  return `${typeName(type)} ${declarator}`.replace('* ', '*');
}

export function parameterName(index: number): string {
  return `argument${index + 1}`;
}

export function signature(name: string, parameters: PassedType[], result: PassedType | undefined): string {
  const list = parameters.map((type, index) => declaration(type, parameterName(index)));
  return declaration(result, `${name}(${list.join(', ') || 'void'})`);
}

/** An expression with exactly these bits, which are unsigned and in decimal. */
export function literal(type: PassedType, decimal: string): string {
  const bits = BigInt(decimal);
  if (type.kind === 'pointer') return `(void *)0x${bits.toString(16)}`;
  if (type.kind === 'float' || type.size > 8) {
    const bytes = Array.from({ length: type.size }, (_, index) => Number((bits >> BigInt(8 * index)) & 255n));
    return `((union { char bytes[${type.size + 1}]; ${typeName(type)} value; }){${byteString(bytes)}}).value`;
  }
  if (type.kind === 'unsigned') return bits < 2n ** 31n ? `${bits}` : `${bits}u`;
  const value = BigInt.asIntN(8 * type.size, bits);
  return value === -(2n ** 63n) ? `${value + 1n} - 1` : `${value}`;
}

export function byteString(bytes: number[]): string {
  const escapes = bytes.map((byte, index) => {
    const lineBreak = index > 0 && index % BYTES_A_LINE === 0 ? '"\n        "' : '';
    return `${lineBreak}\\x${byte.toString(16).padStart(2, '0')}`;
  });
  return `"${escapes.join('')}"`;
}

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A star and a slash are kept apart by an empty pair of quotes, which changes nothing in a shell command. */
export function comment(lines: string[]): string {
  const text = lines.map((line, index) => (index > 0 && line ? `   ${line}` : line)).join('\n');
  return `/* ${text.replaceAll('*/', "*''/")}${lines.length > 1 ? '\n' : ' '}*/`;
}
