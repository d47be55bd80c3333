// Compiles a program and verifies its entries one after another, on the calling thread.

import { compile } from '../c/compile.ts';
import { LinkedProgram } from '../ir/linked.ts';
import { Exhausted, forgetTerms } from '../logic/term.ts';
import { Budget } from '../solver/budget.ts';
import { CacheSlot } from './cache.ts';
import { EntryVerifier, type EntryResult } from './entry.ts';
import { internalError, outOfResources, undecided } from './obstacles.ts';
import type { EntryOutcome, Outcome, Request } from './outcome.ts';
import type { Progress } from './thread.ts';

const MOST_INSTRUCTIONS = 5_000_000;
const LONGEST_DEEPENING_SECONDS = 20;

export async function verifyHere(
  request: Request,
  tell?: (progress: Progress) => void,
  firstEntry = 0,
): Promise<Outcome> {
  const deadline = performance.now() + 1000 * request.timeoutSeconds;
  const { entries: symbols, notices, ...compiled } = await compile(request.compile);
  const program = LinkedProgram.of(compiled.program);
  const entries: EntryOutcome[] = [];
  tell?.({ kind: 'entries', names: symbols.map((symbol) => program.procedure(symbol).source.name) });
  for (let index = firstEntry; index < symbols.length; index++) {
    // An entry may take more than an even share of the time, since most take far less, but never all that is left.
    const waiting = symbols.length - index - 1;
    const share = (deadline - performance.now()) / (1 + Math.min(waiting, 1 + waiting / 8));
    const report = (outcome: EntryOutcome): void => tell?.({ kind: 'outcome', index, outcome, notices });
    tell?.({ kind: 'started', index, seconds: share / 1000 });
    const outcome = await verifyEntry(request, program, symbols[index], share, notices, report);
    entries.push(outcome);
    report(outcome);
  }
  return { entries, notices };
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
