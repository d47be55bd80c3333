// A run does only the work that an edit calls for, on as many threads as it needs, and reports what a run that does all
// of it would.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folderWith, write } from '../project/sandbox.ts';
import { cli, dist, start } from './command.ts';

const SPY = `
const [threads, processes] = [require('worker_threads'), require('child_process')];
const [{ Worker }, { execFile }] = [threads, processes];
const say = (line) => require('fs').writeSync(2, line + '\\n');
threads.Worker = function (...all) { say('+thread'); return new Worker(...all); };
processes.execFile = (program, args, ...rest) => (say('+' + args.findLast((each) => /\\.c$/.test(each))), execFile(program, args, ...rest));`;

/** None of it needs the solver. */
const FILES = {
  'spy.cjs': SPY,
  'limit.h': '#define LIMIT 5\n',
  'lib.c': '#include "limit.h"\nint spare(void) { return 0; }\nint limit(void) { return LIMIT; }\n',
  'main.c':
    '#include "limit.h"\nint limit(void), absent(void);\nint main(void) {\n  absent();\n  assert(limit() < 9);\n}\n',
};

function run(folder, args = [], command = cli) {
  const { stdout, stderr } = start(
    folder,
    process.execPath,
    '-r',
    './spy.cjs',
    command,
    'check',
    '--format=json',
    ...args,
  );
  assert.ok(stdout, stderr);
  const lines = stderr.trim().split('\n');
  return {
    report: JSON.parse(stdout, (key, value) => (/seconds$/i.test(key) ? undefined : value)),
    work: lines
      .filter((line) => line.startsWith('+'))
      .map((line) => line.slice(1))
      .sort(),
    progress: lines.filter((line) => line.startsWith('[')),
  };
}

const compiled = ({ work }) => work.filter((each) => each !== 'thread');
const threads = ({ work }) => work.length - compiled({ work }).length;

function warmFolder(files = FILES, args = []) {
  const folder = folderWith(files);
  run(folder, args);
  return folder;
}

function assertAsInFull(folder, { report }) {
  const full = run(folder, ['--disable', 'source-cache']);
  assert.ok(threads(full) > 0);
  assert.deepEqual(report, full.report);
}

const proofIn = (folder) =>
  path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.proof')),
  );

test('each edit costs only the work that it calls for', () => {
  const folder = warmFolder();
  const unchanged = run(folder);
  assert.deepEqual([unchanged.work, unchanged.report.functions[0].status], [[], 'reused']);
  assertAsInFull(folder, unchanged);

  const above = (file) => `int more(void);\n\n${FILES[file]}`;
  const moved = run(write(folder, { 'lib.c': above('lib.c'), 'main.c': above('main.c') }), ['--jobs=1']);
  assert.deepEqual(compiled(moved), ['lib.c', 'main.c']);
  assert.deepEqual(moved.report.functions.map(({ line }) => line).sort(), [5, 5]);
  assertAsInFull(folder, moved);

  const broken = run(write(folder, { 'lib.c': FILES['lib.c'].replace('LIMIT;', '9;') }));
  assert.deepEqual([broken.work, broken.report.findings[0].line], [['lib.c', 'thread'], 7]);
  const replayed = run(folder);
  assert.deepEqual([replayed.work, replayed.report.verdict], [['thread'], 'violated']);

  assert.equal(run(write(folder, { 'lib.c': FILES['lib.c'] })).report.verdict, 'proved');
  assertAsInFull(folder, run(folder));
  assert.equal(run(write(folder, { 'limit.h': '#define LIMIT 9\n' })).report.verdict, 'violated');
});

test('an edit rewrites the object file of its unit alone, and any file of the source cache may be lost', () => {
  const folder = warmFolder();
  const blobs = path.join(folder, '.reprove/source-cache');
  const objects = () =>
    fs
      .readdirSync(blobs)
      .map((name) => fs.readFileSync(path.join(blobs, name), 'latin1'))
      .filter((text) => text.includes('"lowerings":'));
  const edit = (value) => write(folder, { 'lib.c': FILES['lib.c'].replace('LIMIT;', `${value};`) });
  const before = objects();
  run(edit(6));
  assert.deepEqual([before.length, objects().filter((text) => !before.includes(text)).length], [3, 1]);

  fs.readdirSync(blobs).forEach((name, index) => {
    if (index % 2) fs.rmSync(path.join(blobs, name));
    else fs.truncateSync(path.join(blobs, name), 100);
    const { report } = run(edit(index % 2 ? 7 : 9));
    assert.deepEqual([report.verdict, report.notices], [index % 2 ? 'proved' : 'violated', []]);
  });
});

test('an answer holds only for its options, its build and its proof', () => {
  const folder = warmFolder({ ...FILES, 'lib.c': 'int limit(void) { int x = 2147483647; return x + 1; }' }, [
    '--checks=assertion',
  ]);
  const again = (args = [], command = cli) => run(folder, ['--checks=assertion', ...args], command);
  assert.equal(threads(again()), 0);
  assert.deepEqual(again(['--recheck', '.']).work, ['lib.c', 'main.c', 'thread']);

  const proof = proofIn(path.join(folder, '.reprove'));
  fs.appendFileSync(proof, ' ');
  assert.match(again().report.notices.join(), /damaged/);
  assert.deepEqual(again().report.notices, []);
  fs.rmSync(proof);
  assert.equal(again().report.stats.fullVerification, true);

  const other = folderWith();
  fs.cpSync(dist, other, { recursive: true, filter: (file) => !/z3-built|types$/.test(file) });
  fs.appendFileSync(path.join(other, 'models/string.c'), '\n');
  assert.deepEqual(again([], path.join(other, 'cli.js')).work, ['lib.c', 'main.c', 'thread']);

  assert.equal(again(['--unwind=3']).report.stats.fullVerification, true);
  assert.equal(run(folder).report.verdict, 'violated');
});

