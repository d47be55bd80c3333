// Compiles a program and verifies its entries one after another, on the calling thread.

import { compile } from '../c/compile.ts';
import { LinkedProgram } from '../ir/linked.ts';
import { Exhausted, forgetTerms } from '../logic/term.ts';
import { Budget } from '../solver/budget.ts';
import { CacheSlot } from './cache.ts';
import { EntryVerifier, type EntryResult } from './entry.ts';
import { internalError, outOfResources, undecided } from './obstacles.ts';
import type { EntryOutcome, Outcome, Request } from './outcome.ts';

export interface Listener {
  /** The names of the entries, before the first is verified. */
  onEntries(names: string[]): void;
  /** An entry's outcome so far. It may come twice: with the verdict, and again with what was learned. */
  onOutcome(index: number, outcome: EntryOutcome): void;
}

const MOST_INSTRUCTIONS = 5_000_000;
const LONGEST_DEEPENING_SECONDS = 20;

export async function verifyHere(request: Request, listener?: Listener): Promise<Outcome> {
  const deadline = performance.now() + 1000 * request.timeoutSeconds;
  const compiled = await compile(request.compile);
  const program = LinkedProgram.of(compiled.program);
  const outcome: Outcome = { entries: [], notices: compiled.notices };
  listener?.onEntries(compiled.entries.map((symbol) => program.procedure(symbol).source.name));
  for (const [index, symbol] of compiled.entries.entries()) {
    // An entry may take more than an even share of the time, since most take far less, but never all that is left.
    const waiting = compiled.entries.length - index - 1;
    const share = (deadline - performance.now()) / (1 + Math.min(waiting, 1 + waiting / 8));
    const report = (each: EntryOutcome): void => listener?.onOutcome(index, (outcome.entries[index] = each));
    outcome.entries[index] = await verifyEntry(request, program, symbol, share, outcome.notices, report);
    report(outcome.entries[index]);
  }
  return outcome;
}

async function verifyEntry(
  request: Request,
  program: LinkedProgram,
  symbol: string,
  milliseconds: number,
  notices: string[],
  onVerdict: (outcome: EntryOutcome) => void,
): Promise<EntryOutcome> {
  const started = performance.now();
  const entry = program.procedure(symbol);
  const budget = new Budget(started + milliseconds);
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
    deepeningSeconds: Math.min(LONGEST_DEEPENING_SECONDS, milliseconds / 2000),
  };
  try {
    const cache = request.cache && new CacheSlot(request.cache, request, cone, program.pointerWidth, notices);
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
