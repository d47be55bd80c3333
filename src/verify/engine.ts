// Compiles a program and verifies its entries one after another, on the calling thread.

import { compile } from '../c/compile.ts';
import { LinkedProgram } from '../ir/linked.ts';
import { verifyEntry } from './attempt.ts';
import type { EntryOutcome, Outcome, Request } from './outcome.ts';
import type { Progress } from './thread.ts';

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
