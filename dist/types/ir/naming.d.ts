import type { SourceRecord, SourceVariable } from './source.js';
/** How an object is known: as a variable, or through a pointer that points `offset` bytes into it. */
export type ObjectName = {
    variable: SourceVariable;
} | {
    pointer: SourceVariable;
    offset: number;
};
export declare function addressOf(object: ObjectName): string;
export declare function nameCell(object: ObjectName, at: number, size: number, records: SourceRecord[]): SourceVariable;
