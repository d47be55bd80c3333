// Full verification with summaries first. A countermodel that passes through summaries gives inputs to try: only if
// the program really fails on them is there a violation.

import { replay } from '../../concrete/replay/interpreter.ts';
import { guidedOracle } from '../../concrete/replay/oracle.ts';
import { gaveUp, gaveUpOn } from '../../kernel/give-up.ts';
import type { Countermodel } from '../../kernel/kernel.ts';
import { ANY_CUTS, NO_CUTS } from '../../kernel/vcgen.ts';
import type { Budget, Share } from '../../solver/budget.ts';
import { deepen, type Deepening, type Engine, type Result, type Task, type Violation, witnessOf } from '../engine.ts';
import { Composer, type Composition } from './composer.ts';
import type { Precision } from './summary-library.ts';

export interface CompositionAttempt {
  precision: Precision;
  /** How often calls are opened along a countermodel of the entry. */
  rounds: number;
  /** How many calls the replays of those countermodels may make. */
  calls: number;
  share: Share;
}

/** By unwinding, it goes deeper for `deepeningSeconds` once it has a bounded theorem. */
export function compositionEngine(attempts: CompositionAttempt[], depths?: Deepening & { first: number }): Engine {
  return async (task, _, budget) => {
    if (!depths) return compose(task, attempts, { byInduction: true, depth: 0, mayCut: NO_CUTS }, budget);
    const deeper = budget.part({ seconds: task.deepeningSeconds });
    const at = (depth: number, part: Budget): Promise<Result> =>
      compose(task, attempts, { byInduction: false, depth: task.unwind ?? depth, mayCut: ANY_CUTS }, part);
    return deepen(await at(depths.first, budget), (depth) => at(depth, deeper), depths);
  };
}

async function compose(
  task: Task,
  attempts: CompositionAttempt[],
  how: Omit<Composition, 'precision'>,
  budget: Budget,
): Promise<Result> {
  for (const { precision, rounds, calls, share } of attempts) {
    const part = budget.part(share);
    const { violations, isReal } = new Replays(task, part, calls);
    const judgement = await new Composer(task, { ...how, precision }, part)
      .proveEntry(rounds, task.goal === 'safety' ? isReal : undefined)
      .catch(gaveUpOn);
    const result = judgement.status === 'proved' ? judgement : witnessOf(violations);
    if (result) return result;
  }
  return budget.spent ? gaveUp('time', 'time ran out') : gaveUp('too-weak');
}

/** Runs the program on the inputs of countermodels. Real runs can be far too long, so together they have a limit. */
class Replays {
  readonly violations: Violation[] = [];
  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
    private calls: number,
  ) {}

  readonly isReal = ({ body, model }: Countermodel): boolean => {
    const { program, entry, checks } = this.task;
    const mayCall = (): boolean => this.calls-- > 0 && !this.budget.spent;
    const witness: bigint[] = [];
    const failure = this.calls > 0 && replay(program, entry, checks, guidedOracle(body.run, model, witness), mayCall);
    if (failure) this.violations.push({ failure, witness });
    return Boolean(failure);
  };
}
