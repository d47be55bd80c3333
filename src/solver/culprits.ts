// Which uninterpreted operations are to blame for a model that the real operators reject.

import { Model } from '../logic/evaluate.ts';
import { constant, intern, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';

/**
 * The applications that the model needs and gets wrong. First come those whose true value alone would spoil it, and
 * among equals the last made, which is the nearest to the check.
 */
export function culpritsOf(conditions: Term[], abstract: Model, applications: Map<Term, bigint>): Term[] {
  if (applications.size === 0) return [];
  const trueValue = (term: Term): bigint => {
    const operands = term.operands.map((operand) => constant(abstract.value(operand), operand.width));
    const call = intern(term.operator, term.width, operands, term.value, term.name);
    return new Model(abstract.assignment).value(call);
  };
  const wrong = [...justification(conditions, abstract)]
    .filter((term) => applications.has(term) && abstract.value(term) !== trueValue(term))
    .sort((a, b) => b.id - a.id);
  const spoils = (term: Term): boolean => {
    const corrected = new Model(abstract.assignment, new Map(applications).set(term, trueValue(term)));
    return !conditions.every((condition) => corrected.holds(condition));
  };
  return [...new Set([...wrong.slice(0, SOLVER.mostCulprits).filter(spoils), ...wrong])];
}

/** The subterms that give the conditions their values: not the branch that is not taken, nor a second false conjunct. */
function justification(conditions: Term[], model: Model): Set<Term> {
  const needed = new Set(conditions);
  for (const term of needed) {
    const [a, b, c] = term.operands;
    let reasons = term.operands;
    if (term.operator === 'ite') reasons = [a, model.holds(a) ? b : c];
    else if (term.operator === 'and' && !model.holds(term)) reasons = [model.holds(a) ? b : a];
    for (const reason of reasons) needed.add(reason);
  }
  return needed;
}
