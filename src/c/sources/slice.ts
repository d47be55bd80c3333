// The part of a unit that a program was made from.
//
// The front end finds declarations by name, and notes each name that it looks up, found or not: in one unit, or among the
// exports of all. A slice is every declaration of those names, with the few facts that are taken from a unit as a whole.
// If all units still have the same slices, the front end would take the same steps again, and make the same program but
// for its line numbers.

import type { Outline } from '../syntax/outline.ts';
import type { Span } from '../syntax/tokens.ts';
import { digest } from '../../ir/digest.ts';
import { type DefinedFunction, selectedBy } from './functions.ts';
import type { UnitSource } from './read.ts';
import { synopsisOf } from './synopsis.ts';

export interface Slice {
  /** The names that were looked up in this unit. */
  asked: string[];
  /** Of all but the line numbers, unless the unit has remarks. */
  digest: string;
  /** For each file, the numbers of its lines in the slice. In slices with the same digest they correspond in order. */
  lines: [file: string, numbers: number[]][];
}

/** What a program was made from. */
export interface Makeup {
  /** The names that were looked for among the exports of all units. */
  asked: string[];
  slices: Slice[];
}

/** `external` is the makeup's `asked`, and `entries` are the names and globs that choose the entries. */
export function sliceOf(unit: UnitSource, asked: string[], external: ReadonlySet<string>, entries: string[]): Slice {
  const { tokens } = unit;
  const { spans, facts } = declarationsOf(unit, asked, external);
  const lines = new Map<string, number[]>();
  const onLine = (file: string, line: number): unknown => lines.get(file)?.push(line) ?? lines.set(file, [line]);
  const spellings = spans.map((span) => tokens.pragmas.spell(span.start, span.end) + tokens.spell(span, onLine));
  // A remark picks its code by the line number.
  const remarks = tokens.remarks.length > 0 ? [tokens.remarks, [...lines]] : [];
  const whole = JSON.stringify([wholeUnitFacts(unit, entries), facts, remarks]);
  return { asked, digest: digest(`${whole}\n${spellings.join('\n\n\n')}`), lines: [...lines] };
}

/** A digest of what other units can learn about the names from this one, which is all but the bodies of functions. */
export function interfaceOf(unit: UnitSource, asked: string[], external: ReadonlySet<string>): string {
  const { tokens, outline } = unit;
  const { texts, pragmas } = tokens;
  const { spans, facts } = declarationsOf(unit, asked, external);
  const functions = new Set<number>();
  outline.mentions.forEach((all) =>
    all.forEach(({ start, defines }) => defines === 'function' && functions.add(start)),
  );
  const spellings = spans.map(({ start, end }) => {
    let last = functions.has(start) ? start : end;
    while (last < end && tokens.closer(last) !== end) last++;
    return pragmas.spell(start, last) + texts.slice(start, last + 1).join('\n');
  });
  return digest(JSON.stringify([texts.slice(0, outline.starts[0]), [...pragmas.weak], facts, spellings]));
}

type Declarations = { spans: Span[]; facts: string[] };

/** The declarations of the names, and what the outline says about their tokens, whatever lies between them. */
function declarationsOf(unit: UnitSource, asked: string[], external: ReadonlySet<string>): Declarations {
  const [{ outline }, { exports, hooks }] = [unit, synopsisOf(unit)];
  const { starts } = outline;
  const index = indexOf(outline, new Set([...asked, ...exports.filter((name) => external.has(name)), ...hooks]));
  const declarations = [...new Set(index.map(([token]) => outline.declarationAt(token)))].sort((a, b) => a - b);
  const ordinals = new Map(declarations.map((declaration, ordinal) => [declaration, ordinal]));
  const marks = [
    ...Array.from(outline.bodies, (token): Fact => [token, 'body']),
    ...Array.from(outline.strays, (token): Fact => [token, 'stray']),
  ];
  const facts = [...index, ...marks].flatMap(([token, fact]) => {
    const declaration = outline.declarationAt(token);
    return ordinals.has(declaration) ? `${ordinals.get(declaration)} ${token - starts[declaration]} ${fact}` : [];
  });
  return { spans: declarations.map((each) => ({ start: starts[each], end: starts[each + 1] - 1 })), facts };
}

type Fact = [token: number, fact: string];

/** What the outline says about the names. */
function indexOf({ mentions, tags, enumerators }: Outline, asked: ReadonlySet<string>): Fact[] {
  const index: Fact[] = [];
  mentions.forEach((all, name) => {
    if (!asked.has(name)) return;
    for (const { token, words, defines } of all) index.push([token, `${defines} ${words.join()}`]);
  });
  tags.forEach((token, name) => asked.has(name) && index.push([token, `tag ${name}`]));
  enumerators.forEach((token, name) => asked.has(name) && index.push([token, `enumerator ${name}`]));
  return index;
}

function wholeUnitFacts(unit: UnitSource, entries: string[]): unknown {
  const { tokens, outline } = unit;
  const { sawNdebug, unmodelledPragma, staticAssertion, contracted, functions } = synopsisOf(unit);
  const selectors = entries.map(selectedBy);
  const mayBeEntry = (defined: DefinedFunction): boolean =>
    entries.length > 0 ? selectors.some((selects) => selects(defined)) : !defined.isIncidental || defined.isInHeader;
  const target = tokens.texts.slice(0, outline.starts[0]);
  const pragmas = [sawNdebug, [...tokens.pragmas.weak], unmodelledPragma];
  return [target, pragmas, staticAssertion, contracted, functions.filter(mayBeEntry)];
}
