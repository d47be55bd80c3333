// Full verification with summaries first. A countermodel that passes through summaries gives inputs to try: only if
// the program really fails on them is there a violation.

import { replay } from '../execute/replay/interpreter.ts';
import { Diverged, guidedOracle } from '../execute/replay/oracle.ts';
import { Composer, type Refutation } from '../infer/compose.ts';
import { type Care, type Library } from '../infer/library.ts';
import { LinkedProgram, type Definition } from '../ir/linked.ts';
import { unlessSetBack } from '../proof/misfit.ts';
import { semanticsAt, type Conclusion, type Task } from './task.ts';
import type { Violation } from './violations.ts';

/** For one function's body, with its callees summarised. */
export const MOST_INSTRUCTIONS_A_BODY = 300_000;

/**
 * How contracts are made, how often calls are opened along a countermodel, and how many calls the trials may make. The
 * last attempt is a search for a failure.
 */
const ATTEMPTS: { care: Care; rounds: number; calls: number }[] = [
  { care: 'shared', rounds: 4, calls: 20_000 },
  { care: 'exact', rounds: 4, calls: 10_000 },
  { care: 'searched', rounds: 4, calls: 10_000 },
  { care: 'shared', rounds: 200, calls: 4_000_000 },
];

/** Nothing if summaries leave the matter open. */
export async function verifyBySummaries(task: Task, library: Library, depth: number): Promise<Conclusion | undefined> {
  const { program, entry, cone, budget } = task;
  const limits = { ...task.limits, instructions: MOST_INSTRUCTIONS_A_BODY };
  const context = { program, limits, semantics: semanticsAt(task, depth), leavesOut: (): boolean => true };
  const trials = new Trials(task);
  const { violations, isReal } = trials;
  for (const { care, rounds, calls } of ATTEMPTS) {
    trials.allow(calls);
    const composer = new Composer(context, cone, library, budget, care);
    const composed = await unlessSetBack(() => composer.proveEntry(entry.symbol, rounds, isReal));
    if (composed)
      return { verdict: 'safe', depth: context.semantics.depth, cuts: composed.cuts, composed: composed.body };
    if (violations.length) return { verdict: 'violated', violations };
  }
  return undefined;
}

/** Runs the program on the inputs of countermodels. Real runs can be far too long, so together they have a limit. */
class Trials {
  readonly violations: Violation[] = [];
  private calls = 0;

  constructor(private readonly task: Task) {}

  allow(calls: number): void {
    this.calls = calls;
  }

  readonly isReal = ({ body, model }: Refutation): boolean => {
    const { program, entry, checks, limits } = this.task;
    const find = (symbol: string): Definition | undefined => {
      if (this.calls-- <= 0 || performance.now() > limits.deadline) throw new Diverged();
      return program.find(symbol);
    };
    const witness: bigint[] = [];
    const metered = new LinkedProgram(program.pointerWidth, find, program.records);
    const failure = this.calls > 0 && replay(metered, entry, checks, guidedOracle(body.run, model, witness));
    if (failure) this.violations.push({ failure, witness });
    return Boolean(failure);
  };
}
