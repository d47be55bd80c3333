import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GATE_LEVELS } from '../../src/report/gate.ts';
import { entry, finding, report } from './samples.ts';

test('the verdict is the worst of any entry, and no entry proves nothing', () => {
  const verdictOf = (...verdicts) => report(verdicts.map((verdict) => entry({ verdict }))).verdict;
  assert.equal(verdictOf('proved', 'proved'), 'proved');
  assert.equal(verdictOf('proved', 'bounded'), 'bounded');
  assert.equal(verdictOf('bounded', 'unknown'), 'unknown');
  assert.equal(verdictOf('unknown', 'violated', 'proved'), 'violated');
  assert.equal(verdictOf(), 'unknown');
});

test('each gate level closes on all that the one before does', () => {
  const statuses = (outcome) => GATE_LEVELS.map((failOn) => report([entry(outcome)], { failOn }).exitStatus);
  assert.deepEqual(GATE_LEVELS, ['never', 'introduced', 'violated', 'unknown', 'bounded']);
  assert.deepEqual(statuses({ findings: [finding({ introduced: true })] }), [0, 1, 1, 1, 1]);
  assert.deepEqual(statuses({ findings: [finding()] }), [0, 1, 1, 1, 1]);
  assert.deepEqual(statuses({ findings: [finding({ introduced: false })] }), [0, 0, 1, 1, 1]);
  assert.deepEqual(statuses({ verdict: 'unknown' }), [0, 0, 0, 3, 3]);
  assert.deepEqual(statuses({ verdict: 'bounded' }), [0, 0, 0, 0, 3]);
  assert.deepEqual(statuses({ verdict: 'proved' }), [0, 0, 0, 0, 0]);
});

test('stats cover all entries', () => {
  const { stats } = report([entry(), entry({ solverQueries: 5, fullVerification: true })]);
  assert.deepEqual(stats, { solverQueries: 7, fullVerification: true, seconds: 1 });
});

test('paths are relative to the working directory', () => {
  const trace = [{ file: '/elsewhere/b.h', line: 1, function: 'f', text: 'x = 1' }];
  const [found] = report([entry({ findings: [finding({ file: '/project/src/../a.c', trace })] })]).findings;
  assert.deepEqual([found.file, found.trace[0].file], ['a.c', '../elsewhere/b.h']);
});
