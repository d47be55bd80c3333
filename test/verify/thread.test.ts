// One entry that the solver chokes on must not cost the others their answers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Thread } from '../../src/runtime/thread.ts';
import { verify } from '../../bench/verify.ts';
import { Project } from './project.ts';

test('an entry that overruns its time is stopped, and the next is verified', async (t) => {
  const project = new Project(`void first_harness(void) { assert((nondet_int() & 3) < 4); }
void second_harness(void) { assert((nondet_int() & 1) < 2); }`);
  // The first entry's time is up as soon as its thread has been given it.
  const { run } = Thread.prototype;
  Thread.prototype.run = function (job, milliseconds, ...rest) {
    if (job.kind !== 'verify' || job.index > 0) return run.call(this, job, milliseconds, ...rest);
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const ending = run.call(this, job, milliseconds, ...rest);
    t.mock.timers.runAll();
    t.mock.timers.reset();
    return ending;
  };
  t.after(() => (Thread.prototype.run = run));
  const { entries } = await verify({ ...project.request({ cold: true, timeoutSeconds: 3600 }), jobs: 1 });
  assert.deepEqual(
    entries.map(({ verdict }) => verdict),
    ['unknown', 'proved'],
  );
  assert.match(entries[0].obstacles[0].reason, /time ran out/);
});
