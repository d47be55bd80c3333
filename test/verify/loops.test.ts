// Proofs for any number of rounds, and what becomes of them under edits.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { passOff } from '../store/contents.ts';
import { Project } from './project.ts';
import { inductionsDuring } from './watch.ts';

const verdictOf = async (text, options) =>
  (await new Project(text, { cold: true, timeoutSeconds: 4, ...options }).verify()).verdict;

const FILL = `static void fill(char *to, int n) {
  for (int i = 0; i < n; i++) to[i] = 7;
}
int main(void) { int n = nondet_int(); if (n < 1) return 0; char *p = malloc(n); if (p) fill(p, n); }`;

const LONG = { timeoutSeconds: 60 };

/** With the same budget, the one is proved by induction, and for the other induction is tried and refuted. */
async function assertToldApart(t, safe, failing) {
  const verify = (text) => inductionsDuring(t, () => verdictOf(text));
  const [good, bad] = [await verify(safe), await verify(failing)];
  assert.deepEqual([good.result, good.statuses.at(-1)], ['proved', 'proved']);
  assert.notEqual(bad.result, 'proved');
  assert.ok(bad.statuses.includes('refuted') && !bad.statuses.includes('proved'), bad.statuses.join());
}

describe('an invariant', () => {
  test('turns bounded into proved, and is shown', async () => {
    const { verdict, summaries } = await new Project(FILL).verify();
    assert.equal(verdict, 'proved');
    assert.match(summaries.fill, /^loop 1: invariant .*\bi\b/m);
    assert.equal(await verdictOf(FILL, { disable: ['loop-invariants'], timeoutSeconds: 2 }), 'bounded');
    assert.equal(await verdictOf(FILL, { unwind: 3 }), 'bounded');
  });

  test('relates two counters', async () => {
    const text = `int main(void) { int n = nondet_int(), up = 0, down = n; if (n < 0) return 0;
      while (down > 0) down--, up++;
      assert(up == n); }`;
    assert.equal(await verdictOf(text, LONG), 'proved');
  });

  test('covers a recursion', async () => {
    const text = `static int add(int a, int b) { return b == 0 ? a : add(a + 1, b - 1); }
      int main(void) { int a = nondet_int(), b = nondet_int();
        if (a >= 0 && b >= 0 && a < 1 << 29 && b < 1 << 29) assert(add(a, b) == a + b); }`;
    assert.equal(await verdictOf(text, LONG), 'proved');
  });

  test('that is written down is only a candidate', async (t) => {
    const text = (step) => `int main(void) { unsigned x = 0;
      while (nondet_int()) __CPROVER_loop_invariant(x % 7 == 0 && x < 7000) x = x > 6000 ? 0 : x + (x & 1 ? 21 : ${step});
      assert(x != 5000); }`;
    await assertToldApart(t, text(7), text(8));
  });

  test('proves scans of buffers of any length, with no harness', async () => {
    const text = fs.readFileSync(new URL('../../fixtures/scan/scan.c', import.meta.url), 'utf8');
    const entries = await new Project(text, { cold: true, disable: ['cost-bounds'] }).verifyAll();
    assert.deepEqual(
      entries.map(({ verdict }) => verdict),
      Array(7).fill('proved'),
    );
  });
});

describe('a failure in a late round', () => {
  test('is found hundreds of rounds deep, and replayed', async () => {
    const text = `int table[700];
      int main(void) { int n = nondet_int(); for (int i = 0; i < n; i++) table[i] = i; }`;
    const { verdict, findings } = await new Project(text, { cold: true }).verify();
    assert.deepEqual([verdict, findings[0].check], ['violated', 'bounds']);
    assert.ok(Number(findings[0].inputs[0].value) > 700, findings[0].inputs[0].value);
  });

  /** Each is safe if `LATE` is a round that there is not. */
  const LATE = {
    'a write through a pointer': 'int x = 0, *p = &x; for (long i = 0; i < n; i++) if (i == LATE) *p = 1; assert(!x);',
    'a write by a callee': 'for (long i = 0; i < n; i++) note(i); assert(!seen);',
    'a free': 'char *p = malloc(1); if (!p) return 0; for (long i = 0; i < n; i++) if (i == LATE) free(p); *p = 0;',
    'a moved pointer': 'int x, *p = &x; for (long i = 0; i < n; i++) if (i == LATE) p = 0; *p = 1;',
    'a wrap': 'unsigned u = 1; for (long i = 0; i < n; i++) if (LATE > 0 || u < 9) u++; assert(u > 0);',
  };
  for (const [name, body] of Object.entries(LATE))
    test(`through ${name} is not proved away`, async (t) => {
      const text = `int seen; static void note(long i) { if (i == LATE) seen = 1; }
        int main(void) { long n = nondet_size_t(); ${body} }`;
      await assertToldApart(t, text.replaceAll('LATE', '-1'), text.replaceAll('LATE', '1L << 40'));
    });
});

describe('after an edit', () => {
  test('that keeps the invariant, it is rechecked and not searched for', async () => {
    const project = new Project(FILL);
    const cold = await project.verify();
    const warm = await project.edit('= 7', '= i & 7').verify({ disable: ['loop-invariants', 'invariant-transfer'] });
    assert.deepEqual([warm.verdict, warm.fullVerification, warm.statuses.fill], ['proved', false, 'revalidated']);
    assert.ok(warm.solverQueries < cold.solverQueries / 2, `${warm.solverQueries} of ${cold.solverQueries}`);
    assert.equal((await project.verify()).solverQueries, 0);
  });

  for (const [name, loop] of Object.entries({
    'has another counter': 'for (int at = 0; at != n; at++) to[at] = 7;',
    'counts down instead': 'for (int left = n; left > 0; left--) to[n - left] = 7;',
  }))
    test(`that ${name}, the invariant is carried over`, async () => {
      const edited = async (options) =>
        (await new Project(FILL).proved()).edit('for (int i = 0; i < n; i++) to[i] = 7;', loop).verify(options);
      const [carried, searched] = [await edited(), await edited({ disable: ['invariant-transfer'] })];
      assert.deepEqual([carried.verdict, carried.fullVerification], ['proved', false]);
      assert.equal(searched.verdict, 'proved');
      assert.ok(
        carried.solverQueries < searched.solverQueries,
        `${carried.solverQueries} of ${searched.solverQueries}`,
      );
    });

  test('that breaks the invariant, the place is named', async () => {
    const project = await new Project(FILL).proved();
    const { verdict, functions } = await project
      .edit('to[i] = 7;', '{ to[i] = 7; if (nondet_int()) i -= 2; }')
      .verify();
    assert.equal(verdict, 'violated');
    assert.match(JSON.stringify(functions), /In loop 1, at line 2, `[^`]+` no longer holds after a round/);
  });
});

test('a recheck refuses loop lemmas that were proved of other code', async () => {
  const project = await new Project(FILL).proved();
  const broken = FILL.replace('i < n;', 'i <= n;');
  const roomy = broken.replace('malloc(n)', 'malloc(n + 1L)').replace('n < 1', 'n < 1 || n > 1 << 30');
  passOff(project.cache, 'fill', (await new Project(roomy).proved()).cache);
  project.files['main.c'] = broken;
  assert.equal((await project.verify()).verdict, 'proved');
  assert.equal((await project.verify({ recheck: true })).verdict, 'violated');
});
