// The concrete interpreter that every violation must pass before it is reported. It follows one run of the IR, asking
// an oracle at exactly the points where the symbolic executor records a choice, and reports the first check that fails.

import { cached } from '../../ir/cached.ts';
import { flowOf, placeOfLoop } from '../../ir/flow.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import { isExit } from '../../ir/outline.ts';
import type { BlockId, Check, Expression, Instruction, Procedure } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import { libraryFunction } from '../../logic/library.ts';
import { REPLAY } from '../../strategy/thresholds.ts';
import { fitsCall } from '../../symbolic/executor.ts';
import { keyOf, type RunInputs } from '../../symbolic/inputs.ts';
import { Choices } from './choices.ts';
import { DepthWatch, PastDepth } from './depth.ts';
import { Library } from './library.ts';
import { ConcreteMemory, type ConcreteObject, unwritten, type Value } from './memory.ts';
import { Diverged, type Oracle, recording, witnessOracle } from './oracle.ts';
import { Recorder } from './recorder.ts';
import type { ReproducerInputs } from './reproducer-inputs.ts';
import { type GivenValue, type Step, Trace } from './trace.ts';
import { evaluateConcretely } from './values.ts';

export interface Failure extends Place {
  function: string;
  check: Check;
  message: string;
  inputs: GivenValue[];
  trace: Step[];
  entered: Procedure[];
  feed: ReproducerInputs;
  callPath: (Place & { function: string })[];
  given: RunInputs;
}

class Exited extends Diverged {}

class Failed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/**
 * The failure of the run that `oracle` chooses; nothing if it ends well, is assumed away, or cannot be followed. Nor does
 * a failure count that depends on how a library rounds. The run is given up at the first call that `mayCall` denies.
 */
export function replay(
  program: LinkedProgram,
  entry: Procedure,
  checks: readonly Check[],
  oracle: Oracle,
  mayCall?: () => boolean,
): Failure | undefined {
  const [witness, library] = [[] as bigint[], new Library()];
  const failureWith = (choices: Oracle, functions: Library): Failure | undefined =>
    failureOf(new Interpreter(program, checks, choices, REPLAY.mostInstructions, functions, mayCall), entry);
  const failure = failureWith(recording(oracle, witness), library);
  const failsWith = (rival: Library): boolean => failureWith(witnessOracle(witness), rival)?.line === failure?.line;
  return failure && library.rivals().every(failsWith) ? failure : undefined;
}

/** A loop, or without `header` a recursion, that has been shown to go on for ever once it has gone so many rounds. */
export interface Hang {
  procedure: Procedure;
  header?: BlockId;
  rounds: number;
  message: string;
}

/** The run as far as that. Nothing if it does not get there. */
export function replayHang(program: LinkedProgram, entry: Procedure, oracle: Oracle, hang: Hang): Failure | undefined {
  const interpreter = new Interpreter(program, [], oracle, REPLAY.mostInstructions);
  interpreter.hang = hang;
  const failure = failureOf(interpreter, entry);
  return failure?.check === 'termination' ? failure : undefined;
}

/** Why the run stopped, if not by returning. */
function stopOf(interpreter: Interpreter, entry: Procedure): Failed | Diverged | undefined {
  try {
    interpreter.runEntry(entry);
    return undefined;
  } catch (error) {
    if (error instanceof Failed || error instanceof Diverged) return error;
    throw error;
  }
}

function failureOf(interpreter: Interpreter, entry: Procedure): Failure | undefined {
  const stop = stopOf(interpreter, entry);
  return stop instanceof Failed ? stop.failure : undefined;
}

/** Whether the run comes to an end of its own and fails no check. */
export function passes(program: LinkedProgram, entry: Procedure, checks: readonly Check[], oracle: Oracle): boolean {
  const stop = stopOf(new Interpreter(program, checks, oracle, REPLAY.mostInstructions), entry);
  return !stop || stop instanceof Exited;
}

