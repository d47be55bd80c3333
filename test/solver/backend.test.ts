// The portfolio over backends that are not Z3. No budget here has a deadline.

import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { bitwise } from '../../src/logic/bits.ts';
import { below, equal } from '../../src/logic/compare.ts';
import { Model } from '../../src/logic/evaluate.ts';
import { constant, Exhausted, forgetTerms, subterms, variable, type Term } from '../../src/logic/term.ts';
import { BackendError, type Backend, type Limits, type Reply, type Theory } from '../../src/solver/backend.ts';
import { Budget } from '../../src/solver/budget.ts';
import { isCostly } from '../../src/solver/costly.ts';
import { Portfolio } from '../../src/solver/portfolio.ts';
import { Methods } from '../../src/solver/methods.ts';

beforeEach(() => forgetTerms());

const WIDTH = 5;
const number = (value: number): Term => constant(value, WIDTH);
const unlimited = (): Budget => new Budget(Infinity);
const portfolioOver = (backend: Backend, formula: Term, theories: Theory[] = ['bits']): Portfolio =>
  new Portfolio(backend, formula, theories, new Methods());

/** Tries every value of the variables, and of the costly operations that are not exact yet. */
function enumerate(conditions: Term[], isExact: (costly: Term) => boolean): Reply | undefined {
  const terms = subterms(conditions);
  const variables = terms.filter(({ operator }) => operator === 'variable');
  const open = terms.filter((term) => isCostly(term) && !isExact(term));
  for (let bits = 0n; bits < 1n << BigInt(WIDTH * (variables.length + open.length)); bits++) {
    const valuesOf = (unknowns: Term[], first: number): Map<Term, bigint> =>
      new Map(
        unknowns.map((term, at) => [term, BigInt.asUintN(term.width || 1, bits >> BigInt(WIDTH * (first + at)))]),
      );
    const [scalars, applications] = [valuesOf(variables, 0), valuesOf(open, variables.length)];
    const model = new Model({ scalars, entries: new Map() }, applications);
    if (conditions.every((condition) => model.holds(condition))) return { status: 'sat', scalars, applications };
  }
  return undefined;
}

const enumerating: Backend = {
  open(_, formula, isExact) {
    const known = [formula];
    return {
      add: (facts) => void known.push(...facts),
      check(assumptions) {
        const model = enumerate([...known, ...assumptions], isExact);
        if (model) return { ...model, effort: 1 };
        const core = new Set(assumptions);
        for (const each of assumptions) {
          core.delete(each);
          if (enumerate([...known, ...core], isExact)) core.add(each);
        }
        return { status: 'unsat', core, effort: 1 };
      },
      close() {},
    };
  },
  close() {},
};

function scripted(reply: (theory: Theory, limits: Limits) => Reply, close = (): void => {}): Backend {
  const open: Backend['open'] = (theory) => ({
    add() {},
    check: (_, limits) => ({ ...reply(theory, limits), effort: limits.effort }),
    close,
  });
  return { open, close };
}

const UNSAT: Reply = { status: 'unsat', core: new Set() };
const someFormula = (): Term => below(variable('x', WIDTH), number(9));

test('another backend gives models and cores', () => {
  const [x, y] = ['x', 'y'].map((name) => variable(name, WIDTH));
  const portfolio = portfolioOver(enumerating, below(x, y));
  const found = portfolio.check([equal(x, number(30))], unlimited());
  assert.equal(found.status === 'sat' && found.model.value(y), 31n);
  const [idle, needed] = [below(number(2), y), equal(x, number(31))];
  assert.deepEqual(portfolio.check([idle, needed], unlimited()), { status: 'unsat', core: [needed] });
});

test('operators are refined over another backend', () => {
  const x = variable('x', WIDTH);
  const squareIs = (value: number): Term => equal(bitwise('mul', x, x), number(value));
  const budget = unlimited();
  const found = portfolioOver(enumerating, squareIs(17)).check([], budget);
  assert.equal(found.status === 'sat' && found.model.value(x) ** 2n % 32n, 17n);
  assert.ok(budget.used > 1, 'the first model is not one of the real product');
  assert.equal(portfolioOver(enumerating, squareIs(3)).check([], unlimited()).status, 'unsat');
});

test('the cause decides whether a theory gets another turn, whatever the reason says', () => {
  const turns: Theory[] = [];
  const backend = scripted((theory, { effort }) => {
    turns.push(theory);
    if (theory === 'integers') return { status: 'unknown', cause: 'not-modelled', reason: 'timeout' };
    return effort < 1e6 ? { status: 'unknown', cause: 'time', reason: 'incomplete' } : UNSAT;
  });
  assert.equal(portfolioOver(backend, someFormula(), ['integers', 'bits']).check([], unlimited()).status, 'unsat');
  assert.deepEqual(turns, ['integers', 'bits', 'bits']);
});

for (const cause of ['time', 'size', 'not-modelled', 'failed'] as const) {
  test(`an answer keeps the cause ${cause}`, () => {
    const backend = scripted(() => ({ status: 'unknown', cause, reason: '' }));
    const answer = portfolioOver(backend, someFormula()).check([], new Budget(Infinity, 1e7));
    assert.equal(answer.status === 'unknown' && answer.cause, cause);
  });
}

for (const [error, cause] of [
  [new TypeError('a mistake'), 'failed'],
  [new BackendError('size', 'no room'), 'size'],
  [new RangeError('the stack is full'), 'size'],
  [new Exhausted('size', 'too many terms'), 'size'],
] as const) {
  test(`a session that throws ${error.constructor.name} gives unknown, and is closed`, () => {
    let [checks, closed] = [0, 0];
    const reply = (): Reply => {
      if (checks++ === 0) throw error;
      return UNSAT;
    };
    const portfolio = portfolioOver(
      scripted(reply, () => void closed++),
      someFormula(),
    );
    const answer = portfolio.check([], unlimited());
    assert.deepEqual([answer.status === 'unknown' && answer.cause, closed], [cause, 1]);
    assert.equal(portfolio.check([], unlimited()).status, 'unsat');
  });
}
