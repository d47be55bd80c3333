// An instance's body as a formula: executed from its most general call, with contracts standing in for some callees and
// the others run in place. On the way it notes the shape of every call, which becomes the instance's part of the proof.

import { executeEntry } from '../symbolic/entry.ts';
import { Execution, type Frame, type Obligation } from '../symbolic/execution.ts';
import { execute, type Call, type CallPolicy, type Return } from '../symbolic/executor.ts';
import type { Procedure } from '../ir/program.ts';
import { withoutProvenance } from '../logic/bits.ts';
import { implies } from '../logic/boolean.ts';
import type { Facts } from '../logic/facts.ts';
import { subterms, TRUE, variable, type Term } from '../logic/term.ts';
import { applyEffect } from './effect.ts';
import { instantiation, isOutput } from './formals.ts';
import { ShapeMismatch } from './give-up.ts';
import { capture, formalCall, type Captured } from './shape.ts';
import {
  keyOf,
  type Claim,
  type Contract,
  type Cut,
  type Instance,
  type Lemma,
  type ProofContext,
  type Shape,
} from './summary.ts';

/** A call that has a shape. */
export interface Request {
  symbol: string;
  shape: Shape;
  /** Tells it from the other calls of the body, and stays the same while others are opened. */
  path: string;
  facts: Facts;
  /** What the names of its outputs start with, if a contract stands in. */
  prefix: string;
  /** Semaphore a term over the callee's interface into one over the caller's state. */
  actual: (term: Term) => Term;
}

/** The instance, with a contract, that is to stand in for a call. `key` is the call's. */
export type StandIns = (key: string, call: Request) => Instance | undefined;

export const NO_STAND_INS: StandIns = () => undefined;

/** Enough to take a value apart by its branches. */
export const RANGE_FUEL = 400;

/** Whether cheap reasoning shows that the call meets the conditions. */
export function meets({ facts, actual }: Request, conditions: Term[]): boolean {
  try {
    return conditions.every((condition) => facts.decide(actual(condition), { fuel: RANGE_FUEL }));
  } catch (error) {
    if (error instanceof ShapeMismatch) return false;
    throw error;
  }
}

/** Of the instances for a call's key, the first whose requirements it plainly meets, or else the last. */
export function offering(instances: Map<string, Instance[]>): StandIns {
  return (key, call) => {
    const offered = instances.get(key) ?? [];
    return offered.slice(0, -1).find(({ contract }) => meets(call, contract!.requires)) ?? offered.at(-1);
  };
}

/** A call for which a contract stood in. */
export interface Site extends Request {
  key: string;
  callee: Instance;
  guard: Term;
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

/** Throws `ShapeMismatch` if the function has outgrown its shape, and `Exhausted` past the context's limits. */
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
  const isCalled = (contract?.requires ?? []).every((condition) => run.assume(call.state, overInputs(condition)));
  return { addresses, inputs, end: isCalled ? execute(run, call, policy) : undefined };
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
  /** The path of the call that is running, and how often it has called each function. */
  private position = { path: '', calls: new Map<string, number>() };

  constructor(
    private readonly run: Execution,
    private current: Instance,
    private readonly standIns: StandIns,
  ) {}

  readonly policy: CallPolicy = (call, runBody) => {
    const caller = this.current;
    const path = this.pathTo(call);
    const captured = this.capture(call);
    if (!captured) {
      caller.merged.add(call.procedure.symbol);
      return this.within(path, runBody);
    }
    const { key, symbol, shape } = captured;
    const request = this.request(call, captured, path);
    const standIn = this.standIns(key, request);
    const callee = standIn ??
      this.inPlace.get(key) ?? { symbol, shape, callees: new Set(), merged: new Set(), rounds: 0 };
    caller.callees.add(callee);
    if (standIn)
      return this.standIn(call, captured.addresses, { ...request, key, callee, guard: call.state.guard.term });
    this.inPlace.set(key, callee);
    return this.within(path, () => this.runInPlace(callee, runBody));
  };

  private pathTo({ procedure: { symbol } }: Call): string {
    const { path, calls } = this.position;
    const count = calls.get(symbol) ?? 0;
    calls.set(symbol, count + 1);
    return `${path}/${symbol}#${count}`;
  }

  private within(path: string, runBody: () => Return | undefined): Return | undefined {
    const outer = this.position;
    this.position = { path, calls: new Map() };
    const end = runBody();
    this.position = outer;
    return end;
  }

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
      if (error instanceof ShapeMismatch) return undefined;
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

  private request({ state }: Call, { symbol, shape, binding }: Captured, path: string): Request {
    const prefix = `call#${this.sites.length}`;
    const actual = instantiation((formal) =>
      isOutput(formal) ? variable(prefix + formal.name, formal.width) : binding.get(formal),
    );
    return { symbol, shape, path, prefix, actual, facts: state.facts };
  }

  private standIn({ state }: Call, addresses: Term[], site: Site): Return | undefined {
    const { run } = this;
    const { callee, actual, prefix } = site;
    const { requires, effect, ensures } = callee.contract!;
    const hazard = { kind: 'requires', site: this.sites.push(site) - 1 } as const;
    const unsettled = requires.filter((condition) => !meets(site, [condition]));
    if (!unsettled.every((condition) => run.require(state, actual(condition), hazard))) return undefined;
    const known = new Map(
      ensures.flatMap(equationIn).map(([output, value]) => [actual(output), withoutProvenance(actual(value))]),
    );
    const value = applyEffect(run, state, effect, addresses, prefix, known);
    const holds = ({ premise, claim }: Lemma): boolean => run.assume(state, actual(implies(premise, claim)));
    return ensures.every(holds) ? { state, value } : undefined;
  }
}

/** The output and its value, if the lemma gives one in terms of the inputs. */
function equationIn({ premise, claim }: Lemma): [Term, Term][] {
  if (premise !== TRUE || claim.operator !== 'eq') return [];
  const [a, b] = claim.operands;
  const defines = (output: Term, value: Term): [Term, Term][] =>
    output.operator === 'variable' && isOutput(output) && !subterms([value]).some(isOutput) ? [[output, value]] : [];
  return [...defines(a, b), ...defines(b, a)];
}
