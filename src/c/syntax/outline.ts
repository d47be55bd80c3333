// Indexes a file's top-level declarations by the names they declare, without parsing them.
//
// Brackets are already paired, so finding a declaration's end and its names takes one skim. Only what an entry reaches
// is parsed later, and so a declaration that nobody uses may be as odd as it likes.

import { CLAUSES, Kind } from './keywords.ts';
import type { Tokens } from './tokens.ts';

/** One mention of a name in a top-level declaration. */
export interface Mention {
  /** The first token of the declaration. */
  start: number;
  /** The token of the name. */
  token: number;
  /** The declaration's storage classes and other modifiers, and the names of its attributes. */
  words: readonly string[];
  defines?: 'function' | 'variable';
}

/** Whether any of a name's declarations has this word. */
export function says(mentions: Mention[], word: string): boolean {
  return mentions.some(({ words }) => words.includes(word));
}

/** Whether it has a body or an initialiser, or is an alias. */
export function isFull({ defines, words }: Mention): boolean {
  return defines !== undefined || words.includes('alias');
}

/** Whether it defines a variable, unless a typedef gives it the type of a function. */
export function mayBeTentative({ words, token }: Mention, { texts }: Tokens): boolean {
  return !words.includes('extern') && texts[token + 1] !== '(';
}

const LINKAGE_ATTRIBUTES = new Map(
  ['weak', 'alias', 'constructor', 'destructor', 'gnu_inline'].flatMap((word) =>
    [word, `__${word}`, `${word}__`, `__${word}__`].map((spelling) => [spelling, word]),
  ),
);

/** Whatever is looked up by name goes through a method, which notes the name in `asked`. */
export class Outline {
  asked?: Set<string>;
  /** Whether the parser ever took a declaration to end later than the skim did. */
  isOverrun = false;
  /** The first token of each declaration, and then the end of the file. */
  readonly starts: number[] = [];
  readonly mentions = new Map<string, Mention[]>();
  /** The names that are declared with a contract. */
  readonly contracted = new Set<string>();
  /** Where each struct, union and enum of file scope that has a body starts. */
  readonly bodies = new Set<number>();
  /** For each tag and each enumerator, the start of the body that defines it. */
  readonly tags = new Map<string, number>();
  readonly enumerators = new Map<string, number>();
  /** Where a declaration begins although the one before it has not ended. Both are errors if they are reached. */
  readonly strays = new Set<number>();

  private readonly typedefs = new Map<string, number>();
  private readonly texts: string[];
  private readonly kinds: Uint8Array;

  constructor(
    private readonly tokens: Tokens,
    start: number,
    private readonly predeclaredTypes: ReadonlyMap<string, unknown>,
  ) {
    this.texts = tokens.texts;
    this.kinds = tokens.kinds;
    for (let token = start; token < this.texts.length - 1; token = this.declaration(token)) this.starts.push(token);
    this.starts.push(this.texts.length - 1);
  }

  mentionsOf(name: string): Mention[] {
    this.asked?.add(name);
    return this.mentions.get(name) ?? [];
  }

  bodyOfTag(tag: string): number | undefined {
    this.asked?.add(tag);
    return this.tags.get(tag);
  }

  bodyOfEnumerator(name: string): number | undefined {
    this.asked?.add(name);
    return this.enumerators.get(name);
  }

  /** The index in `starts` of the declaration that holds the token. */
  declarationAt(token: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= token) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The parser has read from `start` up to, but not including, `end`. */
  noteParsed(start: number, end: number): void {
    this.isOverrun ||= end > this.starts[this.declarationAt(start) + 1];
  }

  /** Whether `name` is a typedef name at file scope when it appears at `token`. */
  isTypeName(name: string, token: number): boolean {
    this.asked?.add(name);
    const declared = this.typedefs.get(name);
    if (declared !== undefined && declared < token) return true;
    return this.predeclaredTypes.has(name) && (declared !== undefined || !this.mentions.has(name));
  }

  private declaration(start: number): number {
    const words: string[] = [];
    let token = this.specifiers(start, words);
    for (;;) {
      const mention: Mention = { start, token: -1, words, defines: undefined };
      token = this.declarator(token, mention, words);
      if (mention.token >= 0) this.record(mention);
      if (this.strays.has(token) && token > start) return token;
      if (mention.defines === 'function' || this.texts[token] !== ',') return token + 1;
      token++;
    }
  }

  private record(mention: Mention): void {
    const name = this.texts[mention.token];
    const earlier = this.mentions.get(name);
    if (earlier) earlier.push(mention);
    else this.mentions.set(name, [mention]);
    if (mention.words.includes('typedef') && !this.typedefs.has(name)) this.typedefs.set(name, mention.token);
  }

