// Measures a build's speed, and prints Markdown tables whose ratios all come from this one run.
//
//   npm run bench -- [options]        `--help` lists them
//
// Exits with 1 if any verdict was not the expected one, and with 2 on bad usage.

import os from 'node:os';
import { Bench } from './speed/bench.ts';
import { fixtureTables } from './speed/fixtures.ts';
import { loopTables } from './speed/loops.ts';
import { methodTables } from './speed/on-off.ts';
import { readSettings, USAGE, type Part, type Settings } from './speed/settings.ts';
import { generatedTables } from './speed/sizes.ts';

const TABLES: Record<Part, (bench: Bench) => Iterable<string> | AsyncIterable<string>> = {
  generated: generatedTables,
  fixtures: fixtureTables,
  loops: loopTables,
  methods: methodTables,
};

const A_FAILING_PROGRAM = 'int nondet_int(void);\nint main(void) { return 100 / (nondet_int() ^ 7); }\n';

function settingsOrExit(): Settings {
  if (process.argv.includes('--help')) {
    console.log(USAGE);
    process.exit(0);
  }
  try {
    return readSettings(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const settings = settingsOrExit();
const bench = new Bench(settings, console.error);
process.on('exit', () => bench.close());

console.log(`Node ${process.version} on ${os.availableParallelism()} cores (${os.cpus()[0]?.model ?? os.arch()}).`);
console.log(settings.cbmc ? `CBMC ${settings.cbmc.version}.` : 'CBMC was not run.');
console.log(`Times are wall-clock: ${bench.repetition}. Memory is the peak of Reprove's process, with its threads.\n`);

// All workloads are safe, so this is what stops a build that proves everything. It also warms the disk cache.
const folder = bench.folderWith({ 'failing.c': A_FAILING_PROGRAM });
bench.once({ label: 'a failing program', folder, args: ['--no-cache'], expected: 'violated' });

for (const part of settings.parts) {
  for await (const table of TABLES[part](bench)) console.log(table);
}
for (const mistake of bench.mistakes) console.log(`**Wrong verdict:** ${mistake}\n`);
process.exitCode = bench.mistakes.size > 0 ? 1 : 0;
