// What revalidation decides, not only what it concludes.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Project } from './project.ts';

const GAUGE = `static int percent(int raw) { return raw < 0 ? 0 : raw > 100 ? 100 : raw; }
static int tenth(int raw) { return percent(raw * 2u) / 10; }
static int spare(int n) { return n & 1; }
int main(void) {
  int bars = tenth(nondet_int());
  assert(bars >= 0 && bars <= 10);
  return spare(bars);
}`;

const STACK = `struct stack { int *items; size_t count, capacity; unsigned pushes; };
static int full(const struct stack *s) { return s->count >= s->capacity; }
static int push(struct stack *s, int item) {
  if (full(s)) return -1;
  s->items[s->count++] = item;
  s->pushes += 1;
  return 0;
}
int main(void) {
  struct stack s = {0, nondet_size_t(), nondet_size_t(), 0};
  if (s.capacity > 1000 || s.count > s.capacity || !(s.items = malloc(s.capacity * sizeof(int)))) return 0;
  push(&s, 7);
  assert(s.count <= s.capacity);
  free(s.items);
}`;

function assertIncremental(outcome, statuses) {
  const { verdict, fullVerification, notices } = outcome;
  assert.deepEqual({ verdict, fullVerification, notices }, { verdict: 'proved', fullVerification: false, notices: [] });
  assert.deepEqual(outcome.statuses, statuses);
}

