// What a person at a terminal gets: diagnostics, colour, `explain` and `init`.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { COLOURED, paintFor, PLAIN } from '../../src/report/paint.ts';
import { folderWith, git, repositoryWith, write } from '../project/sandbox.ts';
import { cli, reportOf, reprove, start } from './command.ts';
import { BROKEN, FIXED, REFACTORED, SAFE } from './gauge.ts';

const command = (folder, ...args) => start(folder, process.execPath, cli, ...args);
const yamlIn = (folder, file) => parse(fs.readFileSync(path.join(folder, file), 'utf8'));

test('a diagnostic has its column, and underlines the code in its line', () => {
  const folder = folderWith({ 'a.c': 'int t[4];\nint main(void) {\n\tint i = 4; return t[ i ];\n}\n' });
  const expected = `a.c:3:20: error: index \`i\` is outside \`t\` [bounds]
    3 |  int i = 4; return t[ i ];
      |                    ^~~~~~
`;
  const { stdout } = reprove(folder);
  assert.ok(stdout.includes(expected), stdout);
});

test('colour is for terminals, and gives way to NO_COLOR', () => {
  const cases = [
    [true, {}, COLOURED],
    [false, {}, PLAIN],
    [true, { NO_COLOR: '1' }, PLAIN],
    [true, { NO_COLOR: '' }, COLOURED],
    [true, { TERM: 'dumb' }, PLAIN],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, PLAIN],
  ];
  for (const [isTerminal, env, paint] of cases) assert.equal(paintFor(isTerminal, env), paint, JSON.stringify(env));
  const { stdout } = start(folderWith({ ...FIXED, ...BROKEN }), 'env', 'FORCE_COLOR=1', process.execPath, cli, 'check');
  assert.ok(stdout.includes('\x1b[1;31merror:\x1b[0m'));
});

test('explain gives the summary, and why the last edit did or did not touch it', () => {
  const folder = folderWith(SAFE);
  reprove(folder);
  reprove(write(folder, REFACTORED));
  const clamp = command(folder, 'explain', 'clamp');
  assert.equal(clamp.status, 0);
  assert.match(
    clamp.stdout,
    /^clamp \(clamp\.c:1\), from main\n[^]*revalidated\. Its code changed[^]*ensures return <= 100/,
  );
  assert.match(command(folder, 'explain', 'main').stdout, /This run: reused.*was not re-proved\.\n {2}Summary/);
  const misspelt = command(folder, 'explain', 'clmap');
  assert.deepEqual([misspelt.status, /Did you mean clamp/.test(misspelt.stderr)], [2, true]);
  assert.match(command(write(folder, BROKEN), 'explain', 'clamp').stdout, /broken[^]*not proved: main \(violated\)/);
});

const LIBRARY = {
  'lib/inc/limit.h': '#define LIMIT 4\nint get(unsigned i);\n',
  'lib/get.c': '#include "limit.h"\nint get(unsigned i) { static int t[LIMIT]; return t[i % LIMIT]; }\n',
  'tests/run.c': 'int main(void) { return 1 / 0; }\n',
  'tests/more.c': 'int main(void) { return 0; }\n',
};

test('init writes what a run without configuration chooses, and overwrites nothing', () => {
  const folder = repositoryWith(LIBRARY);
  git(folder, 'branch', '--move', 'trunk');
  const names = ({ entries }) => entries.map(({ name, verdict }) => `${name} ${verdict}`);
  const guessed = reportOf(folder, '--no-cache');
  assert.match(command(folder, 'init', '--uses', 'acme/reprove@v1').stdout, /lib\/get\.c[^]*Wrote reprove\.yml/);
  assert.deepEqual(yamlIn(folder, 'reprove.yml'), { files: ['lib'], include: ['lib/inc'] });
  assert.deepEqual([names(guessed), names(reportOf(folder, '--no-cache'))], [['get proved'], ['get proved']]);
  const { on, jobs } = yamlIn(folder, '.github/workflows/reprove.yml');
  assert.deepEqual([on.push.branches, jobs.reprove.steps[1]], [['trunk'], { uses: 'acme/reprove@v1' }]);

  git(folder, 'add', '--all');
  assert.match(command(folder, 'init', '-DOTHER').stdout, /^Kept reprove\.yml.*\nKept /);
  assert.equal(git(folder, 'diff'), '');
});

test('init in a subfolder puts the workflow at the root, and writes nothing where there is no C', () => {
  const folder = repositoryWith({ ...LIBRARY, 'docs/a.md': '' });
  assert.equal(command(path.join(folder, 'docs'), 'init').status, 2);
  assert.equal(git(folder, 'status', '--porcelain'), '');
  command(path.join(folder, 'lib'), 'init', 'get.c', '--unwind', '3');
  assert.deepEqual(yamlIn(folder, 'lib/reprove.yml'), { files: ['get.c'], include: ['inc'], unwind: 3 });
  assert.deepEqual(yamlIn(folder, '.github/workflows/reprove.yml').jobs.reprove.steps[1].with, {
    'working-directory': 'lib',
  });
});
