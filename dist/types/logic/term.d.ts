import { BOOL, type FloatOperator } from '../ir/program.js';
import type { Range } from './range.js';
export { BOOL };
/** The width of a memory. */
export declare const MEMORY = -1;
export type BitOperator = 'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'bitand' | 'bitor' | 'bitxor' | 'shl' | 'lshr' | 'ashr';
export type OverflowOperator = 'umul-overflow' | 'sadd-overflow' | 'ssub-overflow' | 'smul-overflow';
export type Operator = 'constant' | 'variable'
/** Where the object called `name` starts: unknown, but not 0 and not the start of another. */
 | 'address'
/** The uninterpreted function `name`. */
 | 'apply' | 'not' | 'and' | 'ite' | 'eq' | 'ult' | 'slt'
/** A sum of any number of operands, with the constant, if any, last. */
 | 'add' | BitOperator | OverflowOperator | FloatOperator
/** `value` is the lowest bit taken. */
 | 'extract'
/** High part, low part. */
 | 'concat' | 'zext' | 'sext'
/** Its operand's value, without its provenance. */
 | 'number'
/** Memory variable, offset. Loads from all other memories are resolved as they are built. */
 | 'load'
/** Memory, offset, value. */
 | 'store'
/** Memory, offset, source memory, source offset, size. */
 | 'copy'
/** A memory that holds its operand at every offset. */
 | 'repeat';
export interface Term {
    readonly id: number;
    readonly operator: Operator;
    readonly width: number;
    readonly operands: readonly Term[];
    readonly value: bigint;
    readonly name: string;
    /** Whether an address flows into the value, as opposed to deciding a condition or an offset. */
    readonly hasAddress: boolean;
    /** For a constant, an address, or a tree of choices among such: how many leaves it has. Otherwise 0. */
    readonly choices: number;
    /** Filled in by `rangeOf`. */
    range: Range | undefined;
}
/** The work ran out of time or grew too large. */
export declare class Exhausted extends Error {
}
export declare function intern(operator: Operator, width: number, operands: readonly Term[], value?: bigint, name?: string): Term;
export declare const TRUE: Term;
export declare const FALSE: Term;
export declare function constant(value: bigint | number, width: number): Term;
export declare function truth(value: boolean): Term;
export declare function variable(name: string, width: number): Term;
export declare function address(name: string, width: number): Term;
export declare function apply(name: string, width: number, operands: readonly Term[]): Term;
export declare function isConstant(term: Term): boolean;
export declare function isValue(term: Term, value: bigint): boolean;
/** A table of results about terms, emptied when the terms are. */
export declare function termCache<Key, Value>(): Map<Key, Value>;
export declare function whenTermsAreForgotten(clear: () => void): void;
/** Frees all terms: none made before may be used again, but for TRUE and FALSE. New ones can be made `until` then. */
export declare function forgetTerms(until?: number): void;
/** The distinct subterms of `roots`, operands before their users, without looking inside those that `isLeaf` accepts. */
export declare function subterms(roots: Iterable<Term>, isLeaf?: (term: Term) => boolean): Term[];
