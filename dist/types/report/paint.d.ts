declare const CODES: {
    red: string;
    green: string;
    yellow: string;
    cyan: number;
};
export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;
export declare const PLAIN: Paint;
export declare const COLOURED: Paint;
/** `NO_COLOR` outranks `FORCE_COLOR`, which outranks what the stream is. */
export declare function paintFor(isTerminal: boolean | undefined, environment: Record<string, string | undefined>): Paint;
export {};
