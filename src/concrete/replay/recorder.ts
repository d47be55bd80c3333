// Listens to a replay and makes its feed. Every choice either belongs to a call that a reproducer can stand in for, or
// is listed as unfed if the run goes on to use it. It never asks the oracle, so it cannot change the run.

import { cached } from '../../ir/cached.ts';
import { isProcedure, type LinkedProgram } from '../../ir/linked.ts';
import { addressOf } from '../../ir/naming.ts';
import { BOOL, type Expression, type Instruction, type Procedure } from '../../ir/program.ts';
import type { Place, SourceType, SourceVariable } from '../../ir/source.ts';
import { MadeMemory } from './made.ts';
import type { ByteSource, ConcreteObject, Value } from './memory.ts';
import type { FedCall, FedFunction, PassedType, ReproducerInputs, Route, Run } from './reproducer-inputs.ts';
import { routesFrom, Watch } from './watch.ts';

/** A call from the user's code to a function with no body or to a model. */
interface OutsideCall {
  callee: Procedure;
  values: Value[];
  /** Absent if nothing will stand in for the callee. */
  fed?: FedFunction;
  record: FedCall;
  chose: boolean;
}

/** Arbitrary bytes: a call writes them, or else they are unfed. */
interface Watched {
  watch: Watch;
  unfed: Unfed;
  object?: ConcreteObject;
  writer?: Writer;
}

/** Takes bytes into the feed. */
type Writer = (runs: Run[]) => void;

type Unfed = ReproducerInputs['unfed'][number];

const NONDET = /^((?:__VERIFIER_)?nondet_\w*)\(\)$/;
const ARGUMENT_MODEL = '__reprove_arguments';
const ALLOCATORS = /^((m|c|re|v|aligned_)alloc|reallocarray|memalign|strn?dup)$/;
const INPUTS = /^(rand|random|getchar|f?getc|p?read|fread|fgets)$/;
/** Any C library agrees with the models of these on the sign of the result. */
const SIGN_IS_FIXED = /cmp$|^is[a-z]+$/;
const COMPARISONS = /^(eq|slt|sle)$/;
const STANDARD_STREAMS = /^(std(in|out|err)|_impure_ptr)$/;
const LARGEST_OBJECT = { heap: 1n << 30n, stack: 1n << 22n };
const LONGEST_ARGUMENT = 1 << 17;
const LARGEST_RECORD_IN_REGISTERS = 64;
const RESULT: Route = { from: 'result', offsets: [0] };

export class Recorder {
  private entry!: ReproducerInputs['entry'];
  /** Present if the run starts in a made-up caller. */
  private made?: MadeMemory;
  private readonly functions = new Map<string, FedFunction>();
  private readonly variables = new Map<ConcreteObject, Watch | undefined>();
  private readonly unfed = new Map<string, Unfed>();
  private readonly watched: Watched[] = [];
  /** Values that are unfed as soon as they are used. */
  private readonly loose = new Map<Value, Unfed & { signIsFixed?: boolean }>();
  /** For each running function, the outside call that it is part of. */
  private readonly stack: (OutsideCall | undefined)[] = [undefined];
  /** The latest fed call, until something that C sequences comes after it. */
  private unsequenced?: { name: string; call: FedCall };

  constructor(
    private readonly program: LinkedProgram,
    private readonly here: () => Place,
  ) {}

  start({ symbol, source }: Procedure, values: Value[]): void {
    if (source.origin === 'caller') this.made = new MadeMemory(this.program.pointerWidth / 8);
    this.entry = {
      name: source.name,
      file: source.place.file,
      isStatic: symbol !== source.name,
      parameters: source.parameters.map(({ type }) => passed(type)),
      result: source.result && passed(source.result),
      arguments: values.map(({ bits }) => String(bits)),
    };
  }

  enter(callee: Procedure, values: Value[]): void {
    if (this.isMakingUp) {
      this.start(callee, values);
      this.made!.called(values);
    }
    if (callee.source.origin !== 'model' && !callee.missing) this.stack.push(undefined);
    else this.stack.push((callee.missing ? undefined : this.outside) ?? this.beginOutsideCall(callee, values));
  }

