// Stores of format 1 are rechecked and carried over. Each folder under released/ has a program, and beside it what the
// releases af56f3c and 850331e wrote for it with the arguments given here.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { FORMAT } from '../../src/store/format.ts';
import { folderWith, write } from '../project/sandbox.ts';
import { contentsOf, proofsIn } from '../store/contents.ts';
import { reportOf } from './command.ts';

const [LAST, BOTH] = [['af56f3c'], ['af56f3c', '850331e']];
const [DIGIT, CHOICE] = [
  ['n > 9', 'n > 8'],
  ['> 5', '> 6'],
];

const summaryOf = ({ functions }, name) => functions.find((each) => each.name === name).summary;
const isRanked = (report) => assert.match(summaryOf(report, 'drain'), /loop 1: decreases .*\bleft\b/);

const CASES = {
  'contracts beside a callee in place': { folder: 'in-place', releases: BOTH, args: ['--unwind', '4'] },
  'a bounded proof': { folder: 'bounded', releases: BOTH, args: ['--unwind', '3'], verdict: 'bounded' },
  'loop lemmas': {
    folder: 'lemmas',
    edit: CHOICE,
    also: (report) => assert.match(summaryOf(report, 'count'), /loop 1: invariant .*\bfound\b/),
  },
  ranks: { folder: 'ranks', args: ['--checks', 'assertion,overflow,termination'], edit: CHOICE, also: isRanked },
  'ranks over unbounded integers': {
    folder: 'unbounded-ranks',
    args: ['--checks', 'assertion,termination'],
    edit: CHOICE,
    also: isRanked,
  },
  'cost bounds': {
    folder: 'costs',
    edit: ['sum ^= i', 'sum += i'],
    also: ({ functions }) => assert.equal(functions[0].cost.bound, 'n'),
  },
  'the operations that had to be exact': {
    folder: 'refined',
    args: ['--disable', 'integers'],
    also: (_, { root }, before) => assert.ok(before.root.refined.every((each) => root.refined.includes(each))),
  },
  'an entry with no harness': { folder: 'no-harness' },
  'written contracts': { folder: 'written' },
};

/** A copy of the program and of the release's store. The source cache is off, so that all comes from the proofs. */
function opened(name, release, args = []) {
  const at = (file) => new URL(`released/${name}/${file}`, import.meta.url);
  const folder = folderWith({ 'a.c': fs.readFileSync(at('a.c')) });
  const cache = path.join(folder, '.reprove');
  fs.cpSync(at(release), cache, { recursive: true });
  return {
    cache,
    run: () => reportOf(folder, 'a.c', '--disable', 'source-cache', ...args),
    edit(before, after) {
      const text = fs.readFileSync(path.join(folder, 'a.c'), 'utf8');
      assert.ok(text.includes(before));
      write(folder, { 'a.c': text.replace(before, after) });
    },
  };
}

const formatsIn = (cache) =>
  proofsIn(cache).map((name) => Number(fs.readFileSync(path.join(cache, name), 'latin1').split(' ')[2]));

function assertWarm({ verdict, notices, stats }, expected) {
  assert.deepEqual([verdict, notices, stats.fullVerification], [expected, [], false]);
}

/** The first run needs no full verification and leaves the store in today's format, and the next asks nothing. */
function assertCarriedOver({ cache, run }, verdict) {
  const names = proofsIn(cache);
  assert.deepEqual(new Set(formatsIn(cache)), new Set([1]));
  const first = run();
  assertWarm(first, verdict);
  assert.deepEqual([proofsIn(cache), new Set(formatsIn(cache))], [names, new Set([FORMAT])]);
  const next = run();
  assertWarm(next, verdict);
  assert.equal(next.stats.solverQueries, 0);
  return first;
}

for (const [name, details] of Object.entries(CASES)) {
  const { folder, releases = LAST, args, verdict = 'proved', edit = DIGIT, also } = details;
  for (const release of releases)
    for (const isEdited of [false, true])
      test(`${name}, from ${release}${isEdited ? ', after an edit' : ''}`, () => {
        const store = opened(folder, release, args);
        const before = contentsOf(store.cache);
        if (isEdited) store.edit(...edit);
        const report = assertCarriedOver(store, verdict);
        assert.ok(report.functions.some(({ status }) => status === 'revalidated'));
        also?.(report, contentsOf(store.cache), before);
      });
}

for (const release of BOTH)
  describe(`a violation beside the last proof, from ${release}`, () => {
    test('is replayed with no query, and the proof is still there for the commit that mends it', () => {
      const store = opened('violated', release);
      const { findings, stats } = assertCarriedOver(store, 'violated');
      assert.deepEqual([findings[0].inputs[0].value, stats.solverQueries], ['10', 0]);
      store.edit('n > 10', 'n > 8');
      assertWarm(store.run(), 'proved');
    });

    test('gives way to the proof if the code has been mended', () => {
      const store = opened('violated', release);
      store.edit('n > 10', 'n > 8');
      assertCarriedOver(store, 'proved');
    });
  });

test("an old release's bound on rounds still shows that a function has got steeper", () => {
  const store = opened('costs', 'af56f3c');
  store.edit('sum ^= i;', 'for (unsigned j = 0; j < i; j++) sum ^= j;');
  assert.match(store.run().notices.join(), /`mix` has gone from linear .* to quadratic/);
});
