import type { Register } from '../ir/program.js';
import { Facts } from '../logic/facts.js';
import { type IntMap } from '../logic/int-map.js';
import { type Term } from '../logic/term.js';
export type Storage = 'static' | 'stack' | 'heap' | 'function';
export interface MemoryObject {
    address: Term;
    size: Term;
    storage: Storage;
    align: number;
    readOnly: boolean;
    symbol?: string;
    /** The leak check passes over it. */
    mayLeak?: true;
    /** For an object that is there when the execution starts: how it is then. */
    initial?: {
        bytes: Term;
        live: Term;
    };
    /** The condition under which it comes to be. */
    created: Term;
}
export interface Contents {
    object: MemoryObject;
    bytes: Term;
    live: Term;
}
export interface Guard {
    term: Term;
    /** The last branch taken, and the guard before it. */
    literal: Term;
    before?: Guard;
    depth: number;
}
export declare class State {
    guard: Guard;
    facts: Facts;
    registers: IntMap<Term>;
    /** By the id of the address. An initial object that is absent is as it was at the start. */
    heap: IntMap<Contents>;
    constructor(guard?: Guard, facts?: Facts, registers?: IntMap<Term>, 
    /** By the id of the address. An initial object that is absent is as it was at the start. */
    heap?: IntMap<Contents>);
    /** The part of this state in which `condition` holds. */
    branch(condition: Term): State;
}
/** Merges states with exclusive guards, those that parted last first. Registers that are not `live` are dropped. */
export declare function mergeStates(states: State[], live: ReadonlySet<Register>): State;
