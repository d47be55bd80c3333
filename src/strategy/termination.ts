// The `termination` check of an entry. It comes after the other checks, and can only make their verdict worse: a rank for
// every loop leaves it as it is, a hang makes it `violated`, and neither makes it `unknown`.

import { secondsLeft, within, type Task } from '../engines/engine.ts';
import { findHang } from '../engines/termination/nontermination.ts';
import { Ranker } from '../engines/termination/ranking.ts';
import type { CacheSlot } from '../incremental/cache.ts';
import { flowOf, loopsIn, placeOfLoop } from '../ir/flow.ts';
import { isProcedure } from '../ir/linked.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import { loopSummaries, readLoops, writeLoops } from '../kernel/loops/stored.ts';
import { findingsOf } from '../report/outcome/findings.ts';
import { usersPlace } from '../report/outcome/obstacles.ts';
import type { Assumption, Finding, Obstacle } from '../report/outcome/outcome.ts';
import { withSummaries } from '../report/outcome/summary-status.ts';
import type { StoredLoops } from '../store/format.ts';
import type { Relation } from '../symbolic/relation.ts';
import { hasUnboundedArithmetic, withUnboundedIntegers, type Excess } from '../transform/unbounded-integers.ts';
import type { EntryResult } from './entry.ts';

type Ending = { loops: StoredLoops; isSearched: boolean } | { hang: Finding } | { obstacle: Obstacle };

/** In turn, the cheap ones first. A stride ranks several rounds together, where no one round makes progress. */
const ATTEMPTS: ({ thorough: boolean } & ({ seeks: 'hang' } | { seeks: 'rank'; stride: number; tier?: number }))[] = [
  { seeks: 'rank', thorough: false, stride: 1 },
  { seeks: 'hang', thorough: false },
  { seeks: 'rank', thorough: true, stride: 1, tier: 0 },
  { seeks: 'rank', thorough: true, stride: 1, tier: 1 },
  { seeks: 'rank', thorough: true, stride: 2, tier: 0 },
  { seeks: 'hang', thorough: true },
  { seeks: 'rank', thorough: true, stride: 1, tier: 2 },
  { seeks: 'rank', thorough: true, stride: 3, tier: 0 },
  { seeks: 'rank', thorough: true, stride: 6 },
];
const LONGEST_SEARCH_SECONDS = 60;

export async function withTermination(
  task: Task,
  cache: CacheSlot | undefined,
  result: EntryResult,
): Promise<EntryResult> {
  // A recursion through a function pointer shows only in a cut.
  const repeats = result.verdict === 'bounded' || task.cone.some(({ symbol }) => task.program.reach(symbol).repeats);
  if (result.verdict === 'violated' || !repeats) return result;
  const digest = digestOfCone(task.cone);
  const ending =
    (await recalled(task, cache, digest)) ??
    (await search(within(task, Math.min(LONGEST_SEARCH_SECONDS, 0.9 * secondsLeft(task)))));
  const assumptions = [...result.assumptions, ...assumedForTermination(task)];
  if ('hang' in ending) return { ...result, assumptions, verdict: 'violated', findings: [ending.hang], obstacles: [] };
  if ('obstacle' in ending)
    return { ...result, assumptions, verdict: 'unknown', obstacles: [...result.obstacles, ending.obstacle] };
  cache?.saveExtras({ termination: { digest, loops: ending.loops } });
  const functions = withSummaries(task.program, result.functions, loopSummaries(readLoops(ending.loops)));
  return { ...result, assumptions, functions, fullVerification: result.fullVerification || ending.isSearched };
}

function idealTask(task: Task, excess: Excess): Task {
  const program = withUnboundedIntegers(task.program, excess);
  const { symbol } = task.entry;
  return {
    ...task,
    program,
    entry: program.procedure(symbol),
    cone: program.definitionsFrom(symbol),
    checks: task.checks.filter((check) => check !== 'leak'),
  };
}

async function recalled(task: Task, cache: CacheSlot | undefined, digest: string): Promise<Ending | undefined> {
  const stored = (cache?.extras ?? []).flatMap(({ termination, isTrusted }) =>
    termination ? { ...termination, isTrusted } : [],
  );
  const same = stored.find((each) => each.digest === digest && each.isTrusted);
  if (same) return { loops: same.loops, isSearched: false };
  for (const { loops } of stored.slice(0, 1)) {
    const part = idealTask(within(task, secondsLeft(task) / 3), 'arbitrary');
    const proof = await orGiveUp(() =>
      new Ranker(part, loops.scheme.stride).recheck(readLoops(loops, cache?.proof?.changes.rename)),
    );
    if (proof) return { loops: writeLoops(proof), isSearched: false };
  }
  return undefined;
}

async function search(task: Task): Promise<Ending> {
  const [ideal, real] = [idealTask(task, 'arbitrary'), idealTask(task, 'wraps')];
  const rankers = new Map<number, Ranker>();
  const ranker = (stride: number): Ranker =>
    rankers.get(stride) ?? rankers.set(stride, new Ranker(ideal, stride)).get(stride)!;
  for (const attempt of ATTEMPTS) {
    if (task.budget.spent) break;
    if (attempt.seeks === 'hang') {
      const failure = await findHang(within(real, secondsLeft(task) / 3), attempt.thorough);
      if (failure) return { hang: findingsOf(task, { violations: [{ failure, witness: [] }], culprits: [] })[0] };
    } else {
      const proof = await orGiveUp(() => ranker(attempt.stride).search(attempt.tier, attempt.thorough));
      if (proof) return { loops: writeLoops(proof), isSearched: true };
    }
  }
  return { obstacle: undecidedAt(rankers.get(1)?.stuck) };
}

function undecidedAt(relation?: Relation): Obstacle {
  const advice =
    'Give a measure with __CPROVER_decreases, say what a polling loop waits for with __reprove_eventually, or mark a loop that is endless by design with `// reprove-ignore termination: reason`.';
  if (!relation) return { reason: 'it was not shown that every run ends, nor that one does not', advice };
  const { frame, header } = relation;
  const place = header === undefined ? frame.procedure.source.place : placeOfLoop(frame.procedure, header);
  const subject = header === undefined ? 'recursion' : 'loop';
  return {
    ...usersPlace({ frame, instruction: { kind: 'unsupported', source: { place } } }),
    reason: `no reason was found why this ${subject} ends, nor an input on which it does not`,
    advice,
  };
}

function assumedForTermination({ cone }: Task): Assumption[] {
  const procedures = cone.filter(isProcedure).filter(({ source }) => source.origin !== 'model');
  const message =
    'for termination, signed integers are taken to be unbounded; the `overflow` check shows whether they overflow';
  const endless = procedures.flatMap((each) =>
    loopsIn(flowOf(each).order).flatMap(({ header }) => (each.blocks[header].endless ? placeOfLoop(each, header) : [])),
  );
  return [
    ...(procedures.some(hasUnboundedArithmetic) ? [{ kind: 'other' as const, message }] : []),
    ...endless.map((place) => ({ ...place, kind: 'other' as const, message: 'this loop is endless by design' })),
  ];
}
