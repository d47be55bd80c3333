// Warm runs, cold runs and exhaustive execution must agree on every revision of every generated program. Every
// third program is made large enough to be verified with summaries first.
// For a longer search: PROPERTY_SEEDS=100-400 node --import tsx test/verify/property.test.ts

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Project } from './project.ts';
import { allRuns, programText, randomEdit, randomProgram, randomSource, runWith } from './random-programs.ts';

const [FIRST_SEED, LAST_SEED] = (process.env.PROPERTY_SEEDS ?? '1-10').split('-').map(Number);
const REVISIONS = 8;
const seen = { proved: 0, violated: 0, revalidated: 0, repaired: 0 };

for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
  test(`the revisions of program ${seed}`, async () => {
    const random = randomSource(seed);
    const project = new Project('');
    let base = randomProgram(random);
    for (let revision = 0; revision < REVISIONS; revision++) {
      const program = revision ? randomEdit(random, base) : base;
      const text = (project.files['main.c'] = programText(program, seed % 3 === 0));
      const expected = allRuns(program).some((run) => run.fails) ? 'violated' : 'proved';
      const warm = await project.verify({ recheck: revision === REVISIONS - 1 });
      const cold = await project.verify({ cold: true });
      const found = { warm: warm.verdict, cold: cold.verdict, notices: warm.notices };
      assert.deepEqual(
        found,
        { warm: expected, cold: expected, notices: [] },
        `revision ${revision}: ${JSON.stringify(found)}\n${text}`,
      );
      for (const { inputs } of warm.findings) {
        assert.ok(
          runWith(program, ...inputs.map(({ value }) => Number(value))).fails,
          `the inputs do not fail:\n${text}`,
        );
      }
      const statuses = warm.fullVerification ? [] : Object.values(warm.statuses);
      for (const event of new Set([expected, ...statuses])) if (event in seen) seen[event]++;
      // Most failing edits are taken back, as they would be.
      if (expected === 'proved' || random.below(4) === 0) base = program;
    }
  });
}

test('the revisions were of all kinds', (context) => {
  context.diagnostic(JSON.stringify(seen));
  for (const [event, count] of Object.entries(seen)) assert.ok(count > 0, `none was ${event}`);
});
