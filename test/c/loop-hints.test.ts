import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fingerprintOf } from '../../src/ir/fingerprint.ts';
import { Project } from '../verify/project.ts';
import { compileFiles } from './harness.ts';

const counting = (clauses) => `
  int a[8];
  int main(void) { int n = nondet_int(), i; for (i = 0; i < n && i < 8; i++) ${clauses} a[i] = 1; return i; }`;

async function mainOf(text) {
  const { program } = await compileFiles({ 'main.c': text });
  return program.procedures.find(({ symbol }) => symbol === 'main');
}

const hintsOf = ({ blocks }) => blocks.flatMap(({ hints }) => hints ?? []);
const texts = (hints) => hints.map(({ source }) => source.text);

test('each conjunct of an invariant is a hint, and a rank keeps its order and sign', async () => {
  const main = await mainOf(
    counting(`__CPROVER_assigns(i, __CPROVER_object_whole(a))
      __CPROVER_loop_invariant(0 <= i && (i > 0 ==> a[0] == 1) && n == __CPROVER_loop_entry(n))
      __CPROVER_decreases(n - i, 8u - i)`),
  );
  const [{ invariants, ranks }] = hintsOf(main);
  assert.deepEqual(
    invariants.map(({ steps }) => steps.map(({ kind }) => kind)),
    [[], ['load'], ['at-entry']],
  );
  assert.deepEqual(texts(ranks[0]), ['n - i', '8u - i']);
  assert.deepEqual(
    ranks[0].map(({ signed }) => signed),
    [true, false],
  );
});

test('hints leave the code as it is', async () => {
  const [plain, hinted] = [await mainOf(counting('')), await mainOf(counting('__CPROVER_loop_invariant(1 / i < n)'))];
  const code = ({ blocks }) =>
    JSON.parse(fingerprintOf({ blocks: blocks.map((b) => ({ ...b, hints: undefined })) }).code);
  assert.deepEqual(code(hinted), code(plain));
});

test('while and do take clauses too', async () => {
  const main = await mainOf(`int main(void) { int i = nondet_int();
    while (i > 9) __CPROVER_decreases(i) i--;
    do __CPROVER_loop_invariant(i < 10) i--; while (i > 5);
    do i--; while (i > 0) __CPROVER_loop_invariant(i < 6); }`);
  const hints = hintsOf(main).flatMap(({ invariants, ranks }) => texts([...invariants, ...ranks.flat()]));
  assert.deepEqual(hints.sort(), ['i', 'i < 10', 'i < 6']);
});

test('a false invariant proves nothing, and one that cannot be used is listed', async () => {
  const source = counting('__CPROVER_loop_invariant(i < 2) __CPROVER_loop_invariant(n++)');
  const { verdict, assumptions } = await new Project(source.replace('return i', 'assert(i < 3)')).verify();
  assert.equal(verdict, 'violated');
  assert.match(assumptions.map(({ message }) => message).join(), /hint `n\+\+` is neither used nor checked/);
});
