// The `.proof` files of a cache folder, one for each entry and configuration. Each is the root of its entry's records.

import path from 'node:path';
import { digest } from '../ir/digest.ts';
import { readLabelled, writeLabelled } from './file.ts';
import { fromFormat1 } from './format-1.ts';
import { FORMAT, indexesOf, root, validated, type Root } from './format.ts';
import { RecordFolder, type Records } from './records.ts';

export interface FoundRoot {
  root: Root;
  records: Records;
}

/** `settings` is everything apart from the code that can affect the entry's verdict. */
export function fileNameFor(entry: string, settings: unknown): string {
  return `${entry.replaceAll(/\W/g, '_').slice(0, 80)}-${digest(JSON.stringify([entry, settings])).slice(0, 16)}.proof`;
}

export class NewerFormat extends Error {}

/** Nothing if there is no such file. Throws, with the reason, if there is one that cannot be used. */
export function readRoot(file: string): FoundRoot | undefined {
  const found = readLabelled(file);
  if (!found) return undefined;
  const [, format] = /^proof (\d+)$/.exec(found.label) ?? [];
  if (format === undefined) throw new Error('it is damaged');
  if (Number(format) > FORMAT) throw new NewerFormat(`it has format ${format}, which this release cannot read`);
  const data: unknown = JSON.parse(found.body.toString());
  return format === '1'
    ? fromFormat1(data)
    : { root: validated(root, data), records: new RecordFolder(path.dirname(file)) };
}

/** The records that it names have to be there already. */
export function writeRoot(folder: string, name: string, data: Root): void {
  writeLabelled(folder, name, { label: `proof ${FORMAT}`, body: Buffer.from(`${JSON.stringify(data)}\n`) });
}

/** Copies a root to another folder, with all its records. */
export function copyProof(file: string, folder: string): void {
  const found = readRoot(file);
  if (!found) return;
  const target = new RecordFolder(folder);
  for (const index of found.records.folder === undefined ? [] : indexesOf(found.root))
    target.copy(index, found.records, true);
  writeLabelled(folder, path.basename(file), readLabelled(file)!);
}
