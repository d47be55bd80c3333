// Lemmas about loops as the store keeps them and as the report shows them.

import type { InductionScheme } from '../../symbolic/loop-abstraction.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { flowOf, loopsIn } from '../../ir/flow.ts';
import type { Term } from '../../logic/term.ts';
import { readTerms, writeTerms, type StoredLoops } from '../../store/format.ts';
import type { LoopClaim } from './claims.ts';
import { printLemma } from './formals.ts';
import type { Progress } from './progress.ts';
import type { System } from './system.ts';

/** Lemmas that the checker has admitted. */
export interface Inductive {
  system: System;
  scheme: InductionScheme;
  claim: LoopClaim;
}

/** What was known about one relation. */
export interface KeptLemmas {
  symbol: string;
  kind: Relation['kind'];
  ordinal: number;
  lemmas: Term[];
  progress?: Progress;
}

/** Which of its function's loops it is, from 1; for a recursion 0. */
export function ordinalOf({ frame, header }: Relation): number {
  return loopsIn(flowOf(frame.procedure).order).findIndex((loop) => loop.header === header) + 1;
}

export function writeLoops({ system: { relations }, claim: { invariants, progress }, scheme }: Inductive): StoredLoops {
  const measures = [...(progress?.values() ?? [])].flatMap((each) => each.measures);
  const [terms, indexOf] = writeTerms([...[...invariants.values()].flat(), ...measures]);
  const stored = relations.map((relation) => ({
    symbol: relation.frame.procedure.symbol,
    kind: relation.kind,
    ordinal: ordinalOf(relation),
    lemmas: (invariants.get(relation) ?? []).map(indexOf),
    measures: progress?.get(relation)?.measures.map(indexOf),
    graphs: progress?.get(relation)?.graphs,
  }));
  return { scheme, terms, relations: stored };
}

export function readLoops(
  { terms, relations }: StoredLoops,
  rename: (symbol: string) => string = (same) => same,
): KeptLemmas[] {
  const termAt = readTerms(terms);
  return relations.map(({ symbol, kind, ordinal, lemmas, measures, graphs }) => ({
    symbol: rename(symbol),
    kind,
    ordinal,
    lemmas: lemmas.map(termAt),
    progress: measures && { measures: measures.map(termAt), graphs },
  }));
}

/** By function, a clause a line. */
export function loopSummaries(kept: KeptLemmas[]): Map<string, string> {
  const lines = new Map<string, Set<string>>();
  for (const { symbol, kind, ordinal, lemmas, progress } of kept) {
    const prefix = ordinal > 0 ? `loop ${ordinal}: ` : '';
    const measures = progress?.measures.map(printLemma).join(', ');
    const clauses = [
      ...lemmas.map((lemma) => `${prefix}${kind} ${printLemma(lemma)}`),
      ...(measures ? [`${prefix}decreases ${progress!.graphs ? 'in turn ' : ''}${measures}`] : []),
    ];
    if (clauses.length > 0) lines.set(symbol, new Set([...(lines.get(symbol) ?? []), ...clauses]));
  }
  return new Map([...lines].map(([symbol, clauses]) => [symbol, [...clauses].join('\n')]));
}
