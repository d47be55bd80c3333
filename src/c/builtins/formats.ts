// The printf and scanf families. A literal format is read here, at the call, so that no model has to loop over it and
// `--unwind` cannot cut a run inside a log message. The rest of each function is in `models/stdio.c`.

import type { Expression } from '../../ir/program.ts';
import { accessible, arithmetic, compare, constant, FALSE, resize, smaller, TRUE } from '../lower/build.ts';
import { callByName, implicitDeclaration, lowerArguments } from '../lower/calls.ts';
import type { Context } from '../lower/context.ts';
import { convert } from '../lower/conversions.ts';
import { constantOfType, type Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import { sizeOf } from '../types/ctype.ts';
import { stringLiteral } from '../types/literals.ts';
import { type Builtin, type Builtins, type Call, operand } from './builtin.ts';
import { count, type Directive, modifiedSize, printedLength } from './print-length.ts';
import { type Argument, requireString, requireWideString } from './strings.ts';

const PRINT_DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hljztLq]?)([^])/g;
const SCAN_DIRECTIVE = /%(\*?)(\d*)(hh|ll|[hljztLq]?)(\[\^?\]?[^\]]*\]|[^])/g;

const formatIndex = (name: string): number => (/^(printf|scanf)$/.test(name) ? 0 : name === 'snprintf' ? 2 : 1);

/** One character for each byte, up to the first terminator. */
function literalFormat(cx: Context, call: Call, index: number): string | undefined {
  const written = call.arguments.at(index);
  if (written?.kind !== 'string') return undefined;
  return Buffer.from(stringLiteral(written.parts, cx.target).units).toString('latin1').split('\0')[0];
}

function evaluate(cx: Context, call: Call, name: string): Value[] {
  const { type } = implicitDeclaration(cx, name);
  if (type.kind !== 'function') throw new NotModelled(`\`${name}\`, which is not a function`);
  const values = lowerArguments(cx, call.arguments, type);
  cx.at = call.start;
  return values;
}

/** Hands out the arguments after the format, one for each directive. */
function extraArguments(cx: Context, call: Call, values: Value[], first: number): () => Argument | undefined {
  let next = first;
  return () => {
    if (next < values.length) return { value: values[next], written: call.arguments[next++] };
    cx.check('pointer', FALSE, call, (text) => `${text} has fewer arguments than its format needs`);
    return undefined;
  };
}

/** Checks the arguments of a literal format, and pairs each directive with what it prints. */
function directivesOf(cx: Context, format: string, next: () => Argument | undefined): [Directive, Value | undefined][] {
  return [...format.matchAll(PRINT_DIRECTIVE)].map((match) => {
    const [, flags, width, , length, conversion] = match;
    const precision = match.at(3);
    if (conversion === 'n' || conversion === '$') throw new NotModelled(`\`%${conversion}\` in a format`);
    if (width === '*') next();
    const limit = precision === '*' ? next()?.value : undefined;
    const printed = /[%m]/.test(conversion) ? undefined : next();
    if (printed && /[sS]/.test(conversion)) {
      const requireEnd = conversion === 's' && length === '' ? requireString : requireWideString;
      requireEnd(cx, printed, precisionOf(cx, precision, limit));
    }
    return [{ flags, width, precision, length, conversion }, printed?.value];
  });
}

/** A negative precision counts as none, and as a size it is beyond any object. */
function precisionOf(cx: Context, written: string | undefined, passed: Value | undefined): Expression | undefined {
  if (passed) return resize(convert(cx, passed, cx.target.int).bits, cx.target.pointerWidth, true);
  return written === undefined || written === '*' ? undefined : cx.bytes(Number(written));
}

/** The least and the most characters that can come out, as `int`s. */
function measure(cx: Context, format: string, directives: [Directive, Value | undefined][]): Value[] {
  const { int } = cx.target;
  const plain = count(format.replace(PRINT_DIRECTIVE, '').length);
  const bounds = directives.map(([directive, value]) => printedLength(cx.target, directive, value));
  return [0, 1].map((side) => {
    const total = cx.snapshot(bounds.reduce((sum, each) => arithmetic('add', sum, each[side]), plain));
    return { type: int, bits: resize(smaller(total, count(2 ** (int.size * 8 - 1) - 1)), int.size * 8) };
  });
}

const print: Builtin = (cx, call, written) => {
  const name = written.replace('__builtin_', '');
  const [values, index] = [evaluate(cx, call, name), formatIndex(name)];
  const format = literalFormat(cx, call, index);
  if (format === undefined) return callByName(cx, name, values.slice(0, index + 1));
  const directives = directivesOf(cx, format, extraArguments(cx, call, values, index + 1));
  cx.at = call.start;
  if (!name.startsWith('s')) return callByName(cx, '__reprove_printed', []);
  const limits = measure(cx, format, directives);
  return callByName(cx, `__reprove_${name}`, [...values.slice(0, index), ...limits]);
};

const putString: Builtin = (cx, call, name) => {
  const [value] = evaluate(cx, call, name);
  requireString(cx, { value, written: operand(cx, call, 0) });
  cx.at = call.start;
  return callByName(cx, '__reprove_printed', []);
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
  const format = literalFormat(cx, call, index);
  if (format === undefined) throw new NotModelled(`\`${name}\` with a format that is not a literal`);
  if (name === 'sscanf') requireString(cx, { value: values[0], written: call.arguments[0] });
  cx.at = call.start;
  const directives = [...format.matchAll(SCAN_DIRECTIVE)].filter(
    ([, skips, , , conversion]) => !skips && conversion !== '%',
  );
  const counted = directives.filter(([, , , , conversion]) => conversion !== 'n');
  const most = constantOfType(counted.length, cx.target.int);
  const assigned = callByName(cx, '__reprove_scanned', [most]);
  const next = extraArguments(cx, call, values, index + 1);
  for (const directive of directives) {
    const isAssigned = compare('slt', constant(counted.indexOf(directive), assigned.bits.width), assigned.bits);
    const target = next();
    if (target) scanInto(cx, name, directive, target, isAssigned);
  }
  return assigned;
};

/** `%n` is not counted and `%c` may stop halfway, so those two may write although they are not assigned. */
function scanInto(cx: Context, name: string, directive: string[], target: Argument, isAssigned: Expression): void {
  const [text, , width, length, conversion] = directive;
  const size = scannedSize(cx, width, length, conversion);
  if (size === undefined) throw new NotModelled(`\`${text}\` in the format of ${name}, which sets no limit`);
  const to = convert(cx, target.value, cx.target.pointerTo(cx.target.char)).bits;
  const fits = accessible(to, cx.bytes(size), true);
  cx.check('pointer', fits, target.written, (written) => `scanning into ${written} writes invalid memory`);
  cx.when(/^[nc]/.test(conversion) ? TRUE : isAssigned, () => {
    if (/^[s[]/.test(conversion)) {
      const longest = constantOfType(size - 1, cx.target.int);
      callByName(cx, '__reprove_scan_string', [target.value, longest]);
    } else cx.emit({ kind: 'fill', to, size: cx.bytes(size) });
  });
}

export const FORMATS: Builtins = [
  ['(__builtin_)?(|f|d|s|sn)printf', print],
  ['f?puts', putString],
  ['(|f|s)scanf', scan],
];
