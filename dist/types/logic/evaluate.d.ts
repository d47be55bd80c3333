import type { Term } from './term.js';
/** Values for unknowns. Whatever is absent is 0, for an address 1, and for a library function its real value. */
export interface Assignment {
    /** By variable or address. */
    scalars: Map<Term, bigint>;
    /** By `entryKey`: the bytes of memory variables and the results of uninterpreted functions. */
    entries: Map<string, bigint>;
}
export declare function entryKey(name: string, at: readonly bigint[]): string;
export declare class Model {
    readonly assignment: Assignment;
    private readonly known;
    /** The terms in `overrides` have those values, whatever their operands are. */
    constructor(assignment: Assignment, overrides?: Map<Term, bigint>);
    holds(term: Term): boolean;
    value(term: Term): bigint;
    byte(memory: Term, offset: bigint): bigint;
    private compute;
    private values;
    private load;
}
