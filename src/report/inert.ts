// Text from the code under proof is data. Whatever shows it must not read it as a command or as markup.

const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line with nothing that moves a cursor, sets a colour or reorders the text: such characters are spelled out. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => {
    if (character === '\t') return ' ';
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** Also safe in a CI log, where `::` at the start of a line and `##[` anywhere in it begin commands. */
export function inertLine(text: string): string {
  return printable(text)
    .replace(/^(\s*):(?=:)/, '$1\\x3a')
    .replaceAll('##[', '##\\x5b');
}

/** For messages that are meant to span lines, such as a compiler's. */
export function inertLines(text: string): string {
  return text.split(/\r?\n/).map(inertLine).join('\n');
}

/** JSON that parses to the same value, yet is as harmless in a terminal or a log as `inertLine` makes text. */
export function inertJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value, undefined, 2);
  if (!/[^\0-~]|##\[/.test(json)) return `${json}\n`;
  return `${json.replace(/[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, escape)}\n`;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
