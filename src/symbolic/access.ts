// Reading and writing through pointers. An access is split by the objects that the pointer may point into. Whether it
// is allowed is a separate question, `accessible`; through a pointer to no object, reads are arbitrary and writes are lost.

import { BOOL } from '../ir/program.ts';
import { all, and, implies, ite, not } from '../logic/boolean.ts';
import { atMost } from '../logic/compare.ts';
import { subtract } from '../logic/linear.ts';
import { copy, load, store } from '../logic/memory.ts';
import { FALSE, isValue, MEMORY, subterms, type Term, variable } from '../logic/term.ts';
import { bytesName, type Execution } from './execution.ts';
import { addressesIn, byCase, isObject, type Target, targetsOf } from './provenance.ts';
import type { MemoryObject, State } from './state.ts';

export interface Location {
  guard: Term;
  /** Absent: the pointer points to no object, and `offset` is its value. */
  object?: MemoryObject;
  offset: Term;
}

export function locate(run: Execution, state: State, pointer: Term): Location[] {
  return targetsOf(pointer, state.facts).flatMap((target) => {
    const { guard, offset } = target;
    if (isObject(target)) return [{ guard, object: run.object(target.base), offset }];
    if (mentionsForeignPointer(run, [offset])) {
      run.abandon(state.branch(guard), { kind: 'foreign', ...run.running! });
    }
    return locateByAddress(run, target, [...new Set([...addressesIn(offset), ...guessedAddresses(run, offset)])]);
  });
}

export function mentionsForeignPointer({ foreignPointers }: Execution, terms: Iterable<Term>): boolean {
  return foreignPointers.size > 0 && subterms(terms).some((part) => foreignPointers.has(part));
}

/** Notes that `a` and `b` were compared, which is how an arbitrary pointer can come to be known as a real one. */
export function noteComparison(run: Execution, state: State, a: Term, b: Term): void {
  if (a.hasAddress === b.hasAddress) return;
  const [pointer, number] = a.hasAddress ? [a, b] : [b, a];
  for (const unknown of unknownsIn(number)) {
    const starts = targetsOf(pointer, state.facts)
      .filter(isObject)
      .map(({ base }) => base);
    if (starts.length) run.guesses.set(unknown, new Set([...(run.guesses.get(unknown) ?? []), ...starts]));
  }
}

function unknownsIn(value: Term): Term[] {
  const isUnknown = ({ operator }: Term): boolean =>
    operator === 'variable' || operator === 'load' || operator === 'apply';
  return subterms([value], (part) => isUnknown(part) || part.width === BOOL).filter(
    (part) => isUnknown(part) && part.width !== BOOL,
  );
}

function guessedAddresses(run: Execution, value: Term): Term[] {
  return run.guesses.size ? unknownsIn(value).flatMap((unknown) => [...(run.guesses.get(unknown) ?? [])]) : [];
}

/** A pointer with no plain provenance points into whichever of the objects at `starts` it falls in. */
function locateByAddress(run: Execution, target: Target, starts: Term[]): Location[] {
  let { guard } = target;
  const inObjects = starts.map((start) => {
    const object = run.object(start);
    const offset = subtract(target.offset, start);
    const inside = atMost(offset, object.size);
    const location = { guard: and(guard, inside), object, offset };
    guard = and(guard, not(inside));
    return location;
  });
  return [...inObjects, { guard, offset: target.offset }];
}

export function accessible(run: Execution, state: State, pointer: Term, size: Term, write: boolean): Term {
  const allowed = ({ object, offset }: Location): Term => {
    if (!object || object.storage === 'function' || (write && object.readOnly)) return FALSE;
    const fits = isValue(size, 1n)
      ? not(atMost(object.size, offset))
      : and(atMost(size, object.size), atMost(offset, subtract(object.size, size)));
    return and(run.contents(state, object).live, fits);
  };
  return all(locate(run, state, pointer).map((location) => implies(location.guard, allowed(location))));
}

export function read(run: Execution, state: State, pointer: Term, width: number): Term {
  return byCase(locate(run, state, pointer), ({ guard, object, offset }) =>
    object
      ? state.facts.refine(load(run.contents(state, object).bytes, offset, width / 8))
      : run.chooseValue(and(state.guard.term, guard), width),
  );
}

/** Gives an object's new bytes. */
type Rewrite = (bytes: Term, offset: Term) => Term;

function change(run: Execution, state: State, pointer: Term, size: Term, changed: Rewrite): void {
  for (const { guard, object, offset } of locate(run, state, pointer)) {
    if (!object || object.readOnly) continue;
    const { bytes } = run.contents(state, object);
    run.update(state, object, { bytes: ite(guard, changed(bytes, offset), bytes) }, { offset, size });
  }
}

export function write(run: Execution, state: State, pointer: Term, value: Term): void {
  change(run, state, pointer, run.word(value.width / 8), (bytes, offset) => store(bytes, offset, value));
}

export function fill(run: Execution, state: State, to: Term, source: Term, size: Term): void {
  change(run, state, to, size, (bytes, offset) => copy(bytes, offset, source, run.word(0), size));
}

export function arbitraryBytes(run: Execution, state: State): Term {
  return variable(bytesName(run.chooseName(state, 'fill')), MEMORY);
}

export function move(run: Execution, state: State, to: Term, from: Term, size: Term): void {
  const nowhere = variable(bytesName(run.chooseName(state, 'copy')), MEMORY);
  const sources = locate(run, state, from).map(({ guard, object, offset }) => ({
    guard,
    bytes: object ? run.contents(state, object).bytes : nowhere,
    offset: object ? offset : run.word(0),
  }));
  change(run, state, to, size, (bytes, offset) =>
    byCase(sources, (source) => copy(bytes, offset, source.bytes, source.offset, size)),
  );
}

export function release(run: Execution, state: State, pointer: Term): void {
  for (const { guard, object } of locate(run, state, pointer)) {
    if (object?.storage !== 'heap' && object?.storage !== 'stack') continue;
    run.update(state, object, { live: and(run.contents(state, object).live, not(guard)) });
  }
}
