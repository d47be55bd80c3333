// Removes the records that no root leads to any more. A failure here costs only room.

import fs from 'node:fs';
import path from 'node:path';
import { orNothing } from '../ir/or-nothing.ts';
import { STORE } from '../strategy/thresholds.ts';
import { readLabelled, writeLabelled } from './file.ts';
import { indexesOf } from './format.ts';
import { addressesIn, isAddress, RECORDS } from './records.ts';
import { NewerFormat, readRoot } from './roots.ts';

/** How many records were in use after the last collection. */
const CENSUS = 'census';

/** What was written since `since`, as `Date.now()`, may belong to a run that has yet to write its root. */
export function collectRecords(folder: string, since: number): void {
  try {
    const names = fs.readdirSync(path.join(folder, RECORDS)).filter(isAddress);
    if (names.length > STORE.fewRecords && names.length <= STORE.growth * lastCensus(folder)) return;
    const used = usedRecords(folder);
    for (const file of names.filter((name) => !used.has(name)).map((name) => path.join(folder, RECORDS, name)))
      if (fs.lstatSync(file).mtimeMs < since) fs.unlinkSync(file);
    const body = Buffer.from(String(names.filter((name) => used.has(name)).length));
    if (names.length > STORE.fewRecords) writeLabelled(folder, path.join(RECORDS, CENSUS), { label: CENSUS, body });
  } catch {
    // There are no records, another run is collecting them too, or a later release may need them.
  }
}

function lastCensus(folder: string): number {
  return Number(orNothing(() => readLabelled(path.join(folder, RECORDS, CENSUS)))?.body.toString() ?? 0);
}

function usedRecords(folder: string): Set<string> {
  const usedBy = (name: string): string[] => {
    try {
      const found = readRoot(path.join(folder, name))!;
      return indexesOf(found.root).flatMap((index) => Object.values(addressesIn(index, found.records)).flat());
    } catch (error) {
      if (error instanceof NewerFormat) throw error;
      return [];
    }
  };
  const roots = fs.readdirSync(folder).filter((name) => name.endsWith('.proof'));
  return new Set(roots.flatMap(usedBy));
}
