// Made-up arguments in the source's terms: what was assumed about them, and what a failing run chose.

import type { Failure } from '../../concrete/replay/interpreter.ts';
import type { Revision } from '../../engines/regression/revision.ts';
import type { Arguments, Choice, Made } from '../../ir/made-arguments.ts';
import type { Procedure } from '../../ir/program.ts';
import type { SourceType } from '../../ir/source.ts';
import { floatToNumber } from '../../logic/float.ts';
import { type RunInputs, valueOf } from '../../symbolic/inputs.ts';
import { findingsOf } from './findings.ts';
import type { Assumption, Finding, Input, Obstacle } from './outcome.ts';

const MOST_CLAUSES = 8;
const MOST_INPUTS = 4;
const MOST_BYTES = 40;
const MOST_ELEMENTS = 8;
const ESCAPES: Record<number, string> = { 9: '\\t', 10: '\\n', 13: '\\r', 34: '\\"', 92: '\\\\' };

export function assumedArguments(
  { source: { name, place } }: Procedure,
  { assumed, objects }: Arguments,
): Assumption[] {
  const rest = assumed.length - MOST_CLAUSES;
  const clauses = [
    ...assumed.slice(0, MOST_CLAUSES),
    ...(rest > 0 ? [`${rest} more of the kind`] : []),
    ...(objects.size > 1 ? ['no two pointers lead to one object'] : []),
    ...([...objects.values()].some(({ length }) => length) ? ['no buffer exceeds 1 GiB'] : []),
  ];
  const message = `\`${name}\` has no harness, so its arguments are assumed to be such that ${clauses.join('; ')}`;
  return clauses.length > 0 ? [{ ...place, kind: 'other', message }] : [];
}

export function assumedSmallStructures({ source }: Procedure): Assumption {
  const message = `lists, trees and arrays of pointers that \`${source.name}\` is given were cut after a few elements`;
  return { ...source.place, kind: 'cut-loop', message };
}

export function needsPrecondition(
  entry: Procedure,
  made: Arguments,
  { file, line, message, given }: Finding,
): Obstacle {
  const example = equationsOf(inputsOf(entry, made, given).slice(0, MOST_INPUTS));
  return {
    file,
    line,
    cause: 'precondition',
    reason: `${message} for some arguments${example && `, such as ${example}`}, and nothing says whether callers pass those`,
    advice: `State what \`${entry.source.name}\` needs with __CPROVER_requires, or write a harness. A base shows whether a change makes it worse.`,
  };
}

/** For a failure that the base lacks, on an input that the base seems not to be meant for. */
export function assumedPrecondition({ entry, made }: Revision, { file, line, message, given }: Finding): Assumption {
  const example = equationsOf(inputsOf(entry, made, given));
  const reason = 'the base fails in such circumstances too, on other input, so they are taken not to arise';
  const text = `unlike at the base, ${message}${example && ` when ${example}`}; but ${reason}`;
  return { file, line, kind: 'other', message: text };
}

function equationsOf(inputs: Input[]): string {
  return inputs.map(({ name, value }) => `\`${name} = ${value}\``).join(', ');
}

/** With the made-up arguments among its inputs. */
export function findingFor(subject: Revision, failure: Failure | undefined): Finding | undefined {
  if (!failure) return undefined;
  const [finding] = findingsOf(subject, { violations: [{ failure, witness: [] }], culprits: [] });
  return { ...finding, inputs: [...inputsOf(subject.entry, subject.made, finding.given), ...finding.inputs] };
}

/** States are named only as far as they are not 0. */
function inputsOf({ source }: Procedure, made: Arguments, given: RunInputs): Input[] {
  const isThere = ({ within, name }: Made): boolean =>
    [...within, `${name} == NULL`].every((key) => Boolean(valueOf(given, key)) === key.endsWith('!= NULL'));
  const absent = [...made.objects.values()].filter((object) => !isThere(object));
  const isBelowAbsent = (name: string): boolean => absent.some((each) => /^(->|\[)/.test(name.replace(each.name, '')));
  const named = [
    ...[...made.objects.values()].filter(isThere).flatMap((object) => contentsOf(object, given)),
    ...[...made.choices.values()]
      .filter(({ name }) => !isBelowAbsent(name))
      .flatMap((choice) => chosen(choice, made, given)),
  ];
  return named.map(([name, value]) => ({ ...source.place, function: source.name, name, value }));
}

function chosen(
  { name, role, odd, type, pointer }: Choice,
  { objects }: Arguments,
  given: RunInputs,
): [string, string][] {
  const value = valueOf(given, name);
  if (role === 'length' && name.startsWith('strlen(')) return [];
  if (role === 'length' || (role === 'number' && !odd)) return [[name, number(value, type)]];
  if (value === 0n || role === 'link') return [];
  if (role === 'null') return [[pointer!, 'NULL']];
  if (role !== 'room') return [[name, number(value, type)]];
  const { element, length } = objects.get(pointer!)!;
  return [[`OBJECT_SIZE(${pointer})`, String((value + (length ? valueOf(given, length) : 0n)) * BigInt(element.size))]];
}

function contentsOf({ name, element, isString, length }: Made, given: RunInputs): [string, string][] {
  const bytes = given.bytes.get(name) ?? new Uint8Array();
  const written = Math.ceil((bytes.findLastIndex(Boolean) + 1) / element.size);
  const count = length === undefined ? written : Number(valueOf(given, length));
  const isNumbers = element.kind === 'integer' || element.kind === 'float';
  if (name === '...' && count > 0) return [['the further arguments', text(bytes, count)]];
  if (!isNumbers) return written > 0 ? [[`the bytes of *${name}`, text(bytes, written * element.size)]] : [];
  if (count === 0 && !isString) return [];
  if (element.kind === 'integer' && element.plain === 'char') return [[name, text(bytes, count)]];
  const shown = Array.from({ length: Math.min(count, MOST_ELEMENTS) }, (_, index) => {
    const own = bytes.subarray(index * element.size, (index + 1) * element.size);
    const bits = own.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
    return number(bits, element);
  });
  return [[name, `{${shown.join(', ')}${count > shown.length ? ', …' : ''}}`]];
}

function number(bits: bigint, type: SourceType): string {
  if (type.kind === 'float' && type.size <= 8) return String(floatToNumber(bits, 8 * type.size));
  return String(type.kind === 'integer' && type.signed ? BigInt.asIntN(8 * type.size, bits) : bits);
}

function text(bytes: Uint8Array, count: number): string {
  const letters = Array.from({ length: Math.min(count, MOST_BYTES) }, (_, index) => {
    const byte = bytes[index] ?? 0;
    const isPlain = byte >= 32 && byte < 127 && byte !== 96;
    return ESCAPES[byte] ?? (isPlain ? String.fromCharCode(byte) : `\\${byte.toString(8).padStart(3, '0')}`);
  });
  return `"${letters.join('')}${count > MOST_BYTES ? '…' : ''}"`;
}
