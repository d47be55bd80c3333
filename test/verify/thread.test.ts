// One entry that the solver chokes on must not cost the others their answers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { verify } from '../../src/runtime/verify.ts';
import { Project } from './project.ts';

test('an entry that overruns its time is stopped, and the next is verified', async () => {
  const project = new Project(`void first_harness(void) {
  size_t x = nondet_size_t(), y = nondet_size_t();
  for (int i = 0; i < 1500; i++) x = x * y + x / (y | 1), y = y * x ^ i;
  assert(x != 12345 || y != 777);
}
void second_harness(void) { assert((nondet_int() & 1) < 2); }`);
  const { entries } = await verify({ ...project.request({ cold: true, unwind: 2000, timeoutSeconds: 30 }), jobs: 1 });
  assert.deepEqual(
    entries.map(({ verdict }) => verdict),
    ['unknown', 'proved'],
  );
  assert.match(entries[0].obstacles[0].reason, /ran out|gave up/);
});
