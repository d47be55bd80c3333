// The functions that a unit defines, and which of them a name or a glob selects as entries.

import type { UnitSource } from './read.ts';

export interface DefinedFunction {
  name: string;
  isStatic: boolean;
  /** A static or inline function that came with a header. Only its exact name selects it. */
  isIncidental: boolean;
  /** An inline function that a header offers to its users. */
  isInHeader?: boolean;
}

export function functionsIn({ outline, tokens, path }: UnitSource): DefinedFunction[] {
  const found: DefinedFunction[] = [];
  outline.mentions.forEach((mentions, name) => {
    const body = mentions.find(({ defines }) => defines === 'function');
    if (!body) return;
    const isStatic = mentions.some(({ words }) => words.includes('static'));
    const isIncidental = (isStatic || body.words.includes('inline')) && tokens.place(body.token).file !== path;
    const isInHeader = body.words.includes('inline') && !tokens.place(body.token).file.endsWith('.c');
    found.push({ name, isStatic, isIncidental, isInHeader });
  });
  return found;
}

export function selectedBy(entry: string): (defined: DefinedFunction) => boolean {
  const escaped = entry.replace(/[^\w*?]/g, '\\$&');
  const pattern = new RegExp(`^${escaped.replaceAll('*', '.*').replaceAll('?', '.')}$`);
  return ({ name, isIncidental }) => name === entry || (!isIncidental && pattern.test(name));
}
