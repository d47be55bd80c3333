// A cache folder as plain data, to look into and to tamper with: an entry's root, the pages of its index, and records.

import fs from 'node:fs';
import path from 'node:path';
import { indexesOf } from '../../src/store/format.ts';
import { addressesIn, pageAt, RecordFolder, RECORDS } from '../../src/store/records.ts';
import { readRoot, writeRoot } from '../../src/store/roots.ts';

export const proofsIn = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.proof'));
export const recordsIn = (folder) => fs.readdirSync(path.join(folder, RECORDS)).sort();
export const recordFile = (folder, address) => path.join(folder, RECORDS, address);

/** `definitions` and `theorems` are those of the last proof of safety, the theorems' records by their addresses. */
export function contentsOf(folder, entry = '') {
  const file = proofsIn(folder).find((name) => name.startsWith(entry));
  const { root, records } = readRoot(path.join(folder, file));
  const definitions = (root.safety?.whole?.pages ?? []).flatMap((address) => pageAt(records, address, false));
  const addresses = definitions.flatMap(({ theorems = [] }) => theorems.map(({ address }) => address));
  return {
    file,
    root,
    records,
    definitions,
    theorems: new Map(addresses.map((address) => [address, JSON.parse(records.find(address))])),
    definition: (name) => definitions.find((each) => each.name === name),
  };
}

/** The addresses of all records that the entry's root leads to. */
export function recordsUsedBy(folder, entry) {
  const { root, records } = contentsOf(folder, entry);
  const named = indexesOf(root).flatMap((index) => Object.values(addressesIn(index, records)).flat());
  return [...new Set(named)].filter((address) => records.has(address)).sort();
}

/** Writes back what `change` makes of the contents, with the right checksums. */
export function tamper(folder, change) {
  const contents = contentsOf(folder);
  change(contents);
  const { file, root, definitions, theorems } = contents;
  const records = new RecordFolder(folder);
  for (const [address, record] of theorems) records.write(address, JSON.stringify(record));
  if (root.safety?.whole) root.safety.whole.pages = [records.keep(JSON.stringify(definitions))];
  writeRoot(folder, file, root);
}

/** Makes the proof in `folder` say that it is about the function `name` as the proof in `donor` saw it. */
export function passOff(folder, name, donor) {
  const theirs = contentsOf(donor);
  const { digest, references } = theirs.definition(name);
  tamper(folder, ({ definition, records }) =>
    Object.assign(definition(name), { digest: records.keep(theirs.records.find(digest)), references }),
  );
}
