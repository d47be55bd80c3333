// Loop abstraction (Loopfrog): instead of being unwound, a loop or a recursion is run once from a state that stands for
// every round.
//
// What it may change is havocked, a relation over those unknowns is assumed, and the runs that come round again end
// there, asserting the same relation. Runs that leave the loop go on as usual. Nothing here says what the relations are:
// the kernel checks an interpretation of them.

import { type BlockId, BOOL, type Register } from '../ir/program.ts';
import { power } from '../logic/arithmetic.ts';
import { all, and, not } from '../logic/boolean.ts';
import { lookUp, values, withEntry } from '../logic/int-map.ts';
import { rangeOf, signedBounds } from '../logic/range.ts';
import { FALSE, type Term, TRUE, variable } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import { UNBOUNDED_RANGE, UNBOUNDED_WIDTH } from '../transform/unbounded-integers.ts';
import type { Execution, Frame } from './execution.ts';
import type { Call, Return } from './executor.ts';
import { Footprint, NoFootprint, type Slot } from './footprint.ts';
import { Names } from './names.ts';
import type { Point, Relation } from './relation.ts';
import { State } from './state.ts';

export interface InductionScheme {
  /** What unwinds completely within the depth is unwound. Otherwise every loop and recursion is abstracted. */
  unwindsFirst: boolean;
  /** The k of k-induction: a round's checks are shown given that those of the k - 1 rounds before it passed. */
  induction: number;
  /** So many rounds of a loop count as one. */
  stride: number;
}

/** A loop of a function that is running. */
export interface RunningLoop {
  frame: Frame;
  header: BlockId;
  /** The registers that it writes and that matter at its head. */
  registers: Register[];
  unwind(entry: State): void;
  /** Runs one round, and gives the runs that come back to the head. */
  round(head: State): State | undefined;
  /** Gives a function that forgets the runs that have left the loop since. */
  mark(): () => void;
}

/** A call of a function that may lead back to itself. */
export interface RunningCall {
  frame: Frame;
  call: Call;
  runBody(call: Call): Return | undefined;
}

interface Recursion {
  footprint: Footprint;
  head: State;
  writes: number;
  requires: Relation;
  ensures: Relation;
}

/** Ends an attempt to unwind. */
class TooDeep extends Error {}

/** The register of the general state that stands for a recursion's result. */
export const RETURNED: Register = 2 ** 29;

export class LoopAbstraction {
  /** In the order in which their loops and recursions are entered. */
  readonly relations: Relation[] = [];
  readonly names: Names;
  private readonly recursions = new Map<string, Recursion>();
  private outer?: Relation;
  /** During an attempt to unwind: the count of instructions at which it is given up. */
  private unwindsUntil?: number;

  constructor(
    protected readonly run: Execution,
    private readonly scheme: InductionScheme,
  ) {
    this.names = new Names(run);
  }

  /** To be told of each round that is unwound, and whether it is one too many. */
  unwinds(tooDeep: boolean): void {
    if (this.unwindsUntil !== undefined && (tooDeep || this.run.instructions > this.unwindsUntil)) throw new TooDeep();
  }

  loop(running: RunningLoop, entry: State): void {
    const { frame, header } = running;
    const loop = { ...running, round: (head: State) => this.rounds(running, head, this.scheme.stride) };
    const undo = this.mark(loop.mark());
    if (this.tryToUnwind(() => loop.unwind(entry.copy()), undo)) return;
    const footprint = this.footprintOf(frame, entry, loop.registers);
    if (!this.settle(footprint, entry, undo, () => this.abstractLoop(loop, entry, footprint)))
      this.run.abandon(entry, { kind: 'cut', frame, header });
  }

  recursion({ frame, call, runBody }: RunningCall): Return | undefined {
    const { procedure } = frame;
    const running = this.recursions.get(procedure.symbol);
    if (running) return this.summarisedCall(running, call);
    // Of functions that call each other, one summary is enough to break the cycle.
    if (this.recursions.size > 0 && nestingOf(frame) === 0) return runBody(call);
    const undo = this.mark(() => undefined);
    const unwound = this.tryToUnwind(() => runBody({ ...call, state: call.state.copy() }), undo);
    if (unwound) return unwound.result;
    const entry = call.state.withArguments(call.arguments);
    const footprint = this.footprintOf(frame, entry, [...call.arguments.keys()]);
    if (procedure.result !== undefined)
      footprint.addRegister(RETURNED, procedure.result, procedure.source.result?.kind === 'pointer');
    const settled = this.settle(footprint, entry, undo, () =>
      this.abstractRecursion({ frame, call, runBody }, footprint),
    );
    if (!settled) this.run.abandon(call.state, { kind: 'cut', frame });
    return settled?.result;
  }

