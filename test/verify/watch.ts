// What the engines did during a verification, so that a test can tell a refutation from a want of time.

import { InductionProver } from '../../src/engines/invariants/prover.ts';

async function callsDuring(t, owner, method, work) {
  const { mock } = t.mock.method(owner.prototype, method);
  try {
    return { result: await work(), calls: mock.calls };
  } finally {
    mock.restore();
  }
}

/** The result of `work`, and what each search for invariants or ranks came to: `proved`, `refuted`, or why it gave up. */
export async function inductionsDuring(t, work) {
  const { result, calls } = await callsDuring(t, InductionProver, 'prove', work);
  const judgements = await Promise.all(calls.map((call) => call.result.catch(() => ({ cause: 'time' }))));
  return { result, statuses: judgements.map(({ status, cause }) => cause ?? status) };
}
