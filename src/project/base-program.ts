// A program as it was at the base: the same options, pointed at a copy of the base's tree.

import fs from 'node:fs';
import path from 'node:path';
import type { CompileOptions, SourceFile } from '../c/options.ts';
import { exclusionOf } from '../c/sources/excludes.ts';
import { flagPaths, mapFlagPaths } from './compile-commands.ts';
import type { Diff } from './diff.ts';
import { cFilesUnder } from './sources.ts';

/** `named` are the files and folders as the user gave them: a folder may have held files then that are gone now. */
export function programAtBase(now: CompileOptions, named: string[], diff: Diff, tree: string): CompileOptions {
  const absolute = (file: string): string => path.resolve(now.workingDirectory, file);
  const atBase = (file: string): string => diff.counterpart(absolute(file), tree);
  const existed = (file: string): boolean => !diff.isNew(absolute(file));
  // What is neither new nor in the tree is generated, or part of a submodule. Today's is the only copy there is.
  const source = (file: string): string => (fs.existsSync(atBase(file)) ? atBase(file) : absolute(file));

  const stubs = now.stubs.filter(existed).map(source);
  const files = now.files
    .filter((file) => existed(file.path))
    .map((file) => ({ ...commandAtBase(file, atBase), path: source(file.path) }));
  const known = new Set([...stubs, ...files.map((file) => file.path)]);
  const folders = named.map(atBase).filter(isFolder);
  const inFolders = new Set(folders.flatMap((folder) => cFilesUnder(folder, folder)));
  const isExcluded = exclusionOf({ ...now, workingDirectory: atBase('.') });
  const gone = [...inFolders].filter((file) => !known.has(file) && !isExcluded(file)).map((file) => ({ path: file }));
  const workingDirectory = madeFolder(atBase('.'));
  return { ...now, workingDirectory, files: [...files, ...gone], stubs, includes: now.includes.map(atBase) };
}

/** Lets the compiler look in the work tree, last of all, for headers that git does not hold. */
export function withWorkTreeHeaders(base: CompileOptions, now: CompileOptions): CompileOptions {
  const folders = new Set(now.includes.map((folder) => path.resolve(now.workingDirectory, folder)));
  for (const { path: file, flags = [], directory = now.workingDirectory } of now.files) {
    folders.add(path.dirname(path.resolve(now.workingDirectory, file)));
    for (const named of flagPaths(flags)) folders.add(path.resolve(directory, named));
  }
  const fallbacks = [...folders].filter(isFolder).flatMap((folder) => ['-idirafter', folder]);
  return { ...base, compiler: [...base.compiler, ...fallbacks] };
}

/** A name that is no path from the directory, as in `-include stdint.h`, is left for the compiler to find. */
function commandAtBase({ flags, directory }: SourceFile, atBase: (file: string) => string): Partial<SourceFile> {
  if (!flags || !directory) return {};
  const move = (file: string): string => {
    const resolved = path.resolve(directory, file);
    return fs.existsSync(resolved) ? atBase(resolved) : file;
  };
  return { flags: mapFlagPaths(flags, move), directory: madeFolder(atBase(directory)) };
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/** A build folder is not in the tree, yet the compiler has to start there. */
function madeFolder(folder: string): string {
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}