describe('a chain of scalar functions', () => {
  const reused = { main: 'reused', tenth: 'reused', percent: 'reused', spare: 'reused' };

  test('summaries say what the caller needs, and no more', async () => {
    const { summaries, fullVerification } = await new Project(GAUGE).verify();
    assert.equal(fullVerification, true);
    assert.deepEqual(summaries.tenth.split('\n').sort(), [
      'ensures !fails',
      'ensures return <= 10',
      'ensures return >= 0',
    ]);
    assert.deepEqual(summaries.percent.split('\n').sort(), [
      'ensures !fails',
      'ensures return / 10 <= 10',
      'ensures return / 10 >= 0',
    ]);
    assert.doesNotMatch(summaries.spare, /return/);
  });

  test('comments, layout and names cost no query', async () => {
    const project = await new Project(GAUGE).proved();
    const outcome = await project
      .edit('raw', 'reading')
      .edit('static int tenth', '/* a\nnote */\nstatic  int\ntenth')
      .verify();
    assertIncremental(outcome, reused);
    assert.equal(outcome.solverQueries, 0);
    assert.match(outcome.summaries.tenth, /return <= 10/);
  });

  test("an edit that keeps the leaf's summary rechecks the leaf alone", async () => {
    const outcome = await (await new Project(GAUGE).proved()).edit('raw > 100 ? 100', 'raw > 90 ? 90').verify();
    assertIncremental(outcome, { ...reused, percent: 'revalidated' });
    assert.ok(outcome.solverQueries <= 1);
  });

  test("an edit that breaks the leaf's summary but not its caller's repairs the leaf and stops at the caller", async () => {
    const project = await new Project(GAUGE).proved();
    const outcome = await project.edit('raw < 0 ? 0', 'raw == 7 ? 700 : raw < 0 ? 0').verify();
    assertIncremental(outcome, { ...reused, percent: 'repaired', tenth: 'revalidated' });
    assert.notEqual(
      outcome.summaries.percent,
      outcome.functions.find(({ name }) => name === 'percent').previousSummary,
    );
    assert.match(outcome.summaries.percent, /^ensures .*return/m);
    assertIncremental(await project.verify({ recheck: true }), {
      main: 'revalidated',
      tenth: 'revalidated',
      percent: 'revalidated',
      spare: 'revalidated',
    });
  });

  test('an edit that breaks all summaries reports the bug and who caused it', async () => {
    const project = await new Project(GAUGE).proved();
    const outcome = await project.edit('raw > 100 ? 100', 'raw > 110 ? 110').edit('n & 1', 'n & 3').verify();
    assert.deepEqual([outcome.verdict, outcome.fullVerification], ['violated', true]);
    assert.deepEqual(outcome.statuses, { main: 'broken', tenth: 'broken', percent: 'broken', spare: 'revalidated' });
    const [finding] = outcome.findings;
    assert.deepEqual([finding.line, finding.brokenBy.map((each) => each.function)], [6, ['percent']]);
    assert.ok(((Number(finding.inputs[0].value) * 2) | 0) >= 110);
  });

  test('a known violation is replayed at its new line, and its mending starts from the last proof', async () => {
    const project = await new Project(GAUGE).proved();
    await project.edit('raw > 100 ? 100', 'raw > 110 ? 110').verify();
    const again = await project.edit('int main', '\n\nint main').verify();
    assert.deepEqual([again.verdict, again.findings[0].line, again.solverQueries], ['violated', 8, 0]);
    assert.equal(again.findings[0].brokenBy[0].function, 'percent');
    assertIncremental(await project.edit('110', '99').verify(), { ...reused, percent: 'revalidated' });
  });

  test('a base that was never proved is mended by a full verification', async () => {
    const project = new Project(GAUGE).edit('<= 10', '< 10');
    assert.equal((await project.verify()).verdict, 'violated');
    const mended = await project.edit('100', '99').verify();
    assert.deepEqual([mended.verdict, mended.fullVerification, mended.statuses.percent], ['proved', true, 'learned']);
  });

  test('a renamed function keeps its summary', async () => {
    const outcome = await (await new Project(GAUGE).proved()).edit('percent', 'clamp').verify();
    assertIncremental(outcome, { main: 'reused', tenth: 'reused', clamp: 'reused', spare: 'reused' });
    assert.equal(outcome.solverQueries, 0);
  });

  test('a function that moves to another file keeps its summary', async () => {
    const project = await new Project(GAUGE).proved();
    const [definition] = GAUGE.split('\n');
    project.edit(definition, 'int percent(int);').files['percent.c'] = definition.replace('static ', '');
    const outcome = await project.verify();
    assertIncremental(outcome, reused);
    assert.equal(outcome.solverQueries, 0);
  });

  test('an added function is learned and a removed one is dropped', async () => {
    const project = await new Project(GAUGE).proved();
    project.edit('static int tenth', 'static int tenth_of(int n) { return n / 10; }\nstatic int tenth');
    const added = await project.edit('percent(raw * 2u) / 10', 'tenth_of(percent(raw * 2u))').verify();
    assertIncremental(added, { ...reused, tenth: 'revalidated', tenth_of: 'learned' });
    const removed = await project.edit('tenth_of(percent(raw * 2u))', 'raw & 7').verify();
    assertIncremental(removed, { ...reused, tenth: 'revalidated', tenth_of: 'removed', percent: 'removed' });
  });

  test('a changed signature stops at the caller', async () => {
    const project = await new Project(GAUGE).proved();
    project.edit('percent(int raw)', 'percent(int raw, int most)').edit('raw > 100 ? 100', 'raw > most ? most');
    assertIncremental(await project.edit('percent(raw * 2u)', 'percent(raw * 2u, 100)').verify(), {
      ...reused,
      percent: 'repaired',
      tenth: 'revalidated',
    });
  });

  test('a caller that needs more of an unchanged callee has its summary strengthened', async () => {
    const project = await new Project(GAUGE).proved();
    const outcome = await project
      .edit('percent(raw * 2u) / 10', '(percent(raw) == raw || raw < 0 || raw > 100) ? 0 : 99')
      .verify();
    assertIncremental(outcome, { ...reused, percent: 'repaired', tenth: 'revalidated' });
  });

  test('an edit to the entry is checked against the summaries', async () => {
    assertIncremental(await (await new Project(GAUGE).proved()).edit('<= 10)', '<= 20)').verify(), {
      ...reused,
      main: 'revalidated',
    });
  });
});

