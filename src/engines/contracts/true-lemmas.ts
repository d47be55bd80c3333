// All that a contract could truthfully say about a draft, given how it is called: requirements under which it does not
// fail, and the candidates that then hold (Houdini: drop what a counterexample falsifies until none is left).

import type { Site } from '../../kernel/calls.ts';
import { isOutput } from '../../kernel/formals.ts';
import type { Interpretation } from '../../kernel/loops/system.ts';
import type { Contract, Lemma } from '../../kernel/summary.ts';
import { all, and, any, implies, not, or } from '../../logic/boolean.ts';
import { FALSE, subterms, type Term, TRUE } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { type Ask, withSolver } from '../../solver/solver.ts';
import { CONTRACTS } from '../../strategy/thresholds.ts';
import { houdini } from '../houdini/houdini.ts';
import { type Candidate, factsOf, knownAtCalls, lemmaCandidates, safetyConditions, STRENGTH } from './candidates.ts';
import type { Draft } from './draft.ts';
import { Sampler } from './samples.ts';

export interface TrueLemmas {
  draft: Draft;
  requires: Term[];
  /** The requirements that every call meets without help from any lemma. They cost nothing and weaken the contract. */
  free: Set<Term>;
  lemmas: Candidate[];
}

export interface Calls {
  sites: Site[];
  /** The same, also knowing what the pools of earlier calls say. */
  hopefulSites: Site[];
  callerParts: Term[];
}

function formulaOf(draft: Draft, { premise, claim }: Lemma): Term {
  return draft.exact(implies(premise, claim));
}

function withoutImplied(conditions: Term[]): Term[] {
  const kept = new Set(conditions);
  for (const condition of conditions.toReversed()) {
    kept.delete(condition);
    if (!factsOf(kept).decide(condition)) kept.add(condition);
  }
  return conditions.filter((condition) => kept.has(condition));
}

export async function trueLemmasOf(draft: Draft, calls: Calls, budget: Budget): Promise<TrueLemmas | undefined> {
  const free = new Set(withoutImplied(knownAtCalls(draft, calls.sites)));
  const hoped = knownAtCalls(draft, calls.hopefulSites).filter((condition) => !factsOf(free).decide(condition));
  const known = [...free, ...withoutImplied(hoped)];
  const facts = factsOf(known);
  const failures = draft.failures.filter(({ failure }) => facts.decide(failure) !== false);
  const conditions = safetyConditions(draft, failures);
  return withSolver(all(known), budget, async (ask) => {
    const fails = any(failures.map(({ failure }) => failure));
    const safe = await ask([and(fails, all(conditions))]);
    if (safe.status !== 'unsat') return undefined;
    const requires = [...known, ...conditions.filter((condition) => !known.includes(condition))];
    const { end, run } = draft.body;
    const onReturn = factsOf(requires, end?.state.facts);
    const candidates = lemmaCandidates(draft, calls.sites, calls.callerParts, onReturn);
    const lemmas = await survivors(draft, candidates, and(all(requires), end ? run.assumed : FALSE), ask);
    return lemmas && { draft, requires, free, lemmas };
  });
}

/** The unconditional lemmas that hold of a draft whose requirements are settled. */
export async function provableLemmas(
  draft: Draft,
  invariants: Interpretation | undefined,
  budget: Budget,
): Promise<Lemma[] | undefined> {
  const { end, run, system } = draft.body;
  const returns =
    system?.under(invariants ?? new Map(), and(run.assumed, system.passedBefore(run.obligations.length))) ??
    run.assumed;
  const candidates = lemmaCandidates(draft, [], [], end!.state.facts).filter(
    ({ strength, claim }) => strength !== STRENGTH.conditional && isShortAndAboutOutputs(claim),
  );
  const lemmas = await withSolver(TRUE, budget, (ask) => survivors(draft, candidates, returns, ask));
  const claims = lemmas && withoutImplied(lemmas.map(({ claim }) => claim));
  return claims?.map((claim) => ({ premise: TRUE, claim }));
}

function isShortAndAboutOutputs(claim: Term): boolean {
  const parts = subterms([claim]);
  return parts.length <= CONTRACTS.mostPartsOfALemma && parts.some(isOutput);
}

async function survivors(
  draft: Draft,
  candidates: Candidate[],
  returns: Term,
  ask: Ask,
): Promise<Candidate[] | undefined> {
  const sampler = new Sampler(draft.parts);
  const formulas = new Map(candidates.map((candidate) => [candidate, formulaOf(draft, candidate)]));
  const { alive, hold } = await houdini(
    candidates.filter((candidate) => formulas.get(candidate) !== FALSE || returns === FALSE),
    (left) => ask([and(returns, not(all(needed(left).map((candidate) => formulas.get(candidate)!))))]),
    (left, counterexample) => {
      const models = sampler.around(counterexample, returns, CONTRACTS.samples);
      return left.filter((candidate) => models.every((model) => model.holds(formulas.get(candidate)!)));
    },
  );
  return hold ? needed(alive) : undefined;
}

/** A conditional lemma adds nothing where its claim holds anyway, so it waits until the claim has been refuted. */
function needed(alive: Candidate[]): Candidate[] {
  const claims = new Set(alive.filter(({ premise }) => premise === TRUE).map(({ claim }) => claim));
  return alive.filter(({ premise, claim }) => premise === TRUE || !(claims.has(claim) || claims.has(not(premise))));
}

/** The contract with these lemmas, and of the requirements that are not free only those that it needs. */
export async function contractFrom(
  { draft, requires, free }: TrueLemmas,
  ensures: Lemma[],
  budget: Budget,
): Promise<Contract> {
  const { end, run } = draft.body;
  const isFalse = end ? and(run.assumed, not(all(ensures.map((lemma) => formulaOf(draft, lemma))))) : FALSE;
  const wrong = or(draft.fails, isFalse);
  let kept = requires.filter((condition) => !free.has(condition));
  if (kept.length) {
    await withSolver(and(all([...free]), wrong), budget, async (ask) => {
      const first = await ask([]);
      const answer = first.status === 'sat' ? await ask(kept) : first;
      if (answer.status === 'unsat') kept = answer.core;
    });
  }
  const lemmas = ensures.map(({ premise, claim }) => ({ premise, claim }));
  return { requires: [...free, ...kept], effect: draft.effect, ensures: lemmas };
}
