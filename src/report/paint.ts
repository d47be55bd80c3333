// Colour for a terminal. It is put on text that has already been made inert.

const CODES = { red: '1;31', green: '1;32', yellow: '1;33', cyan: 36 };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export const PLAIN: Paint = (_, text) => text;
export const COLOURED: Paint = (colour, text) => `\x1b[${CODES[colour]}m${text}\x1b[0m`;

/** `NO_COLOR` outranks `FORCE_COLOR`, which outranks what the stream is. */
export function paintFor(isTerminal: boolean | undefined, environment: Record<string, string | undefined>): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = environment;
  if (NO_COLOR || FORCE_COLOR === '0') return PLAIN;
  return FORCE_COLOR || (isTerminal && TERM !== 'dumb') ? COLOURED : PLAIN;
}
