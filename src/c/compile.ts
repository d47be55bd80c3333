// The C front end: from source files to the IR of what the entries reach.
//
// preprocess ─ syntax/tokens ─ syntax/outline, for every file; then, for each function or global as it is reached,
// syntax/settle-* ─ tree-sitter ─ syntax/read-* ─ lower/. `link/` decides which definition a name means.

import { InputError } from '../ir/input-error.ts';
import { LinkedProgram } from '../ir/linked.ts';
import type { Ignored } from '../ir/source.ts';
import type { Draft } from './link/draft.ts';
import { chooseEntries } from './link/entries.ts';
import { applyIgnores } from './link/ignores.ts';
import { IncrementalLinker } from './link/incremental-linker.ts';
import { Linker } from './link/linker.ts';
import { type KeptObjects, Objects, type UnitText } from './link/objects.ts';
import { linkProgram } from './link/program.ts';
import type { CompileOptions } from './options.ts';
import { preprocessAll } from './preprocess.ts';
import { unitFilesOf } from './sources/files.ts';
import { readUnit, type UnitSource } from './sources/read.ts';
import { type Synopsis, synopsisOf } from './sources/synopsis.ts';
import { loadParser } from './syntax/tree.ts';
import { Vocabulary } from './syntax/vocabulary.ts';

export interface Compiled {
  program: LinkedProgram;
  /** All that it defines. */
  symbols: string[];
  /** Symbols. */
  entries: string[];
  notices: string[];
  ignored: Ignored[];
  /** Gives what the source cache keeps, if it was linked with object files. */
  save?: () => ReturnType<Objects['save']>;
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
export function link(sources: UnitSource[], options: CompileOptions): Compiled {
  const units = sources.map((source) => ({ synopsis: synopsisOf(source), read: () => source }));
  return withinStack(() => linkWith(new Linker(options, units)))[0];
}

/** Gives what `link` would, but for the numbers of records. It reads only the units that an edit since `earlier` needs. */
export function relink(texts: UnitText[], options: CompileOptions, earlier?: KeptObjects): Compiled {
  const objects = new Objects(texts, earlier);
  try {
    const linker = withinStack(() => new IncrementalLinker(options, objects));
    const [compiled, draft] = withinStack(() => linkWith(linker));
    const finish = JSON.stringify(draft.finishes.map(({ facts }) => facts));
    withinStack(() => linker.settle(draft, finish === objects.index?.finish));
    return { ...compiled, save: () => objects.save(linker, finish) };
  } catch (error) {
    // Only a fresh link tells whether it comes to the fault, and to which one first.
    if (objects.index && error instanceof InputError) return relink(texts, options);
    throw error;
  }
}

function linkWith(linker: Linker): [Compiled, Draft] {
  const { synopses, options, sourceTypes } = linker;
  requireOneTarget(synopses);
  const entries = chooseEntries(linker);
  const { draft, contracts } = linkProgram(linker, entries);
  const { ignored, notices } = applyIgnores(draft, synopses, options);
  const program = new LinkedProgram(
    synopses[0].pointerWidth,
    (symbol) => draft.find(symbol),
    sourceTypes.records,
    new Map(contracts.map((each) => [each.symbol, each])),
    (symbol) => draft.findOutline(symbol),
  );
  const symbols = [...draft.items.keys()];
  return [{ program, symbols, entries, notices: [...noticesAbout(synopses), ...notices], ignored }, draft];
}

function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) throw error;
    throw new InputError('the code nests expressions or statements more deeply than the stack allows; split it up');
  }
}

function requireOneTarget([first, ...others]: Synopsis[]): void {
  const other = others.find(({ pointerWidth }) => pointerWidth !== first.pointerWidth);
  if (other)
    throw new InputError(`${first.path} and ${other.path} are compiled for different targets; check them apart`);
}

function noticesAbout(units: Synopsis[]): string[] {
  const isNdebug = units.some(({ sawNdebug }) => sawNdebug);
  const skipped = units.find(({ staticAssertion }) => staticAssertion)?.staticAssertion;
  return [
    ...(isNdebug ? ['NDEBUG is defined, but assertions are checked all the same'] : []),
    ...(skipped ? [`static assertions, as at ${skipped.file}:${skipped.line}, are left to the compiler`] : []),
  ];
}