  private specifiers(start: number, words: string[]): number {
    const { texts } = this;
    let typed = false;
    for (let token = start; ;) {
      const text = texts[token];
      const kind = this.kinds[token];
      const afterAttributes = this.attributes(token, words);
      if (afterAttributes > token) token = afterAttributes;
      else if ((kind === Kind.operand || text === '_Atomic') && texts[token + 1] === '(') {
        typed ||= text !== '_Alignas';
        token = this.skip(token + 1);
      } else if (kind === Kind.modifier) words.push(texts[token++]);
      else if (kind === Kind.tag || kind === Kind.type || (!typed && this.looksLikeType(token))) {
        typed = true;
        token = kind === Kind.tag ? this.tagged(token) : token + 1;
      } else return token;
    }
  }

  private looksLikeType(token: number): boolean {
    const isNameNext = this.texts[token + 1] === '*' || this.isIdentifier(token + 1);
    return (this.isIdentifier(token) && isNameNext) || this.isTypeName(this.texts[token], token);
  }

  private isIdentifier(token: number): boolean {
    return this.kinds[token] === Kind.identifier;
  }

  /** Returns the token that ends the declarator: a comma, a semicolon, the end of a function's body, or a stray. */
  private declarator(start: number, mention: Mention, words: string[]): number {
    const { texts } = this;
    let oldStyle = false;
    for (let token = start; ;) {
      token = this.attributes(token, words);
      const text = texts[token];
      if (text === '' || (!oldStyle && (text === ',' || text === ';'))) return token;
      if (text === '{' && !mention.defines) {
        mention.defines = 'function';
        return this.tokens.closer(token);
      }
      if (text === '=') mention.defines = 'variable';
      if (text === 'asm' || text === '_Static_assert') token = this.skip(token + 1);
      else if (mention.token < 0) {
        if (this.isIdentifier(token)) mention.token = token;
        token++;
      } else if (CLAUSES.has(text)) {
        this.contracted.add(texts[mention.token]);
        token = this.skip(token + 1);
      } else {
        if (!oldStyle && (this.kinds[token] >= Kind.type || (!mention.defines && this.isIdentifier(token)))) {
          oldStyle = !mention.defines && this.hasNameList(mention.token);
          if (!oldStyle) {
            this.strays.add(token);
            return token;
          }
        }
        token = this.kinds[token] === Kind.tag ? this.tagged(token) : this.skip(token);
      }
    }
  }

  private hasNameList(name: number): boolean {
    const first = this.texts[name + 2];
    return this.texts[name + 1] === '(' && this.isIdentifier(name + 2) && !this.isTypeName(first, name);
  }

  private attributes(start: number, words: string[]): number {
    const { texts } = this;
    for (let token = start; ;) {
      const isKeyword =
        this.kinds[token] === Kind.operand && (texts[token] === '__attribute__' || texts[token] === '__declspec');
      const gnu = isKeyword && texts[token + 1] === '(';
      if (!gnu && !(texts[token] === '[' && texts[token + 1] === '[')) return token;
      const end = this.skip(gnu ? token + 1 : token);
      for (token += 2; token < end; token++) {
        const word = this.isIdentifier(token) && LINKAGE_ATTRIBUTES.get(texts[token]);
        if (word) words.push(word);
      }
    }
  }

  /** Skims a struct, union or enum specifier, indexing every body in it. */
  private tagged(start: number): number {
    const { texts } = this;
    let token = this.attributes(start + 1, []);
    const tag = this.isIdentifier(token) ? texts[token++] : undefined;
    if (texts[start] === 'enum' && texts[token] === ':' && !/^\d/.test(texts[token + 1])) {
      token = this.specifiers(token + 1, []);
    }
    if (texts[token] !== '{') return token;
    this.bodies.add(start);
    if (tag !== undefined) this.tags.set(tag, start);
    const end = this.tokens.closer(token);
    for (token++; token < end;) {
      if (texts[start] !== 'enum') token = this.kinds[token] === Kind.tag ? this.tagged(token) : token + 1;
      else {
        if (texts[token - 1] === '{' || texts[token - 1] === ',') this.enumerators.set(texts[token], start);
        token = this.skip(token);
      }
    }
    return end + 1;
  }

  /** The token after this one, or after the whole group if it opens one. */
  private skip(token: number): number {
    return Math.min((this.tokens.closer(token) || token) + 1, this.texts.length - 1);
  }
}
