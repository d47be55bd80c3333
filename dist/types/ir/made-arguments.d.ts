import type { SourceType, SourceVariable } from './source.js';
/** A choice. Those that are `odd` are 0 under the sensible domain. */
export interface Choice extends SourceVariable {
    role: 'number' | 'length' | 'null' | 'link' | 'room' | 'calls';
    odd: boolean;
    /** The pointer that it is about. */
    pointer?: string;
}
/** An object, known by the pointer to it. */
export interface Made {
    name: string;
    element: SourceType;
    /** Its bytes are a state, not data. */
    odd: boolean;
    isString: boolean;
    /** The key of the choice that counts its elements. */
    length?: string;
    /** Nothing says how large it is. */
    isLoose: boolean;
    /** The key of the choice without which it is not there, or none of the objects that lead to it. */
    within: string[];
}
export interface Arguments {
    readonly choices: ReadonlyMap<string, Choice>;
    readonly objects: ReadonlyMap<string, Made>;
    /** What is taken for granted, each as a clause. */
    readonly assumed: string[];
    /** Some memory has no type to go by, so a pointer that is read from it is no real one. */
    readonly isVague: boolean;
    /** Some array or linked structure has fewer elements here than it may have. */
    readonly isShort: boolean;
}
