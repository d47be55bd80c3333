import type { Register } from '../ir/program.js';
import { type Term } from '../logic/term.js';
import type { Execution, Write } from './execution.js';
import { type Region } from './history.js';
import type { MemoryObject, State } from './state.js';
/** The state has no general form: a pointer to an object that a round made outlives it, or has no fixed place. */
export declare class NoFootprint extends Error {
}
type Base = Term | 'null' | 'number';
export type Location = {
    register: Register;
} | ({
    object: MemoryObject;
} & Region);
/** One unknown of the general state. A pointer has an `offset`, and a `target` if it may have several. */
export type Slot = {
    width: number;
} & ({
    kind: 'number' | 'offset' | 'target';
    location: Location;
    bases: readonly Base[];
} | {
    kind: 'bytes' | 'live';
    object: MemoryObject;
});
export declare class Footprint {
    private readonly run;
    private readonly entry;
    private readonly registers;
    private readonly objects;
    /** Goes up whenever the footprint grows. */
    size: number;
    constructor(run: Execution, entry: State);
    /** A register that `mayBeNull` stays null until it is seen to be something else. */
    addRegister(register: Register, width: number, mayBeNull: boolean): void;
    /** Grows until `state` fits, given that it came by `writes` from `start`, which fits. */
    cover(state: State, start: State, writes: Write[]): void;
    /** The condition under which all that was allocated since the entry has been freed. */
    leavesNoHeap(state: State): Term;
    slots(): Slot[];
    /** What a slot holds in a state that fits. */
    read(slot: Slot, state: State): Term;
    /** Gives each slot of `state` a new unknown, but for the registers that `spares` accepts. */
    generalise(state: State, name: string, spares?: (register: Register) => boolean): void;
    private scalars;
    private isOlder;
    private valueAt;
    private offsetOf;
    private changed;
    private raise;
    private addWrite;
    private piecesOf;
    /** Unknown bytes have no provenance, so each pointer among them needs a cell. */
    private addPointers;
    private addCell;
    private addBases;
}
export {};
