// Every fact about floats is true of the machine's arithmetic and of its C library.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { floating } from '../../src/logic/bits.ts';
import { all, not } from '../../src/logic/boolean.ts';
import { Model } from '../../src/logic/evaluate.ts';
import { comparedAsBits } from '../../src/logic/float-order.ts';
import { numberToFloat } from '../../src/logic/float.ts';
import { libraryCall } from '../../src/logic/library.ts';
import { BOOL, isConstant, subterms, TRUE, variable } from '../../src/logic/term.ts';
import { Budget } from '../../src/solver/budget.ts';
import { floatFacts } from '../../src/solver/float-axioms.ts';
import { solve } from '../../src/solver/solver.ts';
import { Methods } from '../../src/solver/methods.ts';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-libm-'));
after(() => fs.rmSync(folder, { recursive: true, force: true }));

const PROGRAM = `#include <math.h>
#include <stdio.h>
int main(void) {
  union { unsigned long long bits; TYPE value; } each;
  while (scanf("%llu", &each.bits) == 1) { each.value = FUNCTION(each.value); printf("%llu\\n", each.bits); }
}`;
const SPECIAL = [0, 1, 0.5, 255, 1e-45, 5e-324, 1e-9, Math.PI, Math.PI / 2, 3e38, 1e308, Infinity, NaN];

function realResults(name, width, operands) {
  const binary = path.join(folder, 'libm');
  const defines = width === 32 ? ['-DTYPE=float', `-DFUNCTION=${name}f`] : ['-DTYPE=double', `-DFUNCTION=${name}`];
  execFileSync('cc', ['-x', 'c', '-', ...defines, '-o', binary, '-lm'], { input: PROGRAM });
  return execFileSync(binary, { input: operands.join('\n'), encoding: 'utf8' })
    .trim()
    .split('\n')
    .map(BigInt);
}

function samples(random, width, count) {
  const everyday = () => (random.below(2 ** 30) / 2 ** 29 - 1) * random.pick([0.01, 1, 4, 100, 800]);
  const numbers = [...SPECIAL, ...SPECIAL.map((each) => -each), ...Array.from({ length: count }, everyday)];
  return [
    ...numbers.map((each) => numberToFloat(each, width)),
    ...Array.from({ length: count }, () => random.bits(width)),
  ];
}

const modelOf = (scalars, overrides) =>
  new Model({ scalars: new Map(scalars), entries: new Map() }, new Map(overrides));

/** A fact is nearest to being false at the ends of its guard. */
function edgesOf(fact, width) {
  const constants = subterms([fact]).filter((term) => isConstant(term) && term.width === width);
  return constants.flatMap(({ value }) => [-1n, 0n, 1n].map((step) => BigInt.asUintN(width, value + step)));
}

for (const name of ['sin', 'cos', 'exp', 'sqrt']) {
  test(`the facts about ${name} hold for the C library's`, () => {
    const random = new Random(1);
    for (const width of [32, 64]) {
      const x = variable('x', width);
      const term = name === 'sqrt' ? floating('fsqrt', width, [x]) : libraryCall(name, width, x);
      const operands = samples(random, width, 100);
      const wrong = () => numberToFloat(random.below(2000) / random.pick([1000, 1000, 3]) - 1, width);
      const near = operands.map((at) => floatFacts(term, modelOf([[x, at]], [[term, wrong()]])).at(-1));
      const facts = new Set([...floatFacts(term), ...near].filter((fact) => fact !== TRUE));
      assert.ok(facts.size > (name === 'sqrt' ? 3 : 50));
      const cases = [...facts].flatMap((fact, index) =>
        [...edgesOf(fact, width), ...(index < 4 ? operands : operands.slice(26, 34))].map((at) => ({ fact, at })),
      );
      const results = realResults(
        name,
        width,
        cases.map(({ at }) => at),
      );
      cases.forEach(({ fact, at }, index) =>
        assert.ok(modelOf([[x, at]], [[term, results[index]]]).holds(fact), `${width} bits, at ${at}`),
      );
    }
  });
}

test('Z3 proves the facts about sums, products and roots in half precision', async () => {
  const [x, y] = ['x', 'y'].map((name) => variable(name, 16));
  const near = (a, b) =>
    modelOf([
      [x, numberToFloat(a, 16)],
      [y, numberToFloat(b, 16)],
    ]);
  const models = [near(0, 0.5), near(-3, 100), near(30000, 30000), near(Infinity, 0), near(NaN, 1)];
  const sizes = ['fadd', 'fsub', 'fmul'].map((operator) =>
    models.flatMap((model) => floatFacts(floating(operator, 16, [x, y]), model)),
  );
  for (const facts of [floatFacts(floating('fsqrt', 16, [x])), ...sizes]) {
    const answer = await solve(not(all(facts)), new Budget(Infinity, 100_000_000, new Methods([])), ['sat']);
    assert.equal(answer.status, 'unsat');
  }
});

test('floats compare as their bit patterns are said to, in every format', () => {
  const random = new Random(1);
  for (const width of [16, 32, 64, 80, 128]) {
    const [x, y] = ['x', 'y'].map((name) => variable(name, width));
    const values = samples(random, width, 5);
    for (const operator of ['feq', 'flt', 'fle']) {
      const [asBits, asFloats] = [comparedAsBits(operator, x, y), floating(operator, BOOL, [x, y])];
      for (const model of values.flatMap((a) =>
        values.map((b) =>
          modelOf([
            [x, a],
            [y, b],
          ]),
        ),
      ))
        assert.equal(model.value(asBits), model.value(asFloats));
    }
  }
});
