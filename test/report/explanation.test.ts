import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, findingSentences } from '../../src/report/explanation.ts';
import { holds, inWords } from '../../src/report/lemmas.ts';
import { entry, finding, report, summary } from './samples.ts';

const at = (name, line = 1) => ({ function: name, file: `${name}.c`, line });
const step = (name, text) => ({ ...at(name), text });
const lost = (name, previousSummary, more = {}) =>
  summary({ name, changed: true, status: 'broken', summary: '', previousSummary, ...more });

function explained(failure, functions) {
  const whole = report([entry({ findings: [finding(failure)], functions })]);
  return { ...explain(whole.findings[0], whole), sentences: findingSentences(whole.findings[0], whole) };
}

const OVERRUN = {
  ...at('lookup', 4),
  message: '`table[i]` is out of bounds',
  callPath: [at('main', 7)],
  brokenBy: [at('clamp')],
  trace: [step('main', 'clamp(value = 200) returned 110'), step('main', 'lookup(i = 110)')],
};

test('a finding says what fails, for which input, what the edit took away, and the way from there', () => {
  const { sentences } = explained(OVERRUN, [
    lost('clamp', 'ensures !fails\nensures 0 <= return\nensures return <= 100'),
  ]);
  assert.deepEqual(sentences, [
    'In `lookup`, `table[i]` is out of bounds when `raw = 110`.',
    'Broken by the change to clamp (clamp.c:1): before, `clamp` returned at most 100; here it returns 110.',
    'Call path: `clamp` → `main` → `lookup`.',
  ]);
});

test('of several changed functions, the one that is seen to break its summary comes first', () => {
  const { culprits } = explained({ ...OVERRUN, brokenBy: [at('log'), at('clamp')] }, [
    lost('log', 'ensures return == 0'),
    lost('clamp', 'ensures return <= 100'),
  ]);
  assert.deepEqual(
    culprits.map((each) => each.function),
    ['clamp', 'log'],
  );
});

test('a changed caller is held to what its callee requires', () => {
  const { guarantee } = explained({ ...OVERRUN, brokenBy: [at('main')] }, [
    lost('main', 'ensures !fails'),
    summary({ name: 'lookup', summary: 'requires 0 <= i\nrequires i <= 100\nensures !fails' }),
  ]);
  assert.equal(guarantee, '`lookup` was only called with `i <= 100`; here `i` is 110');
});

test('a contract for another way of being called is not quoted', () => {
  const contracts = (requires) => `requires ${requires}\nensures return <= 5\n\nensures return <= 100`;
  assert.match(explained(OVERRUN, [lost('clamp', contracts('value <= 5'))]).guarantee, /at most 100;/);
  assert.equal(explained(OVERRUN, [lost('clamp', contracts('mode == 1'))]).guarantee, undefined);
});

test('a lemma that the trace cannot decide is quoted without a value, and one that it keeps is not', () => {
  const before = 'ensures 0 <= return\nensures return != 0 ==> buffer->length < 8';
  assert.equal(
    explained(OVERRUN, [lost('clamp', before)]).guarantee,
    '`clamp` returned non-zero only when `buffer->length < 8`',
  );
});

test('the way back from a function that returned long ago comes from the call graph', () => {
  const functions = [lost('clamp', ''), summary({ name: 'read', calls: ['clamp'] })];
  const trace = [step('main', 'read() returned 110')];
  assert.deepEqual(explained({ ...OVERRUN, trace }, functions).route, ['clamp', 'read', 'main', 'lookup']);
});

test('an old finding blames no edit', () => {
  const { culprits, cause } = explained({ ...OVERRUN, introduced: false }, [lost('clamp', 'ensures return <= 100')]);
  assert.deepEqual(culprits, []);
  assert.match(cause, /base revision fails here too/);
});

test('lemmas are decided only as far as the values tell', () => {
  const values = new Map(Object.entries({ n: '5', p: '&buffer', return: '-1' }));
  for (const [lemma, truth] of [
    ['0 <= return', false],
    ['n == 0 ==> return == 0', true],
    ['p != NULL && (n < 3 || return == 0)', false],
    ['m < 3 || n == 5', true],
    ['return <= n - 1', undefined],
    ['(uint32_t)return <= 4', false],
    ['(uint8_t)return <= 4', undefined],
    ['(n == 5) == (return == 0)', undefined],
    ['(n < 3 ? 1 : 2) == n', undefined],
  ]) {
    assert.equal(holds(lemma, values), truth, lemma);
  }
});

test('lemmas are put in words', () => {
  assert.deepEqual(
    ['n < return', 'return != NULL', 'b->len <= 8', 'n == 0 ==> return == 0', 'a + b < c'].map(inWords),
    [
      'returned more than `n`',
      'never returned NULL',
      'left `b->len` at most 8',
      'always returned 0 when `n == 0`',
      'ensured `a + b < c`',
    ],
  );
});
