// Arithmetic that reports overflow instead of failing a check: gcc's `__builtin_*_overflow` and CBMC's predicates.

import type { Expression } from '../../ir/program.ts';
import { write } from '../lower/access.ts';
import { arithmetic, compare, isTrue, not, resize } from '../lower/build.ts';
import type { Context } from '../lower/context.ts';
import { convert, fitsIn, fromTruth } from '../lower/conversions.ts';
import { dereference } from '../lower/lvalues.ts';
import { constantOfType, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import { type CType, type IntegerType, isSigned, widthOf } from '../types/ctype.ts';
import { argument, type Builtin, type Builtins } from './builtin.ts';

type Operation = 'add' | 'sub' | 'mul';

function integer(type: CType): IntegerType {
  if (type.kind !== 'integer') throw new NotModelled('an overflow test on something other than an integer');
  return type;
}

/** The wrapped result, and whether the exact one does not fit. */
function compute(cx: Context, operation: Operation, operands: Value[], type: IntegerType): [Expression, Expression] {
  if (operands.every((value) => isTrue(fitsIn(value, type)))) {
    const [a, b] = operands.map((value) => convert(cx, value, type).bits);
    return [arithmetic(operation, a, b), compare(`${type.signed ? 's' : 'u'}${operation}-overflow`, a, b)];
  }
  const widest = Math.max(widthOf(type), ...operands.map((value) => widthOf(integer(value.type))));
  const width = (operation === 'mul' ? widest * 2 : widest) + 8;
  const [a, b] = operands.map((value) => resize(value.bits, width, isSigned(value.type)));
  const exact = arithmetic(operation, a, b);
  const wrapped = resize(exact, widthOf(type));
  return [wrapped, not(compare('eq', resize(wrapped, width, type.signed), exact))];
}

const GNU_NAME = '__builtin_([su]?)(add|sub|mul)(l{0,2})_overflow(_p)?';

const gnuOverflow: Builtin = (cx, call, name) => {
  const [, sign, operation, longs, onlyTests] = new RegExp(GNU_NAME).exec(name) ?? [];
  const words = [sign === 'u' ? 'unsigned' : 'int', ...Array.from(longs, () => 'long')];
  const operands = [0, 1].map((index) => argument(cx, call, index, sign ? cx.target.integerOfWords(words) : undefined));
  for (const value of operands) integer(value.type);
  const last = argument(cx, call, 2);
  const result = onlyTests ? undefined : dereference(last, call.arguments[2]);
  const type = integer((result ?? last).type);
  const [bits, overflows] = compute(cx, operation as Operation, operands, type);
  if (result) write(cx, result, { type, bits });
  return fromTruth(overflows, cx.target.bool);
};

const CBMC_OPERATIONS: Record<string, Operation> = { plus: 'add', minus: 'sub', mult: 'mul' };

const cbmcOverflow: Builtin = (cx, call, name) => {
  const operands = [argument(cx, call, 0), argument(cx, call, 1)];
  const type = integer(cx.target.common(integer(operands[0].type), integer(operands[1].type)));
  const operation = CBMC_OPERATIONS[name.slice('__CPROVER_overflow_'.length)];
  const converted = operands.map((value) => convert(cx, value, type));
  return fromTruth(compute(cx, operation, converted, type)[1], cx.target.bool);
};

const negationOverflow: Builtin = (cx, call) => {
  const value = argument(cx, call, 0);
  const type = cx.target.promote(integer(value.type));
  return fromTruth(compute(cx, 'sub', [constantOfType(0, type), value], type)[1], cx.target.bool);
};

export const OVERFLOW: Builtins = [
  [GNU_NAME, gnuOverflow],
  ['__CPROVER_overflow_(plus|minus|mult)', cbmcOverflow],
  ['__CPROVER_overflow_unary_minus', negationOverflow],
];
