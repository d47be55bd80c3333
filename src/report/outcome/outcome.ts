// What verification is asked and what it answers. All of it is plain data, since it crosses a thread boundary.

import type { CompileOptions } from '../../c/options.ts';
import type { ReproducerInputs } from '../../concrete/replay/reproducer-inputs.ts';
import type { RunInputs } from '../../symbolic/inputs.ts';
import type { Method } from '../../strategy/methods.ts';
import type { Check } from '../../ir/program.ts';
import type { Ignored, Place } from '../../ir/source.ts';
import type { Shard } from '../shard.ts';

/** One program, and how its entries are to be verified. */
export interface Request {
  /** Keeps apart the stored proofs of programs whose entries share a name. Empty when there is one program. */
  target: string;
  compile: CompileOptions;
  unwind?: number;
  timeoutSeconds: number;
  /** Re-prove stored lemmas instead of trusting them. */
  recheck: boolean;
  /** Those that are switched on. Absent: the default ones. */
  methods?: Method[];
  /** How many entries may be worked on at once. Absent: as many as there are cores. */
  jobs?: number;
  /** Only the entries that `inShard` gives to it are verified. */
  shard?: Shard;
  /** The time that an open entry may take, as a part of its share. The rest is kept for comparing it with a base. */
  openShare?: number;
  /** Whether the rounds of loops are to be bounded. Absent: for open entries. */
  costs?: boolean;
  /** How long a deeper search may go on for one entry, if less than usual. */
  deepeningSeconds?: number;
  /** Instead of being verified, these open entries are compared with the base. Each comes with its findings. */
  against?: { compile: CompileOptions; entries: Pick<EntryOutcome, 'name' | 'verdict' | 'findings'>[] };
  /** Absent: no proof is read, learned or written. */
  cache?: {
    /** Proofs are read from here and written here. */
    directory: string;
    /** Further folders that are only read. For each entry, the stored proof closest to the code is used. */
    seeds: string[];
    /** The same, but their proofs are rechecked before use. */
    untrustedSeeds?: string[];
  };
}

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
  entered: (NamedPlace & { lastLine: number })[];
  /** The functions on the failing run that changed since the last proof and lost their summaries. */
  brokenBy: NamedPlace[];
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
  loops: (Place & { bound: string })[];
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
  reason: string;
  /** What the user can do. */
  advice: string;
}

/** What kind of entry it is. */
export interface Traits {
  /** It is not written to be an entry, so it is the base that tells what it may be called with. */
  isOpen?: true;
  /** Nor is it a function of numbers alone that the user has named. */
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
