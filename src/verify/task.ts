// What a full verification is given, and what it concludes.

import type { Execution, Limits, Semantics } from '../execute/execution.ts';
import type { Definition, LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import type { Term } from '../logic/term.ts';
import type { Body } from '../proof/body.ts';
import type { Cut } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';
import type { Obstacle } from './outcome.ts';
import type { Violation } from './violations.ts';

export interface Task {
  program: LinkedProgram;
  entry: Procedure;
  /** All that the entry refers to, itself first. */
  cone: Definition[];
  checks: Semantics['checks'];
  unwind?: number;
  limits: Limits;
  budget: Budget;
  /** How long a deeper search may go on once there is a bounded result to fall back on. */
  deepeningSeconds: number;
}

/** The entry with every call run in place. */
export interface Whole {
  run: Execution;
  /** The condition under which a run comes to an end of its own: it returns, exits or halts. */
  ends: Term;
}

/** `composed` is the entry with summaries for its callees, which is a proof as it stands. */
export type Safe = { verdict: 'safe'; depth: number; cuts: Cut[] } & ({ whole: Whole } | { composed: Body });

export type Conclusion =
  Safe | { verdict: 'violated'; violations: Violation[] } | { verdict: 'unknown'; obstacles: Obstacle[] };

export function semanticsAt({ checks, unwind }: Task, depth: number): Semantics {
  return { checks, depth: unwind ?? depth, fixedDepth: unwind !== undefined };
}
