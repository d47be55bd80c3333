// The invariants of a system that one tier of templates yields.

import { inductiveSubset } from '../../infer/loops/houdini.ts';
import { candidatesFor } from '../../infer/loops/templates.ts';
import type { Meaning, System } from '../../proof/loops/system.ts';
import type { Budget } from '../../solver/budget.ts';

/** With so many, the candidates alone would use up the time. */
const MOST_RELATIONS = 64;

export async function invariantsAt(system: System, tier: number, budget: Budget): Promise<Meaning | undefined> {
  const { relations } = system;
  if (relations.length > MOST_RELATIONS) return undefined;
  return inductiveSubset(
    system,
    new Map(relations.map((each) => [each, candidatesFor(system.vocabulary(each), tier)])),
    budget,
  );
}
