// Bounds on the rounds of loops. Generated loops are compiled and run, and no run may exceed its bound.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runNatively } from '../c/harness.ts';
import { Project } from './project.ts';

const OPTIONS = { entries: ['f'], checks: ['assertion'], enable: ['thorough-costs'] };
const [FIRST_SEED, LAST_SEED] = (process.env.PROPERTY_SEEDS ?? '1-16').split('-').map(Number);
const costIn = ({ functions }) => functions.find(({ name }) => name === 'f')?.cost;
const costOf = async (body) =>
  costIn(
    await new Project(`void f(int n, int m) {\n${body}\n}`, {
      ...OPTIONS,
      checks: ['overflow'],
      unwind: 1,
      cold: true,
    }).verify(),
  );

test('bounds are in terms of the inputs, for each loop and in all', async () => {
  const { bound, degree, loops } = await costOf('for (int i = 0; i < n; i++)\nfor (int j = 0; j < m; j++);');
  assert.deepEqual(
    loops.map((each) => [each.line, each.bound]),
    [
      [2, 'max(0, n)'],
      [3, 'max(0, m) * max(0, n)'],
    ],
  );
  assert.deepEqual([bound, degree], ['max(0, m) * max(0, n) + max(0, n)', 2]);
  assert.equal((await costOf('for (int i = 3; i < 1000; i++);')).bound, '997');
});

test('an inner loop that uses up the outer counter stays linear', async () => {
  assert.equal((await costOf('while (n > 0) { n--; while (n > 0 && nondet_int()) n--; }')).degree, 1);
});

test('a loop that may not end has no bound', async () => {
  assert.equal(await costOf('while (n > 0) if (nondet_int()) n--;'), undefined);
});

test('a raised degree is a notice, and leaves the verdict alone', async () => {
  const project = await new Project('void f(int n) { for (int i = 0; i < n; i++) { ; } }', OPTIONS).proved();
  const { verdict, notices } = await project.edit('{ ; }', 'for (int j = 0; j < i; j++);').verify();
  assert.equal(verdict, 'proved');
  assert.match(notices.join(), /`f` has gone from linear \(`max\(0, n\)`\) to quadratic/);
});

test('a stored bound follows the names of the parameters', async () => {
  const project = await new Project('void f(int n, int m) { for (int i = 0; i < n; i++); }', OPTIONS).proved();
  assert.equal(costIn(await project.edit('n, int m', 'm, int n').edit('< n', '< m').verify()).bound, 'max(0, m)');
});

test('a bound says what it assumes of pointers, and does not skip the loops behind a contract', async () => {
  const costFor = async (text) =>
    costIn(await new Project(text, { ...OPTIONS, checks: ['pointer'], cold: true }).verify());
  assert.match(
    (await costFor('int g, *p; void f(void) { for (g = 0; g < 9; g++) if (p) *p = 0; }')).assumes,
    /leads to a global/,
  );
  assert.equal((await costOf('while (n > 0) n--;')).assumes, undefined);
  const callee = 'void g(int n) __CPROVER_requires(n > 0) { while (n > 0) n--; }';
  assert.equal(await costFor(`${callee} void f(void) { for (int i = 0; i < 3; i++) g(1000); }`), undefined);
});

/** `ROUND` stands where a round comes back to its head. */
function randomLoops(seed) {
  let state = seed * 7919;
  const pick = (...choices) => choices[((state = (state * 48271) % 2147483647) >> 8) % choices.length];
  const loop = (counter, outer, inner) => {
    const limit = pick('n', 'm', 'n + 3', 'n - m', '5', ...outer);
    const extra = pick('', '', 'if (nondet_int()) break;', `if (nondet_int()) ${pick('n', 'm')}--;`, 'k++;');
    const head = pick(
      `int ${counter} = ${pick(0, 1, -2, 'm')}; ${counter} ${pick('<', '<=')} ${limit}; ${counter} += ${pick(1, 1, 2)}`,
      `int ${counter} = ${limit}; ${counter} ${pick('>', '>=')} 0; ${counter}--`,
    );
    return `for (${head}) { ${inner} ${extra} ROUND; }`;
  };
  const inner = pick('', loop('j', ['i'], ''), loop('j', ['i'], ''), 'while (k > 0 && nondet_int()) { k--; ROUND; }');
  return `int k = 0; ${loop('i', [], inner)} ${pick('', '', loop('l', ['k'], ''))}`;
}

test('no run of generated loops exceeds its bound', async () => {
  const bounded = [];
  for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
    const body = randomLoops(seed);
    const cost = await costOf(body.replaceAll('ROUND;', ''));
    if (cost) bounded.push({ seed, body, bound: cost.bound });
  }
  assert.ok(bounded.length > (LAST_SEED - FIRST_SEED) / 2, `only ${bounded.length} have a bound`);
  const trials = bounded.map(
    ({ seed, bound }) =>
      `rounds = 0; f${seed}(n, m); if (rounds > ${bound}) printf("seed ${seed}: %ld rounds for %ld, %ld\\n", rounds, n, m);`,
  );
  const program = `#include <stdio.h>
    #include <stdlib.h>
    #define ROUND rounds++
    static long rounds; static int odds;
    static long max(long a, long b) { return a > b ? a : b; }
    static int nondet_int(void) { return rand() % 8 < odds; }
    ${bounded.map(({ seed, body }) => `static void f${seed}(int n, int m) { ${body} }`).join('\n')}
    int main(void) {
      for (odds = 0; odds <= 8; odds++)
        for (long n = -9; n < 25; n++) for (long m = -9; m < 25; m++) { ${trials.join('\n')} }
    }`;
  assert.equal(runNatively(program), '');
});
