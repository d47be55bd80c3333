// `--shard` and `reprove merge`, through the built command. No entry here needs the solver.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inShard } from '../../src/report/shard.ts';
import { commit, folderWith, git, repositoryWith, write } from '../project/sandbox.ts';
import { assertValidReport } from '../report/schema.ts';
import { cli, dist, reportOf, start } from './command.ts';
import { harnesses, NAMES } from './harnesses.ts';

const merge = (cwd, ...args) => start(cwd, process.execPath, cli, 'merge', ...args);
const namesOf = ({ entries }) => entries.map(({ name }) => name);
const proofsIn = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.proof'));

/** Leaves the report and the proofs in a folder of their own below `out`. */
function runShard(cwd, out, shard, ...args) {
  const folder = path.join(out, shard.replace('/', '-of-'));
  const report = reportOf(cwd, '--shard', shard, '--cache', path.join(folder, 'proofs'), ...args);
  write(folder, { 'report.json': JSON.stringify(report) });
  return report;
}

const repository = repositoryWith(harnesses({ failing: NAMES[1] }));
const out = folderWith();
const shards = ['1/2', '2/2'].map((shard) => runShard(repository, out, shard));

test('shards split the entries, and their merge is the report and the cache of the whole run', () => {
  assert.deepEqual(shards.flatMap(namesOf).sort(), NAMES);
  assert.ok(shards.every(({ entries }) => entries.length > 0));
  const cache = path.join(folderWith(), 'cache');
  const { status, stdout } = merge(repository, out, '--format', 'json', '--cache', cache);
  const merged = JSON.parse(stdout);
  assertValidReport(merged);
  const whole = reportOf(repository, '--cache', cache);
  assert.deepEqual([status, merged.verdict, merged.shard, merged.notices], [1, 'violated', undefined, []]);
  assert.deepEqual([namesOf(merged), merged.findings], [NAMES, whole.findings]);
  assert.equal(whole.stats.fullVerification, false);
});

test('the merge has a gate and a format of its own, and is part of the API', async () => {
  const { status, stdout } = merge(repository, out, '--no-cache', '--fail-on', 'never', '--format', 'sarif');
  assert.deepEqual([status, JSON.parse(stdout).runs[0].results.length], [0, 1]);
  const api = await import(pathToFileURL(path.join(dist, 'api.js')).href);
  assert.equal((await api.merge({ paths: [out], workingDirectory: folderWith(), noCache: true })).exitStatus, 1);
});

test('an entry stays in its shard from release to release', () => {
  const shardOf = (target, entry) => [1, 2, 3, 4, 5].find((index) => inShard({ index, count: 5 }, target, entry));
  assert.deepEqual([shardOf('', 'main'), shardOf('push', 'main'), shardOf('', 'pop_harness')], [3, 4, 1]);
});

test('a shard with no entry passes, and is still needed', () => {
  const [folder, reports] = [folderWith({ 'main.c': 'int main(void) { return 0; }\n' }), folderWith()];
  const parts = ['1/2', '2/2'].map((shard) => runShard(folder, reports, shard));
  const empty = parts.find(({ entries }) => entries.length === 0);
  assert.equal(empty.exitStatus, 0);
  assert.match(merge(folder, reports).stdout, /^proved: .*\(1 entry/m);
  fs.rmSync(path.join(reports, `${empty.shard.index}-of-2`), { recursive: true });
  assert.equal(merge(folder, reports).status, 2);
});

test('reports that are not exactly one whole run give no verdict, and change nothing', () => {
  const [first, second] = shards;
  const restamped = (stamp) => ({ ...second, shard: { ...second.shard, ...stamp } });
  const emptied = (report) => ({ ...report, verdict: 'proved', entries: [], findings: [] });
  const guilty = shards.find(({ verdict }) => verdict === 'violated');
  const innocent = shards.find((shard) => shard !== guilty);
  for (const [reports, message] of [
    [[], /no report of any shard/],
    [[first], /Missing 1 shard: 2\/2\./],
    [[first, second, second], /Shard 2\/2 is there more than once: 1\.json, 2\.json/],
    [[first, JSON.stringify(second).slice(0, 200)], /1\.json is damaged[^]*Missing 1 shard/],
    [[first, ''], /1\.json is empty/],
    [[first, { ...second, entries: undefined }], /1\.json is damaged: entries is missing/],
    [[innocent, { ...guilty, verdict: 'proved' }], /do not follow from its entries/],
    [[first, { ...first, shard: second.shard }], /belongs to another shard/],
    [[first, { ...second, shard: undefined }], /not the report of a run with --shard/],
    [[first, emptied(restamped({ count: 3 }))], /different splits: 0\.json \(2 shards\); 1\.json \(3 shards\)/],
    [shards.map((shard, at) => ({ ...shard, base: `base${at}` })), /different base revisions/],
    [shards.map(emptied), /No shard has an entry/],
  ]) {
    const texts = reports.map((report, at) => [
      `${at}.json`,
      typeof report === 'string' ? report : JSON.stringify(report),
    ]);
    const folder = folderWith({ ...Object.fromEntries(texts), 'package.json': '{}' });
    const { status, stdout, stderr } = merge(folder, '.', path.join(out, '1-of-2/proofs'), '--fail-on', 'never');
    assert.deepEqual([status, stdout, fs.existsSync(path.join(folder, '.reprove'))], [2, '', false], stderr);
    assert.match(stderr, message);
  }
});

test('a shard must be of the same commit, files and options, but may run anywhere and for longer', () => {
  const clone = folderWith();
  git(clone, 'clone', repository, '.');
  const mergeWith = (...args) => {
    const other = folderWith();
    runShard(clone, other, '2/2', ...args);
    return merge(repository, path.join(out, '1-of-2'), other, '--no-cache');
  };
  assert.equal(mergeWith('--timeout', '900', '--jobs', '1', '--malloc', 'may-fail').status, 1);
  assert.match(mergeWith('--checks', 'bounds').stderr, /different configurations/);
  write(clone, harnesses());
  assert.match(mergeWith().stderr, /different versions of the C files/);
  commit(clone);
  assert.match(mergeWith().stderr, /different commits/);
  assert.match(merge(clone, out).stderr, /reports are of commit \w+, but \w+ is checked out/);
});

test("of several proofs of one entry its own shard's is kept, and a damaged one replaces none", () => {
  const [folder, reports] = [folderWith(harnesses()), folderWith()];
  const cache = path.join(folder, '.reprove');
  reportOf(folder);
  write(folder, harnesses({ value: 2 }));
  for (const name of ['1-of-2', '2-of-2']) fs.cpSync(cache, path.join(reports, name, 'proofs'), { recursive: true });
  for (const shard of ['1/2', '2/2']) runShard(folder, reports, shard);
  fs.rmSync(cache, { recursive: true });
  assert.equal(merge(folder, reports).status, 0);
  for (const name of ['1-of-2', '2-of-2']) write(path.join(reports, name, 'proofs'), { [proofsIn(cache)[0]]: 'x' });
  assert.match(merge(folder, reports).stdout, /^notice: The stored proof .* was left out/m);
  const { functions, notices } = reportOf(folder);
  assert.deepEqual([[...new Set(functions.map(({ status }) => status))], notices], [['reused'], []]);
});
