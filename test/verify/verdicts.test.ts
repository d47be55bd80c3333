// Full verification: depths, memory, and the cases where the honest answer is `unknown`.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Project } from './project.ts';

const verify = (source, options) => new Project(source, options).verify({ cold: true });
const inMain = (body) => `int main(void) { ${body} }`;

function expectVerdicts(cases) {
  for (const [name, [verdict, source, options]] of Object.entries(cases)) {
    test(`${name}: ${verdict}`, async () => assert.equal((await verify(source, options)).verdict, verdict));
  }
}

describe('depth', () => {
  const counting = inMain('int n = nondet_int(); for (int i = 0; i < n; i++) assert(i < 3);');
  const recursive = 'static void go(int d) { assert(d < 3); if (nondet_int()) go(d + 1); } int main(void) { go(0); }';
  expectVerdicts({
    'a failure in round 4 of 3': ['bounded', counting, { unwind: 3 }],
    'a failure in round 4 of 4': ['violated', counting, { unwind: 4 }],
    'a failure in recursive call 3 of 2': ['bounded', recursive, { unwind: 2 }],
    'a failure in recursive call 3 of 3': ['violated', recursive, { unwind: 3 }],
    'a loop that ends within the bound': [
      'proved',
      inMain('for (int i = 0; i < 3; i++) assert(i < 3);'),
      { unwind: 3 },
    ],
    'a long loop of fixed length': [
      'proved',
      inMain('int s = 0; for (int i = 0; i < 3000; i++) s += 2; assert(s == 6000);'),
    ],
    'a loop that only the solver can bound': [
      'proved',
      inMain('unsigned char x = nondet_int(); int n = 0; while (x) { x &= x - 1; n++; } assert(n <= 8);'),
    ],
    'a failure 100 rounds deep': ['violated', inMain('int n = 0; while (nondet_int()) assert(++n != 100);')],
    'a loop that halts the program': ['proved', inMain('if (nondet_int()) for (;;); ')],
    'a callee that halts the program': [
      'proved',
      `void need(int ok) { if (!ok) for (;;); } ${inMain('int x = nondet_int(), y = nondet_int(); need(x < y); assert(x != y);')}`,
    ],
    'a jump into a loop': [
      'violated',
      inMain('int i = 0; if (nondet_int()) goto in; while (i < 4) { i++; in: i++; } assert(i == 4);'),
    ],
  });

  test('a bounded verdict names the loops that were cut, and no others', async () => {
    const source = 'int main(void) {\nfor (int i = 0; i < 2; i++);\nunsigned n = 0;\nwhile (nondet_int()) n++;\n}';
    const { verdict, assumptions } = await verify(source, { unwind: 5 });
    assert.deepEqual([verdict, assumptions.map(({ kind, line }) => [kind, line])], ['bounded', [['cut-loop', 4]]]);
  });
});