  leave(result: Value | undefined): void {
    const call = this.stack.pop();
    if (!call || call === this.outside) return;
    const { callee, values, fed, record } = call;
    const { name } = callee.source;
    if (fed) {
      if (result && !result.object) record.bits = String(result.bits);
      else if (result && fed.role === 'input') record.argument = values.findIndex(({ bits }) => bits === result.bits);
      this.addCall(fed, record);
    } else if (result && name === ARGUMENT_MODEL) this.commandLine(result);
    else if (result && (call.chose || callee.missing)) {
      const what = name.startsWith('__reprove_') ? 'the result of a library call' : `the result of \`${name}\``;
      this.loose.set(result, { ...this.at(what), signIsFixed: SIGN_IS_FIXED.test(name) });
    }
  }

  /** An `arbitrary` instruction ran. It has no value if nothing reads it, but a compiled program still makes the call. */
  chose(variable: SourceVariable | undefined, value: Value | undefined, width: number): void {
    if (this.isMakingUp) return;
    const name = NONDET.exec(variable?.name ?? '')?.[1];
    if (this.outside) this.outside.chose ||= variable?.name !== 'malloc fails' || Boolean(value?.bits);
    else if (variable && name) this.nondet(name, passed(variable.type), value?.bits ?? 0n);
    // A choice that the front end makes up, such as a spurious failure, is no input when it goes the ordinary way.
    else if (value && (variable || width !== BOOL || value.bits))
      this.loose.set(value, this.at(arbitraryValue(variable, value)));
  }

  nondet(name: string, result: PassedType, bits: bigint): void {
    const call = { place: this.place(), bits: String(bits), writes: [] };
    this.addCall(this.functionFor({ name, role: 'nondet', parameters: [], result }), call);
  }

  /** The user's code is about to compute with this expression. */
  uses(expression: Expression, registers: Value[], onlyItsSign = false): void {
    if (this.loose.size === 0) return;
    if (expression.kind === 'register') {
      const loose = this.loose.get(registers[expression.register]);
      if (!loose || (onlyItsSign && loose.signIsFixed)) return;
      this.loose.delete(registers[expression.register]);
      return this.addUnfed(loose);
    }
    const operands = Object.values(expression).flat().filter(isExpression);
    const isSignTest = expression.kind === 'binary' && COMPARISONS.test(expression.operator) && operands.some(isZero);
    for (const operand of operands) this.uses(operand, registers, isSignTest);
  }

  sequencePoint(): void {
    if (!this.outside) this.unsequenced = undefined;
  }

  allocated(object: ConcreteObject, { storage }: Instruction & { kind: 'allocate' }): void {
    const isHuge = object.size > LARGEST_OBJECT[storage] && this.outside?.callee.source.name !== ARGUMENT_MODEL;
    if (isHuge) this.addUnfed(this.at(`${object.size} bytes on the ${storage}`));
    if (this.isMakingUp) return this.made!.add(object);
    const call = storage === 'heap' && this.outside?.fed?.role === 'allocator' ? this.outside.record : undefined;
    if (call && object.size === 0n) call.empty = true;
    const maker = this.outside?.callee.source.name;
    const what = maker ? `the contents of memory from \`${maker}\`` : `the uninitialised contents of ${nameOf(object)}`;
    this.watched.push({ watch: Watch.beneath(object), unfed: this.at(what), object, writer: call && by(call, RESULT) });
  }

  /** A global was named. */
  named(object: ConcreteObject): void {
    if (this.variables.has(object)) return;
    const definition = this.program.definition(object.symbol!);
    const isUndefined = !isProcedure(definition) && definition.rest === 'arbitrary';
    const isLibrarys = isUndefined && /^\/(.*\/)?include\//.test(definition.source.place.file);
    this.variables.set(object, isUndefined && !isLibrarys ? Watch.beneath(object) : undefined);
    if (isLibrarys && !STANDARD_STREAMS.test(definition.symbol)) {
      const unfed = { ...definition.source.place, what: `the library's variable \`${definition.symbol}\`` };
      this.watched.push({ watch: Watch.beneath(object), unfed });
    }
  }

