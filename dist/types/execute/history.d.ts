import { type Term } from '../logic/term.js';
export interface Region {
    offset: number;
    size: number;
}
/**
 * The aligned offsets of the pointer-sized cells outside which `memory` holds no part of an address; nothing if an
 * address was written to a place that is not fixed.
 */
export declare function pointerOffsets(memory: Term, pointerSize: number): number[] | undefined;
/** The fixed regions written on the way from `base` to `memory`, and whether anything else was. */
export declare function writesSince(memory: Term, base: Term | undefined): {
    regions: Region[];
    elsewhere: boolean;
};