/** The checks that the run passes, and the entry if it returns or exits. */
export function passedBy(program: LinkedProgram, entry: Procedure, oracle: Oracle): Set<Instruction | Procedure> {
  const interpreter = new Interpreter(program, [], oracle, REPLAY.mostInstructionsOfASample);
  const stop = stopOf(interpreter, entry);
  return !stop || stop instanceof Exited ? interpreter.passed.add(entry) : interpreter.passed;
}

/** Whether the run goes more rounds than `depth` in some loop or recursion. */
export function goesPast(program: LinkedProgram, entry: Procedure, oracle: Oracle, depth: number): boolean {
  const interpreter = new Interpreter(program, [], oracle, REPLAY.mostInstructionsOfASample);
  interpreter.depth = new DepthWatch(depth);
  return stopOf(interpreter, entry) instanceof PastDepth;
}

type Evaluate = (expression: Expression) => Value;

interface Frame {
  procedure: Procedure;
  registers: Value[];
  locals: ConcreteObject[];
}

/** Globals come into being when they are first named, and the recorder has to hear of it. */
class RecordedMemory extends ConcreteMemory {
  recorder?: Recorder;

  override symbolObject(symbol: string): ConcreteObject {
    const object = super.symbolObject(symbol);
    this.recorder?.named(object);
    return object;
  }
}

class Interpreter {
  readonly passed = new Set<Instruction | Procedure>();
  hang?: Hang;
  depth?: DepthWatch;
  private nesting = 0;
  private readonly memory: RecordedMemory;
  private readonly recorder: Recorder;
  private readonly trace: Trace;
  private readonly choices = new Choices();
  private readonly results = new Map<string, Value>();
  private readonly allocations = new Map<ConcreteObject, Place & { function: string }>();

  constructor(
    private readonly program: LinkedProgram,
    private readonly checks: readonly Check[],
    private readonly oracle: Oracle,
    private instructionsLeft: number,
    private readonly library = new Library(),
    private readonly mayCall = (): boolean => true,
  ) {
    this.memory = new RecordedMemory(program, oracle, (value) => evaluateConcretely(value, [], this.memory));
    this.trace = new Trace(program.records);
    this.recorder = this.memory.recorder = new Recorder(program, () => this.trace.here());
  }

  runEntry(entry: Procedure): void {
    const widths = entry.registers.slice(0, entry.parameters);
    const values = widths.map((width, index) => this.choose(width, keyOf(entry, entry.source.parameters[index])));
    this.trace.enter(entry, values);
    this.recorder.start(entry, values);
    values.forEach((value, index) => this.trace.chosen(entry.source.parameters[index], value, widths[index]));
    const result = this.runBody(entry, values);
    if (this.checks.includes('leak')) this.checkLeaks(result);
  }

  private checkLeaks(result: Value | undefined): void {
    const globals = this.memory.objects.filter((object) => object.storage === 'static');
    const kept = this.memory.reachable([result?.object, ...this.trace.madeUp, ...globals]);
    for (const [object, place] of this.allocations) {
      if (object.live && !kept.has(object))
        this.fail('leak', `the ${object.size} bytes allocated here are never freed`, place);
    }
  }

  private choose(width: number, key: string): Value {
    const bits = BigInt.asUintN(width || 1, this.oracle.value(key));
    this.choices.chose(key, bits);
    return { bits };
  }

  private fail(check: Check, phrase: string, place = this.trace.here()): never {
    const { trace } = this;
    const model = trace.runningModel();
    const message = model && !phrase.includes(model) ? `in \`${model}\`, ${phrase}` : phrase;
    throw new Failed({
      ...place,
      check,
      message,
      inputs: trace.inputs,
      trace: trace.steps(),
      entered: [...trace.entered],
      feed: this.recorder.finish(),
      callPath: trace.callPath(),
      given: this.choices.given(),
    });
  }

