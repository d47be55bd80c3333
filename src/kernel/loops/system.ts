// An entry that is executed with leaps, as a system of Horn clauses whose unknowns are the relations of its loops and
// recursions. The lemmas of a relation are a interpretation for it.

import { executeEntry } from '../../symbolic/entry.ts';
import { Execution, type Limits, type Obligation, type Semantics } from '../../symbolic/execution.ts';
import { RUN_BODIES } from '../../symbolic/executor.ts';
import { layoutAxioms } from '../../symbolic/layout.ts';
import { LoopAbstraction, type InductionScheme } from '../../symbolic/loop-abstraction.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import type { Procedure } from '../../ir/program.ts';
import { all, and, any, implies, not } from '../../logic/boolean.ts';
import { FALSE, subterms, TRUE, type Term } from '../../logic/term.ts';
import { Vocabulary } from './vocabulary.ts';

export type Interpretation = ReadonlyMap<Relation, Term[]>;

export class System {
  readonly relations: Relation[];
  /** The condition under which a run returns, exits or goes round a loop. */
  ends = FALSE;
  private readonly vocabularies = new Map<Relation, Vocabulary>();
  private readonly passed: Term[] = [TRUE];

  /** `trusts` says which obligations count as met once they are behind. */
  constructor(
    readonly run: Execution,
    private readonly trusts: (obligation: Obligation) => boolean = () => true,
  ) {
    this.relations = run.abstraction!.relations;
  }

  static of(
    program: LinkedProgram,
    entry: Procedure,
    { semantics, limits, scheme }: { semantics: Semantics; limits: Limits; scheme: InductionScheme },
    trusts?: (obligation: Obligation) => boolean,
  ): System {
    const run = new Execution(program, semantics, limits, true);
    run.abstraction = new LoopAbstraction(run, scheme);
    const end = executeEntry(run, entry, RUN_BODIES);
    const system = new System(run, trusts);
    const rounds = system.relations.flatMap(({ assertedAt, entry: start }) =>
      assertedAt.filter((point) => point !== start),
    );
    system.ends = any([end ? run.assumed : FALSE, ...run.halts, ...rounds.map(({ reached }) => reached)]);
    return system;
  }

  vocabulary(relation: Relation): Vocabulary {
    if (!this.vocabularies.has(relation)) this.vocabularies.set(relation, new Vocabulary(this.run, relation));
    return this.vocabularies.get(relation)!;
  }

  /** That no obligation before the one with this index has gone wrong. A proof need only rule out the first that does. */
  passedBefore(index: number): Term {
    const { passed, run } = this;
    while (passed.length <= index) {
      const obligation = run.obligations[passed.length - 1];
      passed.push(and(passed.at(-1)!, this.trusts(obligation) ? not(obligation.failure) : TRUE));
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

  /** The formula, with the relations interpretation what their lemmas say. */
  under(interpretation: Interpretation, formula: Term): Term {
    const hypotheses = this.assumedIn(formula).map(({ relation, point }) =>
      implies(point.holds, this.lemmasAt(relation, point, interpretation.get(relation) ?? [])),
    );
    return this.laidOut(and(formula, all(hypotheses)));
  }

  laidOut(formula: Term): Term {
    return formula === FALSE ? FALSE : and(formula, layoutAxioms(this.run, [formula]));
  }

  lemmasAt(relation: Relation, point: Point, lemmas: Term[]): Term {
    return all(lemmas.map((lemma) => this.vocabulary(relation).at(point, lemma)));
  }
}
