// Works out the options of a project that names no files, and the include folders of one that names no more than files.

import path from 'node:path';
import { exclusionOf } from '../../c/sources/excludes.ts';
import type { Preprocessor } from '../../c/sources/preprocessor.ts';
import { InputError } from '../../ir/input-error.ts';
import type { Chosen } from '../../report/report.ts';
import { readCompileCommands } from '../compile-commands.ts';
import { mergeOptions, type ProgramOptions } from '../options.ts';
import { compileOptions } from '../sources.ts';
import { Candidates } from './candidates.ts';
import { Probe } from './probe.ts';
import { Division, type Program } from './programs.ts';
import { spell } from './spelling.ts';
import { isUnder, readTree, roleOf, type Tree, vendoredFolderOf } from './tree.ts';
import { selectedByAny, type Unit } from './unit.ts';

/** `options` and `targets` are as reprove.yml would have them, and hold only what was guessed. */
export interface Guess {
  options: ProgramOptions;
  targets: Map<string, ProgramOptions>;
  chosen: Chosen;
  notices: string[];
}

/** Searched from the start, or a copy of the project that is installed on this machine would be found instead. */
const USUAL_INCLUDES = ['include', 'inc'];

export async function guessProject(root: string, given: ProgramOptions, preprocessor: Preprocessor): Promise<Guess> {
  const tree = readTree(root);
  const isAside = exclusionOf({ workingDirectory: root, excludes: [...(given.exclude ?? []), ...(given.stub ?? [])] });
  const [sources, headers] = [tree.sources, tree.headers].map((files) => files.filter((file) => !isAside(file)));
  if (sources.length + headers.length === 0 && tree.sources.length > 0) compileOptions(root, given);
  const own = sources.filter((file) => roleOf(tree, file) === undefined);
  const { compileCommands, built } = findDatabase(tree, own);
  const usual = USUAL_INCLUDES.filter((folder) => tree.headers.some((header) => isUnder(folder, header)));
  const probe = new Probe(tree, preprocessor, compileCommands || given.include ? [] : usual);
  const candidates = new Candidates(tree, probe, { ...given, compileCommands }, { sources, headers });
  const units = await candidates.choose();
  const division = new Division({
    isHarness: ({ file }) => candidates.isHarness(file),
    isVendored: ({ file }) => roleOf(tree, file) === 'vendored',
    isPreferred: ({ file }) => built.has(file),
    hasExamples: sources.some((file) => candidates.roleOf(file) === 'example'),
  });
  const programs = given.entry?.length ? [programOfEntries(given.entry, units, division)] : division.programsOf(units);

  const files = [...new Set(programs.flatMap((program) => program.units.map(({ file }) => file)))].sort();
  const included = programs.flatMap((program) => program.units.flatMap((unit) => [...unit.included]));
  const inUse = new Set([...files, ...included]);
  const unfit = candidates.unfit.map(({ file }) => file).filter((file) => !inUse.has(file));
  const leftOut = [...new Set([...unfit, ...sources, ...division.dropped.keys()])]
    .filter((file) => !inUse.has(file))
    .map((file) => ({ file, reason: division.dropped.get(file) ?? candidates.reasonFor(file) }));
  const found = { include: probe.includes, define: candidates.defines, ...(compileCommands && { compileCommands }) };
  const { options, targets } = optionsFor(programs, sources, inUse);
  const vendored = files.every((file) => vendoredFolderOf(tree, file)) ? [] : vendoredFolders(tree, inUse);
  return {
    options: { ...options, vendored, ...found },
    targets,
    chosen: { files, ...found, leftOut },
    notices: unfit.length > 0 ? [unfitNotice(unfit)] : [],
  };
}

/** What the named files need in order to find their headers. */
export async function guessIncludes(
  root: string,
  given: ProgramOptions,
  preprocessor: Preprocessor,
): Promise<Pick<Chosen, 'include' | 'compileCommands'>> {
  const tree = readTree(root);
  const named = compileOptions(root, given).files.map((file) => path.relative(root, path.resolve(root, file.path)));
  const { compileCommands } = findDatabase(tree, named);
  const probe = new Probe(tree, preprocessor);
  await probe.findFolders(compileOptions(root, mergeOptions(given, { compileCommands })));
  return { include: probe.includes, ...(compileCommands && { compileCommands }) };
}

/** The first that compiles any of the files. One that cannot be read, or that another checkout wrote, is passed over. */
function findDatabase({ root, databases }: Tree, files: string[]): { compileCommands?: string; built: Set<string> } {
  for (const compileCommands of databases) {
    try {
      const paths = new Set(readCompileCommands(root, compileCommands).map((command) => command.path));
      const built = new Set(files.filter((file) => paths.has(path.resolve(root, file))));
      if (built.size > 0) return { compileCommands, built };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { built: new Set() };
}

/** Entries that the user names have to be in one program. */
function programOfEntries(entries: string[], units: Unit[], division: Division): Program {
  const isSelected = selectedByAny(entries);
  const starting = units.filter(({ functions }) => functions.some(isSelected));
  const others = units.filter((unit) => !starting.includes(unit));
  return { name: '', units: division.linkable(starting, others) };
}

/** The files of all programs go to the top level. */
function optionsFor(programs: Program[], sources: string[], inUse: Set<string>): Pick<Guess, 'options' | 'targets'> {
  const lists = programs.map(({ units }) => units.map(({ file }) => file).sort());
  const common = new Set(lists[0].filter((file) => lists.every((list) => list.includes(file))));
  const own = lists.map((list) => list.filter((file) => !common.has(file)));
  const targets = programs.map(({ name }, index) => [name, spell(own[index], sources, inUse)] as const);
  return { options: spell([...common], sources, inUse), targets: new Map(programs.length > 1 ? targets : []) };
}

function vendoredFolders(tree: Tree, inUse: Set<string>): string[] {
  const inside = [...inUse].filter((file) => !file.startsWith('../'));
  return [...new Set(inside.flatMap((file) => vendoredFolderOf(tree, file) ?? []))];
}

function unfitNotice(files: string[]): string {
  const subject = files.length === 1 ? `${files[0]} does` : `${files.length} files, such as ${files[0]}, do`;
  return `${subject} not preprocess here, so the verdict says nothing about that code. Add -I or -D if it should, or --exclude it.`;
}