  private callMissing(procedure: Procedure, values: Value[]): Value | undefined {
    const [{ writes, returnsPointer }, { result }, key] = [procedure.missing!, procedure, keyOf(procedure)];
    const pointers = writes.map((parameter) => values[parameter]);
    const reached = this.memory.reachable(pointers.map((pointer) => this.memory.locate(pointer).object));
    this.recorder.havocs(reached, () => this.memory.havoc(pointers, key));
    if (result === undefined) return undefined;
    const number = this.choose(result, key);
    const from = returnsPointer && pointers.length > 0 && pointers[Number(this.choose(8, `${key}from`).bits) - 1];
    return from ? { ...from, bits: BigInt.asUintN(result, from.bits + number.bits) } : number;
  }

  private runBody(procedure: Procedure, values: Value[]): Value | undefined {
    if (!this.mayCall()) throw new Diverged();
    if (procedure.missing) return this.callMissing(procedure, values);
    this.depth?.enter(procedure);
    const frame: Frame = { procedure, registers: [...values], locals: [] };
    for (const register of flowOf(procedure).live[0]) {
      if (register < procedure.parameters) continue;
      const width = procedure.registers[register];
      this.recorder.chose(undefined, (frame.registers[register] = this.choose(width, keyOf(procedure))), width);
    }
    const value = (expression: Expression): Value => {
      this.recorder.uses(expression, frame.registers);
      return evaluateConcretely(expression, frame.registers, this.memory);
    };
    const hang = this.hang?.procedure === procedure ? this.hang : undefined;
    if (hang && hang.header === undefined && this.nesting++ >= hang.rounds) this.fail('termination', hang.message);
    for (let [block, rounds] = [procedure.blocks[0], 0]; ;) {
      const { instructions, terminator } = block;
      if (hang && block === procedure.blocks[hang.header ?? -1] && rounds++ >= hang.rounds) {
        this.trace.at(placeOfLoop(procedure, hang.header!));
        this.fail('termination', hang.message);
      }
      if ((this.instructionsLeft -= instructions.length + 1) < 0) throw new Diverged();
      for (const instruction of instructions) this.step(frame, instruction, value);
      this.recorder.sequencePoint();
      if (terminator.kind === 'return') {
        for (const object of frame.locals) object.live = false;
        if (hang) this.nesting--;
        this.depth?.leave();
        return terminator.value && value(terminator.value);
      }
      const isJump = terminator.kind === 'jump';
      const next = isJump ? terminator.to : terminator[value(terminator.condition).bits ? 'then' : 'otherwise'];
      this.depth?.jump(block, next);
      block = procedure.blocks[next];
    }
  }

