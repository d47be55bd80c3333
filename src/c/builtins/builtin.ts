// What a builtin is, and the helpers that read its arguments.

import type { Expression } from '../../ir/program.ts';
import { declaredTypeOf } from '../lower/constants.ts';
import type { Context } from '../lower/context.ts';
import { convert } from '../lower/conversions.ts';
import { lowerEffects, lowerValue } from '../lower/expressions.ts';
import { NOTHING, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import { type CType, type FunctionType, VOID } from '../types/ctype.ts';
import { stringText } from '../types/literals.ts';

export type Call = ExprOf<'call'>;

/** Lowers a call in place. It decides which of the arguments are evaluated. */
export type Builtin = (cx: Context, call: Call, name: string) => Value;

/** Each pattern must match a whole name. */
export type Builtins = [pattern: string, builtin: Builtin][];

export function operand(cx: Context, call: Call, index: number): Expr {
  const found = call.arguments.at(index);
  if (!found) throw new NotModelled(`\`${cx.text(call)}\`, which has too few arguments`);
  return found;
}

export function operandType(cx: Context, call: Call, index: number): CType {
  return declaredTypeOf(cx, operand(cx, call, index));
}

export function argument(cx: Context, call: Call, index: number, type?: CType): Value {
  const value = lowerValue(cx, operand(cx, call, index));
  cx.at = call.start;
  return type ? convert(cx, value, type) : value;
}

/** A pointer or a size. */
export function word(cx: Context, call: Call, index: number): Expression {
  return argument(cx, call, index, cx.target.pointerTo(VOID)).bits;
}

export function literalText(cx: Context, call: Call, index: number): string | undefined {
  const found = call.arguments.at(index);
  return found?.kind === 'string' ? stringText(found.parts, cx.target) : undefined;
}

export function declaredFunction(cx: Context, name: string): FunctionType {
  const binding = cx.scope.lookup(name);
  return binding?.kind === 'linked' && binding.type.kind === 'function' ? binding.type : cx.target.undeclared;
}

/** Evaluates the arguments from `index` on, whose values do not matter. */
export function skipArguments(cx: Context, call: Call, index: number): void {
  for (const unused of call.arguments.slice(index)) lowerEffects(cx, unused);
}

/** Evaluates the arguments and does nothing else. */
export function ignore(cx: Context, call: Call): Value {
  skipArguments(cx, call, 0);
  return NOTHING;
}
