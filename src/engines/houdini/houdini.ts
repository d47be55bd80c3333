// Houdini: of many candidates, keep the largest set that holds. Ask for a counterexample to those that are left, drop
// what it falsifies, and ask again.

import type { Model } from '../../logic/evaluate.ts';
import type { Answer } from '../../solver/portfolio.ts';

export interface Survivors<Candidate> {
  alive: Candidate[];
  /** They have no counterexample. Otherwise the solver gave up, or showed one that falsifies none of them. */
  hold: boolean;
}

export async function houdini<Candidate>(
  candidates: Candidate[],
  refute: (alive: Candidate[]) => Promise<Answer>,
  surviving: (alive: Candidate[], counterexample: Model) => Candidate[],
): Promise<Survivors<Candidate>> {
  for (let alive = candidates; ;) {
    const answer = await refute(alive);
    if (answer.status !== 'sat') return { alive, hold: answer.status === 'unsat' };
    const left = surviving(alive, answer.model);
    if (left.length === alive.length) return { alive, hold: false };
    alive = left;
  }
}
