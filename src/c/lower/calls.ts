// Lowers calls. A direct call is made to fit the definition, whatever the caller's declaration said.

import type { Expression } from '../../ir/program.ts';
import { findBuiltin } from '../builtins/table.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import { alignOf, type CType, describe, type FunctionType, isScalar, sizeOf, widthOf } from '../types/ctype.ts';
import { roundUp } from '../types/layout.ts';
import { store } from './access.ts';
import { FALSE, withConstant } from './build.ts';
import { guardCallbacks } from './callbacks.ts';
import { chosenOperand } from './choices.ts';
import type { Context } from './context.ts';
import { convert, fromBits } from './conversions.ts';
import { lowerValue } from './expressions.ts';
import type { Linked } from './scope.ts';
import { NOTHING, type Value } from './values.ts';

interface Callee {
  address: Expression;
  type: FunctionType;
  /** Whether its body is known to be there. */
  defined: boolean;
}

export function lowerCall(cx: Context, call: ExprOf<'call'>): Value {
  const chosen = chosenOperand(cx, call);
  if (chosen) return lowerValue(cx, chosen);
  if (call.callee.kind !== 'name') return callThroughPointer(cx, call);
  const { name } = call.callee;
  const declared = cx.scope.lookup(name);
  if (declared && (declared.kind !== 'linked' || declared.type.kind !== 'function'))
    return callThroughPointer(cx, call);
  cx.at = call.start;
  const builtin = findBuiltin(cx, name);
  if (builtin) return builtin(cx, call, name);
  const isInSight = declared && !isDeclaredLater(cx, declared, call);
  return callFunction(cx, isInSight ? declared : implicitDeclaration(cx, name), call);
}

/** Whether the call comes before all that the file says about a function that it defines. */
function isDeclaredLater({ unit }: Context, declared: Linked, call: ExprOf<'call'>): boolean {
  const mentions = unit.mentionsOf(declared.name);
  if (unit.origin === 'model' || !mentions.some(({ defines }) => defines)) return false;
  return mentions[0].token > call.start && unit.lookup(declared.name) === declared;
}

/** A function that was never declared has the type of its definition, or else returns `int`. */
export function implicitDeclaration(cx: Context, name: string): Linked {
  const definition = cx.linker.resolve(cx.unit, { name });
  const type = definition ? cx.linker.typeOf(definition) : cx.target.undeclared;
  const isVoid = type.kind === 'function' && type.result.kind === 'void';
  return { kind: 'linked', name, type: isVoid ? { ...type, result: cx.target.int } : type };
}

export function callFunction(cx: Context, declared: Linked, call: ExprOf<'call'>): Value {
  const values = lowerArguments(cx, call.arguments, functionType(declared.type));
  cx.at = call.start;
  return callWithValues(cx, declared, values);
}

export function callByName(cx: Context, name: string, values: Value[]): Value {
  return callWithValues(cx, implicitDeclaration(cx, name), values);
}

export function callWithValues(cx: Context, declared: Linked, values: Value[]): Value {
  const type = functionType(declared.type);
  const definition = cx.linker.resolve(cx.unit, declared);
  const own = definition && functionType(cx.linker.typeOf(definition));
  if (definition && own && !(definition.unit.origin === 'model' && isNamesake(type, own, values))) {
    const result = emitCall(cx, { address: cx.address(definition.symbol), type: own, defined: true }, values);
    if (result.type.kind !== 'void') return convert(cx, result, type.result);
    // A register that is never written holds anything, and costs nothing if the result goes unused.
    return isScalar(type.result)
      ? fromBits(cx.graph.register(widthOf(type.result)), type.result)
      : anyValue(cx, type.result);
  }
  const signature = type.prototyped ? type : { ...type, parameters: values.map((value) => value.type) };
  const address = cx.address(cx.linker.missingFunction(cx, declared.name, signature));
  guardCallbacks(cx, declared.name, values);
  const result = emitCall(cx, { address, type: signature, defined: false }, values);
  if (declared.noreturn) cx.assume(FALSE);
  return result;
}

