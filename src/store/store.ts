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

/**
 * Nothing if there is no such file. Throws, with the reason, if there is one that cannot be used. What the release
 * `trusted` wrote is believed anyway, so its form is not validated either.
 */
export function readEntry(directory: string, fileName: string, trusted?: string): StoredEntry | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(join(directory, fileName));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const header = HEADER.exec(bytes.toString('latin1', 0, 100));
  if (header && Number(header[1]) !== FORMAT_VERSION)
    throw new Error(`it has format ${header[1]}, which this release cannot read`);
  const json = bytes.subarray(header?.[0].length);
  if (header?.[2] !== digestOf(json)) throw new Error('it is damaged');
  const entry = JSON.parse(json.toString()) as StoredEntry | null;
  if (trusted !== undefined && entry?.release === trusted) return entry;
  const parsed = storedEntry.safeParse(entry);
  if (!parsed.success) throw new Error('it is damaged');
  return parsed.data;
}

export function writeEntry(directory: string, fileName: string, entry: StoredEntry): void {
  const json = Buffer.from(`${JSON.stringify(entry)}\n`);
  const scratch = join(directory, `${randomUUID()}.partial`);
  mkdirSync(directory, { recursive: true });
  try {
    writeFileSync(scratch, Buffer.concat([Buffer.from(`reprove proof ${FORMAT_VERSION} ${digestOf(json)}\n`), json]));
    renameSync(scratch, join(directory, fileName));
  } finally {
    rmSync(scratch, { force: true });
  }
}