  /** Arbitrary bytes are about to be written at `to`. They are to be taken from the source that this returns. */
  filling(to: Value, variable: SourceVariable | undefined, source: ByteSource): ByteSource {
    const watched: Watched = { watch: new Watch(source), unfed: this.at(arbitraryBytes(variable, to.object)) };
    const name = NONDET.exec(variable?.name ?? '')?.[1];
    if (variable && name && this.isPassable(variable.type)) {
      const call = { place: this.place(), writes: [] };
      watched.writer = by(call, RESULT);
      const fed = this.functionFor({ name, role: 'nondet', parameters: [], result: passed(variable.type) });
      this.addCall(fed, call);
    } else watched.writer = this.inputWriter(to);
    this.watched.push(watched);
    return watched.watch.source;
  }

  stored(to: Value, { bits }: Value, size: number): void {
    const writer = this.inputWriter(to);
    const byteAt = (_: unknown, index: number): number => Number((bits >> BigInt(8 * index)) & 255n);
    writer?.([{ offset: 0, bytes: Array.from({ length: size }, byteAt) }]);
  }

  /** The running function has no body, and `havoc` makes these objects arbitrary. */
  havocs(objects: Iterable<ConcreteObject>, havoc: () => void): void {
    const { callee, values, fed, record } = this.outside!;
    const routes = routesFrom(fed ? reachableArguments(callee, values) : [], this.program.pointerWidth / 8);
    const depth = (object: ConcreteObject): number => routes.get(object)?.offsets.length ?? 0;
    const written = [...objects].filter(({ readOnly }) => !readOnly).sort((a, b) => depth(b) - depth(a));
    havoc();
    for (const object of written) {
      const route = routes.get(object);
      const unfed = this.at(`what \`${callee.source.name}\` writes to ${nameOf(object)}`);
      this.watched.push({ watch: Watch.beneath(object), unfed, writer: route && by(record, route) });
    }
  }

  finish(): ReproducerInputs {
    for (const { watch, unfed, writer } of this.watched) {
      const runs = watch.read();
      if (runs.length === 0) continue;
      if (writer) writer(runs);
      else this.addUnfed(unfed);
    }
    const { callee, chose, fed } = this.outside ?? {};
    if (chose && fed?.role !== 'allocator') this.addUnfed(this.at(`the data that \`${callee?.source.name}\` handles`));
    return {
      entry: this.made ? { ...this.entry, made: this.made.finish() } : this.entry,
      functions: [...this.functions.values()],
      variables: [...this.variables].flatMap(([object, watch]) => (watch ? this.variable(object, watch) : [])),
      unfed: [...this.unfed.values()],
    };
  }

  private get isMakingUp(): boolean {
    return this.made !== undefined && this.stack.length === 1;
  }

  private get outside(): OutsideCall | undefined {
    return this.stack[this.stack.length - 1];
  }

  private beginOutsideCall(callee: Procedure, values: Value[]): OutsideCall {
    const call: OutsideCall = { callee, values, record: { place: this.place(), writes: [] }, chose: false };
    const { name, parameters, result } = callee.source;
    const role = callee.missing ? 'missing' : ALLOCATORS.test(name) ? 'allocator' : INPUTS.test(name) && 'input';
    if (!role) return call;
    const record = recordResult(callee);
    if (record && !this.isPassable(record)) return call;
    // The caller has just made the bytes of the result arbitrary.
    if (record) this.watched[this.watched.length - 1].writer = by(call.record, RESULT);
    const own = parameters.slice(record ? 1 : 0).filter((parameter) => parameter.name !== '...');
    const type = record ?? result;
    const signature = { parameters: own.map((parameter) => passed(parameter.type)), result: type && passed(type) };
    return { ...call, fed: this.functionFor({ name, role, ...signature }) };
  }

  /** A program learns the length of a string only by reading it, so a very long one may end after the last byte read. */
  private commandLine(argv: Value): void {
    const strings = [...routesFrom([argv], this.program.pointerWidth / 8).keys()].slice(1);
    this.entry.commandLine = strings.map((object) => {
      const string = { size: object.size > LONGEST_ARGUMENT ? 1 : Number(object.size), runs: [] as Run[] };
      const watched = this.watched.findLast((each) => each.object === object)!;
      watched.writer = (runs) => {
        const { offset, bytes } = runs[runs.length - 1];
        if (offset > LONGEST_ARGUMENT) this.addUnfed({ ...watched.unfed, what: 'so long a string in `argv`' });
        else Object.assign(string, { runs, size: Math.max(string.size, offset + bytes.length + 1) });
      };
      return string;
    });
  }

