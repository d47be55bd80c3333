// Runs tree-sitter on settled words, and copies its tree out of WebAssembly memory.

import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { grammarPath, parserRuntimePath } from '../assets.ts';
import type { Attribute, Specifiers } from './ast.ts';
import type { Tokens } from './tokens.ts';

/** What tree-sitter is shown in place of a token or a run of tokens, and what it is not shown. */
export interface Word {
  text: string;
  token: number;
  /** The last token, if the word stands for several. */
  lastToken?: number;
  /** What a name or an operator really is; empty for a name that was supplied. By default it is the token's text. */
  meaning?: string;
  specifiers?: Specifiers;
  qualifiers?: string[];
  attributes?: Attribute[];
}

export interface Node {
  type: string;
  /** Punctuation and keywords included. */
  children: Node[];
  first: Word;
  last: Word;
}

/** Node's typings leave this global out. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

export function loadParser(): Promise<void> {
  return (loading ??= (async (): Promise<void> => {
    await Parser.init({ locateFile: parserRuntimePath });
    const language = Language.loadSync(compileUnoptimised(readFileSync(grammarPath())));
    parser = new Parser().setLanguage(language);
  })());
}

/**
 * V8 takes the grammar's two huge lexers for hot code at once, and spends longer optimising them than a whole run spends
 * parsing. The flags belong to the process and Z3 needs them, so they are off only while this module is compiled.
 */
function compileUnoptimised(bytes: Uint8Array): object {
  const flags = ['wasm-dynamic-tiering', 'wasm-tier-up', 'wasm-lazy-compilation'];
  for (const flag of flags) setFlagsFromString(`--no-${flag}`);
  try {
    return new WebAssembly.Module(bytes);
  } finally {
    for (const flag of flags) setFlagsFromString(`--${flag}`);
  }
}

/** Parses one top-level declaration. */
export function parseWords(words: Word[], tokens: Tokens): Node {
  const text = words.map((word) => word.text).join(' ');
  const tree = parser?.parse(text);
  if (!tree) throw new Error('the parser is not loaded');
  const cursor = tree.walk();
  try {
    if (!tree.rootNode.hasError) return copyTree(cursor, words).children[0];
    const index = text.slice(0, errorOffset(cursor)).split(' ').length - 1;
    const { token } = words[Math.min(index, words.length - 1)];
    throw tokens.syntaxError(token, `cannot read the code near \`${tokens.texts[token]}\``);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function errorOffset(cursor: TreeCursor): number {
  let node = cursor.currentNode;
  for (;;) {
    const culprit = node.children.find((child) => child.hasError);
    if (!culprit) return node.startIndex;
    node = culprit;
  }
}

/** Every word is one leaf, so the leaves are counted off instead of asking for their positions. */
function copyTree(cursor: TreeCursor, words: Word[]): Node {
  let next = 0;
  const copy = (): Node => {
    const [type, first] = [cursor.nodeType, words[next]];
    const children: Node[] = [];
    if (cursor.gotoFirstChild()) {
      do children.push(copy());
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    } else next++;
    return { type, children, first, last: words[next - 1] };
  };
  return copy();
}
