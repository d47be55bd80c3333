// Verdicts on programs that rest on facts: the library's and the user's.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Project } from '../verify/project.ts';

const program = (body) => `#include <math.h>
double nondet_double(void);
int main(void) { double x = nondet_double(); int a = nondet_int(), n = nondet_int(); ${body} }`;

const CASES = [
  ['proved', 'if (isfinite(x)) assert(2 * sin(x) - cos(x) <= 3);'],
  ['violated', 'assert(sin(x) <= 1);'],
  ['violated', 'if (isfinite(x)) assert(sin(x) < 0.5);'],
  ['proved', 'if (x >= 0 && x <= 1) assert(sin(x) < 0.85);'],
  ['violated', 'if (x >= 0 && x <= 1) assert(sin(x) < 0.84);'],
  ['proved', 'assert(sin(0) == 0 && cos(0) == 1 && exp(0) == 1 && exp(1) > 2.718 && expf(1) < 2.72f);'],
  ['unknown', 'assert(sin(1.0) == 0.8414709848078965);'],
  ['unknown', 'assert(sin(1.0) != 0.8414709848078965);'],
  ['unknown', 'assert(sin(1e22) < 0);'],
  ['proved', 'if (x < 5) assert(exp(x) >= 0 && exp(x) < 149);'],
  ['violated', 'if (x < 5) assert(exp(x) > 0);'],
  ['violated', 'if (a >= 0 && a < 360) assert(cosf(a * 0.0174533f) > -0.9f);'],
  ['proved', 'if (fabs(x) >= 1) assert(sqrt(fabs(x)) <= fabs(x));'],
  ['violated', 'if (x >= 0) assert(sqrt(x) <= x);'],
  ['proved', 'if (n > 0) assert(__builtin_abs(a % n) < n);'],
  ['violated', 'if (n > 0) assert(a % n >= 0);'],
  ['proved', 'if (a) assert(__builtin_clz(a) + __builtin_ctz(a) <= 31 && __builtin_popcount(a) <= 32);'],
  ['violated', 'assert(__builtin_popcount(a) != 17);'],
];

for (const [expected, body] of CASES) {
  test(`${expected}: ${body}`, async () => {
    assert.equal((await new Project(program(body)).verify({ cold: true })).verdict, expected);
  });
}

test('without its facts, a true claim about `sin` is undecided, and with them the trust is listed', async () => {
  const project = new Project(program('if (isfinite(x)) assert(sin(x) <= 1);'), { cold: true });
  assert.equal((await project.verify({ disable: ['library-facts'] })).verdict, 'unknown');
  const { verdict, assumptions } = await project.verify();
  assert.equal(verdict, 'proved');
  assert.match(assumptions[0].message, /`sin` is trusted/);
});

test('a proof that uses bit counts and `sin` is stored and revalidated', async () => {
  const project = await new Project(`#include <math.h>
    int weight(unsigned x) { return __builtin_popcount(x); }
    double wave(double x) { return isfinite(x) ? sin(x) : 0; }
    double nondet_double(void);
    int main(void) { assert(weight(nondet_int()) <= 32 && wave(nondet_double()) <= 1); }`).proved();
  assert.equal((await project.edit('popcount(x)', 'popcount(~x)').verify()).verdict, 'proved');
  assert.equal((await project.edit('sin(x)', 'exp(x)').verify()).verdict, 'violated');
});

function withGcd() {
  const project = new Project({
    'main.c': `int gcd(int, int);
      int main(void) { int a = nondet_int(); if (a > 0) assert(gcd(a, 6) <= 6 && gcd(a, 6) == gcd(a, 6)); }`,
    'facts.c': `int __CPROVER_uninterpreted_gcd(int, int);
      int gcd(int a, int b) {
        int result = __CPROVER_uninterpreted_gcd(a, b);
        __reprove_fact(a > 0 && b > 0, result > 0 && result <= b);
        return result;
      }`,
  });
  project.options = { files: [{ path: 'main.c' }], stubs: ['facts.c'] };
  return project;
}

test("a user's fact proves, is listed as trusted, and is part of the fingerprint", async () => {
  const project = withGcd();
  const { verdict, assumptions } = await project.verify();
  assert.equal(verdict, 'proved');
  assert.deepEqual(
    assumptions.filter(({ line }) => line === 4).map(({ message }) => message),
    ['a fact about `gcd` is trusted: if `a > 0 && b > 0` then `result > 0 && result <= b`'],
  );
  assert.equal((await project.edit('result <= b', 'result <= a', 'facts.c').verify()).verdict, 'violated');
});

test('a fact that contradicts another is flagged, though other runs remain', async () => {
  const project = withGcd().edit('return result;', '__reprove_fact(a == 3, result < 0); return result;', 'facts.c');
  const { assumptions } = await project.verify();
  assert.ok(assumptions.some(({ file, line, message }) => file === 'facts.c' && line === 5 && /^no run/.test(message)));
});
