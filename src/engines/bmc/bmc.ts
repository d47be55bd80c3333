// Full verification at one depth, with every call run in place. It loses nothing, so it can say why it is undecided.

import { executeEntry } from '../../symbolic/entry.ts';
import { Execution, type Obligation } from '../../symbolic/execution.ts';
import { RUN_BODIES } from '../../symbolic/executor.ts';
import { any, or } from '../../logic/boolean.ts';
import { Exhausted, FALSE, type Term } from '../../logic/term.ts';
import { cutOf, NO_STAND_INS, unfold, type Body } from '../../kernel/vcgen.ts';
import { type Cut, type Instance } from '../../kernel/summary.ts';
import type { Budget } from '../../solver/budget.ts';
import { obstacleAt, outOfResources } from '../../report/outcome/obstacles.ts';
import { firstToHappen, survey } from './reachability.ts';
import { semanticsAt, type Conclusion, type Task, type Whole } from '../engine.ts';
import { findViolations } from './violations.ts';

function executeEveryCall(task: Task, depth: number): Pick<Body, 'run' | 'end'> & { instance?: Instance } {
  const { program, entry, limits, unwind } = task;
  const semantics = semanticsAt(task, depth);
  // While the depth is still sought, most executions are thrown away.
  if (task.recordsCalls && unwind !== undefined)
    return unfold({ program, limits, semantics, leavesOut: () => true }, { symbol: entry.symbol }, NO_STAND_INS);
  const run = new Execution(program, semantics, limits, true);
  return { run, end: executeEntry(run, entry, RUN_BODIES) };
}

export function executeWhole(task: Task, depth: number): Whole | Exhausted {
  try {
    const { run, end, instance } = executeEveryCall(task, depth);
    return { run, instance, ends: any([end ? run.assumed : FALSE, ...run.halts]) };
  } catch (error) {
    if (error instanceof Exhausted) return error;
    throw error;
  }
}

export async function verifyInPlace(task: Task, depth: number): Promise<Conclusion> {
  const whole = executeWhole(task, depth);
  if (whole instanceof Exhausted) return { verdict: 'unknown', obstacles: [outOfResources(whole.message)] };
  const { run } = whole;
  const { violations, obstacles } = await findViolations(run, task.entry, task.budget);
  if (violations.length) return { verdict: 'violated', violations };
  if (obstacles.length) return { verdict: 'unknown', obstacles };
  const ofKind = (...kinds: Obligation['kind'][]): Obligation[] =>
    run.obligations.filter(({ kind }) => kinds.includes(kind));
  const unmodelled = await firstToHappen(run, ofKind('unsupported', 'foreign'), task.budget);
  if (unmodelled.status === 'unknown') return { verdict: 'unknown', obstacles: [outOfResources(unmodelled.reason)] };
  if (unmodelled.status === 'sat') return { verdict: 'unknown', obstacles: [obstacleAt(unmodelled.obligation)] };
  return { verdict: 'safe', whole, depth: run.semantics.depth, cuts: await cutsThatMatter(run, task.budget) };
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
