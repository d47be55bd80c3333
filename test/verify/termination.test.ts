// The `termination` check: ranks, hangs, and what users can say about a loop.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Project } from './project.ts';
import { inductionsDuring } from './watch.ts';

const OPTIONS = { checks: ['assertion', 'termination'], timeoutSeconds: 90 };
const mainWith = (body) => `int main(void) { int x = nondet_int(), y = nondet_int();\n${body}\n}`;
const verify = (text, options) => new Project(text, { ...OPTIONS, cold: true, ...options }).verify();
const messages = ({ assumptions }) => assumptions.map(({ message }) => message).join('\n');

describe('these end', () => {
  for (const [name, text] of Object.entries({
    'a count': mainWith('while (x < y) x++;'),
    'a lexicographic order': mainWith('while (x > 0 && y > 0) if (nondet_int()) x--, y = nondet_int(); else y--;'),
    'a step that an invariant keeps positive': mainWith('y = 1; while (x > 0) { x -= y; y++; }'),
    'an unsigned wrap': mainWith('for (unsigned u = x; u != 0; u++);'),
    'a loop whose step is in a callee': `static int less(int n) { return n - 2; } ${mainWith('while (x > 0) x = less(x);')}`,
    'a recursion that swaps its arguments': `static void f(int a, int b) { if (a > 0 && b > 0) f(b, a - 1); } ${mainWith('f(x, y);')}`,
  }))
    test(name, async () => assert.equal((await verify(text)).verdict, 'proved'));
});

describe('these hang', () => {
  for (const [name, text] of Object.entries({
    'a step that can be 0': mainWith('while (x > 0) x -= y & 1;'),
    'a narrow counter that wraps': mainWith('for (unsigned char c = 0; c < x; c++);'),
    'an unsigned test that is always true': mainWith('for (unsigned u = x; u >= 0; u--);'),
    'a loop that only a signed overflow would end': mainWith('while (x > 0) x++;'),
    'a number too wide to count as unbounded': mainWith(
      'for (__int128 w = x + (__int128)(y == 7) * ((__int128)1 << 100); w > (__int128)1 << 99; w ^= 1);',
    ),
    'a recursion that steps over its base case': `\nstatic int f(unsigned n) { return n ? f(n - 2) : 0; } ${mainWith('f(x);')}`,
  }))
    test(name, async () => {
      const { verdict, findings } = await verify(text);
      assert.deepEqual([verdict, findings[0]?.check, findings[0]?.line], ['violated', 'termination', 2]);
      assert.match(findings[0].message, /never ends/);
    });
});

test('a loop with no rank and no hang is unknown, at its line', async () => {
  const collatz = mainWith(
    'for (unsigned char n = x & 15; n > 1;) { n = n & 1 ? 3 * n + 1 : n / 2; y = nondet_int(); }',
  );
  const { verdict, obstacles } = await verify(collatz.replace('unsigned char', 'long').replace('x & 15', 'x'), {
    timeoutSeconds: 4,
  });
  assert.deepEqual([verdict, obstacles.at(-1).line], ['unknown', 2]);
});

test('a loop that is endless by design is listed, and those inside it must still end', async () => {
  const text = mainWith('// reprove-ignore termination: the main loop\nfor (;;) {\nfor (x = 0; x < y; x++);\n}');
  const outcome = await verify(text);
  assert.equal(outcome.verdict, 'proved');
  assert.match(messages(outcome), /endless by design/);
  assert.equal((await verify(text.replace('x++', 'x += 0'))).findings[0].line, 4);
});

test('a polling loop ends under a fairness assumption, which is listed', async () => {
  const text = mainWith('do { x = nondet_int(); __reprove_eventually(x != 0); } while (x == 0);');
  const outcome = await verify(text);
  assert.equal(outcome.verdict, 'proved');
  assert.match(messages(outcome), /`x != 0`/);
  assert.equal((await verify(text.replace('__reprove_eventually(x != 0);', ''))).verdict, 'violated');
  assert.equal((await verify(text.replace('x == 0)', 'x != 5)'))).verdict, 'violated');
});

test('after an edit that keeps them, invariant and rank are rechecked and not searched for', async () => {
  const project = new Project(
    mainWith(
      'int z = 0; if (y < 1) return 0; while (x > 0) { x -= y; if (nondet_int()) y *= 1 + (y < 9); z = 1; } return z;',
    ),
    OPTIONS,
  );
  const cold = await project.verify();
  assert.match(cold.summaries.main, /loop 1: invariant .*\by\b[^]*loop 1: decreases .*\bx\b/);
  const warm = await project.edit('z = 1', 'z = x & 3').verify({ disable: ['invariant-transfer'] });
  assert.deepEqual([warm.verdict, warm.fullVerification, warm.summaries.main], ['proved', false, cold.summaries.main]);
  assert.ok(warm.solverQueries < cold.solverQueries / 2, `${warm.solverQueries} of ${cold.solverQueries}`);
  assert.equal((await project.verify()).solverQueries, 0);
  assert.equal((await project.edit('y < 1', 'y < 0').verify()).verdict, 'violated');
});

test('fairness holds across the calls of the function that polls', async () => {
  const poll = 'static int poll(void) { int ready = nondet_int(); __reprove_eventually(ready); return ready; }';
  assert.equal((await verify(`${poll} ${mainWith('while (!poll());')}`)).verdict, 'proved');
});

test('a recursion through a function pointer is not passed over', async (t) => {
  const text = (step) => `static void f(void *g, unsigned n) { if (n) ((void (*)(void *, unsigned))g)(g, n - ${step}); }
    int main(void) { f((void *)f, 3); }`;
  const run = (step) => inductionsDuring(t, () => verify(text(step), { unwind: 8, timeoutSeconds: 3 }));
  const [ending, endless] = [await run(1), await run(0)];
  assert.equal(ending.result.verdict, 'proved');
  assert.match(endless.result.verdict, /^(violated|unknown)$/);
  assert.equal(endless.statuses[0], 'refuted');
});
