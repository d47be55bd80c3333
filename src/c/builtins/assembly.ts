// Inline assembly. Its outputs become arbitrary; an empty template, which only restrains the compiler, changes nothing.

import { read, write } from '../lower/access.ts';
import { pointsToSomething } from '../lower/build.ts';
import { anyValue } from '../lower/calls.ts';
import type { Context } from '../lower/context.ts';
import { lowerValue } from '../lower/expressions.ts';
import { lowerLvalue } from '../lower/lvalues.ts';
import { NOTHING, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { type Call, literalText } from './builtin.ts';

interface Operand {
  constraint: string;
  expr: Expr;
}

export function lowerAssembly(cx: Context, call: Call, name: string): Value {
  if (name !== 'asm') throw new NotModelled('`asm goto`');
  const isEmpty = literalText(cx, call, 0)?.trim() === '';
  const { operands, clobbers } = partsOf(cx, call);
  const outputs = operands.filter(({ constraint }) => /^[=+]/.test(constraint));
  const inputs = operands
    .filter((operand) => !outputs.includes(operand))
    .map(({ constraint, expr }) => ({ constraint, value: lowerValue(cx, expr) }));
  const targets = outputs.map(({ expr }) => lowerLvalue(cx, expr));
  const passed = (): Value[] => [
    ...inputs.map(({ value }) => value),
    ...targets.filter((_, index) => outputs[index].constraint[0] === '+').map((target) => read(cx, target)),
  ];
  if (!isEmpty && clobbers.includes('memory')) guardWrites(cx, passed());
  outputs.forEach(({ constraint }, index) => {
    const target = targets[index];
    const tied = inputs.find((input) => input.constraint === String(index));
    if (isEmpty && (constraint[0] === '+' || constraint === '=m')) read(cx, target);
    else write(cx, target, isEmpty && tied ? tied.value : anyValue(cx, target.type, 'asm'));
  });
  return NOTHING;
}

/** An address may also be passed as a number, as for a system call. */
function guardWrites(cx: Context, passed: Value[]): void {
  const message = 'inline assembly that may write through a pointer';
  for (const { type, bits } of passed) {
    if (type.kind === 'pointer' && !type.to.const) throw new NotModelled(message);
    if (type.kind !== 'integer' || bits.kind === 'constant' || bits.width !== cx.target.pointerWidth) continue;
    cx.unsupportedIf(pointsToSomething(bits), message);
  }
}

function partsOf(cx: Context, call: Call): { operands: Operand[]; clobbers: string[] } {
  const operands: Operand[] = [];
  const clobbers: string[] = [];
  for (let index = 1; index < call.arguments.length; index++) {
    const text = literalText(cx, call, index) ?? '';
    const isConstraint = cx.unit.tokens.texts[call.arguments[index].end + 1] === '(';
    if (isConstraint) operands.push({ constraint: text, expr: call.arguments[++index] });
    else clobbers.push(text);
  }
  return { operands, clobbers };
}
