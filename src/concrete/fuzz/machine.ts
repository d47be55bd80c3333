// Fuzzing runs: the IR compiled to closures, for trying thousands of inputs a second. It is nearly exact, and nothing
// rests on it: an input that it finds counts only once the replay has failed on it too.

import { cached } from '../../ir/cached.ts';
import { flowOf } from '../../ir/flow.ts';
import { isProcedure, type LinkedProgram } from '../../ir/linked.ts';
import { isExit } from '../../ir/outline.ts';
import type { Block, Expression, Instruction, Procedure } from '../../ir/program.ts';
import { compute, libraryFunction } from '../../logic/library.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import { fitsCall } from '../../symbolic/executor.ts';
import { isArgument, keyOf, NO_INPUTS, type RunInputs, valueOf } from '../../symbolic/inputs.ts';
import { type Code, compileExpression, type Surroundings } from './expressions.ts';
import { FuzzMemory, type FuzzObject, STOPPED } from './memory.ts';

export interface Fault {
  /** The user's function in which it happens. */
  function: string;
  /** What fails and in which function, in words that stay the same while lines move. */
  site: string;
  /** For an access that is not allowed: the key of its object, or null if there is none. */
  object?: string | null;
  /** That object is there, but too small. */
  isOutside?: boolean;
}

export type Ending = { kind: 'passed'; result?: bigint } | ({ kind: 'failed' } & Fault) | { kind: 'stopped' };

/** What a run asked for. */
export interface Demands {
  values: Map<string, { width: number; count: number }>;
  /** The sizes of new objects. */
  bytes: Map<string, number>;
}

type Step = (registers: bigint[]) => void;
type Routine = (values: bigint[]) => bigint | undefined;

interface CompiledBlock {
  steps: Step[];
  /** The next block, or -1 to return. */
  next: (registers: bigint[]) => number;
  value?: Code;
}

const [EXITED, FAILED] = [new Error('the run exited'), new Error('the run failed')];

export class Machine implements Surroundings {
  readonly memory: FuzzMemory;
  compared?: bigint[];
  denied?: FuzzObject | null;
  demands: Demands = { values: new Map(), bytes: new Map() };
  /** How often the last run took each edge, and which it took at all. */
  readonly edges: number[] = [];
  readonly taken: number[] = [];
  /** The instructions of all runs so far. */
  spent = 0;
  private readonly symbols = new Map<string, FuzzObject>();
  private readonly routines = new Map<string, Routine>();
  private readonly results = new Map<string, bigint>();
  private locals: FuzzObject[] = [];
  private given = NO_INPUTS;
  private limit = 0;
  private running = '';
  private fault?: Fault;
  private fits = true;

  constructor(
    readonly program: LinkedProgram,
    readonly entry: Procedure,
  ) {
    this.memory = new FuzzMemory(program.pointerWidth);
    try {
      this.layOut();
    } catch (error) {
      if (error !== STOPPED) throw error;
      this.fits = false;
    }
  }

  private layOut(): void {
    const { memory } = this;
    const cone = this.program.definitionsFrom(this.entry.symbol);
    for (const each of cone) {
      const { symbol } = each;
      const object = isProcedure(each)
        ? memory.create(0, 'function', symbol, true)
        : memory.create(each.size, 'static', symbol, each.readOnly);
      this.symbols.set(symbol, object);
    }
    for (const { symbol, cells } of cone.flatMap((each) => (isProcedure(each) ? [] : each)))
      memory.initialise(this.symbols.get(symbol)!, cells, (index) => this.compile(cells[index].value)([]));
    memory.freeze();
  }

  addressOf(symbol: string): bigint {
    return this.symbols.get(symbol)!.address;
  }

  run(given: RunInputs, instructions: number): Ending {
    const { entry } = this;
    this.memory.reset();
    for (const edge of this.taken.splice(0)) this.edges[edge] = 0;
    this.results.clear();
    Object.assign(this, { given, limit: (this.spent += 100) + instructions, locals: [] });
    this.demands = { values: new Map(), bytes: new Map() };
    if (!this.fits) return { kind: 'stopped' };
    try {
      const values = entry.source.parameters.map((each, index) =>
        this.choose(keyOf(entry, each), entry.registers[index]),
      );
      return { kind: 'passed', result: this.routineOf(entry)(values) };
    } catch (error) {
      if (error === FAILED) return { kind: 'failed', ...this.fault! };
      if (error === EXITED) return { kind: 'passed' };
      if (error === STOPPED || error instanceof RangeError) return { kind: 'stopped' };
      throw error;
    }
  }

  /** Whether the last run was stopped for its length. */
  get ranOut(): boolean {
    return this.spent > this.limit;
  }

  private choose(key: string, width: number): bigint {
    let demand = this.demands.values.get(key);
    if (!demand) this.demands.values.set(key, (demand = { width, count: 0 }));
    return BigInt.asUintN(width || 1, valueOf(this.given, key, demand.count++));
  }

