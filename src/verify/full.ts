// Full verification: the entry with every call run in place. Without a fixed depth, it doubles the depth until the
// solver shows that no loop goes further, or the time for deepening is used up.

import { executeEntry } from '../execute/entry.ts';
import { Execution, type Limits, type Obligation, type Semantics } from '../execute/execution.ts';
import { RUN_BODIES } from '../execute/executor.ts';
import { type Definition, type LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { any, or } from '../logic/boolean.ts';
import { Exhausted, FALSE, type Term } from '../logic/term.ts';
import { cutOf } from '../proof/body.ts';
import { unlessSetBack } from '../proof/misfit.ts';
import type { Cut } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { obstacleAt, outOfResources } from './obstacles.ts';
import type { Obstacle } from './outcome.ts';
import { firstToHappen, survey } from './reachability.ts';
import { findViolations, type Violation } from './violations.ts';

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

export type Conclusion =
  | ({ verdict: 'safe'; cuts: Cut[] } & Whole)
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
    const deeper = await unlessSetBack(() => verifyAtDepth(deeperTask, depth));
    const ranOut = deeper?.verdict === 'unknown' && deeper.obstacles.every((obstacle) => obstacle.line === undefined);
    if (!deeper || ranOut) break;
    conclusion = deeper;
  }
  return conclusion;
}

export interface Whole {
  run: Execution;
  /** The condition under which a run comes to an end of its own: it returns, exits or halts. */
  ends: Term;
}

export function executeWhole(task: Task, depth: number): Whole | Exhausted {
  const run = new Execution(task.program, semanticsAt(task, depth), task.limits, true);
  try {
    const returns = executeEntry(run, task.entry, RUN_BODIES) ? run.assumed : FALSE;
    return { run, ends: any([returns, ...run.halts]) };
  } catch (error) {
    if (error instanceof Exhausted) return error;
    throw error;
  }
}

async function verifyAtDepth(task: Task, depth: number): Promise<Conclusion> {
  const whole = executeWhole(task, depth);
  if (whole instanceof Exhausted) return { verdict: 'unknown', obstacles: [outOfResources(whole.message)] };
  const { run, ends } = whole;
  const { violations, obstacles } = await findViolations(run, task.entry, task.budget);
  if (violations.length) return { verdict: 'violated', violations };
  if (obstacles.length) return { verdict: 'unknown', obstacles };
  const ofKind = (...kinds: Obligation['kind'][]): Obligation[] =>
    run.obligations.filter(({ kind }) => kinds.includes(kind));
  const unmodelled = await firstToHappen(run, ofKind('unsupported', 'foreign'), task.budget);
  if (unmodelled.status === 'unknown') return { verdict: 'unknown', obstacles: [outOfResources(unmodelled.reason)] };
  if (unmodelled.status === 'sat') return { verdict: 'unknown', obstacles: [obstacleAt(unmodelled.obligation)] };
  return { verdict: 'safe', run, ends, cuts: await cutsThatMatter(run, task.budget) };
}

/** The loops that were not shown to end within the depth. */
async function cutsThatMatter(run: Execution, budget: Budget): Promise<Cut[]> {
  const conditions = new Map<string, Term>();
  for (const obligation of run.obligations) {
    for (const key of cutOf(obligation).map((cut) => JSON.stringify(cut))) {
      conditions.set(key, or(conditions.get(key) ?? FALSE, obligation.failure));
    }
  }
  const { reached, unsettled } = await survey(run, conditions, budget);
  return [...reached, ...unsettled].map((key) => JSON.parse(key) as Cut);
}
