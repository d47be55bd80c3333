// The projects in fixtures/, each as its reprove.yml describes it.

import fs from 'node:fs';
import path from 'node:path';
import { loadProject } from '../../src/project/project.ts';
import { compileOptions } from '../../src/project/sources.ts';
import { emptyCache, type Bench } from './bench.ts';
import type { CbmcProgram } from './cbmc.ts';
import { coldAndWarm } from './runs.ts';
import { ROOT } from './settings.ts';
import { runsTable } from './tables.ts';

const FIXTURES = path.join(ROOT, 'fixtures');

export async function* fixtureTables(bench: Bench): AsyncIterable<string> {
  const names = fs.readdirSync(FIXTURES).filter((name) => fs.existsSync(path.join(FIXTURES, name, 'reprove.yml')));
  for (const name of names) {
    const title = `fixtures/${name}`;
    const folder = copyOfFixture(bench, name);
    const program = await programForCbmc(folder);
    yield runsTable(title, coldAndWarm(bench, title, folder), program && bench.timeCbmc(title, program));
  }
}

export function copyOfFixture(bench: Bench, name: string): string {
  const folder = bench.folderWith({});
  fs.cpSync(path.join(FIXTURES, name), folder, { recursive: true });
  emptyCache(folder);
  return folder;
}

/** Nothing unless the project is one named entry, with no option that CBMC would not be given. */
async function programForCbmc(folder: string): Promise<CbmcProgram | undefined> {
  const [{ options }, ...others] = (await loadProject(folder, {})).targets;
  const isPlain = Object.keys(options).every((key) => ['files', 'include', 'define', 'entry'].includes(key));
  const hasOneEntry = others.length === 0 && /^\w+$/.test(options.entry?.join() ?? '');
  return isPlain && hasOneEntry ? compileOptions(folder, options) : undefined;
}
