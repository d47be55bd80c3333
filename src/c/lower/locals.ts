// Declarations inside a function: where each variable lives, how it starts and how it ends.

import { cached } from '../../ir/cached.ts';
import type { Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Attribute, Declaration, Declarator, Expr, ExprOf, Initializer, Specifiers } from '../syntax/ast.ts';
import { TYPE_WORDS } from '../syntax/keywords.ts';
import { alignOf, type CType, isScalar, isVariablySized, qualify, sizeOf, storable, widthOf } from '../types/ctype.ts';
import { store } from './access.ts';
import { attributeText, hasAttribute, requestedAlignment } from './attributes.ts';
import { constant, withConstant } from './build.ts';
import { callWithValues } from './calls.ts';
import { unevaluated } from './constants.ts';
import type { Context } from './context.ts';
import { convert } from './conversions.ts';
import { attributesOf, baseType, declaredType, qualifiersIn, typeOfName } from './declarators.ts';
import { lowerValue } from './expressions.ts';
import { lowerStaticObject, type StaticObject } from './globals.ts';
import { flatten, type Flattened } from './initializers.ts';
import { addressOf } from './lvalues.ts';
import { sizeExpression } from './operators.ts';
import { beginObject, earlyObject, type Storage } from './storage.ts';
import { newRecord } from './tags.ts';
import { constantOfType, type InMemory, type Location, type Value } from './values.ts';

export function lowerDeclaration(cx: Context, declaration: Declaration): void {
  const { specifiers, declarators } = declaration;
  const { tagged } = specifiers;
  if (tagged?.tag && tagged.keyword !== 'enum' && !tagged.members && !declarators[0].name) {
    if (!cx.scope.tags.has(tagged.tag)) cx.scope.tags.set(tagged.tag, newRecord(tagged.keyword, tagged.tag));
    return;
  }
  let base: CType | undefined;
  for (const declarator of declarators) {
    const { name, token } = declarator;
    const work = (): void => {
      if (declaration.body) throw new NotModelled('a nested function');
      base ??= inferredType(cx, specifiers, declarator) ?? baseType(cx, specifiers);
      if (name) declare(cx, name, declaredType(cx, base, specifiers, declarator), specifiers, declarator);
    };
    cx.attempt({ start: token, end: token }, work, (reason) => {
      if (name) cx.scope.names.set(name, { kind: 'broken', reason });
    });
  }
}

/** The type that `__auto_type`, or `auto` in C23, takes from the initialiser. */
export function inferredType(cx: Context, specifiers: Specifiers, { initializer }: Declarator): CType | undefined {
  const { words, typedefName, tagged, typeOf } = specifiers;
  const isTyped = (typedefName ?? tagged ?? typeOf ?? words.find((word) => TYPE_WORDS.has(word))) !== undefined;
  if (!words.includes('__auto_type') && (isTyped || !cx.target.isC23 || !words.includes('auto'))) return undefined;
  if (!initializer || initializer.kind === 'list') throw new NotModelled('an inferred type without an expression');
  return qualify(storable(unevaluated(cx, initializer).type), qualifiersIn(words));
}

function declare(cx: Context, name: string, type: CType, specifiers: Specifiers, declarator: Declarator): void {
  const { words } = specifiers;
  const attributes = attributesOf(specifiers, declarator);
  const { initializer, token } = declarator;
  if (words.includes('typedef')) cx.scope.names.set(name, { kind: 'typedef', type });
  else if (words.includes('extern') || type.kind === 'function') {
    const noreturn = words.includes('_Noreturn') || hasAttribute(attributes, 'noreturn');
    const [label, weak] = [attributeText(cx, attributes, 'asm'), hasAttribute(attributes, 'weak')];
    cx.scope.names.set(name, { kind: 'linked', name, type, label, noreturn, weak });
  } else if (words.includes('static') || words.includes('constexpr')) {
    const object = { symbol: cx.ownSymbol(name), name, type, initializer, align: requestedAlignment(cx, attributes) };
    cx.scope.declare(name, { kind: 'memory', type, address: cx.address(object.symbol) });
    cx.scope.declare(name, defineStatic(cx, object));
  } else declareAutomatic(cx, { name, type, token, attributes }, initializer);
}

function defineStatic(cx: Context, object: StaticObject): InMemory {
  const { symbol, initializer, align } = object;
  const aside = cx.aside('initializer', symbol);
  const isUnsized = object.type.kind === 'array' && object.type.length === undefined;
  const type = isUnsized && initializer ? flatten(aside, object.type, initializer).type : object.type;
  if (cx.mode !== 'unevaluated') cx.linker.define(lowerStaticObject(aside, { ...object, type }));
  return { kind: 'memory', type, address: cx.address(symbol), align };
}

export interface Automatic {
  name: string;
  type: CType;
  /** The token of the name. */
  token: number;
  attributes: Attribute[];
}

