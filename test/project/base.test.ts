// The engine here is a script that reads the files it is given: a function fails if its line says so.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { InputError } from '../../src/ir/input-error.ts';
import { entry, finding } from '../report/samples.ts';
import { runWith } from './requests.ts';
import { commit, folderWith, git, repositoryWith, write } from './sandbox.ts';

/** Each paragraph is a function, named by its first word. The first is the entry, and enters all. */
function scriptedEngine({ compile }) {
  const functions = compile.files.flatMap(({ path: file }) => {
    let line = 1;
    return fs
      .readFileSync(path.resolve(compile.workingDirectory, file), 'utf8')
      .split('\n\n')
      .map((text) => {
        const place = {
          file,
          line,
          lastLine: line + text.trimEnd().split('\n').length - 1,
          function: /\w+/.exec(text)[0],
        };
        line = place.lastLine + 2;
        return { place, text };
      });
  });
  const saying = (word) => functions.filter(({ text }) => text.includes(word)).map(({ place }) => place);
  if (saying('unreadable').length > 0) throw new InputError('syntax error');
  if (saying('generated').length > 0 && compile.entries.length > 0 && !compile.compiler.includes('-idirafter')) {
    throw new InputError('config.h not found');
  }
  const name = compile.entries[0] ?? functions[0].place.function;
  if (saying('undecided').length > 0)
    return [entry({ name, verdict: 'unknown', obstacles: [{ reason: 'too hard', advice: '' }] })];
  const entered = functions.map(({ place }) => place);
  return [entry({ name, findings: saying('fails').map((place) => finding({ ...place, entry: name, entered })) })];
}

async function compare(before, after, options = {}) {
  const folder = write(repositoryWith(before), after);
  const result = await runWith(folder, { base: 'main', ...options }, scriptedEngine);
  const labels = result.report.findings.map((each) => [
    each.function,
    each.introduced,
    each.brokenBy.map((by) => by.function),
  ]);
  return { ...result, folder, labels };
}

test('a finding that the base lacks is new, and the edited function is named', async () => {
  const { labels, report, requests, folder } = await compare(
    { 'a.c': 'main\n\nclamp\nok\n\nother\n' },
    { 'a.c': 'main\n\nclamp\nfails\n\nother\n' },
  );
  assert.deepEqual(labels, [['clamp', true, ['clamp']]]);
  assert.equal(report.base, git(folder, 'rev-parse', 'HEAD'));
  assert.deepEqual([requests[1].cache, requests[1].compile.entries], [undefined, ['main']]);
  assert.ok(!fs.existsSync(requests[1].compile.workingDirectory), 'the copy of the base is removed');
});

test('a finding that the base has is old, though its lines moved', async () => {
  const { labels } = await compare(
    { 'a.c': 'main\n\nold fails\n' },
    { 'a.c': 'main\nlonger\n\nold fails\n\nfresh fails\n' },
  );
  assert.deepEqual(labels, [
    ['old', false, []],
    ['fresh', true, ['main', 'fresh']],
  ]);
});

test('a deleted line touches its function and no neighbour', async () => {
  const { labels } = await compare(
    { 'a.c': 'main\n}\n\nguarded\nguard\n}\n\nlast\n}\n', 'b.c': 'user\n' },
    { 'a.c': 'main\n}\n\nguarded\n}\n\nlast\n}\n', 'b.c': 'user fails\n' },
  );
  assert.deepEqual(labels, [['user', true, ['guarded', 'user']]]);
});

test('with no finding the base is not verified', async () => {
  assert.equal((await compare({ 'a.c': 'main fails' }, { 'a.c': 'main' })).requests.length, 1);
});

test('a new entry needs no proof at the base', async () => {
  const { labels, requests } = await compare({ 'b.c': 'library\n' }, { 'a new é.c': 'harness fails\n' });
  assert.deepEqual([labels, requests.length], [[['harness', true, ['harness']]], 1]);
});

test('a renamed file is found under its old name', async () => {
  const folder = repositoryWith({ 'old.c': 'main fails\n' });
  commit(folder, { 'old.c': null, 'new.c': 'main fails\n' });
  const { report } = await runWith(folder, { base: 'HEAD~1', files: ['new.c'] }, scriptedEngine);
  assert.equal(report.findings[0].introduced, false);
});

test('a file that left a named folder is still part of the base', async () => {
  const { labels } = await compare(
    { 'src/a.c': 'main\n', 'src/b.c': 'moved fails\n' },
    { 'src/a.c': 'main\n\nmoved fails\n', 'src/b.c': null },
    { files: ['src'] },
  );
  assert.deepEqual(labels, [['moved', false, []]]);
});

test('a base that is undecided or unreadable leaves the question open, with a notice', async () => {
  for (const [text, notice] of [
    ['main undecided', /base is undecided for main.*too hard/],
    ['main unreadable', /base could not be verified.*syntax error/],
  ]) {
    const { labels, report } = await compare({ 'a.c': text }, { 'a.c': 'main fails' });
    assert.deepEqual([labels, report.exitStatus], [[['main', undefined, ['main']]], 1]);
    assert.match(report.notices.join(), notice);
  }
});

test('headers that git does not hold are taken from the work tree, with a notice', async () => {
  const { labels, report } = await compare({ 'a.c': 'main generated' }, { 'a.c': 'main generated fails' });
  assert.deepEqual(labels, [['main', true, ['main']]]);
  assert.match(report.notices.join(), /those of the work tree were used/);
});

test("a database's paths are pointed at the base", async () => {
  const folder = repositoryWith({ 'a.c': 'main', 'inc/a.h': '', '.gitignore': 'build' });
  const command = `cc -I${folder}/inc -I ../inc -include stdint.h -I/usr/include -c ../a.c`;
  const database = JSON.stringify([{ directory: `${folder}/build`, file: '../a.c', command }]);
  write(folder, { 'a.c': 'main fails', 'build/db.json': database });
  const { requests } = await runWith(folder, { base: 'main', compileCommands: 'build/db.json' }, scriptedEngine);
  const { workingDirectory: tree, files } = requests[1].compile;
  const flags = [`-I${tree}/inc`, '-I', `${tree}/inc`, '-include', 'stdint.h', '-I/usr/include'];
  assert.deepEqual(files, [{ path: `${tree}/a.c`, directory: `${tree}/build`, flags }]);
});

test('the work tree and the index are left alone, also from a subfolder of a sparse checkout', async () => {
  const folder = repositoryWith({ 'lib/a.c': 'main', 'docs/page': '' });
  git(folder, 'sparse-checkout', 'set', 'lib');
  git(write(folder, { 'lib/a.c': 'main staged' }), 'add', '.');
  write(folder, { 'lib/a.c': 'main fails' });
  const state = () => ['.git/index', 'lib/a.c'].map((file) => fs.readFileSync(path.join(folder, file)));
  const before = state();
  const { report } = await runWith(path.join(folder, 'lib'), { base: 'main' }, scriptedEngine);
  assert.equal(report.findings[0].introduced, true);
  assert.deepEqual(state(), before);
});

test('a base that does not exist is a mistake in the usage', async () => {
  const refusal = (message) => ({ name: 'InputError', message });
  await assert.rejects(runWith(repositoryWith({ 'a.c': '' }), { base: 'mian' }), refusal(/mian is not a commit/));
  await assert.rejects(runWith(folderWith({ 'a.c': '' }), { base: 'main' }), refusal(/needs a git repository/));
});
