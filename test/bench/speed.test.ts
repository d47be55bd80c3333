// The benchmark's own logic, with stand-ins for the build and for CBMC. Nothing here depends on how long a run takes.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ratioText, timeText } from '../../bench/speed/tables.ts';
import { METHODS } from '../../src/strategy/methods.ts';
import { PROJECT_ROOT } from '../cli/bundle.ts';
import { BARE_ENVIRONMENT, folderWith } from '../project/sandbox.ts';

/** It verifies in full unless it finds its cache, and asks as many queries as files changed since. */
const cliWith = (verdict) => `
  const fs = require('node:fs');
  const args = process.argv.join(' ');
  const texts = fs.readdirSync('.').filter((name) => name.endsWith('.c')).map((name) => fs.readFileSync(name, 'utf8'));
  const usesCache = !args.includes('--no-cache');
  const known = usesCache && fs.existsSync('.reprove/texts') && JSON.parse(fs.readFileSync('.reprove/texts', 'utf8'));
  if (usesCache) fs.mkdirSync('.reprove', { recursive: true }), fs.writeFileSync('.reprove/texts', JSON.stringify(texts));
  const stats = { fullVerification: !known, solverQueries: texts.filter((text) => !known || !known.includes(text)).length };
  console.log(JSON.stringify({ verdict: ${verdict}, obstacles: [{ reason: 'time ran out' }], stats }));`;

const HONEST = `fs.existsSync('failing.c') || fs.existsSync('trials.c') ? 'violated' : args.includes('--disable integers') ? 'unknown' : 'proved'`;
const CBMC = `#!/bin/sh
case "$*" in
  --version) echo 6.3.1 ;;
  *record_harness*'--unwind 3'*) printf '[f.unwind.0] line 1 unwinding: FAILURE\\nVERIFICATION FAILED\\n' ;;
  *record_harness*) echo VERIFICATION SUCCESSFUL ;;
  *) echo 'Out of memory' ;;
esac`;

function bench(verdict, ...args) {
  const dist = folderWith({ 'cli.js': cliWith(verdict), cbmc: CBMC });
  fs.chmodSync(path.join(dist, 'cbmc'), 0o755);
  const command = ['--import', 'tsx', 'bench/speed.ts', '--dist', dist, '--repeats', '1', ...args];
  const env = { ...BARE_ENVIRONMENT, CBMC: path.join(dist, 'cbmc') };
  return spawnSync(process.execPath, command, { cwd: PROJECT_ROOT, env, encoding: 'utf8' });
}

test('every part prints its table, each edit meets the original cache, and every method has a row', () => {
  const { status, stdout, stderr } = bench(HONEST, '--sizes', '30,200');
  assert.equal(status, 0, stdout + stderr);
  const edits = stdout.match(/^\| \w+ edit \| [\d.]+ s \| [\d.]+x \| > [\d.]+x \| 1 \| no \| \d+ MiB \|$/gm);
  assert.equal(edits.length, 6);
  assert.match(stdout, /^\| 30 to 200 \| cold, learning \| [\d.]+x \| [\d.]+x \| 2 to 3 \|$/m);
  assert.match(stdout, /### fixtures\/reader[^#]*\| warm, unchanged \| [\d.]+ s \| [\d.]+x \| [\d.]+x \| 0 \| no/);
  assert.match(stdout, /### loops\.c[^#]*\| a loop body edited \| [\d.]+ s \| [\d.]+x [^\n]*\| 1 \| no/);
  for (const name of [...METHODS, '--jobs']) assert.ok(stdout.includes(`| \`${name}\` |`), name);
  assert.match(stdout, /`integers`.* s \| > [\d.]+ s \| > [\d.]+x/);
});

test('a wrong verdict fails the benchmark, and bad usage is refused', () => {
  for (const [verdict, mistake] of [
    [`'proved'`, /Wrong verdict.*a failing program: proved, expected violated/],
    [`args.includes('--no-cache') ? 'violated' : 'unknown'`, /Wrong verdict.*learning: unknown, expected proved/],
  ]) {
    const { status, stdout } = bench(verdict, '--parts', 'fixtures', '--no-cbmc');
    assert.equal(status, 1);
    assert.match(stdout, mistake);
  }
  assert.equal(bench(HONEST, '--parts', 'everything').status, 2);
});

test('a run without a verdict gives a bound or no ratio', () => {
  const quick = { seconds: 2, verdict: 'proved', isCutShort: false };
  const gaveUp = { seconds: 20, verdict: 'unknown', isCutShort: false, isUnsettled: true };
  const stopped = { ...gaveUp, isCutShort: true };
  assert.deepEqual([quick, gaveUp, stopped].map(timeText), ['2.00 s', 'unknown after 20.0 s', '> 20.0 s']);
  assert.deepEqual(
    [ratioText(stopped, quick), ratioText(gaveUp, quick), ratioText(quick, stopped)],
    ['> 10.0x', '–', '–'],
  );
});
