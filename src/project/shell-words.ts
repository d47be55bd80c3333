// Splits a command into arguments as a POSIX shell would, with quotes and backslashes but no expansion.

import { InputError } from '../ir/input-error.ts';

const PIECE = /(?<space>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>.?)|(?<bare>[^\s'"\\]+)|./gs;

export function shellWords(command: string): string[] {
  const words: string[] = [];
  let inWord = false;
  for (const { groups = {} } of command.matchAll(PIECE)) {
    if (groups.space === undefined) {
      const text = groups.single ?? groups.double?.replace(/\\(["\\$`])/g, '$1') ?? groups.escaped ?? groups.bare;
      if (text === undefined) throw new InputError(`a quote is not closed in the command: ${command}`);
      words.push(inWord ? words.pop() + text : text);
    }
    inWord = groups.space === undefined;
  }
  return words;
}
