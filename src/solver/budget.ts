// What work may cost and has cost. Budgets form one tree for an entry: a part has no more than its whole, and what it
// spends, the whole spends too. Effort is Z3's own count of its work, which unlike time is repeatable.

import { EFFORT_A_MILLISECOND, goesByWork, now, worked } from '../logic/clock.ts';
import { Methods } from './methods.ts';

/** The most that a part may have. What is not given is limited only by the whole. */
export interface Share {
  /** Of the time that is left. */
  fraction?: number;
  seconds?: number;
  effort?: number;
  /** For any one symbolic execution. */
  instructions?: number;
}

export class Budget {
  queries = 0;
  used = 0;

  constructor(
    /** As `now()`. */
    readonly deadline: number,
    public effort = Infinity,
    readonly methods = new Methods(),
    readonly instructions = Infinity,
    private readonly whole?: Budget,
  ) {}

  part({ fraction = 1, seconds = Infinity, effort = Infinity, instructions = Infinity }: Share): Budget {
    const deadline = Math.min(this.deadline, now() + 1000 * Math.min(seconds, fraction * this.seconds));
    const most = Math.min(instructions, this.instructions);
    return new Budget(deadline, Math.min(effort, this.effort), this.methods, most, this);
  }

  /** A part that is limited only in effort. */
  share(effort: number): Budget {
    return new Budget(this.deadline, Math.min(effort, this.effort), this.methods, this.instructions, this);
  }

  /** The time that is left. */
  get seconds(): number {
    return (this.deadline - now()) / 1000;
  }

  get spent(): boolean {
    return this.effort <= 0 || now() >= this.deadline;
  }

  /** What the next query may take. */
  get limits(): { effort: number; milliseconds: number } {
    const milliseconds = this.deadline - now();
    if (!goesByWork()) return { effort: this.effort, milliseconds };
    return { effort: Math.min(this.effort, EFFORT_A_MILLISECOND * milliseconds), milliseconds: Infinity };
  }

  charge(effort: number, queries: number): void {
    this.effort -= effort;
    this.used += effort;
    this.queries += queries;
    if (this.whole) this.whole.charge(effort, queries);
    else worked(effort);
  }
}
