// A short, seeded slice of each fuzzer in `bench/`.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCampaign, type Fuzzer } from '../../bench/fuzz/campaign.ts';
import { fuzzCsmith, hasCsmith } from '../../bench/fuzz/csmith.ts';
import { fuzzDeclarations } from '../../bench/fuzz/declarations.ts';
import { fuzzExpressions } from '../../bench/fuzz/expressions.ts';
import { fuzzTerms } from '../../bench/fuzz/terms.ts';

const slices: [string, Fuzzer, number][] = [
  ['csmith', fuzzCsmith, 5],
  ['expressions', fuzzExpressions, 500],
  ['declarations', fuzzDeclarations, 8],
  ['terms', fuzzTerms, 150],
];

for (const [name, fuzzer, count] of slices) {
  const isRequired = name !== 'csmith' || Boolean(process.env.CI);
  const skip = !isRequired && !hasCsmith() && 'csmith and libcsmith-dev are not installed';
  void test(`${name}: no disagreement, and most cases decided`, { skip }, async () => {
    const lines: string[] = [];
    const { agreed, disagreed } = await runCampaign(fuzzer, { name, seed: 1, count, log: (line) => lines.push(line) });
    assert.equal(disagreed, 0, lines.join('\n'));
    assert.ok(agreed >= 0.9 * count, lines.join('\n'));
  });
}
