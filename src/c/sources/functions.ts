// The functions that a unit defines, and which of them a name or a glob selects as entries.

import { says } from '../syntax/outline.ts';
import type { UnitSource } from './read.ts';

export interface DefinedFunction {
  name: string;
  /** Where its body is. */
  file: string;
  isStatic: boolean;
  /** A static or inline function that came with a header. Only its exact name selects it. */
  isIncidental: boolean;
  /** An inline function that a header offers to its users. */
  isInHeader: boolean;
}

export function functionsIn(unit: Pick<UnitSource, 'outline' | 'tokens' | 'path'>): DefinedFunction[] {
  const { outline, tokens, path } = unit;
  const found: DefinedFunction[] = [];
  outline.mentions.forEach((mentions, name) => {
    const body = mentions.find(({ defines }) => defines === 'function');
    if (!body) return;
    const isStatic = says(mentions, 'static');
    const [{ file }, isInline] = [tokens.place(body.token), body.words.includes('inline')];
    const isIncidental = (isStatic || isInline) && file !== path;
    found.push({ name, file, isStatic, isIncidental, isInHeader: isInline && !file.endsWith('.c') });
  });
  return found;
}

export function selectedBy(entry: string): (defined: Pick<DefinedFunction, 'name' | 'isIncidental'>) => boolean {
  const escaped = entry.replace(/[^\w*?]/g, '\\$&');
  const pattern = new RegExp(`^${escaped.replaceAll('*', '.*').replaceAll('?', '.')}$`);
  return ({ name, isIncidental }) => name === entry || (!isIncidental && pattern.test(name));
}
