// A claim's verification conditions. The function is executed from its most general call, with summaries standing in
// for some callees and the others run in place, and each way for the claim to be false becomes a condition.
//
// Engines use this too, with summaries that are mere guesses. Nothing here makes a theorem.

import type { Procedure } from '../ir/program.ts';
import { and, any, implies, not } from '../logic/boolean.ts';
import { FALSE, subterms, TRUE, type Term } from '../logic/term.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import { executeEntry } from '../symbolic/entry.ts';
import { Execution, type Limits, type Obligation } from '../symbolic/execution.ts';
import { execute, RUN_BODIES, type CallPolicy, type Return } from '../symbolic/executor.ts';
import type { Requirement } from '../symbolic/implication.ts';
import { laidOut } from '../symbolic/layout.ts';
import { LoopAbstraction } from '../symbolic/loop-abstraction.ts';
import { CallRecorder, type CalleeSummaries, type Site } from './calls.ts';
import { bindEffect } from './effect.ts';
import { instantiation } from './formals.ts';
import { stepsOf } from './loops/induction.ts';
import { System, type Interpretation } from './loops/system.ts';
import { formalCall } from './shape.ts';
import { boundKey, type Claim, type Lemma, type UnwindingBound } from './summary.ts';
import type { Setting } from './theorem.ts';

export interface Body {
  setting: Setting;
  claim: Claim;
  run: Execution;
  /** The objects of the shape. */
  addresses: Term[];
  /** The variables of the most general call. */
  inputs: Set<Term>;
  end?: Return;
  /** Absent if every call ran in place, and none was recorded. */
  calls?: CallRecorder;
  /** The calls for which a summary stood in. */
  sites: Site[];
  /** Present if a loop or a recursion was abstracted, and always for termination. */
  system?: System;
}

/** One way for a claim to be false. */
export interface VerificationCondition {
  condition: Term;
  /** The part of the condition that is not about earlier assumptions. */
  local: Term;
  /** What goes wrong on the way. Without this and `lemma`, the footprint is exceeded. */
  obligation?: Obligation;
  lemma?: Lemma;
  requirement?: Requirement;
}

/** Whether runs that go past the depth there may be left out. Otherwise they count as failing. */
export type MayCut = (bound: UnwindingBound) => boolean;

export const NO_CUTS: MayCut = () => false;
export const ANY_CUTS: MayCut = () => true;

export function among(bounds: readonly UnwindingBound[]): MayCut {
  const keys = new Set(bounds.map(boundKey));
  return (bound) => keys.has(boundKey(bound));
}

/** Throws `ShapeMismatch` if the function has outgrown its shape, and `Exhausted` past the limits. */
export function executeBody(
  setting: Setting,
  claim: Claim,
  callees: CalleeSummaries | undefined,
  limits: Limits,
): Body {
  const { program, checks, unwind } = setting;
  const { symbol, shape, depth, loops } = claim;
  const semantics = { checks, depth: unwind ?? depth, fixedDepth: unwind !== undefined };
  const run = new Execution(program, semantics, limits, !shape);
  if (loops) run.abstraction = new LoopAbstraction(run, loops.scheme);
  const calls = (run.calls = callees && new CallRecorder(run, callees));
  const [procedure, policy] = [program.procedure(symbol), calls?.policy ?? RUN_BODIES];
  const executed = shape
    ? executeCall(run, procedure, claim, policy)
    : { addresses: [], inputs: new Set<Term>(), end: executeEntry(run, procedure, policy) };
  const system = run.abstraction?.relations.length || setting.goal === 'termination' ? new System(run) : undefined;
  return { setting, claim, run, calls, sites: calls?.sites ?? [], system, ...executed };
}

function executeCall(
  run: Execution,
  procedure: Procedure,
  { shape, contract }: Claim,
  policy: CallPolicy,
): Pick<Body, 'addresses' | 'inputs' | 'end'> {
  const { call, addresses } = formalCall(run, procedure, shape!);
  const start = [...run.objects.values()].flatMap(({ size, initial }) => [size, initial!.bytes, initial!.live]);
  const inputs = new Set(subterms([...call.arguments, ...start]).filter((term) => term.operator === 'variable'));
  call.arguments.forEach((value, index) => run.abstraction?.names.note(procedure.source.parameters[index], value));
  const overInputs = instantiation((formal) => (inputs.has(formal) ? formal : undefined));
  const isCalled = (contract?.requires ?? []).every((condition) => run.assume(call.state, overInputs(condition)));
  return { addresses, inputs, end: isCalled ? execute(run, call, policy) : undefined };
}

export function boundAt({ semantics: { depth } }: Execution, obligation: Obligation): UnwindingBound | undefined {
  if (obligation.kind !== 'cut') return undefined;
  return { symbol: obligation.frame.procedure.symbol, header: obligation.header, depth };
}

/** The obligations that a proof must rule out. A run that fails a check has ended, which is all that termination asks. */
export function failuresOf({ run, setting }: Body, mayCut: MayCut): Obligation[] {
  return run.obligations.filter((each) => {
    const bound = boundAt(run, each);
    return bound ? !mayCut(bound) : setting.goal !== 'termination' || (each.kind !== 'check' && each.kind !== 'leak');
  });
}

/**
 * In the order of execution, so that the first one that holds in a run is what goes wrong in it. Throws
 * `ShapeMismatch` if the body plainly exceeds its footprint.
 */
export function conditionsOf(body: Body, mayCut: MayCut): VerificationCondition[] {
  const { run, system } = body;
  const matters = new Set(failuresOf(body, mayCut));
  const passed = (index: number): Term => system?.passedBefore(index) ?? TRUE;
  const onTheWay = run.obligations.flatMap((obligation, index) => {
    const { failure, local, requirement } = obligation;
    return matters.has(obligation) ? { condition: and(failure, passed(index)), local, obligation, requirement } : [];
  });
  return [...onTheWay, ...conditionsOnReturn(body, and(run.assumed, passed(run.obligations.length)))];
}

function conditionsOnReturn({ run, end, claim, addresses, inputs }: Body, returns: Term): VerificationCondition[] {
  if (!end || !claim.contract) return [];
  const { outputs, exceeds } = bindEffect(run, claim.contract.effect, addresses, end);
  const actual = instantiation((formal) => (inputs.has(formal) ? formal : outputs.get(formal)));
  const onReturn = (wrong: Term, lemma?: Lemma): VerificationCondition => {
    const local = end.state.facts.decide(wrong, { fuel: KERNEL.rangeFuel }) === false ? FALSE : wrong;
    return { condition: and(returns, local), local, lemma };
  };
  const isFalse = (lemma: Lemma): Term => not(actual(implies(lemma.premise, lemma.claim)));
  return [onReturn(exceeds), ...claim.contract.ensures.map((lemma) => onReturn(isFalse(lemma), lemma))];
}

/** The condition under which a run comes to an end of its own: it returns, exits, halts or goes round a loop. */
export function endsOf({ run, end, system }: Body): Term {
  const rounds = (system?.relations ?? []).flatMap(stepsOf).map(({ reached }) => reached);
  return any([end ? run.assumed : FALSE, ...run.halts, ...rounds]);
}

/** That one of the conditions holds in some run. `invariants` interpret the body's relations, if it has any. */
export function refutation(
  { run, system }: Body,
  conditions: VerificationCondition[],
  invariants?: Interpretation,
): Term {
  const wrong = any(conditions.map(({ condition }) => condition));
  return system ? system.under(invariants ?? new Map(), wrong) : laidOut(run, wrong);
}
