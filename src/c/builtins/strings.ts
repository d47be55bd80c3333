// Checks that what is printed or scanned as a string has its terminator. The search is `models/terminator.c`; here it
// is left out for literals, and told how far it may go without counting as a loop.

import type { Expression } from '../../ir/program.ts';
import { callByName } from '../lower/calls.ts';
import { declaredTypeOf } from '../lower/constants.ts';
import type { Context } from '../lower/context.ts';
import type { Value } from '../lower/values.ts';
import type { Expr } from '../syntax/ast.ts';

/** How many bytes are searched at once behind a pointer, and at most in an array. */
const REACH_OF_A_POINTER = 64;
const LONGEST_REACH = 4095;

export interface Argument {
  value: Value;
  written: Expr;
}

/** With `limit`, no more than that many bytes are read, and they need no terminator. */
export function requireString(cx: Context, { value, written }: Argument, limit: Expression = cx.bytes(-1)): void {
  if (written.kind === 'string' || !cx.wants('pointer', written)) return;
  const type = declaredTypeOf(cx.aside('unevaluated'), written);
  const reach = type.kind === 'array' && type.length ? Math.min(type.length, LONGEST_REACH) : REACH_OF_A_POINTER;
  const sizes = [limit, cx.bytes(reach)].map((bits) => ({ type: cx.target.size, bits }));
  cx.at = written.start;
  callByName(cx, '__reprove_require_string', [value, ...sizes]);
}

export function requireWideString(cx: Context, { value, written }: Argument, limit: Expression = cx.bytes(-1)): void {
  if (written.kind === 'string' || !cx.wants('pointer', written)) return;
  cx.at = written.start;
  callByName(cx, '__reprove_require_wide_string', [value, { type: cx.target.size, bits: limit }]);
}
