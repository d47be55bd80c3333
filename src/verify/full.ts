// Full verification: the entry with every call run in place. Without a fixed depth, it doubles the depth until the
// solver shows that no loop goes further, or the time for deepening is used up.

import { executeEntry } from '../execute/entry.ts';
import { Execution, Exhausted, type Limits, type Obligation, type Semantics } from '../execute/execution.ts';
import { RUN_BODIES } from '../execute/executor.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { cutOf } from '../proof/body.ts';
import type { Cut } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { obstacleAt, outOfResources } from './obstacles.ts';
import type { Obstacle } from './outcome.ts';
import { firstToHappen, possiblyReached } from './reachability.ts';
import { findViolations, type Violation } from './violations.ts';

export interface Task {
  program: LinkedProgram;
  entry: Procedure;
  checks: Semantics['checks'];
  unwind?: number;
  limits: Limits;
  budget: Budget;
  /** How long a deeper search may go on once there is a bounded result to fall back on. */
  deepeningSeconds: number;
}

export type Conclusion =
  | { verdict: 'safe'; run: Execution; cuts: Cut[] }
  | { verdict: 'violated'; violations: Violation[] }
  | { verdict: 'unknown'; obstacles: Obstacle[] };

const FIRST_DEPTH = 2;
const LAST_DEPTH = 4096;

export function semanticsAt({ checks, unwind }: Task, depth: number): Semantics {
  return { checks, depth: unwind ?? depth, fixedDepth: unwind !== undefined };
}

export async function verifyInFull(task: Task): Promise<Conclusion> {
  const deadline = Math.min(task.limits.deadline, performance.now() + 1000 * task.deepeningSeconds);
  const deeperTask = { ...task, limits: { ...task.limits, deadline }, budget: task.budget.share(Infinity, deadline) };
  let conclusion = await verifyAtDepth(task, FIRST_DEPTH);
  for (let depth = 2 * FIRST_DEPTH; task.unwind === undefined && depth <= LAST_DEPTH; depth *= 2) {
    if (conclusion.verdict !== 'safe' || conclusion.cuts.length === 0) break;
    const deeper = await verifyAtDepth(deeperTask, depth);
    if (deeper.verdict === 'unknown' && deeper.obstacles.every((obstacle) => obstacle.line === undefined)) break;
    conclusion = deeper;
  }
  return conclusion;
}

async function verifyAtDepth(task: Task, depth: number): Promise<Conclusion> {
  const run = new Execution(task.program, semanticsAt(task, depth), task.limits, true);
  try {
    executeEntry(run, task.entry, RUN_BODIES);
  } catch (error) {
    if (error instanceof Exhausted) return { verdict: 'unknown', obstacles: [outOfResources(error.message)] };
    throw error;
  }
  const { violations, obstacles } = await findViolations(run, task.entry, task.budget);
  if (violations.length) return { verdict: 'violated', violations };
  if (obstacles.length) return { verdict: 'unknown', obstacles };
  const ofKind = (...kinds: Obligation['kind'][]): Obligation[] =>
    run.obligations.filter(({ kind }) => kinds.includes(kind));
  const unmodelled = await firstToHappen(run, ofKind('unsupported', 'foreign'), task.budget);
  if (unmodelled.status === 'unknown') return { verdict: 'unknown', obstacles: [outOfResources(unmodelled.reason)] };
  if (unmodelled.status === 'sat') return { verdict: 'unknown', obstacles: [obstacleAt(unmodelled.obligation)] };
  const cuts = new Map<string, { cut: Cut; conditions: Obligation['failure'][] }>();
  for (const obligation of ofKind('cut')) {
    const [cut] = cutOf(obligation);
    const key = JSON.stringify(cut);
    cuts.set(key, { cut, conditions: [...(cuts.get(key)?.conditions ?? []), obligation.failure] });
  }
  const reached = await possiblyReached(
    run,
    new Map([...cuts.values()].map(({ cut, conditions }) => [cut, conditions])),
    task.budget,
  );
  return { verdict: 'safe', run, cuts: reached };
}
