// Whatever happens to the cache folder costs time and a notice, never the answer.

import assert from 'node:assert/strict';
import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { BARE_ENVIRONMENT, folderWith, write } from '../project/sandbox.ts';
import { cli, dist, reportOf, start } from './command.ts';

/** Entries that need no solver. */
const program = (value, names = ['first', 'second']) => ({
  'a.c': names.map((name) => `void ${name}(void) { int x = ${value}; assert(x < 5); }\n`).join(''),
});

const proofsIn = (folder) =>
  fs
    .readdirSync(path.join(folder, '.reprove'))
    .filter((name) => name.endsWith('.proof'))
    .map((name) => path.join(folder, '.reprove', name));

function assertWarm(folder) {
  const { verdict, notices, stats } = reportOf(folder);
  assert.deepEqual([verdict, notices, stats.fullVerification], ['proved', [], false]);
}

/** Runs the command with `hook`, which may replace functions of `fs`, loaded first into each of its threads. */
function runHooked(folder, hook) {
  write(folder, { 'hook.cjs': `const fs = require('fs');\n${hook}\nrequire('module').syncBuiltinESMExports();\n` });
  return start(folder, 'env', 'NODE_OPTIONS=--require=./hook.cjs', process.execPath, cli, 'check');
}

/** Each call that changes the store is a step, and so is the middle of a write. */
const killAtStep = (step) => `
let steps = 0;
const step = () => ++steps === ${step} && process.kill(process.pid, 'SIGKILL');
for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (file, data, ...rest) => {
    step();
    if (name === 'writeFileSync') real(file, data.slice(0, data.length / 2)), step();
    return real(file, data, ...rest);
  };
}`;

test('a kill at any step of storing a proof leaves the old one or the new', () => {
  const folder = folderWith(program(0, ['only']));
  reportOf(folder);
  let step = 1;
  for (; runHooked(write(folder, program(-step, ['only'])), killAtStep(step)).signal === 'SIGKILL'; step++) {
    const { verdict, notices, functions } = reportOf(folder);
    assert.deepEqual([verdict, notices], ['proved', []]);
    assert.notEqual(functions[0].status, 'learned');
  }
  assert.ok(step > 3);

  const leftovers = () => fs.readdirSync(path.join(folder, '.reprove')).filter((name) => name.endsWith('.partial'));
  assert.ok(leftovers().length > 0);
  for (const name of leftovers()) fs.utimesSync(path.join(folder, '.reprove', name), 0, 0);
  assertWarm(folder);
  assert.deepEqual(leftovers(), []);
});

test('two runs at once, on different code, each get their own answer and leave a usable store', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `entry${index}`);
  const [safe, broken] = [1, 9].map((value) => folderWith(program(value, names)));
  const args = [cli, 'check', '--format', 'json', '--fail-on', 'never', '--cache', path.join(safe, '.reprove')];
  const runs = [safe, broken].map((cwd) => promisify(execFile)(process.execPath, args, { cwd, env: BARE_ENVIRONMENT }));
  const reports = (await Promise.all(runs)).map(({ stdout }) => JSON.parse(stdout));
  assert.deepEqual(
    [...reports, reportOf(safe)].map(({ findings, notices }) => [findings.length, notices]),
    [
      [0, []],
      [names.length, []],
      [0, []],
    ],
  );
  assertWarm(safe);
});

test('a damaged or foreign proof costs a notice and a cold run, and is replaced', () => {
  const damage = {
    truncated: (text) => text.slice(0, text.length / 2),
    empty: () => '',
    garbage: () => Buffer.from([0xff, 0, 0x80, 10, 0x7b]),
    edited: (text) => text.replace('false', 'true'),
    newer: (text) => text.replace(/\d+/, '9999'),
    foreign: () => '{"proof": "of something else"}\n',
  };
  const folder = folderWith(program(1, Object.keys(damage)));
  reportOf(folder);
  for (const file of proofsIn(folder)) {
    fs.writeFileSync(file, damage[path.basename(file).split('-')[0]](fs.readFileSync(file, 'utf8')));
  }
  const { verdict, entries, notices } = reportOf(folder);
  assert.equal(verdict, 'proved');
  assert.ok(entries.every(({ fullVerification }) => fullVerification));
  assert.deepEqual(
    notices.map((notice) => /(\w+)-\w+\.proof was not used/.exec(notice)?.[1]),
    Object.keys(damage),
  );
  assertWarm(folder);
});

test("another program's proof under the right name does not hide a violation", () => {
  const [safe, broken] = [1, 9].map((value) => folderWith(program(value)));
  reportOf(safe);
  const [first, second] = proofsIn(safe);
  fs.copyFileSync(first, second);
  assert.equal(reportOf(broken, '--cache', path.join(safe, '.reprove')).findings.length, 2);
});

test('a cache folder that cannot be made costs a notice', () => {
  const { verdict, notices } = reportOf(folderWith({ ...program(1), '.reprove': 'a file' }));
  assert.equal(verdict, 'proved');
  assert.match(notices.join('\n'), /^The cache folder cannot be used.*$/);
});

test('a cache folder that cannot be written costs one notice, and is still read', (t) => {
  const folder = folderWith(program(1));
  reportOf(folder);
  fs.chmodSync(path.join(folder, '.reprove'), 0o555);
  t.after(() => fs.chmodSync(path.join(folder, '.reprove'), 0o755));
  // Permissions do not stop root, which therefore runs the command as an ordinary user.
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  for (const each of [path.dirname(folder), folder, dist]) fs.chmodSync(each, 0o755);
  const settings = { cwd: folder, env: { PATH: process.env.PATH }, encoding: 'utf8', ...user };
  const { stdout, stderr } = spawnSync(process.execPath, [cli, 'check', '--format', 'json'], settings);
  assert.ok(stdout, stderr);
  const { verdict, notices, stats } = JSON.parse(stdout);
  assert.deepEqual([verdict, stats.fullVerification], ['proved', false]);
  assert.match(notices.join('\n'), /^The cache folder .* cannot be written.*$/);
});

test('a store that the first release wrote is rechecked and used, also after an edit', () => {
  for (const bound of ['n > 9', 'n >= 10']) {
    const folder = folderWith({});
    for (const name of ['a.c', 'format-1'])
      fs.cpSync(new URL(`released/${name}`, import.meta.url), path.join(folder, name), { recursive: true });
    write(folder, { 'a.c': fs.readFileSync(path.join(folder, 'a.c'), 'utf8').replace('n > 9', bound) });
    const { verdict, notices, stats, functions } = reportOf(folder, 'a.c', '--cache', 'format-1');
    assert.deepEqual([verdict, notices, stats.fullVerification], ['proved', [], false]);
    assert.equal(functions.find(({ name }) => name === 'digit').status, 'revalidated');
  }
});
