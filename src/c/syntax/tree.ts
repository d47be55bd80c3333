// Runs tree-sitter on settled words, and copies its tree out of WebAssembly memory.

import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { grammarPath, parserRuntimePath } from '../assets.ts';
import type { Attribute, Clause, Specifiers } from './ast.ts';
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
  clauses?: Clause[];
}

export interface Node {
  type: string;
  /** Punctuation and keywords included. */
  children: Node[];
  first: Word;
  last: Word;
  tokens: Tokens;
}

/** A tree without its words. */
interface Shape {
  type: string;
  children: Shape[];
}

/** Settled text has no names or numbers, so many declarations have the same, and it is parsed once. */
const shapes = new Map<string, Shape>();
const MOST_SHAPES = 4096;
const MOST_WORDS_IN_A_SHAPE = 1000;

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
  let shape = shapes.get(text);
  if (!shape) {
    shape = parseText(text, words, tokens);
    if (shapes.size === MOST_SHAPES) shapes.clear();
    if (words.length <= MOST_WORDS_IN_A_SHAPE) shapes.set(text, shape);
  }
  return withWords(shape, words, tokens).children[0];
}

function parseText(text: string, words: Word[], tokens: Tokens): Shape {
  const tree = parser?.parse(text);
  if (!tree) throw new Error('the parser is not loaded');
  const cursor = tree.walk();
  try {
    if (!tree.rootNode.hasError) return shapeAt(cursor);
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

function shapeAt(cursor: TreeCursor): Shape {
  const shape: Shape = { type: cursor.nodeType, children: [] };
  if (cursor.gotoFirstChild()) {
    do shape.children.push(shapeAt(cursor));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return shape;
}

/** Every word is one leaf, so the leaves are counted off instead of asking for their positions. */
function withWords(root: Shape, words: Word[], tokens: Tokens): Node {
  let next = 0;
  const fill = (shape: Shape): Node => {
    const first = words[next];
    const children = shape.children.map(fill);
    if (children.length === 0) next++;
    return { type: shape.type, children, first, last: words[next - 1], tokens };
  };
  return fill(root);
}
