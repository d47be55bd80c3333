// A seeded slice of the fuzzer of edit sequences, through the built command. The timeout is far above what the slice
// needs, so a slow machine only takes longer.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fuzzRevisions } from '../../bench/fuzz/revisions/campaign.ts';
import { cli } from '../cli/command.ts';

/**
 * Each edits a recursion so that it differs only at a deep argument. A comparison with the old body that trusts a depth
 * recorded under memoisation proves them. A change to the generator needs such seeds found anew.
 */
const DEEP_EDITS_OF_RECURSION = [105, 161];
/** Between them they have every feature, several files, `--unwind` and the check of termination. */
const VARIED = [3, 4, 10, 16, 19, 21, 30, 32, 33, 34, 38, 39, 43, 45, 51, 57, 60, 62, 67, 53];

void test('revisions: no disagreement, and most revisions decided', async (context) => {
  const lines: string[] = [];
  const seeds = [...DEEP_EDITS_OF_RECURSION, ...VARIED];
  const log = (line: string): number => lines.push(line);
  const tally = await fuzzRevisions({ cli, seeds, batch: seeds.length, jobs: 1, timeout: 10, verbose: false, log });
  const { results, verdicts, revisions, incremental } = tally;
  const account = [...lines, String(tally)].join('\n');
  context.diagnostic(String(tally));
  assert.equal(results.disagreed, 0, account);
  assert.ok(results.agreed >= 0.9 * revisions, account);
  assert.ok(verdicts.proved >= 0.5 * revisions && verdicts.violated >= 0.2 * revisions, account);
  assert.ok(incremental >= 0.25 * revisions, account);
});
