// What queries may cost and have cost. Effort is Z3's own count of its work, which unlike time is repeatable.

export class Budget {
  queries = 0;
  used = 0;

  constructor(
    /** As `performance.now()`. */
    readonly deadline: number,
    public effort = Infinity,
    private readonly parent?: Budget,
  ) {}

  /** A part of this budget; what it spends, this one spends too. */
  share(effort: number, deadline = this.deadline): Budget {
    return new Budget(Math.min(deadline, this.deadline), Math.min(effort, this.effort), this);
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
