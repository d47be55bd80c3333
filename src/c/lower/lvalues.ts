// Lowers the expressions that name a place. Nothing is checked here: what an access must check travels with the lvalue.

import { InputError } from '../../ir/input-error.ts';
import type { Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import type { Span } from '../syntax/tokens.ts';
import { type ArrayType, describe, fieldsOf, isSigned, pathToMember, qualify } from '../types/ctype.ts';
import { stringLiteral } from '../types/literals.ts';
import { read } from './access.ts';
import { arithmetic, compare, constant, resize, withConstant } from './build.ts';
import { chosenOperand } from './choices.ts';
import type { Context } from './context.ts';
import { lowerValue } from './expressions.ts';
import { stringLocation } from './globals.ts';
import { compoundLiteral } from './locals.ts';
import { offsetPointer } from './operators.ts';
import type { InMemory, Location, Lvalue, Value } from './values.ts';

const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);

export function designatesLocation(cx: Context, expr: Expr): boolean {
  if (expr.kind === 'name') return cx.scope.lookup(expr.name)?.kind !== 'constant';
  if (expr.kind === 'unary') return expr.operator === '*';
  if (expr.kind !== 'call') return ['index', 'member', 'string', 'compound'].includes(expr.kind);
  const chosen = chosenOperand(cx, expr);
  return chosen !== undefined && designatesLocation(cx, chosen);
}

export function lowerLvalue(cx: Context, expr: Expr): Lvalue {
  return { ...locate(cx, expr), span: expr };
}

function locate(cx: Context, expr: Expr): Location {
  if (expr.kind === 'name') return locateName(cx, expr.name);
  if (expr.kind === 'unary' && expr.operator === '*') return dereference(lowerValue(cx, expr.operand), expr);
  if (expr.kind === 'index') return locateElement(cx, expr);
  if (expr.kind === 'member') return locateMember(cx, expr);
  if (expr.kind === 'string') return stringLocation(cx, stringLiteral(expr.parts, cx.target));
  if (expr.kind === 'compound') return compoundLiteral(cx, expr);
  const chosen = expr.kind === 'call' ? chosenOperand(cx, expr) : undefined;
  if (chosen) return locate(cx, chosen);
  const { type, bits } = lowerValue(cx, expr);
  if (type.kind !== 'record') throw new NotModelled(`\`${cx.text(expr)}\` where an lvalue is needed`);
  return { kind: 'memory', type, address: bits };
}

function locateName(cx: Context, name: string): Location {
  const binding = cx.scope.lookup(name);
  if (binding?.kind === 'variable') return binding.location;
  if (binding?.kind === 'linked') return cx.linker.locate(cx, binding);
  if (binding?.kind === 'broken') throw new NotModelled(binding.reason);
  if (binding) throw new NotModelled(`\`${name}\` where an lvalue is needed`);
  if (cx.frame && FUNCTION_NAMES.has(name)) {
    return stringLocation(cx, { element: cx.target.char, units: [...Buffer.from(cx.frame.name, 'latin1')] });
  }
  // A reserved name may be one that the compiler or another verifier predefines.
  if (name.startsWith('_')) throw new NotModelled(`\`${name}\`, which is not declared`);
  throw new InputError(
    `\`${name}\` is not declared; check its spelling, and the headers and -D flags`,
    cx.unit.tokens.place(cx.at),
  );
}

export function dereference({ type, bits }: Value, span: Span): InMemory & Lvalue {
  if (type.kind !== 'pointer') throw new NotModelled(`a dereference of ${describe(type)}`);
  return { kind: 'memory', type: type.to, address: bits, indirect: true, span };
}

export function addressOf(cx: Context, location: Location): Value {
  const type = cx.target.pointerTo(location.type);
  if (location.kind === 'memory') {
    if (location.bits) throw new NotModelled('the address of a bit-field');
    return { type, bits: location.address };
  }
  if (location.declaredAt === undefined) throw new NotModelled('the address of a quantified variable');
  // The function is lowered again once it is known which variables must live in memory.
  if (cx.mode === 'code') cx.frame?.inMemory.add(location.declaredAt);
  return { type, bits: cx.graph.register(cx.target.pointerWidth) };
}

function locateElement(cx: Context, expr: ExprOf<'index'>): Location {
  const array = designatesLocation(cx, expr.base) ? lowerLvalue(cx, expr.base) : undefined;
  const base = array ? read(cx, array) : lowerValue(cx, expr.base);
  const index = lowerValue(cx, expr.index);
  const pointer = base.type.kind === 'pointer' ? offsetPointer(cx, base, index) : offsetPointer(cx, index, base);
  const element = dereference(pointer, expr);
  if (array?.kind !== 'memory' || array.type.kind !== 'array') return element;
  const within = array.openEnded ? undefined : withinLength(cx, index, array.type);
  const indexing = [...(array.indexing ?? []), { array: expr.base, index: expr.index, within }];
  return { ...element, indirect: array.indirect, readOnly: array.readOnly, indexing };
}

function withinLength(cx: Context, index: Value, { length, dynamicLength }: ArrayType): Expression | undefined {
  const limit = length === undefined ? dynamicLength : cx.bytes(length);
  if (!limit) return undefined;
  const { bits } = index;
  if (length !== undefined && length < 2 ** (bits.width - 1)) return compare('ult', bits, constant(length, bits.width));
  const width = Math.max(bits.width, limit.width);
  return compare('ult', resize(bits, width, isSigned(index.type)), resize(limit, width));
}

function locateMember(cx: Context, expr: ExprOf<'member'>): Location {
  const base = expr.arrow ? dereference(lowerValue(cx, expr.base), expr) : locate(cx, expr.base);
  return memberOf(base, expr.name);
}

export function memberOf(base: Location, name: string): InMemory {
  const path = pathToMember(base.type, name);
  if (!path || base.kind !== 'memory') {
    throw new NotModelled(`the member \`${name}\`, which ${describe(base.type)} does not have`);
  }
  return path.reduce<InMemory>((outer, field) => {
    const { type, offset, dynamicOffset, bits } = field;
    const isLast = outer.type.kind === 'record' && !outer.type.record.isUnion && fieldsOf(outer.type).at(-1) === field;
    const openEnded = isLast && type.kind === 'array' && !type.dynamicLength && (type.length ?? 0) <= 1;
    const start = dynamicOffset ? arithmetic('add', outer.address, dynamicOffset) : outer.address;
    const address = withConstant('add', start, offset);
    return { ...outer, type: qualify(type, outer.type), address, bits, align: field.align, openEnded };
  }, base);
}
