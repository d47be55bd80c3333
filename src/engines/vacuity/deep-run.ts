// A run that goes past the user's unwinding bound. While there is one, no engine can do better than `bounded`, so a
// stored theorem with bounds is as good as a cold run's. A summary cannot tell, since it covers more calls than there are.

import { goesPast } from '../../concrete/replay/interpreter.ts';
import { witnessOracle } from '../../concrete/replay/oracle.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { executeBody, type Body } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { BMC } from '../../strategy/thresholds.ts';
import { isBeyondInlining } from '../composition/inlined-size.ts';
import type { Task } from '../engine.ts';
import { pastDepth, witnessFrom } from './vacuity.ts';

/** Where a cold run could not execute every call either, it has only summaries to go by too. */
export function needsDeepRun(task: Task, { bounds }: Theorem): boolean {
  return bounds.length > 0 && task.unwind !== undefined && !isBeyondInlining(task);
}

/** The choices of such a run: those of `known` if they still make one. `body` has every call in place. */
export async function findDeepRun(
  task: Task,
  budget: Budget,
  known?: string[],
  body?: Body,
): Promise<string[] | undefined> {
  const { kernel, program, entry, unwind } = task;
  if (known && goesPast(program, entry, witnessOracle(known.map(BigInt)), unwind!)) return known;
  return orGiveUp(async () => {
    const whole = body ?? executeBody(kernel.setting, { symbol: entry.symbol, depth: unwind! }, undefined, budget);
    const answer = await solve(pastDepth(whole), budget.share(BMC.effortOfADeepRun));
    return answer.status === 'sat' ? witnessFrom(task, whole, answer.model) : undefined;
  });
}