  private fillFrom(key: string, start: number, size: number): void {
    const { bytes } = this.memory;
    const contents = this.given.bytes.get(key);
    this.spent += size / FUZZING.bytesAnInstruction;
    this.demands.bytes.set(key, Math.max(size, this.demands.bytes.get(key) ?? 0));
    bytes.fill(0, start, start + size);
    if (!contents?.length) return;
    bytes.set(contents.subarray(0, size), start);
    if (isArgument(key)) return;
    for (let done = contents.length; done < size; done *= 2)
      bytes.copyWithin(start + done, start, start + Math.min(done, size - done));
  }

  private compile(expression: Expression): Code {
    return compileExpression(expression, this);
  }

  private routineOf(procedure: Procedure): Routine {
    return cached(this.routines, procedure.symbol, () =>
      procedure.missing ? this.missing(procedure) : this.body(procedure),
    );
  }

  /** It writes only the objects that it is given, and leaves the pointers in them alone. */
  private missing(procedure: Procedure): Routine {
    const { memory } = this;
    const { missing, result } = procedure;
    const [key, cell] = [keyOf(procedure), this.program.pointerWidth / 8];
    return (values) => {
      for (const object of missing!.writes.map((parameter) => memory.locate(values[parameter]))) {
        if (!object || object.readOnly) continue;
        const start = memory.place(object.address, object.backed, true);
        const words = Array.from({ length: Math.min(64, object.backed / cell) }, (_, at) =>
          memory.get(start + at * cell, cell),
        );
        this.fillFrom(key, start, object.backed);
        words.forEach((word, at) => memory.locate(word) && memory.put(start + at * cell, cell, word));
      }
      if (result === undefined) return undefined;
      const number = this.choose(key, result);
      if (!missing!.returnsPointer || missing!.writes.length === 0) return number;
      const from = missing!.writes[Number(this.choose(`${key}from`, 8)) - 1];
      return from === undefined ? number : BigInt.asUintN(result, values[from] + number);
    };
  }

  private body(procedure: Procedure): Routine {
    const blocks: (CompiledBlock | undefined)[] = procedure.blocks.map(() => undefined);
    const unset = [...flowOf(procedure).live[0]].filter((register) => register >= procedure.parameters);
    const blank = procedure.registers.map(() => 0n);
    const [key, isUsers] = [keyOf(procedure), procedure.source.origin !== 'model'];
    return (values) => {
      const registers = blank.slice();
      for (let index = 0; index < values.length; index++) registers[index] = values[index];
      for (const register of unset) registers[register] = this.choose(key, procedure.registers[register]);
      const [caller, locals] = [this.running, this.locals.length];
      if (isUsers) this.running = procedure.source.name;
      for (let id = 0; ;) {
        const { steps, next, value } = (blocks[id] ??= this.block(procedure, procedure.blocks[id]));
        if ((this.spent += steps.length + 1) > this.limit) throw STOPPED;
        for (let index = 0; index < steps.length; index++) steps[index](registers);
        if ((id = next(registers)) >= 0) continue;
        while (this.locals.length > locals) this.locals.pop()!.live = false;
        this.running = caller;
        return value?.(registers);
      }
    };
  }

  private block(procedure: Procedure, { instructions, terminator }: Block): CompiledBlock {
    const steps = instructions.flatMap((instruction) => this.step(procedure, instruction) ?? []);
    if (terminator.kind === 'jump') return { steps, next: () => terminator.to };
    if (terminator.kind === 'return')
      return { steps, next: () => -1, value: terminator.value && this.compile(terminator.value) };
    const { edges, taken } = this;
    const [condition, first] = [this.compile(terminator.condition), edges.push(0, 0) - 2];
    const { then, otherwise } = terminator;
    const next = (registers: bigint[]): number => {
      const edge = condition(registers) ? first : first + 1;
      if (edges[edge]++ === 0) taken.push(edge);
      return edge === first ? then : otherwise;
    };
    return { steps, next };
  }

  private step(procedure: Procedure, instruction: Instruction): Step | undefined {
    const key = keyOf(procedure, instruction.source.variable);
    switch (instruction.kind) {
      case 'assign': {
        const [{ target }, value] = [instruction, this.compile(instruction.value)];
        return (registers) => void (registers[target] = value(registers));
      }
      case 'arbitrary': {
        const { target } = instruction;
        if (flowOf(procedure).dead.has(instruction)) return undefined;
        return (registers) => void (registers[target] = this.choose(key, procedure.registers[target]));
      }
      case 'uninterpreted':
        return this.uninterpreted(instruction, procedure.registers[instruction.target]);
      case 'call':
        return this.call(procedure, instruction);
      case 'check':
        return this.check(instruction);
      case 'assume': {
        const condition = this.compile(instruction.condition);
        const end = isExit(procedure, instruction) ? EXITED : STOPPED;
        return (registers) => {
          if (!condition(registers)) throw end;
        };
      }
      case 'round':
        return undefined;
      case 'unsupported':
        return () => {
          throw STOPPED;
        };
      default:
        return this.access(procedure, instruction, key);
    }
  }

