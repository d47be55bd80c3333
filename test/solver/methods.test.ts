// Each method decides, within a fixed effort, a question that is not decided without it.

import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { chosenMethods } from '../../src/strategy/methods.ts';
import { bitwise, extend, floating } from '../../src/logic/bits.ts';
import { all, and, ite, not } from '../../src/logic/boolean.ts';
import { atMost, below, equal, overflows } from '../../src/logic/compare.ts';
import { numberToFloat } from '../../src/logic/float.ts';
import { add, scale, subtract } from '../../src/logic/linear.ts';
import { address, BOOL, constant, forgetTerms, subterms, variable } from '../../src/logic/term.ts';
import { Budget } from '../../src/solver/budget.ts';
import { OperatorRefinement } from '../../src/solver/operator-refinement.ts';
import { solve, withSolver } from '../../src/solver/solver.ts';
import { Methods } from '../../src/solver/methods.ts';

beforeEach(() => forgetTerms());

const word = (value) => constant(value, 64);
const words = (names) => [...names].map((name) => variable(name, 64));
const budgetWithout = (disabled, effort) => new Budget(Infinity, effort, new Methods(chosenMethods([], disabled)));

async function assertNeeds(method, formula, effort) {
  const statuses = [];
  for (const disabled of [[], [method]]) statuses.push((await solve(formula, budgetWithout(disabled, effort))).status);
  assert.deepEqual(statuses, ['unsat', 'unknown']);
}

function digest(key, seed) {
  let value = key;
  for (let round = 0; round < 20; round++)
    value = scale(add(bitwise('bitxor', value, seed), seed), 0x9e3779b97f4a7c15n);
  return value;
}

test('uninterpreted: equal keys have equal digests', async () => {
  const [a, b, seed] = words('abs');
  await assertNeeds('uninterpreted', and(equal(a, b), not(equal(digest(a, seed), digest(b, seed)))), 10_000);
});

test('integers: shares of what is left add up to no more than the whole', async () => {
  const [wanted, ...pools] = words('wabcd');
  const given = pools.reduce((sum, pool) => {
    const left = subtract(wanted, sum);
    return add(sum, bitwise('udiv', ite(below(pool, left), pool, left), word(3)));
  }, word(0));
  await assertNeeds('integers', below(wanted, given), 300_000);
});

test('no theory proves what holds only of unbounded integers', async () => {
  const [x] = words('x');
  const answer = await solve(not(below(x, add(x, word(1)))), budgetWithout([], Infinity), [
    'uninterpreted',
    'integers',
  ]);
  assert.equal(answer.model.value(x), 2n ** 64n - 1n);
});

test('a lemma that one theory proved serves in another', async () => {
  const [a, b, seed, first, second, room] = words('abs12r');
  const lemma = (x, y) => not(and(equal(a, b), not(equal(x, y))));
  const statusIn = async (theory, formula) => (await solve(formula, budgetWithout([], 1e6), [theory])).status;
  const callee = not(lemma(digest(a, seed), digest(b, seed)));
  const caller = all([lemma(first, second), equal(a, b), below(first, room), below(room, add(second, word(1)))]);
  assert.deepEqual([await statusIn('uninterpreted', callee), await statusIn('integers', callee)], ['unsat', 'unknown']);
  assert.deepEqual([await statusIn('uninterpreted', caller), await statusIn('integers', caller)], ['unknown', 'unsat']);
});

/** Only the last product matters, not the quotient that goes into it. */
function squareOfQuotientGrows(prefix = '') {
  const [x, y] = ['x', 'y'].map((name) => variable(prefix + name, 64));
  const share = floating('float-to-float', 16, [floating('fdiv', 64, [x, y])]);
  const inOrder = (a, b) => floating('fle', BOOL, [a, b]);
  const [zero, one] = [0, 1].map((value) => constant(numberToFloat(value, 16), 16));
  return all([inOrder(zero, share), inOrder(share, one), not(inOrder(floating('fmul', 16, [share, share]), share))]);
}

