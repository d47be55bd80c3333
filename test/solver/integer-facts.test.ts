// Every fact about integers is true of C's operators, and the operators of the logic are C's.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { boundaryValue } from '../../bench/fuzz/terms/pool.ts';
import { bitwise } from '../../src/logic/bits.ts';
import { all, not } from '../../src/logic/boolean.ts';
import { Model } from '../../src/logic/evaluate.ts';
import { definitionOf, libraryCall } from '../../src/logic/library.ts';
import { variable } from '../../src/logic/term.ts';
import { Budget } from '../../src/solver/budget.ts';
import { integerFacts } from '../../src/solver/integer-axioms.ts';
import { boundedProduct, orderedProducts } from '../../src/solver/product-axioms.ts';
import { solve } from '../../src/solver/solver.ts';
import { Methods } from '../../src/solver/methods.ts';

const DIVISIONS = ['udiv', 'urem', 'sdiv', 'srem'];
const COUNTS = {
  popcount: (digits) => digits.split('1').length - 1,
  bit_length: (digits) => (digits === '0' ? 0 : digits.length),
  trailing_zeros: (digits) => (digits === '0' ? 0 : digits.length - 1 - digits.lastIndexOf('1')),
};

/** Gives a function that checks all the facts, with the results that C gives. BigInt divides as C does. */
function divisionChecker(width) {
  const [a, b] = ['a', 'b'].map((name) => variable(name, width));
  const terms = DIVISIONS.map((operator) => bitwise(operator, a, b));
  const facts = all(terms.flatMap(integerFacts));
  return (x, y) => {
    const scalars = new Map().set(a, x).set(b, y);
    const [signedX, signedY] = [x, y].map((value) => BigInt.asIntN(width, value));
    const results = y === 0n ? [] : [x / y, x % y, signedX / signedY, signedX % signedY];
    const inC = new Map(results.map((result, at) => [terms[at], BigInt.asUintN(width, result)]));
    if (!new Model({ scalars, entries: new Map() }, inC).holds(facts)) assert.fail(`${x} by ${y} in ${width} bits`);
  };
}

async function assertProvedExactly(facts) {
  const budget = new Budget(Infinity, 100_000_000, new Methods([]));
  assert.equal((await solve(not(all(facts)), budget, ['sat'])).status, 'unsat');
}

test('facts about division hold for all 8-bit operands', () => {
  const check = divisionChecker(8);
  for (let x = 0n; x < 256n; x++) for (let y = 0n; y < 256n; y++) check(x, y);
});

test('facts about division hold at the boundaries of wider types', () => {
  const random = new Random(1);
  for (const width of [16, 32, 64, 128]) {
    const check = divisionChecker(width);
    check(1n << BigInt(width - 1), BigInt.asUintN(width, -1n));
    for (let round = 0; round < 1500; round++) check(boundaryValue(random, width), boundaryValue(random, width));
  }
});

test('Z3 proves the facts about division: all in 6 bits, and the linear ones in 12', async () => {
  const factsAt = (width) =>
    DIVISIONS.map((operator) => integerFacts(bitwise(operator, variable('a', width), variable('b', width))));
  await assertProvedExactly(factsAt(6).flat());
  for (const facts of factsAt(12)) await assertProvedExactly(facts.slice(0, -1));
});

test('Z3 proves the facts about products in 6 bits, for every limit', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => variable(name, 6));
  const limits = Array.from({ length: 66 }, (_, limit) => BigInt(limit));
  for (const signed of [false, true])
    await assertProvedExactly(limits.map((limit) => boundedProduct(a, b, limit, signed)));
  await assertProvedExactly([orderedProducts(a, b, c)]);
});

test('facts about products hold at the boundaries of wider types', () => {
  const random = new Random(1);
  for (const width of [8, 32, 64]) {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => variable(name, width));
    for (let round = 0; round < 1500; round++) {
      const [x, y, z, limit] = [a, b, c, a].map(() => boundaryValue(random, width));
      const model = new Model({ scalars: new Map().set(a, x).set(b, y).set(c, z), entries: new Map() });
      const facts = [boundedProduct(a, b, limit, false), boundedProduct(a, b, limit, true), orderedProducts(a, b, c)];
      assert.ok(model.holds(all(facts)), `${x}, ${y}, ${z} and ${limit} in ${width} bits`);
    }
  }
});

for (const [name, count] of Object.entries(COUNTS)) {
  test(`${name}: its value, its definition and its facts agree with counting digits`, () => {
    const random = new Random(1);
    for (const width of [1, 7, 8, 32, 64]) {
      const x = variable('x', width);
      const call = libraryCall(name, 7, x);
      const [definition, facts] = [definitionOf(call), all(integerFacts(call))];
      for (let round = 0; round < 256; round++) {
        const value = width <= 8 ? BigInt.asUintN(width, BigInt(round)) : boundaryValue(random, width);
        const model = new Model({ scalars: new Map([[x, value]]), entries: new Map() });
        const expected = BigInt(count(value.toString(2)));
        assert.deepEqual([model.value(call), model.value(definition), model.holds(facts)], [expected, expected, true]);
      }
    }
  });

  test(`${name}: Z3 proves its facts in 16 and 32 bits`, async () => {
    for (const width of [16, 32]) await assertProvedExactly(integerFacts(libraryCall(name, 7, variable('x', width))));
  });
}
