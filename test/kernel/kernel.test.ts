// Claims that are put to the kernel directly, with no limit on time. Each false one has a true one beside it.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile } from '../../src/c/compile.ts';
import { byInduction } from '../../src/engines/invariants/prover.ts';
import { argumentName, RESULT } from '../../src/kernel/formals.ts';
import { Kernel } from '../../src/kernel/kernel.ts';
import { formal, widened } from '../../src/kernel/loops/formals.ts';
import { ANY_CUTS, executeBody } from '../../src/kernel/vcgen.ts';
import { safeAndTerminating, verdictOf } from '../../src/kernel/verdict.ts';
import { or } from '../../src/logic/boolean.ts';
import { equal, signedAtMost } from '../../src/logic/compare.ts';
import { scale } from '../../src/logic/linear.ts';
import { constant, TRUE, variable } from '../../src/logic/term.ts';
import { Budget } from '../../src/solver/budget.ts';
import { UNBOUNDED_RANGE, withUnboundedIntegers } from '../../src/transform/unbounded-integers.ts';
import { Project } from '../verify/project.ts';

const UNLIMITED = new Budget(Infinity);
const int = (value) => constant(value, 32);
const [ARGUMENT, RETURNED] = [variable(argumentName(0), 32), variable(RESULT, 32)];
const MAIN = { symbol: 'main', depth: 2 };

async function kernelFor(text, { goal = 'safety', ...given } = {}) {
  const options = new Project(text, given).request().compile;
  const { program } = await compile(options);
  const setting = { program, checks: options.checks, goal };
  return Kernel.of(goal === 'safety' ? setting : { ...setting, program: withUnboundedIntegers(program, 'arbitrary') });
}

/** A claim about `symbol` in the shape of its first call. Unless `changes` says more, it only returns a number. */
function claimAbout(kernel, symbol, { requires = [], ensures = [], changes = [] } = {}) {
  const calls = [];
  executeBody(kernel.setting, MAIN, (call) => void calls.push(call), UNLIMITED);
  const { shape } = calls.find((call) => call.symbol === symbol);
  const effect = { result: { width: 32 }, changes, objects: [] };
  const lemmas = ensures.map((claim) => ({ premise: TRUE, claim }));
  return { symbol, shape, depth: 2, contract: { requires, effect, ensures: lemmas } };
}

const standingIn = (theorem) => (call) => (call.symbol === theorem.symbol ? theorem : undefined);
const check = (kernel, claim, callee, cuts) => kernel.check(claim, callee && standingIn(callee), UNLIMITED, cuts);

async function proved(...args) {
  const { status, theorem } = await check(...args);
  assert.equal(status, 'proved');
  return theorem;
}

async function refuted(...args) {
  const countermodel = await check(...args);
  assert.equal(countermodel.status, 'refuted');
  return countermodel;
}

/** A write that plainly lies outside the footprint needs no countermodel. */
async function outgrown(...args) {
  const { status, cause } = await check(...args);
  assert.match(cause ?? status, /^(refuted|shape)$/);
}

const DIGIT = `int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int main(void) { assert(digit(nondet_int()) <= 9); }`;

const digitAtMost = (kernel, limit) => claimAbout(kernel, 'digit', { ensures: [signedAtMost(RETURNED, int(limit))] });

describe('what stands in for a call', () => {
  const REFUSED = /is no theorem about it/;

  test('is a theorem about it, which the caller then rests on in place of the code', async () => {
    const kernel = await kernelFor(DIGIT);
    const callee = await proved(kernel, digitAtMost(kernel, 9));
    const theorem = await proved(kernel, MAIN, callee);
    assert.deepEqual([theorem.uses, theorem.code, verdictOf(theorem)], [[callee], ['main'], 'proved']);
  });

  test('cannot be an object that only looks like one', async () => {
    const kernel = await kernelFor(DIGIT);
    const real = await proved(kernel, digitAtMost(kernel, 9));
    const copy = { ...real, claim: real.claim, key: real.key };
    await assert.rejects(check(kernel, MAIN, copy), REFUSED);
    await assert.rejects(check(kernel, MAIN, Object.create(real)), TypeError);
  });

  test('cannot be about another program', async () => {
    const [kernel, other] = [await kernelFor(DIGIT.replace('n > 9', 'n > 10')), await kernelFor(DIGIT)];
    await assert.rejects(check(kernel, MAIN, await proved(other, digitAtMost(other, 9))), REFUSED);
  });

  test('cannot come from other checks or another unwinding bound', async () => {
    const kernel = await kernelFor(DIGIT);
    for (const difference of [{ checks: ['bounds'] }, { unwind: 1 }]) {
      const other = Kernel.of({ ...kernel.setting, ...difference });
      await assert.rejects(check(kernel, MAIN, await proved(other, digitAtMost(other, 9))), REFUSED);
    }
  });

  test('cannot be about another shape', async () => {
    const kernel = await kernelFor(`int apart(int *p, int *q) { *p = 1; *q = 2; assert(*p == 1); return 0; }
      int main(void) { int a, b; apart(&a, &b); apart(&a, &a); }`);
    const changes = [0, 1].map((object) => ({ object, cells: [], anywhere: true, frees: false }));
    await assert.rejects(check(kernel, MAIN, await proved(kernel, claimAbout(kernel, 'apart', { changes }))), REFUSED);
  });

  test('says no more than its summary', async () => {
    const kernel = await kernelFor(DIGIT);
    await refuted(kernel, MAIN, await proved(kernel, digitAtMost(kernel, 10)));
  });
});

