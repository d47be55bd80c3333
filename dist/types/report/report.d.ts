import type { Ignored } from '../ir/source.js';
import type { Assumption, Comparison, Finding as ReplayedFinding, FunctionOutcome, NamedPlace, Obstacle, Verdict } from './outcome/outcome.js';
import type { Shard } from './shard.js';
/** The entry that a part of the report belongs to. */
export interface Origin {
    /** Absent when the configuration names no targets. */
    target?: string;
    entry: string;
}
export interface Finding extends Omit<ReplayedFinding, 'entered' | 'feed' | 'given'>, Origin {
    /** The C file that shows the failure under the user's compiler. Present with `--reproducer`. */
    reproducer?: string;
    /** Counted from 1. Absent when the source line cannot be read. */
    column?: number;
    /** The text of the failing line, if it can be read and is not too long. */
    sourceLine?: string;
    /** With a base: an edited line of each function in `brokenBy` that has one. */
    edits?: NamedPlace[];
    /** With a base: whether the file of the failing line differs from it. */
    fileEdited?: boolean;
}
export type ReportedFunction = FunctionOutcome & Origin;
/** A finding of the base that is gone. Its place is the base's. */
export type FixedFinding = Pick<Finding, 'target' | 'entry' | 'check' | 'message' | 'file' | 'line' | 'function'>;
/** What Reprove found by itself, because the options did not say. */
export interface Chosen {
    /** Empty if they were named. */
    files: string[];
    include: string[];
    define: string[];
    compileCommands?: string;
    leftOut: {
        file: string;
        reason: string;
    }[];
}
export interface EntryResult {
    target?: string;
    name: string;
    verdict: Verdict;
    solverQueries: number;
    fullVerification: boolean;
    seconds: number;
    /** How long its last full verification took, where this run did without one. */
    coldSeconds?: number;
    /** Present if the entry is an exported function whose arguments Reprove made up. */
    harness?: false;
    comparison?: Comparison;
}
/** Which part of the entries a report covers, and what the reports of the other parts must agree on. */
export interface ShardStamp extends Shard {
    /** The names of all targets, whether or not this shard has entries of them. */
    targets: string[];
    /** Absent outside a git repository. */
    commit?: string;
    /** A digest of what the commit does not tell about the code. */
    sources: string;
    /** A digest of the release and of the options that describe the programs. */
    configuration: string;
}
export interface Report {
    /** The worst verdict of any entry. */
    verdict: Verdict;
    /** What the gate says: 0 it passes, 1 a violation closes it, 3 something undecided closes it. */
    exitStatus: 0 | 1 | 3;
    /** The commit that the findings were compared with. */
    base?: string;
    /** Present under `--shard`. */
    shard?: ShardStamp;
    entries: EntryResult[];
    findings: Finding[];
    fixed?: FixedFinding[];
    chosen?: Chosen;
    ignored?: Ignored[];
    /** The files that `exclude` left out. */
    excluded?: string[];
    functions: ReportedFunction[];
    assumptions: (Assumption & Origin)[];
    obstacles: (Obstacle & Origin)[];
    notices: string[];
    stats: {
        solverQueries: number;
        fullVerification: boolean;
        seconds: number;
    };
}
