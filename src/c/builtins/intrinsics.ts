// The primitives that the models in `models/` are written with.

import { type Check, CHECKS, LIBRARY_PREFIX } from '../../ir/program.ts';
import { resize } from '../lower/build.ts';
import { anyValue } from '../lower/calls.ts';
import { lowerCondition } from '../lower/conditions.ts';
import { constantOfType, NOTHING } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import { VOID, widthOf } from '../types/ctype.ts';
import { argument, type Builtin, type Builtins, literalText, operand, operandType, word } from './builtin.ts';

/** Enough for a count of up to 64 bits. */
const COUNT_WIDTH = 7;

export function allocator(storage: 'stack' | 'heap'): Builtin {
  return (cx, call) => ({
    type: cx.target.pointerTo(VOID),
    bits: cx.allocate(word(cx, call, 0), cx.target.biggestAlignment, storage),
  });
}

const release: Builtin = (cx, call) => {
  cx.emit({ kind: 'release', pointer: word(cx, call, 0) });
  return NOTHING;
};

const copy: Builtin = (cx, call) => {
  cx.emit({ kind: 'copy', to: word(cx, call, 0), from: word(cx, call, 1), size: word(cx, call, 2) });
  return NOTHING;
};

/** `__reprove_fill(to, size, byte)`; without the byte, the bytes become arbitrary. */
const fill: Builtin = (cx, call) => {
  const [to, size] = [word(cx, call, 0), word(cx, call, 1)];
  const byte = call.arguments.length > 2 ? argument(cx, call, 2, cx.target.char).bits : undefined;
  cx.emit({ kind: 'fill', to, size, byte });
  return NOTHING;
};

/** `__reprove_check("pointer", condition, "what failed")`. */
const check: Builtin = (cx, call) => {
  const kind: Check | undefined = CHECKS.find((name) => name === literalText(cx, call, 0));
  if (!kind) throw new NotModelled('an unknown check');
  if (cx.wants(kind, call)) {
    cx.check(kind, lowerCondition(cx, operand(cx, call, 1)), call, () => literalText(cx, call, 2) ?? '');
  }
  return NOTHING;
};

const unsupported: Builtin = (cx, call) => {
  throw new NotModelled(literalText(cx, call, 0));
};

const bitCount: Builtin = (cx, call, name) => {
  const { bits } = argument(cx, call, 0, cx.target.integer('unsigned long long'));
  return { type: cx.target.int, bits: resize(cx.uninterpreted(name, [bits], COUNT_WIDTH), widthOf(cx.target.int)) };
};

const mathFunction: Builtin = (cx, call, name) => {
  const { type, bits } = argument(cx, call, 0);
  if (type.kind !== 'float' || (bits.width !== 32 && bits.width !== 64))
    throw new NotModelled(`\`${name}\` of this type`);
  return { type, bits: cx.uninterpreted(name, [bits], bits.width) };
};

export const INTRINSICS: Builtins = [
  ['__reprove_allocate', allocator('heap')],
  ['__reprove_release', release],
  ['__reprove_copy', copy],
  ['__reprove_fill', fill],
  ['__reprove_check', check],
  ['__reprove_unsupported', unsupported],
  [`${LIBRARY_PREFIX}(popcount|bit_length|trailing_zeros)`, bitCount],
  [`${LIBRARY_PREFIX}(sin|cos|exp)`, mathFunction],
  // `__reprove_any(type, "name")`; without the name, the value is not shown as an input.
  ['__reprove_any', (cx, call) => anyValue(cx, operandType(cx, call, 0), literalText(cx, call, 1))],
  ['__reprove_malloc_may_fail', (cx) => constantOfType(Number(cx.linker.options.malloc === 'may-fail'), cx.target.int)],
];
