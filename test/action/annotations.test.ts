import assert from 'node:assert/strict';
import { test } from 'node:test';
import { annotate, annotationsOf } from '../../src/action/annotations.ts';
import { entry, finding, report } from '../report/samples.ts';

function annotated(entries, failOn = 'unknown') {
  const calls = [];
  const record = (level) => (message, properties) => calls.push({ level, message, ...properties });
  const log = { error: record('error'), warning: record('warning'), notice: record('notice') };
  annotate(annotationsOf(report(entries), failOn), log);
  return calls;
}

test('new findings come first, and the last of ten annotations counts the rest', () => {
  const findings = Array.from({ length: 30 }, (_, index) => finding({ line: index + 1, introduced: index === 29 }));
  const calls = annotated([entry({ findings })]);
  assert.deepEqual(
    calls.map(({ startLine }) => startLine),
    [30, 1, 2, 3, 4, 5, 6, 7, 8, undefined],
  );
  assert.match(calls.at(-1).message, /^21 more/);
});

test('only what closes the gate is an error', () => {
  const entries = [
    entry({ findings: [finding({ introduced: false })] }),
    entry({ verdict: 'unknown', obstacles: [{ reason: 'out of time', advice: 'Raise the timeout.' }] }),
    entry({ verdict: 'bounded', assumptions: [{ kind: 'cut-loop', message: 'cut', file: 'a.c', line: 1 }] }),
  ];
  const errorsUnder = (failOn) => annotated(entries, failOn).filter(({ level }) => level === 'error').length;
  assert.deepEqual(['introduced', 'violated', 'unknown', 'bounded'].map(errorsUnder), [0, 1, 2, 3]);
  assert.equal(annotated(entries, 'never').length, 3);
});

test('a harness that tests nothing is marked, though the gate passes', () => {
  const assumptions = [{ kind: 'contradiction', message: 'no run gets to the end', file: 'a.c', line: 1 }];
  const calls = annotated([entry({ verdict: 'proved', assumptions })]);
  assert.deepEqual(
    calls.map(({ level, file }) => [level, file]),
    [['warning', 'a.c']],
  );
});

test('a long message is cut short of the limit and still names the edit', () => {
  const brokenBy = [{ function: 'clamp', file: 'clamp.c', line: 1 }];
  const [{ message }] = annotated([entry({ findings: [finding({ message: 'x'.repeat(9000), brokenBy })] })]);
  assert.ok(message.length <= 4096);
  assert.match(message, /change to clamp/);
});

test('a place outside the repository is not marked', () => {
  const [call] = annotated([entry({ findings: [finding({ file: '/usr/include/x.h' })] })]);
  assert.deepEqual([call.level, call.file], ['error', undefined]);
});

test('without a harness, only what concerns the change is marked', () => {
  const open = (overrides) => entry({ harness: false, comparison: { result: 'bounded' }, ...overrides });
  const old = (line, fileEdited) => finding({ line, introduced: false, fileEdited });
  const entries = [
    open({ findings: [old(1, false), old(2, true), finding({ line: 3, introduced: true })] }),
    open({ verdict: 'unknown', obstacles: [{ reason: 'out of time', advice: 'Wait.' }] }),
  ];
  assert.deepEqual(
    annotated(entries, 'introduced').map(({ level, startLine }) => [level, startLine]),
    [
      ['error', 3],
      ['warning', 2],
    ],
  );
  assert.equal(annotated(entries, 'unknown').length, 4);
});
