// The part of a unit that a program was made from.
//
// The front end finds declarations by name, and notes each name that it looks up, found or not. A slice is every
// declaration of those names, with the few facts that are taken from a unit as a whole. If all units still have the same
// slices, the front end would take the same steps again, and make the same program but for its line numbers.

import type { Outline } from '../syntax/outline.ts';
import { digest } from './digest.ts';
import { type DefinedFunction, functionsIn, selectedBy } from './functions.ts';
import { ownStaticAssertion, type UnitSource } from './read.ts';

export interface Slice {
  /** Of all but the line numbers. */
  digest: string;
  /** A digest of the functions' definitions alone. */
  bodies: string;
  /** For each file, the numbers of its lines in the slice. In slices with the same digest they correspond in order. */
  lines: [file: string, numbers: number[]][];
}

/** `entries` are the names and globs that choose the entries. */
export function sliceOf(unit: UnitSource, asked: ReadonlySet<string>, entries: string[]): Slice {
  const { tokens, outline } = unit;
  const index = indexOf(outline, asked);
  const declarations = [...new Set(index.map(([token]) => outline.declarationAt(token)))].sort((a, b) => a - b);
  const ordinals = new Map(declarations.map((declaration, ordinal) => [declaration, ordinal]));
  const marks = [...[...outline.bodies].map(marked('body')), ...[...outline.strays].map(marked('stray'))];
  const facts = [...index, ...marks].flatMap(([token, fact]) => {
    const declaration = outline.declarationAt(token);
    return ordinals.has(declaration)
      ? `${ordinals.get(declaration)} ${token - outline.starts[declaration]} ${fact}`
      : [];
  });
  const lines = new Map<string, number[]>();
  const onLine = (file: string, line: number): unknown => lines.get(file)?.push(line) ?? lines.set(file, [line]);
  const spellings = declarations.map((declaration) => {
    const [start, end] = [outline.starts[declaration], outline.starts[declaration + 1] - 1];
    return `${tokens.pragmas.spell(start, end)}${tokens.spell({ start, end }, onLine)}`;
  });
  const whole = digest(JSON.stringify([wholeUnitFacts(unit, entries), facts, spellings]));
  const bodies = digest(spellings.filter((spelling) => spelling.endsWith('}')).join());
  return { digest: whole, bodies, lines: [...lines] };
}

type Fact = [token: number, fact: string];

function marked(fact: string): (token: number) => Fact {
  return (token) => [token, fact];
}

/** What the outline says about the names, and about constructors and destructors, which are searched for. */
function indexOf({ mentions, tags, enumerators }: Outline, asked: ReadonlySet<string>): Fact[] {
  const index: Fact[] = [];
  mentions.forEach((all, name) => {
    if (!asked.has(name) && !all.some(({ words }) => words.includes('constructor') || words.includes('destructor')))
      return;
    for (const { token, words, defines } of all) index.push([token, `${defines} ${words.join()}`]);
  });
  tags.forEach((token, name) => asked.has(name) && index.push([token, `tag ${name}`]));
  enumerators.forEach((token, name) => asked.has(name) && index.push([token, `enumerator ${name}`]));
  return index;
}

function wholeUnitFacts(unit: UnitSource, entries: string[]): unknown {
  const { tokens, outline } = unit;
  const { sawNdebug, weak, unmodelled } = tokens.pragmas;
  const selectors = entries.map(selectedBy);
  const mayBeEntry = (defined: DefinedFunction): boolean =>
    entries.length > 0 ? selectors.some((selects) => selects(defined)) : !defined.isIncidental;
  const target = tokens.texts.slice(0, outline.starts[0]);
  return [target, sawNdebug, [...weak], unmodelled, ownStaticAssertion(unit), functionsIn(unit).filter(mayBeEntry)];
}
