// Lowers a function definition to a procedure, and describes a function that has none.

import type { Procedure } from '../../ir/program.ts';
import type { SourceVariable } from '../../ir/source.ts';
import type { Unit } from '../link/unit.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Declaration, TypeName } from '../syntax/ast.ts';
import { type CType, type FunctionType, hasPart, isConst, isScalar, VOID, widthOf } from '../types/ctype.ts';
import { store } from './access.ts';
import { constant } from './build.ts';
import { Context, type Frame } from './context.ts';
import { convert, fromBits } from './conversions.ts';
import { parameterType, typeOfName } from './declarators.ts';
import { type RegisterExpression, unsupported } from './graph.ts';
import { createVariable } from './locals.ts';
import { lowerStatement, lowerStatements } from './statements.ts';
import type { EarlyObjects } from './storage.ts';
import { tidy } from './tidy.ts';

/** The parameters of a definition. Those of an old-style one take their types from the declarations after the list. */
export function parametersOf({ declarators, oldStyle = [] }: Declaration): TypeName[] {
  const derivation = declarators[0].derivations.at(-1);
  if (derivation?.kind !== 'function') throw new NotModelled('a body on something that is not a function');
  const typed = oldStyle.flatMap(({ specifiers, declarators: all }) =>
    all.map((declarator) => ({ specifiers, declarator })),
  );
  return derivation.parameters.map(
    (own) => typed.find(({ declarator }) => declarator.name === own.declarator.name) ?? own,
  );
}

/** The type by which a definition is called. Old-style parameters arrive promoted. */
export function signatureOf(unit: Unit, definition: Declaration): FunctionType {
  const cx = new Context(unit, 'unevaluated');
  const type = typeOfName(cx, { specifiers: definition.specifiers, declarator: definition.declarators[0] });
  if (type.kind !== 'function') throw new NotModelled('a body on something that is not a function');
  if (type.prototyped) return type;
  const promoted = (parameter: TypeName): CType => unit.target.promoteArgument(parameterType(cx, parameter));
  return { ...type, parameters: parametersOf(definition).map(promoted) };
}

/** The types of what a call really passes: the address for a struct result, the parameters, the extra arguments. */
function passedTypes(cx: Context, { result, parameters, variadic }: FunctionType): CType[] {
  const { target } = cx;
  return [
    ...(result.kind === 'record' ? [target.pointerTo(result)] : []),
    ...parameters.map((type) => (type.kind === 'record' ? target.pointerTo(type) : type)),
    ...(variadic ? [target.pointerTo(VOID)] : []),
  ];
}

function describeParameters(cx: Context, type: FunctionType, names: (string | undefined)[]): SourceVariable[] {
  const named = type.parameters.map((_, index) => names[index] ?? `argument${index + 1}`);
  const all = [...(type.result.kind === 'record' ? ['result'] : []), ...named, '...'];
  const declared = [...(type.result.kind === 'record' ? [type.result] : []), ...type.parameters];
  return passedTypes(cx, type).map((passed, index) => {
    const { name, type: shown } = cx.variable(all[index], passed);
    const isCopy = declared[index]?.kind === 'record' && shown.kind === 'pointer';
    return { name, type: isCopy ? { ...shown, isCopy } : shown };
  });
}

export function lowerProcedure(unit: Unit, symbol: string, definition: Declaration, type: FunctionType): Procedure {
  return buildProcedure(unit, symbol, definition, type, (cx, { name }) => {
    lowerStatements(cx, definition.body ?? []);
    const { end } = definition;
    if (name !== 'main' || !isScalar(type.result)) lowerStatement(cx, { kind: 'return', start: end, end });
    else {
      cx.at = end;
      cx.jumps.runCleanups();
      cx.return(constant(0, widthOf(type.result)));
    }
  });
}

