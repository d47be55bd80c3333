// What it takes for a set of states to be one that a loop or a recursion never leaves.

import { all, and, any, not } from '../../logic/boolean.ts';
import type { Term } from '../../logic/term.ts';
import { laidOut } from '../../symbolic/layout.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { stepsOf } from './induction.ts';
import type { System } from './system.ts';

/**
 * That from some state in the set, the next head is not reached, or is reached outside the set. No call of a recursion
 * is taken to return, so only the first one on a path counts.
 */
export function leaves(system: System, relation: Relation, set: Term[]): Term {
  const [head] = relation.assumedAt;
  const returns = system.relations.filter((other) => other !== relation).flatMap(({ assumedAt }) => assumedAt);
  const stays = stepsOf(relation).map((step) => and(system.reaches(step), system.lemmasAt(relation, step, set)));
  const start = [head.reached, head.holds, system.lemmasAt(relation, head, set)];
  return laidOut(system.run, all([...start, ...returns.map(({ holds }) => not(holds)), not(any(stays))]));
}