  private inputWriter({ object, bits }: Value): Writer | undefined {
    const call = this.outside;
    const from = call?.fed?.role === 'input' && object ? call.values.findIndex((each) => each.object === object) : -1;
    if (!call || from < 0) return undefined;
    return by(call.record, { from, offsets: [Number(bits - call.values[from].bits)] });
  }

  private functionFor(described: Omit<FedFunction, 'calls'>): FedFunction {
    return cached(this.functions, described.name, () => ({ ...described, calls: [] }));
  }

  private addCall({ name, calls }: FedFunction, call: FedCall): void {
    const earlier = this.unsequenced?.name === name ? this.unsequenced.call : undefined;
    if (earlier && earlier.place.line === call.place.line && earlier.bits !== call.bits) {
      this.addUnfed(this.at(`the order of the calls to \`${name}\` in one expression, taken to be left to right`));
    }
    this.unsequenced = { name, call };
    calls.push(call);
  }

  private variable({ symbol = '', size }: ConcreteObject, watch: Watch): ReproducerInputs['variables'][number] {
    const definition = this.program.definition(symbol);
    const align = isProcedure(definition) ? 1 : definition.align;
    return { name: symbol, size: Number(size), align, runs: watch.read() };
  }

  /** Whether a struct of as many bytes is returned in the same way. */
  private isPassable(type: SourceType): boolean {
    const holdsFloat = (part: SourceType): boolean => {
      if (part.kind === 'record') return this.program.records[part.record].fields.some((each) => holdsFloat(each.type));
      return part.kind === 'array' ? holdsFloat(part.of) : part.kind === 'float';
    };
    return type.size > LARGEST_RECORD_IN_REGISTERS || !holdsFloat(type);
  }

  private addUnfed({ file, line, what }: Unfed): void {
    this.unfed.set(`${file}:${line}:${what}`, { file, line, what });
  }

  private place(): Place {
    const { file, line } = this.here();
    return { file, line };
  }

  private at(what: string): Unfed {
    return { ...this.place(), what };
  }
}

function by({ writes }: FedCall, route: Route): Writer {
  return (runs) => writes.push({ route, runs });
}

function passed(type: SourceType): PassedType {
  const { kind, size } = type;
  if (kind === 'integer') return { kind: type.signed ? 'signed' : 'unsigned', size };
  return { kind: kind === 'float' || kind === 'record' ? kind : 'pointer', size };
}

/** The struct that a function with no body returns through its extra first parameter. */
function recordResult({ missing, source }: Procedure): SourceType | undefined {
  const [first] = source.parameters;
  return missing && first?.name === 'result' && first.type.kind === 'pointer' ? first.type.to : undefined;
}

/** The declared arguments before the first that is a nameless copy: a struct by value, or the variadic ones. */
function reachableArguments(callee: Procedure, values: Value[]): Value[] {
  const declared = values.slice(recordResult(callee) ? 1 : 0);
  const copy = declared.findIndex(({ object }) => object?.storage === 'stack' && !object.known);
  return copy < 0 ? declared : declared.slice(0, copy);
}

function arbitraryValue(variable: SourceVariable | undefined, { bits }: Value): string {
  if (!variable) return 'a value that C leaves open';
  const isSigned = variable.type.kind === 'integer' && variable.type.signed;
  const shown =
    variable.type.kind === 'integer' ? ` = ${isSigned ? BigInt.asIntN(8 * variable.type.size, bits) : bits}` : '';
  return variable.name === 'asm' ? 'an output of `asm`' : `the uninitialised or volatile \`${variable.name}${shown}\``;
}

function arbitraryBytes(variable: SourceVariable | undefined, object: ConcreteObject | undefined): string {
  if (object?.symbol?.startsWith('error_number@')) return 'the value of `errno`';
  return variable ? `the value of \`${variable.name}\`` : `the arbitrary bytes written to ${nameOf(object)}`;
}

function nameOf(object: ConcreteObject | undefined): string {
  return object?.known ? `\`${addressOf(object.known).replace(/^&/, '')}\`` : 'memory';
}

function isExpression(part: unknown): part is Expression {
  return typeof part === 'object' && part !== null;
}

function isZero(expression: Expression): boolean {
  return expression.kind === 'constant' && expression.value === '0';
}
