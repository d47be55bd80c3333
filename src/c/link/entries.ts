// Chooses the functions where runs start.

import path from 'node:path';
import { editDistance } from '../../ir/edit-distance.ts';
import { InputError } from '../../ir/input-error.ts';
import { FUZZ_TARGET } from '../../ir/program.ts';
import { exclusionOf } from '../sources/excludes.ts';
import { type DefinedFunction, selectedBy } from '../sources/functions.ts';
import type { Linker } from './linker.ts';

/** `unit` is an index. */
type Candidate = DefinedFunction & { unit: number; isUsers: boolean };

/** Gives symbols. */
export function chooseEntries(linker: Linker): string[] {
  const candidates = linker.synopses.flatMap(({ functions, origin }, unit) =>
    functions.map((each) => ({ unit, isUsers: origin === 'user', ...each })),
  );
  const { entries, entriesMayLack, workingDirectory } = linker.options;
  const select = (entry: string): Candidate[] =>
    entriesMayLack ? candidates.filter(selectedBy(entry)) : matching(candidates, entry);
  const chosen =
    entries.length > 0 ? entries.flatMap(select) : defaults(withoutExcluded(candidates, linker), workingDirectory);
  if (chosen.length === 0 && !entriesMayLack)
    throw new InputError('these files define no function to start from; name one with --entry');
  return [...new Set(chosen.flatMap(({ unit, name }) => linker.symbolOf(unit, name) ?? []))];
}

function withoutExcluded(all: Candidate[], { options }: Linker): Candidate[] {
  const excludes = [...(options.excludes ?? []), ...(options.vendored ?? [])];
  const isExcluded = exclusionOf({ ...options, excludes });
  return all.filter(({ file }) => !isExcluded(file));
}

/** Those of the project's own headers, each once. A leading underscore marks one as private. */
function inlineFunctions(all: Candidate[], workingDirectory: string): Candidate[] {
  const isOwn = (file: string): boolean => !path.isAbsolute(file) || file.startsWith(workingDirectory + path.sep);
  const offered = all.filter((each) => each.isUsers && each.isInHeader && isOwn(each.file));
  return [...new Map(offered.filter(({ name }) => !name.startsWith('_')).map((each) => [each.name, each])).values()];
}

function defaults(all: Candidate[], workingDirectory: string): Candidate[] {
  const own = all.filter(({ isUsers, isIncidental }) => isUsers && !isIncidental);
  const choices = [
    own.filter(({ name }) => name === 'main'),
    own.filter(({ name }) => name.includes('harness') || name === FUZZ_TARGET),
    [...own.filter(({ isStatic }) => !isStatic), ...inlineFunctions(all, workingDirectory)],
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

function matching(candidates: Candidate[], entry: string): Candidate[] {
  const found = candidates.filter(selectedBy(entry));
  if (found.length > 0) return found;
  const [nearest] = candidates
    .map(({ name }) => ({ name, distance: editDistance(name, entry, 2) }))
    .filter(({ distance }) => distance <= Math.max(2, entry.length / 3))
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => `did you mean \`${name}\`?`)
    .concat('is its file among those given?');
  throw new InputError(`no function with a body matches the entry \`${entry}\`; ${nearest}`);
}
