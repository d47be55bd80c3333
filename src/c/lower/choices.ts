// `_Generic` and `__builtin_choose_expr`: expressions that stand for one of their operands.

import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import { compatible, describe } from '../types/ctype.ts';
import { declaredTypeOf, requireInteger, unevaluated } from './constants.ts';
import type { Context } from './context.ts';

/** Nothing if the call is not such a choice. */
export function chosenOperand(cx: Context, { callee, arguments: operands }: ExprOf<'call'>): Expr | undefined {
  if (callee.kind !== 'name' || operands.length < 3) return undefined;
  if (callee.name === '__builtin_choose_expr') return operands[requireInteger(cx, operands[0]) === 0n ? 2 : 1];
  if (callee.name !== '_Generic') return undefined;
  const { type } = unevaluated(cx, operands[0]);
  let fallback: Expr | undefined;
  for (let index = 1; index + 1 < operands.length; index += 2) {
    const key = operands[index];
    if (key.kind !== 'type') fallback = operands[index + 1];
    else if (!key.type.specifiers.words.includes('_Complex') && compatible(type, declaredTypeOf(cx, key))) {
      return operands[index + 1];
    }
  }
  if (!fallback) throw new NotModelled(`a _Generic selection with no case for ${describe(type)}`);
  return fallback;
}
