// What learning spends and keeps, and summaries that are old bodies when an edit names another global.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { contentsOf } from '../store/contents.ts';
import { Project } from './project.ts';

test('thorough-learning: contracts reach the end of a long chain', async () => {
  const steps = Array.from(
    { length: 32 },
    (_, n) => `static int step${n + 1}(int x, int y) { int r = step${n}(y, x) + (x > y); return r > 90 ? r - 7 : r; }`,
  );
  const source = `static int step0(int x, int y) { return (x ^ y) & 63; }\n${steps.join('\n')}
int main(void) { char table[100]; table[step32(nondet_int(), nondet_int())] = 1; }`;
  const { summaries } = await new Project(source).verify({ enable: ['thorough-learning'] });
  assert.match(summaries.step0, /ensures return/);
});

test('theory-refinement: what had to be exact is kept with the proof', async () => {
  const source = `int main(void) {
  unsigned char a = nondet_int(), b = nondet_int();
  if (a > 1 && b > 1) assert(a * b != 113);
}`;
  const project = await new Project(source, { disable: ['integers'] }).proved();
  assert.ok(contentsOf(project.cache).root.refined.length > 0);
});

describe('an edit that names another global', () => {
  const COPY = `int verbose, spare = 3; void note(int);
static void copy(char *to, const char *from, size_t n) { for (size_t i = 0; i < n; i++) to[i] = from[i]; }
int main(void) {
  char a[64], b[4];
  size_t n = nondet_size_t(), k = nondet_size_t(), at = nondet_size_t();
  if (n > 4 || k >= n || at > 60) return 0;
  copy(a + at, b, n);
  assert(a[at + k] == b[k]);
}`;
  const edited = async (statement) =>
    (await new Project(COPY, { unwind: 4 }).proved()).edit('{ for', `{ ${statement} for`).verify();

  test('stops at the function if the global is only read', async () => {
    const { verdict, fullVerification, statuses } = await edited('if (verbose) note(1);');
    assert.deepEqual([verdict, fullVerification, statuses.copy], ['proved', false, 'revalidated']);
  });

  test('is found out if what it reads changes the behaviour', async () => {
    assert.equal((await edited('if (spare) return;')).verdict, 'violated');
  });
});