test('a damaged seed is reported although the answer is known', async () => {
  const { check: built } = await import(path.join(dist, 'api.js'));
  const [workingDirectory, seed] = [warmFolder(), folderWith()];
  const proof = proofIn(path.join(workingDirectory, '.reprove'));
  const outcome = () => built({ workingDirectory, seeds: [seed] });
  fs.copyFileSync(proof, path.join(seed, path.basename(proof)));
  assert.deepEqual((await outcome()).notices, []);
  fs.appendFileSync(proofIn(seed), ' ');
  assert.match((await outcome()).notices.join(), /damaged/);
});

const harness = (name, value) => `int limit(void);\nvoid ${name}(void) { assert(limit() < ${value}); }\n`;
const TARGETS = {
  ...FILES,
  'a.c': harness('first', 9) + harness('second', 1),
  'b.c': harness('third', 9),
  'reprove.yml': `files: [lib.c]
targets:
  a: { files: [a.c], entry: [first, second] }
  b: { files: [b.c], entry: [third] }
`,
};

test('targets share files and threads, and are reported in order', () => {
  const folder = folderWith(TARGETS);
  const [alone, together] = ['1', '3'].map((jobs) => run(folder, ['--no-cache', '--jobs', jobs]));
  assert.deepEqual([compiled(together), threads(alone)], [['a.c', 'b.c', 'lib.c'], 1]);
  // A thread that is done before the last target has been preprocessed takes that one too.
  assert.ok([2, 3].includes(threads(together)), `${threads(together)} threads`);
  assert.deepEqual(together.report, alone.report);
  assert.deepEqual(
    together.report.entries.map(({ name, verdict }) => `${name} ${verdict}`),
    ['first proved', 'second violated', 'third proved'],
  );
  assert.match(together.progress.join('\n'), /^\[1\/3] [ab]\/\w+: \w+ \(\d+\.\d s\)\n\[2\/3] .*\n\[3\/3] .*$/);
  assert.equal(fs.existsSync(path.join(folder, '.reprove')), false);
  assert.equal(threads(run(folderWith(FILES), ['--no-cache', '--jobs=3'])), 1);
});

test('a shard compiles only the targets that have an entry in it', () => {
  const folder = folderWith(TARGETS);
  const shards = [1, 2, 3].map((index) => run(folder, ['--shard', `${index}/3`]));
  const names = shards.flatMap(({ report }) => report.entries.map(({ name }) => name));
  assert.deepEqual(names.sort(), ['first', 'second', 'third']);
  assert.equal(shards.filter(({ work }) => work.includes('b.c')).length, 1);
  for (const { report, work } of shards)
    assert.equal(
      work.includes('b.c'),
      report.entries.some(({ name }) => name === 'third'),
    );
});

/** The run's time is up as soon as the entry `third` has its verdict. */
const DEADLINE = `
const [timers, { setTimeout: set, clearTimeout: clear }, { write }] = [new Map(), globalThis, process.stderr];
globalThis.setTimeout = (action, delay, ...rest) => {
  const timer = set(action, delay, ...rest);
  if (delay > 600_000) timers.set(timer, action);
  return timer;
};
globalThis.clearTimeout = (timer) => (timers.delete(timer), clear(timer));
process.stderr.write = function (text, ...rest) {
  if (/third: /.test(text)) setImmediate(() => timers.forEach((action) => action()));
  return write.call(this, text, ...rest);
};`;

test('a compiler that hangs is ended, and costs only its target', () => {
  const folder = folderWith({ ...TARGETS, 'spy.cjs': SPY + DEADLINE, slow: '#!/bin/sh\nexec sleep 600\n' });
  fs.chmodSync(path.join(folder, 'slow'), 0o755);
  write(folder, { 'reprove.yml': TARGETS['reprove.yml'].replace('[a.c],', '[a.c], cc: ./slow,') });
  const { report } = run(folder, ['--timeout=3600', '--no-cache']);
  assert.deepEqual(
    report.entries.map(({ verdict }) => verdict),
    ['unknown', 'proved'],
  );
  assert.match(report.obstacles[0].reason, /time ran out/);
});

test('bytecode is kept only in a folder that nobody else can write', () => {
  const [folder, temporary] = [folderWith(FILES), folderWith()];
  const store = path.join(temporary, `reprove-code-${process.getuid()}`);
  const filesAfterRun = () => {
    assert.equal(start(folder, 'env', `TMPDIR=${temporary}`, process.execPath, cli, 'check').status, 0);
    return fs.readdirSync(store).length;
  };
  fs.mkdirSync(store);
  fs.chmodSync(store, 0o777);
  assert.equal(filesAfterRun(), 0);
  fs.chmodSync(store, 0o700);
  assert.deepEqual([filesAfterRun(), filesAfterRun()], [1, 1]);
});
