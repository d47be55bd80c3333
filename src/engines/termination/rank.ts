// Finds a lexicographic rank from examples. A rank is put together greedily that fits the steps seen so far; the solver
// then shows a step that it does not fit, or that there is none.

import { stepsOf } from '../../kernel/loops/induction.ts';
import { fallsLexicographically, FLOOR } from '../../kernel/loops/progress.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import { and, any, not } from '../../logic/boolean.ts';
import type { Model } from '../../logic/evaluate.ts';
import { MEMORY, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { withSolver } from '../../solver/solver.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import type { Measure, Valuation } from './measures.ts';

interface Example {
  before: Valuation;
  after: Valuation;
}

/** A part counts while it is at least `floor`. Later tiers are added to the earlier ones when those do not suffice. */
export function findRank(
  system: System,
  interpretation: Interpretation,
  relation: Relation,
  tiers: (() => Measure[])[],
  budget: Budget,
  floor = FLOOR,
): Promise<Measure[] | undefined> {
  const vocabulary = system.vocabulary(relation);
  const [head, steps] = [relation.assumedAt[0], stepsOf(relation)];
  const stalls = (rank: Measure[], step: Point): Term => {
    const [before, after] = [head, step].map((point) => rank.map((part) => vocabulary.at(point, part.term())));
    return and(system.reaches(step), not(fallsLexicographically(before, after, floor)));
  };
  const valuation = (model: Model, point: Point): Valuation => {
    const atoms = vocabulary.atoms.filter(({ formal }) => formal.width !== MEMORY);
    const valueOf = (formal: Term, signed: boolean): bigint =>
      (signed ? BigInt.asIntN : BigInt.asUintN)(formal.width || 1, model.value(vocabulary.at(point, formal)));
    return new Map(atoms.map(({ formal, signed }) => [formal, valueOf(formal, signed)]));
  };
  const context = system.under(interpretation, any(steps.map((step) => system.reaches(step))));
  return withSolver(context, budget, async (ask) => {
    const [examples, candidates, unused]: [Example[], Measure[], typeof tiers] = [[], [], [...tiers]];
    while (examples.length < RANKS.mostExamples) {
      const rank = fitted(candidates, examples, floor);
      if (!rank) {
        if (unused.length === 0) return undefined;
        candidates.push(...unused.shift()!());
        continue;
      }
      const answer = await ask([any(steps.map((step) => stalls(rank, step)))]);
      if (answer.status !== 'sat') return answer.status === 'unsat' ? rank : undefined;
      const step = steps.find((each) => answer.model.holds(stalls(rank, each))) ?? steps[0];
      examples.push({ before: valuation(answer.model, head), after: valuation(answer.model, step) });
    }
    return undefined;
  });
}

/** Each part rises on none of the steps that are left, and takes care of as many as any does. */
function fitted(candidates: Measure[], examples: Example[], floor: bigint): Measure[] | undefined {
  const rank: Measure[] = [];
  for (let left = examples; left.length > 0;) {
    let best: { part?: Measure; left: Example[] } = { left };
    for (const part of candidates) {
      if (left.some(({ before, after }) => part.value(after) > part.value(before))) continue;
      const rest = left.filter(
        ({ before, after }) => part.value(before) < floor || part.value(after) === part.value(before),
      );
      if (rest.length < best.left.length) best = { part, left: rest };
      if (rest.length === 0) break;
    }
    if (!best.part || rank.push(best.part) > RANKS.mostParts) return undefined;
    ({ left } = best);
  }
  return rank;
}
