// Full verification. A small program is run with every call in place; a large one starts with summaries and falls back
// on that. Without a fixed depth, the depth is doubled until no loop goes further or the time for deepening is used up.

import type { Library } from '../infer/library.ts';
import { isBeyondInlining, isHeavy } from '../infer/weight.ts';
import { unlessSetBack } from '../proof/misfit.ts';
import { verifyInPlace } from './in-place.ts';
import { verifyBySummaries } from './summarised.ts';
import { secondsLeft, within, type Conclusion, type Task } from './task.ts';

type AtDepth = (task: Task, depth: number) => Promise<Conclusion | undefined>;

const FIRST_DEPTH = 2;
const LAST_DEPTH = 4096;

export function startsWithSummaries({ program, cone, budget }: Task): boolean {
  return budget.strategy.uses('summaries-first') && isHeavy(program, cone);
}

export async function verifyInFull(task: Task, library: Library): Promise<Conclusion> {
  const summarised = startsWithSummaries(task) ? await trySummaries(task, library) : undefined;
  if (!summarised) return (await deepen(task, verifyInPlace))!;
  const isBounded = summarised.verdict === 'safe' && summarised.cuts.length > 0;
  if (!isBounded || isBeyondInlining(task.program, task.entry.symbol)) return summarised;
  // A contract covers more calls than there are, so a loop that had to be cut for it may end in all real ones.
  const exact = (await deepen(within(task, task.deepeningSeconds), verifyInPlace))!;
  return exact.verdict === 'violated' || (exact.verdict === 'safe' && exact.cuts.length === 0) ? exact : summarised;
}

function trySummaries(task: Task, library: Library): Promise<Conclusion | undefined> {
  const share = isBeyondInlining(task.program, task.entry.symbol) ? 0.9 : 0.4;
  return deepen(within(task, share * secondsLeft(task)), (each, depth) => verifyBySummaries(each, library, depth));
}

async function deepen(task: Task, verifyAt: AtDepth): Promise<Conclusion | undefined> {
  const deeperTask = within(task, task.deepeningSeconds);
  let conclusion = await verifyAt(task, FIRST_DEPTH);
  for (let depth = 2 * FIRST_DEPTH; task.unwind === undefined && depth <= LAST_DEPTH; depth *= 2) {
    if (conclusion?.verdict !== 'safe' || conclusion.cuts.length === 0) break;
    const deeper = await unlessSetBack(() => verifyAt(deeperTask, depth));
    const ranOut = deeper?.verdict === 'unknown' && deeper.obstacles.every((obstacle) => obstacle.line === undefined);
    if (!deeper || ranOut) break;
    conclusion = deeper;
  }
  return conclusion;
}
