// Guesses at what a contract could say. None needs to be true: Houdini keeps those that are.

import { BOOL } from '../../ir/program.ts';
import type { CallSite, Site } from '../../kernel/calls.ts';
import type { Lemma } from '../../kernel/summary.ts';
import { all, conjuncts, not } from '../../logic/boolean.ts';
import { atMost, below, equal, signedAtMost, signedBelow } from '../../logic/compare.ts';
import { Facts } from '../../logic/facts.ts';
import { type Range, signedBounds, union, unsignedBounds } from '../../logic/range.ts';
import { substitution } from '../../logic/substitute.ts';
import { constant, FALSE, isConstant, subterms, type Term, TRUE } from '../../logic/term.ts';
import { CONTRACTS, KERNEL } from '../../strategy/thresholds.ts';
import type { Draft } from './draft.ts';

/** How much of the body a lemma gives away. The less, the more edits it survives. */
export const STRENGTH = { asked: 0, bound: 1, relation: 2, conditional: 3, exact: 4 } as const;

export interface Candidate extends Lemma {
  strength: number;
}

function isComparison({ operator, width }: Term): boolean {
  return width === BOOL && operator !== 'and' && operator !== 'not' && operator !== 'constant';
}

function bothWays(conditions: Term[]): Term[] {
  return conditions.flatMap((condition) => [condition, not(condition)]);
}

function distinct(terms: Term[]): Term[] {
  return [...new Set(terms)].filter((term) => !isConstant(term));
}

export function factsOf(conditions: Iterable<Term>, start = Facts.NONE): Facts {
  return [...conditions].reduce((facts, condition) => facts.assume(condition), start);
}

function boundsOn(draft: Draft, atom: Term, range: Range): Term[] {
  return boundsBetween(atom, range, draft.isSigned(atom));
}

/** `facts` hold when the function returns. */
function boundsOnOutputs(draft: Draft, facts: Facts): Term[] {
  return [...draft.outputs].flatMap(([formal, value]) => {
    if (formal.width !== BOOL) return boundsOn(draft, formal, facts.range(value, { fuel: KERNEL.rangeFuel }));
    const outcome = facts.decide(value);
    return outcome === undefined ? [] : [outcome ? formal : not(formal)];
  });
}

/** The bounds, and the tighter ones that go with each value of a status code or a flag. */
export function lemmasFromRanges(draft: Draft, facts: Facts): Lemma[] {
  const always = boundsOnOutputs(draft, facts);
  const conditional = outcomesOfCall(draft).flatMap((premise) => {
    const given = factsOf([...always, premise]);
    return boundsOnOutputs(draft, facts.assume(draft.exact(premise)))
      .filter((claim) => !given.decide(claim))
      .map((claim) => ({ premise, claim }));
  });
  return [...always.map((claim) => ({ premise: TRUE, claim })), ...conditional];
}

function outcomesOfCall({ outputs }: Draft): Term[] {
  const flags = bothWays([...outputs.keys()].filter(({ width }) => width === BOOL));
  const codes = [...outputs].flatMap(([formal, value]) => (formal.width === BOOL ? [] : outcomesOf(formal, value)));
  return distinct([...flags, ...codes]).slice(0, CONTRACTS.mostOutcomes);
}

export function boundsBetween(atom: Term, range: Range, signed: boolean): Term[] {
  const { low, high } = (signed ? signedBounds : unsignedBounds)(range, atom.width);
  const order = signed ? signedAtMost : atMost;
  const [least, most] = [low, high].map((end) => constant(end, atom.width));
  return low === high ? [equal(atom, least)] : distinct([order(least, atom), order(atom, most)]);
}

