// Parses one piece of a file on demand: settle its tokens, run tree-sitter, read the tree.

import type { Declaration, TagSpecifier } from './ast.ts';
import type { Outline } from './outline.ts';
import { readDeclaration } from './read-declarations.ts';
import { settleDeclaration } from './settle-declarations.ts';
import { scanTagged } from './settle-specifiers.ts';
import { Settler } from './settler.ts';
import type { Tokens } from './tokens.ts';

export function parseDeclaration(tokens: Tokens, outline: Outline, start: number): Declaration {
  if (outline.strays.has(start)) {
    const [before, first] = [tokens.texts[start - 1], tokens.texts[start]];
    throw tokens.syntaxError(
      start - 1,
      `\`${first}\` cannot follow \`${before}\`; is a \`;\` or a macro's definition missing?`,
    );
  }
  const settler = new Settler(tokens, outline, start);
  const node = settler.parseApart(() => settleDeclaration(settler));
  outline.noteParsed(start, settler.position);
  return readDeclaration(node);
}

/** A struct, union or enum of file scope, with its body. */
export function parseTagged(tokens: Tokens, outline: Outline, start: number): TagSpecifier {
  const settler = new Settler(tokens, outline, start);
  const tagged = scanTagged(settler, false);
  outline.noteParsed(start, settler.position);
  return tagged;
}
