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
    plain?: 'char' | 'bool';
} | {
    kind: 'float';
    size: number;
}
/** `isCopy`: the parameter is a struct that is passed by value. */
 | {
    kind: 'pointer';
    size: number;
    to: SourceType;
    isConst?: true;
    isCopy?: true;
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
/** `void`, incomplete types and functions. A function has a `signature` if it takes and returns only scalars. */
 | {
    kind: 'opaque';
    size: 0;
    signature?: {
        parameters: SourceType[];
        result?: SourceType;
    };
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
