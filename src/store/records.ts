// The records of one cache folder: pages of indexes and old code by their content, and theorems by what they rest on.

import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../ir/digest.ts';
import { orNothing } from '../ir/or-nothing.ts';
import type { Identity } from '../ir/outline.ts';
import { thisBuild } from './build.ts';
import { readLabelled, writeLabelled } from './file.ts';
import { FORMAT, type Index, type IndexedDefinition, type IndexedTheorem, page, validated } from './format.ts';

export const RECORDS = 'records';

export const isAddress = (name: string): boolean => /^[\da-f]{32}$/.test(name);

export interface Records {
  /** Absent for those that exist only in memory. */
  readonly folder?: string;
  /** Nothing if there is no such record. Throws if it is damaged. */
  find(address: string): string | undefined;
}

export class RecordFolder implements Records {
  constructor(readonly folder: string) {}

  find(address: string): string | undefined {
    const file = readLabelled(path.join(this.folder, RECORDS, address));
    if (file && file.label !== labelOf(address)) throw new Error('it is damaged');
    return file?.body.toString();
  }

  has(address: string): boolean {
    return fs.existsSync(path.join(this.folder, RECORDS, address));
  }

  write(address: string, text: string): void {
    writeLabelled(this.folder, path.join(RECORDS, address), { label: labelOf(address), body: Buffer.from(text) });
  }

  /** Stores a text under its own digest, unless it lies there intact. */
  keep(text: string): string {
    const address = digest(text);
    if (orNothing(() => this.find(address)) !== text) this.write(address, text);
    return address;
  }

  /** Takes over all that an index names. Unless it `isTrusted`, no build vouches for the theorems that come with it. */
  copy(index: Index, from: Records, isTrusted: boolean): void {
    const { pages, code, theorems } = addressesIn(index, from);
    for (const text of [...pages, ...code].flatMap((address) => from.find(address) ?? [])) this.keep(text);
    for (const address of theorems.filter((each) => isTrusted || !this.has(each))) {
      const text = recordAt(from, address);
      this.write(address, isTrusted ? text : JSON.stringify({ ...(JSON.parse(text) as object), build: '' }));
    }
  }
}

function labelOf(address: string): string {
  return `record ${FORMAT} ${address}`;
}

export function recordAt(records: Records, address: string): string {
  const text = records.find(address);
  if (text === undefined) throw new Error('a part of it is missing');
  return text;
}

export function pageAt(records: Records, address: string, isTrusted: boolean): IndexedDefinition[] {
  const data: unknown = JSON.parse(recordAt(records, address));
  return isTrusted ? (data as IndexedDefinition[]) : validated(page, data);
}

export function addressesIn(index: Index, records: Records): Record<'pages' | 'code' | 'theorems', string[]> {
  const definitions = index.pages.flatMap((address) => pageAt(records, address, false));
  return {
    pages: index.pages,
    code: definitions.map((each) => each.digest),
    theorems: definitions.flatMap(({ theorems = [] }) => theorems.map(({ address }) => address)),
  };
}

/**
 * Where a theorem lies: by its summary, the code that it rests on, and the summaries that it used. So whoever is about to
 * prove it can look it up first, and its callers' records stay where they are when it is proved again.
 */
export function addressOfTheorem(
  settings: string,
  { id, uses, bounds }: Pick<IndexedTheorem, 'id' | 'uses' | 'bounds'>,
  code: Identity[],
): string {
  const definitions = code.map((each) => JSON.stringify([each.symbol, each.digest, each.references])).sort();
  return digest(JSON.stringify([thisBuild(), settings, id, definitions, uses, bounds ?? []]));
}