/** Those of the caller's `conditions` that speak only of the call's `atoms`, in the callee's terms. */
export function translated(conditions: Term[], site: CallSite, atoms: Term[]): Term[] {
  const formals = new Map(
    atoms.map((atom) => [site.actual(atom), atom] as const).filter(([actual]) => !isConstant(actual)),
  );
  const sizes = new Map<Term, number>();
  for (const part of subterms(conditions, (term) => formals.has(term))) {
    const foreign = part.operator === 'variable' || part.operator === 'address';
    const size = part.operands.reduce((sum, operand) => sum + (sizes.get(operand) ?? Infinity), foreign ? Infinity : 1);
    sizes.set(part, formals.has(part) ? 1 : size);
  }
  const translate = substitution((term) => formals.get(term));
  return conditions.filter((condition) => sizes.get(condition)! <= CONTRACTS.smallTerm).map(translate);
}

/** What the cheap reasoning at every call site knows about the inputs. */
export function knownAtCalls(draft: Draft, sites: Site[]): Term[] {
  const ranges = draft.inputs
    .filter((atom) => atom.width !== BOOL)
    .flatMap((atom) => {
      const each = sites.map((site) => site.facts.range(site.actual(atom), { fuel: KERNEL.rangeFuel }));
      const known = each.reduce((a, b) => union(a, b, atom.width));
      return boundsOn(draft, atom, known);
    });
  const guesses = [...bothWays(inputConditions(draft)), ...translated(sites[0].facts.known(), sites[0], draft.inputs)];
  const isKnown = (guess: Term): boolean => sites.every((site) => site.facts.decide(site.actual(guess)));
  return distinct([...ranges, ...guesses.filter(isKnown)]);
}

/** For each way to fail that depends on the inputs alone, that it does not happen. */
export function safetyConditions(draft: Draft, failures: { failure: Term; local: Term }[]): Term[] {
  const readable = failures.flatMap(({ failure, local }) => {
    const condition = [failure, local].find((each) => draft.isOverInputs(each, CONTRACTS.readableTerm));
    return condition ? conjuncts(not(condition)) : [];
  });
  return distinct(readable).slice(0, 4 * CONTRACTS.mostOfAKind);
}

function inputConditions(draft: Draft): Term[] {
  return draft.parts
    .filter((part) => isComparison(part) && draft.isOverInputs(part, CONTRACTS.smallTerm))
    .slice(0, CONTRACTS.mostOfAKind);
}

/** The conditions in the caller's formula that depend on the call's outputs and on nothing outside the call. */
function askedByCaller(draft: Draft, sites: Site[], callerParts: Term[]): Term[] {
  const atoms = [...draft.inputs, ...draft.outputs.keys()];
  const conditions = callerParts.filter(isComparison);
  const found = sites.slice(0, CONTRACTS.mostSites).flatMap((site) => translated(conditions, site, atoms));
  const mentionsOutput = (term: Term): boolean => subterms([term]).some((part) => draft.outputs.has(part));
  return distinct(found)
    .filter(mentionsOutput)
    .slice(0, 2 * CONTRACTS.mostOfAKind);
}

/** `facts` hold when the callee returns. */
export function lemmaCandidates(draft: Draft, sites: Site[], callerParts: Term[], facts: Facts): Candidate[] {
  if (!draft.body.end) return [{ premise: TRUE, claim: FALSE, strength: STRENGTH.bound }];
  const outputs = [...draft.outputs];
  const numbers = outputs.filter(([formal]) => formal.width !== BOOL);
  const flags = bothWays(outputs.filter(([formal]) => formal.width === BOOL).map(([formal]) => formal));
  const asked = bothWays(askedByCaller(draft, sites, callerParts));
  const guards = bothWays(inputConditions(draft));
  const bounds = boundsOnOutputs(draft, facts);
  const thresholds = numbers.flatMap(([formal]) => thresholdsFor(draft, formal));
  const relations = numbers.flatMap(([formal]) => relationsOf(draft, formal));
  const equations = numbers.flatMap(([formal, value]) => alternatives(draft, value).map((each) => equal(formal, each)));
  const outcomes = outcomesOfCall(draft);
  const consequences = distinct([...asked, ...flags, ...guards, ...equations, ...relations]);
  const conditional = [
    ...outcomes.flatMap((premise) => consequences.map((claim) => ({ premise, claim }))),
    ...guards.flatMap((premise) => asked.map((claim) => ({ premise, claim }))),
  ].filter(({ premise, claim }) => all([premise, not(claim)]) !== FALSE && all([premise, claim]) !== FALSE);
  const plain = (claims: Term[], strength: number): Candidate[] =>
    claims.map((claim) => ({ premise: TRUE, claim, strength }));
  const candidates = [
    ...plain(asked, STRENGTH.asked),
    ...plain([...bounds, ...thresholds, ...flags, ...guards], STRENGTH.bound),
    ...plain(relations, STRENGTH.relation),
    ...conditional.slice(0, CONTRACTS.mostConditional).map((lemma) => ({ ...lemma, strength: STRENGTH.conditional })),
    ...plain(exactLemmas(draft), STRENGTH.exact),
  ];
  const byFormula = new Map(candidates.toReversed().map((each) => [all([each.premise, not(each.claim)]), each]));
  byFormula.delete(FALSE);
  return [...byFormula.values()].reverse();
}

