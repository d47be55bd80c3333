// The built command and API, with the real engine.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folderWith, git, repositoryWith, write } from '../project/sandbox.ts';
import { PROJECT_ROOT } from './bundle.ts';
import { cli, dist, reportOf, reprove, start } from './command.ts';
import { BROKEN, FIXED, REFACTORED, SAFE } from './gauge.ts';

test('the demo proves, revalidates, then finds the bug', () => {
  const { stdout, stderr, status } = start(PROJECT_ROOT, process.execPath, 'fixtures/demo.js', cli);
  assert.equal(status, 0, stdout + stderr);
  const [first, harmless, harmful] = stdout.split(/^=== /m).slice(1);
  assert.match(first, /^proved: .*, full verification/m);
  assert.match(harmless, /revalidated reader_has/);
  assert.match(harmless, /^proved: .*no full verification/m);
  assert.match(harmful, /^record\.c:9:26: error: /m);
  assert.match(harmful, /Broken by the change to reader_has/);
});

test('proofs are kept between runs, out of sight of git', () => {
  const folder = repositoryWith(SAFE);
  assert.equal(reportOf(folder).stats.fullVerification, true);
  assert.equal(git(folder, 'status', '--porcelain'), '');
  assert.equal(reportOf(folder).stats.solverQueries, 0);
  assert.deepEqual(
    reportOf(folder, '--recheck').functions.map(({ status }) => status),
    ['revalidated', 'revalidated'],
  );
  const { verdict, stats } = reportOf(write(folder, REFACTORED));
  assert.deepEqual([verdict, stats.fullVerification], ['proved', false]);
});

test('with a base and no stored proof, a finding is still traced to its edit', () => {
  const folder = write(repositoryWith(FIXED), BROKEN);
  const { findings, exitStatus } = reportOf(folder, '--no-cache', '--base', 'main');
  const [{ file, line, introduced, brokenBy }] = findings;
  assert.deepEqual([exitStatus, file, line, introduced], [1, 'gauge.c', 7, true]);
  assert.deepEqual(
    brokenBy.map((culprit) => culprit.function),
    ['clamp'],
  );
});

test('an old finding passes the gate for new ones', () => {
  const folder = write(repositoryWith({ ...FIXED, ...BROKEN }), { 'gauge.c': `\n\n${FIXED['gauge.c']}` });
  const { findings, exitStatus } = reportOf(folder, '--no-cache', '--base', 'main', '--fail-on', 'introduced');
  assert.deepEqual([exitStatus, findings[0].line, findings[0].introduced], [0, 9, false]);
});

test('a cut loop passes with a warning, unless the gate says otherwise', () => {
  const loop = 'int nondet_int(void);\nint main(void) {\n  int n = 0;\n  while (nondet_int()) n++;\n  return n;\n}\n';
  const folder = folderWith({ 'loop.c': loop });
  const { status, stdout } = reprove(folder, '--unwind', '2');
  assert.equal(status, 0);
  assert.match(stdout, /loop\.c:4: [^]*^warning: [^]*^bounded: /m);
  assert.equal(reprove(folder, '--unwind', '2', '--fail-on', 'bounded').status, 3);
});

test('a compilation database gives each file its flags, also at the base', () => {
  const clamp = '#include "limit.h"\nint clamp(int value) {\n  return value > LIMIT ? LIMIT + SLACK : value;\n}\n';
  const folder = repositoryWith({
    ...FIXED,
    'clamp.c': clamp,
    'inc/limit.h': '#define LIMIT 100\n',
    '.gitignore': 'build',
  });
  const database = ['gauge.c', 'clamp.c'].map((name) => ({
    directory: path.join(folder, 'build'),
    file: `../${name}`,
    command: `cc -I../inc -DSLACK=0 -Wall -o ${name}.o -c ../${name}`,
  }));
  write(folder, { 'build/db.json': JSON.stringify(database), 'inc/limit.h': '#define LIMIT 101\n' });
  const [finding] = reportOf(folder, '--compile-commands', 'build/db.json', '--base', 'main', '--no-cache').findings;
  assert.deepEqual([finding.file, finding.line, finding.introduced], ['gauge.c', 7, true]);
});

test('bad input gets one message, exit status 2 and no report', () => {
  const folder = folderWith({ ...SAFE, 'odd/lost.c': '#include "lost.h"\n' });
  for (const [args, message] of [
    [['--unwnid', '3'], /Did you mean --unwind/],
    [['gauge.c', '--entry', 'mian'], /mian/],
    [['gauge.c', '--cc', 'no-such-compiler'], /no-such-compiler/],
    [['odd/lost.c'], /lost\.h/],
  ]) {
    const { status, stdout, stderr } = reprove(folder, ...args);
    assert.deepEqual([status, stdout], [2, ''], stderr);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
});

test('a long report arrives whole through a pipe, and a reader may leave early', () => {
  const functions = Array.from({ length: 40 }, (_, index) => `void ${'f'.repeat(4000)}${index}(void) {}\n`);
  const folder = folderWith({ 'many.c': functions.join('') });
  const through = (reader) =>
    start(
      folder,
      'bash',
      '-c',
      `set -o pipefail; "$0" "$1" check --no-cache --format json | ${reader}`,
      process.execPath,
      cli,
    );
  assert.equal(JSON.parse(through('cat').stdout).entries.length, 40);
  const { status, stderr } = through('head -c 1');
  assert.equal(status, 0);
  assert.doesNotMatch(stderr, /EPIPE/);
});

test('the package exports check, with types that stand alone', () => {
  const user = `import { check, InputError, type Report } from 'reprove/api.js';
    export const report: Report = await check({ failOn: 'never', noCache: true });
    export const refused: boolean = await check({ files: ['none.c'] }).then(() => false, (error) => error instanceof InputError);
    console.log(report.verdict, report.exitStatus, refused);`;
  const folder = folderWith({ ...FIXED, ...BROKEN, 'user.mts': user });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(dist, path.join(folder, 'node_modules/reprove'));
  const tsc = path.join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
  assert.equal(start(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'user.mts').stdout, '');
  assert.equal(start(folder, process.execPath, 'user.mjs').stdout, 'violated 0 true\n');
});

test('the bundles name no path of this machine and carry their licences', () => {
  for (const name of fs.readdirSync(dist).filter((file) => file.endsWith('.js'))) {
    assert.ok(!fs.readFileSync(path.join(dist, name), 'utf8').includes(PROJECT_ROOT), name);
  }
  const licences = fs.readFileSync(path.join(dist, 'licenses.txt'), 'utf8');
  for (const name of ['z3-solver', 'web-tree-sitter', 'tree-sitter-c', 'simple-git', '@actions/cache']) {
    assert.match(licences, new RegExp(`^${name} \\d`, 'm'));
  }
});
