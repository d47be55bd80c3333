// Csmith writes programs that are free of undefined behaviour and print a checksum of their globals. With every default
// check on, the checksum that gcc's build prints must be proved, and another one refuted.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { Judgement } from './campaign.ts';
import { build, judgeVerdict, verdictsOn, worstOf } from './judges.ts';

const HEADERS = process.env.CSMITH_INCLUDE ?? '/usr/include/csmith';
const MILLISECONDS_TO_RUN = 200;

/** A volatile read is arbitrary to Reprove, so a checksum that depends on one has no proof. */
const OPTIONS = '--no-volatiles --no-argc --concise --max-funcs 4 --max-block-depth 3 --max-array-dim 2'.split(' ');

/** Csmith leaves a file wherever it runs, even when only asked for its version. */
export function hasCsmith(): boolean {
  return existsSync(HEADERS) && spawnSync('csmith', ['--version'], { cwd: tmpdir() }).status === 0;
}

export async function* fuzzCsmith(firstSeed: number, folder: string): AsyncGenerator<Judgement> {
  for (let seed = firstSeed; ; seed++) yield { seed, ...(await judgeProgram(seed, folder)) };
}

async function judgeProgram(seed: number, folder: string): Promise<Omit<Judgement, 'seed'>> {
  const text = execFileSync('csmith', ['--seed', String(seed), ...OPTIONS], { cwd: folder, encoding: 'utf8' });
  const run = spawnSync(build(text, folder, ['gcc', '-I', HEADERS]), { timeout: MILLISECONDS_TO_RUN });
  const checksum = /checksum = (\w+)/.exec(String(run.stdout))?.[1];
  if (!checksum) return { result: 'skipped' };
  const program = [
    text,
    '#include <assert.h>',
    `void same(void) { main(); assert(~crc32_context == 0x${checksum}u); }`,
    `void different(void) { main(); assert(~crc32_context == 0x${checksum}u + 1); }`,
  ].join('\n');
  const outcomes = await verdictsOn(program, folder, { includes: [HEADERS], entries: ['same', 'different'] });
  const lastLine = program.split('\n').length;
  const judgements = outcomes.map((each) => judgeVerdict(each, each.name === 'different' ? lastLine : undefined));
  return { ...worstOf(judgements), program };
}
