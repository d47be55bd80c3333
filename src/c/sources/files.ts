// The files that make up a program, each once: the user's, and then the stubs.

import path from 'node:path';
import { InputError } from '../../ir/input-error.ts';
import type { CompileOptions, SourceFile } from '../options.ts';

export interface UnitFile extends SourceFile {
  origin: 'user' | 'stub';
}

export function unitFilesOf({ workingDirectory, files, stubs }: CompileOptions): UnitFile[] {
  if (files.length === 0) throw new InputError('there is no C file to check; name a file or a folder');
  const isNew = firstMentions(workingDirectory);
  const stubFiles = stubs.filter(isNew).map((stub): UnitFile => ({ path: stub, origin: 'stub' }));
  const userFiles = files.filter((file) => isNew(file.path)).map((file): UnitFile => ({ ...file, origin: 'user' }));
  return [...userFiles, ...stubFiles];
}

/** A filter that lets each file pass once, however it is spelled, and none of `taken`. */
export function firstMentions(workingDirectory: string, taken: string[] = []): (file: string) => boolean {
  const seen = new Set(taken.map((file) => path.resolve(workingDirectory, file)));
  return (file) => seen.size < seen.add(path.resolve(workingDirectory, file)).size;
}
