import type { Assumption, Finding as ReplayedFinding, FunctionOutcome, Obstacle, Verdict } from '../verify/outcome.js';
/** The entry that a part of the report belongs to. */
export interface Origin {
    /** Absent when the configuration names no targets. */
    target?: string;
    entry: string;
}
export interface Finding extends Omit<ReplayedFinding, 'entered' | 'feed'>, Origin {
    /** Whether the base lacks this finding. Absent when there is no base, or it could not be decided. */
    introduced?: boolean;
    /** The C file that shows the failure under the user's compiler. Present with `--reproducer`. */
    reproducer?: string;
}
export interface EntryResult {
    target?: string;
    name: string;
    verdict: Verdict;
    solverQueries: number;
    fullVerification: boolean;
    seconds: number;
}
export interface Report {
    /** The worst verdict of any entry. */
    verdict: Verdict;
    /** What the gate says: 0 it passes, 1 a violation closes it, 3 something undecided closes it. */
    exitStatus: 0 | 1 | 3;
    /** The commit that the findings were compared with. */
    base?: string;
    entries: EntryResult[];
    findings: Finding[];
    functions: (FunctionOutcome & Origin)[];
    assumptions: (Assumption & Origin)[];
    obstacles: (Obstacle & Origin)[];
    notices: string[];
    stats: {
        solverQueries: number;
        fullVerification: boolean;
        seconds: number;
    };
}
