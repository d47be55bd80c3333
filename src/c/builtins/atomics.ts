// Atomic builtins, as they behave with one thread. They read what was stored, even from a volatile object.
// Their last arguments are the memory orders, which are only evaluated.

import { type ArithmeticOperator, BOOL, type Expression } from '../../ir/program.ts';
import { read, write } from '../lower/access.ts';
import { and, arithmetic, compare, not, resize } from '../lower/build.ts';
import { anyValue } from '../lower/calls.ts';
import type { Context } from '../lower/context.ts';
import { convert, fromTruth, truth } from '../lower/conversions.ts';
import { dereference } from '../lower/lvalues.ts';
import { offsetPointer } from '../lower/operators.ts';
import { constantOfType, type Lvalue, NOTHING, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import { isScalar, isSigned } from '../types/ctype.ts';
import { argument, type Builtin, type Builtins, type Call, ignore, operand, skipArguments } from './builtin.ts';

/** What argument `index` points to. */
function pointee(cx: Context, call: Call, index: number): Lvalue {
  const lvalue = dereference(argument(cx, call, index), operand(cx, call, index));
  if (lvalue.type.kind !== 'void' && !isScalar(lvalue.type)) throw new NotModelled('an atomic operation on a struct');
  return { ...lvalue, type: lvalue.type.kind === 'void' ? cx.target.bool : { ...lvalue.type, volatile: false } };
}

/** The forms without `_n` pass their values through pointers. */
const isIndirect = (name: string): boolean => /^__atomic_(load|store|exchange|compare_exchange)$/.test(name);

function valueAt(cx: Context, call: Call, index: number, name: string): Value {
  return isIndirect(name) ? read(cx, pointee(cx, call, index)) : argument(cx, call, index);
}

function deliver(cx: Context, call: Call, index: number, name: string, value: Value): Value {
  if (isIndirect(name)) write(cx, pointee(cx, call, index), value);
  skipArguments(cx, call, isIndirect(name) ? index + 1 : index);
  return isIndirect(name) ? NOTHING : value;
}

const load: Builtin = (cx, call, name) => deliver(cx, call, 1, name, read(cx, pointee(cx, call, 0)));

const store: Builtin = (cx, call, name) => {
  write(cx, pointee(cx, call, 0), valueAt(cx, call, 1, name));
  skipArguments(cx, call, 2);
  return NOTHING;
};

const exchange: Builtin = (cx, call, name) => {
  const [object, value] = [pointee(cx, call, 0), valueAt(cx, call, 1, name)];
  const old = read(cx, object);
  write(cx, object, value);
  return deliver(cx, call, 2, name, old);
};

function same(cx: Context, old: Value, expected: Value): Expression {
  return compare(old.type.kind === 'pointer' ? 'pointer-eq' : 'eq', old.bits, convert(cx, expected, old.type).bits);
}

/** The weak form may fail for no reason. */
const compareExchange: Builtin = (cx, call, name) => {
  const [object, expected, desired] = [pointee(cx, call, 0), pointee(cx, call, 1), valueAt(cx, call, 2, name)];
  const isC11 = name.startsWith('__c11');
  const weak = truth(isC11 ? constantOfType(Number(name.endsWith('weak')), cx.target.int) : argument(cx, call, 3));
  skipArguments(cx, call, isC11 ? 3 : 4);
  const old = read(cx, object);
  const swaps = and(same(cx, old, read(cx, expected)), not(and(weak, cx.arbitrary(BOOL))));
  cx.when(swaps, () => write(cx, object, desired));
  cx.when(not(swaps), () => write(cx, expected, old));
  return fromTruth(swaps, cx.target.bool);
};

const compareAndSwap: Builtin = (cx, call, name) => {
  const [object, expected, desired] = [pointee(cx, call, 0), argument(cx, call, 1), argument(cx, call, 2)];
  const old = read(cx, object);
  const swaps = same(cx, old, expected);
  cx.when(swaps, () => write(cx, object, desired));
  return name.includes('bool') ? fromTruth(swaps, cx.target.bool) : old;
};

/** Wraps around. Only the C11 forms scale an offset to a pointer. */
const modify: Builtin = (cx, call, name) => {
  const [object, change] = [pointee(cx, call, 0), argument(cx, call, 1)];
  skipArguments(cx, call, 2);
  const old = read(cx, object);
  if (old.type.kind === 'float') throw new NotModelled('atomic arithmetic on a float');
  const operation = /_(add|sub|x?or|nand)(_|$)/.exec(name)?.[1] ?? 'and';
  const operator = (operation === 'nand' ? 'and' : operation) as ArithmeticOperator;
  let bits = arithmetic(operator, old.bits, resize(change.bits, old.bits.width, isSigned(change.type)));
  if (old.type.kind === 'pointer' && name.startsWith('__c11')) {
    bits = offsetPointer(cx, old, change, operator === 'sub' ? 'sub' : 'add').bits;
  }
  const stored = write(cx, object, { type: old.type, bits: operation === 'nand' ? not(bits) : bits });
  return name.endsWith('fetch') ? stored : old;
};

function setFlag(value: number): Builtin {
  return (cx, call, name) => {
    const pointer = argument(cx, call, 0);
    const flag = name.startsWith('__sync') ? pointer : convert(cx, pointer, cx.target.pointerTo(cx.target.bool));
    const object = dereference(flag, operand(cx, call, 0));
    skipArguments(cx, call, 1);
    const old = value ? read(cx, object) : NOTHING;
    write(cx, object, constantOfType(value, cx.target.int));
    return old;
  };
}

const OPERATIONS = '(add|sub|and|or|xor|nand)';

export const ATOMICS: Builtins = [
  ['__atomic_load(_n)?|__c11_atomic_load', load],
  ['__atomic_store(_n)?|__c11_atomic_(store|init)', store],
  ['__atomic_exchange(_n)?|__c11_atomic_exchange|__sync_lock_test_and_set', exchange],
  ['__atomic_compare_exchange(_n)?|__c11_atomic_compare_exchange_(weak|strong)', compareExchange],
  ['__sync_(bool|val)_compare_and_swap', compareAndSwap],
  [`__(c11_)?atomic_(fetch_${OPERATIONS}|${OPERATIONS}_fetch)`, modify],
  [`__sync_(fetch_and_${OPERATIONS}|${OPERATIONS}_and_fetch)`, modify],
  ['__atomic_test_and_set', setFlag(1)],
  ['__atomic_clear|__sync_lock_release', setFlag(0)],
  ['__(c11_)?atomic_(thread|signal)_fence|__sync_synchronize', ignore],
  ['__(c11_)?atomic_(always|is)_lock_free', (cx) => anyValue(cx, cx.target.bool)],
];