describe('a contract is refuted', () => {
  test('for a false lemma, which is named', async () => {
    const kernel = await kernelFor(DIGIT);
    const ensures = [signedAtMost(int(0), RETURNED), signedAtMost(RETURNED, int(8))];
    const { conditions, model } = await refuted(kernel, claimAbout(kernel, 'digit', { ensures }));
    assert.deepEqual([conditions.map(({ lemma }) => lemma.claim), model.value(ARGUMENT)], [[ensures[1]], 9n]);
  });

  test('for a footprint that is too small', async () => {
    const kernel = await kernelFor(`int set(int *p, int n) { p[0] = n; if (n == 77) p[1] = n; return 0; }
      int main(void) { int a[2]; set(a, nondet_int()); }`);
    const writing = (...offsets) => {
      const cells = offsets.map((offset) => ({ offset, value: { width: 32 } }));
      return claimAbout(kernel, 'set', { changes: [{ object: 0, cells, anywhere: false, frees: false }] });
    };
    await proved(kernel, writing(0, 4));
    for (const claim of [writing(0), writing(4), claimAbout(kernel, 'set')]) await outgrown(kernel, claim);
  });

  test('for a free that its footprint does not have', async () => {
    const kernel = await kernelFor(`int drop(char *p, int n) { if (n == 77) free(p); return 0; }
      int main(void) { char *p = malloc(1); if (p) drop(p, nondet_int()); }`);
    const claim = (frees) =>
      claimAbout(kernel, 'drop', { changes: [{ object: 0, cells: [], anywhere: false, frees }] });
    await proved(kernel, claim(true));
    await refuted(kernel, claim(false));
  });

  test('where the body can fail, and its caller where `requires` is not met', async () => {
    const text = (least) => `int share(int n) { return 100 / n; }
      int main(void) { int n = nondet_int(); if (n >= ${least}) share(n); }`;
    const caller = async (least) => {
      const kernel = await kernelFor(text(least));
      await refuted(kernel, claimAbout(kernel, 'share'));
      const claim = claimAbout(kernel, 'share', { requires: [signedAtMost(int(1), ARGUMENT)] });
      return [kernel, MAIN, await proved(kernel, claim)];
    };
    await proved(...(await caller(1)));
    assert.equal((await refuted(...(await caller(0)))).conditions[0].obligation.kind, 'requires');
  });
});

describe('a loop', () => {
  const X = formal('x', 32, true);

  const withLemmas = (lemmas, progress) => {
    const claim = byInduction(MAIN, { unwindsFirst: false });
    claim.loops.relations.push({ symbol: 'main', kind: 'invariant', ordinal: 1, lemmas, progress });
    return claim;
  };

  test('needs an invariant that holds at first, is inductive, and is strong enough', async () => {
    const kernel = await kernelFor(
      'int main(void) { int x = 0; while (nondet_int()) if (x < 1000000) x++; assert(x <= 2000000); }',
    );
    await proved(kernel, withLemmas([signedAtMost(X, int(1_000_000))]));
    const notInductive = [signedAtMost(X, int(999_999))];
    const falseAtFirst = [equal(X, int(1_000_000))];
    for (const lemmas of [notInductive, falseAtFirst])
      assert.deepEqual((await refuted(kernel, withLemmas(lemmas))).conditions, []);
    const tooWeak = await refuted(kernel, withLemmas([signedAtMost(X, int(3_000_000))]));
    assert.equal(tooWeak.conditions[0].obligation.kind, 'check');
  });

  test('needs a rank that falls in every round, and cannot fall for ever', async () => {
    const kernelWith = (loop) =>
      kernelFor(`int main(void) { int x = nondet_int(); ${loop} }`, { goal: 'termination', checks: ['assertion'] });
    const rankedBy = (kernel, factor) => {
      const { system } = executeBody(kernel.setting, withLemmas([]), undefined, UNLIMITED);
      const [{ formal: x }] = system.vocabulary(system.relations[0]).atoms;
      return withLemmas([], { measures: [scale(widened(x, Math.max(x.width, UNBOUNDED_RANGE)), factor)] });
    };
    const ending = await kernelWith('while (x > 0) x--;');
    await proved(ending, rankedBy(ending, 1n));
    await refuted(ending, rankedBy(ending, -1n));
    await refuted(ending, withLemmas([]));
    for (const loop of ['while (x > 0) if (x != 77) x--;', 'while (x < 5) x--;']) {
      const endless = await kernelWith(loop);
      await refuted(endless, rankedBy(endless, 1n));
    }
  });

  test('that is only unwound is not shown to end', async () => {
    const text = 'int main(void) { for (;;); }';
    assert.equal((await check(await kernelFor(text, { goal: 'termination' }), MAIN)).status, 'gave-up');
    const safety = await proved(await kernelFor(text), MAIN);
    assert.throws(() => safeAndTerminating(safety, safety), /not shown to terminate/);
  });

  test('has no invariant that takes the outputs of a call inside it for fixed', async () => {
    /** The statuses of "after the first round, `last` is V" for each V that a lemma can name. */
    const statusesWith = async (value) => {
      const kernel = await kernelFor(`int sample(void) { return nondet_int(); }
        int main(void) { int before = sample(), last = 0, seen = 0;
          while (nondet_int()) { int now = ${value}; assert(!seen || now == last); last = now; seen = 1; } }`);
      const callee = await proved(kernel, claimAbout(kernel, 'sample'));
      const { system } = executeBody(kernel.setting, withLemmas([]), standingIn(callee), UNLIMITED);
      const [last, seen] = ['last', 'seen'].map((name) => formal(name, 32, true));
      const statuses = new Set();
      for (const atom of system.vocabulary(system.relations[0]).atoms.filter((each) => each.formal.width === 32)) {
        const lemma = or(equal(seen, int(0)), equal(last, atom.formal));
        statuses.add((await check(kernel, withLemmas([lemma]), callee)).status);
      }
      return [...statuses].sort();
    };
    assert.deepEqual(await statusesWith('before'), ['proved', 'refuted']);
    assert.deepEqual(await statusesWith('sample()'), ['refuted']);
  });
});

