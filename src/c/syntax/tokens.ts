// Splits preprocessed text into tokens. A token is its index: its text, place and matching bracket are looked up.
//
// The text has one character for each byte, so string literals keep their bytes whatever the file's encoding.

import { InputError } from '../../ir/input-error.ts';
import type { Place } from '../../ir/source.ts';
import { Kind, kindOfName, type WordKind } from './keywords.ts';
import { Pragmas } from './pragmas.ts';
import { Vocabulary } from './vocabulary.ts';

/** The first and the last token of a construct. */
export interface Span {
  start: number;
  end: number;
}

const MAX_EXCERPT = 80;
const MAX_NESTING = 512;

const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
const OPERATOR = /==>|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%&|^<>=!]=|[^]/y;
const LINE_MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
const BEYOND_ASCII = /[\x80-\xff]/;
const NO_LETTER = /[\p{Z}\p{Pi}\p{Pf}\p{Pd}\p{Po}\p{Sm}\ufffd](?<![\\\p{ID_Continue}])/u;
const USUAL_TOKEN_LENGTH = 4;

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

export function decodeUtf8(bytes: string): string {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

export class Tokens {
  /** Ends with an empty token. */
  readonly texts: string[] = [];
  readonly pragmas = new Pragmas();

  /** The `WordKind` of each. */
  kinds: Int32Array;

  private offsets: Int32Array;
  private lines: Int32Array;
  private partners: Int32Array;
  private readonly files: { token: number; written: string; name: string | undefined }[] = [];
  private readonly open: number[] = [];
  private line = 1;

  /** `locate` turns a file name in a line marker into the name to report. */
  constructor(
    private readonly source: string,
    file: string,
    private readonly locate: (name: string) => string = (name) => name,
    private readonly vocabulary = new Vocabulary(),
  ) {
    const capacity = 16 + Math.ceil(source.length / USUAL_TOKEN_LENGTH);
    [this.kinds, this.offsets, this.lines, this.partners] = [0, 1, 2, 3].map(() => new Int32Array(capacity));
    this.files.push({ token: 0, written: file, name: file });
    for (let offset = 0; offset < source.length;) offset = this.scanPlain(offset);
    const unclosed = this.open.pop();
    if (unclosed !== undefined) throw this.syntaxError(unclosed, `this \`${this.texts[unclosed]}\` is never closed`);
    this.add('', source.length, Kind.other);
  }

  respell(spellings: ReadonlyMap<string, string>): void {
    this.texts.forEach((word, token) => {
      const text = spellings.get(word);
      if (text !== undefined) [this.texts[token], this.kinds[token]] = [text, kindOfName(text)];
    });
  }

  /** The bracket that closes the one at `token`. */
  closer(token: number): number {
    return this.partners[token];
  }

  place(token: number): Place {
    return { file: this.fileOf(this.runAt(token)), line: this.lines[Math.min(token, this.texts.length - 1)] };
  }

  /** All that can be asked about a span but for its line numbers, which go to `onLine`, each when it begins. */
  spell({ start, end }: Span, onLine: (file: string, line: number) => void): string {
    const { texts, files, lines, offsets, source } = this;
    let [spelling, run, file, line] = ['', this.runAt(start) - 1, '', -1];
    for (let token = start; token <= end; token++) {
      if (files[run + 1]?.token <= token) {
        run = this.runAt(token);
        if (this.fileOf(run) !== file) [file, line] = [this.fileOf(run), -1];
      }
      if (lines[token] !== line) {
        spelling += line < 0 ? `\n#${JSON.stringify(file)}\n` : '\n\n';
        onLine(file, (line = lines[token]));
      }
      spelling += (source.charCodeAt(offsets[token] - 1) <= 32 ? '\n ' : '\n.') + texts[token];
    }
    return spelling;
  }

  private runAt(token: number): number {
    let low = 0;
    let high = this.files.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.files[middle].token <= token) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private fileOf(index: number): string {
    const run = this.files[index];
    return (run.name ??= this.locate(unescapeFileName(run.written)));
  }

  includes({ start, end }: Span, text: string): boolean {
    return this.texts.slice(start, end + 1).includes(text);
  }

  /** The text of a span on one line, shortened if it is long. */
  excerpt({ start, end }: Span): string {
    let text = this.texts[start];
    for (let token = start + 1; token <= end; token++) {
      if (text.length > MAX_EXCERPT) return `${decodeUtf8(text)}…`;
      text += (this.source.charCodeAt(this.offsets[token] - 1) <= 32 ? ' ' : '') + this.texts[token];
    }
    return decodeUtf8(text);
  }

  syntaxError(token: number, problem: string): InputError {
    return new InputError(`syntax error: ${problem}`, this.place(token));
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
    if (isDigit(character) || (character === '.' && isDigit(next))) return this.match(NUMBER, offset);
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
      if (marker[2]) this.files.push({ token: this.texts.length, written: marker[2], name: undefined });
    } else if (text.startsWith('#pragma')) {
      this.pragmas.read(text.slice('#pragma'.length).trim(), this.texts.length);
    }
    return end;
  }

  private add(text: string, offset: number, kind: WordKind): void {
    const token = this.texts.push(text) - 1;
    if (token === this.kinds.length - 1) this.grow();
    this.kinds[token] = kind;
    this.offsets[token] = offset;
    this.lines[token] = this.line;
  }

  private grow(): void {
    const doubled = (old: Int32Array): Int32Array => {
      const numbers = new Int32Array(2 * old.length);
      numbers.set(old);
      return numbers;
    };
    const arrays = [this.kinds, this.offsets, this.lines, this.partners];
    [this.kinds, this.offsets, this.lines, this.partners] = arrays.map(doubled);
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
    this.partners[opener] = token;
  }
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

export function unescapeFileName(quoted: string): string {
  const unescape = (_: string, escape: string): string =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape;
  return decodeUtf8(quoted.replace(/\\([0-7]{3}|.)/g, unescape));
}
