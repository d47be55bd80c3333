// Counterexample-guided refinement: make an attempt, and while it is refuted, let the first remedy that applies change
// something for the next one. Opening a call, requiring more and dropping a lemma are such remedies.

type Refuted<Outcome> = Extract<Outcome, { status: 'refuted' }>;

/** Returns whether it has changed anything. */
export type Remedy<Refutation> = (refutation: Refutation) => boolean;

/** The last attempt's outcome. It is a refutation only if no remedy was left, or no round. */
export async function cegar<Outcome extends { status: string }>(
  rounds: number,
  attempt: () => Promise<Outcome>,
  ...remedies: Remedy<Refuted<Outcome>>[]
): Promise<Outcome> {
  for (let round = 1; ; round++) {
    const outcome = await attempt();
    if (outcome.status !== 'refuted') return outcome;
    if (!remedies.some((remedy) => remedy(outcome as Refuted<Outcome>)) || round >= rounds) return outcome;
  }
}