/** `lowerBody` finds the declaration's parameters in scope, and may be called more than once. */
export function buildProcedure(
  unit: Unit,
  symbol: string,
  definition: Declaration,
  type: FunctionType,
  lowerBody: (cx: Context, frame: Frame) => void,
): Procedure {
  const { name = symbol, token } = definition.declarators[0];
  const inMemory = new Set<number>();
  const earlyObjects: EarlyObjects = new Map();
  let cx: Context;
  // Lowering finds out which variables must live in memory, and which from the start of their block, and is then repeated.
  for (let known = 0; ; known = inMemory.size + earlyObjects.size) {
    cx = new Context(unit, 'code', symbol);
    const frame: Frame = { name, result: type.result, inMemory, earlyObjects, labelNumbers: new Map() };
    bindParameters(cx, definition, type, frame);
    cx.inScope(() => lowerBody(cx, frame));
    cx.jumps.finish();
    if (inMemory.size + earlyObjects.size === known) break;
  }
  const names = parametersOf(definition).map(({ declarator }) => declarator.name);
  const parameters = describeParameters(cx, type, names);
  const result = isScalar(type.result) && cx.linker.sourceTypes.of(type.result);
  const place = unit.tokens.place(token);
  const lastLine = Math.max(place.line, unit.tokens.place(definition.end).line);
  return {
    symbol,
    parameters: parameters.length,
    ...(result && { result: widthOf(type.result) }),
    ...tidy(cx.graph, parameters.length),
    source: { name, place, lastLine, origin: unit.origin, parameters, ...(result && { result }) },
  };
}

function bindParameters(cx: Context, definition: Declaration, type: FunctionType, frame: Frame): void {
  const passed = passedTypes(cx, type).map((each) => cx.graph.register(widthOf(each)));
  if (type.result.kind === 'record') frame.resultAddress = passed.shift();
  if (type.variadic) frame.extraArguments = passed.pop();
  cx.frame = frame;
  for (const [index, parameter] of parametersOf(definition).slice(0, passed.length).entries()) {
    const { token } = parameter.declarator;
    cx.attempt({ start: token, end: token }, () => bindParameter(cx, parameter, passed[index], type.parameters[index]));
  }
}

function bindParameter(cx: Context, parameter: TypeName, register: RegisterExpression, passedAs: CType): void {
  const { name, token } = parameter.declarator;
  if (name === undefined) return;
  const type = parameterType(cx, parameter);
  if (type.kind === 'record') {
    cx.scope.declare(name, { kind: 'memory', type, address: register });
  } else if (widthOf(type) === register.width && !cx.frame?.inMemory.has(token)) {
    cx.scope.declare(name, { kind: 'register', type, register, declaredAt: token });
  } else {
    const location = createVariable(cx, { name, type, token, attributes: [] }, true);
    store(cx, location, convert(cx, fromBits(register, passedAs), type));
  }
}

export function missingProcedure(cx: Context, name: string, type: FunctionType): Procedure {
  const registers = passedTypes(cx, type).map(widthOf);
  const first = type.result.kind === 'record' ? 1 : 0;
  const letsWrite = (part: CType): boolean =>
    part.kind === 'pointer' && part.to.kind !== 'function' && !isConst(part.to);
  const writes = type.parameters.flatMap((parameter, index) => (hasPart(parameter, letsWrite) ? [first + index] : []));
  if (type.variadic) writes.push(registers.length - 1);
  const result = isScalar(type.result) && cx.linker.sourceTypes.of(type.result);
  const place = cx.unit.placeOf(name, cx.at);
  const parameters = describeParameters(cx, type, []);
  return {
    symbol: name,
    parameters: registers.length,
    ...(result && { result: widthOf(type.result) }),
    registers,
    blocks: [],
    missing: {
      writes: cx.linker.options.missingBody === 'havoc' ? writes : [],
      returnsPointer: type.result.kind === 'pointer' || undefined,
    },
    source: { name, place, lastLine: place.line, origin: 'user', parameters, ...(result && { result }) },
  };
}

/** Stands for a function whose very type has no model. No call fits it, and a run that enters it is undecided. */
export function unsupportedProcedure(unit: Unit, symbol: string, token: number, message: string): Procedure {
  const place = unit.tokens.place(token);
  return {
    symbol,
    parameters: 0,
    registers: [],
    blocks: [{ instructions: [unsupported(message, place)], terminator: { kind: 'return', source: { place } } }],
    source: { name: unit.tokens.texts[token], place, lastLine: place.line, origin: unit.origin, parameters: [] },
  };
}
