export interface Place {
    /** As the compiler names it: absolute, or relative to the working directory. */
    file: string;
    line: number;
}
/** A check that a `reprove-ignore` comment names, and the place of the comment. */
export interface Ignored extends Place {
    check: string;
    reason: string;
}
/** A C type, reduced to what it takes to name and print a value. Sizes are in bytes. */
export type SourceType = {
    kind: 'integer';
    size: number;
    signed: boolean;
} | {
    kind: 'float';
    size: number;
} | {
    kind: 'pointer';
    size: number;
    to: SourceType;
} | {
    kind: 'array';
    size: number;
    of: SourceType;
}
/** `record` indexes the program's `records`. */
 | {
    kind: 'record';
    size: number;
    record: number;
}
/** `void`, functions and incomplete types. */
 | {
    kind: 'opaque';
    size: 0;
};
export interface SourceRecord {
    /** Members of anonymous structs and unions are listed as the record's own; bit-fields are left out. */
    fields: {
        name: string;
        offset: number;
        type: SourceType;
    }[];
}
export interface SourceVariable {
    name: string;
    type: SourceType;
}
