// What has to be so for lemmas about loops to be a proof, as the ways in which it could fail to be.

import { and, any, not } from '../../logic/boolean.ts';
import { TRUE, type Term } from '../../logic/term.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import type { Interpreted } from './lemmas.ts';
import { progresses, type Progress } from './progress.ts';
import type { System } from './system.ts';

/** The points at which a round, or a call, leads to the next. */
export function stepsOf({ kind, assertedAt, entry }: Relation): Point[] {
  return kind === 'ensures' ? [] : assertedAt.filter((point) => point !== entry);
}

export function mustEnd(relation: Relation): boolean {
  const { frame, header } = relation;
  return stepsOf(relation).length > 0 && !frame.procedure.blocks[header ?? -1]?.endless;
}

/** Each has to be unsatisfiable under the lemmas. With `mustProgress`, every run has to end or fail. */
export function inductionFailures(
  system: System,
  { invariants, progress }: Interpreted,
  mustProgress: boolean,
): Term[] {
  const broken = system.relations.map((relation) => brokenLemmas(system, relation, invariants.get(relation) ?? []));
  return mustProgress ? [...broken, ...stalls(system, progress)] : broken;
}

/** For each loop or recursion that has to end, that a step makes no progress. */
export function stalls(system: System, progress: Interpreted['progress']): Term[] {
  return system.relations.filter(mustEnd).map((each) => stall(system, each, progress.get(each)));
}

function stall(system: System, relation: Relation, progress: Progress = { measures: [] }): Term {
  const vocabulary = system.vocabulary(relation);
  if (!progress.measures.every((measure) => vocabulary.covers(measure))) return TRUE;
  const at = (point: Point) => (measure: Term) => vocabulary.at(point, measure);
  return any(
    stepsOf(relation).map((step) =>
      and(system.reaches(step), not(progresses(progress, at(relation.assumedAt[0]), at(step)))),
    ),
  );
}

/** That lemmas are false where they are asserted. */
export function brokenLemmas(system: System, relation: Relation, lemmas: Term[]): Term {
  if (!lemmas.every((lemma) => lemma.width === 0 && system.vocabulary(relation).covers(lemma))) return TRUE;
  return any(
    relation.assertedAt.map((point) => and(system.reaches(point), not(system.lemmasAt(relation, point, lemmas)))),
  );
}
