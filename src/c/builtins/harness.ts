// The vocabulary of proof harnesses: assertions, and what CBMC and SV-COMP provide.

import type { Expression, ObjectProperty } from '../../ir/program.ts';
import * as ir from '../lower/build.ts';
import { anyValue, lowerArguments } from '../lower/calls.ts';
import { lowerCondition } from '../lower/conditions.ts';
import type { Context } from '../lower/context.ts';
import { fromBits, fromTruth } from '../lower/conversions.ts';
import { NOTHING, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import { type CType, isBool, isScalar, sizeOf, VOID, widthOf } from '../types/ctype.ts';
import { argument, declaredFunction, ignore, literalText, operand, word } from './builtin.ts';
import type { Builtin, Builtins, Call } from './builtin.ts';
import { lowerQuantifier } from './quantifiers.ts';

function assertion(cx: Context, call: Call, condition: Expression, message: string): Value {
  cx.check('assertion', condition, call, () => message);
  return NOTHING;
}

const assertCondition: Builtin = (cx, call, name) => {
  const [written, text] = [operand(cx, call, 0), literalText(cx, call, 1)];
  const condition = lowerCondition(cx, written);
  if (name === '__reprove_assert') return assertion(cx, call, condition, `assertion \`${text ?? ''}\` fails`);
  return assertion(cx, call, condition, `assertion \`${cx.text(written)}\` fails${text ? `: ${text}` : ''}`);
};

/** The function that a C library's own `assert` calls. Its arguments only describe the place. */
const assertionFailed: Builtin = (cx, call, name) => {
  const text = literalText(cx, call, name === '__assert_func' || name === '__assert_rtn' ? 3 : 0);
  assertion(cx, call, ir.FALSE, text === undefined ? 'an assertion fails' : `assertion \`${text}\` fails`);
  cx.assume(ir.FALSE);
  return NOTHING;
};

const assume: Builtin = (cx, call) => {
  const condition = lowerCondition(cx, operand(cx, call, 0));
  cx.at = call.start;
  cx.assume(condition);
  return NOTHING;
};

/** `__reprove_fact(guard, claim)`. The assertion behind it cannot fail; if no run gets there, that is reported. */
const fact: Builtin = (cx, call) => {
  cx.when(lowerCondition(cx, operand(cx, call, 0)), () => {
    const claim = lowerCondition(cx, operand(cx, call, 1));
    cx.at = call.start;
    cx.assume(claim);
    const holds = cx.assign(cx.graph.register(ir.TRUE.width), ir.TRUE);
    const [guard, written] = [0, 1].map((index) => cx.text(operand(cx, call, index)));
    cx.emit({ kind: 'check', check: 'assertion', condition: holds }, { fact: `if \`${guard}\` then \`${written}\`` });
  });
  return NOTHING;
};

/** `__reprove_eventually(condition)`. It may be false only so many times in a row, and nobody knows how many. */
const eventually: Builtin = (cx, call) => {
  const condition = cx.snapshot(lowerCondition(cx, operand(cx, call, 0)));
  if (!cx.wants('termination', call)) return NOTHING;
  const text = cx.text(operand(cx, call, 0));
  // The count outlives the call, since the loop that waits may be in a caller.
  const symbol = cx.ownSymbol('patience');
  const variable = { name: 'patience', type: { kind: 'integer', size: 8, signed: false } } as const;
  const source = { ...variable, place: cx.unit.tokens.place(call.start) };
  if (cx.mode !== 'unevaluated')
    cx.linker.define({ symbol, size: 8, align: 8, readOnly: false, rest: 'arbitrary', cells: [], source });
  cx.at = call.start;
  const left = cx.load(cx.address(symbol), 64);
  cx.emit({ kind: 'assume', condition: ir.or(condition, ir.not(ir.equals(left, 0))) }, { fairness: text });
  const value = ir.select(condition, cx.arbitrary(64), ir.withConstant('sub', left, 1));
  cx.emit({ kind: 'store', address: cx.address(symbol), value }, { variable });
  return NOTHING;
};

/** SV-COMP's functions have the type in their name, even where they are not declared. */
function nondetType(cx: Context, name: string): CType {
  const { target } = cx;
  const suffix = /^__VERIFIER_nondet_(\w+)$/.exec(name)?.[1];
  if (suffix === undefined || cx.scope.lookup(name)) return declaredFunction(cx, name).result;
  const integer = /^(u?)(char|short|int|long|longlong)$/.exec(suffix);
  if (integer) return target.integer(`${integer[1] ? 'unsigned ' : ''}${integer[2].replace('longlong', 'long long')}`);
  const others: Partial<Record<string, CType>> = {
    ...{ bool: target.bool, unsigned: target.integer('unsigned int'), size_t: target.size },
    ...{ float: target.float, double: target.double, pointer: target.pointerTo(VOID) },
  };
  return others[suffix] ?? target.int;
}

const nondet: Builtin = (cx, call, name) => {
  ignore(cx, call);
  cx.at = call.start;
  const type = nondetType(cx, name);
  if (!isBool(type)) return anyValue(cx, type, `${name}()`);
  const bits = cx.arbitrary(widthOf(type), cx.variable(`${name}()`, type));
  cx.assume(ir.compare('ule', bits, ir.constant(1, bits.width)));
  return fromBits(bits, type);
};

const uninterpreted: Builtin = (cx, call, name) => {
  const type = declaredFunction(cx, name);
  const values = lowerArguments(cx, call.arguments, type);
  if (!values.every((value) => isScalar(value.type))) throw new NotModelled('an uninterpreted function of a struct');
  const operands = values.map(({ bits }) => bits);
  cx.at = call.start;
  return fromBits(cx.uninterpreted(name, operands, widthOf(type.result)), type.result);
};

/** Without a size, the size is that of what the pointer points to. */
const isAccessible: Builtin = (cx, call, name) => {
  const { type, bits } = argument(cx, call, 0);
  const pointer = ir.resize(bits, cx.target.pointerWidth);
  const size = call.arguments.length > 1 ? word(cx, call, 1) : cx.bytes(type.kind === 'pointer' ? sizeOf(type.to) : 1);
  return fromTruth(ir.accessible(pointer, size, name !== '__CPROVER_r_ok'), cx.target.bool);
};

const sameObject: Builtin = (cx, call) =>
  fromTruth(ir.compare('same-object', word(cx, call, 0), word(cx, call, 1)), cx.target.bool);

function property(name: ObjectProperty): Builtin {
  return (cx, call) => {
    const bits = ir.objectProperty(name, word(cx, call, 0));
    return name === 'is-heap' ? fromTruth(bits, cx.target.bool) : { type: cx.target.size, bits };
  };
}

function havoc(cx: Context, call: Call, to: Expression, size: Expression): Value {
  cx.check('pointer', ir.accessible(to, size, true), call, (text) => `${text} writes invalid or read-only memory`);
  cx.emit({ kind: 'fill', to, size });
  return NOTHING;
}

const havocObject: Builtin = (cx, call) => {
  const pointer = word(cx, call, 0);
  return havoc(cx, call, ir.startOfObject(pointer), ir.objectProperty('object-size', pointer));
};

export const HARNESS: Builtins = [
  ['assert|__reprove_assert|__VERIFIER_assert|__CPROVER_(assert|precondition|postcondition)', assertCondition],
  ['__assert(_fail|_perror_fail|_func|_rtn)?|_assert', assertionFailed],
  ['reach_error|__VERIFIER_error', (cx, call, name) => assertion(cx, call, ir.FALSE, `\`${name}()\` is reached`)],
  ['__CPROVER_assume|__VERIFIER_assume', assume],
  ['__reprove_fact', fact],
  ['__reprove_eventually', eventually],
  ['(__VERIFIER_)?nondet_\\w*', nondet],
  ['__CPROVER_uninterpreted_\\w*', uninterpreted],
  ['__CPROVER_(r|w|rw)_ok', isAccessible],
  ['__CPROVER_same_object', sameObject],
  ['__CPROVER_POINTER_OBJECT', property('object-id')],
  ['__CPROVER_POINTER_OFFSET', property('object-offset')],
  ['__CPROVER_OBJECT_SIZE', property('object-size')],
  ['__CPROVER_DYNAMIC_OBJECT', property('is-heap')],
  ['__CPROVER_havoc_object', havocObject],
  ['__CPROVER_havoc_slice', (cx, call) => havoc(cx, call, word(cx, call, 0), word(cx, call, 1))],
  ['__CPROVER_(forall|exists)', lowerQuantifier],
  ['__CPROVER_(printf|input|output|cover|fence|atomic_begin|atomic_end)|__VERIFIER_atomic_(begin|end)', ignore],
];
