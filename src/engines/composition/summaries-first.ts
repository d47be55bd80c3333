// Full verification with summaries first. A countermodel that passes through summaries gives inputs to try: only if
// the program really fails on them is there a violation.

import { replay } from '../../concrete/replay/interpreter.ts';
import { guidedOracle } from '../../concrete/replay/oracle.ts';
import { Composer, type Refutation } from './composer.ts';
import { type Precision, type SummaryLibrary } from './summary-library.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import { secondsLeft, semanticsAt, within, type Conclusion, type Task } from '../engine.ts';
import type { Violation } from '../bmc/violations.ts';

/** For one function's body, with its callees summarised. */
export const MOST_INSTRUCTIONS_A_BODY = 300_000;

interface Attempt {
  precision: Precision;
  /** How often calls are opened along a countermodel of the entry. */
  rounds: number;
  /** How many calls the trials of those countermodels may make. */
  calls: number;
  /** Of the time that is left. */
  share: number;
}

/** Those with many rounds are searches for a failure. They go on from the contracts of the first. */
const ATTEMPTS: Attempt[] = [
  { precision: 'shared', rounds: 4, calls: 20_000, share: 1 },
  { precision: 'exact', rounds: 4, calls: 10_000, share: 0.3 },
  { precision: 'shared', rounds: 32, calls: 20_000, share: 0.2 },
  { precision: 'searched', rounds: 4, calls: 10_000, share: 0.6 },
  { precision: 'shared', rounds: 256, calls: 4_000_000, share: 1 },
];

/** Nothing if summaries leave the matter open. */
export async function verifyBySummaries(
  task: Task,
  library: SummaryLibrary,
  depth: number,
): Promise<Conclusion | undefined> {
  const semantics = semanticsAt(task, depth);
  for (const { precision, rounds, calls, share } of ATTEMPTS) {
    const part = within(task, share * secondsLeft(task));
    const limits = { ...part.limits, instructions: MOST_INSTRUCTIONS_A_BODY };
    const context = { program: task.program, limits, semantics, leavesOut: (): boolean => true };
    const composer = new Composer(context, task.cone, library, part.budget, precision);
    const { violations, isReal } = new Trials(part, calls);
    const composed = await orGiveUp(() => composer.proveEntry(task.entry.symbol, rounds, isReal));
    if (composed) return { verdict: 'safe', depth: semantics.depth, cuts: composed.cuts, composed: composed.body };
    if (violations.length) return { verdict: 'violated', violations };
  }
  return undefined;
}

/** Runs the program on the inputs of countermodels. Real runs can be far too long, so together they have a limit. */
class Trials {
  readonly violations: Violation[] = [];
  constructor(
    private readonly task: Task,
    private calls: number,
  ) {}

  readonly isReal = ({ body, model }: Refutation): boolean => {
    const { program, entry, checks, limits } = this.task;
    const mayCall = (): boolean => this.calls-- > 0 && performance.now() <= limits.deadline;
    const witness: bigint[] = [];
    const failure = this.calls > 0 && replay(program, entry, checks, guidedOracle(body.run, model, witness), mayCall);
    if (failure) this.violations.push({ failure, witness });
    return Boolean(failure);
  };
}
