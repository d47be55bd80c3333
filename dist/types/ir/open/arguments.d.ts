import { type Expression, type Procedure } from '../program.js';
import type { SourceRecord, SourceType, SourceVariable } from '../source.js';
import { type Emitter } from './emitter.js';
/**
 * - `sensible`: valid pointers, zeroed structs, and ample room where no length is given.
 * - `valid`: valid pointers, structs in any state, and one element where no length is given.
 * - `shallow`: the same, but null where structures go on beyond what is made.
 * - `wild`: pointers may be null too, and where no length is given, there may be any.
 * - `any`: the same, but with an unknown pointer where structures go on.
 */
export type Latitude = 'sensible' | 'valid' | 'shallow' | 'wild' | 'any';
/** A choice. Those that are `odd` are 0 under the sensible latitude. */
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
export type Arguments = Pick<ArgumentMaker, 'choices' | 'objects' | 'assumed' | 'isVague' | 'isShort'>;
export declare const AMPLE_ELEMENTS = 4096;
export declare const MOST_LINKED_ELEMENTS = 2;
export declare class ArgumentMaker {
    private readonly code;
    private readonly records;
    private readonly latitude;
    private readonly beyond;
    private readonly entry;
    readonly choices: Map<string, Choice>;
    readonly objects: Map<string, Made>;
    /** They have no body. */
    readonly callbacks: Procedure[];
    /** What is taken for granted, each as a clause. */
    readonly assumed: string[];
    /** Some memory has no type to go by, so a pointer that is read from it is no real one. */
    isVague: boolean;
    /** Some array has fewer elements here than it may have. */
    isShort: boolean;
    /** `beyond` stands for the pointers that are not made. */
    constructor(code: Emitter, records: SourceRecord[], latitude: Latitude, beyond: Expression, entry: Procedure);
    private get isWild();
    parameters(variables: SourceVariable[], widths: number[]): Expression[];
    choose(name: string, width: number, traits: Omit<Choice, 'name'>): Expression;
    /** The values of a function's parameters, or with a prefix, of a struct's scalar fields. */
    private group;
    private number;
    /** A struct that is sensibly set up has room for something. */
    private length;
    private assumeAtMost;
    private limit;
    private buffer;
    private span;
    private pointer;
    /** One that may be written to has some room after its terminator too. */
    private string;
    private terminate;
    /** How many elements an object has where no length is given. */
    private room;
    private nullable;
    /** The pointers in the first `filled` elements are made too. A store beyond the object's size has no effect. */
    private object;
    private fields;
    private callback;
    private get sizeType();
    private holdsPointers;
}
