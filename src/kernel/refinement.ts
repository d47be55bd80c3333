// The check for an instance whose summary is its old body: in any call of its shape where the old code does not fail,
// the new code does not either, and whatever the new code does, the old could do.
//
// Both are executed from the same formal call and name their choices alike, so what is the same in both is the same
// term and costs the solver nothing. Any pairing of choices is sound, since the old code is free to choose anything.

import type { Execution } from '../symbolic/execution.ts';
import type { Return } from '../symbolic/executor.ts';
import { pointerOffsets, writesSince } from '../symbolic/write-history.ts';
import { exposedObjects } from '../symbolic/layout.ts';
import { targetsOf, type Target } from '../symbolic/provenance.ts';
import type { MemoryObject } from '../symbolic/state.ts';

import { all, and, any, implies, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { Facts } from '../logic/facts.ts';
import { load } from '../logic/memory.ts';
import { FALSE, TRUE, variable, type Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { solve } from '../solver/solver.ts';
import { cutOf, failuresOf, NO_STAND_INS, unfold, type Body } from './vcgen.ts';
import type { Changes } from './changes.ts';
import { refit } from './refit.ts';
import { instancesFrom, type Instance, type ProofContext } from './summary.ts';

/** The new body, if it refines the old. Throws `ShapeMismatch` if either does not fit the shape. */
export async function checkRefinement(
  given: ProofContext,
  changes: Changes,
  instance: Instance,
  budget: Budget,
): Promise<Body | undefined> {
  const context = atDepthOfRealCalls(given, instance);
  const { shape, ...programs } = refit(context.program, changes, instance);
  const claim = { symbol: instance.symbol, shape };
  const now = unfold({ ...context, program: programs.now }, claim, NO_STAND_INS);
  const old = unfold({ ...context, program: programs.before }, claim, NO_STAND_INS);
  const oldFailures = new Set(failuresOf(old, context).map(({ failure }) => failure));
  const wentDeeper = context !== given && old.run.obligations.flatMap(cutOf).some(given.leavesOut);
  if (wentDeeper || !isEvidence(old.run, now.run, [...oldFailures])) return undefined;
  const newFailures = failuresOf(now, context)
    .map(({ failure }) => failure)
    .filter((failure) => !oldFailures.has(failure));
  const differs = now.end ? and(now.run.assumed, not(sameEnd(old, now.run, now.end))) : FALSE;
  const answer = await solve(and(any([...newFailures, differs]), not(any([...oldFailures]))), budget);
  return answer.status === 'unsat' ? now : undefined;
}

/**
 * Where the depth was ours to find, rounds that came free in the real calls would count in the most general one. So the
 * depth is fixed just above the most rounds that a real call took, and a run that is cut is again none of the real ones.
 */
function atDepthOfRealCalls(context: ProofContext, instance: Instance): ProofContext {
  if (context.semantics.fixedDepth) return context;
  const rounds = instancesFrom(instance).reduce((most, each) => Math.max(most, each.rounds), 0);
  return {
    ...context,
    leavesOut: () => false,
    semantics: { ...context.semantics, depth: rounds + 1, fixedDepth: true },
  };
}

/** Whether the old execution shows what the old code really does, and fails only where that really does. */
function isEvidence(old: Execution, now: Execution, oldFailures: Term[]): boolean {
  const liesAlike = ({ address, size, align }: MemoryObject): boolean => {
    const other = now.objects.get(address);
    return !other || (other.size === size && other.align === align);
  };
  return (
    !old.approximate && old.guesses.size + now.guesses.size === 0 && exposedObjects(old, oldFailures).every(liesAlike)
  );
}

/** Equal as numbers and, if pointers, into the same object. */
function sameValue(a: Term, b: Term): Term {
  if (a === b || !(a.hasAddress || b.hasAddress)) return equal(a, b);
  const right = targetsOf(b, Facts.NONE);
  const agree = (x: Target, y: Target): Term =>
    x.base === y.base ? all([x.guard, y.guard, equal(x.offset, y.offset)]) : FALSE;
  return any(targetsOf(a, Facts.NONE).flatMap((x) => right.map((y) => agree(x, y))));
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
  return all([old.run.assumed, end.value ? sameValue(old.end.value!, end.value) : TRUE, ...objects]);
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
  const { pointerWidth } = run.program;
  const [inA, inB] = [a, b].map((bytes) => pointerOffsets(bytes, pointerWidth / 8));
  if (!inA || !inB) return FALSE;
  const sameAt = (offset: Term, size: number, same = equal): Term => same(load(a, offset, size), load(b, offset, size));
  const pointers = all([...inA, ...inB].map((offset) => sameAt(run.word(offset), pointerWidth / 8, sameValue)));
  const writes = [a, b].map((bytes) => writesSince(bytes, base));
  const regions = writes.flatMap((each) => each.regions);
  if (writes.some((each) => each.elsewhere) || regions.some(({ size }) => size > LARGEST_COMPARED_WHOLE)) {
    return and(pointers, sameAt(variable('any offset', pointerWidth), 1));
  }
  return all([pointers, ...regions.map(({ offset, size }) => sameAt(run.word(offset), size))]);
}
