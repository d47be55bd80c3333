import type { Global, Procedure, Program, WrittenContract } from './program.js';
export type Definition = Procedure | Global;
export declare function isProcedure(definition: Definition): definition is Procedure;
export declare function isMutable(definition: Definition): boolean;
/** What running a function, or reading a constant, can involve without following a pointer that is held in a variable. */
export interface Reach {
    /** The mutable globals that it names. */
    variables: string[];
    /** Whether there is a loop or a recursion. */
    repeats: boolean;
    /** Whether it leads back to itself. */
    recursive: boolean;
}
export declare class LinkedProgram {
    readonly pointerWidth: number;
    readonly find: (symbol: string) => Definition | undefined;
    readonly records: Program['source']['records'];
    readonly contracts: ReadonlyMap<string, WrittenContract>;
    private readonly reaches;
    private readonly regions;
    constructor(pointerWidth: number, find: (symbol: string) => Definition | undefined, records?: Program['source']['records'], contracts?: ReadonlyMap<string, WrittenContract>);
    static of(program: Program): LinkedProgram;
    definition(symbol: string): Definition;
    procedure(symbol: string): Procedure;
    /** The definitions that `symbol` refers to, however indirectly, itself first and in an order that names do not affect. */
    cone(symbol: string, follow?: (definition: Definition) => boolean): Definition[];
    reach(symbol: string): Reach;
    private referencesOf;
    private followedFrom;
    /** Each region is made once, from those below it, so that all the questions together take linear time. */
    private regionOf;
    private regionFrom;
}
