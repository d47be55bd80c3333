// Splits preprocessed text into tokens, which it keeps in parallel arrays.
//
// Most of a file is its headers, and most of those come out the same in every file. So the text is cut wherever a header
// begins or ends, and the tokens of a passage that was met before are copied instead of scanned.

import { InputError } from '../../ir/input-error.ts';
import type { Place } from '../../ir/source.ts';
import { decodeUtf8 } from './encoding.ts';
import { Kind, type WordKind } from './keywords.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What a directive says, and the first token after it. */
export interface Directive {
  token: number;
  text: string;
}

/** The tokens of a passage, counted from its start. */
export interface Passage {
  texts: string[];
  numbers: Numbers;
  files: Directive[];
  pragmas: Directive[];
  lastLine: number;
}

/** For each token: its `WordKind`, whether a space is before it, its line, and how far away its closing bracket is. */
type Numbers = [kinds: Uint8Array, spaced: Uint8Array, lines: Int32Array, reaches: Int32Array];

const MAX_NESTING = 512;

const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
const OPERATOR = /==>|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%&|^<>=!]=|[^]/y;
const LINE_MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
const NO_LETTER = /[\p{Z}\p{Pi}\p{Pf}\p{Pd}\p{Po}\p{Sm}\ufffd](?<![\\\p{ID_Continue}])/u;
const USUAL_TOKEN_LENGTH = 6;
const HEADER_BOUNDARY = /\n# \d+ ".+" [12]/g;
const MOST_TOKENS_IN_A_PASSAGE = 20_000;

