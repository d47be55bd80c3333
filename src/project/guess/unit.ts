// What the guess needs to know of a preprocessed file: what a linker would see of it.

import { functionsIn, selectedBy } from '../../c/sources/functions.ts';
import type { UnitSource } from '../../c/sources/read.ts';
import { mayBeTentative, says } from '../../c/syntax/outline.ts';

export interface Unit {
  file: string;
  /** The files that it includes, the system's apart. */
  included: Set<string>;
  /** Those with a body in the file itself or in what it includes, static ones too. */
  functions: string[];
  /** The external names that it defines, and those of them that no other unit may define. */
  provides: Set<string>;
  claims: Set<string>;
  /** The external names that it may refer to and does not define. */
  needs: Set<string>;
}

/** A unit as plain data. */
export type UnitLists = Record<Exclude<keyof Unit, 'file'>, string[]>;

export function unitFrom(file: string, { functions = [], ...lists }: Partial<UnitLists> = {}): Unit {
  const set = (name: keyof typeof lists): Set<string> => new Set(lists[name]);
  const [included, provides, claims, needs] = [set('included'), set('provides'), set('claims'), set('needs')];
  return { file, included, functions, provides, claims, needs };
}

export function listsOf(source: UnitSource, included: string[]): UnitLists {
  const { outline, tokens } = source;
  const own = new Set([source.path, ...included]);
  const functions = functionsIn(source).flatMap(({ name, file }) => (own.has(file) ? name : []));
  const [provides, claims, needs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [external, declaring] = [new Set<string>(), new Set<number>()];
  outline.mentions.forEach((mentions, name) => {
    for (const { token } of mentions) declaring.add(token);
    if (says(mentions, 'static') || says(mentions, 'typedef')) return;
    const isDefined = mentions.some(({ defines }) => defines !== undefined);
    (isDefined || mentions.some((each) => mayBeTentative(each, tokens)) ? provides : external).add(name);
    if (isDefined && !says(mentions, 'inline') && !says(mentions, 'weak') && !tokens.pragmas.weak.has(name))
      claims.add(name);
  });
  tokens.texts.forEach((text, token) => {
    const isUndeclaredCall = tokens.texts[token + 1] === '(' && !outline.mentions.has(text);
    if ((external.has(text) || isUndeclaredCall) && !declaring.has(token)) needs.add(text);
  });
  return { included, functions, provides: [...provides], claims: [...claims], needs: [...needs] };
}

function uses(user: Unit, provider: Unit): boolean {
  return [...provider.provides].some((name) => user.needs.has(name));
}

/** Those of `others` that the users need, however indirectly. */
export function neededBy(users: Unit[], others: Unit[]): Unit[] {
  const reached = new Set(users);
  for (const user of reached)
    for (const other of others) if (!reached.has(other) && uses(user, other)) reached.add(other);
  return others.filter((other) => reached.has(other));
}

export function selectedByAny(entries: string[]): (name: string) => boolean {
  const selectors = entries.map(selectedBy);
  return (name) => selectors.some((selects) => selects({ name, isIncidental: false }));
}
