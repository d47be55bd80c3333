// Termination where no rank does: by transition predicate abstraction, with the predicates of the size-change principle.
// Each path through a round, or to a recursive call, is abstracted to how the measures after it compare with those
// before. The closure of those graphs is a transition invariant, and needs no solver.

import { stepsOf } from '../../kernel/loops/induction.ts';
import { type Arc, meetsArc, type Progress, strongest, terminates } from '../../kernel/loops/progress.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import { all, and, not } from '../../logic/boolean.ts';
import type { Model } from '../../logic/evaluate.ts';
import { subterms, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { type Ask, withSolver } from '../../solver/solver.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import { houdini } from '../houdini/houdini.ts';
import { distinctForms } from '../invariants/linear.ts';
import type { Measures } from './measures.ts';

export async function findSizeChange(
  system: System,
  interpretation: Interpretation,
  relation: Relation,
  source: Measures,
  budget: Budget,
): Promise<Progress | undefined> {
  const vocabulary = system.vocabulary(relation);
  const forms = distinctForms([...source.slots, ...source.guards.map((form) => ({ ...form, offset: 0n }))]);
  const measures = forms.slice(0, RANKS.mostMeasures).map((form) => source.arithmetic.term(form));
  const at = (point: Point): Term[] => measures.map((measure) => vocabulary.at(point, measure));
  const arcsFrom = (from: number): Arc[] =>
    measures.flatMap((_, to) => [false, true].map((strict): Arc => [from, to, strict]));
  const arcs = [...measures.keys()].flatMap(arcsFrom);
  const graphs: Arc[][] = [];
  for (const step of stepsOf(relation)) {
    const [before, after] = [at(relation.assumedAt[0]), at(step)];
    const meets = (some: Arc[]): Term => all(some.map((arc) => meetsArc(arc, before, after)));
    const branches = subterms(step.values).flatMap(({ operator, operands }) => (operator === 'ite' ? operands[0] : []));
    const isCovered = await withSolver(system.under(interpretation, system.reaches(step)), budget, async (ask) => {
      while (graphs.length <= RANKS.mostPaths) {
        const answer = await ask([all(graphs.map((graph) => not(meets(graph))))]);
        if (answer.status !== 'sat') return answer.status === 'unsat';
        const path = all(branches.map((branch) => (answer.model.holds(branch) ? branch : not(branch))));
        const graph = await validOn(path, arcs, answer.model, meets, ask);
        if (!graph || !terminates([...graphs, graph])) return false;
        graphs.push(graph);
      }
      return false;
    });
    if (!isCovered) return undefined;
  }
  return { measures, graphs };
}

async function validOn(
  path: Term,
  candidates: Arc[],
  first: Model,
  meets: (arcs: Arc[]) => Term,
  ask: Ask,
): Promise<Arc[] | undefined> {
  const surviving = (arcs: Arc[], model: Model): Arc[] => arcs.filter((arc) => model.holds(meets([arc])));
  const { alive, hold } = await houdini(
    surviving(candidates, first),
    (arcs) => ask([and(path, not(meets(arcs)))]),
    surviving,
  );
  return hold ? strongest(alive) : undefined;
}
