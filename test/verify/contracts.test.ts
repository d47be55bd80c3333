import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runNatively } from '../c/harness.ts';
import { Project } from './project.ts';

const SHORT = ['requires', 'ensures', 'assigns', 'frees', 'old', 'is_fresh', 'object_whole', 'object_upto', 'forall'];
const spelt = (text) =>
  text
    .replace(new RegExp(`\\b(${SHORT.join('|')})\\b`, 'g'), '__CPROVER_$1')
    .replace(/\bRESULT\b/g, '__CPROVER_return_value');
const verify = (text, options) => new Project(spelt(text), { cold: true, ...options }).verify();
const messages = (list) => list.map(({ message, reason }) => message ?? reason).join('\n');

/** Proved by the contracts alone. */
async function assertProved(text, options) {
  const outcome = await verify(text, options);
  assert.equal(outcome.verdict, 'proved', messages([...outcome.findings, ...outcome.obstacles]));
  assert.doesNotMatch(messages(outcome.assumptions), /too weak|no run/);
  return outcome;
}

async function assertFails(text, line, message, options) {
  const { verdict, findings, obstacles } = await verify(text, options);
  assert.equal(verdict, 'violated', messages(obstacles));
  assert.match(
    messages(findings.filter((finding) => finding.line === line)),
    message,
    JSON.stringify(findings.map((f) => [f.line, f.message])),
  );
}

const CLAMP = `int clamp(int v)
  requires(v >= 0)
  ensures(0 <= RESULT && RESULT <= 100)
{ return v > 100 ? 100 : v; }
int table[101];
int main(void) { int v = nondet_int(); return v < 0 ? 0 : table[clamp(v)]; }`;

test('a contract is checked on its function and at its calls', async () => {
  await assertProved(CLAMP);
  await assertFails(CLAMP.replace('v < 0 ?', 'v < -1 ?'), 6, /precondition `v >= 0` of `clamp` fails/);
  await assertFails(CLAMP.replace('v > 100', 'v > 101'), 3, /postcondition `.* <= 100` of `clamp` fails/);
});

test('a contract that fails only for calls that are not made still fails', () =>
  assertFails(CLAMP.replace('v > 100', 'v > 101').replace('clamp(v)', 'clamp(5)'), 3, /postcondition/));

test('a weak contract is named, and is no violation', async () => {
  const { verdict, assumptions } = await verify(CLAMP.replace('RESULT <= 100', 'RESULT <= 200'));
  assert.equal(verdict, 'proved');
  assert.match(messages(assumptions), /contract of `clamp` is too weak to rule out that index .* is outside `table`/);
});

test('an edit to a body proves the body again, and not its caller', async () => {
  const project = await new Project(spelt(CLAMP)).proved();
  const { verdict, statuses, fullVerification } = await project.edit('? 100 : v', '? 7 : v / 2').verify();
  assert.deepEqual([verdict, statuses.main, fullVerification], ['proved', 'reused', false]);
  assert.notEqual(statuses.clamp, 'reused');
  assert.equal((await project.verify()).solverQueries, 0);
  assert.equal((await project.edit('? 7 :', '? 107 :').verify()).verdict, 'violated');
});

const SWAP = `int calls, other;
void swap(int *a, int *b)
  requires(is_fresh(a, sizeof *a) && is_fresh(b, sizeof *b))
  assigns(*a, *b; calls < 9: calls)
  ensures(*a == old(*b) && *b == old(*a))
{ int t = *a; *a = *b; *b = t; if (calls < 9) calls++; }
int main(void) { int x = 1, y = 2, z = 3; swap(&x, &y); assert(x == 2 && y == 1 && z == 3 && other == 0); }`;

