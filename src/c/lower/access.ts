// Reads and writes lvalues, with the checks that an access needs.

import type { Expression, InstructionSource } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import { type CType, describe, type Field, isSigned, sizeOf, unqualified, widthOf } from '../types/ctype.ts';
import { roundUp } from '../types/layout.ts';
import { accessible, arithmetic, resize, withConstant } from './build.ts';
import { anyValue } from './calls.ts';
import type { Context } from './context.ts';
import { convert, fromBits } from './conversions.ts';
import { initialValueAt } from './globals.ts';
import { type InMemory, type Location, type Lvalue, NOTHING, type Value } from './values.ts';

type Bits = NonNullable<Field['bits']>;

export function read(cx: Context, lvalue: Lvalue): Value {
  const { type } = lvalue;
  cx.at = lvalue.span.start;
  if (lvalue.kind === 'memory') {
    if (type.kind === 'array') return { type: cx.target.pointerTo(type.of), bits: lvalue.address };
    if (type.kind === 'function') return { type: cx.target.pointerTo(type), bits: lvalue.address };
    if (type.kind === 'void') return NOTHING;
    checkAccess(cx, lvalue, false);
  }
  if (type.volatile) return readVolatile(cx, lvalue);
  if (lvalue.kind === 'register') return fromBits(lvalue.register, type);
  if (type.kind === 'record') return { type: unqualified(type), bits: lvalue.address };
  const width = accessWidth(lvalue);
  const known = cx.mode === 'initializer' ? initialValueAt(cx, lvalue.address, width) : undefined;
  const loaded = known ?? cx.load(lvalue.address, width);
  return lvalue.bits ? extractBits(cx, loaded, lvalue.bits, type) : fromBits(loaded, type);
}

function readVolatile(cx: Context, lvalue: Lvalue): Value {
  const { type } = lvalue;
  const name = cx.text(lvalue.span);
  if (lvalue.kind !== 'memory' || !lvalue.bits) return anyValue(cx, unqualified(type), name);
  return extractBits(cx, cx.arbitrary(widthOf(type), cx.variable(name, type)), { ...lvalue.bits, shift: 0 }, type);
}

/** Converts, checks and stores. The result is what the lvalue then holds. */
export function write(cx: Context, lvalue: Lvalue, value: Value): Value {
  const { type, span } = lvalue;
  if (type.kind === 'array' || type.kind === 'function' || type.kind === 'void') {
    throw new NotModelled(`an assignment to ${describe(type)}`);
  }
  const converted = convert(cx, value, type);
  cx.at = span.start;
  if (lvalue.kind === 'memory') checkAccess(cx, lvalue, true);
  return store(cx, lvalue, converted, cx.text(span));
}

/** Stores a value of the location's own type, unchecked. `name` is how a trace shows the location. */
export function store(cx: Context, location: Location, { type, bits }: Value, name?: string): Value {
  const source: Omit<InstructionSource, 'place'> = name === undefined ? {} : { variable: cx.variable(name, type) };
  if (location.kind === 'register') {
    cx.emit({ kind: 'assign', target: location.register.register, value: bits }, source);
    return fromBits(location.register, type);
  }
  const { address } = location;
  if (type.kind === 'record') {
    cx.emit({ kind: 'copy', to: address, from: bits, size: cx.bytes(sizeOf(type)) }, source);
    return { type, bits: address };
  }
  if (!location.bits) {
    cx.emit({ kind: 'store', address, value: bits }, source);
    return { type, bits };
  }
  const stored = extractBits(cx, bits, { shift: 0, width: location.bits.width }, type);
  const shown = cx.graph.register(bits.width);
  if (name !== undefined) {
    cx.emit({ kind: 'assign', target: shown.register, value: convert(cx, stored, type).bits }, source);
  }
  cx.emit({ kind: 'store', address, value: insertBits(cx.load(address, accessWidth(location)), bits, location.bits) });
  return stored;
}

/** A copy that stays as it is, whatever becomes of the variables that the value was read from. */
export function keptCopy(cx: Context, value: Value): Value {
  const { type, bits } = value;
  if (type.kind !== 'record') return { type, bits: cx.snapshot(bits) };
  return store(cx, { kind: 'memory', type, address: cx.temporary(type) }, value);
}

/** A bit-field is accessed as the whole bytes that it touches. */
function accessWidth({ type, bits }: InMemory): number {
  if (bits) return roundUp(bits.shift + bits.width, 8);
  return type.kind === 'record' ? sizeOf(type) * 8 : widthOf(type);
}

function checkAccess(cx: Context, lvalue: InMemory & Lvalue, writes: boolean): void {
  const inObject = accessible(lvalue.address, cx.bytes(accessWidth(lvalue) / 8), writes);
  const mayBeReadOnly = writes && (lvalue.readOnly === true || lvalue.type.const === true);
  const checksPointer = (lvalue.indirect === true || mayBeReadOnly) && cx.wants('pointer', lvalue.span);
  for (const { array, index, within } of lvalue.indexing ?? []) {
    if (!within && checksPointer) continue;
    const outside = (): string => `index \`${cx.text(index)}\` is outside \`${cx.text(array)}\``;
    cx.check('bounds', within ?? inObject, lvalue.span, outside);
  }
  const failure = writes ? 'writes invalid or read-only memory' : 'reads invalid memory';
  if (checksPointer) cx.check('pointer', inObject, lvalue.span, (text) => `${text} ${failure}`);
}

/** A bit-field's value promotes to `int` if that holds all its values. To gcc, its type is no wider than it needs. */
function extractBits(cx: Context, container: Expression, { shift, width }: Bits, declared: CType): Value {
  const signed = isSigned(declared);
  const bits = signed
    ? withConstant('ashr', withConstant('shl', container, container.width - shift - width), container.width - width)
    : withConstant('and', withConstant('lshr', container, shift), (1n << BigInt(width)) - 1n);
  const { int } = cx.target;
  let type = unqualified(declared);
  if (type.kind === 'integer' && type.rank >= int.rank) {
    const bytes = Math.ceil(width / 8);
    if (bytes <= 2 && bytes < int.size && !cx.target.isClang) type = cx.target.integerOfSize(bytes, signed);
    else if (width <= widthOf(int)) type = signed || width < widthOf(int) ? int : cx.target.integer('unsigned int');
    else if (width < widthOf(type) && !cx.target.isClang) type = { ...type, width };
  }
  return { type, bits: resize(bits, widthOf(type), signed) };
}

function insertBits(container: Expression, value: Expression, { shift, width }: Bits): Expression {
  const mask = ((1n << BigInt(width)) - 1n) << BigInt(shift);
  const placed = withConstant('and', withConstant('shl', resize(value, container.width), shift), mask);
  return arithmetic('or', withConstant('and', container, ~mask), placed);
}
