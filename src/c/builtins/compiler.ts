// The builtins of gcc and clang that work on types, on the stack frame or on bits, and inline assembly.

import { read, write } from '../lower/access.ts';
import { arithmetic, constant, FALSE, isStatic, resize, withConstant } from '../lower/build.ts';
import { anyValue, callFunction, implicitDeclaration } from '../lower/calls.ts';
import { lowerCondition } from '../lower/conditions.ts';
import { requireInteger, staticValue } from '../lower/constants.ts';
import type { Context } from '../lower/context.ts';
import { convert } from '../lower/conversions.ts';
import { lowerValue } from '../lower/expressions.ts';
import { dereference, lowerLvalue, memberOf } from '../lower/lvalues.ts';
import { offsetPointer } from '../lower/operators.ts';
import { constantOfType, type InMemory, NOTHING } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { compatible, isScalar, sizeOf, unqualified, VOID, widthOf } from '../types/ctype.ts';
import { roundUp } from '../types/layout.ts';
import { lowerAssembly } from './assembly.ts';
import { argument, type Builtin, type Builtins, ignore, operand, operandType, skipArguments } from './builtin.ts';
import { allocator } from './intrinsics.ts';

const offsetOf: Builtin = (cx, call) => {
  const whole: InMemory = { kind: 'memory', type: operandType(cx, call, 0), address: cx.bytes(0) };
  return { type: cx.target.size, bits: designated(cx, whole, operand(cx, call, 1)).address };
};

function designated(cx: Context, whole: InMemory, path: Expr): InMemory {
  if (path.kind === 'name') return memberOf(whole, path.name);
  if (path.kind === 'member' && !path.arrow) return memberOf(designated(cx, whole, path.base), path.name);
  const array = path.kind === 'index' ? designated(cx, whole, path.base) : undefined;
  if (path.kind !== 'index' || array?.type.kind !== 'array') throw new NotModelled('this operand of offsetof');
  return dereference(offsetPointer(cx, read(cx, { ...array, span: path }), lowerValue(cx, path.index)), path);
}

const typesCompatible: Builtin = (cx, call) => {
  const [a, b] = [0, 1].map((index) => unqualified(operandType(cx, call, index)));
  return constantOfType(Number(compatible(a, b)), cx.target.int);
};

/** Answers as a compiler does without optimising. */
const isConstant: Builtin = (cx, call) => {
  const written = operand(cx, call, 0);
  const isKnown = written.kind === 'string' || staticValue(cx, written)?.bits.kind === 'constant';
  return constantOfType(Number(isKnown), cx.target.int);
};

const expect: Builtin = (cx, call) => {
  const value = argument(cx, call, 0, cx.target.integer('long'));
  skipArguments(cx, call, 1);
  return value;
};

/** Reaching one is a crash or undefined behaviour. */
const unreachable: Builtin = (cx, call) => {
  cx.check('assertion', FALSE, call, (text) => `${text} is reached`);
  cx.assume(FALSE);
  return NOTHING;
};

/** A promise to the compiler, whose breach is undefined behaviour. */
const promise: Builtin = (cx, call) => {
  cx.check('assertion', lowerCondition(cx, operand(cx, call, 0)), call, (text) => `${text} does not hold`);
  return NOTHING;
};

const startArguments: Builtin = (cx, call) => {
  const bits = cx.frame?.extraArguments;
  if (!bits) throw new NotModelled('`va_start` in a function without `...`');
  write(cx, lowerLvalue(cx, operand(cx, call, 0)), { type: cx.target.pointerTo(VOID), bits });
  return NOTHING;
};

const nextArgument: Builtin = (cx, call) => {
  const list = lowerLvalue(cx, operand(cx, call, 0));
  const type = unqualified(operandType(cx, call, 1));
  const cursor = convert(cx, read(cx, list), cx.target.pointerTo(type));
  const address = cx.snapshot(cursor.bits);
  write(cx, list, { ...cursor, bits: withConstant('add', address, roundUp(sizeOf(type), cx.target.pointerSize)) });
  return read(cx, dereference({ ...cursor, bits: address }, call));
};

