import type { Place } from './source.js';
export declare class InputError extends Error {
    readonly place?: Place | undefined;
    readonly name = "InputError";
    constructor(message: string, place?: Place | undefined);
}
