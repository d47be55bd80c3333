import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, findingSentences } from '../../src/report/explanation.ts';
import { entry, finding, report, summary } from './samples.ts';

const at = (name, line = 1) => ({ function: name, file: `${name}.c`, line });
const call = (name, callee) => ({ ...at(name), text: `${callee}()`, callee });
const ensured = (name, clause, broken, here?) => ({ function: name, kind: 'ensures', clause, broken, here });

function explained(failure, functions = []) {
  const whole = report([entry({ findings: [finding(failure)], functions })]);
  return { ...explain(whole.findings[0], whole), sentences: findingSentences(whole.findings[0], whole) };
}

const OVERRUN = {
  ...at('lookup', 4),
  message: '`table[i]` is out of bounds',
  callPath: [at('main', 7)],
  brokenBy: [at('clamp')],
  trace: [call('main', 'clamp'), call('main', 'lookup')],
  guarantees: [ensured('clamp', 'returned at most 100', true, { name: 'return', value: '110' })],
};

test('a finding says what fails, for which input, what the edit took away, and the way from there', () => {
  const { sentences } = explained(OVERRUN);
  assert.deepEqual(sentences, [
    'In `lookup`, `table[i]` is out of bounds when `raw = 110`.',
    'Broken by the change to clamp (clamp.c:1): before, `clamp` returned at most 100; here it returns 110.',
    'Call path: `clamp` → `main` → `lookup`.',
  ]);
});

test('of several changed functions, the one that is seen to break its summary comes first', () => {
  const guarantees = [ensured('log', 'always returned 0', false), ...OVERRUN.guarantees];
  const { culprits } = explained({ ...OVERRUN, brokenBy: [at('log'), at('clamp')], guarantees });
  assert.deepEqual(
    culprits.map((each) => each.function),
    ['clamp', 'log'],
  );
});

test('what another changed function on the way may have lost is not quoted', () => {
  const guarantees = [ensured('read', 'always returned 0', false)];
  const trace = [call('read', 'clamp'), call('main', 'read')];
  assert.equal(explained({ ...OVERRUN, trace, guarantees }).guarantee, undefined);
});

test('the way back from a function that returned long ago comes from the call graph', () => {
  const functions = [summary({ name: 'read', calls: ['clamp'] })];
  const trace = [call('main', 'read')];
  assert.deepEqual(explained({ ...OVERRUN, trace }, functions).route, ['clamp', 'read', 'main', 'lookup']);
});

test('an old finding blames no edit', () => {
  const { culprits, cause } = explained({ ...OVERRUN, introduced: false });
  assert.deepEqual(culprits, []);
  assert.match(cause, /base revision fails here too/);
});
