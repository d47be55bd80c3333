// The printf and scanf families. A literal format is read here, at the call, so that no model has to loop over it and
// `--unwind` cannot cut a run inside a log message. The rest of each function is in `models/stdio.c`.

import type { Expression } from '../../ir/program.ts';
import { accessible, arithmetic, FALSE, resize } from '../lower/build.ts';
import { callWithValues, implicitDeclaration, lowerArguments } from '../lower/calls.ts';
import type { Context } from '../lower/context.ts';
import { convert } from '../lower/conversions.ts';
import { constantOfType, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { sizeOf } from '../types/ctype.ts';
import { type Builtin, type Builtins, type Call, literalText } from './builtin.ts';
import { count, type Directive, modifiedSize, printedLength, smaller } from './print-length.ts';

const PRINT_DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hljztLq]?)([^])/g;
const SCAN_DIRECTIVE = /%(\*?)(\d*)(hh|ll|[hljztLq]?)(\[\^?\]?[^\]]*\]|[^])/g;

const formatIndex = (name: string): number => (/^(printf|scanf)$/.test(name) ? 0 : name === 'snprintf' ? 2 : 1);

function evaluate(cx: Context, call: Call, name: string): Value[] {
  const { type } = implicitDeclaration(cx, name);
  if (type.kind !== 'function') throw new NotModelled(`\`${name}\`, which is not a function`);
  const values = lowerArguments(cx, call.arguments, type);
  cx.at = call.start;
  return values;
}

/** Hands out the arguments after the format, one for each directive. */
function extraArguments(cx: Context, call: Call, values: Value[], first: number): () => [Value, Expr] | undefined {
  let next = first;
  return () => {
    if (next < values.length) return [values[next], call.arguments[next++]];
    cx.check('pointer', FALSE, call, (text) => `${text} has fewer arguments than its format needs`);
    return undefined;
  };
}

function pointerIn(cx: Context, value: Value): Expression {
  return convert(cx, value, cx.target.pointerTo(cx.target.char)).bits;
}

/** Checks the arguments of a literal format, and pairs each directive with what it prints. */
function directivesOf(
  cx: Context,
  format: string,
  next: () => [Value, Expr] | undefined,
): [Directive, Value | undefined][] {
  return [...format.matchAll(PRINT_DIRECTIVE)].map((match) => {
    const [, flags, width, , length, conversion] = match;
    const precision = match.at(3);
    if (conversion === 'n' || conversion === '$') throw new NotModelled(`\`%${conversion}\` in a format`);
    for (const part of [width, precision]) if (part === '*') next();
    const printed = /[%m]/.test(conversion) ? undefined : next();
    if (printed && conversion === 's' && precision === undefined) {
      const valid = accessible(pointerIn(cx, printed[0]), cx.bytes(1), false);
      cx.check('pointer', valid, printed[1], (text) => `printing ${text} reads invalid memory`);
    }
    return [{ flags, width, precision, length, conversion }, printed?.[0]];
  });
}

/** The least and the most characters that can come out, as `int`s. */
function measure(cx: Context, format: string, directives: [Directive, Value | undefined][]): Value[] {
  const { int } = cx.target;
  const plain = count(Buffer.byteLength(format.replace(PRINT_DIRECTIVE, '')));
  const bounds = directives.map(([directive, value]) => printedLength(cx.target, directive, value));
  return [0, 1].map((side) => {
    const total = cx.snapshot(bounds.reduce((sum, each) => arithmetic('add', sum, each[side]), plain));
    return { type: int, bits: resize(smaller(total, count(2 ** (int.size * 8 - 1) - 1)), int.size * 8) };
  });
}

const print: Builtin = (cx, call, written) => {
  const name = written.replace('__builtin_', '');
  const [values, index] = [evaluate(cx, call, name), formatIndex(name)];
  const format = literalText(cx, call, index);
  if (format === undefined) return callWithValues(cx, implicitDeclaration(cx, name), values.slice(0, index + 1));
  const directives = directivesOf(cx, format, extraArguments(cx, call, values, index + 1));
  cx.at = call.start;
  if (!name.startsWith('s')) return callWithValues(cx, implicitDeclaration(cx, '__reprove_printed'), []);
  const limits = measure(cx, format, directives);
  return callWithValues(cx, implicitDeclaration(cx, `__reprove_${name}`), [...values.slice(0, index), ...limits]);
};

/** The bytes that a directive of scanf may write. */
function scannedSize(cx: Context, width: string, length: string, conversion: string): number | undefined {
  const { target } = cx;
  if (/^[cs[]/.test(conversion)) {
    if (length !== '') return undefined;
    return conversion === 'c' ? Number(width || 1) : width === '' ? undefined : Number(width) + 1;
  }
  if (/[aefgAEFG]/.test(conversion))
    return sizeOf(length === 'L' ? target.longDouble : length ? target.double : target.float);
  if (conversion === 'p') return target.pointerSize;
  return /[diouxXn]/.test(conversion) ? modifiedSize(target, length) : undefined;
}

const scan: Builtin = (cx, call, name) => {
  const [values, index] = [evaluate(cx, call, name), formatIndex(name)];
  const format = literalText(cx, call, index);
  if (format === undefined) throw new NotModelled(`\`${name}\` with a format that is not a literal`);
  if (name === 'sscanf') {
    const valid = accessible(pointerIn(cx, values[0]), cx.bytes(1), false);
    cx.check('pointer', valid, call.arguments[0], (text) => `scanning ${text} reads invalid memory`);
  }
  const next = extraArguments(cx, call, values, index + 1);
  for (const [directive, suppressed, width, length, conversion] of format.matchAll(SCAN_DIRECTIVE)) {
    const target = suppressed || conversion === '%' ? undefined : next();
    if (!target) continue;
    const size = scannedSize(cx, width, length, conversion);
    if (size === undefined) throw new NotModelled(`\`${directive}\` in the format of ${name}, which sets no limit`);
    const to = pointerIn(cx, target[0]);
    cx.check(
      'pointer',
      accessible(to, cx.bytes(size), true),
      target[1],
      (text) => `scanning into ${text} writes invalid memory`,
    );
    cx.emit({ kind: 'fill', to, size: cx.bytes(size) });
  }
  const targets = constantOfType(values.length - index - 1, cx.target.int);
  return callWithValues(cx, implicitDeclaration(cx, '__reprove_scanned'), [targets]);
};

export const FORMATS: Builtins = [
  ['(__builtin_)?(|f|d|s|sn)printf', print],
  ['(|f|s)scanf', scan],
];
