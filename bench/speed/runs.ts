// The runs that every project gets: without a cache, with an empty one, and with a full one.

import { emptyCache, type Bench } from './bench.ts';
import type { Measurement } from './measure.ts';

/** Leaves the project's cache full. */
export function coldAndWarm(bench: Bench, project: string, folder: string): Map<string, Measurement> {
  const trials = {
    'cold, `--no-cache`': { args: ['--no-cache'] },
    'cold, learning': { args: [], prepare: () => emptyCache(folder) },
    'warm, unchanged': { args: [] },
  };
  return new Map(
    Object.entries(trials).map(([name, trial]) => [
      name,
      bench.time({ label: `${project}, ${name}`, folder, ...trial }),
    ]),
  );
}
