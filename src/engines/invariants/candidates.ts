// The invariants of a system that one tier of templates yields.

import { inductiveSubset } from './inductive-subset.ts';
import { candidatesFor } from './templates.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import type { Budget } from '../../solver/budget.ts';

/** With so many, the candidates alone would use up the time. */
const MOST_RELATIONS = 64;

export async function invariantsAt(system: System, tier: number, budget: Budget): Promise<Interpretation | undefined> {
  const { relations } = system;
  if (relations.length > MOST_RELATIONS) return undefined;
  return inductiveSubset(
    system,
    new Map(relations.map((each) => [each, candidatesFor(system.vocabulary(each), tier)])),
    budget,
  );
}
