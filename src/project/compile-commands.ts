// Reads a compilation database, as CMake and Bear write it. Of each command it keeps the compiler and the flags that
// bear on preprocessing or on the target; whatever names an output, a warning or a plug-in is left behind.

import path from 'node:path';
import type { SourceFile } from '../c/options.ts';
import { InputError } from '../ir/input-error.ts';
import { messageOf } from '../report/failure.ts';
import { shellWords } from './shell-words.ts';
import { readTextFile } from './text-file.ts';

/** Its `path` and `directory` are absolute. */
export interface CompileCommand extends Required<SourceFile> {
  compiler: string;
}

interface DatabaseEntry {
  directory: string;
  file: string;
  command?: string;
  arguments?: string[];
}

const LAUNCHERS = /^(ccache|sccache|distcc|icecc)$/;
const PATH_FLAG = /^(-I|-isystem|-iquote|-idirafter|-isysroot|-include|-imacros|--sysroot=?)/;
const KEPT_WITH_ARGUMENT = /^(-[DUI]|-i(system|quote|dirafter|sysroot|nclude|macros)|--sysroot|-target|-arch)$/;
const DROPPED_WITH_ARGUMENT = /^(-[ox]|-M[FTQJ]|-X\w+|-mllvm|--param|-include-pch)$/;
const KEPT = [
  PATH_FLAG,
  /^-[DUOm]/,
  /^-Wp,-[DU][^,]*(,-[DU][^,]*)*$/,
  /^(--?std=|--target=|--?specs=)/,
  /^-(ansi|nostdinc|undef|pthread|trigraphs)$/,
  /^-f(no-)?((un)?signed-(char|bitfields)|short-(enums|wchar)|pack-struct(=\d+)?|freestanding|hosted|wrapv)$/,
  /^-f(no-)?(gnu89-inline|ms-extensions|fast-math|finite-math-only|(input|exec)-charset=.*)$/,
];

/** The C files of the database. A file that is compiled twice, for a static and a shared library say, comes once. */
export function readCompileCommands(workingDirectory: string, file: string): CompileCommand[] {
  const folder = path.dirname(path.resolve(workingDirectory, file));
  const commands = new Map<string, CompileCommand>();
  for (const entry of parse(file, readTextFile(workingDirectory, file))) {
    const directory = path.resolve(folder, entry.directory);
    const source = path.resolve(directory, entry.file);
    if (!source.endsWith('.c') || commands.has(source)) continue;
    const words = entry.arguments ?? shellWords(entry.command ?? '');
    const [program = '', ...flags] = LAUNCHERS.test(path.basename(words[0] ?? '')) ? words.slice(1) : words;
    const compiler = program.includes('/') ? path.resolve(directory, program) : program;
    commands.set(source, { path: source, directory, compiler, flags: keptFlags(withResponses(flags, directory)) });
  }
  if (commands.size === 0) throw new InputError(`${file} lists no C file.`);
  return [...commands.values()];
}

/** The files and folders that kept flags name. */
export function flagPaths(flags: string[]): string[] {
  return flags.flatMap((_, index) => pathIn(flags, index) ?? []);
}

export function mapFlagPaths(flags: string[], move: (file: string) => string): string[] {
  return flags.map((flag, index) => {
    const named = pathIn(flags, index);
    return named === undefined ? flag : flag.slice(0, -named.length) + move(named);
  });
}

/** A path is the argument after its flag, or the end of the flag itself. */
function pathIn(flags: string[], index: number): string | undefined {
  const [previous = '', flag] = [flags[index - 1], flags[index]];
  if (KEPT_WITH_ARGUMENT.test(previous)) return PATH_FLAG.test(previous) ? flag : undefined;
  return (PATH_FLAG.test(flag) && flag.replace(PATH_FLAG, '')) || undefined;
}

function parse(file: string, text: string): DatabaseEntry[] {
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} is not JSON: ${messageOf(error)}`);
  }
  if (Array.isArray(entries) && entries.every(isEntry)) return entries;
  throw new InputError(
    `${file} is not a compilation database: a list of entries with "directory", "file", and "command" or "arguments".`,
  );
}

function isEntry(value: Partial<Record<keyof DatabaseEntry, unknown>> | null): value is DatabaseEntry {
  const isText = (field: unknown): boolean => typeof field === 'string';
  if (!value || !isText(value.directory) || !isText(value.file)) return false;
  if (value.arguments === undefined) return isText(value.command);
  return Array.isArray(value.arguments) && value.arguments.every(isText);
}

/** `@FILE` stands for the arguments in that file. */
function withResponses(flags: string[], directory: string): string[] {
  return flags.flatMap((flag) => (flag.startsWith('@') ? shellWords(readTextFile(directory, flag.slice(1))) : flag));
}

function keptFlags(flags: string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index];
    if (KEPT_WITH_ARGUMENT.test(flag)) kept.push(flag, flags[++index] ?? '');
    else if (DROPPED_WITH_ARGUMENT.test(flag)) index++;
    else if (KEPT.some((pattern) => pattern.test(flag))) kept.push(flag);
  }
  return kept;
}
