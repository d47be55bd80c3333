// Follows a plan, and keeps what the engines find on the way.

import type { Engine, Hints, Knowledge, Result, Task, Undecided } from '../engines/engine.ts';
import { gaveUp, gaveUpOn } from '../kernel/give-up.ts';
import type { Budget, Share } from '../solver/budget.ts';

export type Step = ({ engine: Engine } | { steps: Plan }) & {
  when?: (task: Task, known: Knowledge, budget: Budget) => boolean;
  /** Without it, the step may take all that is left. */
  share?: (task: Task, known: Knowledge) => Share;
};

export type Plan = Step[];

export class Follower {
  readonly known: Knowledge = {};

  private undecided: Undecided = gaveUp('too-weak');

  constructor(private readonly task: Task) {}

  /** What settled the matter, or else the best that was found. */
  async follow(plan: Plan, budget: Budget): Promise<Exclude<Result, Hints>> {
    return (await this.take(plan, budget)) ?? this.known.best ?? this.undecided;
  }

  private async take(plan: Plan, budget: Budget): Promise<Exclude<Result, Hints> | undefined> {
    const { task, known } = this;
    for (const step of plan) {
      if (step.when?.(task, known, budget) === false) continue;
      const part = budget.part(step.share?.(task, known) ?? {});
      const settled = await ('steps' in step ? this.take(step.steps, part) : this.turnOf(step.engine, part));
      if (settled) return settled;
    }
    return undefined;
  }

  /** The result, if it settles the matter. */
  private async turnOf(engine: Engine, budget: Budget): Promise<Exclude<Result, Hints> | undefined> {
    const { task, known } = this;
    const result = await engine(task, known, budget).catch<Undecided>(gaveUpOn);

    switch (result.status) {
      case 'violated':
        return result;
      case 'gave-up':
        this.undecided = result;
        return result.doubts?.length ? result : undefined;
      case 'hints':
        Object.assign(known, { ...result, depth: result.depth ?? known.depth });
        return undefined;
      case 'proved':
        if (!result.body.system && result.theorem.uses.length === 0) known.unwound = result;
        if (result.theorem.bounds.length === 0) return result;
        if (result.theorem.claim.depth > (known.best?.theorem.claim.depth ?? -1)) known.best = result;
        return undefined;
    }
  }
}
