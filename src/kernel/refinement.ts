// The check for a callee whose summary is its old body: in any call of its shape where the old code does not fail, the
// new code does not either, and whatever the new code does, the old could do.
//
// Both are executed from the same formal call and name their choices alike, so what is the same in both is the same
// term and costs the solver nothing. Any pairing of choices is sound, since the old code is free to choose anything.

import { all, and, any, implies, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { Facts } from '../logic/facts.ts';
import { lookUp } from '../logic/int-map.ts';
import { load } from '../logic/memory.ts';
import { FALSE, type Term, TRUE, variable } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { solve } from '../solver/solver.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import type { Execution } from '../symbolic/execution.ts';
import type { Return } from '../symbolic/executor.ts';
import { lieAlike } from '../symbolic/layout.ts';
import { type Target, targetsOf } from '../symbolic/provenance.ts';
import { pointerOffsets, writesSince } from '../symbolic/write-history.ts';
import { ALL_IN_PLACE } from './calls.ts';
import type { Changes } from './changes.ts';
import { refit } from './refit.ts';
import type { Instance, UnwindingBound } from './summary.ts';
import type { Setting } from './theorem.ts';
import { among, ANY_CUTS, type Body, boundAt, executeBody, failuresOf, type MayCut, NO_CUTS } from './vcgen.ts';

/** What a theorem has shown about the calls that really happen. */
export interface RealCalls {
  /** None goes more rounds than this. Absent if that is not known. */
  rounds?: number;
  /** Where runs were left out, so that real ones may go further after all. */
  bounds: UnwindingBound[];
}

interface Comparison extends RealCalls {
  changes: Changes;
  mayCut: MayCut;
  depth: number;
}

/** The new body and its bounds, if it refines the old. Throws `ShapeMismatch` if either does not fit the shape. */
export async function checkRefinement(
  given: Setting,
  instance: Instance,
  comparison: Comparison,
  budget: Budget,
): Promise<(Body & { bounds: UnwindingBound[] }) | undefined> {
  const { changes, rounds, bounds, depth } = comparison;
  const isFixed = given.unwind !== undefined;
  if (!isFixed && bounds.length > 0) return undefined;
  // Rounds that came free in the real calls would count in the most general one, so the depth is fixed above them all.
  const unwind = isFixed || rounds === undefined ? given.unwind : rounds + 1;
  const { shape, ...programs } = refit(given.program, changes, instance);
  const [now, old] = [programs.now, programs.before].map((program) =>
    executeBody({ ...given, program, unwind }, { symbol: instance.symbol, shape, depth }, ALL_IN_PLACE, budget),
  );
  const mayBeReal = rounds === undefined ? ANY_CUTS : among(bounds);
  const unreal = new Set(failuresOf(old, mayBeReal).map(({ failure }) => failure));
  if (!isEvidence(old.run, now.run, [...unreal])) return undefined;
  const mayCut = isFixed ? comparison.mayCut : NO_CUTS;
  const newFailures = failuresOf(now, mayCut).flatMap(({ failure }) => (unreal.has(failure) ? [] : failure));
  const differs = now.end ? and(now.run.assumed, not(sameEnd(old, now.run, now.end))) : FALSE;
  const answer = await solve(and(any([...newFailures, differs]), not(any([...unreal]))), budget);
  if (answer.status !== 'unsat') return undefined;
  return { ...now, bounds: now.run.obligations.flatMap((each) => boundAt(now.run, each) ?? []).filter(mayCut) };
}

/** Whether the old execution shows what the old code really does, and fails only where that really does. */
function isEvidence(old: Execution, now: Execution, oldFailures: Term[]): boolean {
  return !old.approximate && old.guesses.size + now.guesses.size === 0 && lieAlike(old, now, oldFailures) === TRUE;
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
  const before = { run: old.run, end: old.end };
  const visible = [...old.run.objects.values(), ...run.objects.values()].filter((object) =>
    object.initial ? !object.readOnly : object.storage === 'heap',
  );
  const starts = [...new Set(visible.map((object) => object.address))];
  const objects = starts.map((start) => sameObject(before, { run, end }, start));
  const written = starts.flatMap((start) => lookUp(before.end.state.heap, start.id)?.bytes ?? []);
  const layout = lieAlike(old.run, run, [old.run.assumed, old.end.value ?? TRUE, ...written]);
  return all([old.run.assumed, layout, end.value ? sameValue(old.end.value!, end.value) : TRUE, ...objects]);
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

function sameBytes(run: Execution, a: Term, b: Term, base: Term | undefined): Term {
  if (a === b) return TRUE;
  const { pointerWidth } = run.program;
  const [inA, inB] = [a, b].map((bytes) => pointerOffsets(bytes, pointerWidth / 8));
  if (!inA || !inB) return FALSE;
  const sameAt = (offset: Term, size: number, same = equal): Term => same(load(a, offset, size), load(b, offset, size));
  const pointers = all([...inA, ...inB].map((offset) => sameAt(run.word(offset), pointerWidth / 8, sameValue)));
  const writes = [a, b].map((bytes) => writesSince(bytes, base));
  const regions = writes.flatMap((each) => each.regions);
  if (writes.some((each) => each.elsewhere) || regions.some(({ size }) => size > KERNEL.largestComparedWhole)) {
    return and(pointers, sameAt(variable('any offset', pointerWidth), 1));
  }
  return all([pointers, ...regions.map(({ offset, size }) => sameAt(run.word(offset), size))]);
}
