// Looks for Reprove's own mistakes by comparing it with an independent judge on generated cases.
//
//   npm run fuzz -- csmith|expressions|declarations|terms [--seed N] [--count N]
//   npm run fuzz -- revisions [--seed N] [--count N] [--batch N] [--jobs N] [--timeout SECONDS] [--cli FILE] [--verbose]
//
// `revisions` runs the built command `--cli` on `--count` edit sequences, `--batch` of them in each invocation and
// `--jobs` batches at once. Each sequence adds `--timeout` to the time that an invocation may take.
//
// Exits with 1 after a disagreement, and with 2 on bad usage.

import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runCampaign, type Campaign, type Fuzzer } from './fuzz/campaign.ts';
import { fuzzCsmith, hasCsmith } from './fuzz/csmith.ts';
import { fuzzDeclarations } from './fuzz/declarations.ts';
import { fuzzExpressions } from './fuzz/expressions.ts';
import { fuzzRevisions, type Settings } from './fuzz/revisions/campaign.ts';
import { fuzzTerms } from './fuzz/terms.ts';

const FUZZERS = new Map<string, Fuzzer>([
  ['csmith', fuzzCsmith],
  ['expressions', fuzzExpressions],
  ['declarations', fuzzDeclarations],
  ['terms', fuzzTerms],
]);
const USAGE = `usage: npm run fuzz -- ${[...FUZZERS.keys()].join('|')} [--seed N] [--count N]
       npm run fuzz -- revisions [--seed N] [--count N] [--batch N] [--jobs N] [--timeout SECONDS] [--cli FILE] [--verbose]`;

const OPTIONS = {
  seed: { type: 'string', default: '1' },
  count: { type: 'string', default: '100' },
  batch: { type: 'string', default: '200' },
  jobs: { type: 'string', default: '1' },
  timeout: { type: 'string', default: '0.6' },
  cli: { type: 'string', default: fileURLToPath(new URL('../dist/cli.js', import.meta.url)) },
  verbose: { type: 'boolean', default: false },
} as const;

type Arguments = Campaign & Omit<Settings, 'seeds'>;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readArguments(): Arguments {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    const [seed, count, batch, jobs] = [values.seed, values.count, values.batch, values.jobs].map(Number);
    const timeout = Number(values.timeout);
    const areCounts = [count, batch, jobs].every((each) => Number.isInteger(each) && each > 0);
    if (positionals.length !== 1 || !Number.isInteger(seed) || !areCounts || !(timeout > 0)) refuse(USAGE);
    const cli = path.resolve(values.cli);
    return { name: positionals[0], seed, count, batch, jobs, timeout, cli, verbose: values.verbose, log: console.log };
  } catch {
    refuse(USAGE);
  }
}

/** Returns the number of disagreements. */
async function runCases(campaign: Campaign): Promise<number> {
  const fuzzer = FUZZERS.get(campaign.name) ?? refuse(USAGE);
  if (fuzzer === fuzzCsmith && !hasCsmith()) {
    refuse('Csmith is missing: install `csmith` and `libcsmith-dev`, or set CSMITH_INCLUDE to the folder of csmith.h');
  }
  const { agreed, undecided, disagreed, skipped } = await runCampaign(fuzzer, campaign);
  console.log(
    `${campaign.name} from seed ${campaign.seed}: ${agreed} agreed, ${undecided} undecided, ${disagreed} disagreed` +
      ` (${skipped} skipped, ${Math.round(process.uptime())} s)`,
  );
  return disagreed;
}

/** Returns the number of disagreements. */
async function runSequences({ seed, count, ...settings }: Arguments): Promise<number> {
  if (!existsSync(settings.cli))
    refuse(`${settings.cli} is missing: run \`npm run bundle\`, or name a build with --cli`);
  const tally = await fuzzRevisions({ ...settings, seeds: Array.from({ length: count }, (_, index) => seed + index) });
  console.log(`revisions from seed ${seed}: ${tally}; ${Math.round(process.uptime())} s`);
  return tally.results.disagreed;
}

const given = readArguments();
const disagreed = await (given.name === 'revisions' ? runSequences(given) : runCases(given));
process.exit(disagreed ? 1 : 0);
