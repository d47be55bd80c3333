// Searching for invariants and ranks, beside rechecking them after an edit. The methods for loops use the same program.

import fs from 'node:fs';
import path from 'node:path';
import { emptyCache, writeChanged, type Bench, type Trial } from './bench.ts';
import { coldAndWarm } from './runs.ts';
import { ROOT } from './settings.ts';
import { runsTable } from './tables.ts';

const NAME = 'loops.c';
const ORIGINAL = {
  [NAME]: fs.readFileSync(path.join(ROOT, 'bench/speed', NAME), 'utf8'),
  'reprove.yml': `files: [${NAME}]\nchecks: [assertion, bounds, pointer, division, overflow, shift, termination]\n`,
};
const EDITS = {
  'a loop body edited': ['0x55', '0x2a'],
  'a loop turned round': ['i = 0; i < size; i++) to[i]', 'left = size; left > 0; left--) to[size - left]'],
};

export function* loopTables(bench: Bench): Iterable<string> {
  const runs = coldAndWarm(bench, NAME, bench.folderWith(ORIGINAL));
  for (const edit of Object.keys(EDITS) as (keyof typeof EDITS)[]) runs.set(edit, bench.time(editedLoops(bench, edit)));
  yield runsTable(`${NAME}, with termination`, runs, undefined);
}

export function coldLoops(bench: Bench): Trial {
  return { label: NAME, folder: bench.folderWith(ORIGINAL), args: ['--no-cache'] };
}

/** The edit meets the cache that the original has left. */
export function editedLoops(bench: Bench, edit: keyof typeof EDITS): Trial {
  const folder = bench.folderWith({});
  const [before, after] = EDITS[edit];
  const prepare = (): void => {
    emptyCache(folder);
    writeChanged(folder, ORIGINAL);
    bench.once({ label: `${NAME}, before the edit`, folder, args: [] });
    writeChanged(folder, { [NAME]: ORIGINAL[NAME].replace(before, after) });
  };
  return { label: `${NAME}, ${edit}`, folder, args: [], prepare };
}
