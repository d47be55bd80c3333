// Chooses the functions where runs start.

import path from 'node:path';
import { InputError } from '../../ir/input-error.ts';
import { FUZZ_TARGET } from '../../ir/program.ts';
import { exclusionOf } from '../sources/excludes.ts';
import { type DefinedFunction, functionsIn, selectedBy } from '../sources/functions.ts';
import { type Definition, definitionIn } from './definitions.ts';
import type { Linker } from './linker.ts';
import type { Unit } from './unit.ts';

type Candidate = DefinedFunction & { unit: Unit };

export function chooseEntries(linker: Linker): Definition[] {
  const candidates = linker.units.flatMap((unit) => functionsIn(unit).map((each) => ({ ...each, unit })));
  const { entries, entriesMayLack, workingDirectory } = linker.options;
  const chosen =
    entries.length > 0
      ? entries.flatMap((entry) =>
          entriesMayLack ? candidates.filter(selectedBy(entry)) : matching(candidates, entry),
        )
      : defaults(withoutExcluded(candidates, linker), workingDirectory);
  if (chosen.length === 0 && !entriesMayLack)
    throw new InputError('these files define no function to start from; name one with --entry');
  const definitions = chosen.flatMap(
    ({ unit, name }) => linker.resolve(unit, { name }) ?? definitionIn(unit, name) ?? [],
  );
  return [...new Map(definitions.map((definition) => [definition.symbol, definition])).values()];
}

function withoutExcluded(all: Candidate[], { options }: Linker): Candidate[] {
  const excludes = [...(options.excludes ?? []), ...(options.vendored ?? [])];
  const isExcluded = exclusionOf({ ...options, excludes });
  return excludes.length > 0 ? all.filter((candidate) => !isExcluded(fileOf(candidate))) : all;
}

function fileOf({ unit, name }: Candidate): string {
  return unit.tokens.place(unit.outline.mentions.get(name)!.find(({ defines }) => defines === 'function')!.token).file;
}

/** Those of the project's own headers, each once. A leading underscore marks one as private. */
function inlineFunctions(all: Candidate[], workingDirectory: string): Candidate[] {
  const isOwn = (file: string): boolean => !path.isAbsolute(file) || file.startsWith(workingDirectory + path.sep);
  const offered = all.filter((each) => each.unit.origin === 'user' && each.isInHeader && isOwn(fileOf(each)));
  return [...new Map(offered.filter(({ name }) => !name.startsWith('_')).map((each) => [each.name, each])).values()];
}

function defaults(all: Candidate[], workingDirectory: string): Candidate[] {
  const own = all.filter(({ unit, isIncidental }) => unit.origin === 'user' && !isIncidental);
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
    .map(({ name }) => ({ name, distance: editDistance(name, entry) }))
    .filter(({ distance }) => distance <= Math.max(2, entry.length / 3))
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => `did you mean \`${name}\`?`)
    .concat('is its file among those given?');
  throw new InputError(`no function with a body matches the entry \`${entry}\`; ${nearest}`);
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
    }
    previous = row;
  }
  return previous[b.length];
}
