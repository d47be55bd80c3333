import { type LinkedProgram } from '../ir/linked.js';
import type { BlockId, Check, Instruction, Procedure } from '../ir/program.js';
import { type Term } from '../logic/term.js';
import type { Requirement } from './implication.js';
import type { Leaper } from './leap.js';
import { State, type Contents, type MemoryObject } from './state.js';
import { type Given } from './trial/input.js';
export interface Semantics {
    checks: readonly Check[];
    /** How many rounds of a loop or a recursion are followed. */
    depth: number;
    /** The user set the depth. Otherwise rounds that take no decision come free, up to a point. */
    fixedDepth: boolean;
}
export interface Limits {
    /** As `performance.now()`. */
    deadline: number;
    instructions: number;
}
export interface Frame {
    procedure: Procedure;
    call?: Instruction;
    caller?: Frame;
}
export type Hazard = 
/** `foreign`: the instruction follows one of the entry's pointer parameters. */
{
    kind: 'check' | 'unsupported' | 'foreign';
    frame: Frame;
    instruction: Instruction;
}
/** A loop, or without `header` a recursion, goes past the depth. */
 | {
    kind: 'cut';
    frame: Frame;
    header?: BlockId;
}
/** A call does not meet what the callee's summary requires. */
 | {
    kind: 'requires';
    site: number;
} | {
    kind: 'leak';
};
export type Obligation = Hazard & {
    /** True exactly in the runs where it goes wrong. */
    failure: Term;
    /** The same, leaving out the assumptions. */
    local: Term;
    requirement: Requirement;
};
/** A nondeterministic choice: a value, or the name under which new memory is known. A replay takes them in order. */
export interface Choice {
    guard: Term;
    chosen: Term | string;
    /** What a trial calls it. */
    key?: string;
}
/** A change to an object's bytes. Without `offset` and `size`, it may be to any of them. */
export interface Write {
    object: MemoryObject;
    offset?: Term;
    size?: Term;
}
export declare function symbolObjectName(symbol: string): string;
/** The name of the memory variable for what the object or the write called `name` holds at first. */
export declare function bytesName(name: string): string;
/** The name of the memory variable that is 0 at the offsets of the pointers that the write called `name` spares. */
export declare function sparedName(name: string): string;
export declare class Execution {
    readonly program: LinkedProgram;
    readonly semantics: Semantics;
    private readonly limits;
    private readonly fromStart;
    assumed: Term;
    readonly obligations: Obligation[];
    readonly choices: Choice[];
    readonly objects: Map<Term, MemoryObject>;
    /** For each of the user's assertions met, the conditions under which a run gets to it. */
    readonly assertions: Map<Instruction, Term[]>;
    /** The entry's pointer parameters, behind which there is no memory. */
    readonly foreignPointers: Set<Term>;
    /** For plain numbers that were compared with addresses: those addresses, which they may from then on be. */
    readonly guesses: Map<Term, Set<Term>>;
    /** It allows runs that the program does not have, so what it does is no evidence of what the program may do. */
    approximate: boolean;
    /** The most rounds that any one loop or recursion has been followed for. */
    mostRounds: number;
    /** The conditions under which a run exits or halts for good, as opposed to being assumed away. */
    readonly halts: Term[];
    instructions: number;
    running?: {
        frame: Frame;
        instruction: Instruction;
    };
    /** If set, loops and recursions are leapt over. The call policy must then keep no record of its own. */
    leaper?: Leaper;
    /** Kept only for the leaper. */
    readonly writes: Write[];
    /** If set, its values are taken instead of unknowns. */
    given?: Given;
    /** The fresh names so far. Kept only for the leaper. */
    readonly names: string[];
    private counters;
    /** With `fromStart`, mutable globals hold their initial values; otherwise each must be added before it is used. */
    constructor(program: LinkedProgram, semantics: Semantics, limits: Limits, fromStart: boolean);
    countInstruction(): void;
    /** Names are numbered by kind, so two executions of similar code call the same things by the same names. */
    freshName(kind: string): string;
    private count;
    chooseValue(guard: Term, width: number, key?: string): Term;
    chooseName(state: State, kind: string, key?: string): string;
    /** Returns whether any run goes on. */
    assume(state: State, condition: Term): boolean;
    /** Records that `hazard` happens unless `condition` holds. Returns whether any run goes on. */
    require(state: State, condition: Term, hazard: Hazard): boolean;
    /** Calls off the checks among the obligations from this index on, and gives the condition that they pass. */
    waiveChecks(from: number): Term;
    /** Gives a function that takes the record back to this moment. */
    mark(): () => void;
    noteAssertion(state: State, assertion: Instruction): void;
    halt(state: State): void;
    /** Records that the runs in `state` are not followed further. */
    abandon(state: State, hazard: Hazard): void;
    word(value: number | bigint): Term;
    symbolAddress(symbol: string): Term;
    object(start: Term): MemoryObject;
    private symbolObject;
    private initialBytes;
    contents(state: State, object: MemoryObject): Contents;
    update(state: State, object: MemoryObject, change: {
        bytes?: Term;
        live?: Term;
    }, where?: Omit<Write, 'object'>): void;
    /** Makes a live object with arbitrary bytes. */
    create(state: State, name: string, traits: Pick<MemoryObject, 'size' | 'storage' | 'align' | 'mayLeak'>, key?: string): MemoryObject;
    private givenBytes;
}
