// The calls of one body. Each that has a shape is offered a summary, which then stands in for it; the others run in
// place. What became of each is recorded, since it is part of what a theorem rests on.

import { withoutProvenance } from '../logic/bits.ts';
import { implies } from '../logic/boolean.ts';
import type { Facts } from '../logic/facts.ts';
import { subterms, type Term, TRUE, variable } from '../logic/term.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import type { Execution, Frame } from '../symbolic/execution.ts';
import type { Call, CallPolicy, Return } from '../symbolic/executor.ts';
import { applyEffect } from './effect.ts';
import { instantiation, isOutput } from './formals.ts';
import { ShapeMismatch } from './give-up.ts';
import { capture, type Captured } from './shape.ts';
import { type Instance, keyOf, type Lemma, type Shape, type Summary } from './summary.ts';

/** A call that has a shape. */
export interface CallSite {
  symbol: string;
  shape: Shape;
  /** Equal for calls that one summary can serve. */
  key: string;
  /** Tells it from the other calls of the body, and stays the same while others are opened. */
  path: string;
  facts: Facts;
  /** What the names of its outputs start with, if a summary stands in. */
  prefix: string;
  /** Turns a term over the callee's interface into one over the caller's state. */
  actual: (term: Term) => Term;
}

/** A theorem, or an engine's guess at one. Its summary has a contract. */
export interface Callee {
  readonly claim: Summary;
}

export type CalleeSummaries<Offered extends Callee = Callee> = (call: CallSite) => Offered | undefined;

export const ALL_IN_PLACE = (): undefined => undefined;

/** A call for which a summary stood in. */
export interface Site extends CallSite {
  callee: Callee;
  guard: Term;
}

/** A call that ran in place. One with no key has no shape, and counts as part of its caller. */
interface Inlined {
  symbol: string;
  shape?: Shape;
  key?: string;
  caller?: Inlined;
  rounds: number;
}

/** Whether cheap reasoning shows that the call meets the conditions. */
export function meets({ facts, actual }: CallSite, conditions: Term[]): boolean {
  try {
    return conditions.every((condition) => facts.decide(actual(condition), { fuel: KERNEL.rangeFuel }));
  } catch (error) {
    if (error instanceof ShapeMismatch) return false;
    throw error;
  }
}

export class CallRecorder {
  readonly sites: Site[] = [];
  private readonly inlined: Inlined[] = [];
  /** For each site, the call that it lies in. */
  private readonly callers: (Inlined | undefined)[] = [];
  private readonly shapes = new Map<string, Set<string>>();
  /** The running call: its path, how often it has called each function, and the nearest call that has a shape. */
  private position: { path: string; counts: Map<string, number>; caller?: Inlined } = { path: '', counts: new Map() };

  constructor(
    private readonly run: Execution,
    private readonly callees: CalleeSummaries,
  ) {}

  readonly policy: CallPolicy = (call, runBody) => {
    const path = this.pathTo(call);
    const captured = this.capture(call);
    const site = captured && this.siteOf(call, captured, path);
    const callee = site && !call.caller?.tabulated ? this.callees(site) : undefined;
    if (site && callee)
      return this.standIn(call, captured.addresses, { ...site, callee, guard: call.state.guard.term });
    const [{ symbol }, { caller }] = [call.procedure, this.position];
    return this.runInPlace({ symbol, shape: site?.shape, key: site?.key, caller, rounds: 0 }, path, runBody);
  };

  /** Gives a function that forgets the calls since. */
  mark(): () => void {
    const [{ position }, counts] = [this, [...this.position.counts]];
    const lists = [this.sites, this.callers, this.inlined];
    const lengths = lists.map(({ length }) => length);
    return () => {
      lists.forEach((list, index) => (list.length = lengths[index]));
      position.counts = new Map(counts);
      this.position = position;
    };
  }

  /** `own` first, then one for each key that ran in place. `uses` has the callees of all sites. */
  instances(own: Summary, uses: readonly Callee[]): Instance[] {
    const instances = [instanceOf(own, this.run.mostRounds)];
    const indexes = new Map<string | undefined, number>([[undefined, 0]]);
    const add = <Item>(list: Item[], item: Item): unknown => list.includes(item) || list.push(item);
    for (const call of this.inlined) {
      const caller = instances[indexes.get(call.caller?.key)!];
      if (call.key === undefined) add(caller.merged, call.symbol);
      else {
        if (!indexes.has(call.key)) indexes.set(call.key, instances.push(instanceOf(call, 0)) - 1);
        const instance = instances[indexes.get(call.key)!];
        instance.rounds = knownRounds(Math.max(instance.rounds ?? Infinity, call.rounds));
        add(caller.inlined, indexes.get(call.key)!);
      }
    }
    this.sites.forEach(({ callee }, at) =>
      add(instances[indexes.get(this.callers[at]?.key)!].uses, uses.indexOf(callee)),
    );
    return instances;
  }

