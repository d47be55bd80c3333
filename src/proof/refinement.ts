// The check for an instance whose summary is its old body: in any call of its shape where the old code does not fail,
// the new code does not either, and whatever the new code does, the old could do.
//
// Both are executed from the same formal call and name their choices alike, so what is the same in both is the same
// term and costs the solver nothing. Any pairing of choices is sound, since the old code is free to choose anything.

import type { Execution } from '../execute/execution.ts';
import type { Return } from '../execute/executor.ts';
import { writesSince } from '../execute/history.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import { all, and, any, implies, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { load } from '../logic/memory.ts';
import { FALSE, TRUE, variable, type Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { solve } from '../solver/solver.ts';
import { failuresOf, NO_STAND_INS, unfold, type Body } from './body.ts';
import type { Claim, ProofContext } from './summary.ts';

/** The new body, if it refines the old. Throws `Misfit` if either does not fit the shape. */
export async function checkRefinement(
  context: ProofContext,
  before: LinkedProgram,
  claim: Claim,
  budget: Budget,
): Promise<Body | undefined> {
  const now = unfold(context, claim, NO_STAND_INS);
  const old = unfold({ ...context, program: before }, claim, NO_STAND_INS);
  const oldFailures = new Set(failuresOf(old, context).map(({ failure }) => failure));
  const newFailures = failuresOf(now, context)
    .map(({ failure }) => failure)
    .filter((failure) => !oldFailures.has(failure));
  const differs = now.end ? and(now.run.assumed, not(sameEnd(old, now.run, now.end))) : FALSE;
  const answer = await solve(and(any([...newFailures, differs]), not(any([...oldFailures]))), budget);
  return answer.status === 'unsat' ? now : undefined;
}

function sameEnd(old: Body, run: Execution, end: Return): Term {
  if (!old.end || old.end.value?.width !== end.value?.width) return FALSE;
  const [before, after] = [
    { run: old.run, end: old.end },
    { run, end },
  ];
  const visible = [...old.run.objects.values(), ...run.objects.values()].filter((object) =>
    object.initial ? !object.readOnly : object.storage === 'heap',
  );
  const objects = [...new Set(visible.map((object) => object.address))].map((start) =>
    sameObject(before, after, start),
  );
  return all([old.run.assumed, end.value ? equal(old.end.value!, end.value) : TRUE, ...objects]);
}

interface Ending {
  run: Execution;
  end: Return;
}

function sameObject(before: Ending, after: Ending, start: Term): Term {
  const [a, b] = [before, after].map(({ run, end }) => {
    const object = run.objects.get(start);
    const contents = object && run.contents(end.state, object);
    return contents && { ...contents, live: and(contents.object.created, contents.live) };
  });
  if (!a || !b || a.object.align !== b.object.align) return not(any([a?.live ?? FALSE, b?.live ?? FALSE]));
  const alike = and(
    equal(a.object.size, b.object.size),
    sameBytes(after.run, a.bytes, b.bytes, a.object.initial?.bytes),
  );
  return and(equal(a.live, b.live), implies(b.live, alike));
}

const LARGEST_COMPARED_WHOLE = 64;

function sameBytes(run: Execution, a: Term, b: Term, base: Term | undefined): Term {
  if (a === b) return TRUE;
  const writes = [a, b].map((bytes) => writesSince(bytes, base));
  const regions = writes.flatMap((each) => each.regions);
  const sameAt = (offset: Term, size: number): Term => equal(load(a, offset, size), load(b, offset, size));
  if (writes.some((each) => each.elsewhere) || regions.some(({ size }) => size > LARGEST_COMPARED_WHOLE)) {
    return sameAt(variable('any offset', run.program.pointerWidth), 1);
  }
  return all(regions.map(({ offset, size }) => sameAt(run.word(offset), size)));
}
