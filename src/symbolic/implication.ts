// Assertion implication: an obligation that cannot be the first to go wrong is not put to the solver.
//
// That is so if its condition follows from what is known on its path, which includes the checks passed on the way, and
// from earlier checks on other paths whose guards hold here too. The earliest obligation that a run fails is therefore
// never left out, so neither the answer to "can any fail?" nor the place where a run fails first can change.

import { cached } from '../ir/cached.ts';
import { BOOL } from '../ir/program.ts';
import { conjuncts, excluded, not } from '../logic/boolean.ts';
import type { Facts } from '../logic/facts.ts';
import { Inequalities } from '../logic/inequalities.ts';
import { FALSE, isConstant, type Term, termCache } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';

/** That `condition` holds in the runs that meet `guard`. */
export interface Requirement {
  guard: Term;
  condition: Term;
  /** What holds in those runs, if they met all earlier assumptions and requirements. */
  facts: Facts;
}

const OPENED = new Set(['not', 'ult', 'slt', 'eq', 'sadd-overflow', 'ssub-overflow', 'add', 'zext', 'sext', 'number']);

/** Those that earlier ones do not settle. They must be of one execution, and in its order. */
export function withoutImplied<Item extends { requirement?: Requirement }>(items: readonly Item[]): Item[] {
  const earlier = new Map<Term, Requirement[]>();
  const allowance = { conditions: EXECUTION.mostConditions };
  return items.filter(({ requirement }) => {
    if (!requirement || requirement.condition === FALSE || allowance.conditions <= 0) return true;
    const { condition } = requirement;
    const subjects = new Set([condition, ...conjuncts(condition).slice(0, EXECUTION.mostGoals).flatMap(unknownsOf)]);
    const related = [...subjects].flatMap(
      (subject) => earlier.get(subject)?.slice(-EXECUTION.earlierChecksTried) ?? [],
    );
    if (follows(condition, withPassed(requirement.facts, new Set(related)), allowance)) return false;
    for (const subject of subjects) cached(earlier, subject, () => []).push(requirement);
    return true;
  });
}

/** Where paths meet, the facts forget what was checked on only one of them. */
function withPassed(facts: Facts, earlier: Iterable<Requirement>): Facts {
  let known = facts;
  for (const { guard, condition } of earlier) if (facts.decide(guard)) known = known.assume(condition);
  return known;
}

function follows(condition: Term, facts: Facts, allowance: { conditions: number }): boolean {
  let goals = EXECUTION.mostGoals;
  let literals: Term[] | undefined;
  const holds = (goal: Term): boolean => {
    const outcome = facts.decide(goal);
    if (outcome !== undefined || goals-- <= 0) return outcome === true;
    if (goal.operator === 'and') return goal.operands.every(holds);
    const alternatives = excluded(goal);
    if (alternatives) return alternatives.some((each) => holds(not(each)));
    if (unknownsOf(goal).length === 0) return false;
    literals ??= facts.known();
    allowance.conditions -= literals.length;
    const inequalities = new Inequalities(facts);
    for (const premise of premisesFor(goal, literals)) inequalities.assume(premise);
    return inequalities.proves(goal);
  };
  return holds(condition);
}

/** The latest comparisons that share an unknown with the goal, or with one that does; in the order of their making. */
function premisesFor(goal: Term, literals: Term[]): Term[] {
  const sharing = (terms: Term[]): Term[] => {
    const unknowns = new Set(terms.flatMap(unknownsOf));
    const found = literals.filter((literal) => unknownsOf(literal).some((each) => unknowns.has(each)));
    return found.sort((a, b) => b.id - a.id).slice(0, EXECUTION.mostPremises);
  };
  const direct = sharing([goal]);
  const premises = [...new Set([...direct, ...sharing(direct)])].slice(0, EXECUTION.mostPremises);
  const age = (literal: Term): number => (literal.operator === 'not' ? literal.operands[0] : literal).id;
  return premises.sort((a, b) => age(a) - age(b));
}

const unknownsByTerm = termCache<Term, Term[]>();

/** What a comparison's sums are made of. Other conditions have none. */
function unknownsOf(term: Term): Term[] {
  return cached(unknownsByTerm, term, ({ operator, operands }) => {
    const isOpened = OPENED.has(operator) || (operator === 'mul' && isConstant(operands[1]));
    if (isOpened) return [...new Set(operands.flatMap(unknownsOf))];
    return isConstant(term) || term.width === BOOL ? [] : [term];
  });
}
