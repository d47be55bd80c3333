// The tokens of a file. A token is its index: its text, place and matching bracket are looked up.

import type { Place } from '../../ir/source.ts';
import { decodeUtf8, unescapeFileName } from './encoding.ts';
import { kindOfName } from './keywords.ts';
import { Lexer } from './lexer.ts';
import { Pragmas } from './pragmas.ts';
import { type Remark, remarksAfter } from './remarks.ts';
import { Vocabulary } from './vocabulary.ts';

/** The first and the last token of a construct. */
export interface Span {
  start: number;
  end: number;
}

const MAX_EXCERPT = 80;

export class Tokens extends Lexer {
  readonly pragmas = new Pragmas();
  readonly remarks: Remark[];
  private readonly fileNames = new Map<string, string>();

  /** `locate` turns a file name in a line marker into the name to report. */
  constructor(
    source: string,
    private readonly file: string,
    private readonly locate: (name: string) => string = (name) => name,
    vocabulary = new Vocabulary(),
  ) {
    super(source, vocabulary);
    this.files.push({ token: 0, text: file });
    this.scanAll();
    for (const { token, text } of this.pragmaLines) this.pragmas.read(text, token);
    this.remarks = remarksAfter(source).map((remark) => ({ ...remark, file: locate(remark.file) }));
  }

  respell(spellings: ReadonlyMap<string, string>): void {
    this.texts.forEach((word, token) => {
      const text = spellings.get(word);
      if (text !== undefined) [this.texts[token], this.kinds[token]] = [text, kindOfName(text)];
    });
  }

  /** The bracket that closes the one at `token`. */
  closer(token: number): number {
    return this.reaches[token] && token + this.reaches[token];
  }

  place(token: number): Place {
    return { file: this.fileOf(this.runAt(token)), line: this.lines[Math.min(token, this.texts.length - 1)] };
  }

  firstOnLine(file: string, line: number): number | undefined {
    for (let token = -1; (token = this.lines.indexOf(line, token + 1)) >= 0 && token < this.texts.length - 1;) {
      if (this.place(token).file === file) return token;
    }
    return undefined;
  }

  /** All that can be asked about a span but for its line numbers, which go to `onLine`, each when it begins. */
  spell({ start, end }: Span, onLine: (file: string, line: number) => void): string {
    const { texts, files, lines, spaced } = this;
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
      spelling += (spaced[token] ? '\n ' : '\n.') + texts[token];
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
    if (index === 0) return this.file;
    const { text } = this.files[index];
    let name = this.fileNames.get(text);
    if (name === undefined) this.fileNames.set(text, (name = this.locate(unescapeFileName(text))));
    return name;
  }

  includes({ start, end }: Span, text: string): boolean {
    return this.texts.slice(start, end + 1).includes(text);
  }

  /** The text of a span on one line, shortened if it is long. */
  excerpt({ start, end }: Span): string {
    let text = this.texts[start];
    for (let token = start + 1; token <= end; token++) {
      if (text.length > MAX_EXCERPT) return `${decodeUtf8(text)}…`;
      text += (this.spaced[token] ? ' ' : '') + this.texts[token];
    }
    return decodeUtf8(text);
  }
}