  private step(frame: Frame, instruction: Instruction, value: Evaluate): void {
    const { memory, trace, oracle, recorder } = this;
    const { registers, procedure } = frame;
    const { variable, place, message } = instruction.source;
    const width =
      'target' in instruction && instruction.target !== undefined ? procedure.registers[instruction.target] : 0;
    trace.at(place);
    switch (instruction.kind) {
      case 'assign': {
        const copied = copiedBy(instruction.value, registers);
        // A plain copy is not yet a use of the value.
        registers[instruction.target] = instruction.value.kind === 'register' ? copied! : value(instruction.value);
        if (variable) recorder.sequencePoint();
        return trace.assigned(variable, registers[instruction.target], width, copied);
      }
      case 'arbitrary':
        if (flowOf(procedure).dead.has(instruction)) return recorder.chose(variable, undefined, width);
        registers[instruction.target] = this.choose(width, keyOf(procedure, variable));
        recorder.chose(variable, registers[instruction.target], width);
        return trace.chosen(variable, registers[instruction.target], width);
      case 'uninterpreted': {
        const called = libraryFunction(instruction.name);
        const operands = instruction.arguments.map((argument) => value(argument).bits);
        if (called)
          return void (registers[instruction.target] = { bits: this.library.call(called, width, operands[0]) });
        const chosen = this.choose(width, `${instruction.name}:`);
        const result = cached(this.results, `${instruction.name}(${operands.join(', ')})`, () => chosen);
        registers[instruction.target] = result;
        return recorder.nondet(instruction.name, { kind: 'unsigned', size: width / 8 }, result.bits);
      }
      case 'load':
        registers[instruction.target] = this.load(value(instruction.address), width);
        return trace.assigned(variable, registers[instruction.target], width);
      case 'store': {
        const stored = value(instruction.value);
        const address = value(instruction.address);
        memory.write(address, stored, instruction.value.width / 8);
        recorder.stored(address, stored, instruction.value.width / 8);
        if (variable) recorder.sequencePoint();
        return trace.assigned(variable, stored, instruction.value.width, copiedBy(instruction.value, registers));
      }
      case 'copy': {
        const size = value(instruction.size).bits;
        return memory.fill(value(instruction.to), size, memory.snapshot(value(instruction.from), size, oracle.name()));
      }
      case 'fill': {
        const byte = instruction.byte && value(instruction.byte);
        const [to, size] = [value(instruction.to), value(instruction.size).bits];
        if (byte) return memory.fill(to, size, () => byte);
        return memory.fill(
          to,
          size,
          recorder.filling(to, variable, unwritten(oracle.name(keyOf(procedure, variable)))),
        );
      }
      case 'allocate': {
        const { storage, align } = instruction;
        const known =
          variable && (procedure.source.origin === 'caller' ? { pointer: variable, offset: 0 } : { variable });
        const [name, size] = [oracle.name(keyOf(procedure, variable)), value(instruction.size).bits];
        const object = memory.create(name, { size, storage, align, readOnly: false, known });
        recorder.allocated(object, instruction);
        this.choices.allocated(keyOf(procedure, variable), object);
        if (procedure.source.origin === 'caller') trace.madeUp.add(object);
        if (storage === 'stack') frame.locals.push(object);
        else if (!instruction.mayLeak) this.allocations.set(object, trace.here());
        registers[instruction.target] = { bits: object.base, object };
        return;
      }
      case 'release': {
        const { object } = memory.locate(value(instruction.pointer));
        if (object?.storage === 'heap' || object?.storage === 'stack') object.live = false;
        return;
      }
      case 'call':
        return this.call(frame, instruction, value);
      case 'check':
        if (!value(instruction.condition).bits)
          this.fail(instruction.check, message ?? `the ${instruction.check} check fails`);
        this.passed.add(instruction);
        return;
      case 'assume':
        if (isExit(procedure, instruction)) throw new Exited();
        if (!value(instruction.condition).bits) throw new Diverged();
        return;
      case 'round':
        return this.depth?.round(instruction.header);
      case 'unsupported':
        throw new Diverged();
    }
  }

  private load(pointer: Value, width: number): Value {
    const { object, offset } = this.memory.locate(pointer);
    // What was written through an invalid pointer is lost, so a run that reads it back is no run of the real program.
    if (!object && this.memory.lostWrites.has(offset)) throw new Diverged();
    if (!object) return this.choose(width, ':');
    return this.memory.read(object, offset, width / 8, (first, value) =>
      this.trace.readUnwritten(first, value, width / 8),
    );
  }

  private call(frame: Frame, instruction: Instruction & { kind: 'call' }, value: Evaluate): void {
    const values = instruction.arguments.map(value);
    const { object, offset } = this.memory.locate(value(instruction.callee));
    if (object?.storage !== 'function' || offset !== 0n) {
      if (this.checks.includes('pointer'))
        this.fail('pointer', 'a call goes through a pointer that points to no function');
      throw new Diverged();
    }
    const callee = this.program.procedure(object.symbol!);
    if (!fitsCall(callee, instruction, frame.procedure)) throw new Diverged();
    this.trace.enter(callee, values);
    this.recorder.enter(callee, values);
    const result = this.runBody(callee, values);
    this.trace.leave(result);
    this.recorder.leave(result);
    if (instruction.target === undefined) return;
    frame.registers[instruction.target] = result!;
    this.trace.assigned(instruction.source.variable, result!, callee.result!, result);
  }
}

/** The value that an expression hands on, at most converted to another width. */
function copiedBy(expression: Expression, registers: Value[]): Value | undefined {
  if (expression.kind === 'resize') return copiedBy(expression.operand, registers);
  return expression.kind === 'register' ? registers[expression.register] : undefined;
}
