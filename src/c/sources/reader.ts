// Reads a file's text once for all the programs that have it, and keeps the most recently used.

import type { CompileOptions } from '../options.ts';
import { Vocabulary } from '../syntax/vocabulary.ts';
import type { UnitFile } from './files.ts';
import { type Preprocessed, textIn } from './preprocessor.ts';
import { readUnit, type UnitSource } from './read.ts';

const MOST_CHARACTERS = 8 << 20;

export class UnitReader {
  private readonly kept = new Map<string, { unit: UnitSource; size: number }>();
  private vocabulary = new Vocabulary();
  private size = 0;
  private dropped = 0;

  read(preprocessed: Preprocessed, file: UnitFile, options: CompileOptions): UnitSource {
    const key = JSON.stringify([preprocessed.digest, file, options.workingDirectory, options.compiler]);
    let item = this.kept.get(key);
    if (item) this.kept.delete(key);
    else {
      const text = textIn(preprocessed);
      item = { unit: readUnit(text, file, options, this.vocabulary), size: text.length };
      this.size += item.size;
    }
    this.kept.set(key, item);
    for (const [oldest, { size }] of this.kept) {
      if (this.size <= MOST_CHARACTERS) break;
      this.kept.delete(oldest);
      this.size -= size;
      this.dropped += size;
    }
    // The vocabulary keeps alive the texts that it was taken from.
    if (this.dropped > MOST_CHARACTERS) [this.vocabulary, this.dropped] = [new Vocabulary(), 0];
    return item.unit;
  }
}
