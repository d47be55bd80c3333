// Copies the shards' proofs into one cache folder, which loses none of its own but those that are replaced.
//
// A shard that started from a whole cache still holds old proofs of the other shards' entries, so a name can come
// several times. Choosing the wrong one costs time later, never an answer.

import fs from 'node:fs';
import path from 'node:path';
import { groupedBy } from '../../ir/groups.ts';
import { messageOf } from '../../report/failure.ts';
import { isInside, relativePath } from '../../report/paths.ts';
import { copyProof, readRoot } from '../../store/roots.ts';
import { prepareCacheFolder } from '../cache-folder.ts';
import type { Gathered, Part } from './gather.ts';

/** Returns notices. */
export function joinProofs(workingDirectory: string, { parts, proofs }: Gathered, cache: string): string[] {
  if (proofs.length === 0) return [];
  const notices: string[] = [];
  const absolute = proofs.map((proof) => path.resolve(workingDirectory, proof));
  const versions = groupedBy(absolute, (file) => path.basename(file));
  try {
    prepareCacheFolder(cache);
    for (const [name, files] of versions) {
      const kept = path.join(cache, name);
      const isOwn = (file: string): boolean => parts.some((part) => owns(workingDirectory, part, file));
      const best = likeliestFirst(files, kept, isOwn).find((file) => isIntact(file, notices));
      if (best && best !== kept) copyProof(best, cache);
    }
  } catch (error) {
    notices.push(`The shards' proofs could not be kept: ${messageOf(error)}`);
  }
  return notices;
}

/** The one of the shard that verified the entry, else one that changed since the last merge, else the newest. */
function likeliestFirst(files: string[], kept: string, isOwn: (file: string) => boolean): string[] {
  if (files.length === 1) return files;
  const before = fs.existsSync(kept) ? fs.readFileSync(kept) : undefined;
  return files
    .map((file) => ({
      file,
      rank: 2 * Number(isOwn(file)) + Number(!before?.equals(fs.readFileSync(file))),
      written: fs.statSync(file).mtimeMs,
    }))
    .sort((a, b) => b.rank - a.rank || b.written - a.written)
    .map(({ file }) => file);
}

/** Whether the proof lies in or below the report's folder, and is named after one of its entries. */
function owns(workingDirectory: string, { file, report }: Part, proof: string): boolean {
  const folder = path.dirname(path.resolve(workingDirectory, file));
  const entry = path.basename(proof).split('-')[0];
  return report.entries.some(({ name }) => name === entry) && isInside(relativePath(folder, proof));
}

function isIntact(file: string, notices: string[]): boolean {
  try {
    return readRoot(file) !== undefined;
  } catch (error) {
    notices.push(`The stored proof ${file} was left out: ${messageOf(error)}.`);
    return false;
  }
}
