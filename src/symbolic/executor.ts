// Symbolic execution with state merging. Blocks run in weak topological order, each once for all the paths that reach
// it, and a loop's blocks once a round until no path goes round again or the depth is reached. Calls run the callee's
// body, unless the policy has something to stand in for it. No solver is asked: what can go wrong becomes an obligation.
// With a loop abstraction, loops and recursions are handed to it instead.

import { carriedBy, type Flow, flowOf, type Loop, type Step } from '../ir/flow.ts';
import { isExit } from '../ir/outline.ts';
import type { BlockId, Expression, Instruction, Procedure, Register, Terminator } from '../ir/program.ts';
import type { SourceVariable } from '../ir/source.ts';
import { withoutProvenance } from '../logic/bits.ts';
import { and, any, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { lookUp, withEntry } from '../logic/int-map.ts';
import { libraryCall, libraryFunction } from '../logic/library.ts';
import { repeat } from '../logic/memory.ts';
import { apply, FALSE, type Term, TRUE } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import { arbitraryBytes, fill, locate, move, read, release, write } from './access.ts';
import type { Execution, Frame } from './execution.ts';
import { evaluate } from './expressions.ts';
import { callMissing } from './heap-reachability.ts';
import { keyOf } from './inputs.ts';
import { nearsWrapAround } from './loop-abstraction.ts';
import { RecursionMemo } from './recursion-memo.ts';
import { type Guard, type MemoryObject, mergeStates, State } from './state.ts';

export interface Call {
  procedure: Procedure;
  arguments: Term[];
  state: State;
  caller?: Frame;
}

/** How a call ends in the runs in which it returns. */
export interface Return {
  state: State;
  value?: Term;
}

/** Carries out a call, by `runBody` or otherwise. Returns nothing if no run returns from it. */
export type CallPolicy = (call: Call, runBody: () => Return | undefined) => Return | undefined;

export const RUN_BODIES: CallPolicy = (_, runBody) => runBody();

const RESULT: Register = 2 ** 30;
const ONLY_RESULT = new Set([RESULT]);

/** Runs the body of `call.procedure`. `call.state` is used up. */
export function execute(run: Execution, call: Call, policy: CallPolicy): Return | undefined {
  return new Activation(run, policy, call).execute();
}

class Activation implements Frame {
  readonly procedure: Procedure;
  private readonly flow: Flow;
  private readonly entryGuard: Guard;
  private readonly pending = new Map<BlockId, State[]>();
  /** For each loop that is running, the rounds that count against the depth. */
  private readonly rounds = new Map<BlockId, number>();
  private readonly returned: State[] = [];
  private readonly locals: MemoryObject[] = [];
  private recursion = { all: 0, counted: 0 };

  constructor(
    private readonly run: Execution,
    private readonly policy: CallPolicy,
    private readonly request: Call,
    readonly call?: Instruction,
    readonly caller?: Activation,
    private memo: RecursionMemo | undefined = caller?.memo,
  ) {
    this.procedure = request.procedure;
    this.flow = flowOf(this.procedure);
    this.entryGuard = request.state.guard;
  }

  get tabulated(): boolean {
    return this.memo !== undefined;
  }

  execute(): Return | undefined {
    const { run, procedure, policy, request } = this;
    const runBody = (call: Call): Return | undefined =>
      new Activation(run, policy, call, this.call, this.caller, this.memo).executeBody();
    if (!run.program.reach(procedure.symbol).recursive) return this.executeBody();
    if (run.abstraction) return run.abstraction.recursion({ frame: this, call: request, runBody });
    if (run.semantics.fixedDepth || !RecursionMemo.suits(run, procedure)) return this.executeBody();
    this.memo ??= new RecursionMemo(run);
    return this.memo.call(request, runBody);
  }

  private executeBody(): Return | undefined {
    const { run, procedure } = this;
    const { state, arguments: values } = this.request;
    if (procedure.missing) return { state, value: callMissing(run, state, procedure, values) };
    if (this.recursesTooDeep()) {
      this.cut(state);
      return undefined;
    }
    const start = state.withArguments(values);
    for (const register of this.flow.live[0]) {
      if (register >= procedure.parameters) set(start, register, this.choose(start, register));
    }
    this.pending.set(0, [start]);
    this.executeSteps(this.flow.order);
    return this.returned.length ? this.finish(mergeStates(this.returned, ONLY_RESULT)) : undefined;
  }

  /** The paths that did not return failed or were assumed away, so the caller's guard is again exact. */
  private finish(state: State): Return {
    const value = lookUp(state.registers, RESULT);
    for (const object of this.locals) {
      if (this.run.objects.get(object.address) === object) this.run.update(state, object, { live: FALSE });
    }
    state.guard = this.entryGuard;
    state.registers = this.request.state.registers;
    return { state, value };
  }

  private recursesTooDeep(): boolean {
    let outer = this.caller;
    while (outer && outer.procedure !== this.procedure) outer = outer.caller;
    if (!outer) return false;
    const counts = this.run.semantics.fixedDepth || outer.entryGuard !== this.entryGuard;
    this.recursion = { all: outer.recursion.all + 1, counted: outer.recursion.counted + Number(counts) };
    return this.pastDepth(this.recursion.all, this.recursion.counted);
  }

  private pastDepth(all: number, counted: number): boolean {
    const { depth } = this.run.semantics;
    this.run.mostRounds = Math.max(this.run.mostRounds, all);
    this.run.abstraction?.unwinds(false);
    return counted > depth || all > EXECUTION.freeRounds * depth * depth;
  }

  private cut(state: State, header?: BlockId): void {
    this.run.abstraction?.unwinds(true);
    this.run.abandon(state, { kind: 'cut', frame: this, header });
  }

  private executeSteps(steps: Step[]): void {
    for (const step of steps) {
      if (typeof step !== 'number') this.executeLoop(step);
      else if (this.pending.has(step)) this.executeBlock(step, this.take(step));
    }
  }

  private take(block: BlockId): State {
    const state = mergeStates(this.pending.get(block)!, this.flow.live[block]);
    this.pending.delete(block);
    return state;
  }

  private executeLoop(loop: Loop): void {
    const { header, body } = loop;
    const { abstraction } = this.run;
    if (!abstraction || this.procedure.blocks[header].quantifier) return this.unwind(loop);
    // Runs that a goto has led into the middle first get to the head.
    this.executeSteps(body);
    if (!this.pending.has(header)) return;
    const unwind = (entry: State): void => {
      this.send(entry, header);
      this.unwind(loop);
    };
    const round = (head: State): State | undefined => {
      this.rounds.set(header, -1);
      this.executeBlock(header, head);
      this.executeSteps(body);
      this.rounds.delete(header);
      return this.pending.has(header) ? this.take(header) : undefined;
    };
    const registers = carriedBy(this.procedure, loop);
    abstraction.loop({ frame: this, header, registers, unwind, round, mark: () => this.mark() }, this.take(header));
  }

  /** Gives a function that forgets the runs that have been sent on, or have returned, since. */
  private mark(): () => void {
    const pending = [...this.pending].map(([block, states]) => [block, [...states]] as const);
    const [rounds, returned] = [[...this.rounds], this.returned.length];
    return () => {
      this.pending.clear();
      for (const [block, states] of pending) this.pending.set(block, [...states]);
      this.rounds.clear();
      for (const [header, count] of rounds) this.rounds.set(header, count);
      this.returned.length = returned;
    };
  }

  private unwind({ header, body }: Loop): void {
    const { run } = this;
    const { quantifier, terminator } = this.procedure.blocks[header];
    let previous: (Pick<State, 'guard' | 'registers' | 'heap'> & { choices: number }) | undefined;
    let counted = 0;
    // A goto can lead into the middle of a loop.
    if (!this.pending.has(header)) this.executeSteps(body);
    for (let all = 0; this.pending.has(header); all++) {
      const state = this.take(header);
      const decidedNothing = previous?.guard === state.guard && previous.choices === run.choices.length;
      if (decidedNothing && previous?.registers === state.registers && previous?.heap === state.heap) {
        // These runs repeat the last round for ever.
        run.abstraction?.unwinds(true);
        run.mostRounds = Infinity;
        run.halt(state);
        break;
      }
      if (run.abstraction) run.abstraction.unwinds(nearsWrapAround(state));
      if (previous && (run.semantics.fixedDepth || !decidedNothing)) counted++;
      previous = { ...state, choices: run.choices.length };
      if (quantifier && all > EXECUTION.mostQuantifiedValues) {
        const source = { ...terminator.source, message: 'a quantifier over a range that is not small' };
        run.abandon(state, { kind: 'unsupported', frame: this, instruction: { kind: 'unsupported', source } });
      } else if (!quantifier && this.pastDepth(all, counted)) this.cut(state, header);
      else {
        this.rounds.set(header, quantifier ? -1 : counted);
        this.executeBlock(header, state);
        this.executeSteps(body);
      }
    }
    this.rounds.delete(header);
  }

  private executeBlock(id: BlockId, entry: State): void {
    const { instructions, terminator } = this.procedure.blocks[id];
    let state: State | undefined = entry;
    for (const instruction of instructions) {
      this.run.countInstruction();
      this.run.running = { frame: this, instruction };
      if (instruction.kind === 'call') state = this.executeCall(state, instruction);
      else if (!this.executeInstruction(state, instruction)) return;
      if (!state) return;
      if (this.run.abstraction && instruction.source?.variable) this.noteName(state, instruction);
    }
    this.run.countInstruction();
    this.leaveBlock(state, terminator);
  }

  private noteName(state: State, instruction: Instruction): void {
    const target = 'target' in instruction ? instruction.target : undefined;
    const stored = instruction.kind === 'store' && instruction.value.kind === 'register' && instruction.value.register;
    const register = target ?? stored;
    const value = register === false ? undefined : lookUp(state.registers, register);
    if (value) this.run.abstraction!.names.note(instruction.source.variable, value, instruction.kind === 'allocate');
  }

  private leaveBlock(state: State, terminator: Terminator): void {
    if (terminator.kind === 'jump') return this.send(state, terminator.to);
    if (terminator.kind === 'return') {
      if (terminator.value) set(state, RESULT, evaluate(this.run, state, terminator.value));
      this.returned.push(state);
      return;
    }
    const condition = state.facts.refine(evaluate(this.run, state, terminator.condition));
    if (condition !== TRUE) this.send(state.branch(not(condition)), terminator.otherwise);
    if (condition !== FALSE) this.send(state.branch(condition), terminator.then);
  }

  private send(state: State, to: BlockId): void {
    if (state.guard.term === FALSE) return;
    const waiting = this.pending.get(to);
    if (waiting) waiting.push(state);
    else this.pending.set(to, [state]);
  }

  private choose(state: State, register: Register, variable?: SourceVariable): Term {
    return this.run.chooseValue(state.guard.term, this.procedure.registers[register], keyOf(this.procedure, variable));
  }

  /** Returns whether any run goes on. */
  private executeInstruction(state: State, instruction: Exclude<Instruction, { kind: 'call' }>): boolean {
    const { run } = this;
    const value = (expression: Expression): Term => evaluate(run, state, expression);
    switch (instruction.kind) {
      case 'assign':
        set(state, instruction.target, value(instruction.value));
        return true;
      case 'arbitrary':
        if (!this.flow.dead.has(instruction))
          set(state, instruction.target, this.choose(state, instruction.target, instruction.source?.variable));
        return true;
      case 'uninterpreted': {
        const [width, operands] = [this.procedure.registers[instruction.target], instruction.arguments.map(value)];
        const called = libraryFunction(instruction.name);
        const result = called ? libraryCall(called, width, operands[0]) : apply(instruction.name, width, operands);
        if (!called) run.choices.push({ guard: state.guard.term, chosen: result });
        set(state, instruction.target, result);
        return true;
      }
      case 'load': {
        const { target, address } = instruction;
        set(state, target, read(run, state, value(address), this.procedure.registers[target]));
        return true;
      }
      case 'store':
        write(run, state, value(instruction.address), value(instruction.value));
        return true;
      case 'copy':
        move(run, state, value(instruction.to), value(instruction.from), value(instruction.size));
        return true;
      case 'fill': {
        const source = instruction.byte ? repeat(value(instruction.byte)) : arbitraryBytes(run, state);
        fill(run, state, value(instruction.to), source, value(instruction.size));
        return true;
      }
      case 'allocate': {
        const { storage, align, mayLeak } = instruction;
        // A name of its own keeps a block that may leak from passing for one that may not, when bodies are compared.
        const kind = storage === 'stack' ? `stack:${this.procedure.symbol}` : mayLeak ? 'leakable' : 'heap';
        const size = withoutProvenance(value(instruction.size));
        const key = keyOf(this.procedure, instruction.source?.variable);
        const object = run.create(state, run.chooseName(state, kind, key), { size, storage, align, mayLeak }, key);
        if (storage === 'stack') this.locals.push(object);
        set(state, instruction.target, object.address);
        return true;
      }
      case 'release':
        release(run, state, value(instruction.pointer));
        return true;
      case 'check':
        if (instruction.check === 'assertion') run.noteAssertion(state, instruction);
        return run.require(state, value(instruction.condition), { kind: 'check', frame: this, instruction });
      case 'assume':
        if (!isExit(this.procedure, instruction)) return run.assume(state, value(instruction.condition));
        run.halt(state);
        return false;
      case 'round':
        if ((this.rounds.get(instruction.header) ?? 0) < run.semantics.depth) return true;
        this.cut(state, instruction.header);
        return false;
      case 'unsupported':
        run.abandon(state, { kind: 'unsupported', frame: this, instruction });
        return false;
    }
  }

  private executeCall(state: State, instruction: Instruction & { kind: 'call' }): State | undefined {
    const { run } = this;
    const values = instruction.arguments.map((argument) => evaluate(run, state, argument));
    const callees = locate(run, state, evaluate(run, state, instruction.callee)).flatMap(({ guard, object, offset }) =>
      object?.storage === 'function' ? [{ guard: and(guard, equal(offset, run.word(0))), symbol: object.symbol! }] : [],
    );
    const callable = any(callees.map(({ guard }) => guard));
    if (state.facts.refine(callable) !== TRUE) {
      const kind = run.semantics.checks.includes('pointer') ? 'check' : 'unsupported';
      run.abandon(state.branch(not(callable)), { kind, frame: this, instruction });
    }
    const ends = callees.flatMap(({ guard, symbol }) => {
      const before = state.branch(callees.length === 1 ? TRUE : guard);
      return this.callProcedure(before, run.program.procedure(symbol), values, instruction) ?? [];
    });
    if (ends.length === 0) return undefined;
    const end = mergeStates(ends, new Set(instruction.target === undefined ? [] : [instruction.target]));
    end.guard = state.guard;
    return end;
  }

  private callProcedure(
    state: State,
    procedure: Procedure,
    values: Term[],
    instruction: Instruction & { kind: 'call' },
  ): State | undefined {
    const { target } = instruction;
    if (!fitsCall(procedure, instruction, this.procedure)) {
      this.run.abandon(state, { kind: 'unsupported', frame: this, instruction });
      return undefined;
    }
    const call = { procedure, arguments: values, state, caller: this };
    const end = this.policy(call, () => new Activation(this.run, this.policy, call, instruction, this).execute());
    if (end && target !== undefined) set(end.state, target, end.value!);
    return end?.state;
  }
}

export function fitsCall(callee: Procedure, call: Instruction & { kind: 'call' }, caller: Procedure): boolean {
  return (
    call.arguments.length === callee.parameters &&
    call.arguments.every((argument, index) => argument.width === callee.registers[index]) &&
    (call.target === undefined || caller.registers[call.target] === callee.result)
  );
}

function set(state: State, register: Register, value: Term): void {
  state.registers = withEntry(state.registers, register, value);
}
