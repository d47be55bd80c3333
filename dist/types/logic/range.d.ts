import type { OverflowOperator, Term } from './term.js';
export interface Range {
    readonly low: bigint;
    readonly high: bigint;
}
export declare function everything(width: number): Range;
export declare function isEverything(range: Range, width: number): boolean;
/** Bounds on the values, read as unsigned. */
export declare function unsignedBounds(range: Range, width: number): Range;
/** Bounds on the values, read as signed. */
export declare function signedBounds(range: Range, width: number): Range;
export declare function union(a: Range, b: Range, width: number): Range;
/** A range that holds every value common to both, or nothing if there is none. */
export declare function intersection(a: Range, b: Range, width: number): Range | undefined;
/** The range that the term's structure alone guarantees. */
export declare function rangeOf(term: Term): Range;
type RangeOf = (term: Term) => Range;
/** The range of a bit-vector, given the ranges of its operands. */
export declare function rangeFrom(term: Term, of: RangeOf): Range;
/** The outcome of a comparison or an overflow test, if the operands' ranges settle it. */
export declare function compareRanges(operator: 'eq' | 'ult' | 'slt' | OverflowOperator, a: Range, b: Range, width: number): boolean | undefined;
export {};