/** A function that only shares its name with one of the library's, such as a `read(void)`, is not that function. */
function isNamesake(declared: FunctionType, model: FunctionType, values: Value[]): boolean {
  if (model.variadic) return false;
  const takesNumberForPointer = (parameter: CType, index: number): boolean =>
    parameter.kind === 'pointer' && declared.prototyped && values[index].type.kind !== 'pointer';
  return model.parameters.length !== values.length || model.parameters.some(takesNumberForPointer);
}

function functionType(type: CType): FunctionType {
  if (type.kind !== 'function') throw new NotModelled(`a call of ${describe(type)}, which is not a function`);
  return type;
}

function callThroughPointer(cx: Context, call: ExprOf<'call'>): Value {
  const pointer = lowerValue(cx, call.callee);
  const declared = functionType(pointer.type.kind === 'pointer' ? pointer.type.to : pointer.type);
  const values = lowerArguments(cx, call.arguments, declared);
  const type = declared.prototyped ? declared : { ...declared, parameters: values.map((value) => value.type) };
  cx.at = call.start;
  return emitCall(cx, { address: pointer.bits, type, defined: false }, values);
}

export function lowerArguments(cx: Context, operands: Expr[], { parameters, prototyped }: FunctionType): Value[] {
  return operands.map((operand, index) => {
    const value = lowerValue(cx, operand);
    const parameter = prototyped ? parameters.at(index) : undefined;
    return convert(cx, value, parameter ?? cx.target.promoteArgument(value.type), operand);
  });
}

/** With a name, the value is one of the program's inputs. */
export function anyValue(cx: Context, type: CType, name?: string): Value {
  if (type.kind === 'void') return NOTHING;
  const variable = name === undefined ? undefined : cx.variable(name, type);
  if (isScalar(type)) return fromBits(cx.arbitrary(widthOf(type), variable), type);
  const address = cx.temporary(type);
  cx.emit({ kind: 'fill', to: address, size: cx.bytes(sizeOf(type)) }, variable && { variable });
  return { type, bits: address };
}

function emitCall(cx: Context, { address, type, defined }: Callee, values: Value[]): Value {
  const copies: Expression[] = [];
  const passed = type.parameters.map((parameter, index) => {
    const value = index < values.length ? convert(cx, values[index], parameter) : anyValue(cx, parameter);
    return parameter.kind === 'record' ? pack(cx, [value], 1, copies) : value.bits;
  });
  if (type.variadic) passed.push(pack(cx, values.slice(passed.length), cx.target.pointerSize, copies));
  const { result } = type;
  let value = NOTHING;
  if (result.kind === 'record') {
    value = defined ? { type: result, bits: cx.temporary(result) } : anyValue(cx, result);
    passed.unshift(value.bits);
  }
  const target = cx.call(address, passed, result);
  for (const pointer of copies) cx.emit({ kind: 'release', pointer });
  return target ? fromBits(target, result) : value;
}

/** Copies values into a new object, each at a multiple of `slot`, and adds it to `copies`. No values make null. */
function pack(cx: Context, values: Value[], slot: number, copies: Expression[]): Expression {
  if (values.length === 0) return cx.bytes(0);
  const sizes = values.map(({ type }) => roundUp(sizeOf(type), slot));
  const size = sizes.reduce((sum, each) => sum + each);
  const object = cx.allocate(cx.bytes(size), Math.max(slot, alignOf(values[0].type)));
  let offset = 0;
  values.forEach((value, index) => {
    if (value.type.kind === 'void') throw new NotModelled('an argument of type void');
    store(cx, { kind: 'memory', type: value.type, address: withConstant('add', object, offset) }, value);
    offset += sizes[index];
  });
  copies.push(object);
  return object;
}
