// A record that is lost or damaged costs a notice and time. It never costs the answer, and the store heals.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { Project } from '../verify/project.ts';
import { contentsOf, recordFile } from './contents.ts';

const SOURCE = `int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int doubled(int n) { return 2 * digit(n); }
int main(void) { assert(doubled(nondet_int()) <= 18); }`;

const theoremOf = (name) => (contents) => contents.definition(name).theorems[0].address;

const PARTS = {
  'a page': ({ root }) => root.safety.whole.pages[0],
  "the entry's theorem": theoremOf('main'),
  "the edited function's theorem": theoremOf('digit'),
};

const MISHAPS = {
  missing: (file) => fs.rmSync(file),
  truncated: (file) => fs.truncateSync(file, fs.statSync(file).size - 5),
  'another record': (file, other) => fs.copyFileSync(other, file),
};

async function damaged(part, mishap) {
  const project = await new Project(SOURCE).proved();
  const contents = contentsOf(project.cache);
  mishap(...[part, theoremOf('doubled')].map((address) => recordFile(project.cache, address(contents))));
  return project;
}

/** The next run asks nothing, and an edit after that stops at its function. */
async function assertHealed(project, ...edit) {
  const { verdict, notices, solverQueries } = await project.verify();
  assert.deepEqual([verdict, notices, solverQueries], ['proved', [], 0]);
  const edited = await project.edit(...edit).verify();
  assert.deepEqual([edited.verdict, edited.notices, edited.fullVerification], ['proved', [], false]);
}

for (const [name, part] of Object.entries(PARTS))
  describe(name, () => {
    for (const [state, mishap] of Object.entries(MISHAPS))
      test(`that is ${state} costs a notice, once`, async () => {
        const project = await damaged(part, mishap);
        const { verdict, notices } = await project.edit('n > 9', 'n > 8').verify();
        assert.equal(verdict, 'proved');
        assert.match(
          notices.join('\n'),
          /^The stored proof .*was not used.*: (it is damaged|a part of it is missing)\.$/,
        );
        await assertHealed(project, 'n > 8', 'n > 7');
      });

    test('that is missing hides no violation', async () => {
      const project = await damaged(part, MISHAPS.missing);
      assert.equal((await project.edit('n > 9', 'n > 10').verify()).verdict, 'violated');
      assert.equal((await project.edit('n > 10', 'n > 9').verify()).verdict, 'proved');
    });
  });

test('a record that no change leads to is not missed until one does', async () => {
  const project = await damaged(theoremOf('digit'), MISHAPS.missing);
  const { verdict, notices, solverQueries } = await project.verify();
  assert.deepEqual([verdict, notices, solverQueries], ['proved', [], 0]);
  assert.equal((await project.edit('n > 9', 'n > 10').verify()).verdict, 'violated');
});
