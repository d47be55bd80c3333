// The lemmas of loops and recursions as a claim holds them, and as they apply to the relations of one execution.

import { flowOf, loopsIn } from '../../ir/flow.ts';
import type { Term } from '../../logic/term.ts';
import type { InductionScheme } from '../../symbolic/loop-abstraction.ts';
import type { Relation } from '../../symbolic/relation.ts';
import type { Progress } from './progress.ts';
import type { Interpretation, System } from './system.ts';

/** What is claimed of one relation. */
export interface RelationLemmas {
  symbol: string;
  kind: Relation['kind'];
  /** Which of the function's loops it is, from 1; for a recursion 0. */
  ordinal: number;
  lemmas: Term[];
  progress?: Progress;
}

export interface LoopLemmas {
  scheme: InductionScheme;
  /** In the order in which the body meets them. */
  relations: RelationLemmas[];
}

export interface Interpreted {
  invariants: Interpretation;
  progress: ReadonlyMap<Relation, Progress>;
}

/** Plain induction, after unwinding what ends by itself. */
export const NO_LEMMAS: LoopLemmas = { scheme: { unwindsFirst: true, induction: 1, stride: 1 }, relations: [] };

export function ordinalOf({ frame, header }: Relation): number {
  return loopsIn(flowOf(frame.procedure).order).findIndex((loop) => loop.header === header) + 1;
}

/** For each relation, what is claimed of the same visit to the same loop. */
export function counterparts({ relations }: System, claimed: RelationLemmas[]): Map<Relation, RelationLemmas> {
  const left = [...claimed];
  const found = new Map<Relation, RelationLemmas>();
  for (const relation of relations) {
    const [{ frame, kind }, ordinal] = [relation, ordinalOf(relation)];
    const at = left.findIndex(
      (each) => each.symbol === frame.procedure.symbol && each.kind === kind && each.ordinal === ordinal,
    );
    if (at >= 0) found.set(relation, left.splice(at, 1)[0]);
  }
  return found;
}

export function interpret(system: System, claimed: RelationLemmas[]): Interpreted {
  const own = [...counterparts(system, claimed)];
  return {
    invariants: new Map(own.map(([relation, { lemmas }]) => [relation, lemmas])),
    progress: new Map(own.flatMap(([relation, { progress }]) => (progress ? [[relation, progress] as const] : []))),
  };
}

/** The reverse. */
export function claimedOf({ relations }: System, { invariants, progress }: Interpreted): RelationLemmas[] {
  return relations.map((relation) => ({
    symbol: relation.frame.procedure.symbol,
    kind: relation.kind,
    ordinal: ordinalOf(relation),
    lemmas: invariants.get(relation) ?? [],
    progress: progress.get(relation),
  }));
}
