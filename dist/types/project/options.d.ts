import { type Method } from '../strategy/methods.js';
import { type Check } from '../ir/program.js';
import { type Format } from '../report/formats.js';
import { type GateLevel } from '../report/gate.js';
/** The options that describe one program. A target may set them. */
export interface ProgramOptions {
    files?: string[];
    exclude?: string[];
    vendored?: string[];
    include?: string[];
    define?: string[];
    cc?: string;
    compileCommands?: string;
    entry?: string[];
    stub?: string[];
    checks?: Check[];
    unwind?: number;
    malloc?: 'may-fail' | 'succeeds';
    missingBody?: 'havoc' | 'pure';
}
/** Every flag of `reprove check`, in camel case. */
export interface Options extends ProgramOptions {
    base?: string;
    cache?: string;
    noCache?: boolean;
    recheck?: boolean;
    timeout?: number;
    jobs?: number;
    /** `i/n`. */
    shard?: string;
    enable?: Method[];
    disable?: Method[];
    failOn?: GateLevel;
    format?: Format;
    reproducer?: string;
    config?: string;
}
export type OptionKey = keyof Options;
export interface OptionRow {
    /** `list` is repeatable; `words` is a list that commas and spaces also separate. */
    type: 'text' | 'list' | 'words' | 'count' | 'seconds' | 'switch' | 'shard';
    /** Whether it belongs to one program or to the whole run. */
    scope: 'program' | 'run';
    help: string;
    /** What stands for the value in `--help`, where no choices do. */
    placeholder?: string;
    short?: string;
    choices?: readonly string[];
    /** In reprove.yml it is relative to that file. */
    path?: true;
    /** A later source adds to an earlier one's values instead of replacing them. */
    accumulates?: true;
}
export declare const DEFAULTS: {
    readonly cc: "cc";
    readonly checks: Check[];
    readonly malloc: "may-fail";
    readonly missingBody: "havoc";
    readonly cache: ".reprove";
    readonly timeout: 600;
    readonly format: "text";
    readonly config: "reprove.yml";
};
export declare const OPTIONS: Record<OptionKey, OptionRow>;
export declare const OPTION_KEYS: OptionKey[];
/** The options of `reprove merge`. The others have had their effect in the shards. */
export declare const MERGE_KEYS: ["cache", "noCache", "failOn", "format", "config"];
/** `failOn` is spelled `fail-on` everywhere but in TypeScript. */
export declare function optionName(key: OptionKey): string;
export declare function optionNamed(name: string): OptionKey | undefined;
/** One of the given options that `reprove merge` has no use for. */
export declare function keyBeyondMerge(options: Options): OptionKey | undefined;
export declare function isList(key: OptionKey): boolean;
/** Later layers win, or add where the option accumulates. */
export declare function mergeOptions(...layers: Options[]): Options;
