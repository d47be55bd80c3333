// A set of states that a loop or a recursion never leaves, around one state that a run has really got to. The
// candidates are all true of that state, and are thinned out until every state that meets them leads to another.

import { stepsOf } from '../../kernel/loops/induction.ts';
import { leaves } from '../../kernel/loops/recurrent.ts';
import type { System } from '../../kernel/loops/system.ts';
import { extract } from '../../logic/bits.ts';
import { any } from '../../logic/boolean.ts';
import { equal } from '../../logic/compare.ts';
import { plus } from '../../logic/linear.ts';
import { isConstant, MEMORY, type Term, TRUE } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { HANGS } from '../../strategy/thresholds.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { houdini } from '../houdini/houdini.ts';
import { Arithmetic, distinctForms, minus } from '../invariants/linear.ts';
import { Measures } from './measures.ts';

export async function findRecurrentSet(
  system: System,
  relation: Relation,
  budget: Budget,
): Promise<Term[] | undefined> {
  const vocabulary = system.vocabulary(relation);
  const { alive, hold } = await houdini(
    candidatesAround(system, relation),
    (set) => solve(leaves(system, relation, set), budget),
    (set, model) => {
      const step = stepsOf(relation).find((each) => model.holds(system.reaches(each)));
      return step ? set.filter((each) => model.holds(vocabulary.at(step, each))) : set;
    },
  );
  return hold ? trimmed(system, relation, alive, budget) : undefined;
}

function candidatesAround(system: System, relation: Relation): Term[] {
  const vocabulary = system.vocabulary(relation);
  const arithmetic = new Arithmetic(vocabulary);
  const measures = new Measures(arithmetic);
  const slots = vocabulary.atoms.filter(
    ({ slot, initial, formal }) => slot !== undefined && initial && formal.width !== MEMORY,
  );
  const forms = distinctForms([...measures.singles, ...measures.norms, ...measures.pairs(1n), ...measures.pairs(2n)]);
  const abstract = vocabulary.abstraction(relation.assumedAt[0]);
  const stays = any(stepsOf(relation).map(({ state }) => state.guard.term));
  const residues = arithmetic.slots.flatMap(({ formal, initial }) =>
    initial ? [1, 2, 3, 4].map((bits) => equal(extract(formal, 0, bits), extract(initial, 0, bits))) : [],
  );
  const candidates = [
    ...forms.flatMap((form) => [form, minus(form, 1n), plus(form, 1n)]).map((form) => arithmetic.holds(form)),
    ...slots.map(({ formal, initial }) => equal(formal, initial!)),
    ...forms.flatMap((form) =>
      [arithmetic.initially(form) ?? []].flat().map((start) => arithmetic.holds(minus(form, start))),
    ),
    ...residues,
    ...[abstract(stays) ?? []].flat(),
  ];
  return [...new Set(candidates)].filter((each) => !isConstant(each) && vocabulary.at(relation.entry, each) === TRUE);
}

/** A reader wants the few conditions that matter. */
async function trimmed(system: System, relation: Relation, found: Term[], budget: Budget): Promise<Term[]> {
  let set = found;
  for (let [count, tries] = [found.length >> 1 || 1, 0]; count >= 1; count >>= 1) {
    for (let end = set.length; end > 0 && tries++ < HANGS.mostToTrim; end -= count) {
      const fewer = set.toSpliced(Math.max(0, end - count), Math.min(count, end));
      if ((await solve(leaves(system, relation, fewer), budget)).status === 'unsat') set = fewer;
    }
  }
  return set;
}
