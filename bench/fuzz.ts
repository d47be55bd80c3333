// Looks for Reprove's own mistakes by comparing it with an independent judge on generated cases.
//
//   npm run fuzz -- csmith|expressions|declarations|terms [--seed N] [--count N]
//
// Exits with 1 after a disagreement, and with 2 on bad usage.

import { parseArgs } from 'node:util';
import { runCampaign, type Campaign, type Fuzzer } from './fuzz/campaign.ts';
import { fuzzCsmith, hasCsmith } from './fuzz/csmith.ts';
import { fuzzDeclarations } from './fuzz/declarations.ts';
import { fuzzExpressions } from './fuzz/expressions.ts';
import { fuzzTerms } from './fuzz/terms.ts';

const FUZZERS = new Map<string, Fuzzer>([
  ['csmith', fuzzCsmith],
  ['expressions', fuzzExpressions],
  ['declarations', fuzzDeclarations],
  ['terms', fuzzTerms],
]);
const USAGE = `usage: npm run fuzz -- ${[...FUZZERS.keys()].join('|')} [--seed N] [--count N]`;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readArguments(): Campaign {
  const options = { seed: { type: 'string', default: '1' }, count: { type: 'string', default: '100' } } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [seed, count] = [Number(values.seed), Number(values.count)];
    if (positionals.length !== 1 || !Number.isInteger(seed) || !Number.isInteger(count) || count < 1) refuse(USAGE);
    return { name: positionals[0], seed, count, log: console.log };
  } catch {
    refuse(USAGE);
  }
}

const campaign = readArguments();
const fuzzer = FUZZERS.get(campaign.name) ?? refuse(USAGE);
if (fuzzer === fuzzCsmith && !hasCsmith()) {
  refuse('Csmith is missing: install `csmith` and `libcsmith-dev`, or set CSMITH_INCLUDE to the folder of csmith.h');
}
const { agreed, undecided, disagreed, skipped } = await runCampaign(fuzzer, campaign);
console.log(
  `${campaign.name} from seed ${campaign.seed}: ${agreed} agreed, ${undecided} undecided, ${disagreed} disagreed` +
    ` (${skipped} skipped, ${Math.round(process.uptime())} s)`,
);
process.exit(disagreed ? 1 : 0);
