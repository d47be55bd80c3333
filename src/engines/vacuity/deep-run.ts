// A run that goes past the user's unwinding bound. While there is one, no engine can do better than `bounded`, so a
// stored theorem with bounds is as good as a cold run's. A summary cannot tell, since it covers more calls than there are.

import { Machine } from '../../concrete/fuzz/machine.ts';
import { Search } from '../../concrete/fuzz/search.ts';
import { goesPast } from '../../concrete/replay/interpreter.ts';
import { inputsOracle, recording, witnessOracle } from '../../concrete/replay/oracle.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { type Body, executeBody } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { BMC, FUZZING } from '../../strategy/thresholds.ts';
import { isBeyondInlining } from '../composition/inlined-size.ts';
import type { Task } from '../engine.ts';
import { fuzzingGuide, isPossibleStart } from '../fuzzing/fuzzing.ts';
import { pastDepth, witnessFrom } from './vacuity.ts';

export function needsDeepRun({ unwind }: Task, { bounds }: Theorem): boolean {
  return bounds.length > 0 && unwind !== undefined;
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
  const bySolving = async (): Promise<string[] | undefined> => {
    const whole = body ?? executeBody(kernel.setting, { symbol: entry.symbol, depth: unwind! }, undefined, budget);
    const answer = await solve(pastDepth(whole), budget.share(BMC.effortOfADeepRun));
    return answer.status === 'sat' ? witnessFrom(task, whole, answer.model) : undefined;
  };
  return !body && isBeyondInlining(task) ? byFuzzing(task, budget) : orGiveUp(bySolving);
}

/** An input on which a loop goes notably more rounds becomes a seed. */
function byFuzzing({ program, entry, unwind }: Task, budget: Budget): string[] | undefined {
  const guide = fuzzingGuide(entry);
  const search = guide && new Search(new Machine(program, entry), guide);
  // It runs only while it is asked for failures, and a proof has shown that none lies within the bound.
  Array.from(search?.failures(FUZZING.instructions, budget.deadline) ?? []);
  for (const { given } of search?.seeds.toReversed() ?? []) {
    const witness: bigint[] = [];
    const isDeep = !budget.spent && goesPast(program, entry, recording(inputsOracle(given), witness), unwind!);
    if (isDeep && isPossibleStart(entry, given)) return witness.map(String);
  }
  return undefined;
}
