// The state of settling: a cursor over the tokens, the typedef names in scope, and the words written so far.
//
// tree-sitter-c has no symbol table, so it guesses whether `(a) - b` is a cast, and it rejects much of GNU C. Settling
// rewrites a declaration into a small dialect that has one reading. Every run of specifiers becomes `int`, every
// declared name `x`, and every operand `0`, which no grammar can take for a type. What they stood for rides on the word.

import { isIdentifier, isSpecifierWord } from './keywords.ts';
import type { Outline } from './outline.ts';
import type { Tokens } from './tokens.ts';
import { type Node, parseWords, type Word } from './tree.ts';

interface SyntaxScope {
  /** Whether each name declared here is a typedef name. */
  names: Map<string, boolean>;
  /** The labels declared by `__label__`, and the unique names that stand for them. */
  labels: Map<string, string>;
}

export class Settler {
  words: Word[] = [];
  private readonly scopes: SyntaxScope[] = [];

  constructor(
    readonly tokens: Tokens,
    readonly outline: Outline,
    public position: number,
  ) {}

  get isAtFileScope(): boolean {
    return this.scopes.length === 0;
  }

  peek(ahead = 0): string {
    return this.tokens.texts[this.position + ahead] ?? '';
  }

  /** Writes `text` for the next token, and moves past it. */
  take(text = this.peek()): Word {
    const word = { text, token: this.position++ };
    this.words.push(word);
    return word;
  }

  takeIf(text: string): boolean {
    if (this.peek() !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): Word {
    if (this.peek() !== text) this.fail(`\`${text}\``);
    return this.take();
  }

  takeName(shownAs: string): Word {
    if (!isIdentifier(this.peek())) this.fail('a name');
    return this.take(shownAs);
  }

  /** Moves past `text` without writing it. */
  drop(text: string): void {
    this.expect(text);
    this.words.pop();
  }

  dropIf(text: string): boolean {
    if (this.peek() !== text) return false;
    this.position++;
    return true;
  }

  /** Moves past a bracket and all that it encloses. */
  dropGroup(): void {
    this.position = (this.tokens.closer(this.position) || this.fail('`(`')) + 1;
  }

  /** Writes words that have no token of their own, and returns the first. By default they end what came before. */
  supply(texts: string, token = this.position - 1): Word {
    const words = texts.split(' ').map((text) => ({ text, token, meaning: '' }));
    this.words.push(...words);
    return words[0];
  }

  /** Puts the words from index `from` on in parentheses. */
  parenthesize(from: number): void {
    this.words.splice(from, 0, { text: '(', token: this.words[from].token });
    this.supply(')');
  }

  /** Settles a part that tree-sitter would not accept in place, and parses it by itself. */
  parseApart(settle: () => void): Node {
    const outer = this.words;
    this.words = [];
    settle();
    const node = parseWords(this.words, this.tokens);
    this.words = outer;
    return node;
  }

  fail(expected: string): never {
    const found = this.peek() === '' ? 'the end of the file' : `\`${this.peek()}\``;
    const token = expected === '`;`' ? this.position - 1 : this.position;
    throw this.tokens.syntaxError(token, `expected ${expected} before ${found}`);
  }

  inScope(settle: () => void): void {
    this.scopes.push({ names: new Map(), labels: new Map() });
    settle();
    this.scopes.pop();
  }

  declare(name: string, isType: boolean): void {
    this.scopes.at(-1)?.names.set(name, isType);
  }

  declareLabel(name: string): void {
    this.scopes.at(-1)?.labels.set(name, `${name} ${this.position}`);
  }

  takeLabel(shownAs: string): void {
    const name = this.peek();
    this.takeName(shownAs).meaning = this.scopes.findLast(({ labels }) => labels.has(name))?.labels.get(name);
  }

  isTypeName(ahead = 0): boolean {
    const name = this.peek(ahead);
    const scope = this.scopes.findLast(({ names }) => names.has(name));
    return scope ? scope.names.get(name) === true : this.outline.isTypeName(name, this.position + ahead);
  }

  startsType(ahead = 0): boolean {
    return isSpecifierWord(this.peek(ahead)) || this.isTypeName(ahead);
  }
}
