// Builds the type that a declaration's specifiers and declarator spell.

import { NotModelled } from '../not-modelled.ts';
import type { Attribute, Declarator, Derivation, Expr, Specifiers, TypeName } from '../syntax/ast.ts';
import { type CType, type FunctionType, qualify, unqualified, VOID } from '../types/ctype.ts';
import { applyMode, requestedAlignment, requireKnown } from './attributes.ts';
import { compare, constant } from './build.ts';
import { constantInteger, declaredTypeOf, requireInteger } from './constants.ts';
import type { Context } from './context.ts';
import { convert } from './conversions.ts';
import { lowerValue } from './expressions.ts';
import { taggedType } from './tags.ts';

export function typeOfName(cx: Context, { specifiers, declarator }: TypeName): CType {
  return declaredType(cx, baseType(cx, specifiers), specifiers, declarator);
}

export function attributesOf(specifiers: Specifiers, declarator: Declarator): Attribute[] {
  return [...specifiers.attributes, ...declarator.attributes];
}

export function baseType(cx: Context, specifiers: Specifiers): CType {
  return qualify(unqualifiedBase(cx, specifiers), qualifiersIn(specifiers.words));
}

export function qualifiersIn(words: string[]): { const: boolean; volatile: boolean } {
  return { const: words.includes('const') || words.includes('constexpr'), volatile: words.includes('volatile') };
}

function unqualifiedBase(cx: Context, { words, typedefName, tagged, typeOf }: Specifiers): CType {
  const unmodelled = words.find((word) => word === '_Complex' || word === '_BitInt');
  if (unmodelled) throw new NotModelled(`\`${unmodelled}\` types`);
  if (tagged) return taggedType(cx, tagged);
  if (typeOf) {
    const type = declaredTypeOf(cx, typeOf.operand);
    return typeOf.keepQualifiers ? type : unqualified(type);
  }
  if (typedefName !== undefined) {
    const binding = cx.scope.lookup(typedefName);
    if (binding?.kind === 'typedef') return binding.type;
    throw new NotModelled(binding?.kind === 'broken' ? binding.reason : `the type \`${typedefName}\``);
  }
  if (words.includes('void')) return VOID;
  if (words.includes('float')) return cx.target.float;
  if (words.includes('double')) return words.includes('long') ? cx.target.longDouble : cx.target.double;
  return cx.target.integerOfWords(words);
}

/** Evaluates the lengths of variable-length arrays, if `cx` is in a function. */
export function declaredType(cx: Context, base: CType, specifiers: Specifiers, declarator: Declarator): CType {
  const attributes = attributesOf(specifiers, declarator);
  requireKnown(attributes);
  const derived = declarator.derivations.reduce((type, derivation) => derive(cx, type, derivation), base);
  const type = applyMode(cx, derived, attributes);
  const align = specifiers.words.includes('typedef') ? requestedAlignment(cx, attributes) : undefined;
  return align ? { ...type, align } : type;
}

function derive(cx: Context, type: CType, derivation: Derivation): CType {
  switch (derivation.kind) {
    case 'pointer':
      return qualify(cx.target.pointerTo(type), qualifiersIn(derivation.qualifiers));
    case 'array':
      return derivation.length ? arrayOf(cx, type, derivation.length) : { kind: 'array', of: type };
    case 'function':
      return functionReturning(cx, type, derivation);
  }
}

function arrayOf(cx: Context, of: CType, written: Expr): CType {
  const length = cx.frame ? constantInteger(cx, written) : requireInteger(cx, written);
  if (length !== undefined) {
    if (length < 0n || length > Number.MAX_SAFE_INTEGER) throw new NotModelled(`an array of ${length} elements`);
    return { kind: 'array', of, length: Number(length) };
  }
  const value = lowerValue(cx, written);
  if (value.type.kind === 'integer' && value.type.signed) {
    const notNegative = compare('sle', constant(0, value.bits.width), value.bits);
    cx.check('bounds', notNegative, written, (text) => `the array length ${text} is negative`);
  }
  return { kind: 'array', of, dynamicLength: cx.snapshot(convert(cx, value, cx.target.size).bits) };
}

function functionReturning(cx: Context, result: CType, derivation: Derivation & { kind: 'function' }): FunctionType {
  const { variadic, prototyped } = derivation;
  const prototype = cx.aside('unevaluated');
  prototype.frame ??= { name: '', result, inMemory: new Set(), earlyObjects: new Map(), labelNumbers: new Map() };
  const parameters = prototype.inScope(() =>
    (prototyped ? derivation.parameters : []).map((parameter) => {
      const type = parameterType(prototype, parameter);
      const { name } = parameter.declarator;
      const address = prototype.graph.register(cx.target.pointerWidth);
      if (name) prototype.scope.declare(name, { kind: 'memory', type, address });
      return withoutDynamicLengths(type);
    }),
  );
  const takesNothing = parameters.length === 1 && parameters[0].kind === 'void';
  return { kind: 'function', result, parameters: takesNothing ? [] : parameters, variadic, prototyped };
}

/** In a prototype, a length that is not constant means no more than `[*]`. */
function withoutDynamicLengths(type: CType): CType {
  if (type.kind === 'pointer' && type.to.kind === 'array') return { ...type, to: withoutDynamicLengths(type.to) };
  return type.kind === 'array' ? { kind: 'array', of: withoutDynamicLengths(type.of), length: type.length } : type;
}

/** Arrays and functions are passed as pointers. */
export function parameterType(cx: Context, { specifiers, declarator }: TypeName): CType {
  const derivations = declarator.derivations.map((derivation, index, all): Derivation =>
    index === all.length - 1 && derivation.kind === 'array' ? { kind: 'array' } : derivation,
  );
  const type = typeOfName(cx, { specifiers, declarator: { ...declarator, derivations } });
  if (type.kind === 'array') return cx.target.pointerTo(type.of);
  return type.kind === 'function' ? cx.target.pointerTo(type) : type;
}