describe('functions on structs and buffers', () => {
  const reused = { main: 'reused', push: 'reused', full: 'reused' };

  test('summaries speak of fields, sizes and footprints', async () => {
    const { summaries } = await new Project(STACK).verify();
    assert.match(summaries.push, /^assigns .*s->count.*object_whole\(s->items\)/m);
    assert.match(summaries.push, /^requires .*OBJECT_SIZE\(s->items\)/m);
    assert.match(summaries.push, /^ensures .*s->count <= s->capacity/m);
    assert.doesNotMatch(summaries.push, /^ensures .*pushes/m);
  });

  test('a change of behaviour that no caller relies on stops at the function', async () => {
    const project = await new Project(STACK).proved();
    const outcome = await project.edit('pushes += 1', 'pushes += 2').edit('= item;', '= item ^ 1;').verify();
    assertIncremental(outcome, { ...reused, push: 'revalidated' });
  });

  test('a write outside the footprint is not missed', async () => {
    const outcome = await (await new Project(STACK).proved()).edit('s->pushes += 1', 's->capacity = 0').verify();
    assert.deepEqual([outcome.verdict, outcome.findings[0].line], ['violated', 13]);
  });

  test('an overrun that a leaf lets through is found in its caller', async () => {
    const { findings } = await (await new Project(STACK).proved()).edit('count >= s', 'count > s').verify();
    assert.deepEqual(
      [findings[0].check, findings[0].function, findings[0].brokenBy[0].function],
      ['pointer', 'push', 'full'],
    );
  });
});

describe('summaries as C', () => {
  const cases = {
    'a pointer into an array': [
      'static int f(int *p) { return p[1]; } int main(void) { int v[4], i = nondet_int() & 1; assert(f(v + i) == v[i + 1]); }',
      /^ensures return == p\[1\]$/m,
    ],
    'a pointer to one of two objects': [
      'static void f(int *p) { *p = 1; } int main(void) { int a, b; f(nondet_int() ? &a : &b); }',
      /^assigns \*target\(p, 0\), \*target\(p, 1\)$/m,
    ],
    'bytes of different signs': [
      'static unsigned char f(signed char x) { return x; } int main(void) { signed char x = nondet_int(); assert((signed char)f(x) == x); }',
      /^ensures x == \(int8_t\)return$/m,
    ],
    'a pointer that is overwritten': [
      'int x, *last = &x; static void f(void) { last = 0; } int main(void) { f(); }',
      /^assigns last$/m,
    ],
  };
  for (const [name, [source, expected]] of Object.entries(cases)) {
    const project = new Project(source, { enable: ['thorough-learning'] });
    test(name, async () => assert.match((await project.verify()).summaries.f, expected));
  }
});

describe('a function whose summary is its body', () => {
  const COPY = `static void copy(char *to, const char *from, size_t n) { for (size_t i = 0; i < n; i++) to[i] = from[i]; }
int main(void) {
  char a[64], b[4];
  size_t n = nondet_size_t(), k = nondet_size_t(), at = nondet_size_t();
  if (n > 4 || k >= n || at > 60) return 0;
  copy(a + at, b, n);
  assert(a[at + k] == b[k]);
}`;

  test('a refactoring is checked against the old body', async () => {
    const project = await new Project(COPY, { unwind: 4 }).proved();
    const outcome = await project
      .edit('for (size_t i = 0; i < n; i++) to[i] = from[i];', 'while (n--) *to++ = *from++;')
      .verify();
    assertIncremental(outcome, { main: 'reused', copy: 'revalidated' });
    assert.equal(outcome.summaries.copy, 'behaves as its body');
  });

  test('a change of behaviour is not taken for one', async () => {
    const outcome = await (await new Project(COPY, { unwind: 4 }).proved()).edit('i = 0', 'i = 1').verify();
    assert.deepEqual([outcome.verdict, outcome.findings[0].line], ['violated', 7]);
  });
});

