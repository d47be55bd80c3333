// What an engine is given and what it may answer. Engines are not trusted: a theorem comes from the kernel, a violation
// has been replayed, and everything else is a hint.

import type { Failure } from '../concrete/replay/interpreter.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Outline } from '../ir/outline.ts';
import type { Procedure } from '../ir/program.ts';
import type { GaveUp } from '../kernel/give-up.ts';
import type { Kernel, Proved } from '../kernel/kernel.ts';
import type { Setting } from '../kernel/theorem.ts';
import type { Budget } from '../solver/budget.ts';
import type { Obligation } from '../symbolic/execution.ts';
import type { Relation } from '../symbolic/relation.ts';
import type { SummaryLibrary } from './composition/summary-library.ts';

export interface Task extends Setting {
  kernel: Kernel;
  entry: Procedure;
  /** All that the entry refers to, itself first. */
  cone: Outline[];
  /** The theorems about callees so far. */
  library: SummaryLibrary;
  /** How long a deeper search may go on once there is a bounded result to fall back on. */
  deepeningSeconds: number;
  /** The proof is to be kept, so the shapes of the calls are worth noting on the way. */
  recordsCalls: boolean;
  /** For termination, `program` has unbounded integers. This is the one that it was made from. */
  original: LinkedProgram;
}

export interface Violation {
  failure: Failure;
  witness: bigint[];
}

export interface Witness {
  status: 'violated';
  violations: Violation[];
}

export interface Hints {
  status: 'hints';
  /** A depth that would leave no loop cut. */
  depth?: number;
  /** No further search for invariants is worth it. */
  isInductionFutile?: boolean;
  /** A loop or a recursion for which no rank was found. */
  unranked?: Relation;
}

/** A place where a run may go wrong, though it cannot be reported as a violation. */
export interface Doubt {
  kind: 'not-modelled' | 'depends-on-addresses' | 'not-replayed';
  obligation: Obligation;
}

/** With doubts, no proof is to be had, so other engines need not try. */
export type Undecided = GaveUp & { doubts?: Doubt[] };

export type Result = Proved | Witness | Hints | Undecided;

/** What the engines before have found. */
export interface Knowledge extends Omit<Hints, 'status'> {
  /** The theorem with the fewest bounds. */
  best?: Proved;
  /** The deepest with every call in place. */
  unwound?: Proved;
}

export type Engine = (task: Task, known: Readonly<Knowledge>, budget: Budget) => Promise<Result>;

export function witnessOf(violations: Violation[]): Witness | undefined {
  return violations.length > 0 ? { status: 'violated', violations } : undefined;
}

export function isBounded(result: Result | undefined): result is Proved {
  return result?.status === 'proved' && result.theorem.bounds.length > 0;
}

export interface Deepening {
  last: number;
  /** The least depth to try next. */
  next?: number;
}

/** Doubles the depth until no run is left out, one fails or the budget is spent, and gives the last result. */
export async function deepen(
  start: Result,
  verifyAt: (depth: number) => Promise<Result>,
  { last, next = 0 }: Deepening,
): Promise<Result> {
  let result = start;
  while (isBounded(result) && result.theorem.setting.unwind === undefined && result.theorem.claim.depth < last) {
    const deeper = await verifyAt(Math.max(2 * result.theorem.claim.depth, next));
    if (deeper.status === 'gave-up' && !deeper.doubts?.length) break;
    result = deeper;
  }
  return result;
}
