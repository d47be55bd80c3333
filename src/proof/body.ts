// An instance's body as a formula: executed from its most general call, with contracts standing in for some callees and
// the others run in place. On the way it notes the shape of every call, which becomes the instance's part of the proof.

import { executeEntry } from '../execute/entry.ts';
import { Execution, type Frame, type Obligation } from '../execute/execution.ts';
import { execute, type Call, type CallPolicy, type Return } from '../execute/executor.ts';
import type { Procedure } from '../ir/program.ts';
import { implies } from '../logic/boolean.ts';
import type { Facts } from '../logic/facts.ts';
import { subterms, variable, type Term } from '../logic/term.ts';
import { applyEffect } from './effect.ts';
import { instantiation, isOutput } from './formals.ts';
import { Misfit } from './misfit.ts';
import { capture, formalCall, type Captured } from './shape.ts';
import { keyOf, type Claim, type Contract, type Cut, type Instance, type ProofContext, type Shape } from './summary.ts';

/** The instance, with a contract, that is to stand in for a call. `key` is the call's. */
export type StandIns = (key: string, call: Captured) => Instance | undefined;

export const NO_STAND_INS: StandIns = () => undefined;

/** A call for which a contract stood in. */
export interface Site {
  key: string;
  callee: Instance;
  guard: Term;
  facts: Facts;
  /** What the names of its outputs start with. */
  prefix: string;
  /** Turns a term over the callee's interface into one over the caller's state. */
  actual: (term: Term) => Term;
}

export interface Body {
  /** The claim with the callees that this execution met. It is part of a proof once the checker admits it. */
  instance: Instance;
  run: Execution;
  /** The objects of the shape. */
  addresses: Term[];
  /** The variables of the most general call. */
  inputs: Set<Term>;
  end?: Return;
  sites: Site[];
}

/** A function that is called in more shapes than this counts, from then on, as part of its callers. */
const MOST_SHAPES = 16;

/** Throws `Misfit` if the function has outgrown its shape, and `Exhausted` past the context's limits. */
export function unfold(context: ProofContext, claim: Claim, standIns: StandIns): Body {
  const { symbol, shape, contract } = claim;
  const run = new Execution(context.program, context.semantics, context.limits, !shape);
  const procedure = context.program.procedure(symbol);
  const instance: Instance = { symbol, shape, contract, callees: new Set(), merged: new Set(), rounds: 0 };
  const { policy, sites } = new CallRecorder(run, instance, standIns);
  const executed = shape
    ? executeCall(run, procedure, shape, contract, policy)
    : { addresses: [], inputs: new Set<Term>(), end: executeEntry(run, procedure, policy) };
  instance.rounds = run.mostRounds;
  return { instance, run, sites, ...executed };
}

function executeCall(
  run: Execution,
  procedure: Procedure,
  shape: Shape,
  contract: Contract | undefined,
  policy: CallPolicy,
): Pick<Body, 'addresses' | 'inputs' | 'end'> {
  const { call, addresses } = formalCall(run, procedure, shape);
  const start = [...run.objects.values()].flatMap(({ size, initial }) => [size, initial!.bytes, initial!.live]);
  const inputs = new Set(subterms([...call.arguments, ...start]).filter((term) => term.operator === 'variable'));
  const overInputs = instantiation((formal) => (inputs.has(formal) ? formal : undefined));
  for (const condition of contract?.requires ?? []) run.assume(call.state, overInputs(condition));
  return { addresses, inputs, end: execute(run, call, policy) };
}

/** The obligations that a proof must rule out. */
export function failuresOf({ run }: Body, { leavesOut }: ProofContext): Obligation[] {
  return run.obligations.filter((each) => !cutOf(each).some(leavesOut));
}

export function cutOf(obligation: Obligation): Cut[] {
  return obligation.kind === 'cut' ? [{ symbol: obligation.frame.procedure.symbol, header: obligation.header }] : [];
}

class CallRecorder {
  readonly sites: Site[] = [];
  private readonly inPlace = new Map<string, Instance>();
  private readonly shapes = new Map<string, Set<string>>();

  constructor(
    private readonly run: Execution,
    private current: Instance,
    private readonly standIns: StandIns,
  ) {}

  readonly policy: CallPolicy = (call, runBody) => {
    const caller = this.current;
    const captured = this.capture(call);
    if (!captured) {
      caller.merged.add(call.procedure.symbol);
      return runBody();
    }
    const { key, symbol, shape } = captured;
    const standIn = this.standIns(key, captured);
    const callee = standIn ??
      this.inPlace.get(key) ?? { symbol, shape, callees: new Set(), merged: new Set(), rounds: 0 };
    caller.callees.add(callee);
    if (standIn) return this.standIn(call, captured, standIn);
    this.inPlace.set(key, callee);
    return this.runInPlace(callee, runBody);
  };

  private runInPlace(callee: Instance, runBody: () => Return | undefined): Return | undefined {
    const { run, current: caller } = this;
    const roundsBefore = run.mostRounds;
    this.current = callee;
    run.mostRounds = 0;
    const end = runBody();
    callee.rounds = Math.max(callee.rounds, run.mostRounds);
    run.mostRounds = Math.max(run.mostRounds, roundsBefore);
    this.current = caller;
    return end;
  }

  private capture(call: Call): (Captured & { key: string }) | undefined {
    const { symbol, missing, source } = call.procedure;
    const keys = this.shapes.get(symbol) ?? new Set();
    // A procedure from a stored proof has no source.
    if (missing || !source || source.origin === 'model') return undefined;
    if (keys.size > MOST_SHAPES || this.continuesRecursion(call)) return undefined;
    try {
      const captured = capture(this.run, call);
      const key = keyOf(captured);
      this.shapes.set(symbol, keys.add(key));
      return { ...captured, key };
    } catch (error) {
      if (error instanceof Misfit) return undefined;
      throw error;
    }
  }

  /** How deep such a call may go depends on its callers, which a shape does not record. */
  private continuesRecursion({ procedure, caller }: Call): boolean {
    const { program } = this.run;
    const { recursive } = program.reach(procedure.symbol);
    for (let frame: Frame | undefined = caller; frame; frame = frame.caller) {
      if (frame.procedure === procedure || (recursive && program.reach(frame.procedure.symbol).recursive)) return true;
    }
    return false;
  }

  private standIn(
    { state }: Call,
    { key, addresses, binding }: Captured & { key: string },
    callee: Instance,
  ): Return | undefined {
    const { run } = this;
    const { requires, effect, ensures } = callee.contract!;
    const prefix = run.freshName('call');
    const actual = instantiation((formal) =>
      isOutput(formal) ? variable(prefix + formal.name, formal.width) : binding.get(formal),
    );
    const site = this.sites.push({ key, callee, guard: state.guard.term, facts: state.facts, prefix, actual }) - 1;
    if (!requires.every((condition) => run.require(state, actual(condition), { kind: 'requires', site })))
      return undefined;
    const value = applyEffect(run, state, effect, addresses, prefix);
    return ensures.every(({ premise, claim }) => run.assume(state, actual(implies(premise, claim))))
      ? { state, value }
      : undefined;
  }
}