describe('memory', () => {
  const buffer = 'size_t n = nondet_size_t(), k = nondet_size_t(); char *p = malloc(n); if (!p || k >= n) return 0;';
  expectVerdicts({
    'a buffer of any size': ['proved', inMain(`${buffer} __builtin_memset(p, 7, n); assert(p[k] == 7);`)],
    'one past a buffer of any size': ['violated', inMain(`${buffer} p[k + 1] = 0;`)],
    'a failure that needs a huge buffer': [
      'violated',
      inMain(`${buffer} __builtin_memset(p, 7, n); assert(k < 1ul << 40 || p[k] != 7);`),
    ],
    'an index that wraps around the address space': [
      'violated',
      inMain('char a[4]; size_t k = 1ul << 56; char *p = a; p[k] = 0;'),
    ],
    'a pointer copied byte by byte': [
      'proved',
      inMain(
        'int x = 1, *p = &x, *q; for (int i = 0; i < sizeof p; i++) ((char *)&q)[i] = ((char *)&p)[i]; assert(*q == 1);',
      ),
    ],
    'a tagged pointer': [
      'proved',
      inMain('long x = 1; size_t tagged = (size_t)&x | 1; assert(*(long *)(tagged & ~1ul) == 1);'),
    ],
    'an unaligned read at an unknown place': [
      'violated',
      inMain('char a[8] = {0}; a[5] = 1; size_t k = nondet_size_t(); if (k <= 4) assert(*(int *)(a + k) != 256);'),
    ],
    'a write through a pointer assumed equal to an address': [
      'violated',
      inMain('int x = 0, *p; __CPROVER_assume(p == &x); *p = 1; assert(x == 0);'),
      { checks: ['assertion'] },
    ],
    'a function with no body and a pointer to a pointer': [
      'violated',
      `void touch(int **); ${inMain('int x = 0, *p = &x; touch(&p); assert(x == 0);')}`,
    ],
    'the same, declared pure': [
      'proved',
      `void touch(int **); ${inMain('int x = 0, *p = &x; touch(&p); assert(x == 0);')}`,
      { missingBody: 'pure' },
    ],
    'a function with no body that is called twice': [
      'violated',
      `void touch(int **); ${inMain('int x, *p = &x; touch(&p); x = 1; touch(&p); assert(x == 1);')}`,
    ],
    'a function with no body that may return its argument': [
      'violated',
      `int *same(int *); void touch(int *); ${inMain('int x, *p = same(&x); x = 1; touch(p); assert(x == 1);')}`,
    ],
    'the alignment of a global that is never accessed': ['proved', `long g; ${inMain('assert((size_t)&g % 8 == 0);')}`],
    'memory kept at an unknown index': [
      'proved',
      `char *kept[2]; ${inMain('kept[nondet_int() & 1] = malloc(1);')}`,
      { checks: ['leak'] },
    ],
    'memory lost at an unknown index': [
      'violated',
      `char *kept[2]; ${inMain('kept[nondet_int() & 1] = malloc(1); kept[0] = 0;')}`,
      { checks: ['leak'] },
    ],
    'a leak on one path': ['violated', inMain('char *p = malloc(1); if (nondet_int()) free(p);'), { checks: ['leak'] }],
    'memory kept in a global': [
      'proved',
      `void **kept; ${inMain('if ((kept = malloc(8))) *kept = malloc(1);')}`,
      { checks: ['leak'] },
    ],
  });

  test('a failure that small objects suffice for is shown with small ones', async () => {
    const { findings } = await verify(inMain(`${buffer} if (n > 1ul << 40 || n == 33) p[n] = 0;`));
    assert.equal(findings[0].inputs[0].value, '33');
  });

  test('each place that can fail first is reported', async () => {
    const { findings } = await verify(
      'int main(void) {\nint x = nondet_int();\nassert(x != 1);\nassert(x != 1);\nreturn 1 / x;\n}',
    );
    assert.deepEqual(findings.map(({ line, check, inputs }) => [line, check, inputs[0].value]).sort(), [
      [3, 'assertion', '1'],
      [5, 'division', '0'],
    ]);
  });
});

describe('what the source asks for', () => {
  const enabling = (check) => `#pragma CPROVER check enable "${check}"\n${inMain('return nondet_int() + 1;')}`;
  expectVerdicts({
    'a check that a pragma switches on': ['violated', enabling('signed-overflow'), { checks: ['assertion'] }],
    'a check that a pragma asks for and that there is not': [
      'unknown',
      enabling('pointer-primitive'),
      { checks: ['assertion'] },
    ],
  });

  test('a name that is not declared is an error in the input', async () => {
    await assert.rejects(verify('int main(void) {\nreturn y; }'), {
      name: 'InputError',
      place: { file: 'main.c', line: 2 },
    });
  });
});

describe('unknown', () => {
  const cases = {
    'a failure that needs particular addresses': [
      inMain('\nint x; assert(((size_t)&x & 0xff00) != 0x1200);'),
      /addresses/,
    ],
    'an argument that only some callers may pass': [
      'struct s { int n, v[4]; }; int entry(struct s *p) {\nreturn p->v[p->n]; }',
      /nothing says whether callers pass/,
    ],
    'a construct that is not modelled': [
      inMain('\nif (nondet_int()) { _Complex double z = 1; z *= z; }'),
      /not modelled/,
    ],
  };
  for (const [name, [source, reason]] of Object.entries(cases)) {
    test(name, async () => {
      const { verdict, obstacles } = await verify(source);
      assert.deepEqual([verdict, obstacles[0].line], ['unknown', 2]);
      assert.match(obstacles[0].reason, reason);
    });
  }

  expectVerdicts({
    'the same construct out of reach': [
      'proved',
      inMain('int x = nondet_int(); if (x > 0 && x * 2 == 1) { _Complex double z = 1; z *= z; }'),
      { checks: ['assertion'] },
    ],
  });

  test('a query that there is no time for', async () => {
    const source = inMain(
      'unsigned char a = nondet_int(), b = nondet_int(); if (a > 1 && b > 1) assert(a * b != 113);',
    );
    const [hurried, patient] = [await verify(source, { timeoutSeconds: 0.001 }), await verify(source)];
    assert.deepEqual(
      [hurried.verdict, hurried.obstacles[0].cause, patient.verdict],
      ['unknown', 'resources', 'proved'],
    );
  });
});
