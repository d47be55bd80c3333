import type { Place } from '../../ir/source.js';
/** As much of a C type as a calling convention depends on. A `record` holds no float that could travel in a register. */
export interface PassedType {
    kind: 'signed' | 'unsigned' | 'float' | 'pointer' | 'record';
    size: number;
}
/** Consecutive bytes. */
export interface Run {
    offset: number;
    bytes: number[];
}
/** Where an object starts: add each of `offsets` in turn to an argument or the result, loading a pointer in between. */
export interface Route {
    from: number | 'result';
    offsets: number[];
}
export interface FedCall {
    place: Place;
    /** A scalar result, unsigned and in decimal. Absent where an allocation succeeds. */
    bits?: string;
    /** The result is this argument. */
    argument?: number;
    /** It allocates no bytes. */
    empty?: true;
    /** What a pointer leads to comes before the object that holds the pointer. */
    writes: {
        route: Route;
        runs: Run[];
    }[];
}
export interface FedFunction {
    name: string;
    /** `nondet` belongs to the harness; `missing` has no body; `allocator` and `input` are the C library's. */
    role: 'nondet' | 'missing' | 'allocator' | 'input';
    parameters: PassedType[];
    result?: PassedType;
    /** The calls that returned, in order. */
    calls: FedCall[];
}
/** Into the made object with this index, or to a function with no body. */
export type MadePointer = {
    object: number;
    offset: number;
} | {
    function: string;
};
export interface MadeObject {
    size: number;
    runs: Run[];
    pointers: {
        at: number;
        to: MadePointer;
    }[];
}
export interface ReproducerInputs {
    entry: {
        name: string;
        file: string;
        isStatic: boolean;
        parameters: PassedType[];
        result?: PassedType;
        /** Unsigned, in decimal. */
        arguments: string[];
        /** The strings of `argv`, where `main` uses it. A size counts the terminator. */
        commandLine?: {
            size: number;
            runs: Run[];
        }[];
        /** Where no harness calls it: the memory behind its arguments, which of them point there, and how often it is called. */
        made?: {
            objects: MadeObject[];
            pointers: (MadePointer | undefined)[];
            calls: number;
        };
    };
    functions: FedFunction[];
    /** The variables that are declared and used, but defined nowhere. */
    variables: {
        name: string;
        size: number;
        align: number;
        runs: Run[];
    }[];
    /** What the run depended on and a compiled program cannot be given, each as a phrase. */
    unfed: (Place & {
        what: string;
    })[];
}
