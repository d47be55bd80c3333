// Objects of static storage: string literals, and the cells that a constant initialiser spells.

import { digest } from '../../ir/digest.ts';
import type { Expression, Global } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, Initializer } from '../syntax/ast.ts';
import { alignOf, type CType, isConst, sizeOf, widthOf } from '../types/ctype.ts';
import type { StringLiteral } from '../types/literals.ts';
import { constant, constantValue, isStatic } from './build.ts';
import type { Context } from './context.ts';
import { convert } from './conversions.ts';
import { lowerValue } from './expressions.ts';
import { flatten, type Part } from './initializers.ts';
import type { InMemory } from './values.ts';

type Cell = Global['cells'][number];

export interface StaticObject {
  symbol: string;
  name: string;
  type: CType;
  /** What an attribute asks for. */
  align?: number;
  initializer?: Initializer;
}

const MAX_SPELLED_LITERAL = 40;

/** Equal literals are one object, whose symbol is made from its contents. */
export function stringLocation(cx: Context, { element, units }: StringLiteral): InMemory {
  const type: CType = { kind: 'array', of: element, length: units.length + 1 };
  const spelled =
    element.size === 1 ? JSON.stringify(Buffer.from(units).toString('latin1')) : `L${element.size}"${units.join()}"`;
  const name = spelled.length > MAX_SPELLED_LITERAL ? `${spelled.slice(0, MAX_SPELLED_LITERAL / 2)}…"` : spelled;
  const symbol = name === spelled ? name : name + digest(spelled);
  const { at } = cx;
  cx.linker.provide(cx, symbol, () => ({
    symbol,
    size: sizeOf(type),
    align: element.size,
    readOnly: true,
    rest: 'zero',
    cells: units.map((unit, index) => ({ offset: index * element.size, value: constant(unit, widthOf(element)) })),
    source: { ...cx.variable(name, type), place: cx.unit.tokens.place(at) },
  }));
  return { kind: 'memory', type, address: cx.address(symbol), readOnly: true };
}

/** `cx` must be in the mode `initializer`. */
export function lowerStaticObject(cx: Context, object: StaticObject): Global {
  const { symbol, name, initializer } = object;
  const place = cx.unit.tokens.place(cx.at);
  const { type, size, parts } = initializer
    ? flatten(cx, object.type, initializer)
    : { type: object.type, size: sizeOf(object.type), parts: [] };
  const cells = new Map<number, Expression>();
  for (const part of parts) addPart(cx, cells, part);
  return {
    symbol,
    size,
    align: Math.max(alignOf(type), object.align ?? 1),
    readOnly: isConst(type),
    rest: 'zero',
    cells: [...cells]
      .filter(([, value]) => constantValue(value) !== 0n)
      .map(([offset, value]) => ({ offset, value }))
      .sort((a, b) => a.offset - b.offset),
    source: { ...cx.variable(name, type), place },
  };
}

function addPart(cx: Context, cells: Map<number, Expression>, { type, offset, bits, value }: Part): void {
  const result = typeof value === 'number' ? constant(value, widthOf(type)) : staticBits(cx, value, type);
  if (type.kind === 'record') {
    for (const cell of cellsOfRecord(cx, result, sizeOf(type))) cells.set(offset + cell.offset, cell.value);
  } else if (bits) {
    const number = constantValue(result);
    if (number === undefined) throw new NotModelled('a bit-field initialised with an address');
    const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(bits.shift);
    for (let byte = 0; byte * 8 < bits.shift + bits.width; byte++) {
      const old = constantValue(cells.get(offset + byte) ?? constant(0, 8)) ?? 0n;
      const [own, placed] = [mask, number << BigInt(bits.shift)].map((it) => it >> BigInt(byte * 8));
      cells.set(offset + byte, constant((old & ~own) | (placed & own), 8));
    }
  } else cells.set(offset, result);
}

function staticBits(cx: Context, expr: Expr, type: CType): Expression {
  const { bits } = convert(cx, lowerValue(cx, expr), type);
  if (cx.graph.isStillEmpty(0) && isStatic(bits)) return bits;
  throw new NotModelled(`the initialiser \`${cx.text(expr)}\`, which is not a constant`);
}

/** The global that a constant address points into. */
function pointee(cx: Context, address: Expression): { global: Global; offset: number } | undefined {
  const isSum = address.kind === 'binary' && address.operator === 'add';
  const [base, offset] = isSum ? [address.left, constantValue(address.right)] : [address, 0n];
  const global = base.kind === 'address' ? cx.linker.global(base.symbol) : undefined;
  return global?.rest === 'zero' && offset !== undefined ? { global, offset: Number(offset) } : undefined;
}

function cellsOfRecord(cx: Context, address: Expression, size: number): Cell[] {
  const found = pointee(cx, address);
  if (!found) throw new NotModelled('a struct initialised with a value that is not a constant');
  return found.global.cells
    .map(({ offset, value }) => ({ offset: offset - found.offset, value }))
    .filter(({ offset }) => offset >= 0 && offset < size);
}

/** What a read of a constant gives. Compilers allow one in an initialiser. */
export function initialValueAt(cx: Context, address: Expression, width: number): Expression | undefined {
  const found = pointee(cx, address);
  if (!found?.global.readOnly || found.offset + width / 8 > found.global.size) return undefined;
  const overlapping = found.global.cells.filter(
    ({ offset, value }) => offset < found.offset + width / 8 && found.offset < offset + value.width / 8,
  );
  if (overlapping.length === 0) return constant(0, width);
  const [{ offset, value }] = overlapping;
  return offset === found.offset && value.width === width ? value : undefined;
}
