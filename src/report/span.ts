// Where in its line a finding lies. The preprocessor keeps no columns, so the code that the message quotes is looked for.

export interface Span {
  index: number;
  length: number;
}

const COMMENT = /\/\*.*?\*\/|\/\/.*/g;
const INDEXING = /^index `(.+)` is outside `(.+)`$/;

/** The whole of the line's code if the quoted text is not in it, as when a macro made that. */
export function spanIn(line: string, message: string): Span {
  const code = line.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const [, index, array] = INDEXING.exec(message) ?? [];
  const quoted = [...message.matchAll(/`([^`]+?)…?`/g)].map(([, text]) => text);
  for (const text of array === undefined ? quoted : [`${array}[${index}]`, `${array}[`, array]) {
    const found = patternFor(text).exec(code);
    if (found) return { index: found.index, length: found[0].length };
  }
  return { index: Math.max(0, code.search(/\S/)), length: Math.max(1, code.trim().length) };
}

/** Matches the same tokens, however they are spaced. */
function patternFor(text: string): RegExp {
  const tokens = (text.match(/\w+|\S/g) ?? []).map((token) => (/\w/.test(token) ? `\\b${token}\\b` : `\\${token}`));
  return new RegExp(tokens.join('\\s*'));
}
