// Splits preprocessed text into tokens. A token is its index: its text, place and matching bracket are looked up.
//
// The text has one character for each byte, so string literals keep their bytes whatever the file's encoding.

import { InputError } from '../../ir/input-error.ts';
import type { Place } from '../../ir/source.ts';
import { SPELLINGS } from './keywords.ts';
import { Pragmas } from './pragmas.ts';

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
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const IN_NAME = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w$\\\x80-\xff]/.test(String.fromCharCode(code))),
);

export function decodeUtf8(bytes: string): string {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

export class Tokens {
  /** Ends with an empty token. */
  readonly texts: string[] = [];
  readonly pragmas = new Pragmas();

  private readonly offsets: Int32Array;
  private readonly lines: Int32Array;
  private readonly partners: Int32Array;
  private readonly files: { token: number; written: string; name?: string }[] = [];
  private readonly open: number[] = [];
  private line = 1;

  /** `locate` turns a file name in a line marker into the name to report. */
  constructor(
    private readonly source: string,
    file: string,
    private readonly locate: (name: string) => string = (name) => name,
  ) {
    // There is at most a token a character, and the pages that stay untouched cost nothing.
    [this.offsets, this.lines, this.partners] = [0, 1, 2].map(() => new Int32Array(source.length + 2));
    this.files.push({ token: 0, written: file, name: file });
    for (let offset = 0; offset < source.length;) offset = this.scan(offset);
    const unclosed = this.open.pop();
    if (unclosed !== undefined) throw this.syntaxError(unclosed, `this \`${this.texts[unclosed]}\` is never closed`);
    this.add('', source.length);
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
    let [low, high] = [0, this.files.length - 1];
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

  /** Reads what starts at `offset` and returns where it ends. */
  private scan(offset: number): number {
    const { source } = this;
    const code = source.charCodeAt(offset);
    if (code <= 32) {
      if (code === 10) this.line++;
      return offset + 1;
    }
    const character = source[offset];
    if (IN_NAME[code]) return code >= 48 && code <= 57 ? this.match(NUMBER, offset) : this.name(offset);
    switch (character) {
      case '(':
      case '[':
      case '{':
      case ')':
      case ']':
      case '}':
        this.add(character, offset);
        this.pair(this.texts.length - 1);
        return offset + 1;
      case ',':
      case ';':
        this.add(character, offset);
        return offset + 1;
      case '"':
      case "'":
        return this.match(QUOTED, offset);
      case '#':
        return this.directive(offset);
      case '.':
        return this.match(/\d/.test(source[offset + 1]) ? NUMBER : OPERATOR, offset);
      default:
        return source.startsWith('/*', offset) ? this.comment(offset) : this.match(OPERATOR, offset);
    }
  }

  private name(start: number): number {
    let end = start + 1;
    while (IN_NAME[this.source.charCodeAt(end)]) end++;
    const text = this.source.slice(start, end);
    const next = this.source[end];
    if ((next === '"' || next === "'") && /^(L|u8?|U)$/.test(text)) return this.match(QUOTED, end, start);
    const spelling = SPELLINGS.get(text) ?? text;
    if (spelling !== '') this.add(spelling, start);
    if (BEYOND_ASCII.test(text)) this.requireLetters(this.texts.length - 1);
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
    this.add(this.source.slice(start, end), start);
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
      if (marker[2]) this.files.push({ token: this.texts.length, written: marker[2] });
    } else if (text.startsWith('#pragma')) {
      this.pragmas.read(text.slice('#pragma'.length).trim(), this.texts.length);
    }
    return end;
  }

  private add(text: string, offset: number): void {
    const token = this.texts.push(text) - 1;
    this.offsets[token] = offset;
    this.lines[token] = this.line;
  }

  private pair(token: number): void {
    const text = this.texts[token];
    if (CLOSERS[text]) {
      if (this.open.push(token) <= MAX_NESTING) return;
      throw new InputError(`brackets are nested deeper than the limit of ${MAX_NESTING}`, this.place(token));
    }
    const opener = this.open.pop();
    if (opener === undefined) throw this.syntaxError(token, `this \`${text}\` closes nothing`);
    if (CLOSERS[this.texts[opener]] !== text) {
      const { line } = this.place(opener);
      throw this.syntaxError(token, `found \`${text}\` while the \`${this.texts[opener]}\` on line ${line} is open`);
    }
    this.partners[opener] = token;
  }
}

export function unescapeFileName(quoted: string): string {
  const unescape = (_: string, escape: string): string =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape;
  return decodeUtf8(quoted.replace(/\\([0-7]{3}|.)/g, unescape));
}
