// What a full verification is given, and what it concludes.

import type { Execution, Limits, Semantics } from '../symbolic/execution.ts';
import type { Definition, LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import type { Term } from '../logic/term.ts';
import type { Body } from '../kernel/vcgen.ts';
import type { Inductive } from '../kernel/loops/stored.ts';
import { type Cut, type Instance } from '../kernel/summary.ts';
import type { Budget } from '../solver/budget.ts';
import type { Obstacle } from '../report/outcome/outcome.ts';
import type { Violation } from './bmc/violations.ts';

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
  /** A proof is wanted, so the shapes of the calls are worth noting on the way. */
  recordsCalls?: boolean;
}

/** The entry with every call run in place. */
export interface Whole {
  run: Execution;
  /** The condition under which a run comes to an end of its own: it returns, exits or halts. */
  ends: Term;
  instance?: Instance;
}

/**
 * `composed` is the entry with summaries for its callees, which is a proof as it stands. So is `inductive`; beside it,
 * `whole` only shows what some runs reach.
 */
export type Safe = { verdict: 'safe'; depth: number; cuts: Cut[] } & (
  { whole: Whole; inductive?: Inductive } | { composed: Body }
);

export type Conclusion =
  Safe | { verdict: 'violated'; violations: Violation[] } | { verdict: 'unknown'; obstacles: Obstacle[] };

export function semanticsAt({ checks, unwind }: Task, depth: number): Semantics {
  return { checks, depth: unwind ?? depth, fixedDepth: unwind !== undefined };
}

export function secondsLeft({ limits }: Task): number {
  return (limits.deadline - performance.now()) / 1000;
}

/** The same task with no more than so much time. */
export function within(task: Task, seconds: number): Task {
  const deadline = Math.min(task.limits.deadline, performance.now() + 1000 * seconds);
  return { ...task, limits: { ...task.limits, deadline }, budget: task.budget.share(Infinity, deadline) };
}
