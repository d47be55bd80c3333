// The files that make up a program, each once: the user's, and then the stubs.

import path from 'node:path';
import { InputError } from '../../ir/input-error.ts';
import type { CompileOptions, SourceFile } from '../options.ts';

export interface UnitFile extends SourceFile {
  origin: 'user' | 'stub';
}

export function unitFilesOf({ workingDirectory, files, stubs }: CompileOptions): UnitFile[] {
  if (files.length === 0) throw new InputError('there is no C file to check; name a file or a folder');
  const seen = new Set<string>();
  const isNew = (file: SourceFile): boolean => seen.size < seen.add(path.resolve(workingDirectory, file.path)).size;
  const stubFiles = stubs.map((stub): UnitFile => ({ path: stub, origin: 'stub' })).filter(isNew);
  return [...files.filter(isNew).map((file): UnitFile => ({ ...file, origin: 'user' })), ...stubFiles];
}
