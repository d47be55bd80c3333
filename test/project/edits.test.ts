import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Diff } from '../../src/project/diff.ts';
import { locateEdits } from '../../src/project/edits.ts';
import { Repository } from '../../src/project/repository.ts';
import { finding } from '../report/samples.ts';
import { repositoryWith, write } from './sandbox.ts';

const clamp = { function: 'clamp', file: 'clamp.c', line: 2 };

async function located(lines, overrides = {}) {
  const before = { 'clamp.c': 'top\nclamp\na\nb\nc\nend\n', 'main.c': 'main\n' };
  const folder = write(repositoryWith(before), { 'clamp.c': `${lines.replaceAll(' ', '\n')}\n` });
  const entered = [{ ...clamp, lastLine: lines.split(' ').length }];
  const failure = finding({ brokenBy: [clamp], entered, trace: [], ...overrides });
  await locateEdits([failure], await Diff.since(await Repository.around(folder), 'main'), folder);
  return [failure.edits?.map(({ line }) => line), failure.fileEdited];
}

test("the edit is the function's first edited line, or the line after a deletion", async () => {
  assert.deepEqual(await located('TOP clamp a B C end'), [[4], false]);
  assert.deepEqual(await located('top clamp a b end'), [[5], false]);
});

test('an edited line on the trace is preferred', async () => {
  assert.deepEqual(await located('top clamp A b C end', { trace: [{ ...clamp, line: 5, text: '' }] }), [[5], false]);
});

test('a function that changed through a macro has no edited line', async () => {
  assert.deepEqual(await located('TOP clamp a b c end', { file: 'clamp.c', line: 3 }), [undefined, true]);
});
