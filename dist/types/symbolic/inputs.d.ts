import type { Procedure } from '../ir/program.js';
import type { SourceVariable } from '../ir/source.js';
export interface RunInputs {
    /** In the order in which they are asked for. The last one repeats. */
    values: Map<string, bigint[]>;
    /** What new objects hold. Those of a made-up caller go on with zeros; for others the bytes repeat. */
    bytes: Map<string, Uint8Array>;
}
export declare const NO_INPUTS: RunInputs;
/** What a made-up caller chooses goes by its name alone. */
export declare function keyOf({ source, missing }: Procedure, variable?: Pick<SourceVariable, 'name'>): string;
export declare function isArgument(key: string): boolean;
export declare function valueOf({ values }: RunInputs, key: string, occurrence?: number): bigint;
export declare function withValues(given: RunInputs, key: string, list: bigint[]): RunInputs;
export declare function withBytes(given: RunInputs, key: string, bytes: Uint8Array): RunInputs;
/** Only the choices that `keeps` accepts. */
export declare function filtered({ values, bytes }: RunInputs, keeps: (key: string, isBytes: boolean) => boolean): RunInputs;
export declare function withoutZeros(given: RunInputs): RunInputs;
export declare function overlaid(below: RunInputs, above: RunInputs): RunInputs;
