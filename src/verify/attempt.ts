// One entry of a compiled program, within its share of the time. Whatever goes wrong here costs only this entry.

import type { LinkedProgram } from '../ir/linked.ts';
import { Exhausted, forgetTerms } from '../logic/term.ts';
import { Budget } from '../solver/budget.ts';
import { Strategy } from '../solver/strategy.ts';
import { CacheSlot } from './cache.ts';
import { EntryVerifier, type EntryResult } from './entry.ts';
import { internalError, outOfResources, undecided } from './obstacles.ts';
import type { EntryOutcome, Request } from './outcome.ts';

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
  const cone = program.cone(symbol);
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
    return measured(
      await new EntryVerifier(task, cache, request.recheck).verify((result) => onVerdict(measured(result))),
    );
  } catch (error) {
    const obstacle = error instanceof Exhausted ? outOfResources(error.message) : internalError(error);
    return measured(undecided(entry.source.name, obstacle));
  } finally {
    forgetTerms();
  }
}
