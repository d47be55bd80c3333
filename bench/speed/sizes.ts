// The generated project at each size, cold, warm and edited, and how the figures grow from one size to the next.

import fs from 'node:fs';
import { cacheOf, emptyCache, writeChanged, type Bench } from './bench.ts';
import { EDITS, generateProject } from './generate.ts';
import type { Measurement } from './measure.ts';
import { coldAndWarm } from './runs.ts';
import { factorText, NOTHING, ratioText, runsTable, table } from './tables.ts';

interface Sized {
  size: number;
  runs: Map<string, Measurement>;
}

export function* generatedTables(bench: Bench): Iterable<string> {
  const measured: Sized[] = [];
  for (const size of bench.settings.sizes) {
    const title = `${size.toLocaleString('en')} generated functions`;
    const original = generateProject(size);
    const folder = bench.folderWith(original);
    const files = Object.keys(original).flatMap((name) => (name.endsWith('.c') ? { path: name } : []));
    const cbmc = bench.timeCbmc(title, { workingDirectory: folder, files, includes: [], defines: [], entries: [] });
    const runs = new Map([...coldAndWarm(bench, title, folder), ...edited(bench, title, folder, size)]);
    measured.push({ size, runs });
    yield runsTable(title, runs, cbmc);
  }
  if (measured.length > 1) yield growthTable(measured);
}

/** Each edit is made to the original code, and meets the cache as a run on that code left it. */
function edited(bench: Bench, title: string, folder: string, size: number): [string, Measurement][] {
  const original = generateProject(size);
  const saved = bench.folderWith({});
  if (fs.existsSync(cacheOf(folder))) fs.cpSync(cacheOf(folder), saved, { recursive: true, preserveTimestamps: true });
  const undo = (): void => {
    if (!writeChanged(folder, original)) return;
    emptyCache(folder);
    fs.cpSync(saved, cacheOf(folder), { recursive: true, preserveTimestamps: true });
    bench.once({ label: `${title}, edit undone`, folder, args: [] });
  };
  return EDITS.map((edit) => {
    const files = generateProject(size, edit);
    const prepare = (): void => {
      undo();
      writeChanged(folder, files);
    };
    return [`${edit} edit`, bench.time({ label: `${title}, ${edit} edit`, folder, args: [], prepare })];
  });
}

function growthTable(measured: Sized[]): string {
  const rows = measured.slice(1).flatMap((larger, index) => {
    const smaller = measured[index];
    const step = [smaller, larger].map(({ size }) => size.toLocaleString('en')).join(' to ');
    return [...larger.runs].map(([name, after]) => {
      const before = smaller.runs.get(name)!;
      const queries = [before, after].map(({ stats }) => stats?.solverQueries ?? NOTHING).join(' to ');
      return [step, name, ratioText(after, before), factorText(after.peakBytes, before.peakBytes), queries];
    });
  });
  const header = ['Functions', 'Run', 'Time', 'Peak memory', 'Solver queries'];
  return table('Growth', 'From each size to the next.', header, rows, 2);
}