describe('changes that are in no function body, or reach a caller indirectly', () => {
  const cases = {
    'a constant table': [
      'static const int t[2] = {1, 2}; static const int *get(void) { return t; } static int at(const int *p) { return p[1]; } int main(void) { assert(at(get()) == 2); }',
      '1, 2',
      '1, 3',
    ],
    'a table behind a table': [
      'static const char *const names[] = {"ab"}; static char second(void) { return names[0][1]; } int main(void) { assert(second() == 98); }',
      '"ab"',
      '"ac"',
    ],
    'an initial value': [
      'static int limit = 4; static int get(void) { return limit; } int main(void) { assert(get() < 5); }',
      '= 4',
      '= 5',
    ],
    'a function called through a pointer': [
      'static int one(void) { return 1; } int (*hook)(void) = one; static int call(void) { return hook(); } int main(void) { assert(call()); }',
      'return 1',
      'return 0',
    ],
    'a function that stops blocking': [
      'static void need(int c) { __CPROVER_assume(c); } int main(void) { int x = nondet_int(); need(x > 0); assert(x); }',
      'assume(c)',
      'assume(c || 1)',
    ],
    'a function that starts freeing': [
      'static void use(int *p) { *p = 1; } int main(void) { int *p = malloc(4); if (p) { use(p); *p = 2; } }',
      '*p = 1;',
      '*p = 1; free(p);',
    ],
    'an allocation that shrinks': [
      'static char *make(void) { return malloc(8); } int main(void) { char *p = make(); if (p) p[7] = 0; }',
      'malloc(8)',
      'malloc(7)',
    ],
    'a result that starts to dangle': [
      'static int *slot(void) { static int n; return &n; } int main(void) { *slot() = 1; }',
      'static int n',
      'int n',
    ],
    'arguments that start to alias': [
      'static void set(int *a, int *b) { *a = 1; *b = 2; assert(*a == 1); } int main(void) { int x, y; set(&x, &y); }',
      '&x, &y',
      '&x, &x',
    ],
    'a loop that goes further': [
      'static int sum(int n) { int s = 0; for (int i = 0; i < (n & 3); i++) s++; return s; } int main(void) { assert(sum(nondet_int()) < 30); }',
      'n & 3',
      'n & 31',
    ],
    'a recursion that goes further': [
      'static int down(int n) { return n <= 0 ? 0 : 1 + down(n - 1); } int main(void) { assert(down(nondet_int() & 3) < 4); }',
      'n <= 0',
      'n < 0',
    ],
    'a late round of a loop whose bound is in memory': [
      'int n = 10, a[10], k; static void fill(void) { for (int i = 0; i < n; i++) a[(i + k) % 10] = i; } int main(void) { k = nondet_int() & 1; fill(); assert(a[k] == 0); }',
      '% 10]',
      '% 10 + (i == 9)]',
    ],
    'a deep call of a recursion whose depth is in memory': [
      'int n = 6; int down(int k) { return k ? down(k - 1) + 1 : 0; } int f(void) { return down(n); } int main(void) { assert(f() == 6); }',
      'return down(n)',
      'return n > 5 ? 0 : down(n)',
    ],
    'a function that stops hanging': [
      'int t[4], *slot[4]; void put(unsigned i) { if (i >= 4) for (;;); slot[i & 3] = t; } int main(void) { unsigned x = nondet_int(); put(x); t[x] = 1; }',
      'i >= 4',
      'i > 4',
    ],
    'a result with the same bits and another provenance': [
      'int a[2], b[2], *slot[4]; int *f(int *p, int *q, unsigned i) { slot[i & 3] = p; return p; } int main(void) { *f(a, b, nondet_int()) = 1; }',
      'return p;',
      'return (int *)((char *)q + ((size_t)p - (size_t)q));',
    ],
    'a pointer that starts to reach a function with no body': [
      'int g; void touch(int **); void f(unsigned i) { int *a[200] = {0}; a[i & 1] = &g; a[0] = 0; touch(a); } int main(void) { f(2); assert(g == 0); }',
      'a[0] = 0;',
      '',
    ],
  };
  for (const [name, [source, before, after]] of Object.entries(cases)) {
    test(name, async () => {
      const outcome = await (await new Project(source).proved()).edit(before, after).verify();
      assert.deepEqual([outcome.verdict, outcome.notices], ['violated', []]);
    });
  }

  test('a proof does not outlive a loop that becomes endless', async () => {
    const project = await new Project(
      'static void wait(void) { int n = nondet_int() & 1; while (n) n = 0; } int main(void) { wait(); }',
      { unwind: 3 },
    ).proved();
    const outcome = await project.edit('n = 0', 'n = nondet_int()').verify();
    assert.deepEqual([outcome.verdict, outcome.assumptions[0].kind], ['bounded', 'cut-loop']);
  });

  test('a proof does not outlive an alignment that it rested on', async () => {
    const source =
      'int g, *slot[4]; void f(unsigned i) { _Alignas(16) char b[16]; assert((size_t)b % 16 == 0); slot[i & 3] = &g; } int main(void) { f(nondet_int()); }';
    assert.equal((await (await new Project(source).proved()).edit('_Alignas(16)', '').verify()).verdict, 'unknown');
  });

  test("a proof does not outlive a callee that starts to use the entry's pointer", async () => {
    const source = 'void touch(int *); static void f(int *p) {} void entry(int *p) { *p = 1; f(p); assert(*p == 1); }';
    const project = await new Project(source).proved();
    assert.equal((await project.edit('{}', '{ touch(p); }').verify()).verdict, 'violated');
  });

  test("a proof does not outlive the entry's parameter becoming a pointer", async () => {
    const project = await new Project('void entry(size_t p) { assert(p + 1 - p == 1); }').proved();
    project.edit('size_t p', 'int *p').edit('p + 1 - p', '(size_t)(p + 1) - (size_t)p');
    assert.equal((await project.verify()).verdict, 'violated');
  });

  test('a proof is not used under other options', async () => {
    const project = await new Project('int main(void) { return nondet_int() + 1; }', {
      checks: ['assertion'],
    }).proved();
    assert.equal((await project.verify({ checks: ['overflow'] })).verdict, 'violated');
  });
});

