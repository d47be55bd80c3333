// A function with no body may call, then or later, a function that it is handed. That has no model, so such a call may
// reach `unsupported`. It may also go on, so that a failure after it is still found.
//
// A function is handed over by an argument, or by a member of what an argument holds or points to.

import { BOOL, type Expression } from '../../ir/program.ts';
import { type CType, fieldsOf, sizeOf } from '../types/ctype.ts';
import { and, constantValue, FALSE, or, pointsToSomething, TRUE, withConstant } from './build.ts';
import type { Context } from './context.ts';
import type { Value } from './values.ts';

export function guardCallbacks(cx: Context, name: string, values: Value[]): void {
  if (cx.mode !== 'code' || cx.linker.options.missingBody === 'pure') return;
  const isHanded = values.map((value) => handsOverFunction(cx, value)).reduce(or, FALSE);
  if (constantValue(isHanded) === 0n) return;
  const message = `a function handed to \`${name}\`, which has no body and may call it`;
  cx.unsupportedIf(and(isHanded, cx.arbitrary(BOOL)), message);
}

function handsOverFunction(cx: Context, { type, bits }: Value): Expression {
  if (bits.kind === 'constant') return FALSE;
  if (bits.kind === 'address' && cx.linker.hasBody(bits.symbol)) return TRUE;
  if (isFunctionPointer(type)) return bits.kind === 'address' ? FALSE : pointsToSomething(bits);
  return functionPointersIn(type.kind === 'pointer' ? type.to : type)
    .map((offset) => pointsToSomething(cx.load(withConstant('add', bits, offset), bits.width)))
    .reduce(or, FALSE);
}

function isFunctionPointer(type: CType): boolean {
  return type.kind === 'pointer' && type.to.kind === 'function';
}

/** Their offsets in an object of this type. */
function functionPointersIn(type: CType): number[] {
  if (type.kind === 'array') {
    const inElement = functionPointersIn(type.of);
    const length = inElement.length && (type.length ?? 1);
    const starts = Array.from({ length }, (_, index) => index * sizeOf(type.of));
    return starts.flatMap((start) => inElement.map((offset) => start + offset));
  }
  if (type.kind !== 'record') return isFunctionPointer(type) ? [0] : [];
  const isComplete = (type.record.layout ?? type.record.define) !== undefined;
  const fields = isComplete ? fieldsOf(type) : [];
  return fields.flatMap((field) => functionPointersIn(field.type).map((offset) => field.offset + offset));
}