test("a callee's bounds are those of all its callers", async () => {
  const kernel = await kernelFor(`int count(int n) { int i = 0; while (i < n) i++; return i; }
    int outer(int n) { return count(n); }
    int main(void) { outer(nondet_int()); }`);
  const claim = claimAbout(kernel, 'count');
  await refuted(kernel, claim);
  const count = await proved(kernel, claim, undefined, { mayCut: ANY_CUTS });
  const main = await proved(kernel, MAIN, await proved(kernel, claimAbout(kernel, 'outer'), count));
  assert.deepEqual(
    [verdictOf(main), main.ownBounds, main.bounds.map(({ symbol, depth }) => [symbol, depth])],
    ['bounded', [], [['count', 2]]],
  );
});

describe('a stored theorem', () => {
  const asStored = ({ setting, symbol, code, uses, ownBounds, claim, instances }) => ({
    symbol,
    code: code.map((each) => setting.program.outline(each)),
    uses: uses.map(asStored),
    ownBounds,
    derivation: { claim, instances },
  });

  async function storedMain() {
    const kernel = await kernelFor(DIGIT);
    return asStored(await proved(kernel, MAIN, await proved(kernel, digitAtMost(kernel, 9))));
  }

  test('is reused for the same code, wherever that lies now', async () => {
    const [main, kernel] = [await storedMain(), await kernelFor(`\n\n${DIGIT}`)];
    assert.equal(verdictOf(kernel.reuse(main, [kernel.reuse(main.uses[0], [])])), 'proved');
  });

  test('is refused for changed code, though its caller is not while the summary holds', async () => {
    const [main, kernel] = [await storedMain(), await kernelFor(DIGIT.replace('n > 9', 'n > 8'))];
    assert.equal(kernel.reuse(main.uses[0], []), undefined);
    assert.equal(verdictOf(kernel.reuse(main, [await proved(kernel, digitAtMost(kernel, 9))])), 'proved');
  });

  test('is refused if a summary that it used is changed, missing, or about another program', async () => {
    const [main, kernel] = [await storedMain(), await kernelFor(DIGIT.replace('n > 9', 'n > 10'))];
    const other = await kernelFor(DIGIT);
    const offers = [
      await proved(kernel, digitAtMost(kernel, 10)),
      undefined,
      await proved(other, digitAtMost(other, 9)),
    ];
    for (const offer of offers) assert.equal(kernel.reuse(main, [offer]), undefined);
  });

  test('is refused if a callee that ran in place, or data that it read, has changed', async () => {
    const text = `const int limits[2] = {5, 9}; int mode = 1; int limit(void) { return limits[mode]; }
      int main(void) { assert(limit() <= 9); }`;
    const main = asStored(await proved(await kernelFor(text), MAIN));
    assert.ok((await kernelFor(text)).reuse(main, []));
    for (const edit of [
      ['[mode]', '[mode] + 1'],
      ['{5, 9}', '{5, 10}'],
      ['mode = 1', 'mode = 2'],
    ])
      assert.equal((await kernelFor(text.replace(...edit))).reuse(main, []), undefined, edit[1]);
  });
});