  private mark(undoLocally: () => void): () => void {
    const [undoRun, undoNames] = [this.run.mark(), this.names.mark()];
    const { relations, outer } = this;
    const { length } = relations;
    const open = [...this.recursions];
    const points = open.flatMap(([, { requires, ensures }]) => [requires.assertedAt, ensures.assumedAt]);
    const lengths = points.map((each) => each.length);
    return () => {
      for (const undo of [undoRun, undoNames, undoLocally]) undo();
      relations.length = length;
      points.forEach((each, index) => (each.length = lengths[index]));
      this.outer = outer;
      this.recursions.clear();
      for (const [symbol, recursion] of open) this.recursions.set(symbol, recursion);
    };
  }

  /** Inside an attempt all is unwound, so that whatever holds an abstracted loop is abstracted too. */
  private tryToUnwind<Result>(unwind: () => Result, undo: () => void): { result: Result } | undefined {
    if (this.unwindsUntil !== undefined) return { result: unwind() };
    if (!this.scheme.unwindsFirst) return undefined;
    this.unwindsUntil = this.run.instructions + EXECUTION.mostInstructionsToUnwind;
    try {
      return { result: unwind() };
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      undo();
      return undefined;
    } finally {
      this.unwindsUntil = undefined;
    }
  }

  private footprintOf({ procedure }: Frame, entry: State, registers: Register[]): Footprint {
    const footprint = new Footprint(this.run, entry);
    for (const register of registers) {
      const isPointer = lookUp(entry.registers, register)!.hasAddress || this.names.isPointer(procedure, register);
      footprint.addRegister(register, procedure.registers[register], isPointer);
    }
    return footprint;
  }

  /** Repeats the round until it does not make the footprint grow. Nothing if there is no footprint. */
  private settle<Result>(
    footprint: Footprint,
    entry: State,
    undo: () => void,
    round: () => Result,
  ): { result: Result } | undefined {
    try {
      footprint.cover(entry, entry, []);
      for (; ; undo()) {
        const { size } = footprint;
        const result = round();
        this.run.mostRounds = Infinity;
        if (footprint.size === size) return { result };
      }
    } catch (error) {
      if (!(error instanceof NoFootprint)) throw error;
      undo();
      return undefined;
    }
  }

  private abstractLoop(loop: RunningLoop, entry: State, footprint: Footprint): void {
    const { run } = this;
    const { frame, header } = loop;
    const { induction } = this.scheme;
    const relation = this.open('invariant', { frame, header }, footprint, footprint.slots(), entry);
    const isLate = induction > 1 ? variable(run.freshName('late'), BOOL) : TRUE;
    const head = entry.branch(isLate);
    this.outer = relation;
    footprint.generalise(head, run.freshName('head'));
    this.give(relation, head, this.read(footprint, relation.slots, head));
    const writes = run.writes.length;
    let back = induction > 1 ? this.passedRound(loop, head) : loop.round(head.copy());
    relation.body.to = run.obligations.length;
    if (back) {
      this.comeBack(frame, footprint, back, head, writes);
      relation.assertedAt.push(this.point(back, this.read(footprint, relation.slots, back)));
    }
    for (let round = 2; round <= induction && back; round++)
      back = round < induction ? this.passedRound(loop, back) : loop.round(back.copy());
    if (back) run.assume(back, FALSE);
    if (induction > 1) this.firstRounds(loop, entry.branch(not(isLate)), induction - 1);
    this.outer = relation.outer;
  }

  /** A round that is known to have passed its checks and come back. */
  private passedRound(loop: RunningLoop, head: State): State | undefined {
    const { run } = this;
    const [forgetExits, from] = [loop.mark(), run.obligations.length];
    const back = loop.round(head.copy());
    forgetExits();
    run.assume(head.copy(), and(back?.guard.term ?? FALSE, run.waiveChecks(from)));
    return back;
  }

  /** The base case of k-induction. */
  private firstRounds(loop: RunningLoop, entry: State, count: number): void {
    const state = this.rounds(loop, entry, count);
    if (state) this.run.assume(state, FALSE);
  }

  protected rounds(loop: RunningLoop, entry: State, count: number): State | undefined {
    let state: State | undefined = entry;
    for (let round = 0; round < count && state; round++) state = loop.round(state);
    return state;
  }