test('assigns is a frame, and old looks back', async () => {
  await assertProved(SWAP);
  await assertFails(SWAP.replace('*a, *b;', '*a;'), 4, /changes what `b` points to/);
  await assertFails(SWAP.replace('if (calls < 9)', 'if (calls < 10)'), 4, /changes `calls`/);
  await assertFails(SWAP.replace('int t', 'other = 1; int t'), 4, /changes `other`/);
  await assertFails(SWAP.replace('&x, &y', '&x, &x'), 7, /precondition `__CPROVER_is_fresh\(b/);
});

test('a summary is not used for a call that its check did not cover', async () => {
  const aliased = `int g;
    void set(int *p) requires(is_fresh(p, sizeof *p)) assigns(*p, g) ensures(*p == 1) { *p = 1; g = 2; }
    int main(void) { set(&g); }`;
  await assertFails(aliased, 3, /postcondition/);
  const overlapping = `void set(int *p, int *q) requires(__CPROVER_w_ok(p, 4) && __CPROVER_w_ok(q, 4))
    assigns(*p, *q) ensures(*p == 1) { *p = 1; *q = 2; }
    int main(void) { int x; set(&x, &x); }`;
  await assertFails(overlapping, 3, /postcondition/);
  const forgotten = `void scribble(int *);
    int *same(int *p) requires(is_fresh(p, 4)) ensures(RESULT != 0) { return p; }
    int main(void) { int x = 0; scribble(same(&x)); assert(x == 0); }`;
  await assertFails(forgotten, 3, /assertion/);
  const borrowing = `void touch(char *p) requires(is_fresh(p, 1)) assigns() { char kept = *p; *p = 0; *p = kept; }
    int main(void) { touch("a"); }`;
  await assertFails(borrowing, 1, /writes/);
  const stateful = `int next(void) ensures(RESULT <= 1) { static unsigned char n; return ++n; }
    int main(void) { next(); next(); }`;
  await assertFails(stateful, 1, /postcondition/);
});

test('recursion goes by induction', async () => {
  const count = `unsigned count(unsigned n) ensures(RESULT == n) { return n ? count(n - 1) + 1 : 0; }
    int main(void) { unsigned n = nondet_int(); assert(count(n) == n); }`;
  await assertProved(count);
  await assertFails(count.replace(': 0', ': 1'), 1, /postcondition/);
  await assertFails(count.replace('+ 1', '+ 1 + (n == 2)'), 1, /postcondition/);
});

test('memory is handed out and taken back', async () => {
  const owner = `char *make(size_t n) ensures(RESULT == 0 || is_fresh(RESULT, n)) { return malloc(n); }
    void drop(char *p) requires(is_fresh(p, 1)) frees(p) { free(p); }
    int main(void) { char *p = make(8); if (!p) return 0; p[7] = 1; drop(p); }`;
  await assertProved(owner);
  await assertFails(owner.replace('malloc(n)', 'malloc(n / 2)'), 1, /postcondition/);
  await assertFails(owner.replace('frees(p)', ''), 2, /frees `p`/);
  await assertFails(owner.replace('drop(p);', 'drop(p); p[0] = 1;'), 3, /writes invalid/);
});

test('a prototype carries the contract to a definition in another file, with structs and quantifiers', async () => {
  const header = spelt(`struct span { int low, high; };
    struct span fill(char *out, struct span s) requires(is_fresh(out, 4) && s.low < 9) assigns(object_upto(out, 3))
      ensures(RESULT.low == s.low + 1 && forall { int i; 0 <= i && i < 3 ==> out[i] == 7 });`);
  const files = {
    'main.c': `${header} int main(void) { char b[5] = {0}; struct span s = {1, 2};
      assert(fill(b + 1, s).low == 2 && b[3] == 7 && b[4] == 0); }`,
    'fill.c': `struct span { int low, high; };
      struct span fill(char *to, struct span t) { to[0] = to[1] = to[2] = 7; t.low++; return t; }`,
  };
  const project = new Project(files, { cold: true });
  const { verdict, assumptions } = await project.verify();
  assert.deepEqual([verdict, messages(assumptions)], ['proved', '']);
  assert.match(messages((await project.edit('to[0] =', 'to[3] = to[0] =', 'fill.c').verify()).findings), /changes/);
});

test('an entry takes requires as its precondition', async () => {
  const last = `int last(const int *a, size_t n) requires(0 < n && n < 1000 && is_fresh(a, n * sizeof *a))
    { return a[n - 1]; }`;
  const { assumptions } = await assertProved(last, { entries: ['last'] });
  assert.match(messages(assumptions), /`last` is assumed to be called as its contract requires/);
  await assertFails(last.replace('n - 1', 'n'), 2, /reads invalid/, { entries: ['last'] });
});

test('a contract on a function with no body is trusted and listed', async () => {
  const device = `int receive(char *to, int n) requires(__CPROVER_w_ok(to, n)) assigns(object_upto(to, n))
      ensures(0 <= RESULT && RESULT < n);
    int main(void) { char b[9] = {0}; b[receive(b, 8)] = 0; assert(b[8] == 0); }`;
  const { assumptions } = await assertProved(device);
  assert.match(messages(assumptions), /contract of `receive` is trusted/);
  await assertFails(device.replace('b[8] == 0', 'b[7] == 0'), 3, /assertion/);
  await assertFails(device.replace('b, 8', 'b, 10'), 3, /precondition/);
});

test('a function that is declared const gives equal results for equal arguments', async () => {
  const gcd = `__attribute__((const)) int gcd(int a, int b) ensures(a > 0 && b > 0 ==> 0 < RESULT && RESULT <= a);
    int main(void) { int a = nondet_int(); if (a > 0) assert(a / gcd(a, 6) >= 0 && gcd(a, 6) == gcd(a, 6)); }`;
  assert.match(messages((await assertProved(gcd)).assumptions), /equal results for equal arguments/);
  await assertFails(gcd.replace('__attribute__((const))', ''), 2, /assertion/);
});

test('bad contracts are refused, and unusable ones prove nothing', async () => {
  await assert.rejects(verify(CLAMP.replace('v >= 0', 'v = 0')), /must not change anything/);
  await assert.rejects(verify(`int clamp(int v) requires(v > 1);\n${CLAMP}`), /another contract/);
  await assert.rejects(verify(CLAMP.replace('requires', '__CPROVER_decreases')), /cannot stand on a function/);
  assert.equal((await verify(CLAMP.replace('v >= 0', 'old(v) >= 0'))).verdict, 'unknown');
});

test('empty macros let a compiler build the same source', () => {
  const macros = ['requires', 'ensures', 'assigns'].map((name) => `#define __CPROVER_${name}(...)\n`).join('');
  assert.equal(runNatively(`#include <assert.h>\n${macros}${spelt(SWAP)}`), '');
});
