// The programs in `programs/runs` check themselves, and must pass under gcc and in the interpreter alike.
// In `programs/checks`, every function is an entry, and a comment on a line says what must be reported there.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { CHECKS } from '../../src/ir/program.ts';
import { verify } from '../../bench/verify.ts';
import { assertRunsToEnd, optionsFor, runNatively } from './harness.ts';

function programsIn(folder: string): [string, string][] {
  const url = new URL(`programs/${folder}/`, import.meta.url);
  return readdirSync(url).map((name) => [name, readFileSync(new URL(name, url), 'utf8')]);
}

for (const [name, text] of programsIn('runs')) {
  void test(`${name} runs as it does under gcc`, async () => {
    runNatively(text);
    await assertRunsToEnd({ [name]: text });
  });
}

void test('each marked line is reported, and nothing else is', async () => {
  const programs = programsIn('checks');
  const expected = programs.flatMap(([name, text]) =>
    text.split('\n').flatMap((line, index) => {
      const mark = /\/\/ (fails: [\w-]+|unknown)$/.exec(line)?.[1];
      return mark ? [`${name}:${index + 1} ${mark}`] : [];
    }),
  );
  const compile = optionsFor(Object.fromEntries(programs), {
    checks: CHECKS.filter((check) => check !== 'leak' && check !== 'termination'),
    malloc: 'may-fail',
  });
  const { entries } = await verify({ target: '', compile, timeoutSeconds: 120, recheck: false });
  const reported = entries.flatMap(({ name, verdict, findings, obstacles }) => [
    ...findings.map(({ file, line, check }) => `${file}:${line} fails: ${check}`),
    ...obstacles.map(({ file, line, reason }) => (file ? `${file}:${line} unknown` : `${name}: ${reason}`)),
    ...(verdict === 'bounded' ? [`${name} is only bounded`] : []),
  ]);
  assert.deepEqual(reported.sort(), expected.sort());
});