test('theory-refinement: only the operation that matters becomes exact', async () => {
  await assertNeeds('theory-refinement', squareOfQuotientGrows(), 1_000_000);
});

test('theory-refinement: what was refined starts exact the next time, under other names too', async () => {
  const first = budgetWithout(['integers'], Infinity);
  await solve(squareOfQuotientGrows(), first);
  assert.deepEqual(
    [...first.methods.refined].map((key) => key.split(':')[0]),
    ['fmul'],
  );
  forgetTerms();
  const next = new Methods();
  for (const key of first.methods.refined) next.refined.add(key);
  const [refinement, formula] = [new OperatorRefinement(next), squareOfQuotientGrows('other')];
  refinement.meet([formula]);
  const exact = subterms([formula]).filter((term) => refinement.isExact(term));
  assert.deepEqual(
    exact.map(({ operator }) => operator),
    ['fmul'],
  );
});

test('theory-refinement: a model is one of the real operators', async () => {
  const [a, b] = ['a', 'b'].map((name) => extend(variable(name, 8), 32, false));
  const { model } = await solve(
    and(equal(bitwise('mul', a, b), constant(211 * 223, 32)), below(a, b)),
    budgetWithout([], Infinity),
  );
  assert.deepEqual([model.value(a), model.value(b)], [211n, 223n]);
});

test('library-facts: the law of division', async () => {
  const [a, b] = words('ab');
  const whole = add(bitwise('mul', bitwise('sdiv', a, b), b), bitwise('srem', a, b));
  await assertNeeds('library-facts', and(not(equal(b, word(0))), not(equal(whole, a))), 200_000);
});

test('library-facts: an element lies within its array', async () => {
  const [index, length, size] = words('ils');
  const [start, total] = [index, length].map((count) => bitwise('mul', count, size));
  const fits = not(overflows('umul-overflow', length, size));
  await assertNeeds('library-facts', all([fits, below(index, length), below(total, add(start, size))]), 100_000);
});

test('solver-reuse: a recent model answers without a search', async () => {
  const [x, y] = words('xy');
  const efforts = [];
  for (const disabled of [[], ['solver-reuse']]) {
    const budget = budgetWithout(disabled, Infinity);
    await solve(and(below(word(100), x), below(x, y)), budget);
    const next = budget.share(Infinity);
    assert.equal((await solve(below(word(50), y), next)).status, 'sat');
    efforts.push(next.used);
  }
  assert.ok(efforts[0] < efforts[1]);
});

test('solver-reuse: one formula leaves nothing behind for the next, or for one that is open', async () => {
  const [x, y] = words('xy');
  const budget = budgetWithout([], Infinity);
  await withSolver(below(x, word(10)), budget, async (ask) => {
    for (let value = 1; value < 20; value++) {
      const answer = await solve(and(equal(x, word(1000 + value)), atMost(x, y)), budget);
      assert.equal(answer.model.value(x), BigInt(1000 + value));
      assert.equal((await ask([equal(x, word(value))])).status, value < 10 ? 'sat' : 'unsat');
    }
  });
});

test('solver-reuse: a guess never puts two objects in one place', async () => {
  const [p, q] = ['p', 'q'].map((name) => address(name, 64));
  const [x] = words('x');
  const budget = budgetWithout([], Infinity);
  await solve(and(equal(p, x), equal(x, word(2n ** 53n))), budget);
  assert.equal((await solve(and(equal(p, x), equal(q, x)), budget)).status, 'unsat');
});

test('effort is the same each time', async () => {
  const efforts = [];
  for (let round = 0; round < 2; round++) {
    forgetTerms();
    const budget = budgetWithout([], Infinity);
    await solve(squareOfQuotientGrows(), budget);
    efforts.push(budget.used);
  }
  assert.equal(efforts[0], efforts[1]);
});
