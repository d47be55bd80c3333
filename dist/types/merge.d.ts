import { MERGE_KEYS, type Options } from './project/options.js';
import type { Report } from './report/report.js';
export interface MergeOptions extends Pick<Options, (typeof MERGE_KEYS)[number]> {
    /** The shards' JSON reports, and folders to search for reports and proofs. */
    paths: string[];
    /** What paths are relative to. By default the process's. */
    workingDirectory?: string;
}
/** Joins the shards of one run. Rejects with an `InputError` if one is missing, repeated, damaged or of another run. */
export declare function merge({ paths, workingDirectory, ...options }: MergeOptions): Promise<Report>;
