// Checks that earlier ones settle are not put to the solver, and no violation is lost by that.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withoutImplied } from '../../src/symbolic/implication.ts';
import { and } from '../../src/logic/boolean.ts';
import { Facts } from '../../src/logic/facts.ts';
import { BOOL, variable } from '../../src/logic/term.ts';
import { Project } from './project.ts';

const onAndOff = async (source) => {
  const verify = (switches) => new Project(source).verify({ cold: true, ...switches });
  return [await verify({ enable: ['implication'] }), await verify({ disable: ['implication'] })];
};

const main = (...lines) => `int main(void) {\n${lines.join('\n')}\nreturn 0;\n}\n`;

test('accesses that follow from one test of the size need no query', async () => {
  const [on, off] = await onAndOff(
    main(
      'size_t size = nondet_size_t(), at = nondet_size_t();',
      'char *bytes = malloc(size);',
      'if (!bytes) return 0;',
      'if (at > size) return 0;',
      'if (size - at < 4) return 0;',
      'bytes[at + 3] = bytes[at + 1] = bytes[at] = 0;',
    ),
  );
  assert.deepEqual([on.verdict, off.verdict], ['proved', 'proved']);
  assert.ok(on.solverQueries < off.solverQueries, `${on.solverQueries} against ${off.solverQueries}`);
});

test('a check that is repeated under a stronger guard is left out, and the first one stays', async () => {
  const [a, b, condition] = ['a', 'b', 'condition'].map((name) => variable(name, BOOL));
  const checks = [a, and(a, b), b].map((guard) => ({
    requirement: { guard, condition, facts: Facts.NONE.assume(guard) },
  }));
  assert.deepEqual(
    withoutImplied(checks).map((check) => checks.indexOf(check)),
    [0, 2],
  );
});

const UNSIGNED = 'unsigned i = nondet_int(), n = nondet_int(), c = nondet_int();';

for (const [name, lines, statements] of [
  ['a sum wraps around', [3, 4], [UNSIGNED, 'assert(i + 3 < n);', 'assert(i + 1 < n);']],
  [
    'the stronger check comes later',
    [4, 5],
    [UNSIGNED, 'if (i > 99) return 0;', 'assert(i + 1 < n);', 'assert(i + 3 < n);'],
  ],
  [
    'the weaker check comes later',
    [4],
    [UNSIGNED, 'if (i > 99) return 0;', 'assert(i + 3 < n);', 'assert(i + 1 < n);'],
  ],
  ['the first check is on another path', [3, 4], [UNSIGNED, 'if (c & 1) assert(i < n);', 'if (c & 2) assert(i < n);']],
  ['a check is repeated', [3], [UNSIGNED, 'if (c) assert(i < n);', 'if (c && i & 1) assert(i < n);']],
  ['a difference wraps around', [4], [UNSIGNED, 'if (c > n - i) return 0;', 'assert(i + c <= n);']],
]) {
  test(`the findings are the same when ${name}`, async () => {
    for (const { findings } of await onAndOff(main(...statements))) {
      assert.deepEqual(findings.map(({ line }) => line).sort(), lines);
    }
  });
}
