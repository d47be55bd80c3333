import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startProgress } from '../../src/cli/progress.ts';

function shown(traits, ...lines) {
  let text = '';
  const progress = startProgress({ ...traits, write: (piece) => (text += piece) });
  for (const line of lines) progress.show(line);
  progress.end();
  return text;
}

test('a log gets every line of progress, and no control character', () => {
  assert.equal(shown({}, '[1/2] a: proved', '[2/2] \x1b: proved'), '[1/2] a: proved\n[2/2] \\x1b: proved\n');
});

test('a terminal gets one line with the time, which never wraps and is erased in the end', () => {
  process.env.TERM = 'xterm';
  const frames = shown({ isTTY: true, columns: 20 }, '[1/2] a\nb', 'x'.repeat(40), '日'.repeat(40)).split('\r\x1b[K');
  assert.deepEqual(
    frames.map((frame) => frame.replace(/^\d:\d\d /, 'T ')),
    ['', 'T [1/2] a\\x0ab', `T ${'x'.repeat(14)}`, `T ${'日'.repeat(7)}`, ''],
  );
  process.env.TERM = 'dumb';
  assert.equal(shown({ isTTY: true }, 'plain'), 'plain\n');
});