/** The sorts of characters. The first two go on a name, and the last three are tokens by themselves. */
const [LETTER, DIGIT, SPACE, NEWLINE, QUOTE, OTHER, SEPARATOR, OPENER, CLOSER] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const SORT_PATTERNS: [RegExp, number][] = [
  [/\d/, DIGIT],
  [/[\w$\\\x80-\xff]/, LETTER],
  [/\n/, NEWLINE],
  [/[^!-\x7f]/, SPACE],
  [/["']/, QUOTE],
  [/[,;]/, SEPARATOR],
  [/[([{]/, OPENER],
  [/[)\]}]/, CLOSER],
];
const SORTS = Uint8Array.from(
  { length: 256 },
  (_, code) => SORT_PATTERNS.find(([pattern]) => pattern.test(String.fromCharCode(code)))?.[1] ?? OTHER,
);

export abstract class Lexer {
  /** Ends with an empty token. */
  readonly texts: string[] = [];
  /** The `WordKind` of each. */
  kinds: Uint8Array;

  protected spaced: Uint8Array;
  protected lines: Int32Array;
  protected reaches: Int32Array;
  /** The names in line markers, as they are written. */
  protected readonly files: Directive[] = [];
  protected readonly pragmaLines: Directive[] = [];
  private readonly open: number[] = [];
  private line = 1;

  constructor(
    private readonly source: string,
    private readonly vocabulary: Vocabulary,
  ) {
    [this.kinds, this.spaced, this.lines, this.reaches] = numbersFor(
      16 + Math.ceil(source.length / USUAL_TOKEN_LENGTH),
    );
  }

  abstract place(token: number): Place;

  syntaxError(token: number, problem: string): InputError {
    return new InputError(`syntax error: ${problem}`, this.place(token));
  }

  protected scanAll(): void {
    const { source } = this;
    for (let offset = 0, isAtMarker = false; offset < source.length;) {
      HEADER_BOUNDARY.lastIndex = offset;
      const end = (HEADER_BOUNDARY.exec(source)?.index ?? source.length - 1) + 1;
      offset = isAtMarker && this.open.length === 0 ? this.passage(offset, end) : this.scan(offset, end);
      isAtMarker = offset === end;
    }
    const unclosed = this.open.pop();
    if (unclosed !== undefined) throw this.syntaxError(unclosed, `this \`${this.texts[unclosed]}\` is never closed`);
    this.add('', source.length, Kind.other);
  }

  private get numbers(): Numbers {
    return [this.kinds, this.spaced, this.lines, this.reaches];
  }

  /** It starts with a line marker and outside all brackets, so its tokens depend on its text alone. */
  private passage(start: number, end: number): number {
    const text = this.source.slice(start, end);
    const known = this.vocabulary.passages.get(text);
    if (known) {
      this.copy(known);
      return end;
    }
    const [first, files, pragmas] = [this.texts.length, this.files.length, this.pragmaLines.length];
    const reached = this.scan(start, end);
    const last = this.texts.length;
    if (reached === end && this.open.length === 0 && last - first <= MOST_TOKENS_IN_A_PASSAGE) {
      this.vocabulary.passages.set(text, {
        texts: this.texts.slice(first),
        numbers: this.numbers.map((each) => each.slice(first, last)) as Numbers,
        files: shifted(this.files.slice(files), -first),
        pragmas: shifted(this.pragmaLines.slice(pragmas), -first),
        lastLine: this.line,
      });
    }
    return reached;
  }

  private copy({ texts, numbers, files, pragmas, lastLine }: Passage): void {
    const first = this.texts.length;
    for (const { token, text } of files) this.files.push({ token: first + token, text });
    for (const { token, text } of pragmas) this.pragmaLines.push({ token: first + token, text });
    this.line = lastLine;
    if (texts.length === 0) return;
    this.texts.push(...texts);
    while (this.texts.length >= this.kinds.length) this.grow();
    this.numbers.forEach((each, index) => each.set(numbers[index], first));
  }

  /** Returns where it stopped, which is beyond `end` if a comment goes on there. */
  private scan(start: number, end: number): number {
    let offset = start;
    while (offset < end) offset = this.scanPlain(offset);
    return offset;
  }

  /** Reads on to the end of the line or past the first token that is not of a common sort, and returns where that is. */
  private scanPlain(offset: number): number {
    const { source } = this;
    while (offset < source.length) {
      const code = source.charCodeAt(offset);
      const sort = SORTS[code];
      if (sort === SPACE) offset++;
      else if (sort === LETTER) offset = this.name(offset);
      else if (sort === NEWLINE) {
        this.line++;
        return offset + 1;
      } else if (sort >= SEPARATOR) {
        this.add(source[offset], offset++, Kind.other);
        if (sort === OPENER) this.opened(this.texts.length - 1);
        else if (sort === CLOSER) this.closed(this.texts.length - 1);
      } else return this.scanOther(offset);
    }
    return offset;
  }

  private scanOther(offset: number): number {
    const { source } = this;
    const character = source[offset];
    const next = source.charAt(offset + 1);
    if (character === '#') return this.directive(offset);
    if (character === '"' || character === "'") return this.match(QUOTED, offset);
    if (SORTS[source.charCodeAt(character === '.' ? offset + 1 : offset)] === DIGIT) return this.match(NUMBER, offset);
    return character === '/' && next === '*' ? this.comment(offset) : this.match(OPERATOR, offset);
  }

  private name(start: number): number {
    const { source } = this;
    let end = start;
    let hash = 0;
    let code = 0;
    for (; end < source.length; end++) {
      code = source.charCodeAt(end);
      if (SORTS[code] > DIGIT) break;
      hash = (hash * 31 + code) & 0xffffff;
    }
    const name = this.vocabulary.find(source, start, end, hash);
    if (SORTS[code] === QUOTE && /^(L|u8?|U)$/.test(name.written)) return this.match(QUOTED, end, start);
    if (name.text.length > 0) this.add(name.text, start, name.kind);
    if (!name.isAscii) this.requireLetters(this.texts.length - 1);
    return end;
  }

  /** Text that was pasted from a page brings no-break spaces and curly quotes along. */
  private requireLetters(token: number): void {
    const [stray] = NO_LETTER.exec(decodeUtf8(this.texts[token])) ?? [];
    if (stray === undefined) return;
    if (stray === '\ufffd') throw this.syntaxError(token, 'the code here is not UTF-8; save the file as UTF-8');
    const code = stray.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw this.syntaxError(token, `\`${stray}\` (U+${code}) is no character of C; retype it in ASCII`);
  }

  private match(pattern: RegExp, offset: number, start = offset): number {
    pattern.lastIndex = offset;
    const end = pattern.test(this.source) ? pattern.lastIndex : offset + 1;
    this.add(this.source.slice(start, end), start, Kind.other);
    if (pattern === QUOTED && end === offset + 1)
      throw this.syntaxError(this.texts.length - 1, `this \`${this.source[offset]}\` is never closed`);
    return end;
  }

  private comment(start: number): number {
    const close = this.source.indexOf('*/', start + 2);
    const end = close < 0 ? this.source.length : close + 2;
    this.line += this.source.slice(start, end).split('\n').length - 1;
    return end;
  }

  private directive(start: number): number {
    const newline = this.source.indexOf('\n', start);
    const end = newline < 0 ? this.source.length : newline;
    const text = this.source.slice(start, end);
    const marker = LINE_MARKER.exec(text);
    if (marker) {
      this.line = Number(marker[1]) - 1;
      if (marker[2]) this.files.push({ token: this.texts.length, text: marker[2] });
    } else if (text.startsWith('#pragma')) {
      this.pragmaLines.push({ token: this.texts.length, text: text.slice('#pragma'.length).trim() });
    }
    return end;
  }

  private add(text: string, offset: number, kind: WordKind): void {
    const token = this.texts.push(text) - 1;
    if (token >= this.kinds.length - 1) this.grow();
    this.kinds[token] = kind;
    this.spaced[token] = offset > 0 && this.source.charCodeAt(offset - 1) <= 32 ? 1 : 0;
    this.lines[token] = this.line;
  }

  private grow(): void {
    const old = this.numbers;
    [this.kinds, this.spaced, this.lines, this.reaches] = numbersFor(2 * this.kinds.length);
    this.numbers.forEach((each, index) => each.set(old[index]));
  }

  private opened(token: number): void {
    if (this.open.push(token) <= MAX_NESTING) return;
    throw new InputError(`brackets are nested deeper than the limit of ${MAX_NESTING}`, this.place(token));
  }

  private closed(token: number): void {
    const text = this.texts[token];
    const opener = this.open.pop();
    if (opener === undefined) throw this.syntaxError(token, `this \`${text}\` closes nothing`);
    const first = this.texts[opener];
    if (text !== (first === '(' ? ')' : first === '[' ? ']' : '}')) {
      const { line } = this.place(opener);
      throw this.syntaxError(token, `found \`${text}\` while the \`${first}\` on line ${line} is open`);
    }
    this.reaches[opener] = token - opener;
  }
}

function numbersFor(tokens: number): Numbers {
  return [new Uint8Array(tokens), new Uint8Array(tokens), new Int32Array(tokens), new Int32Array(tokens)];
}

function shifted(directives: Directive[], by: number): Directive[] {
  return directives.map(({ token, text }) => ({ token: token + by, text }));
}
