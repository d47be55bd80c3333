// Questions about an expression that leave no code: its type, and its value if that is a constant.

import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { type CType, isSigned, isVariablySized, storable } from '../types/ctype.ts';
import { constantValue, isStatic } from './build.ts';
import type { Context } from './context.ts';
import { typeOfName } from './declarators.ts';
import { lowerValue } from './expressions.ts';
import { designatesLocation, lowerLvalue } from './lvalues.ts';
import type { Value } from './values.ts';

/** With its qualifiers, and before an array or a function becomes a pointer. */
export function declaredTypeOf(cx: Context, expr: Expr): CType {
  if (expr.kind === 'type') return typeOfName(cx, expr.type);
  const type = evaluatedTypeOf(cx.aside('unevaluated'), expr);
  return isVariablyModified(type) ? evaluatedTypeOf(cx, expr) : storable(type);
}

function evaluatedTypeOf(cx: Context, expr: Expr): CType {
  return (designatesLocation(cx, expr) ? lowerLvalue(cx, expr) : lowerValue(cx, expr)).type;
}

function isVariablyModified(type: CType): boolean {
  if (type.kind === 'pointer') return isVariablyModified(type.to);
  return isVariablySized(type) || (type.kind === 'array' && isVariablyModified(type.of));
}

/** The value that an expression would have. Only its type, and whether it is a constant, mean anything. */
export function unevaluated(cx: Context, expr: Expr): Value {
  return lowerValue(cx.aside('unevaluated'), expr);
}

/** The value of an expression that has no effects and is made of constants and addresses. */
export function staticValue(cx: Context, expr: Expr): Value | undefined {
  const aside = cx.aside(cx.mode === 'initializer' ? 'initializer' : 'unevaluated');
  const value = lowerValue(aside, expr);
  return aside.graph.isStillEmpty(0) && isStatic(value.bits) ? value : undefined;
}

export function constantInteger(cx: Context, expr: Expr): bigint | undefined {
  const value = staticValue(cx, expr);
  return value?.type.kind === 'integer' ? constantValue(value.bits, isSigned(value.type)) : undefined;
}

export function requireInteger(cx: Context, expr: Expr): bigint {
  const value = constantInteger(cx.aside('initializer'), expr);
  if (value === undefined) throw new NotModelled(`\`${cx.text(expr)}\` where an integer constant is needed`);
  return value;
}
