import type { Facts } from '../logic/facts.js';
import { type Term } from '../logic/term.js';
/** That `condition` holds in the runs that meet `guard`. */
export interface Requirement {
    guard: Term;
    condition: Term;
    /** What holds in those runs, if they met all earlier assumptions and requirements. */
    facts: Facts;
}
/** Those that earlier ones do not settle. They must be of one execution, and in its order. */
export declare function withoutImplied<Item extends {
    requirement?: Requirement;
}>(items: readonly Item[]): Item[];
