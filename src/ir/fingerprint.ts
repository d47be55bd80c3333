// A definition reduced to what can affect a verdict: its IR as text, without anything under `source`, and with symbols
// numbered in order of appearance. Comments, layout, places and all names leave it alone; macros, layouts and
// initialisers are in it. It is the code itself rather than a hash, so a stored fingerprint can be run again.

import { cached } from './cached.ts';
import type { Definition } from './linked.ts';

export interface Fingerprint {
  code: string;
  /** The symbols behind the numbers in `code`. */
  references: string[];
}

const fingerprints = new WeakMap<Definition, Fingerprint>();

export function fingerprintOf(definition: Definition): Fingerprint {
  return cached(fingerprints, definition, () => {
    const numbers = new Map<string, number>();
    const code = JSON.stringify({ ...definition, symbol: undefined }, (key, value: unknown) => {
      if (key === 'source') return undefined;
      if (key !== 'symbol' || typeof value !== 'string') return value;
      if (!numbers.has(value)) numbers.set(value, numbers.size);
      return numbers.get(value);
    });
    return { code, references: [...numbers.keys()] };
  });
}

/** The definition that has this fingerprint. It can be executed symbolically, but has no `source` to be shown by. */
export function definitionFrom(symbol: string, { code, references }: Fingerprint): Definition {
  const revive = (key: string, value: unknown): unknown => (key === 'symbol' ? references[value as number] : value);
  return { ...(JSON.parse(code, revive) as Definition), symbol };
}