/** A constant argument is no input to relate an output to, and an abstracted loop keeps it out of the output's term. */
function thresholdsFor(draft: Draft, output: Term): Term[] {
  const inBody = subterms([draft.outputs.get(output)!]).filter(
    (part) => isConstant(part) && part.width === output.width,
  );
  const passed = (draft.body.claim.shape?.arguments ?? []).flatMap(({ width, constant: fixed }) =>
    fixed !== undefined && width === output.width ? constant(BigInt(fixed), width) : [],
  );
  const order = draft.isSigned(output) ? signedAtMost : atMost;
  const limits = [constant(0, output.width), ...passed, ...inBody.slice(0, CONTRACTS.mostConstants)];
  return limits.flatMap((limit) => [order(output, limit), order(limit, output)]);
}

function relationsOf(draft: Draft, output: Term): Term[] {
  const others = [...draft.inputs, ...draft.outputs.keys()].filter(
    (atom) => atom !== output && atom.width === output.width,
  );
  const less = draft.isSigned(output) ? signedBelow : below;
  return others
    .slice(0, CONTRACTS.mostPartners)
    .flatMap((other) => [...bothWays([less(output, other), less(other, output)]), equal(output, other)]);
}

/** The small expressions over the inputs among which a value chooses. */
function alternatives(draft: Draft, value: Term): Term[] {
  const leaves = new Set([value]);
  for (const leaf of leaves)
    if (leaf.operator === 'ite' && leaves.size < CONTRACTS.mostOfAKind)
      leaves.add(leaf.operands[1]).add(leaf.operands[2]);
  return [...leaves].filter((leaf) => leaf.operator !== 'ite' && draft.isOverInputs(leaf, CONTRACTS.smallTerm));
}

/** For a status code or a flag, each of its values. */
function outcomesOf(output: Term, value: Term): Term[] {
  if (value.choices < 2) return [];
  const codes = subterms([value], (part) => part.width === BOOL).filter(
    (part) => isConstant(part) && part.width === output.width,
  );
  const tests = codes.sort((a, b) => Number(a.value - b.value)).map((code) => equal(output, code));
  return tests.length === 2 ? bothWays([tests[0]]) : tests.slice(0, CONTRACTS.mostCodes);
}

function exactLemmas(draft: Draft): Term[] {
  const definitions = [...draft.outputs].filter(([, value]) => draft.isOverInputs(value, CONTRACTS.readableTerm));
  const returnsOnlyIf = conjuncts(draft.body.run.assumed).filter((condition) =>
    draft.isOverInputs(condition, CONTRACTS.readableTerm),
  );
  return [...definitions.map(([formal, value]) => equal(formal, value)), ...returnsOnlyIf];
}

/** Whether the exact lemmas say all there is to say. */
export function isDescribedExactly(draft: Draft): boolean {
  const opaque = draft.effect.changes.some(({ anywhere }) => anywhere) || draft.effect.objects.some(({ name }) => name);
  const terms = [...draft.outputs.values(), draft.body.run.assumed];
  return !opaque && terms.every((term) => draft.isOverInputs(term, CONTRACTS.readableTerm));
}
