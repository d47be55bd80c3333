import type { ReproducerInputs } from '../../concrete/replay/reproducer-inputs.js';
import type { Check } from '../../ir/program.js';
import type { Ignored, Place } from '../../ir/source.js';
import type { RunInputs } from '../../symbolic/inputs.js';
export type Verdict = 'proved' | 'bounded' | 'violated' | 'unknown';
export interface NamedPlace extends Place {
    function: string;
}
export interface Input extends NamedPlace {
    /** In the source's terms: `n`, `buf.len`, `nondet_int()`. */
    name: string;
    value: string;
}
export interface TraceStep extends NamedPlace {
    /** `x = 5`, `clamp(v = 110)`, `clamp returned 110`. */
    text: string;
    /** Present if the step is a call. */
    callee?: string;
}
/** A clause of a function's contract in the last proof. */
export interface Guarantee {
    function: string;
    kind: 'requires' | 'ensures';
    /** As a phrase that follows the function's name: "returned at most 100". */
    clause: string;
    /** Whether a call on the trace contradicts it. Otherwise the function changed, and the trace does not tell. */
    broken: boolean;
    /** The argument or the `return` that contradicts it. */
    here?: Pick<Input, 'name' | 'value'>;
}
/** A violation that was replayed. */
export interface Finding extends NamedPlace {
    entry: string;
    check: Check;
    /** What failed, as a phrase: "assertion `i <= 10` fails". */
    message: string;
    inputs: Input[];
    trace: TraceStep[];
    /** The calls that are under way at the failure, the entry's first: each is a place in the calling function. */
    callPath?: NamedPlace[];
    /** The functions that the failing run entered, each with the lines that its definition spans. */
    entered: (NamedPlace & {
        lastLine: number;
    })[];
    /** The functions on the failing run that changed since the last proof and lost their summaries. */
    brokenBy: NamedPlace[];
    /** What held in the last proof, and this run is not seen to keep. */
    guarantees?: Guarantee[];
    /** What a compiled program has to be given to take the same run. */
    feed: ReproducerInputs;
    given: RunInputs;
    /** Whether the base lacks this finding. Absent when there is no base, or it could not be decided. */
    introduced?: boolean;
}
/**
 * What happened to a function's summary.
 * - `learned`: there was none.
 * - `reused`: nothing had to be asked about it.
 * - `revalidated`: it was checked against the new code and holds.
 * - `repaired`: it broke or was too weak, and a new one took its place.
 * - `broken`: it broke and nothing took its place.
 * - `removed`: the proof no longer involves the function.
 */
export type SummaryStatus = 'learned' | 'reused' | 'revalidated' | 'repaired' | 'broken' | 'removed';
export interface FunctionOutcome extends Place {
    name: string;
    entry: string;
    /** Whether its own code differs from what the stored proof saw. */
    changed: boolean;
    status: SummaryStatus;
    /** As C, a lemma a line. Empty when there is none. */
    summary: string;
    /** The summary before this run, where it differs. */
    previousSummary?: string;
    /** The user's functions that it calls, by name. */
    calls?: string[];
    /** Why it was or was not proved again, as a sentence. */
    reason?: string;
    /** An upper bound on the rounds of its loops, in terms of its inputs. */
    cost?: Cost;
}
export interface Cost {
    /** As C: `n * m + 1`. */
    bound: string;
    /** Of the bound as a polynomial. */
    degree: number;
    loops: (Place & {
        bound: string;
    })[];
    /** Of the calls for which it holds. */
    assumes?: string;
}
/** How an entry with no harness compares with the base. */
export interface Comparison {
    /**
     * - `unchanged`: it reaches no changed code.
     * - `no-regression`: no input fails now that did not fail before.
     * - `bounded`: the same, within `depth`.
     * - `regression`: some finding is introduced.
     * - `new`: the base has no such function, or one with another signature.
     */
    result: 'unchanged' | 'no-regression' | 'bounded' | 'regression' | 'new' | 'unknown';
    depth?: number;
}
export interface Assumption extends Partial<Place> {
    kind: 'missing-body' | 'stub' | 'cut-loop' | 'unreached-assertion' | 'contradiction' | 'other';
    message: string;
}
/** Why an entry is undecided. */
export interface Obstacle extends Partial<Place> {
    /** Absent in a report that an earlier release wrote. */
    cause?: 'resources' | 'not-modelled' | 'unknown-memory' | 'not-replayed' | 'precondition' | 'termination' | 'internal-error';
    reason: string;
    /** What the user can do. */
    advice: string;
}
/** What kind of entry it is. */
export interface Traits {
    /** It is not written to be an entry, so it is the base that tells what it may be called with. */
    isOpen?: true;
    /** Reprove chose it, or makes up memory for its arguments. */
    harness?: false;
}
export interface EntryOutcome extends Traits {
    name: string;
    verdict: Verdict;
    findings: Finding[];
    functions: FunctionOutcome[];
    assumptions: Assumption[];
    /** Not empty when the verdict is `unknown`. */
    obstacles: Obstacle[];
    solverQueries: number;
    /** The entry's own summary was absent or broke. */
    fullVerification: boolean;
    seconds: number;
    /** How long its last full verification took, where this run did without one. */
    coldSeconds?: number;
    comparison?: Comparison;
    /** The base's findings that are gone. */
    fixed?: Pick<Finding, 'check' | 'message' | 'file' | 'line' | 'function'>[];
}
export interface Outcome {
    entries: EntryOutcome[];
    /** Things worth knowing that change no verdict, such as a damaged cache. */
    notices: string[];
    ignored?: Ignored[];
}
