// The proof store: a folder with one file for each entry and configuration.
//
// A file is a header line (format version and checksum) and a line of JSON. It is written under another name and then
// renamed, so a kill or a second run at the same time leaves either the old file or the new, never a mixture.

import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION, storedEntry, type StoredEntry } from './format.ts';

const HEADER = /^reprove proof (\d+) ([0-9a-f]{64})\n/;

export function digestOf(text: string | Buffer): string {
  return createHash('sha256').update(text).digest('hex');
}

/** `settings` is everything apart from the code that can affect the entry's verdict. */
export function fileNameFor(entry: string, settings: unknown): string {
  return `${entry.replaceAll(/\W/g, '_').slice(0, 80)}-${digestOf(JSON.stringify([entry, settings])).slice(0, 16)}.proof`;
}

/** Nothing if there is no such file. Throws, with the reason, if there is one that cannot be used. */
export function readEntry(directory: string, fileName: string): StoredEntry | undefined {
  let text: string;
  try {
    text = readFileSync(join(directory, fileName), 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const header = HEADER.exec(text);
  if (header && Number(header[1]) !== FORMAT_VERSION)
    throw new Error(`it has format ${header[1]}, which this release cannot read`);
  const json = text.slice(header?.[0].length);
  const parsed = header?.[2] === digestOf(json) ? storedEntry.safeParse(JSON.parse(json)) : undefined;
  if (!parsed?.success) throw new Error('it is damaged');
  return parsed.data;
}

export function writeEntry(directory: string, fileName: string, entry: StoredEntry): void {
  const json = `${JSON.stringify(entry)}\n`;
  const scratch = join(directory, `${randomUUID()}.partial`);
  mkdirSync(directory, { recursive: true });
  try {
    writeFileSync(scratch, `reprove proof ${FORMAT_VERSION} ${digestOf(json)}\n${json}`);
    renameSync(scratch, join(directory, fileName));
  } finally {
    rmSync(scratch, { force: true });
  }
}