  private abstractRecursion({ frame, call, runBody }: RunningCall, footprint: Footprint): Return | undefined {
    const { run } = this;
    const { assumed } = run;
    const entry = call.state.withArguments(call.arguments);
    const slots = footprint.slots();
    const inputs = slots.filter((slot) => registerOf(slot) !== RETURNED);
    const outputs = slots.filter((slot) => (registerOf(slot) ?? RETURNED) === RETURNED);
    const requires = this.open('requires', { frame }, footprint, inputs, entry);
    const points = { assumedAt: [], assertedAt: [] };
    const ensures: Relation = { ...requires, ...points, kind: 'ensures', slots: [...inputs, ...outputs] };
    this.relations.push(ensures);
    // The body is run on a side branch, which the rest of the execution does not hear of.
    const head = entry.branch(variable(run.freshName('inner'), BOOL));
    footprint.generalise(head, run.freshName('head'), (register) => register === RETURNED);
    const values = this.read(footprint, inputs, head);
    this.give(requires, head, values);
    const recursion = { footprint, head, writes: run.writes.length, requires, ensures };
    this.recursions.set(frame.procedure.symbol, recursion);
    this.outer = requires;
    const general = call.arguments.map((_, register) => lookUp(head.registers, register)!);
    const end = runBody({ ...call, arguments: general, state: head.copy() });
    requires.body.to = run.obligations.length;
    if (end) {
      end.state.registers = end.value && withEntry(undefined, RETURNED, end.value);
      this.comeBack(frame, footprint, end.state, head, recursion.writes);
      ensures.assertedAt.push(this.point(end.state, [...values, ...this.read(footprint, outputs, end.state)]));
    }
    this.outer = requires.outer;
    this.recursions.delete(frame.procedure.symbol);
    run.assumed = assumed;
    return this.returnFrom(recursion, call, requires.entry.values);
  }

  private summarisedCall(recursion: Recursion, call: Call): Return {
    const { footprint, requires, head, writes } = recursion;
    const state = call.state.withArguments(call.arguments);
    footprint.cover(state, head, this.run.writes.slice(writes));
    const values = this.read(footprint, requires.slots, state);
    requires.assertedAt.push(this.point(state, values));
    this.run.mostRounds = Infinity;
    return this.returnFrom(recursion, call, values);
  }

  private returnFrom({ footprint, requires, ensures }: Recursion, call: Call, inputs: Term[]): Return {
    const state = call.state.copy();
    footprint.generalise(state, this.run.freshName('returned'), (register) => register !== RETURNED);
    this.give(ensures, state, [...inputs, ...this.read(footprint, ensures.slots.slice(requires.slots.length), state)]);
    const value = lookUp(state.registers, RETURNED);
    state.registers = call.state.registers;
    return { state, value };
  }

  private open(
    kind: Relation['kind'],
    place: Pick<Relation, 'frame' | 'header'>,
    footprint: Footprint,
    slots: Slot[],
    state: State,
  ): Relation {
    const entry = this.point(state, this.read(footprint, slots, state));
    const body = { from: entry.obligations, to: entry.obligations };
    const relation = { kind, ...place, outer: this.outer, slots, entry, assumedAt: [], assertedAt: [entry], body };
    this.relations.push(relation);
    return relation;
  }

  /** The general state leaves out the objects that earlier rounds made, which is just what the leak check is about. */
  private comeBack(frame: Frame, footprint: Footprint, state: State, head: State, writes: number): void {
    const { run } = this;
    footprint.cover(state, head, run.writes.slice(writes));
    if (run.semantics.checks.includes('leak'))
      run.require(state, footprint.leavesNoHeap(state), { kind: 'cut', frame });
  }

  private read(footprint: Footprint, slots: Slot[], state: State): Term[] {
    return slots.map((slot) => footprint.read(slot, state));
  }

  private point(state: State, values: Term[]): Point {
    const { assumed, obligations, names } = this.run;
    const reached = all([assumed, state.guard.term]);
    return { reached, state: state.copy(), values, obligations: obligations.length, names: names.length };
  }

  private give(relation: Relation, state: State, values: Term[]): void {
    const holds = variable(this.run.freshName('holds'), BOOL);
    relation.assumedAt.push({ ...this.point(state, values), holds });
    this.run.assume(state, holds);
  }
}

/** Whether an unbounded integer comes near the width that it really has. A loop must not end by wrapping round there. */
export function nearsWrapAround({ registers }: State): boolean {
  const limit = power(UNBOUNDED_RANGE + 16);
  const bounds = values(registers)
    .filter(({ width }) => width === UNBOUNDED_WIDTH)
    .map((each) => signedBounds(rangeOf(each), UNBOUNDED_WIDTH));
  return bounds.some(({ low, high }) => low < -limit || high > limit);
}

/** How many calls of the same function are under way. */
export function nestingOf({ procedure, caller }: Frame): number {
  let count = 0;
  for (let outer = caller; outer; outer = outer.caller) count += Number(outer.procedure === procedure);
  return count;
}

function registerOf(slot: Slot): Register | undefined {
  return 'location' in slot && 'register' in slot.location ? slot.location.register : undefined;
}
