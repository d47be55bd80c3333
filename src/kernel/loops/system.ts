// A body whose loops and recursions are abstracted, as a system of Horn clauses whose unknowns are their relations.
// Lemmas are an interpretation of those.

import { cached } from '../../ir/cached.ts';
import { all, and, implies, not } from '../../logic/boolean.ts';
import { subterms, type Term, TRUE } from '../../logic/term.ts';
import type { Execution } from '../../symbolic/execution.ts';
import { laidOut } from '../../symbolic/layout.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import { Vocabulary } from './vocabulary.ts';

export type Interpretation = ReadonlyMap<Relation, Term[]>;

export class System {
  readonly relations: Relation[];
  private readonly vocabularies = new Map<Relation, Vocabulary>();
  private readonly passed: Term[] = [TRUE];

  constructor(readonly run: Execution) {
    this.relations = run.abstraction!.relations;
  }

  vocabulary(relation: Relation): Vocabulary {
    return cached(this.vocabularies, relation, () => new Vocabulary(this.run, relation));
  }

  /** That no obligation before the one with this index has gone wrong. A proof need only rule out the first that does. */
  passedBefore(index: number): Term {
    const { passed, run } = this;
    while (passed.length <= index) {
      const obligation = run.obligations[passed.length - 1];
      passed.push(and(passed.at(-1)!, not(obligation.failure)));
    }
    return passed[index];
  }

  reaches(point: Point): Term {
    return and(point.reached, this.passedBefore(point.obligations));
  }

  /** The places where a relation is taken for granted that bear on the formula. */
  assumedIn(formula: Term): { relation: Relation; point: Relation['assumedAt'][number] }[] {
    const unknowns = new Set(subterms([formula]));
    return this.relations.flatMap((relation) =>
      relation.assumedAt.filter(({ holds }) => unknowns.has(holds)).map((point) => ({ relation, point })),
    );
  }

  /** The formula, with the relations meaning what their lemmas say. */
  under(interpretation: Interpretation, formula: Term): Term {
    const hypotheses = this.assumedIn(formula).map(({ relation, point }) =>
      implies(point.holds, this.lemmasAt(relation, point, interpretation.get(relation) ?? [])),
    );
    return laidOut(this.run, and(formula, all(hypotheses)));
  }

  lemmasAt(relation: Relation, point: Point, lemmas: Term[]): Term {
    return all(lemmas.map((lemma) => this.vocabulary(relation).at(point, lemma)));
  }
}
