import { type Range } from './range.js';
import { type Term } from './term.js';
interface Tank {
    fuel: number;
}
export declare class Facts {
    /** Keyed by a condition without its negation; the value is the form that holds. */
    private readonly literals;
    private readonly bounds;
    /** Keyed by a condition that told two joined paths apart: what was known on the one where it held. */
    private readonly sides;
    /** Keyed by a condition: another that follows from it. */
    private readonly consequences;
    static readonly NONE: Facts;
    private constructor();
    /** The conditions known to hold. */
    known(): Term[];
    /** What holds on both of two paths. */
    join(other: Facts): Facts;
    /** What this and `other` know together. */
    private meet;
    assume(condition: Term): Facts;
    private record;
    /** Records that `other` is false wherever `premise` is true. */
    private exclude;
    /** Records `a + gap <= b`. */
    private order;
    private narrow;
    decide(condition: Term, tank?: Tank): boolean | undefined;
    range(term: Term, tank?: Tank): Range;
    private derivedRange;
    private rangeOnSide;
    /** A term that equals `term` on this path: without choices that are already made, or a constant. */
    refine(term: Term): Term;
}
export {};
