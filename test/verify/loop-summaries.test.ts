// A function with a loop or a recursion has a summary like any other: it is proved once, and an edit stops there.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Project } from './project.ts';

const COUNT = `int count(int n) { int found = 0; for (int i = 0; i < n; i++) if (nondet_int() > 5) found++; return found; }`;
const DESCEND = `int count(int n) { if (n <= 0) return 0; return count(n - 1) + (nondet_int() > 5); }`;
const OTHER = `int skip(int n) { int at = 0; while (at < n && nondet_int()) at++; return at; }`;

const mainWith = (body) => `int main(void) { int n = nondet_int(); if (n < 0) return 0; ${body} }`;
const lines = (length, lineAt) => Array.from({ length }, (_, index) => lineAt(index)).join('\n');
const notReused = ({ statuses }) => Object.entries(statuses).filter(([, status]) => status !== 'reused');

describe('an edit rechecks only its own function, if that has', () => {
  const main = (callee) => mainWith(`assert(${callee}(n) <= n); assert(skip(n) >= 0);`);
  const ABOVE = `int second(int n) { return count(n); } int first(int n) { return n > 7 ? second(n) : 0; }`;
  const ENDING = { checks: ['assertion', 'overflow', 'termination'] };
  const INVARIANT = /^loop 1: invariant .*\bfound\b/m;
  const CASES = {
    'a loop': [[COUNT, OTHER, main('count')], INVARIANT],
    'a recursion': [[DESCEND, OTHER, main('count')], /ensures .*\breturn\b/],
    'a loop three levels below the entry': [[COUNT, ABOVE, OTHER, main('first')], INVARIANT],
    'a loop that has to end': [[COUNT, OTHER, main('count')], /^loop 1: decreases .*\bi\b/m, ENDING],
    'a recursion that has to end': [[DESCEND, OTHER, main('count')], /decreases .*\bn\b/, ENDING],
  };
  for (const [name, [parts, shown, options]] of Object.entries(CASES))
    test(name, async () => {
      const project = new Project(parts.join('\n'), options);
      const cold = await project.verify();
      assert.equal(cold.verdict, 'proved');
      assert.match(cold.summaries.count, shown);
      assert.doesNotMatch(cold.summaries.main, /invariant|decreases/);

      const warm = await project.edit('> 5', '> 6').verify();
      assert.deepEqual([warm.verdict, warm.fullVerification, warm.notices], ['proved', false, []]);
      assert.deepEqual(notReused(warm), [['count', 'revalidated']]);
      assert.match(warm.summaries.count, shown);
      assert.ok(warm.solverQueries <= 10, `${warm.solverQueries} queries, after ${cold.solverQueries}`);
      assert.equal((await project.verify()).solverQueries, 0);

      project.files['main.c'] = parts
        .join('\n')
        .replace('found++', 'found += 2')
        .replace('return 0; return', 'return 1; return');
      assert.equal((await project.verify()).verdict, 'violated');
    });
});

describe('a loop is proved for all its calls, and a bug in it is found, if it is called', () => {
  const level = (below) => `int level${below + 1}(int n) { return level${below}(level${below}(n)); }`;
  const CASES = {
    '80 times': mainWith(lines(80, () => 'assert(count(n) <= n);')),
    '80 times with different large constants': mainWith(
      lines(80, (index) => `assert(count(${100_000 + 1009 * index}) <= ${100_000 + 1009 * index});`),
    ),
    'along 2^18 paths': [
      'int level0(int n) { int found = count(n); assert(found <= n); return found; }',
      lines(18, level),
      mainWith('level18(n);'),
    ].join('\n'),
  };
  for (const [name, callers] of Object.entries(CASES))
    test(name, async () => {
      const project = await new Project(`${COUNT}\n${callers}`).proved();
      project.edit('found++', 'found += 1, assert(i != 1)');
      for (const cold of [false, true]) {
        const { verdict, findings } = await project.verify({ cold });
        assert.deepEqual([verdict, findings[0]?.function], ['violated', 'count']);
      }
    });
});

