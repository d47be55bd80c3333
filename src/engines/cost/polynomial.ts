// Bounds: polynomials with positive coefficients over linear forms of the inputs, each cut off at 0.

import { isSignedFormal, nameOf } from '../../kernel/loops/formals.ts';
import type { Linear } from '../invariants/linear.ts';

/** The coefficient of each product. A product is its factors as C, sorted, a line each. */
export type Polynomial = ReadonlyMap<string, bigint>;

export const ZERO: Polynomial = new Map();
export const ONE: Polynomial = new Map([['', 1n]]);

export function clamped(form: Linear): Polynomial {
  const { factors, offset } = form;
  if (factors.size === 0) return offset > 0n ? new Map([['', offset]]) : ZERO;
  const isNatural = offset >= 0n && [...factors].every(([atom, factor]) => factor > 0n && !isSignedFormal(atom));
  if (!isNatural) return new Map([[`max(0, ${printForm(form)})`, 1n]]);
  return sum(
    new Map([...factors].map(([atom, factor]) => [operand(nameOf(atom)), factor])),
    clamped({ factors: new Map(), offset }),
  );
}

export function sum(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Map(a);
  for (const [key, coefficient] of b) result.set(key, (result.get(key) ?? 0n) + coefficient);
  return result;
}

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const terms = [...a].flatMap(([x, p]) =>
    [...b].map(([y, q]) => new Map([[[...factorsOf(x), ...factorsOf(y)].sort().join('\n'), p * q]])),
  );
  return terms.reduce(sum, ZERO);
}

export function degreeOf(polynomial: Polynomial): number {
  return Math.max(0, ...[...polynomial.keys()].map((key) => factorsOf(key).length));
}

export function printPolynomial(polynomial: Polynomial): string {
  const terms = [...polynomial].sort(([x], [y]) => factorsOf(y).length - factorsOf(x).length);
  const texts = terms.map(([key, coefficient]) =>
    [...(coefficient === 1n && key ? [] : [coefficient]), ...factorsOf(key)].join(' * '),
  );
  return texts.join(' + ') || '0';
}

function factorsOf(key: string): string[] {
  return key ? key.split('\n') : [];
}

function operand(name: string): string {
  return name.includes(' ') ? `(${name})` : name;
}

function printForm({ factors, offset }: Linear): string {
  const parts = [...factors].map(([atom, factor]) => ({ factor, name: operand(nameOf(atom)) }));
  if (offset !== 0n) parts.push({ factor: offset, name: '' });
  const texts = parts
    .sort((a, b) => Number(a.factor < 0n) - Number(b.factor < 0n))
    .map(({ factor, name }) => {
      const size = factor < 0n ? -factor : factor;
      return `${factor < 0n ? '-' : '+'} ${[...(size === 1n && name ? [] : [size]), ...(name ? [name] : [])].join(' * ')}`;
    });
  return texts.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}
