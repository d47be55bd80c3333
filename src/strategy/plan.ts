// Full verification. A small program is run with every call in place; a large one starts with summaries and falls back
// on that. Without a fixed depth, the depth is doubled until no loop goes further or the time for deepening is used up.
// Once doubling stops being cheap, trials and invariants get their turn.

import type { SummaryLibrary } from '../engines/composition/summary-library.ts';
import { isBeyondInlining, isHeavy } from '../engines/composition/inlined-size.ts';
import { isProcedure } from '../ir/linked.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import type { Cut } from '../kernel/summary.ts';
import { verifyInPlace } from '../engines/bmc/bmc.ts';
import { searchInvariants } from '../engines/invariants/search.ts';
import { violationsByFuzzing } from '../engines/fuzzing/fuzzing.ts';
import { verifyBySummaries } from '../engines/composition/summaries-first.ts';
import { type Conclusion, type Safe, secondsLeft, type Task, within } from '../engines/engine.ts';

type AtDepth = (task: Task, depth: number) => Promise<Conclusion | undefined>;

const FIRST_DEPTH = 2;
const LAST_DEPTH = 4096;
const [CHEAP_DEPTH, CHEAP_EFFORT, CHEAP_INSTRUCTIONS] = [16, 1_000_000, 50_000];

export function startsWithSummaries({ program, cone, budget }: Task): boolean {
  return budget.strategy.uses('summaries-first') && isHeavy(program, cone);
}

export async function verifyInFull(task: Task, library: SummaryLibrary): Promise<Conclusion> {
  const summarised = startsWithSummaries(task) ? await trySummaries(task, library) : undefined;
  if (!summarised) return verifyWithCallsInPlace(task);
  if (!isBounded(summarised) || isBeyondInlining(task.program, task.entry.symbol)) return summarised;
  // A contract covers more calls than there are, so a loop that had to be cut for it may end in all real ones.
  const exact = await verifyWithCallsInPlace(within(task, task.deepeningSeconds));
  return exact.verdict === 'violated' || (exact.verdict === 'safe' && exact.cuts.length === 0) ? exact : summarised;
}

function trySummaries(task: Task, library: SummaryLibrary): Promise<Conclusion | undefined> {
  const share = isBeyondInlining(task.program, task.entry.symbol) ? 0.9 : 0.4;
  return deepen(within(task, share * secondsLeft(task)), (each, depth) => verifyBySummaries(each, library, depth));
}

async function deepen(task: Task, verifyAt: AtDepth): Promise<Conclusion | undefined> {
  const deeperTask = within(task, task.deepeningSeconds);
  const first = await verifyAt(task, FIRST_DEPTH);
  return first && goDeeper(deeperTask, verifyAt, first);
}

async function goDeeper(
  task: Task,
  verifyAt: AtDepth,
  start: Conclusion,
  lastDepth = LAST_DEPTH,
  nextDepth = 0,
): Promise<Conclusion> {
  let conclusion = start;
  while (task.unwind === undefined && isBounded(conclusion) && conclusion.depth < lastDepth) {
    const depth = Math.max(2 * conclusion.depth, nextDepth);
    const deeper = await orGiveUp(() => verifyAt(task, depth));
    if (!deeper || ranOut(deeper)) break;
    conclusion = deeper;
  }
  return conclusion;
}

async function verifyWithCallsInPlace(task: Task): Promise<Conclusion> {
  if (task.unwind !== undefined || !task.cone.some(({ symbol }) => task.program.reach(symbol).repeats))
    return (await deepen(task, verifyInPlace))!;
  // With made-up arguments, failures are common and near, and even a shallow proof can be costly.
  const isOpen = task.entry.source.origin === 'caller';
  const early = isOpen ? violationsByFuzzing(task) : [];
  if (early.length > 0) return { verdict: 'violated', violations: early };
  const first = await verifyInPlace(task, FIRST_DEPTH);
  const cheap = {
    ...task,
    limits: { ...task.limits, instructions: CHEAP_INSTRUCTIONS },
    budget: task.budget.share(CHEAP_EFFORT),
  };
  const shallow = hasChecks(task)
    ? await goDeeper(within(cheap, task.deepeningSeconds / 4), verifyInPlace, first, CHEAP_DEPTH)
    : first;
  if (!isBounded(shallow) || !('whole' in shallow)) return shallow;
  const rest = within(task, Math.min(1.5 * task.deepeningSeconds, 0.9 * secondsLeft(task)));
  const searched = task.budget.strategy.uses('loop-invariants')
    ? await searchInvariants(within(rest, 0.6 * secondsLeft(rest)))
    : {};
  if (searched.inductive) return { ...shallow, cuts: [], inductive: searched.inductive };
  const violations = searched.violations ?? (isOpen ? [] : violationsByFuzzing(rest));
  if (violations.length > 0) return { verdict: 'violated', violations };
  const deep = within(rest, task.deepeningSeconds);
  const { depth = Infinity } = searched;
  const whole =
    depth <= LAST_DEPTH
      ? await goDeeper(within(deep, secondsLeft(deep) / 2), verifyInPlace, shallow, depth, depth)
      : shallow;
  return goDeeper(deep, verifyInPlace, whole);
}

function hasChecks({ cone }: Task): boolean {
  return cone
    .filter(isProcedure)
    .some(({ blocks }) => blocks.some(({ instructions }) => instructions.some(({ kind }) => kind === 'check')));
}

function isBounded(conclusion: Conclusion): conclusion is Safe & { cuts: [Cut, ...Cut[]] } {
  return conclusion.verdict === 'safe' && conclusion.cuts.length > 0;
}

function ranOut(conclusion: Conclusion): boolean {
  return conclusion.verdict === 'unknown' && conclusion.obstacles.every((obstacle) => obstacle.line === undefined);
}