describe('`bounded` does not stay where a cold run says `proved`', () => {
  const SHORT = { timeoutSeconds: 2 };

  async function assertWarmAsCold(project) {
    const [warm, cold] = [await project.verify(), await project.verify({ cold: true })];
    assert.deepEqual([warm.verdict, cold.verdict, warm.notices], ['proved', 'proved', []]);
  }

  test('after an obstacle has gone from another function', async () => {
    const obstacle = 'assert(steps != 1L << 40);';
    const project = new Project(
      `long spin(void) { long steps = 0; while (steps < 1L << 50 && nondet_int()) steps++; return steps; }
      void judge(long steps) { ${obstacle} }
      int main(void) { judge(spin()); }`,
      SHORT,
    );
    assert.equal((await project.verify()).verdict, 'bounded');
    await assertWarmAsCold(project.edit(obstacle, 'assert(steps >= 0);'));
  });

  test('after a caller has brought the loop within the unwinding bound', async () => {
    const project = new Project(`${COUNT} ${mainWith('if (n <= 100) assert(count(n) <= 100);')}`, { unwind: 4 });
    assert.equal((await project.verify()).verdict, 'bounded');
    await assertWarmAsCold(project.edit('n <= 100', 'n <= 3'));
  });

  test('after a caller has done so above a call graph that is too large to inline', async () => {
    const level = (below) => `int level${below + 1}(int n) { return level${below}(n) & level${below}(n); }`;
    const program = [COUNT.replace('count', 'level0'), lines(16, level), mainWith('if (n <= 100) level16(n);')];
    const project = new Project(program.join('\n'), { unwind: 4 });
    assert.equal((await project.verify()).verdict, 'bounded');
    const edited = await project.edit('> 5', '> 6').verify();
    assert.deepEqual([edited.verdict, edited.fullVerification], ['bounded', false]);
    await assertWarmAsCold(project.edit('n <= 100', 'n <= 3'));
  });

  test('after a short run could not tell whether any run gets to the unwinding bound', async () => {
    const project = new Project(
      `int main(void) {
        unsigned x = nondet_int() & 31, y = nondet_int() & 31, z = nondet_int() & 31;
        for (unsigned i = 0; i < (y && (x * y + z % y) / y != x ? 100 : 1); i++);
      }`,
      { unwind: 4 },
    );
    assert.equal((await project.verify({ timeoutSeconds: 0.1 })).verdict, 'bounded');
    await assertWarmAsCold(project);
  });

  test('after a method has been switched on', async () => {
    const project = new Project(`${COUNT} ${mainWith('assert(count(n) <= n);')}`, SHORT);
    assert.equal((await project.verify({ disable: ['loop-invariants'] })).verdict, 'bounded');
    await assertWarmAsCold(project);
  });
});

test('a proof that stays within the unwinding bound survives a harmless edit', async () => {
  const project = new Project(`${COUNT}\n${OTHER}\n${mainWith('assert(count(n) <= n); skip(n);')}`, { unwind: 4 });
  assert.equal((await project.verify()).verdict, 'bounded');
  const warm = await project.edit('> 5', '>= 6').verify();
  assert.deepEqual([warm.verdict, warm.fullVerification, warm.notices], ['bounded', false, []]);
  assert.deepEqual(notReused(warm), [['count', 'revalidated']]);
});

test('a recursion that is tabulated is not made inexact by a summary of its helper', async () => {
  const project = await new Project(`int base(int n) { return n < 1 ? 0 : 1; }
    int fib(int n) { return n < 2 ? base(n) : fib(n - 1) + fib(n - 2); }
    int main(void) { assert(fib(24) == 46368); }`).proved();
  assert.equal((await project.edit('n < 1 ? 0 : 1', 'n > 0').verify()).verdict, 'proved');
  assert.equal((await project.edit('n > 0', 'n >= 0').verify()).verdict, 'violated');
});
