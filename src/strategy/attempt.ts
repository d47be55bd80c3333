// One entry of a compiled program, within its share of the time. Whatever goes wrong here costs only this entry.

import { within, type Task } from '../engines/engine.ts';
import { CacheSlot } from '../incremental/cache.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import { Exhausted, forgetTerms } from '../logic/term.ts';
import { internalError, outOfResources, undecided } from '../report/outcome/obstacles.ts';
import type { EntryOutcome, Request } from '../report/outcome/outcome.ts';
import { Budget } from '../solver/budget.ts';
import { Strategy } from '../solver/strategy.ts';
import { withCosts } from './costs.ts';
import { EntryVerifier, type EntryResult } from './entry.ts';
import { withTermination } from './termination.ts';

const MOST_INSTRUCTIONS = 5_000_000;
const LONGEST_DEEPENING_SECONDS = 20;

/** `onVerdict` hears the result of a full verification before learning starts. */
export async function verifyEntry(
  request: Request,
  program: LinkedProgram,
  symbol: string,
  milliseconds: number,
  notices: string[],
  onVerdict: (outcome: EntryOutcome) => void,
): Promise<EntryOutcome> {
  const started = performance.now();
  const entry = program.procedure(symbol);
  const budget = new Budget(started + milliseconds, Infinity, new Strategy(request.methods));
  const measured = (result: EntryResult): EntryOutcome => ({
    ...result,
    name: entry.source.name,
    solverQueries: budget.queries,
    seconds: (performance.now() - started) / 1000,
  });
  const cone = program.definitionsFrom(symbol);
  forgetTerms(budget.deadline);
  const task = {
    program,
    entry,
    cone,
    budget,
    checks: request.compile.checks,
    unwind: request.unwind,
    limits: { deadline: budget.deadline, instructions: MOST_INSTRUCTIONS },
    deepeningSeconds: Math.min(request.deepeningSeconds ?? LONGEST_DEEPENING_SECONDS, milliseconds / 2000),
  };
  try {
    const cache = request.cache && new CacheSlot(request.cache, request, task, notices);
    // Until termination is settled, there is no verdict to fall back on.
    const mustEnd = task.checks.includes('termination');
    const early = (result: EntryResult): void => (mustEnd ? undefined : onVerdict(measured(result)));
    const safety = await new EntryVerifier(
      mustEnd ? within(task, milliseconds / 2000) : task,
      cache,
      request.recheck,
    ).verify(early);
    const result = mustEnd ? await withTermination(task, cache, safety) : safety;
    if (!wantsCosts(request, task)) return measured(result);
    onVerdict(measured(result));
    return measured(await withCosts(task, cache, result, notices));
  } catch (error) {
    const obstacle = error instanceof Exhausted ? outOfResources(error.message) : internalError(error);
    return measured(undecided(entry.source.name, obstacle));
  } finally {
    forgetTerms();
  }
}

/** They take the solver some time, so they are left out where nobody is likely to look. */
function wantsCosts({ costs }: Request, { budget: { strategy } }: Task): boolean {
  return strategy.uses('cost-bounds') && (costs ?? strategy.uses('thorough-costs'));
}
