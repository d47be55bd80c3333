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

describe('a callback that leads back to its caller', () => {
  const MAIN = 'int main(void) { int n = nondet_int(); __CPROVER_assume(n >= 0);';

  test('is followed through every round of the recursion', async () => {
    const project = await new Project(`static void each(void (*next)(int), int n) { if (n > 0) next(n - 1); }
      static void visit(int n) { assert(n >= 0); each(visit, n); }
      ${MAIN} visit(n); }`).proved();
    await assertViolatedWarmAndCold(project.edit('if (n > 0)', 'assert(n != 50); if (n > 0)'));
  });

  const CYCLES = {
    'it is handed its caller': `typedef void Step(int, unsigned);
      static void inner(Step *back, int n, unsigned d) { /* edit */ if (n > 0) back(n - 1, 2 * d + 1); }
      static void outer(int n, unsigned d) { assert(d < 7); inner(outer, n, d); }
      ${MAIN} outer(n, 0); }`,
    'it names its caller': `typedef void Step(int, unsigned);
      static void outer(Step *step, int n, unsigned d) { assert(d < 7); step(n, d); }
      static void inner(int n, unsigned d) { /* edit */ if (n > 0) outer(inner, n - 1, 2 * d + 1); }
      ${MAIN} outer(inner, n, 0); }`,
  };
  for (const [name, source] of Object.entries(CYCLES))
    test(`does not hide a new failure behind an old one beyond the bound, where ${name}`, async () => {
      const project = new Project(source, { unwind: 2 });
      assert.equal((await project.verify()).verdict, 'bounded');
      await assertViolatedWarmAndCold(project.edit('/* edit */', 'assert(n != 7 || d != 0);'));
    });
});

describe('a proof that rests on an alignment ends with it', () => {
  const EDITS = {
    'that of a local whose address is returned': [
      `static unsigned low(void) { _Alignas(16) char bytes[3]; bytes[0] = 0; return (size_t)bytes & 15; }
      int main(void) { assert(low() == 0); }`,
      ['_Alignas(16) ', ''],
    ],
    'that of a local whose address is written': [
      `static void low(unsigned *out) { _Alignas(16) char bytes[3]; bytes[0] = 0; *out = (size_t)bytes & 15; }
      int main(void) { unsigned bits; low(&bits); assert(bits == 0); }`,
      ['_Alignas(16) ', ''],
    ],
    'that of a function with no body': [
      'void hook(void);\nint main(void) { assert(((size_t)hook & 15) == 0); }',
      ['hook(void);', 'hook(void) {}'],
    ],
  };
  for (const [name, [source, edit]] of Object.entries(EDITS))
    test(name, async () => {
      const project = (await new Project(source).proved()).edit(...edit);
      const { verdict, obstacles } = await project.verify();
      assert.deepEqual([verdict, obstacles.map(({ cause }) => cause)], ['unknown', ['not-replayed']]);
    });
});

test('a variable that goes, and comes back, costs no full verification and hides no failure', async (t) => {
  const { split } = Learner.prototype;
  t.mock.method(Learner.prototype, 'split', async function (claim, settled) {
    return claim.shape ? undefined : split.call(this, claim, settled);
  });
  const project = await new Project(`static int last_error; static void raise_error(void) { last_error = 1; }
    static int take(int n) { assert(n >= 0); if (n < 0) { raise_error(); return 0; } return n & 7; }
    int open_one(int n) { return take(n) + 1; }
    int main(void) { assert(open_one(nondet_int() & 255) <= 8); }`).proved();
  const gone = await project.edit('{ raise_error(); return 0; }', '{ return 0; }').verify();
  assert.deepEqual([gone.verdict, gone.fullVerification, gone.statuses.main], ['proved', false, 'reused']);
  assert.doesNotMatch(Object.values(gone.summaries).join(), /gone:|@/);
  await assertViolatedWarmAndCold(project.edit('return n & 7;', 'raise_error(); return 8 * last_error;'));
});

/** Each edit but the last is harmless. */
async function assertLastEditFails(project, edits) {
  const { verdict } = await project.verify();
  assert.match(verdict, /^(proved|bounded)$/);
  for (const edit of edits.slice(0, -1)) assert.equal((await project.edit(...edit).verify()).verdict, verdict);
  await assertViolatedWarmAndCold(project.edit(...edits.at(-1)));
}

describe('a stored shape does not pass to a new variable of the same name', () => {
  const programWith = (variable, read) => `${variable} static int dump(void) { return ${read}; }
    static int clamp(int x, int verbose) { if (verbose) return dump(); /* edit */ return x < 0 ? 0 : x & 63; }
    int main(void) { assert(clamp(nondet_int(), 0) < 64); }`;

  test('that is smaller', () =>
    assertLastEditFails(new Project(programWith('int table[8];', 'table[0]')), [
      ['table[8]', 'table[2]'],
      ['/* edit */', 'int *t = table; if (x > 0 && x < 8 && t[x] == 7) return 0;'],
    ]));

  test('that starts with another value', () =>
    assertLastEditFails(new Project(programWith('int mode = 0;', 'mode')), [
      ['return mode;', 'return 1;'],
      ['mode = 0; static int dump(void) { return 1;', 'mode = 5; static int dump(void) { return mode;'],
      ['/* edit */', 'assert(mode == 0);'],
    ]));
});

describe('a cycle that edits close is followed to its real depth', () => {
  // With the leak check, a function that allocates gets no contract.
  const checks = ['assertion', 'pointer', 'leak'];

  test('through two summaries', () =>
    assertLastEditFails(
      new Project(
        `static char *top(int level, int n); static void low(void) { /* low */ }
        static void middle(void) { low(); /* middle */ }
        static char *top(int level, int n) { /* top */ if (level == 1) low(); if (level) return 0; middle(); return malloc(1); }
        int main(void) { free(top(0, nondet_int())); }`,
        { checks },
      ),
      [
        ['/* middle */', 'top(1, 0);'],
        ['/* low */', 'top(2, 0);'],
        ['/* top */', 'assert(level || n != 7);'],
      ],
    ));

  test('under an unwinding bound', () =>
    assertLastEditFails(
      new Project(
        `static char *top(int n, int inner); static void low(int n) { /* low */ }
        static char *top(int n, int inner) { /* top */ low(n); return inner ? 0 : malloc(1); }
        int main(void) { free(top(nondet_int(), 0)); while (nondet_int()); }`,
        { checks, unwind: 2 },
      ),
      [
        ['/* low */', 'if (n > 0) top(n - 1, 1);'],
        ['/* top */', 'assert(n != 7 || inner);'],
      ],
    ));
});