function declareAutomatic(cx: Context, variable: Automatic, initializer?: Initializer): void {
  const { name, type } = variable;
  if (isVariablySized(type) && initializer) throw new NotModelled('a variable-length array with an initialiser');
  // The name is in scope in its own initialiser, which may yet decide its type.
  cx.scope.declare(name, { kind: 'memory', type, address: cx.bytes(0) });
  const flattened = initializer && flatten(cx, type, initializer);
  const isInitialized = initializer !== undefined && !cx.unit.tokens.includes(initializer, name);
  const location = createVariable(cx, { ...variable, type: flattened?.type ?? type }, isInitialized);
  if (flattened) initialize(cx, location, flattened, name);
  const cleanup = attributeText(cx, variable.attributes, 'cleanup');
  if (cleanup !== undefined) addCleanup(cx, cleanup, location);
}

/** Gives a variable its storage and binds its name. Unless it is `initialized`, it holds anything. */
export function createVariable(cx: Context, automatic: Automatic, initialized: boolean): Location {
  const { name, type, token, attributes } = automatic;
  const requested = requestedAlignment(cx, attributes);
  const variable = cx.variable(name, type);
  let location: Location;
  if (isScalar(type) && !requested && !cx.frame?.inMemory.has(token)) {
    const register = cx.graph.register(widthOf(type));
    const begin = (): void => cx.emit({ kind: 'arbitrary', target: register.register }, { variable });
    if (!initialized) begin();
    cx.jumps.add({ begin });
    location = { kind: 'register', type, register, declaredAt: token };
  } else {
    if (type.kind === 'void') throw new NotModelled('a variable of type void');
    const [size, align] = [sizeExpression(cx, type), Math.max(alignOf(type), requested ?? 1)];
    const early = earlyObject(cx, token, { size, align, variable });
    if (early && !initialized) cx.emit({ kind: 'fill', to: early, size });
    const address = early ?? beginObject(cx, { size, align, variable });
    location = { kind: 'memory', type, address, align };
  }
  cx.scope.declare(name, location);
  return location;
}

function addCleanup(cx: Context, name: string, location: Location): void {
  const declared = cx.scope.lookup(name);
  if (declared?.kind !== 'linked') throw new NotModelled(`the cleanup function \`${name}\`, which is not declared`);
  const pointer = addressOf(cx, location);
  cx.jumps.add({ cleanup: () => callWithValues(cx, declared, [pointer]) });
}

/** What the initialiser leaves out is zero. */
function initialize(cx: Context, location: Location, { type, size, parts, gaps }: Flattened, name?: string): void {
  if (size > sizeOf(type)) throw new NotModelled('an initialised flexible member in a local variable');
  const isWhole = parts.length === 1 && parts[0].name === '';
  if (location.kind === 'memory' && !isWhole && !coversEveryByte(parts, size)) {
    const { address } = location;
    cx.emit({ kind: 'fill', to: address, size: cx.bytes(size), byte: constant(0, 8) });
    for (const gap of gaps)
      cx.emit({ kind: 'fill', to: withConstant('add', address, gap.offset), size: cx.bytes(gap.size) });
  }
  // The elements of a range designator share one evaluation.
  const evaluated = new Map<Expr, Value>();
  const { at } = cx;
  for (const { name: path, type: own, offset, bits, value: written } of parts) {
    const evaluate = (expr: Expr): Value => convert(cx, lowerValue(cx, expr), own, expr);
    const value = typeof written === 'number' ? constantOfType(written, own) : cached(evaluated, written, evaluate);
    const slot: Location =
      location.kind === 'memory'
        ? { kind: 'memory', type: own, address: withConstant('add', location.address, offset), bits }
        : location;
    const isShown = name !== undefined && (isWhole || typeof written !== 'number');
    cx.at = at;
    store(cx, slot, value, isShown ? name + path.replace(/\.<\d+>/g, '') : undefined);
  }
}

function coversEveryByte(parts: Flattened['parts'], size: number): boolean {
  let end = 0;
  for (const { type, offset, bits } of parts) {
    if (bits || offset !== end) return false;
    end += isScalar(type) ? widthOf(type) / 8 : sizeOf(type);
  }
  return end === size;
}

export function compoundLiteral(cx: Context, expr: ExprOf<'compound'>): InMemory {
  const { initializer } = expr;
  const declared = typeOfName(cx, expr.type);
  if (cx.mode === 'initializer' || expr.type.specifiers.words.includes('static')) {
    return defineStatic(cx, { symbol: cx.ownSymbol('(literal)'), name: cx.text(expr), type: declared, initializer });
  }
  const flattened = flatten(cx, declared, initializer);
  const { type, size } = flattened;
  const storage = { size: cx.bytes(size), align: alignOf(type) };
  const address = earlyObject(cx, expr.start, storage) ?? beginLiteral(cx, storage);
  const location: InMemory = { kind: 'memory', type, address };
  if (cx.mode === 'code') initialize(cx, location, flattened);
  return location;
}

/** A literal lives to the end of its block, which a run may reach without having evaluated it. */
function beginLiteral(cx: Context, { size, align }: Storage): Expression {
  const address = cx.nullRegister();
  cx.emit({ kind: 'allocate', target: address.register, size, storage: 'stack', align });
  cx.jumps.add({ end: () => cx.emit({ kind: 'release', pointer: address }) });
  return address;
}
