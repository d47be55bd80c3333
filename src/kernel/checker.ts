// The checker: the only way for a lemma to enter a proof. Whatever proposed the claim and the stand-ins, it executes
// the body afresh and asks Z3, bit-precisely, for a run that fails, exceeds the footprint or falsifies a lemma.
// Its caller owes it one thing: each stand-in has been admitted for the same program.

import { withoutImplied, type Requirement } from '../symbolic/implication.ts';
import { layoutAxioms } from '../symbolic/layout.ts';
import { and, any, implies, not } from '../logic/boolean.ts';
import type { Model } from '../logic/evaluate.ts';
import { FALSE, type Term } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import { solve } from '../solver/solver.ts';
import { failuresOf, RANGE_FUEL, unfold, type Body, type StandIns } from './vcgen.ts';
import { bindEffect } from './effect.ts';
import { instantiation } from './formals.ts';
import { brokenLemmas, missedGoals, type LoopClaim } from './loops/claims.ts';
import type { System } from './loops/system.ts';
import type { Claim, Lemma, ProofContext } from './summary.ts';

/** One way for a claim to be false. */
export interface VerificationCondition {
  condition: Term;
  /** The part of the condition that is not about earlier assumptions. */
  local: Term;
  lemma?: Lemma;
  /** The call whose requirement is not met. */
  site?: number;
  requirement?: Requirement;
}

export type Judgement =
  | { status: 'holds' | 'unknown'; body: Body }
  | { status: 'refuted'; body: Body; model: Model; objections: VerificationCondition[] };

/** Throws `ShapeMismatch` if the claim does not fit the code at all. */
export async function check(
  context: ProofContext,
  claim: Claim,
  standIns: StandIns,
  budget: Budget,
): Promise<Judgement> {
  const body = unfold(context, claim, standIns);
  const raised = objectionsTo(context, body);
  const objections = budget.strategy.uses('implication') ? withoutImplied(raised) : raised;
  const answer = await solve(refutation(body, objections), budget);
  if (answer.status !== 'sat') return { status: answer.status === 'unsat' ? 'holds' : 'unknown', body };
  const { model } = answer;
  return { status: 'refuted', body, model, objections: objections.filter(({ condition }) => model.holds(condition)) };
}

/** Whether lemmas about the loops and recursions of an entry are inductive, and do what they are claimed to. */
export async function admits(system: System, claim: LoopClaim, budget: Budget): Promise<boolean> {
  const { invariants } = claim;
  const broken = system.relations.map((relation) => brokenLemmas(system, relation, invariants.get(relation) ?? []));
  for (const objection of [...broken, ...missedGoals(system, claim)])
    if ((await solve(system.under(invariants, objection), budget)).status !== 'unsat') return false;
  return true;
}

export function refutation({ run }: Body, objections: VerificationCondition[]): Term {
  const objected = any(objections.map(({ condition }) => condition));
  return objected === FALSE ? FALSE : and(objected, layoutAxioms(run, [objected]));
}

/** In the order of execution, so that the first one that holds in a run is what goes wrong in it. */
export function objectionsTo(context: ProofContext, body: Body): VerificationCondition[] {
  const { run, end, instance, addresses, inputs } = body;
  const failures = failuresOf(body, context).map((each) => ({
    condition: each.failure,
    local: each.local,
    requirement: each.requirement,
    site: each.kind === 'requires' ? each.site : undefined,
  }));
  if (!end || !instance.contract) return failures;
  const { outputs, exceeds } = bindEffect(run, instance.contract.effect, addresses, end);
  const actual = instantiation((formal) => (inputs.has(formal) ? formal : outputs.get(formal)));
  const onReturn = (wrong: Term, lemma?: Lemma): VerificationCondition => {
    const local = end.state.facts.decide(wrong, { fuel: RANGE_FUEL }) === false ? FALSE : wrong;
    return { condition: and(run.assumed, local), local, lemma };
  };
  const lemmas = instance.contract.ensures.map((lemma) =>
    onReturn(not(actual(implies(lemma.premise, lemma.claim))), lemma),
  );
  return [...failures, onReturn(exceeds), ...lemmas];
}
