// The C front end: from source files to the IR of what the entries reach.
//
// preprocess ─ syntax/tokens ─ syntax/outline, for every file; then, for each function or global as it is reached,
// syntax/settle-* ─ tree-sitter ─ syntax/read-* ─ lower/. `link/` decides which definition a name means.

import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import type { Program } from '../ir/program.ts';
import type { Place } from '../ir/source.ts';
import { chooseEntries } from './link/entries.ts';
import { Linker } from './link/linker.ts';
import { linkProgram } from './link/program.ts';
import { Unit, type UnitSource } from './link/unit.ts';
import type { CompileOptions, SourceFile } from './options.ts';
import { compilerDirectory, preprocessAll } from './preprocess.ts';
import { C23_SPELLINGS } from './syntax/keywords.ts';
import { Tokens } from './syntax/tokens.ts';
import { loadParser } from './syntax/tree.ts';
import { readTargetFacts, Target } from './types/target.ts';

export interface Compiled {
  program: Program;
  /** Symbols. */
  entries: string[];
  notices: string[];
}

/** Throws an `InputError` for whatever is the user's to fix. */
export async function compile(options: CompileOptions): Promise<Compiled> {
  if (options.files.length === 0) throw new InputError('there is no C file to check; name a file or a folder');
  const linker = new Linker(options);
  const stubs = distinct(
    options.stubs.map((stub) => ({ path: stub })),
    options,
  );
  const files = distinct([...stubs, ...options.files], options).slice(stubs.length);
  const [units] = await Promise.all([
    preprocessAll([...files, ...stubs], options, (text, file) => {
      return new Unit(linker, readUnit(text, file, stubs.includes(file) ? 'stub' : 'user', options));
    }),
    loadParser(),
  ]);
  linker.units.push(...units);
  requireOneTarget(units);
  try {
    const entries = chooseEntries(linker).map(({ symbol }) => symbol);
    return { program: linkProgram(linker, entries), entries, notices: noticesAbout(units) };
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) throw error;
    throw new InputError('the code nests expressions or statements more deeply than the stack allows; split it up');
  }
}

function distinct(files: SourceFile[], { workingDirectory }: CompileOptions): SourceFile[] {
  const paths = files.map((file) => path.resolve(workingDirectory, file.path));
  return files.filter((_, index) => paths.indexOf(paths[index]) === index);
}

function readUnit(text: string, file: SourceFile, origin: UnitSource['origin'], options: CompileOptions): UnitSource {
  const locate = (name: string): string => reportedPath(path.resolve(compilerDirectory(file, options), name), options);
  const own = reportedPath(path.resolve(options.workingDirectory, file.path), options);
  const tokens = new Tokens(text, own, locate);
  const { facts, end } = readTargetFacts(tokens.texts);
  const target = new Target(facts, [...options.compiler, ...(file.flags ?? [])]);
  if (target.isC23) tokens.texts.forEach((word, token) => (tokens.texts[token] = C23_SPELLINGS.get(word) ?? word));
  return { path: own, origin, tokens, start: end, target };
}

/** Relative to the working directory for files inside it, so that symbols do not depend on where a checkout lies. */
function reportedPath(absolute: string, { workingDirectory }: CompileOptions): string {
  const relative = path.relative(workingDirectory, absolute);
  return (relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? absolute : relative).replaceAll(
    path.sep,
    '/',
  );
}

function requireOneTarget([first, ...others]: Unit[]): void {
  const other = others.find(({ target }) => target.pointerSize !== first.target.pointerSize);
  if (other)
    throw new InputError(`${first.path} and ${other.path} are compiled for different targets; check them apart`);
}

function noticesAbout(units: Unit[]): string[] {
  const isNdebug = units.some(({ tokens }) => tokens.pragmas.sawNdebug);
  const skipped = units.flatMap(ownStaticAssertion).at(0);
  return [
    ...(isNdebug ? ['NDEBUG is defined, but assertions are checked all the same'] : []),
    ...(skipped ? [`static assertions, as at ${skipped.file}:${skipped.line}, are left to the compiler`] : []),
  ];
}

/** The first one outside the headers, which every build compiles anyway. A harness may never be built. */
function ownStaticAssertion({ tokens, path: own }: Unit): Place[] {
  for (let token = -1; (token = tokens.texts.indexOf('_Static_assert', token + 1)) >= 0;) {
    if (tokens.place(token).file === own) return [tokens.place(token)];
  }
  return [];
}
