import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { loadProject } from '../../src/project/project.ts';
import { compileOf, pathsOf, runWith } from './requests.ts';
import { folderWith, git, repositoryWith } from './sandbox.ts';

const TARGETS = `
files: [lib.c]
include: inc
unwind: 4
timeout: 100
targets:
  push:
    files: [push.c]
    define: [DEEP=1]
    unwind: 9
  pop:
    files: [pop.c]
    checks: assertion, leak
`;
const SOURCES = { 'lib.c': '', 'push.c': '', 'pop.c': '' };

test('with no options, every .c file is verified under the defaults', async () => {
  const folder = folderWith({
    'b.c': '',
    'src/a.c': '',
    'src/a.h': '',
    '.hidden/c.c': '',
    'build/CMakeFiles/id.c': '',
  });
  const [{ compile, cache, timeoutSeconds }] = (await runWith(folder)).requests;
  assert.deepEqual(pathsOf(compile), ['b.c', 'src/a.c']);
  assert.deepEqual(compile.checks, ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift']);
  assert.deepEqual([compile.compiler, compile.malloc, compile.missingBody], [['cc'], 'may-fail', 'havoc']);
  assert.equal(cache.directory, path.join(folder, '.reprove'));
  assert.ok(timeoutSeconds > 300 && timeoutSeconds <= 600);
});

test('a file is compiled once, and a stub only as a stub', async () => {
  const compile = await compileOf(folderWith(SOURCES), { files: ['lib.c', '.'], stub: ['./pop.c'] });
  assert.deepEqual([pathsOf(compile), compile.stubs], [['lib.c', 'push.c'], ['./pop.c']]);
});

test('each target is a program that adds to the top level', async () => {
  const { requests, report } = await runWith(folderWith({ ...SOURCES, 'reprove.yml': TARGETS }), { include: ['more'] });
  const [push, pop] = requests;
  assert.deepEqual([push.target, pathsOf(push.compile), push.unwind], ['push', ['lib.c', 'push.c'], 9]);
  assert.deepEqual([push.compile.includes, push.compile.defines], [['inc', 'more'], ['DEEP=1']]);
  assert.deepEqual([pop.unwind, pop.compile.defines, pop.compile.checks], [4, [], ['assertion', 'leak']]);
  assert.deepEqual(
    report.entries.map(({ target }) => target),
    ['push', 'pop'],
  );
  assert.ok(push.timeoutSeconds > 50 && push.timeoutSeconds <= 100);
  assert.equal(pop.timeoutSeconds, push.timeoutSeconds, 'the verifier shares the time out');
});

test('a target that gets no time is undecided, not started', async () => {
  const { requests, report } = await runWith(folderWith({ ...SOURCES, 'reprove.yml': TARGETS }), { timeout: 1e-9 });
  assert.deepEqual([requests, report.exitStatus], [[], 3]);
  assert.deepEqual(
    report.obstacles.map(({ target }) => target),
    ['push', 'pop'],
  );
});

test('named files replace the configured files and targets, and flags win', async () => {
  const folder = folderWith({ ...SOURCES, 'reprove.yml': TARGETS });
  const { requests } = await runWith(folder, { files: ['pop.c'], unwind: 0 });
  assert.deepEqual(
    requests.map(({ target, compile, unwind }) => [target, pathsOf(compile), unwind]),
    [['', ['pop.c'], 0]],
  );
});

test('paths in a configuration are relative to it', async () => {
  const folder = folderWith({ 'proofs/all.yml': 'files: ../lib.c\ninclude: [inc]', 'lib.c': '' });
  const compile = await compileOf(folder, { config: 'proofs/all.yml' });
  assert.deepEqual([pathsOf(compile), compile.includes], [['lib.c'], ['proofs/inc']]);
});

test('reprove.yml reads the same however it was saved', async () => {
  const text = '# café\nunwind: 3\nbase: 1e10234\ndefine:\n  - A=1\n';
  const marked = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  const forms = [text, marked, utf16(marked), utf16(marked).swap16(), utf16(text), Buffer.from(text, 'latin1')];
  for (const form of forms) {
    const { base, targets } = await loadProject(folderWith({ 'reprove.yml': form }), {});
    assert.deepEqual([base, targets[0].options.unwind, targets[0].options.define], ['1e10234', 3, ['A=1']]);
  }
});

for (const [config, line, message] of [
  ['unwind: 3\nincludes: [a]', 2, /unknown key "includes"\. Did you mean include\?/],
  ['fail_on: never', 1, /Did you mean fail-on\?/],
  ['targets:\n  a:\n    timeout: 3', 3, /timeout applies to the whole run/],
  ['targets: [a, b]', 1, /targets must hold lines of the form/],
  ['checks: [asertion]', 1, /Did you mean assertion\?/],
  ['checks: [terminaton]', 1, /Did you mean termination/],
  ['checks: []', 1, /needs at least one of/],
  ['unwind: many', 1, /whole number/],
  ['unwind:', 1, /needs a value/],
  ['define: { A: 1 }', 1, /not a mapping/],
  ['entry: *_harness', 1, /Quote a value that begins with \*/],
  ['unwind: 1\nunwind: 2', 2, /invalid YAML/],
  ['unwind: 1\nentry:\u00a0main\ncc: gcc', 2, /no-break space/],
]) {
  test(`a mistake is named with its line: ${JSON.stringify(config)}`, async () => {
    const expected = { name: 'InputError', message, place: { file: 'reprove.yml', line } };
    await assert.rejects(loadProject(folderWith({ 'reprove.yml': config }), {}), expected);
  });
}

test('what cannot be verified is refused, never passed', async () => {
  const folder = folderWith({ 'a.c': '', 'docs/readme': '' });
  await assert.rejects(runWith(folder, { files: ['b.c'] }), /cannot read b\.c: it does not exist/);
  await assert.rejects(runWith(folder, { files: ['docs\\a.c'] }), /write \/ between folders/);
  await assert.rejects(runWith(folder, { files: ['docs'] }), /no \.c file under docs/);
  await assert.rejects(runWith(folder, { config: 'other.yml' }), /cannot read other\.yml/);
  await assert.rejects(runWith(folder, { failon: 'never' }), /Did you mean failOn\?/);
  await assert.rejects(
    runWith(folder, {}, () => []),
    /no function to verify/,
  );
});

test('the cache folder hides itself from git, but not a folder of the user', async () => {
  const folder = repositoryWith({ 'src/a.c': '' });
  await runWith(folder);
  await runWith(folder, { cache: 'src' });
  fs.writeFileSync(path.join(folder, '.reprove/proof'), '');
  assert.equal(git(folder, 'status', '--porcelain'), '');
  assert.deepEqual(fs.readdirSync(path.join(folder, 'src')), ['a.c']);
});

test('no-cache leaves nothing behind, and an unusable cache costs a notice', async () => {
  const folder = folderWith({ 'a.c': '' });
  assert.equal((await runWith(folder, { noCache: true })).requests[0].cache, undefined);
  assert.deepEqual(fs.readdirSync(folder), ['a.c']);
  const { report } = await runWith(folder, { cache: 'a.c/proofs' });
  assert.equal(report.verdict, 'proved');
  assert.match(report.notices[0], /cache folder cannot be used/);
});
