// A callee that ran in place is compared with its old body only as deep as its real calls go. Where the execution did
// not see how deep that is, an edit that differs further down must not pass for harmless.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Composer } from '../../src/engines/composition/composer.ts';
import { Learner } from '../../src/engines/interpolation/learner.ts';
import { gaveUp } from '../../src/kernel/give-up.ts';
import { contentsOf } from '../store/contents.ts';
import { Project } from './project.ts';

/** No contract is learned, so that the old bodies are the summaries, however good learning gets. */
async function provedInPlace(t, source, options) {
  t.mock.method(Learner.prototype, 'split', async () => undefined);
  t.mock.method(Composer.prototype, 'proveEntry', async () => gaveUp('too-weak'));
  const project = await new Project(source, options).proved();
  t.mock.restoreAll();
  const [only, ...others] = contentsOf(project.cache).theorems.values();
  assert.deepEqual([only.instances.length > 1, others], [true, []]);
  return project;
}

async function assertViolatedWarmAndCold(project) {
  const [warm, cold] = [await project.verify(), await project.verify({ cold: true })];
  assert.deepEqual([warm.verdict, cold.verdict, warm.notices], ['violated', 'violated', []]);
}

describe('an edit is found out that differs only', () => {
  test('deep in a mutual recursion, most of whose calls were memoised', async (t) => {
    const project = await provedInPlace(
      t,
      `int pong(int n);
      int ping(int n) { return n < 4 ? 1 : pong(n - 4) + pong(n - 1); }
      int pong(int n) { return n < 4 ? 1 : ping(n - 4) + ping(n - 1); }
      int main(void) { assert(ping(20) == 345); }`,
    );
    await assertViolatedWarmAndCold(project.edit('pong(int n) { return n < 4 ? 1', 'pong(int n) { return n < 4 ? 2'));
  });

  for (const [name, options] of Object.entries({ 'with no': {}, 'under an': { unwind: 8 } }))
    test(`in that a loop which stood still now returns, ${name} unwinding bound`, async (t) => {
      const project = await provedInPlace(
        t,
        `void drain(int left, int power) { while (left > 0) if (power > 0) left--; }
        int main(void) { int power = nondet_int(); if (power <= 0) { drain(100, power); assert(0); } }`,
        options,
      );
      await assertViolatedWarmAndCold(project.edit('while (left > 0)', 'for (int i = 0; i < 6 && left > 0; i++)'));
    });

  test('in a late round of a loop that was abstracted', async (t) => {
    const project = await provedInPlace(
      t,
      `void scan(int n) { for (int i = 0; i < n; i++) assert(i >= 0); }
      int main(void) { scan(nondet_int()); }`,
    );
    await assertViolatedWarmAndCold(project.edit('i >= 0', 'i != 50'));
  });
});
