// The guarantee that an edit took away, from a stored proof and a real failing run.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { not } from '../../src/logic/boolean.ts';
import { atMost, below, equal, signedBelow } from '../../src/logic/compare.ts';
import { add } from '../../src/logic/linear.ts';
import { BOOL, constant, FALSE, TRUE, variable } from '../../src/logic/term.ts';
import { shardReport } from '../../src/project/shards/schema.ts';
import { explain } from '../../src/report/explanation.ts';
import { inWords } from '../../src/report/outcome/lemma-words.ts';
import { RecordFolder } from '../../src/store/records.ts';
import { Project } from '../verify/project.ts';
import { report } from './samples.ts';
import { assertValidReport } from './schema.ts';

const TABLE = `int table[101];
static int clamp(int value) { return value < 0 ? 0 : value > 100 ? 100 : value; }
static int lookup(int i) { return table[i]; }
int main(void) {
  int raw = nondet_int();
  return lookup(clamp(raw));
}`;

const COUNTER = `struct counter { int count; int other; };
static void reset(struct counter *c, int n) { c->count = n > 8 ? 8 : n; }
int main(void) {
  struct counter c = {nondet_int(), nondet_int()};
  reset(&c, nondet_int());
  assert(c.count <= 8);
}`;

const proved = (source) => new Project(source).proved();

/** As it is said after the way through a shard's JSON report. */
async function lostIn(project) {
  const shard = { index: 1, count: 1, targets: [], sources: '', configuration: '' };
  const whole = shardReport.parse(JSON.parse(JSON.stringify(report([await project.verify()], { shard }))));
  assert.equal(whole.verdict, 'violated');
  assertValidReport({ ...whole, shard: undefined });
  return explain(whole.findings[0], whole).guarantee;
}

test('a broken lemma is quoted with the result, also when the violation is only replayed', async () => {
  const project = (await proved(TABLE)).edit('100 ? 100', '100 ? 110');
  const expected = '`clamp` returned at most 100; here it returns 110';
  assert.deepEqual([await lostIn(project), await lostIn(project)], [expected, expected]);
});

test('a changed caller is held to what its callee requires', async () => {
  const project = (await proved(TABLE)).edit('clamp(raw)', 'clamp(raw) + 1');
  assert.equal(await lostIn(project), '`lookup` was only called with `i <= 100`; here `i` is 101');
});

test('a lemma about memory is quoted without a value', async () => {
  assert.equal(await lostIn((await proved(COUNTER)).edit('8 ? 8', '8 ? 9')), '`reset` left `c->count` at most 8');
});

test('a lemma is not put in the names of fields that have moved', async () => {
  const project = (await proved(COUNTER)).edit('int count; int other;', 'int other; int count;');
  assert.equal(await lostIn(project.edit('8 ? 8', '8 ? 9')), undefined);
});

test('with other parameters, what was said of the result alone is still quoted', async () => {
  const project = (await proved(TABLE)).edit('int value', 'int most, int value').edit('100 ? 100', '100 ? most');
  const lost = await lostIn(project.edit('clamp(raw)', 'clamp(110, raw)'));
  assert.equal(lost, '`clamp` returned at most 100; here it returns 110');
});

test('a contract for another way of being called is not quoted', async () => {
  const project = await proved(`static int clamp(int value, int *most) {
  if (!most) return value > 5 ? 5 : value;
  return value > 100 ? 100 : value;
}
int main(void) {
  int most = 0;
  assert(clamp(nondet_int(), 0) <= 5);
  assert(clamp(nondet_int(), &most) <= 100);
}`);
  assert.equal(
    await lostIn(project.edit('100 ? 100', '100 ? 110')),
    '`clamp` returned at most 100; here it returns 110',
  );
});

test('a lost record costs only the explanation', async () => {
  const project = (await proved(TABLE)).edit('100 ? 100', '100 ? 110');
  await lostIn(project);
  const folder = path.join(project.cache, 'records');
  const theorems = fs
    .readdirSync(folder)
    .filter((address) => new RecordFolder(project.cache).find(address).includes('"instances"'));
  assert.ok(theorems.length > 0);
  for (const address of theorems) fs.rmSync(path.join(folder, address));
  assert.equal(await lostIn(project), undefined);
});

test('lemmas are put in words', () => {
  const [result, length, n] = ['return', 'b->len', 'n'].map((name) => variable(name, 32));
  const isNull = variable('return', BOOL);
  const number = (value) => constant(value, 32);
  const namer = ({ operator, name, width }) =>
    operator === 'variable' ? { text: name, signed: true, leads: name !== 'n', isNull: width === BOOL } : undefined;
  for (const [premise, claim, words] of [
    [TRUE, signedBelow(n, result), 'returned more than `n`'],
    [TRUE, signedBelow(length, result), 'returned more than `b->len`'],
    [TRUE, not(isNull), 'never returned NULL'],
    [TRUE, not(signedBelow(number(8), length)), 'left `b->len` at most 8'],
    [TRUE, below(result, number(5)), 'returned between 0 and 4'],
    [TRUE, atMost(result, number(-2)), 'ensured `(uint32_t)return <= 4294967294`'],
    [TRUE, signedBelow(add(n, number(1)), number(7)), 'ensured `n + 1 < 7`'],
    [TRUE, FALSE, 'never returned'],
    [equal(n, number(0)), equal(result, number(0)), 'always returned 0 when `n == 0`'],
    [not(equal(result, number(0))), signedBelow(length, number(8)), 'returned non-zero only when `b->len < 8`'],
    [not(isNull), signedBelow(n, number(8)), 'returned non-null only when `n < 8`'],
    [signedBelow(result, number(0)), equal(n, number(0)), 'returned less than 0 only when `n == 0`'],
  ])
    assert.equal(inWords({ premise, claim }, namer), words);
});

test('a finding with no harness keeps the guarantee that was lost', async () => {
  const source = TABLE.replace(/int main[^]*/, 'int get(const int *raw) { return lookup(clamp(*raw)); }');
  const { findings } = await (await proved(source)).edit('100 ? 100', '100 ? 110').verify();
  assert.deepEqual(
    findings[0].guarantees.filter(({ broken }) => broken).map((each) => `${each.function} ${each.clause}`),
    ['clamp returned at most 100', 'lookup was only called with `i <= 100`'],
  );
});
