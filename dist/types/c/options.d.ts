import type { Check } from '../ir/program.js';
/** One translation unit, with the flags that only it needs, as a compilation database gives them. */
export interface SourceFile {
    path: string;
    flags?: string[];
    /** Where the compiler runs for this file; by default the working directory. */
    directory?: string;
}
export interface CompileOptions {
    /** Paths here and in the program's places are absolute or relative to this folder. */
    workingDirectory: string;
    files: SourceFile[];
    /** Globs. The files that they match are not among `files`, and the functions of such headers are not checked. */
    excludes?: string[];
    /** Globs. No function in the files that they match is an entry unless `entries` names it. */
    vendored?: string[];
    /** Their definitions replace those of the same name. */
    stubs: string[];
    /** The compiler and its leading arguments. */
    compiler: string[];
    includes: string[];
    defines: string[];
    /** Names or globs. None: `main`, else the harnesses, else every exported function. */
    entries: string[];
    /** An entry that the files do not define is passed over. */
    entriesMayLack?: true;
    checks: Check[];
    malloc: 'may-fail' | 'succeeds';
    missingBody: 'havoc' | 'pure';
}
