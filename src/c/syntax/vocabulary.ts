// The names and passages that have been met, each kept once. Files repeat a few thousand names, mostly those of the
// same headers, so the lexer finds a name here by a hash of its characters and seldom has to make a string.

import { type WordKind, kindOfName, SPELLINGS } from './keywords.ts';
import type { Passage } from './lexer.ts';

export interface Name {
  written: string;
  /** Its one spelling. Empty for a word that means nothing. */
  text: string;
  kind: WordKind;
  isAscii: boolean;
  hash: number;
  /** The next in its bucket. */
  next: Name | undefined;
}

const BUCKETS = 1 << 14;

export class Vocabulary {
  /** By their text. */
  readonly passages = new Map<string, Passage>();
  private readonly buckets = new Array<Name | undefined>(BUCKETS).fill(undefined);

  /** `hash` is any function of the characters from `start` up to `end`. */
  find(source: string, start: number, end: number, hash: number): Name {
    for (let name = this.buckets[hash & (BUCKETS - 1)]; name; name = name.next) {
      if (name.hash === hash && name.written.length === end - start && source.startsWith(name.written, start))
        return name;
    }
    return this.add(source.slice(start, end), hash);
  }

  private add(written: string, hash: number): Name {
    const text = SPELLINGS.get(written) ?? written;
    const isAscii = !/[\x80-\xff]/.test(written);
    const next = this.buckets[hash & (BUCKETS - 1)];
    return (this.buckets[hash & (BUCKETS - 1)] = { written, text, kind: kindOfName(text), isAscii, hash, next });
  }
}
