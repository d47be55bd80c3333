// Over narrow bit-vectors every value can be tried, and nearly every sum wraps around for some of them.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { extend } from '../../src/logic/bits.ts';
import { not } from '../../src/logic/boolean.ts';
import { atMost, below, equal, overflows, signedBelow } from '../../src/logic/compare.ts';
import { Model } from '../../src/logic/evaluate.ts';
import { Facts } from '../../src/logic/facts.ts';
import { Inequalities } from '../../src/logic/inequalities.ts';
import { add, offsetBy, scale, subtract } from '../../src/logic/linear.ts';
import { constant, variable } from '../../src/logic/term.ts';

const factsOf = (premises) => premises.reduce((facts, premise) => facts.assume(premise), Facts.NONE);

function follows(premises, goal) {
  const inequalities = new Inequalities(factsOf(premises));
  for (const premise of premises) inequalities.assume(premise);
  return inequalities.proves(goal);
}

test('a comparison settles a weaker one only where nothing wraps around', () => {
  const [i, n, size] = ['i', 'n', 'size'].map((name) => variable(name, 32));
  const [one, three] = [offsetBy(i, 1), offsetBy(i, 3)];
  assert.equal(follows([below(three, n)], below(one, n)), false);
  assert.equal(follows([below(i, size), below(size, constant(2 ** 31, 32)), below(three, n)], below(one, n)), true);
  assert.equal(follows([signedBelow(three, n)], signedBelow(one, n)), false);
  const noOverflow = not(overflows('sadd-overflow', i, constant(3, 32)));
  assert.equal(follows([noOverflow, signedBelow(three, n)], signedBelow(one, n)), true);
  assert.equal(follows([atMost(n, subtract(size, i))], atMost(add(i, n), size)), false);
  assert.equal(follows([atMost(i, size), atMost(n, subtract(size, i))], atMost(add(i, n), size)), true);
});

test('what is proved from random premises holds for all values', () => {
  const random = new Random(1);
  const unknowns = ['x', 'y', 'z'].map((name) => variable(name, 3));
  const models = Array.from({ length: 8 ** 3 }, (_, bits) => {
    const scalars = new Map(unknowns.map((unknown, at) => [unknown, BigInt((bits >> (3 * at)) & 7)]));
    return new Model({ scalars, entries: new Map() });
  });
  const sum = (width, depth) => {
    if (depth === 0)
      return width === 3 ? random.pick(unknowns) : extend(sum(3, random.below(2)), width, !random.below(2));
    const part = () => sum(width, random.below(depth));
    return random.pick([
      () => constant(random.bits(width), width),
      () => offsetBy(part(), random.below(7) - 3),
      () => add(part(), part()),
      () => subtract(part(), part()),
      () => scale(part(), BigInt(random.below(7) - 3)),
    ])();
  };
  const overflow = (operator) => (a, b) => overflows(operator, a, b);
  const relations = [
    below,
    below,
    signedBelow,
    signedBelow,
    equal,
    ...['sadd-overflow', 'ssub-overflow'].map(overflow),
  ];
  const literal = () => {
    const width = random.pick([3, 3, 5]);
    const atom = random.pick(relations)(sum(width, random.below(3)), sum(width, random.below(3)));
    return random.below(2) ? atom : not(atom);
  };
  let beyondRanges = 0;
  for (let round = 0; round < Number(process.env.INEQUALITY_ROUNDS ?? 1000); round++) {
    const premises = Array.from({ length: 1 + random.below(4) }, literal);
    const runs = models.filter((model) => premises.every((premise) => model.holds(premise)));
    for (const goal of Array.from({ length: 10 }, literal).filter((each) => follows(premises, each))) {
      assert.ok(
        runs.every((model) => model.holds(goal)),
        `round ${round}`,
      );
      if (runs.length > 0 && !factsOf(premises).decide(goal)) beyondRanges++;
    }
  }
  assert.ok(beyondRanges > 10, `only ${beyondRanges} goals needed more than ranges`);
});
