// The store by function: what a run reads and writes, what entries share, and what is collected.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { collectRecords } from '../../src/store/collect.ts';
import { readLabelled, writeLabelled } from '../../src/store/file.ts';
import { FORMAT } from '../../src/store/format.ts';
import { RECORDS } from '../../src/store/records.ts';
import { Project } from '../verify/project.ts';
import { contentsOf, recordFile, recordsIn, recordsUsedBy } from './contents.ts';

const lines = (length, lineAt) => Array.from({ length }, (_, index) => lineAt(index)).join('\n');

/** A binary tree of functions that all differ, in which each calls both its children twice. `node1` is the root. */
function tree(leaves) {
  const node = (at) => {
    if (at >= leaves) return `int node${at}(int x) { assert(x >= 0 && x <= 100); return x / ${at} + 10; }`;
    const [left, right] = [`node${2 * at}`, `node${2 * at + 1}`];
    return `int node${at}(int x) { return (${left}(${right}(x)) + ${right}(${left}(100 - x))) / 2; }`;
  };
  return `${lines(2 * leaves - 1, (index) => node(2 * leaves - 1 - index))}
    int main(void) { int x = nondet_int(); if (x >= 0 && x <= 100) assert(node1(x) <= 100); }`;
}

/** The result of `work`, and how many records it read and wrote. */
async function traffic(t, work) {
  const spies = [t.mock.method(fs, 'readFileSync'), t.mock.method(fs, 'renameSync')];
  const result = await work();
  const isRecord = (file) => path.basename(path.dirname(String(file))) === RECORDS;
  const [reads, writes] = spies.map(({ mock }, at) => mock.calls.filter((call) => isRecord(call.arguments[at])).length);
  t.mock.restoreAll();
  return { result, reads, writes };
}

test('an edit to a leaf reads and writes a few records, however large the project is', async (t) => {
  const costOf = async (leaves) => {
    const project = await new Project(tree(leaves)).proved();
    const { root, theorems } = contentsOf(project.cache);
    assert.ok(theorems.size >= 2 * leaves);
    const { result, reads, writes } = await traffic(t, () =>
      project.edit(`x / ${leaves} + 10`, `x / ${3 * leaves} + 10`).verify(),
    );
    assert.deepEqual([result.verdict, result.fullVerification, result.notices], ['proved', false, []]);
    assert.equal(result.statuses[`node${leaves}`], 'revalidated');
    const { pages } = root.safety.whole;
    const newPages = contentsOf(project.cache).root.safety.whole.pages.filter((page) => !pages.includes(page));
    return { pages: pages.length, cost: { furtherReads: reads - pages.length, writes, newPages: newPages.length } };
  };
  const [small, large] = [await costOf(70), await costOf(140)];
  assert.ok(small.pages > 1 && large.pages > small.pages && large.pages <= 8, `${small.pages} and ${large.pages}`);
  assert.deepEqual(large.cost, small.cost);
  const { furtherReads, writes, newPages } = large.cost;
  assert.ok(furtherReads <= 10 && writes <= 4 && newPages === 1, JSON.stringify(large.cost));
});

const TWO_ENTRIES = `int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
void first(void) { assert(digit(nondet_int()) <= 9); }
void second(void) { int n = nondet_int(); assert(digit(n ^ 5) <= 9); }`;

const twoEntries = () => new Project(TWO_ENTRIES, { entries: ['first', 'second'] }).proved();
const REFACTORING = ['n < 0 || n > 9 ? 0 : n', '(n & 9) + (~n & 1)'];

test('entries share the record of a callee, and only one of them proves it again', async () => {
  const project = await twoEntries();
  const addresses = () =>
    ['first', 'second'].map((entry) => contentsOf(project.cache, entry).definition('digit').theorems[0].address);
  const before = addresses();
  assert.equal(before[0], before[1]);

  project.edit(...REFACTORING);
  const [first, second] = [await project.verify({ entries: ['first'] }), await project.verify({ entries: ['second'] })];
  for (const { verdict, fullVerification, statuses } of [first, second])
    assert.deepEqual([verdict, fullVerification, statuses.digit], ['proved', false, 'revalidated']);
  assert.deepEqual([first.solverQueries > 0, second.solverQueries], [true, 0]);
  const after = addresses();
  assert.deepEqual([after[0] === after[1], after[0] === before[0]], [true, false]);
});

describe('collection', () => {
  const AFTER_ALL_WRITES = Infinity;

  /** Both entries have been proved, and then only those named have been proved again after an edit. */
  async function editedFor(...entries) {
    const project = await twoEntries();
    await project.edit(...REFACTORING).verify({ entries });
    return project;
  }

  test('removes what no root leads to, and nothing else', async () => {
    const project = await editedFor('first', 'second');
    const before = recordsIn(project.cache);
    collectRecords(project.cache, AFTER_ALL_WRITES);
    const used = new Set(['first', 'second'].flatMap((entry) => recordsUsedBy(project.cache, entry)));
    assert.ok(used.size < before.length);
    assert.deepEqual(recordsIn(project.cache), [...used].sort());
    for (const { solverQueries, notices } of await project.verifyAll())
      assert.deepEqual([solverQueries, notices], [0, []]);
  });

  test('keeps the records of an entry that did not run', async () => {
    const project = await editedFor('first');
    const [theirs, before] = [recordsUsedBy(project.cache, 'second'), recordsIn(project.cache)];
    collectRecords(project.cache, AFTER_ALL_WRITES);
    assert.ok(recordsIn(project.cache).length < before.length);
    assert.deepEqual(recordsUsedBy(project.cache, 'second'), theirs);
  });

  test('keeps what another run may just have written', async () => {
    const project = await editedFor('first', 'second');
    const before = recordsIn(project.cache);
    collectRecords(
      project.cache,
      Math.min(...before.map((each) => fs.statSync(recordFile(project.cache, each)).mtimeMs)),
    );
    assert.deepEqual(recordsIn(project.cache), before);
  });

  test('keeps everything beside a root of a newer format', async () => {
    const project = await editedFor('first', 'second');
    const [before, { file }] = [recordsIn(project.cache), contentsOf(project.cache, 'second')];
    const { body } = readLabelled(path.join(project.cache, file));
    writeLabelled(project.cache, file, { label: `proof ${FORMAT + 1}`, body });
    collectRecords(project.cache, AFTER_ALL_WRITES);
    assert.deepEqual(recordsIn(project.cache), before);
  });
});

test('a run that time cuts short keeps what it has proved, and the next goes on from there', async () => {
  const level = (below) => `int level${below + 1}(int x) {
    int half = x / 2; assert(x - half >= half); return (level${below}(x) + level${below}(100 - x)) / 2; }`;
  const source = `int level0(int x) { assert(x >= 0 && x <= 100); return x / 2 + 10; }\n${lines(30, level)}
    int main(void) { int x = nondet_int(); if (x >= 0 && x <= 100) level30(x); }`;
  const whole = await new Project(source).verify();
  const project = new Project(source);
  const short = await project.verify({ timeoutSeconds: whole.seconds / 2 });
  assert.deepEqual([whole.verdict, short.verdict], ['proved', 'unknown']);
  assert.ok(contentsOf(project.cache).root.safety.partial);

  const next = await project.verify();
  assert.deepEqual([next.verdict, next.notices], ['proved', []]);
  assert.ok(next.solverQueries < whole.solverQueries, `${next.solverQueries} of ${whole.solverQueries}`);
  assert.equal(contentsOf(project.cache).root.safety.partial, undefined);
});
