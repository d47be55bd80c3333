// Draws the revisions of a program. Each follows from the one before by an edit or two, or is a revert to an earlier
// one. Most risky edits are taken back at once, as failing commits would be.

import type { Random } from '../random.ts';
import { chance, editsIn, type EditKind, type Picks } from './code.ts';
import { codeOf, isProcedure } from './definitions.ts';
import type { Program } from './program.ts';

export interface Revision {
  /** How it came from the one before. */
  change: string;
  picks: Picks;
  /** The present name of each function that was renamed. */
  names: ReadonlyMap<string, string>;
  /** The index of each definition's file, in the order in which the definitions are written. */
  homes: ReadonlyMap<string, number>;
}

type Change = (random: Random, program: Program, revision: Revision) => Revision;

const LENGTHS = [3, 3, 4, 4, 4, 5, 5, 6, 7, 8];
const MOST_FILES = 3;
const [preserve, vary, endanger] = (['preserving', 'harmless', 'risky'] as const).map(editOf);
const SAFE_CHANGES = [preserve, preserve, preserve, preserve, preserve, preserve, vary, vary, rename, move];

export function drawHistory(random: Random, program: Program): Revision[] {
  const revisions = [firstRevision(random, program)];
  let lastSafe = revisions[0];
  for (const length = random.pick(LENGTHS); revisions.length < length;) {
    const previous = revisions.at(-1)!;
    const isAtRisk = previous !== lastSafe;
    if (revisions.length > 1 && chance(random, isAtRisk ? 22 : 8)) {
      const earlier = isAtRisk && chance(random, 70) ? lastSafe : random.pick(revisions.slice(0, -1));
      revisions.push((lastSafe = { ...earlier, change: `revert to ${revisions.indexOf(earlier) + 1}` }));
      continue;
    }
    const isUndone = isAtRisk && chance(random, 85);
    const start = isUndone ? { ...lastSafe, change: 'undo' } : { ...previous, change: '' };
    const isRisky = chance(random, revisions.length === 1 ? 50 : 75);
    revisions.push(changed(random, program, start, isRisky));
    if (!isRisky && (isUndone || !isAtRisk)) lastSafe = revisions.at(-1)!;
  }
  return revisions;
}

function firstRevision(random: Random, { definitions }: Program): Revision {
  const files = random.pick([1, 1, 1, 1, 2, MOST_FILES]);
  const homes = new Map(definitions.map(({ name }) => [name, random.below(files)]));
  return { change: 'first', picks: new Map(), names: new Map(), homes };
}

function changed(random: Random, program: Program, start: Revision, isRisky: boolean): Revision {
  const prepared = chance(random, 30) ? random.pick(SAFE_CHANGES)(random, program, start) : start;
  return (isRisky ? endanger : random.pick(SAFE_CHANGES))(random, program, prepared);
}

function noting(revision: Revision, change: string): Revision {
  return { ...revision, change: [revision.change, change].filter(Boolean).join('; ') };
}

/** An edit with more variants is made more often, and one of `main` less. */
function editOf(kind: EditKind): Change {
  return (random, program, revision) => {
    const { picks } = revision;
    const places = program.definitions.filter(({ name }) => name !== 'main' || chance(random, 40));
    const candidates = places.flatMap((place) =>
      [...new Set(editsIn(codeOf(place), picks))]
        .filter((edit) => edit.kind === kind)
        .flatMap((edit) => Array.from({ length: edit.variants }, (_, variant) => ({ place, edit, variant })))
        .filter(({ edit, variant }) => variant !== (picks.get(edit) ?? 0)),
    );
    if (candidates.length === 0) return rename(random, program, revision);
    const { place, edit, variant } = random.pick(candidates);
    return noting({ ...revision, picks: new Map(picks).set(edit, variant) }, `${edit.label} in ${place.name}`);
  };
}

/** Gives a function a new name, or has two trade theirs. */
function rename(random: Random, { definitions }: Program, revision: Revision): Revision {
  const functions = definitions.filter((each) => isProcedure(each) && each.name !== 'main').map(({ name }) => name);
  const [one, other] = [random.pick(functions), random.pick(functions)];
  const nameOf = (name: string): string => revision.names.get(name) ?? name;
  const names = new Map(revision.names);
  if (one !== other && chance(random, 40)) {
    names.set(one, nameOf(other)).set(other, nameOf(one));
    return noting({ ...revision, names }, `swap the names of ${one} and ${other}`);
  }
  const taken = new Set(functions.map(nameOf));
  let fresh = nameOf(one);
  while (taken.has(fresh)) fresh += '_v2';
  return noting({ ...revision, names: names.set(one, fresh) }, `rename ${one}`);
}

/** Moves a definition to the end of its own file or of another. */
function move(random: Random, { definitions }: Program, revision: Revision): Revision {
  const { name } = random.pick(definitions);
  const homes = new Map(revision.homes);
  homes.delete(name);
  return noting({ ...revision, homes: homes.set(name, random.below(MOST_FILES)) }, `move ${name}`);
}