const copyArguments: Builtin = (cx, call) => {
  write(cx, lowerLvalue(cx, operand(cx, call, 0)), argument(cx, call, 1));
  return NOTHING;
};

const widthInName = (name: string): number => Number(/\d+$/.exec(name)?.[0]);

const swapBytes: Builtin = (cx, call, name) => {
  const width = widthInName(name);
  const { type, bits } = argument(cx, call, 0, cx.target.integerOfSize(width / 8, false));
  const value = isStatic(bits) ? bits : cx.snapshot(bits);
  const bytes = Array.from({ length: width / 8 }, (_, index) =>
    withConstant('shl', resize(resize(withConstant('lshr', value, index * 8), 8), width), width - 8 - index * 8),
  );
  return { type, bits: bytes.reduce((left, right) => arithmetic('or', left, right)) };
};

const rotate: Builtin = (cx, call, name) => {
  const width = widthInName(name);
  const type = cx.target.integerOfSize(width / 8, false);
  const [bits, written] = [0, 1].map((index) => argument(cx, call, index, type).bits);
  const distance = withConstant('and', written, width - 1);
  const rest = arithmetic('sub', constant(width, width), distance);
  const [up, down] = name.includes('left') ? [distance, rest] : [rest, distance];
  return { type, bits: arithmetic('or', arithmetic('shl', bits, up), arithmetic('lshr', bits, down)) };
};

const bitCast: Builtin = (cx, call) => {
  const [type, value] = [operandType(cx, call, 0), argument(cx, call, 1)];
  if (!isScalar(type) || widthOf(type) !== widthOf(value.type)) throw new NotModelled('this `__builtin_bit_cast`');
  return { type, bits: value.bits };
};

/** The answer that means "not known", which a compiler may always give. */
const objectSize: Builtin = (cx, call) =>
  constantOfType(requireInteger(cx, operand(cx, call, 1)) & 2n ? 0 : -1, cx.target.size);

export const COMPILER: Builtins = [
  ['asm( goto)?', lowerAssembly],
  ['__builtin_offsetof', offsetOf],
  ['__builtin_types_compatible_p', typesCompatible],
  ['__builtin_constant_p', isConstant],
  ['__builtin_expect(_with_probability)?', expect],
  ['__builtin_(unreachable|trap|debugtrap)', unreachable],
  ['__builtin_assume', promise],
  ['__builtin_assume_aligned', (cx, call) => argument(cx, call, 0, cx.target.pointerTo(VOID))],
  ['__builtin_(c23_)?va_start', startArguments],
  ['__builtin_va_arg', nextArgument],
  ['__builtin_va_copy', copyArguments],
  ['__builtin_(va_end|prefetch|cpu_init|ia32_pause)', ignore],
  ['__builtin_bswap(16|32|64|128)', swapBytes],
  ['__builtin_rotate(left|right)(8|16|32|64)', rotate],
  ['__builtin_bit_cast', bitCast],
  ['__builtin_(dynamic_)?object_size', objectSize],
  ['(__builtin_)?alloca', allocator('stack')],
  ['__builtin_(return|frame)_address', (cx) => anyValue(cx, cx.target.pointerTo(VOID))],
  ['__builtin_cpu_(supports|is)', (cx, call) => anyValue(cx, cx.target.int, cx.text(call))],
];

/** `__builtin_memcpy` is `memcpy`, and so on for whatever has a definition. */
const libraryAlias: Builtin = (cx, call, name) => {
  const plain = name.slice('__builtin_'.length);
  if (!cx.linker.resolve(cx.unit, { name: plain })) throw new NotModelled(`the builtin \`${name}\``);
  return callFunction(cx, implicitDeclaration(cx, plain), call);
};

export const LIBRARY_ALIASES: Builtins = [['__builtin_\\w+', libraryAlias]];
