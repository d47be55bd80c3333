// Proofs that come from other folders: they bring their records along, and no more trust than they had.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { joinProofs } from '../../src/project/shards/proofs.ts';
import { Project } from '../verify/project.ts';
import { contentsOf, passOff, proofsIn, recordsUsedBy } from './contents.ts';

const SOURCE = `int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int parity(int n) { return n & 1; }
int main(void) { assert(digit(nondet_int()) <= 9); assert(parity(nondet_int()) <= 1); }`;

const BROKEN = SOURCE.replace('n > 9', 'n > 10');

/** It takes the records of `digit` to recheck that function alone. */
async function assertHasAllRecords(project, options) {
  const { verdict, notices, fullVerification, statuses } = await project.edit('n > 9', 'n > 8').verify(options);
  assert.deepEqual([verdict, notices, fullVerification, statuses.digit], ['proved', [], false, 'revalidated']);
}

describe('a trusted seed', () => {
  test('is used with no query, is left as it was, and is not needed afterwards', async () => {
    const [seed, project] = [await new Project(SOURCE).proved(), new Project(SOURCE)];
    const before = fs.readdirSync(seed.cache, { recursive: true });
    const { verdict, solverQueries } = await project.verify({ seeds: [seed.cache] });
    assert.deepEqual([verdict, solverQueries], ['proved', 0]);
    assert.deepEqual(fs.readdirSync(seed.cache, { recursive: true }), before);
    assert.deepEqual(recordsUsedBy(project.cache), recordsUsedBy(seed.cache));
    fs.rmSync(seed.cache, { recursive: true });
    await assertHasAllRecords(project);
  });

  test('is kept through a violation, for the commit that mends it', async () => {
    const [seed, project] = [await new Project(SOURCE).proved(), new Project(BROKEN)];
    assert.equal((await project.verify({ seeds: [seed.cache] })).verdict, 'violated');
    fs.rmSync(seed.cache, { recursive: true });
    assert.equal((await project.edit('n > 10', 'n > 9').verify()).solverQueries, 0);
    await assertHasAllRecords(project);
  });

  test('passes on a violation that it knows, with its last proof', async () => {
    const [seed, project] = [await new Project(SOURCE).proved(), new Project(BROKEN)];
    await seed.edit('n > 9', 'n > 10').verify();
    for (const seeds of [[seed.cache], []]) {
      const { verdict, solverQueries } = await project.verify({ seeds });
      assert.deepEqual([verdict, solverQueries], ['violated', 0]);
    }
    assert.equal((await project.edit('n > 10', 'n > 9').verify()).solverQueries, 0);
  });
});

describe('an untrusted seed', () => {
  /** A folder that says that `BROKEN` was proved. */
  async function forged() {
    const [seed, donor] = [new Project(SOURCE), new Project(BROKEN.replace('<= 9', '<= 10'))];
    passOff((await seed.proved()).cache, 'digit', (await donor.proved()).cache);
    assert.equal((await new Project(BROKEN).verify({ seeds: [seed.cache] })).verdict, 'proved');
    return seed.cache;
  }

  test('is rechecked once, and what held is then trusted', async () => {
    const [seed, project] = [await new Project(SOURCE).proved(), new Project(SOURCE)];
    const { verdict, fullVerification, statuses } = await project.verify({ untrustedSeeds: [seed.cache] });
    assert.deepEqual([verdict, fullVerification, statuses.digit], ['proved', false, 'revalidated']);
    fs.rmSync(seed.cache, { recursive: true });
    assert.equal((await project.verify()).solverQueries, 0);
    await assertHasAllRecords(project);
  });

  test('gains no trust by being copied after a violation', async () => {
    const project = new Project(BROKEN.replace('<= 1', '< 1'));
    assert.equal((await project.verify({ untrustedSeeds: [await forged()] })).verdict, 'violated');
    const { root, theorems } = contentsOf(project.cache);
    assert.deepEqual(new Set([root.safety.whole, ...theorems.values()].map(({ build }) => build)), new Set(['']));

    // The run in between stores the copied proof once more.
    assert.equal((await project.edit('< 1)', '< 0)').verify()).verdict, 'violated');
    project.files['main.c'] = BROKEN;
    assert.equal((await project.verify()).verdict, 'violated');
  });

  test("has no record that another entry's run takes for proved", async () => {
    const both = `${SOURCE}\nvoid other(void) { assert(digit(nondet_int()) <= 9); }`;
    const refactored = both.replace('n < 0 || n > 9 ? 0 : n', '(n & 9) + (~n & 1)');
    const queriesAfterCopyFrom = async (kind) => {
      const seed = await new Project(refactored).proved();
      const project = await new Project(both, { entries: ['other'] }).proved();
      project.files['main.c'] = refactored.replace('<= 1', '< 1');
      assert.equal((await project.verify({ entries: ['main'], [kind]: [seed.cache] })).verdict, 'violated');
      const { verdict, solverQueries } = await project.verify();
      assert.equal(verdict, 'proved');
      return solverQueries;
    };
    assert.equal(await queriesAfterCopyFrom('seeds'), 0);
    assert.ok((await queriesAfterCopyFrom('untrustedSeeds')) > 0);
  });
});

test("a merge takes over the records of each shard's proofs", async () => {
  const source = `${SOURCE}\nvoid other(void) { assert(digit(nondet_int()) >= 0); }`;
  const [entries, merged] = [['main', 'other'], new Project(source)];
  const shards = [];
  for (const entry of entries) shards.push((await new Project(source, { entries: [entry] }).proved()).cache);
  const proofs = shards.flatMap((folder) => proofsIn(folder).map((name) => path.join(folder, name)));
  assert.deepEqual(joinProofs(merged.directory, { parts: [], proofs }, merged.cache), []);
  entries.forEach((entry, at) => assert.deepEqual(recordsUsedBy(merged.cache, entry), recordsUsedBy(shards[at])));
  for (const folder of shards) fs.rmSync(folder, { recursive: true });
  for (const entry of entries) {
    merged.files['main.c'] = source;
    await assertHasAllRecords(merged, { entries: [entry] });
  }
});