  private pathTo({ procedure: { symbol } }: Call): string {
    const { path, counts } = this.position;
    const count = counts.get(symbol) ?? 0;
    counts.set(symbol, count + 1);
    return `${path}/${symbol}#${count}`;
  }

  private runInPlace(call: Inlined, path: string, runBody: () => Return | undefined): Return | undefined {
    const { run, position: outer } = this;
    const roundsBefore = run.mostRounds;
    this.inlined.push(call);
    this.position = { path, counts: new Map(), caller: call.key === undefined ? outer.caller : call };
    run.mostRounds = 0;
    const end = runBody();
    call.rounds = run.mostRounds;
    run.mostRounds = Math.max(run.mostRounds, roundsBefore);
    this.position = outer;
    return end;
  }

  private capture(call: Call): (Captured & { key: string }) | undefined {
    const { symbol, missing, source } = call.procedure;
    const keys = this.shapes.get(symbol) ?? new Set();
    // A procedure from a stored proof has no source.
    if (missing || !source || source.origin === 'model') return undefined;
    if (keys.size > KERNEL.mostShapes || this.continuesRecursion(call)) return undefined;
    try {
      let captured = capture(this.run, call, true);
      if (this.mayCallBack(call, captured.shape)) return undefined;
      let key = keyOf(captured);
      if (keys.size >= KERNEL.mostShapesByConstants && !keys.has(key))
        key = keyOf((captured = capture(this.run, call, false)));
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

  /** The same for a cycle that only pointers close, such as that of a callback which calls what it was called from. */
  private mayCallBack({ procedure, caller }: Call, { objects }: Shape): boolean {
    const { program } = this.run;
    const starts = objects.flatMap(({ symbol }) =>
      symbol && program.outline(symbol).kind !== 'variable' ? symbol : [],
    );
    let callee = procedure.symbol;
    for (let frame = caller; frame; callee = frame.procedure.symbol, frame = frame.caller) {
      const { symbol } = frame.procedure;
      if (!program.outline(symbol).references.includes(callee)) starts.push(procedure.symbol);
      if (starts.some((start) => program.leadsTo(start, symbol))) return true;
    }
    return false;
  }

  /** The outputs have fresh names, so a loop's invariant cannot take those of a round for fixed. */
  private siteOf({ state }: Call, { symbol, shape, key, binding }: Captured & { key: string }, path: string): CallSite {
    const prefix = this.run.freshName('call');
    const actual = instantiation((formal) =>
      isOutput(formal) ? variable(prefix + formal.name, formal.width) : binding.get(formal),
    );
    return { symbol, shape, key, path, prefix, actual, facts: state.facts };
  }

  private standIn({ state }: Call, addresses: Term[], site: Site): Return | undefined {
    const { run } = this;
    const { callee, actual, prefix } = site;
    const { requires, effect, ensures } = callee.claim.contract!;
    const hazard = { kind: 'requires', site: this.sites.push(site) - 1 } as const;
    this.callers.push(this.position.caller);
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

export function instanceOf({ symbol, shape }: Pick<Summary, 'symbol' | 'shape'>, rounds: number): Instance {
  return { symbol, shape, inlined: [], uses: [], merged: [], rounds: knownRounds(rounds) };
}

function knownRounds(rounds: number): number | undefined {
  return rounds < Infinity ? rounds : undefined;
}

/** The output and its value, if the lemma gives one in terms of the inputs. */
function equationIn({ premise, claim }: Lemma): [Term, Term][] {
  if (premise !== TRUE || claim.operator !== 'eq') return [];
  const [a, b] = claim.operands;
  const defines = (output: Term, value: Term): [Term, Term][] =>
    output.operator === 'variable' && isOutput(output) && !subterms([value]).some(isOutput) ? [[output, value]] : [];
  return [...defines(a, b), ...defines(b, a)];
}