  private access(procedure: Procedure, instruction: Instruction, key: string): Step | undefined {
    const { memory } = this;
    switch (instruction.kind) {
      case 'load': {
        const [{ target }, address] = [instruction, this.compile(instruction.address)];
        const size = procedure.registers[target] / 8;
        return (registers) =>
          void (registers[target] = memory.get(memory.place(address(registers), size, false), size));
      }
      case 'store': {
        const [address, value] = [this.compile(instruction.address), this.compile(instruction.value)];
        const size = instruction.value.width / 8;
        const store: Step = (registers) =>
          memory.put(memory.place(address(registers), size, true), size, value(registers));
        const isInside = (pointer: bigint): boolean => (memory.locate(pointer)?.size ?? 0) >= memory.offset + size;
        return procedure.source.origin === 'caller'
          ? (registers) => isInside(address(registers)) && store(registers)
          : store;
      }
      case 'copy':
      case 'fill':
        return this.overwrite(instruction, key);
      case 'allocate': {
        const [{ target, storage }, size] = [instruction, this.compile(instruction.size)];
        return (registers) => {
          const object = memory.create(Number(size(registers)), storage, key);
          this.fillFrom(key, object.start, object.backed);
          if (storage === 'stack') this.locals.push(object);
          registers[target] = object.address;
        };
      }
      case 'release': {
        const pointer = this.compile(instruction.pointer);
        return (registers) => {
          const object = memory.locate(pointer(registers));
          if (object?.storage === 'heap' || object?.storage === 'stack') object.live = false;
        };
      }
      default:
        return undefined;
    }
  }

  private overwrite(instruction: Instruction & { kind: 'copy' | 'fill' }, key: string): Step {
    const { memory } = this;
    const [to, count] = [this.compile(instruction.to), this.compile(instruction.size)];
    const source = instruction.kind === 'copy' ? instruction.from : instruction.byte;
    const from = source && this.compile(source);
    return (registers) => {
      const size = Number(count(registers));
      if (size === 0) return;
      const start = memory.place(to(registers), size, true);
      this.spent += size / FUZZING.bytesAnInstruction;
      if (!from) this.fillFrom(key, start, size);
      else if (instruction.kind === 'fill') memory.bytes.fill(Number(from(registers)), start, start + size);
      else {
        const origin = memory.place(from(registers), size, false);
        memory.bytes.copyWithin(start, origin, origin + size);
      }
    };
  }

  private uninterpreted(
    { name, target, arguments: operands }: Instruction & { kind: 'uninterpreted' },
    width: number,
  ): Step {
    const [called, codes] = [libraryFunction(name), operands.map((operand) => this.compile(operand))];
    if (called) return (registers) => void (registers[target] = compute(called, width, codes[0](registers)));
    return (registers) => {
      const [call, result] = [`${name} ${codes.map((code) => code(registers)).join()}`, this.choose(`${name}:`, width)];
      registers[target] = cached(this.results, call, () => result);
    };
  }

  private check({ check, condition, source }: Instruction & { kind: 'check' }): Step {
    const holds = this.compile(condition);
    return (registers) => {
      this.denied = undefined;
      if (!holds(registers)) this.fail(`${check} ${source.message}`);
    };
  }

  private fail(what: string): never {
    const { running, denied } = this;
    const object = denied && denied.key;
    this.fault = { function: running, site: `${running} ${what}`, object, isOutside: denied?.live };
    throw FAILED;
  }

  private call(caller: Procedure, instruction: Instruction & { kind: 'call' }): Step {
    const [{ target }, pointer] = [instruction, this.compile(instruction.callee)];
    const operands = instruction.arguments.map((argument) => this.compile(argument));
    let [last, routine]: [bigint?, Routine?] = [];
    return (registers) => {
      const address = pointer(registers);
      if (address !== last) [routine, last] = [this.resolve(address, instruction, caller), address];
      const result = routine!(operands.map((operand) => operand(registers)));
      if (target !== undefined) registers[target] = result!;
    };
  }

  private resolve(address: bigint, instruction: Instruction & { kind: 'call' }, caller: Procedure): Routine {
    const object = this.memory.locate(address);
    this.denied = null;
    if (object?.storage !== 'function' || this.memory.offset !== 0) this.fail('call');
    const callee = this.program.procedure(object.key);
    if (!fitsCall(callee, instruction, caller)) throw STOPPED;
    return this.routineOf(callee);
  }
}
