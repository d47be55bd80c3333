// Writes a set of files as `files` and `exclude`. Folders are named where they can be, so that a file that is added
// later, or that only the base has, belongs to the program too.

import path from 'node:path';
import { isUnder } from './tree.ts';

export interface Spelling {
  files: string[];
  exclude: string[];
}

/** `all` are the project's C files. Those in `spared` are in use elsewhere, so no pattern may match them. */
export function spell(wanted: string[], all: string[], spared: Set<string>, folder = '.'): Spelling {
  const chosen = new Set(wanted);
  const unwanted = all.filter((file) => !chosen.has(file));
  const here = wanted.filter((file) => path.posix.dirname(file) === folder);
  const areAllSources = wanted.length + unwanted.length === all.length;
  const isWhole = unwanted.length === 0 || (here.length > 0 && !unwanted.some((file) => spared.has(file)));
  if (wanted.length > 0 && areAllSources && isWhole)
    return { files: [folder], exclude: patternsFor(unwanted, wanted, folder) };
  const parts = subfoldersOf(folder, wanted).map((sub) => spell(under(sub, wanted), under(sub, all), spared, sub));
  return { files: [...here, ...parts.flatMap(({ files }) => files)], exclude: parts.flatMap(({ exclude }) => exclude) };
}

/** They match no header, whose functions would lose their checks. */
function patternsFor(unwanted: string[], wanted: string[], folder: string): string[] {
  if (wanted.length === 0) return [`${folder}/**/*.c`];
  return [
    ...unwanted.filter((file) => path.posix.dirname(file) === folder),
    ...subfoldersOf(folder, unwanted).flatMap((sub) => patternsFor(under(sub, unwanted), under(sub, wanted), sub)),
  ];
}

function under(folder: string, files: string[]): string[] {
  return files.filter((file) => isUnder(folder, file));
}

function subfoldersOf(folder: string, files: string[]): string[] {
  const depth = folder === '.' ? 1 : folder.split('/').length + 1;
  const deeper = files.map((file) => file.split('/')).filter((names) => names.length > depth);
  return [...new Set(deeper.map((names) => names.slice(0, depth).join('/')))];
}
