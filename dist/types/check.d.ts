import type { Options } from './project/options.js';
import type { Report } from './report/report.js';
export interface CheckOptions extends Options {
    /** What paths, in the options and in the report, are relative to. By default the process's. */
    workingDirectory?: string;
    /** Further cache folders, which are read and never written. */
    seeds?: string[];
    /** The same, but their proofs are rechecked before use. */
    untrustedSeeds?: string[];
    /** Receives a line now and then. It may quote the code under proof. */
    onProgress?: (line: string) => void;
}
/** Verifies what the options and reprove.yml describe. Rejects with an `InputError` on bad usage or unreadable input. */
export declare function check(given?: CheckOptions): Promise<Report>;
