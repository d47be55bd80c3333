declare const CODES: {
    bold: number;
    dim: number;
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
export declare function paintFor(isTerminal: boolean | undefined, { NO_COLOR, FORCE_COLOR, TERM }: Record<string, string | undefined>): Paint;
export {};
