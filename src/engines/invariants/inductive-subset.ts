// The largest inductive subset of candidate lemmas (Houdini), and then the few of those that a proof needs.

import { BOOL } from '../../ir/program.ts';
import { brokenLemmas } from '../../kernel/loops/induction.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import { all, and, excluded, implies, not } from '../../logic/boolean.ts';
import { type Term, TRUE, variable } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve, withSolver } from '../../solver/solver.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import { houdini } from '../houdini/houdini.ts';

export interface Dropped {
  relation: Relation;
  lemma: Term;
  /** It is false where the loop is entered, as opposed to after a round. */
  atEntry: boolean;
}

/** Nothing if the budget does not last. */
export async function inductiveSubset(
  system: System,
  candidates: Interpretation,
  budget: Budget,
  dropped: Dropped[] = [],
): Promise<Interpretation | undefined> {
  const alive = new Map(candidates);
  const debts = system.relations
    .flatMap((relation) =>
      relation.assertedAt.map((point) => ({
        relation,
        point,
        uses: system.assumedIn(system.reaches(point)).map((each) => each.relation),
      })),
    )
    .sort(
      (a, b) =>
        Number(b.point === b.relation.entry) - Number(a.point === a.relation.entry) || a.point.names - b.point.names,
    );
  const open = new Set(debts);
  for (let debt; (debt = debts.find((each) => open.has(each)));) {
    const { relation, point } = debt;
    open.delete(debt);
    const lemmas = alive.get(relation) ?? [];
    const falsified = new Set(await falseAt(system, alive, relation, point, budget));
    if (budget.spent) return undefined;
    if (falsified.size === 0) continue;
    for (const lemma of falsified) dropped.push({ relation, lemma, atEntry: point === relation.entry });
    const left = lemmas.filter((lemma) => !falsified.has(lemma));
    alive.set(relation, left);
    for (const other of debts) if (other === debt || other.uses.includes(relation)) open.add(other);
  }
  return alive;
}

/** Some of the lemmas that may be false at the point; none only if all hold. One that is too hard counts as false. */
async function falseAt(
  system: System,
  interpretation: Interpretation,
  relation: Relation,
  point: Point,
  budget: Budget,
): Promise<Term[]> {
  const vocabulary = system.vocabulary(relation);
  const holdsAt = (lemma: Term): Term => vocabulary.at(point, lemma);
  const open = (interpretation.get(relation) ?? []).filter((lemma) => holdsAt(lemma) !== TRUE);
  if (open.length === 0) return [];
  const context = system.under(interpretation, system.reaches(point));
  const { alive, hold } = await withSolver(context, budget.share(4 * INVARIANTS.effortOfMany), (ask) =>
    houdini(
      open,
      // After a round the lemmas are hypotheses too, and with weaker ones, one model will refute more.
      async (left) =>
        left === open || point === relation.entry ? ask([not(all(left.map(holdsAt)))]) : { status: 'unsat', core: [] },
      (left, model) => left.filter((lemma) => model.holds(holdsAt(lemma))),
    ),
  );
  const falsified = open.filter((lemma) => !alive.includes(lemma));
  for (const lemma of hold ? [] : alive) {
    const answer = await solve(and(context, not(holdsAt(lemma))), budget.share(INVARIANTS.effortOfOneLemma));
    if (answer.status !== 'unsat') falsified.push(lemma);
  }
  return falsified;
}

/** The lemmas that refute the goals, and those that these need in turn. All of them if that cannot be told. */
export async function neededFor(
  system: System,
  interpretation: Interpretation,
  goals: Term[],
  budget: Budget,
): Promise<Interpretation> {
  const needed = new Map(system.relations.map((relation) => [relation, [] as Term[]]));
  const pending = [...goals];
  for (let goal; (goal = pending.pop());) {
    const core = await coreOf(system, interpretation, needed, goal, budget);
    if (!core) return interpretation;
    for (const [relation, lemmas] of core) {
      needed.get(relation)!.push(...lemmas);
      if (lemmas.length > 0) pending.push(brokenLemmas(system, relation, lemmas));
    }
  }
  const isNeeded = (relation: Relation) => (lemma: Term) => needed.get(relation)!.includes(lemma);
  return new Map([...interpretation].map(([relation, lemmas]) => [relation, lemmas.filter(isNeeded(relation))]));
}

/** The further lemmas that it takes to refute the goal. The less preferred are the first to be left out. */
async function coreOf(
  system: System,
  interpretation: Interpretation,
  needed: Interpretation,
  goal: Term,
  budget: Budget,
): Promise<Interpretation | undefined> {
  const assumedAt = system.assumedIn(goal);
  const optional = [...new Set(assumedAt.map(({ relation }) => relation))].flatMap((relation) =>
    (interpretation.get(relation) ?? [])
      .filter((lemma) => !needed.get(relation)!.includes(lemma))
      .map((lemma) => ({ relation, lemma })),
  );
  const switches = optional.map((_, index) => variable(`uses ${index}`, BOOL));
  const hypotheses = optional.flatMap(({ relation, lemma }, index) =>
    assumedAt
      .filter((each) => each.relation === relation)
      .map(({ point }) => implies(and(switches[index], point.holds), system.lemmasAt(relation, point, [lemma]))),
  );
  const core = await withSolver(and(system.under(needed, goal), all(hypotheses)), budget, async (ask) => {
    // Lemmas with no cases read better, and come through more edits.
    const plain = switches.filter((_, index) => !excluded(optional[index].lemma));
    const withPlain = plain.length < switches.length ? await ask(plain) : undefined;
    const first = withPlain?.status === 'unsat' ? withPlain : await ask(switches);
    if (first.status !== 'unsat') return undefined;
    let used = first.core;
    for (const each of used.toReversed().slice(0, INVARIANTS.mostLemmasToTrim)) {
      const answer = used.includes(each) ? await ask(used.filter((other) => other !== each)) : undefined;
      if (answer?.status === 'unsat') used = answer.core;
    }
    return used;
  });
  const chosen = optional.filter((_, index) => core?.includes(switches[index]));
  const lemmasOf = (own: Relation): Term[] => chosen.flatMap(({ relation, lemma }) => (relation === own ? lemma : []));
  return core && new Map(system.relations.map((relation) => [relation, lemmasOf(relation)]));
}
