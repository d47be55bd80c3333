// What has to be so for lemmas about loops to be a proof, as the ways in which it could fail to be.

import type { Obligation } from '../../symbolic/execution.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import { and, any, not } from '../../logic/boolean.ts';
import { FALSE, TRUE, type Term } from '../../logic/term.ts';
import { progresses, type Progress } from './progress.ts';
import type { Interpretation, System } from './system.ts';

export interface LoopClaim {
  invariants: Interpretation;
  /** Present if the claim is that every run ends or fails. Otherwise it is that none fails. */
  progress?: ReadonlyMap<Relation, Progress>;
}

/** The points at which a round, or a call, leads to the next. */
export function stepsOf({ kind, assertedAt, entry }: Relation): Point[] {
  return kind === 'ensures' ? [] : assertedAt.filter((point) => point !== entry);
}

export function mustEnd(relation: Relation): boolean {
  const { frame, header } = relation;
  return stepsOf(relation).length > 0 && !frame.procedure.blocks[header ?? -1]?.endless;
}

/** That what the lemmas are for is not so. */
export function missedGoals(system: System, { progress }: LoopClaim): Term[] {
  const matters = ({ kind }: Obligation): boolean => !progress || (kind !== 'check' && kind !== 'leak');
  const failure = any(
    system.run.obligations.map((each, index) =>
      matters(each) ? and(each.failure, system.passedBefore(index)) : FALSE,
    ),
  );
  const stalls = progress
    ? system.relations.filter(mustEnd).map((each) => stall(system, each, progress.get(each)))
    : [];
  return [failure, ...stalls];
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

/** That lemmas are false where they are assertedAt. */
export function brokenLemmas(system: System, relation: Relation, lemmas: Term[]): Term {
  if (!lemmas.every((lemma) => lemma.width === 0 && system.vocabulary(relation).covers(lemma))) return TRUE;
  return any(
    relation.assertedAt.map((point) => and(system.reaches(point), not(system.lemmasAt(relation, point, lemmas)))),
  );
}