describe('proofs for want of runs', () => {
  const GUARDED = `static int input(void) { int n = nondet_int(); __CPROVER_assume(n > 0 && n < 9); return n; }
int main(void) {
  int n = input();
  if (n > 4) assert(n < 10);
}`;
  const said = ({ assumptions }) => assumptions.map(({ kind, line }) => `${kind} ${line}`);

  test('an edit that keeps all summaries but cuts off an assertion does not pass in silence', async () => {
    const project = new Project(GUARDED);
    assert.deepEqual(said(await project.verify()), []);
    const narrowed = await project.edit('n < 9', 'n < 4').verify();
    assert.deepEqual([narrowed.fullVerification, said(narrowed)], [false, ['unreached-assertion 4']]);
    assert.deepEqual(said(await project.verify()), ['unreached-assertion 4']);
  });

  test('a program that always exits or halts is no contradiction', async () => {
    const source = 'void exit(int); int main(void) { if (nondet_int()) exit(0); for (;;); }';
    for (const [before, after] of [
      ['nondet_int()', '1'],
      ['nondet_int()', '0'],
    ]) {
      assert.deepEqual(said(await new Project(source).edit(before, after).verify()), []);
    }
  });

  test('contradictory assumptions do not pass in silence', async () => {
    const project = await new Project(GUARDED).proved();
    project.edit('n < 9', 'n < 0');
    for (const cold of [true, false]) {
      assert.deepEqual(said(await project.verify({ cold })), ['contradiction 2', 'unreached-assertion 4']);
    }
  });
});
