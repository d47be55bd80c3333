// From a call to its shape, and from a shape back to the most general call that has it.

import type { Procedure } from '../ir/program.ts';
import { load, store } from '../logic/memory.ts';
import { address, isConstant, TRUE, truth, type Term } from '../logic/term.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import { mentionsForeignPointer } from '../symbolic/access.ts';
import type { Execution } from '../symbolic/execution.ts';
import type { Call } from '../symbolic/executor.ts';
import { targetsOf } from '../symbolic/provenance.ts';
import { State, type MemoryObject } from '../symbolic/state.ts';
import { pointerOffsets } from '../symbolic/write-history.ts';
import {
  argumentName,
  bindValue,
  bytesVariable,
  cellName,
  formalValue,
  liveVariable,
  objectName,
  shapeOfValue,
  sizeVariable,
  type Binding,
} from './formals.ts';
import { ShapeMismatch } from './give-up.ts';
import type { Cell, ObjectShape, Shape, ValueShape } from './summary.ts';

/** Describes a state object by object, numbering each when a pointer to it is first met. */
export class Describer {
  readonly binding: Binding = new Map();
  readonly addresses: Term[];
  private targets = 0;

  constructor(
    private readonly run: Execution,
    private readonly state: State,
    known: Term[] = [],
  ) {
    this.addresses = [...known];
  }

  readonly indexOf = (start: Term): number => {
    const index = this.addresses.indexOf(start);
    return index >= 0 ? index : this.addresses.push(start) - 1;
  };

  value(actual: Term, name: string): ValueShape {
    const cases = targetsOf(actual, this.state.facts);
    if ((this.targets += cases.length) > KERNEL.mostTargets) throw new ShapeMismatch();
    const shape = shapeOfValue(cases, actual.width, this.indexOf);
    bindValue(shape, name, cases, this.addresses, this.binding);
    return shape;
  }

  pointerCells(bytes: Term, owner: string): Cell[] {
    const size = this.run.program.pointerWidth / 8;
    const offsets = pointerOffsets(bytes, size);
    if (!offsets) throw new ShapeMismatch();
    return offsets
      .map((offset) => ({
        offset,
        value: this.value(load(bytes, this.run.word(offset), size), cellName(owner, offset)),
      }))
      .filter((cell) => cell.value.targets);
  }

  /** Everything about an object but its cells. */
  object(object: MemoryObject, name: string): ObjectShape {
    const { storage, symbol } = object;
    if (object.readOnly) return { storage, symbol, cells: [] };
    const { facts } = this.state;
    const contents = this.run.contents(this.state, object);
    const size = facts.refine(object.size);
    const live = facts.refine(contents.live);
    this.binding.set(bytesVariable(name), contents.bytes);
    if (!isConstant(size)) this.binding.set(sizeVariable(name, size.width), size);
    if (!isConstant(live)) this.binding.set(liveVariable(name), live);
    return {
      storage,
      symbol,
      size: isConstant(size) ? String(size.value) : undefined,
      live: isConstant(live) ? live === TRUE : undefined,
      cells: [],
    };
  }
}

export interface Captured {
  symbol: string;
  shape: Shape;
  /** The actual objects, by their index in the shape. */
  addresses: Term[];
  binding: Binding;
}

/** Throws `ShapeMismatch` if the call has no shape: it can reach too much, or a pointer lies at a place that is not fixed. */
export function capture(
  run: Execution,
  { procedure, arguments: values, state }: Call,
  keepsConstants: boolean,
): Captured {
  const { program } = run;
  // A shape cannot say that a plain number may be a pointer.
  if (run.guesses.size) throw new ShapeMismatch();
  const describer = new Describer(run, state);
  const includeGlobals = (symbol: string): void => {
    for (const global of program.reach(symbol).variables.toSorted()) describer.indexOf(run.symbolAddress(global));
  };
  // Constants matter where they bound loops or stand for null; elsewhere they would only keep calls from sharing.
  const keeps = (value: Term): boolean =>
    isConstant(value) && ((keepsConstants && program.reach(procedure.symbol).repeats) || value === run.word(0));
  const shapes = values.map((value, index) =>
    keeps(value) ? { width: value.width, constant: String(value.value) } : describer.value(value, argumentName(index)),
  );
  includeGlobals(procedure.symbol);
  const objects: ObjectShape[] = [];
  for (const start of describer.addresses) {
    const object = run.object(start);
    const name = objectName(objects.length);
    if (object.readOnly) includeGlobals(object.symbol!);
    const cells = object.readOnly ? [] : describer.pointerCells(run.contents(state, object).bytes, name);
    objects.push({ ...describer.object(object, name), cells });
  }
  const { addresses, binding } = describer;
  if (mentionsForeignPointer(run, binding.values())) throw new ShapeMismatch();
  return { symbol: procedure.symbol, shape: { arguments: shapes, objects }, addresses, binding };
}

/** The size, liveness and bytes of the most general object of this shape. */
export function formalObject(
  run: Execution,
  shape: ObjectShape,
  name: string,
  addresses: Term[],
  known?: Binding,
): { size: Term; live: Term; bytes: Term } {
  return {
    size: shape.size === undefined ? sizeVariable(name, run.program.pointerWidth) : run.word(BigInt(shape.size)),
    live: shape.live === undefined ? liveVariable(name) : truth(shape.live),
    bytes: withCells(run, bytesVariable(name), shape.cells, name, addresses, known),
  };
}

export function withCells(
  run: Execution,
  bytes: Term,
  cells: Cell[],
  owner: string,
  addresses: Term[],
  known?: Binding,
): Term {
  const write = (memory: Term, { offset, value }: Cell): Term => {
    const general = formalValue(value, cellName(owner, offset), addresses);
    return store(memory, run.word(offset), known?.get(general) ?? general);
  };
  return cells.reduce(write, bytes);
}

/** Sets up `run` for the most general call of this shape. Throws `ShapeMismatch` if the function has outgrown it. */
export function formalCall(run: Execution, procedure: Procedure, shape: Shape): { call: Call; addresses: Term[] } {
  const { program } = run;
  if (!fits(run, procedure, shape)) throw new ShapeMismatch();
  const addresses = shape.objects.map(({ symbol }, index) =>
    symbol === undefined ? address(objectName(index), program.pointerWidth) : run.symbolAddress(symbol),
  );
  shape.objects.forEach((each, index) => {
    const { storage, symbol } = each;
    if (symbol !== undefined && program.outline(symbol).kind !== 'variable') return;
    const { size, ...initial } = formalObject(run, each, objectName(index), addresses);
    const start = addresses[index];
    run.objects.set(start, {
      address: start,
      size,
      storage,
      symbol,
      align: 1,
      readOnly: false,
      initial,
      created: TRUE,
    });
  });
  const values = shape.arguments.map((value, index) => formalValue(value, argumentName(index), addresses));
  return { call: { procedure, arguments: values, state: new State() }, addresses };
}

function fits({ program }: Execution, procedure: Procedure, shape: Shape): boolean {
  const symbols = new Set(shape.objects.flatMap(({ symbol }) => symbol ?? []));
  const isCovered = (symbol: string): boolean => program.reach(symbol).variables.every((global) => symbols.has(global));
  return (
    shape.arguments.length === procedure.parameters &&
    shape.arguments.every(({ width }, index) => width === procedure.registers[index]) &&
    [procedure.symbol, ...symbols].every((symbol) => program.findOutline(symbol) && isCovered(symbol))
  );
}
