// Stored proofs that lie. The checksum is no defence against these, since whoever can write the file can write that too.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { passOff, tamper } from '../store/contents.ts';
import { Project } from './project.ts';

const SOURCE = `static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int main(void) { assert(digit(nondet_int()) <= 9); }`;

function asFromAnotherRelease({ root, theorems }) {
  for (const part of [root, root.safety.whole, ...theorems.values()]) part.build = 'another';
}

/** A project that fails, with a store that says it was proved. */
async function forged() {
  const broken = SOURCE.replace('n > 9', 'n > 10');
  const donor = await new Project(broken.replace('<= 9', '<= 10')).proved();
  const project = await new Project(SOURCE).proved();
  passOff(project.cache, 'digit', donor.cache);
  project.files['main.c'] = broken;
  return project;
}

test('a recheck proves every stored lemma again', async () => {
  const outcome = await (await new Project(SOURCE).proved()).verify({ recheck: true });
  assert.deepEqual(outcome.statuses, { main: 'revalidated', digit: 'revalidated' });
  assert.deepEqual([outcome.verdict, outcome.fullVerification], ['proved', false]);
});

test('a recheck sees through a forged proof that a plain run trusts', async () => {
  const project = await forged();
  assert.equal((await project.verify()).verdict, 'proved');
  assert.equal((await project.verify({ recheck: true })).verdict, 'violated');
});

test('a proof from another release is rechecked, not thrown away', async () => {
  const honest = await new Project(SOURCE).proved();
  tamper(honest.cache, asFromAnotherRelease);
  const outcome = await honest.verify();
  assert.deepEqual([outcome.statuses.digit, outcome.fullVerification], ['revalidated', false]);
  assert.equal((await honest.verify()).solverQueries, 0);

  const project = await forged();
  tamper(project.cache, asFromAnotherRelease);
  assert.equal((await project.verify()).verdict, 'violated');
});

test('a lemma about anything but the interface is refused', async () => {
  const project = await forged();
  tamper(project.cache, ({ theorems }) => {
    for (const term of [...theorems.values()].flatMap(({ terms }) => terms))
      if (term[0] === 'variable') term[4] = 'any32#0';
  });
  assert.equal((await project.verify({ recheck: true })).verdict, 'violated');
});

test('a summary cannot vouch for itself', async () => {
  const project = await forged();
  tamper(project.cache, ({ definition, theorems }) => {
    const [own] = definition('digit').theorems;
    theorems.get(own.address).instances[0].uses.push(own.uses.push(own.id) - 1);
  });
  assert.equal((await project.verify({ recheck: true })).verdict, 'violated');
});

test('a forged violation is not reported, since it does not replay', async () => {
  const project = new Project(SOURCE.replace('<= 9', '< 9'));
  await project.verify();
  tamper(project.cache, ({ root }) => (root.violation.witnesses = [['3']]));
  const { findings, solverQueries } = await project.verify();
  assert.deepEqual([findings[0].inputs[0].value, solverQueries > 0], ['9', true]);
});

test('a proof that does not hang together costs a notice and a cold run', async () => {
  const project = await new Project(SOURCE).proved();
  tamper(project.cache, ({ definition }) => definition('main').theorems[0].uses.push('0'.repeat(32)));
  const { verdict, fullVerification, notices } = await project.verify();
  assert.deepEqual([verdict, fullVerification], ['proved', true]);
  assert.match(notices.join(), /was not used: a reference leads nowhere/);
});
