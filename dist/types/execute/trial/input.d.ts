import type { Procedure } from '../../ir/program.js';
import type { SourceVariable } from '../../ir/source.js';
import type { Oracle } from '../replay/oracle.js';
export interface Given {
    /** In the order in which they are asked for. The last one repeats. */
    values: Map<string, bigint[]>;
    /** What new objects hold. Those of a made-up caller go on with zeros; for others the bytes repeat. */
    bytes: Map<string, Uint8Array>;
}
export declare const NOTHING_GIVEN: Given;
/** What a made-up caller chooses goes by its name alone. */
export declare function keyOf({ source, missing }: Procedure, variable?: Pick<SourceVariable, 'name'>): string;
export declare function isArgument(key: string): boolean;
export declare function valueOf({ values }: Given, key: string, occurrence?: number): bigint;
export declare function withValues(given: Given, key: string, list: bigint[]): Given;
export declare function withBytes(given: Given, key: string, bytes: Uint8Array): Given;
/** Only the choices that `keeps` accepts. */
export declare function filtered({ values, bytes }: Given, keeps: (key: string, isBytes: boolean) => boolean): Given;
export declare function withoutZeros(given: Given): Given;
export declare function overlaid(below: Given, above: Given): Given;
export declare function givenOracle(given: Given): Oracle;
