// What a loop or a recursion may change, and the most general state that differs from its entry by no more than that.
//
// A footprint is not predicted but found: the code is run from the general state, and the footprint grows until every
// state that comes back fits it. By induction it then covers any number of rounds. Pointers keep their provenance: a
// pointer that changes is one of a list of targets and an offset.

import { cached } from '../ir/cached.ts';
import { BOOL, type Register } from '../ir/program.ts';
import { extend, withoutProvenance } from '../logic/bits.ts';
import { all, and, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { lookUp, values, withEntry } from '../logic/int-map.ts';
import { add } from '../logic/linear.ts';
import { load, store } from '../logic/memory.ts';
import { constant, isConstant, isValue, MEMORY, type Term, TRUE, variable } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import { UNBOUNDED_RANGE, UNBOUNDED_WIDTH } from '../transform/unbounded-integers.ts';
import { mentionsForeignPointer } from './access.ts';
import type { Execution, Write } from './execution.ts';
import { byCase, type Target, targetsOf } from './provenance.ts';
import type { MemoryObject, State } from './state.ts';
import { pointerOffsets, type Region, writesSince } from './write-history.ts';

/** The state has no general form: a pointer to an object that a round made outlives it, or has no fixed place. */
export class NoFootprint extends Error {}

type Base = Term | 'null' | 'number';

export type Location = { register: Register } | ({ object: MemoryObject } & Region);

/** One unknown of the general state. A pointer has an `offset`, and a `target` if it may have several. */
export type Slot = { width: number } & (
  | { kind: 'number' | 'offset' | 'target'; location: Location; bases: readonly Base[] }
  | { kind: 'bytes' | 'live'; object: MemoryObject }
);

interface Scalar {
  location: Location;
  width: number;
  bases: Base[];
}

interface Changed {
  cells: Map<string, Scalar & { location: Region }>;
  anywhere: boolean;
  frees: boolean;
}

const TARGET_WIDTH = 8;

export class Footprint {
  private readonly registers = new Map<Register, Scalar>();
  private readonly objects = new Map<MemoryObject, Changed>();
  /** Goes up whenever the footprint grows. */
  size = 0;

  constructor(
    private readonly run: Execution,
    private readonly entry: State,
  ) {}

  /** A register that `mayBeNull` stays null until it is seen to be something else. */
  addRegister(register: Register, width: number, mayBeNull: boolean): void {
    this.registers.set(register, { location: { register }, width, bases: mayBeNull ? ['null'] : ['number'] });
  }

  /** Grows until `state` fits, given that it came by `writes` from `start`, which fits. */
  cover(state: State, start: State, writes: Write[]): void {
    const { run } = this;
    // A number that may be an address would lose that standing with its value.
    if (run.guesses.size > 0) throw new NoFootprint();
    for (const { object, bytes, live } of values(state.heap).filter((each) => this.isOlder(each.object))) {
      const before = run.contents(start, object);
      if (live !== before.live) this.raise(object, 'frees');
      if (bytes === before.bytes) continue;
      for (const write of writes) if (write.object === object) this.addWrite(write);
    }
    for (const [object, { anywhere }] of this.objects) {
      for (const each of anywhere ? [this.entry, state] : [])
        this.addPointers(object, run.contents(each, object).bytes);
    }
    for (const scalar of this.scalars()) {
      if (!('register' in scalar.location)) this.addBases(scalar, this.entry);
      this.addBases(scalar, state);
    }
  }

  /** The condition under which all that was allocated since the entry has been freed. */
  leavesNoHeap(state: State): Term {
    const made = values(state.heap).filter(({ object }) => object.storage === 'heap' && !this.isOlder(object));
    return all(made.map(({ object, live }) => not(and(object.created, live))));
  }

  slots(): Slot[] {
    const ofObjects = [...this.objects].flatMap(([object, { anywhere, frees }]): Slot[] => [
      ...(anywhere ? [{ kind: 'bytes' as const, object, width: MEMORY }] : []),
      ...(frees ? [{ kind: 'live' as const, object, width: BOOL }] : []),
    ]);
    return [...ofObjects, ...this.scalars().flatMap(slotsOf)];
  }

  /** What a slot holds in a state that fits. */
  read(slot: Slot, state: State): Term {
    if (!('location' in slot)) return this.run.contents(state, slot.object)[slot.kind];
    const value = this.valueAt(slot.location, state);
    if (slot.kind === 'number') return value.hasAddress ? this.offsetOf(value, state) : value;
    if (slot.kind === 'offset') return this.offsetOf(value, state);
    const indexOf = (target: Target): number => slot.bases.indexOf(baseOf(target, slot.bases));
    return byCase(targetsOf(value, state.facts), (target) => constant(indexOf(target), TARGET_WIDTH));
  }

  /** Gives each slot of `state` a new unknown, but for the registers that `spares` accepts. */
  generalise(state: State, name: string, spares: (register: Register) => boolean = () => false): void {
    const { run } = this;
    [...this.objects].forEach(([object, { anywhere, frees }], index) => {
      if (anywhere) run.update(state, object, { bytes: variable(`${name}.bytes${index}`, MEMORY) });
      if (frees) run.update(state, object, { live: variable(`${name}.live${index}`, BOOL) });
    });
    this.scalars().forEach(({ location, width, bases }, index) => {
      const value = generalValue(`${name}.${index}`, width, bases);
      if ('register' in location) {
        if (!spares(location.register)) state.registers = withEntry(state.registers, location.register, value);
        return;
      }
      const { object } = location;
      const [offset, size] = [run.word(location.offset), run.word(location.size)];
      run.update(state, object, { bytes: store(run.contents(state, object).bytes, offset, value) }, { offset, size });
    });
  }

  private scalars(): Scalar[] {
    return [...this.registers.values(), ...[...this.objects.values()].flatMap(({ cells }) => [...cells.values()])];
  }

  private isOlder(object: MemoryObject): boolean {
    return object.initial !== undefined || lookUp(this.entry.heap, object.address.id) !== undefined;
  }

  private valueAt(location: Location, state: State): Term {
    if ('register' in location) return lookUp(state.registers, location.register) ?? this.run.word(0);
    return load(this.run.contents(state, location.object).bytes, this.run.word(location.offset), location.size);
  }

  private offsetOf(pointer: Term, state: State): Term {
    return withoutProvenance(byCase(targetsOf(pointer, state.facts), ({ offset }) => offset));
  }

  private changed(object: MemoryObject): Changed {
    return cached(this.objects, object, () => ({ cells: new Map(), anywhere: false, frees: false }));
  }

  private raise(object: MemoryObject, flag: 'anywhere' | 'frees'): void {
    const changed = this.changed(object);
    if (changed[flag]) return;
    changed[flag] = true;
    this.size++;
    if (flag === 'frees') return;
    // The fields beside an array are not lost with it: as slots, they can be shown to stay as they are.
    const fields = writesSince(this.run.contents(this.entry, object).bytes, undefined).regions.filter(isScalar);
    if (fields.length <= EXECUTION.mostCells / 2) for (const field of fields) this.addCell(object, field);
  }

  private addWrite({ object, offset, size }: Write): void {
    const isSmall = (term: Term | undefined, most: number): boolean => !!term && isConstant(term) && term.value <= most;
    const fixed = isSmall(offset, 2 ** 31) && isSmall(size, 4 * EXECUTION.mostCells);
    const pieces = fixed ? this.piecesOf(object, { offset: Number(offset!.value), size: Number(size!.value) }) : [];
    const { cells } = this.changed(object);
    const added = pieces.filter((piece) => !cells.has(cellKey(piece)));
    if (!fixed || (added.length > 0 && cells.size + added.length > EXECUTION.mostCells)) this.raise(object, 'anywhere');
    else for (const piece of added) this.addCell(object, piece);
  }

  private piecesOf({ align }: MemoryObject, region: Region): Region[] {
    if (isScalar(region)) return [region];
    const largest = Math.min(align, this.run.program.pointerWidth / 8);
    const size = [8, 4, 2, 1].find((each) => each <= largest && region.size % each === 0)!;
    return Array.from({ length: region.size / size }, (_, index) => ({ offset: region.offset + index * size, size }));
  }

  /** Unknown bytes have no provenance, so each pointer among them needs a cell. */
  private addPointers(object: MemoryObject, bytes: Term): void {
    const size = this.run.program.pointerWidth / 8;
    const offsets = pointerOffsets(bytes, size);
    if (!offsets || offsets.length > EXECUTION.mostCells || mentionsForeignPointer(this.run, [bytes]))
      throw new NoFootprint();
    for (const offset of offsets) this.addCell(object, { offset, size });
  }

  private addCell(object: MemoryObject, region: Region): void {
    const { cells } = this.changed(object);
    if (cells.has(cellKey(region))) return;
    cells.set(cellKey(region), { location: { object, ...region }, width: 8 * region.size, bases: [] });
    this.size++;
  }

  private addBases({ location, bases }: Scalar, state: State): void {
    if ('register' in location && !lookUp(state.registers, location.register)) return;
    const value = this.valueAt(location, state);
    if (mentionsForeignPointer(this.run, [value])) throw new NoFootprint();
    for (const target of targetsOf(value, state.facts)) {
      const base = baseOf(target, bases);
      if (bases.includes(base)) continue;
      if (bases.length === EXECUTION.mostBases || (typeof base === 'object' && !this.isOlder(this.run.object(base))))
        throw new NoFootprint();
      bases.push(base);
      this.size++;
    }
  }
}

function cellKey({ offset, size }: Region): string {
  return `${offset} ${size}`;
}

function isScalar({ size }: Region): boolean {
  return [1, 2, 4, 8].includes(size);
}

function baseOf({ base, offset }: Target, known: readonly Base[]): Base {
  if (base === 'mangled') throw new NoFootprint();
  return base === 'number' && isValue(offset, 0n) && !known.includes('number') ? 'null' : base;
}

function isNumber(bases: readonly Base[]): boolean {
  return bases.includes('number') && bases.every((base) => typeof base === 'string');
}

function slotsOf({ location, width, bases }: Scalar): Slot[] {
  if (isNumber(bases)) return [{ kind: 'number', location, width, bases }];
  if (bases.every((base) => base === 'null')) return [];
  const offset: Slot = { kind: 'offset', location, width, bases };
  return bases.length === 1 ? [offset] : [offset, { kind: 'target', location, width: TARGET_WIDTH, bases }];
}

function generalValue(name: string, width: number, bases: readonly Base[]): Term {
  if (width === UNBOUNDED_WIDTH) return extend(variable(name, UNBOUNDED_RANGE), width, true);
  const number = variable(name, width);
  if (isNumber(bases)) return number;
  const target = variable(`${name}.target`, TARGET_WIDTH);
  const cases = bases.map((base, index) => ({
    base,
    guard: bases.length === 1 ? TRUE : equal(target, constant(index, TARGET_WIDTH)),
  }));
  return byCase(cases, ({ base }) =>
    base === 'null' ? constant(0, width) : base === 'number' ? number : add(base, number),
  );
}
