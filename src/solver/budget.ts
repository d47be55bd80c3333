// What queries may cost and have cost. Effort is Z3's own count of its work, which unlike time is repeatable.

import { Strategy } from './strategy.ts';

export class Budget {
  queries = 0;
  used = 0;

  constructor(
    /** As `performance.now()`. */
    readonly deadline: number,
    public effort = Infinity,
    readonly strategy = new Strategy(),
    private readonly parent?: Budget,
  ) {}

  /** A part of this budget; what it spends, this one spends too. */
  share(effort: number, deadline = this.deadline): Budget {
    return new Budget(Math.min(deadline, this.deadline), Math.min(effort, this.effort), this.strategy, this);
  }

  get spent(): boolean {
    return this.effort <= 0 || performance.now() >= this.deadline;
  }

  charge(effort: number, queries: number): void {
    this.effort -= effort;
    this.used += effort;
    this.queries += queries;
    this.parent?.charge(effort, queries);
  }
}
