import type { Model } from '../../logic/evaluate.js';
import type { Execution } from '../execution.js';
export interface Oracle {
    /** `key` says what the choice is for, to an oracle that does not go by the order. */
    value(key?: string): bigint;
    /** What the next new object or arbitrary write is called. */
    name(key?: string): string;
    byte(memory: string, offset: bigint): bigint;
    /** 0 if any address will do. */
    address(object: string): bigint;
}
/** The run asked for a choice that the oracle does not have. */
export declare class Diverged extends Error {
}
/** The choices of the path that `model` takes, recorded in `witness` as they are asked for. */
export declare function modelOracle(run: Execution, model: Model, witness: bigint[]): Oracle;
export declare function witnessOracle(witness: readonly bigint[]): Oracle;
/**
 * For a model of an execution in which summaries stood in for calls. The real run makes choices that the execution did
 * not, and they are 0; the others are the model's for as long as the two keep in step. Any run is a real one.
 */
export declare function guidedOracle(run: Execution, model: Model, witness: bigint[]): Oracle;
