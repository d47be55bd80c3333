// The one format of all files in the cache folder: a header line with a label and a checksum, and then the body.
//
// A file is written under another name and then renamed, so a kill or a second run at the same time leaves either the
// old file or the new, never a mixture.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../ir/digest.ts';

const HEADER = /^reprove ([^\n]+) ([\da-f]{32,64})\n/;
const LONGEST_HEADER = 200;

export interface Labelled {
  label: string;
  body: Buffer;
}

/** Nothing if there is no such file. Throws if there is one that cannot be used. A link is not followed. */
export function readLabelled(file: string): Labelled | undefined {
  const facts = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!facts) return undefined;
  const bytes = facts.isFile() ? fs.readFileSync(file) : Buffer.alloc(0);
  const [header, label, checksum] = HEADER.exec(bytes.toString('latin1', 0, LONGEST_HEADER)) ?? [];
  const body = bytes.subarray(header?.length);
  // Format 1 has all of the hash that `digest` is the first half of.
  if (!checksum?.startsWith(digest(body))) throw new Error('it is damaged');
  return { label, body };
}

/** `name` is relative to the cache folder, where what a kill leaves behind is looked for. */
export function writeLabelled(folder: string, name: string, { label, body }: Labelled): void {
  const [file, scratch] = [path.join(folder, name), path.join(folder, `${randomUUID()}.partial`)];
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(scratch, Buffer.concat([Buffer.from(`reprove ${label} ${digest(body)}\n`), body]));
    fs.renameSync(scratch, file);
  } catch (error) {
    fs.rmSync(scratch, { force: true });
    throw error;
  }
}
