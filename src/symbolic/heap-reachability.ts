// Following pointers from object to object: for what a function with no body may write, and for what has not leaked.

import type { Procedure } from '../ir/program.ts';
import { and, ite, or } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { add } from '../logic/linear.ts';
import { load, store } from '../logic/memory.ts';
import { constant, FALSE, isConstant, MEMORY, TRUE, variable, type Term } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import { locate, mentionsForeignPointer, type Location } from './access.ts';
import { bytesName, sparedName, type Execution } from './execution.ts';
import { keyOf } from './inputs.ts';
import { addressesIn } from './provenance.ts';
import type { MemoryObject, State } from './state.ts';
import { pointerOffsets } from './write-history.ts';

/**
 * The objects that `pointers` lead to, however indirectly, each with the condition under which they do. Where it is
 * not known whether an object holds a pointer to another, `inDoubt` says whether to take it that it does.
 */
export function reachable(run: Execution, state: State, pointers: Term[], inDoubt: boolean): Map<MemoryObject, Term> {
  const reached = new Map<MemoryObject, Term>();
  const edges = new Map<MemoryObject, Location[]>();
  const reach = ({ guard, object }: Location, via: Term): void => {
    if (!object) return;
    reached.set(object, or(reached.get(object) ?? FALSE, and(via, guard)));
    if (!edges.has(object)) edges.set(object, pointersIn(run, state, object, inDoubt));
  };
  for (const pointer of pointers) for (const location of locate(run, state, pointer)) reach(location, TRUE);
  // No path without a cycle has more steps than there are objects.
  for (let round = 0, settled = false; !settled && round <= edges.size; round++) {
    const before = new Map(reached);
    for (const [object, via] of reached) {
      for (const location of edges.get(object)!) reach(location, and(via, run.contents(state, object).live));
    }
    settled = [...reached].every(([object, via]) => before.get(object) === via);
  }
  return reached;
}

/** The offsets at which the object may hold a pointer, if they are few enough to list. */
function pointerCells(run: Execution, { size }: MemoryObject, bytes: Term): number[] | undefined {
  const cellSize = run.program.pointerWidth / 8;
  const cells = isConstant(size) ? Math.ceil(Number(size.value) / cellSize) : Infinity;
  const everyCell = (): number[] => Array.from({ length: cells }, (_, index) => index * cellSize);
  return pointerOffsets(bytes, cellSize) ?? (cells <= EXECUTION.mostCellsToSearch ? everyCell() : undefined);
}

function cellValue(run: Execution, bytes: Term, offset: number): Term {
  return load(bytes, run.word(offset), run.program.pointerWidth / 8);
}

function pointersIn(run: Execution, state: State, object: MemoryObject, inDoubt: boolean): Location[] {
  const { bytes } = run.contents(state, object);
  const offsets = pointerCells(run, object, bytes);
  const known = (offsets ?? []).flatMap((offset) => locate(run, state, cellValue(run, bytes, offset)));
  if (!inDoubt) return known;
  const guessed = [...run.guesses.values()].flatMap((starts) => [...starts]);
  const doubtful = [...(offsets ? [] : addressesIn(bytes)), ...guessed];
  run.approximate ||= doubtful.length > 0;
  return [...known, ...doubtful.map((start) => ({ guard: TRUE, object: run.object(start), offset: run.word(0) }))];
}

/** A call of a function with no body, which may write anything to whatever some of its arguments reach. */
export function callMissing(run: Execution, state: State, procedure: Procedure, values: Term[]): Term | undefined {
  const { missing, result } = procedure;
  const pointers = missing!.writes.map((parameter) => values[parameter]);
  const name = run.chooseName(state, 'havoc');
  for (const [object, condition] of reachable(run, state, pointers, true)) {
    if (object.readOnly) continue;
    const { bytes } = run.contents(state, object);
    if (mentionsForeignPointer(run, [bytes]))
      run.abandon(state.branch(condition), { kind: 'foreign', ...run.running! });
    run.update(state, object, {
      bytes: ite(condition, overwritten(run, object, bytes, name + object.address.name), bytes),
    });
  }
  if (result === undefined) return undefined;
  const number = run.chooseValue(state.guard.term, result, keyOf(procedure));
  if (!missing!.returnsPointer || pointers.length === 0) return number;
  const which = run.chooseValue(state.guard.term, 8, `${keyOf(procedure)}from`);
  return pointers.reduce(
    (rest, pointer, index) => ite(equal(which, constant(index + 1, 8)), add(pointer, number), rest),
    number,
  );
}

/** Arbitrary bytes have no provenance, so that a pointer may also be left as it was has to be said apart. */
function overwritten(run: Execution, object: MemoryObject, bytes: Term, name: string): Term {
  const written = variable(bytesName(name), MEMORY);
  const isSpared = (offset: number): Term =>
    equal(load(variable(sparedName(name), MEMORY), run.word(offset), 1), constant(0, 8));
  const offsets = pointerCells(run, object, bytes);
  if (!offsets) return ite(isSpared(0), bytes, written);
  return offsets.reduce((memory, offset) => {
    const pointer = cellValue(run, bytes, offset);
    if (!pointer.hasAddress) return memory;
    return store(memory, run.word(offset), ite(isSpared(offset), pointer, cellValue(run, written, offset)));
  }, written);
}
