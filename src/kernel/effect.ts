// Footprints: reading one off a body, testing a body against one, and applying one in place of a call.

import { isMutable } from '../ir/linked.ts';
import { any, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { values } from '../logic/int-map.ts';
import { load } from '../logic/memory.ts';
import { address, FALSE, type Term, truth } from '../logic/term.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import type { Execution } from '../symbolic/execution.ts';
import type { Return } from '../symbolic/executor.ts';
import { targetsOf } from '../symbolic/provenance.ts';
import type { MemoryObject, State } from '../symbolic/state.ts';
import { pointerOffsets, type Region, writesSince } from '../symbolic/write-history.ts';
import {
  type Binding,
  bindValue,
  bytesVariable,
  cellName,
  formalValue,
  liveVariable,
  objectName,
  OUTPUT,
  RESULT,
  sizeVariable,
} from './formals.ts';
import { ShapeMismatch } from './give-up.ts';
import { Describer, formalObject, withCells } from './shape.ts';
import type { Cell, Change, Effect } from './summary.ts';

const outputName = (index: number): string => OUTPUT + objectName(index);

/** The narrowest footprint of a body that started with the objects at `addresses` and ended in `end`. */
export function effectOf(run: Execution, addresses: Term[], end: Return): Effect {
  const describer = new Describer(run, end.state, addresses);
  const written = (object: MemoryObject, index: number): Pick<Change, 'cells' | 'anywhere'> => {
    const { bytes } = run.contents(end.state, object);
    const { regions, anywhere } = cellRegions(run, bytes, object.initial?.bytes);
    const cell = ({ offset, size }: Region): Cell => ({
      offset,
      value: describer.value(load(bytes, run.word(offset), size), cellName(outputName(index), offset)),
    });
    return { cells: regions.map(cell), anywhere };
  };
  const result = end.value && describer.value(end.value, RESULT);
  const changes = addresses.flatMap((start, index) => {
    const object = run.object(start);
    const change = {
      object: index,
      ...written(object, index),
      frees: run.contents(end.state, object).live !== object.initial!.live,
    };
    return change.frees || change.anywhere || change.cells.length ? [change] : [];
  });
  const objects: Effect['objects'] = [];
  for (let index = addresses.length; index < describer.addresses.length; index++) {
    const object = run.object(describer.addresses[index]);
    const shape = describer.object(object, outputName(index));
    objects.push(
      object.readOnly ? shape : { ...shape, name: object.address.name, cells: written(object, index).cells },
    );
  }
  return { result, changes, objects };
}

/** Splits what was written into scalars. Pointers stay whole, and all are listed if any byte may have changed. */
function cellRegions(run: Execution, bytes: Term, base: Term | undefined): { regions: Region[]; anywhere: boolean } {
  const wordSize = run.program.pointerWidth / 8;
  const { regions: writes, elsewhere } = writesSince(bytes, base);
  const modest = writes.length <= KERNEL.mostWrites && writes.every(({ size }) => size <= KERNEL.mostCells * wordSize);
  const pieces = modest ? scalarPieces(writes, wordSize) : [];
  const listed = modest && pieces.length <= KERNEL.mostCells;
  const anywhere = elsewhere || !listed;
  const offsets = bytes === base ? [] : pointerOffsets(bytes, wordSize);
  if (!offsets) throw new ShapeMismatch();
  const pointers = offsets
    .map((offset) => ({ offset, size: wordSize }))
    .filter((pointer) => anywhere || writes.some((write) => overlap(write, pointer)));
  const scalars = listed ? pieces.filter((piece) => !pointers.some((pointer) => overlap(piece, pointer))) : [];
  return { regions: [...scalars, ...pointers].sort((a, b) => a.offset - b.offset), anywhere };
}

function overlap(a: Region, b: Region): boolean {
  return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

/** The written bytes, cut wherever a write starts or ends and at every word boundary. */
function scalarPieces(writes: Region[], wordSize: number): Region[] {
  const cuts = new Set(writes.flatMap(({ offset, size }) => [offset, offset + size]));
  const pieces: Region[] = [];
  for (const byte of [...bytesOf(writes)].sort((a, b) => a - b)) {
    if (cuts.has(byte) || byte % wordSize === 0) pieces.push({ offset: byte, size: 1 });
    else pieces[pieces.length - 1].size++;
  }
  return pieces;
}

function bytesOf(regions: Region[]): Set<number> {
  return new Set(regions.flatMap(({ offset, size }) => Array.from({ length: size }, (_, index) => offset + index)));
}

function covers(cells: Cell[], { offset, size }: Region): boolean {
  let next = offset;
  for (const cell of cells) if (cell.offset <= next) next = Math.max(next, cell.offset + cell.value.width / 8);
  return next >= offset + size;
}

/** What the outputs of `effect` are in a body, and the condition under which the body goes beyond it. */
export function bindEffect(
  run: Execution,
  effect: Effect,
  inputs: Term[],
  { state, value }: Return,
): { outputs: Binding; exceeds: Term } {
  const { pointerWidth } = run.program;
  const outputs: Binding = new Map();
  const misses: Term[] = [];
  const addresses = [...inputs, ...effect.objects.map((each) => furtherAddress(run, each, each.name))];
  if (!isWellFormed(effect, inputs, addresses) || effect.result?.width !== value?.width || run.guesses.size)
    throw new ShapeMismatch();
  const bindBytes = (index: number, cells: Cell[], anywhere: boolean): void => {
    const object = run.object(addresses[index]);
    const { bytes } = run.contents(state, object);
    if (!staysWithin(run, bytes, object.initial?.bytes, cells, anywhere)) throw new ShapeMismatch();
    if (anywhere) outputs.set(bytesVariable(outputName(index)), bytes);
    for (const cell of cells) {
      const cases = targetsOf(load(bytes, run.word(cell.offset), cell.value.width / 8), state.facts);
      misses.push(bindValue(cell.value, cellName(outputName(index), cell.offset), cases, addresses, outputs));
    }
  };
  const bindScalar = (formal: Term, actual: Term, fixed: Term | undefined): void => {
    if (fixed) misses.push(not(equal(actual, fixed)));
    else outputs.set(formal, actual);
  };
  if (effect.result) misses.push(bindValue(effect.result, RESULT, targetsOf(value!, state.facts), addresses, outputs));
  inputs.forEach((start, index) => {
    const object = run.object(start);
    const change = effect.changes.find((each) => each.object === index);
    bindBytes(index, change?.cells ?? [], change?.anywhere ?? false);
    const { live } = run.contents(state, object);
    bindScalar(liveVariable(outputName(index)), live, change?.frees ? undefined : object.initial!.live);
  });
  effect.objects.forEach((shape, position) => {
    if (shape.symbol !== undefined) return;
    const index = inputs.length + position;
    const object = run.objects.get(addresses[index]);
    if (object?.storage !== shape.storage || object.initial) throw new ShapeMismatch();
    const name = outputName(index);
    bindBytes(index, shape.cells, true);
    const { size, live } = shape;
    bindScalar(sizeVariable(name, pointerWidth), object.size, size === undefined ? size : run.word(BigInt(size)));
    bindScalar(liveVariable(name), run.contents(state, object).live, live === undefined ? live : truth(live));
  });
  if (run.semantics.checks.includes('leak') && allocates(state)) throw new ShapeMismatch();
  return { outputs, exceeds: any(misses) };
}

/** No object is listed twice, so that all that `applyEffect` will do gets tested. */
function isWellFormed({ changes }: Effect, inputs: Term[], addresses: Term[]): boolean {
  const changed = new Set(changes.map(({ object }) => object).filter((object) => object < inputs.length));
  return changed.size === changes.length && new Set(addresses).size === addresses.length;
}

/** A footprint leaves out memory that the caller cannot see, which is just what the leak check is about. */
function allocates(state: State): boolean {
  return values(state.heap).some(({ object, live }) => object.storage === 'heap' && !object.initial && live !== FALSE);
}

function staysWithin(run: Execution, bytes: Term, base: Term | undefined, cells: Cell[], anywhere: boolean): boolean {
  if (!anywhere) {
    const { regions, elsewhere } = writesSince(bytes, base);
    return !elsewhere && regions.every((region) => covers(cells, region));
  }
  const size = run.program.pointerWidth / 8;
  return pointerOffsets(bytes, size)?.every((offset) => covers(cells, { offset, size })) ?? false;
}

function furtherAddress(run: Execution, { symbol }: Effect['objects'][number], name: string | undefined): Term {
  if (symbol === undefined) return address(name!, run.program.pointerWidth);
  const definition = run.program.find(symbol);
  if (!definition || isMutable(definition)) throw new ShapeMismatch();
  return run.symbolAddress(symbol);
}

/**
 * Changes `state` as `effect` allows, to outputs whose names start with `prefix`, and gives the result. `known` has the
 * values of the outputs that a lemma determines.
 */
export function applyEffect(
  run: Execution,
  state: State,
  effect: Effect,
  inputs: Term[],
  prefix: string,
  known: Map<Term, Term>,
): Term | undefined {
  const nameOf = (index: number): string => prefix + outputName(index);
  const addresses = [
    ...inputs,
    ...effect.objects.map((each, at) => furtherAddress(run, each, nameOf(inputs.length + at))),
  ];
  effect.objects.forEach((shape, position) => {
    if (shape.symbol !== undefined) return;
    const name = nameOf(inputs.length + position);
    const { size, ...contents } = formalObject(run, shape, name, addresses, known);
    run.update(state, run.create(state, name, { size, storage: shape.storage, align: 1 }), contents);
  });
  for (const { object: index, cells, anywhere, frees } of effect.changes) {
    const object = run.object(addresses[index]);
    const name = nameOf(index);
    if (anywhere) run.update(state, object, { bytes: bytesVariable(name) });
    if (frees) run.update(state, object, { live: liveVariable(name) });
    for (const cell of cells) {
      const bytes = withCells(run, run.contents(state, object).bytes, [cell], name, addresses, known);
      run.update(state, object, { bytes }, { offset: run.word(cell.offset), size: run.word(cell.value.width / 8) });
    }
  }
  const result = effect.result && formalValue(effect.result, prefix + RESULT, addresses);
  return result && (known.get(result) ?? result);
}
