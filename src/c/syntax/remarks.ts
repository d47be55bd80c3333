// Comments that speak to Reprove, such as `// reprove-ignore overflow: it may wrap`.
//
// The preprocessor drops comments, so these are read from the files and appended to its output as one last line.
// Whatever is keyed on that text therefore notices when one comes or goes.

import { isUtf8 } from 'node:buffer';
import type { Place } from '../../ir/source.ts';
import { decodeUtf8, unescapeFileName } from './encoding.ts';

export interface Remark extends Place {
  /** The comment without its delimiters, on one line. */
  text: string;
  /** The line that it is about: its own if code shares that, else the next with code. Absent for a directive. */
  covers?: number;
}

interface Line extends Place {
  /** Without comments. */
  code: string;
  isDirective: boolean;
}

/** Wide enough to catch a misspelling, which then gets a message. */
const OPENING = /^reprove(-\w|[\s\p{Pd}_:]*ignore)/iu;
const COMMENT_OR_LITERAL = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'|(\/\*[^]*?\*\/|\/\/(?:\\\n|[^\n])*)/g;
const LINE_DIRECTIVE = /^\s*#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
const TRAILER = '#remarks ';

export function remarksIn(bytes: Buffer, file: string): Remark[] {
  if (!/reprove/i.test(bytes.toString('latin1'))) return [];
  const source = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').replace(/\r\n?/g, '\n');
  const comments: { text: string; first: number; last: number }[] = [];
  let [counted, first] = [0, 0];
  const code = source.replace(COMMENT_OR_LITERAL, (whole, comment: string | undefined, offset: number) => {
    if (comment === undefined) return whole;
    const [text, breaks] = [textOf(comment), newlinesIn(comment)];
    first += newlinesIn(source.slice(counted, (counted = offset)));
    if (OPENING.test(text)) comments.push({ text, first, last: first + breaks });
    return ` ${'\n'.repeat(breaks)}`;
  });
  const lines = comments.length > 0 ? linesOf(code, file) : [];
  return comments.map(({ text, first, last }) => {
    let covered = lines[first].code ? first : last;
    while (lines[covered]?.code === '') covered++;
    const covers = lines[covered]?.isDirective === false ? lines[covered].line : undefined;
    return { file: lines[first].file, line: lines[first].line, text, covers };
  });
}

/** The compiler's output ends with a newline, so no code can pass for this line. */
export function withRemarks(preprocessed: string, remarks: Remark[]): string {
  if (remarks.length === 0) return preprocessed;
  return `${preprocessed}\n${TRAILER}${Buffer.from(JSON.stringify(remarks)).toString('latin1')}`;
}

export function remarksAfter(preprocessed: string): Remark[] {
  const last = preprocessed.slice(preprocessed.lastIndexOf('\n') + 1);
  return last.startsWith(TRAILER) ? (JSON.parse(decodeUtf8(last.slice(TRAILER.length))) as Remark[]) : [];
}

function textOf(comment: string): string {
  return comment
    .replace(/\*\/$/, '')
    .replace(/^[/*!<\s]+|\\?\n\s*\**/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function newlinesIn(text: string): number {
  return text.split('\n').length - 1;
}

/** Places are those that the compiler gives, so `#line` counts. */
function linesOf(code: string, file: string): Line[] {
  let next = { file, line: 1, isDirective: false };
  return code.split('\n').map((text) => {
    const line = { ...next, code: text.trim(), isDirective: next.isDirective || text.trimStart().startsWith('#') };
    const [, number, name] = LINE_DIRECTIVE.exec(text) ?? [];
    next = {
      file: name === undefined ? line.file : unescapeFileName(Buffer.from(name).toString('latin1')),
      line: number === undefined ? line.line + 1 : Number(number),
      isDirective: line.isDirective && line.code.endsWith('\\'),
    };
    return line;
  });
}
