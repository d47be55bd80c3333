// A call to Z3 that fails gives `unknown`, and the next question gets its answer. No budget here has a deadline.

import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { and } from '../../src/logic/boolean.ts';
import { below, equal } from '../../src/logic/compare.ts';
import { BOOL, constant, forgetTerms, variable } from '../../src/logic/term.ts';
import type { Cause } from '../../src/solver/backend.ts';
import { Budget } from '../../src/solver/budget.ts';
import { solve, withSolver } from '../../src/solver/solver.ts';
import { causeOf, checked } from '../../src/solver/z3/errors.ts';
import { loadZ3, type Z3 } from '../../src/solver/z3/instance.ts';

beforeEach(() => forgetTerms());

type Api = Z3['api'];
/** Given the real functions, those that are to replace them. */
type Fault = (api: Api) => object;

/** Runs `work` with a fault beneath the error checks. */
async function withFault<Result>(fault: Fault, work: () => Promise<Result>): Promise<Result> {
  const z3 = await loadZ3();
  const real = z3.api;
  z3.api = checked({ ...real, ...fault(real) }, z3);
  try {
    return await work();
  } finally {
    z3.api = real;
  }
}

/** The call returns `result` and leaves an error code, which is how Z3 fails. */
function failing(name: keyof Api, result: unknown, message = 'invalid argument'): Fault {
  return () => {
    let code = 0;
    return { [name]: () => ((code = 3), result), get_error_code: () => code, get_error_msg: () => message };
  };
}

const returning =
  (name: keyof Api, result: unknown): Fault =>
  () => ({ [name]: () => result });
const throwing =
  (name: keyof Api, error: unknown): Fault =>
  () => ({
    [name]: () => {
      throw error;
    },
  });
/** Z3 itself rejects this comparison of a number with a condition. */
const illSorted: Fault = (api) => ({ mk_bvult: (context, a) => api.mk_bvult(context, a, api.mk_true(context)) });
const pastTheEnd: Fault = (api) => ({ ast_vector_get: (context, vector) => api.ast_vector_get(context, vector, 99) });
const unevaluated: Fault = () => ({ model_eval: (_context, _model, term) => term });
const foreignLiteral: Fault = (api) => ({ ast_vector_get: (context) => api.mk_true(context) });

const word = (value: number) => constant(value, 32);
const formula = () => and(variable('flag', BOOL), below(word(100), variable('x', 32)));
const xIs = (value: number) => equal(variable('x', 32), word(value));

const CASES: [string, 'sat' | 'unsat', Fault, Cause][] = [
  ['the core fails', 'unsat', failing('solver_get_unsat_core', 0), 'failed'],
  ['the core is null', 'unsat', returning('solver_get_unsat_core', 0), 'failed'],
  ['the size of the core fails', 'unsat', failing('ast_vector_size', 0), 'failed'],
  ['Z3 rejects an index into the core', 'unsat', pastTheEnd, 'failed'],
  ['the core holds what was not assumed', 'unsat', foreignLiteral, 'failed'],
  ['a value is null', 'sat', returning('model_eval', null), 'failed'],
  ['a value is not a literal', 'sat', unevaluated, 'failed'],
  ['a number fails', 'sat', failing('get_numeral_string', ''), 'failed'],
  ['a condition has no value', 'sat', returning('get_bool_value', 0), 'failed'],
  ['Z3 rejects a term', 'sat', illSorted, 'failed'],
  ['a term is null', 'sat', returning('mk_implies', 0), 'failed'],
  ['an assertion fails', 'unsat', failing('solver_assert', undefined), 'failed'],
  ['the check fails and says unsat', 'sat', failing('check', -1, 'canceled'), 'time'],
  ['the check runs out of memory', 'sat', failing('check', 0, 'out of memory'), 'size'],
  ['the check aborts', 'sat', throwing('check', new Error('Aborted()')), 'failed'],
  ['the effort is not counted', 'unsat', returning('stats_size', 0), 'failed'],
];

for (const [name, status, fault, cause] of CASES) {
  test(`unknown if ${name}`, async () => {
    const assumptions = [xIs(status === 'sat' ? 200 : 50)];
    const use = async (ask) => [await withFault(fault, () => ask(assumptions)), await ask(assumptions)];
    const [spoilt, next] = await withSolver(formula(), new Budget(Infinity), use, ['bits']);
    assert.deepEqual([spoilt.status, spoilt.cause], ['unknown', cause]);
    assert.equal(next.status, status);
    if (status === 'sat') assert.ok(next.model.holds(and(formula(), assumptions[0])));
    else assert.deepEqual(next.core, assumptions);
  });
}

test('a failed instance is not called again, even by a solver that was open', async () => {
  await withSolver(formula(), new Budget(Infinity), async (ask) => {
    assert.equal((await ask([xIs(1)])).status, 'unsat');
    const first = await loadZ3();
    await withFault(illSorted, () => solve(below(word(7), variable('y', 32)), new Budget(Infinity), ['bits']));
    assert.throws(() => first.api.mk_config(), /failed before/);
    assert.equal((await ask([xIs(2)])).status, 'unsat');
    assert.notEqual(await loadZ3(), first);
  });
});

test('a failure in closing leaves the answer, and discards the instance', async () => {
  const first = await loadZ3();
  const work = () => solve(formula(), new Budget(Infinity), ['bits']);
  assert.equal((await withFault(failing('solver_pop', undefined), work)).status, 'sat');
  assert.ok(first.discarded);
});

test('a check that reports its limit as an error is only undecided', async () => {
  const { api } = await loadZ3();
  const limited = checked({ ...api, ...failing('check', 0, 'canceled')(api) }, { discarded: false });
  assert.equal(limited.check(0 as never, 0 as never, []), 0);
});

test("Z3's reasons have causes", () => {
  const reasons = ['max. resource limit exceeded', 'max. memory exceeded', '(incomplete (theory arithmetic))', '?'];
  assert.deepEqual(reasons.map(causeOf), ['time', 'size', 'not-modelled', 'failed']);
});
