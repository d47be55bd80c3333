// Turns the options of one program into what the compiler front end needs.

import fs from 'node:fs';
import path from 'node:path';
import type { CompileOptions, SourceFile } from '../c/options.ts';
import { exclusionOf } from '../c/sources/excludes.ts';
import { firstMentions } from '../c/sources/files.ts';
import { InputError } from '../ir/input-error.ts';
import { readCompileCommands, type CompileCommand } from './compile-commands.ts';
import { DEFAULTS, type ProgramOptions } from './options.ts';
import { shellWords } from './shell-words.ts';
import { unreadable } from './text-file.ts';

/** Marks the files that `--reproducer` writes, which are no part of the program. */
export const REPRODUCER_SUFFIX = '.reproducer.c';

export function compileOptions(workingDirectory: string, options: ProgramOptions): CompileOptions {
  const stubs = (options.stub ?? []).flatMap((stub) => sourcesAt(workingDirectory, stub));
  const database = options.compileCommands ? readCompileCommands(workingDirectory, options.compileCommands) : [];
  const commands = new Map(database.map((command) => [command.path, command]));
  const commandOf = (file: string): CompileCommand | undefined => commands.get(path.resolve(workingDirectory, file));
  const candidates = programFiles(workingDirectory, options, database).filter(firstMentions(workingDirectory, stubs));
  if (candidates.length === 0) throw new InputError('every file is a stub. Name the C files to verify as well.');
  const excludes = options.exclude?.length ? options.exclude : undefined;
  const isExcluded = exclusionOf({ workingDirectory, excludes });
  const files = candidates.filter((file) => !isExcluded(file));
  if (files.length === 0) throw new InputError('exclude leaves no file to verify. Narrow its patterns.');
  const projectCompiler = files.map(commandOf).find(Boolean)?.compiler;
  return {
    workingDirectory,
    files: files.map((file) => sourceFile(file, commandOf(file))),
    ...(excludes && { excludes }),
    ...(options.vendored?.length ? { vendored: options.vendored } : {}),
    stubs,
    compiler: options.cc ? shellWords(options.cc) : [projectCompiler || DEFAULTS.cc],
    includes: options.include ?? [],
    defines: options.define ?? [],
    entries: options.entry ?? [],
    checks: options.checks ?? DEFAULTS.checks,
    malloc: options.malloc ?? DEFAULTS.malloc,
    missingBody: options.missingBody ?? DEFAULTS.missingBody,
  };
}

/** The `.c` files under a folder, in a fixed order. Hidden folders, node_modules and generated files are left out. */
export function cFilesUnder(workingDirectory: string, folder: string): string[] {
  return itemsIn(path.resolve(workingDirectory, folder))
    .filter(({ name }) => !isPassedOver(name))
    .flatMap((item) => {
      const file = path.join(folder, item.name);
      if (item.isDirectory()) return cFilesUnder(workingDirectory, file);
      return isSource(item.name) ? [file] : [];
    });
}

export function itemsIn(folder: string): fs.Dirent[] {
  return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === 'CMakeFiles';
}

export function isSource(name: string): boolean {
  return name.endsWith('.c') && !name.endsWith(REPRODUCER_SUFFIX);
}

export function namesSources({ files = [], compileCommands }: ProgramOptions): boolean {
  return files.length > 0 || Boolean(compileCommands);
}

/** With no file named, the program is all that the database lists, or else all that the working directory holds. */
export function namedSources(options: ProgramOptions): string[] {
  return namesSources(options) ? (options.files ?? []) : ['.'];
}

function programFiles(workingDirectory: string, options: ProgramOptions, database: CompileCommand[]): string[] {
  const named = namedSources(options).flatMap((file) => sourcesAt(workingDirectory, file));
  return named.length > 0 ? named : database.map((command) => command.path);
}

function sourcesAt(workingDirectory: string, named: string): string[] {
  let files: string[];
  try {
    const isFolder = fs.statSync(path.resolve(workingDirectory, named)).isDirectory();
    files = isFolder ? cFilesUnder(workingDirectory, named) : [named];
  } catch (error) {
    if (/[*?]/.test(named)) throw new InputError(`cannot read ${named}: name files or folders, not patterns.`);
    if (named.includes('\\') && path.sep === '/')
      throw new InputError(`cannot read ${named}: write / between folders.`);
    throw unreadable(named, error);
  }
  if (files.length > 0) return files;
  const folder = named === '.' ? 'the working directory' : named;
  throw new InputError(`there is no .c file under ${folder}. Name the files or the folder to verify.`);
}

function sourceFile(file: string, command: CompileCommand | undefined): SourceFile {
  return command ? { path: command.path, flags: command.flags, directory: command.directory } : { path: file };
}
