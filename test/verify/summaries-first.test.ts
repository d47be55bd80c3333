// Programs whose calls cannot all be run in place, and summaries that serve more than one entry.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Project } from './project.ts';

/** `level0` runs 2 to the power of `height` times. */
function tower(height, rest) {
  const levels = Array.from(
    { length: height },
    (_, below) => `int level${below + 1}(int x) { return (level${below}(x) + level${below}(100 - x)) / 2; }`,
  );
  return `int level0(int x) { assert(x >= 0 && x <= 100); return x / 2 + 10; }\n${levels.join('\n')}\n${rest}`;
}

const mainOver = (height) => `int main(void) {
  int x = nondet_int(), table[101];
  if (x < 0 || x > 100) return 0;
  table[level${height}(x)] = 1;
}`;

const names = ({ statuses }, status) => Object.keys(statuses).filter((name) => statuses[name] === status);

describe('a call graph with a billion paths', () => {
  const project = () => new Project(tower(30, mainOver(30)));

  test('is proved with summaries first', async () => {
    assert.equal((await project().verify({ cold: true })).verdict, 'proved');
  });

  test('an edit within its summary rechecks that function alone', async () => {
    for (const [name, before, after] of [
      ['level0', 'x / 2 + 10', 'x / 4 + 20'],
      ['level15', '(level14(x) + level14(100 - x)) / 2', 'level14(100 - x)'],
      ['main', 'x > 100', 'x > 90'],
    ]) {
      const outcome = await (await project().proved()).edit(before, after).verify();
      assert.deepEqual([outcome.verdict, outcome.fullVerification], ['proved', false]);
      assert.deepEqual(names(outcome, 'revalidated'), [name]);
      assert.deepEqual(names(outcome, 'repaired'), []);
    }
  });

  test('an edit that makes the leaf fail is found, warm and cold', async () => {
    const edited = (await project().proved()).edit('x >= 0 && x <= 100', 'x >= 0 && x < 100');
    for (const cold of [false, true]) {
      const { verdict, findings } = await edited.verify({ cold });
      assert.deepEqual([verdict, findings[0].function, findings[0].line], ['violated', 'level0', 1]);
    }
  });

  test('a failure that comes only after all those calls is not proved away', async () => {
    const edited = async (offset) =>
      (await project().proved()).edit('x / 2 + 10', `x / 2 + ${offset}`).verify({ timeoutSeconds: 3 });
    const [safe, failing] = [await edited(50), await edited(101)];
    assert.deepEqual([safe.verdict, failing.statuses.level0], ['proved', 'broken']);
    assert.match(failing.verdict, /^(violated|unknown)$/);
  });

  test('its proof passes a recheck', async () => {
    const outcome = await (await project().proved()).verify({ recheck: true });
    assert.deepEqual([outcome.verdict, outcome.notices], ['proved', []]);
    assert.equal(names(outcome, 'revalidated').length, 32);
  });
});

test('a summary that is too coarse is no violation: its call is opened, and the others stay shut', async () => {
  const main = mainOver(30).replace('table[level30(x)] = 1', 'assert(twice(level30(x)) % 2 == 0)');
  const { verdict, summaries } = await new Project(tower(30, `int twice(int x) { return x + x; }\n${main}`)).verify();
  assert.deepEqual([verdict, summaries.twice], ['proved', 'behaves as its body']);
  assert.match(summaries.level30, /ensures return <= /);
});

test('shared-summaries: the second entry asks nothing about the functions that the first has proved', async () => {
  const entry = (name) => `void ${name}(void) { int x = nondet_int(); if (x >= 0 && x <= 100) level20(x); }`;
  const source = tower(20, entry('first') + entry('second')).replace(
    'return x / 2 + 10',
    'int half = x / 2; assert(x - half >= half); return half + 10',
  );
  const queries = async (disable) => {
    const entries = await new Project(source).verifyAll({ cold: true, entries: ['first', 'second'], disable });
    assert.deepEqual(
      entries.map(({ verdict }) => verdict),
      ['proved', 'proved'],
    );
    return entries[1].solverQueries;
  };
  assert.ok((await queries([])) < (await queries(['shared-summaries'])));
});
