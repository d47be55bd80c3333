// The C front end: from source files to the IR of what the entries reach.
//
// preprocess ─ syntax/tokens ─ syntax/outline, for every file; then, for each function or global as it is reached,
// syntax/settle-* ─ tree-sitter ─ syntax/read-* ─ lower/. `link/` decides which definition a name means.

import { InputError } from '../ir/input-error.ts';
import type { Program } from '../ir/program.ts';
import type { Ignored } from '../ir/source.ts';
import { chooseEntries } from './link/entries.ts';
import { applyIgnores } from './link/ignores.ts';
import { Linker } from './link/linker.ts';
import type { Lowered } from './link/lowered.ts';
import { linkProgram } from './link/program.ts';
import { RememberingLinker } from './link/remembering-linker.ts';
import type { Unit } from './link/unit.ts';
import type { CompileOptions } from './options.ts';
import { preprocessAll } from './preprocess.ts';
import { unitFilesOf } from './sources/files.ts';
import { ownStaticAssertion, readUnit, type UnitSource } from './sources/read.ts';
import { loadParser } from './syntax/tree.ts';
import { Vocabulary } from './syntax/vocabulary.ts';

export interface Compiled {
  program: Program;
  /** Symbols. */
  entries: string[];
  notices: string[];
  ignored: Ignored[];
  /** The names that were looked up. */
  asked: Set<string>;
}

/** Throws an `InputError` for whatever is the user's to fix. */
export async function compile(options: CompileOptions): Promise<Compiled> {
  const vocabulary = new Vocabulary();
  const reading = preprocessAll(unitFilesOf(options), options, (text, file) =>
    readUnit(text, file, options, vocabulary),
  );
  const [sources] = await Promise.all([reading, loadParser()]);
  return link(sources, options);
}

/** The parser must be loaded. */
export function link(sources: UnitSource[], options: CompileOptions, lowered?: Lowered): Compiled {
  const linker = lowered ? new RememberingLinker(options, sources, lowered) : new Linker(options, sources);
  const { units, asked } = linker;
  requireOneTarget(units);
  try {
    const entries = chooseEntries(linker).map(({ symbol }) => symbol);
    const program = linkProgram(linker, entries);
    const { ignored, notices } = applyIgnores(program, sources, options);
    return { program, entries, notices: [...noticesAbout(units), ...notices], ignored, asked };
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) throw error;
    throw new InputError('the code nests expressions or statements more deeply than the stack allows; split it up');
  }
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
