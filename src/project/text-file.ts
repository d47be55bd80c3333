// Reads a configuration file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark.

import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

export function readTextFile(workingDirectory: string, file: string): string {
  const bytes = reading(file, () => fs.readFileSync(path.resolve(workingDirectory, file)));
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes('\0')) throw new InputError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`);
  return text;
}

/** A failure of `read` is the user's to fix. */
export function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function unreadable(file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot read ${file}: ${REASONS[code] ?? message}.`);
}

/** These files begin with ASCII, so without a mark the position of a zero byte gives UTF-16 away. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
