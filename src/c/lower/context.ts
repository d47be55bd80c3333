// Where lowering stands: the file, the scope, the graph being built and the place in the source. It emits the IR.

import type { BlockId, Check, Expression, Instruction, InstructionSource } from '../../ir/program.ts';
import type { SourceVariable } from '../../ir/source.ts';
import type { Builtin } from '../builtins/builtin.ts';
import type { Linker } from '../link/linker.ts';
import type { Unit } from '../link/unit.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Span } from '../syntax/tokens.ts';
import { alignOf, type CType, isScalar, sizeOf, widthOf } from '../types/ctype.ts';
import type { Target } from '../types/target.ts';
import { constant, isTrue } from './build.ts';
import { Graph, type RegisterExpression } from './graph.ts';
import { Jumps } from './jumps.ts';
import { Scope } from './scope.ts';
import type { EarlyObjects, OpenBlock } from './storage.ts';

type WithoutSource<Node> = Node extends unknown ? Omit<Node, 'source'> : never;

/** The function being lowered. */
export interface Frame {
  name: string;
  result: CType;
  /** Where a struct or union result goes. */
  resultAddress?: Expression;
  /** Where the arguments for `...` are. */
  extraArguments?: Expression;
  /** The variables whose address is taken, by the token that declares them. */
  inMemory: Set<number>;
  earlyObjects: EarlyObjects;
  /** The numbers that stand for the addresses of labels. */
  labelNumbers: Map<string, number>;
}

/** Under `initializer` and `unevaluated`, the graph is thrown away and only types and constants matter. */
export type Mode = 'code' | 'initializer' | 'unevaluated';

export class Context {
  readonly graph = new Graph();
  readonly jumps = new Jumps(this);
  readonly linker: Linker;
  readonly target: Target;
  scope: Scope;
  frame?: Frame;
  /** The innermost braces. */
  block?: OpenBlock;
  /** The token whose place the next instruction gets. */
  at = 0;
  /** The builtins that only the clause being lowered has, such as `__CPROVER_old`. */
  special?: ReadonlyMap<string, Builtin>;

  private ordinals = new Map<string, number>();

  /** `owner` is the symbol of the function or global being lowered. */
  constructor(
    readonly unit: Unit,
    readonly mode: Mode,
    readonly owner = '',
  ) {
    this.linker = unit.linker;
    this.target = unit.target;
    this.scope = new Scope(unit);
  }

  /** A context that sees the same names and has a graph of its own. */
  aside(mode: Mode, owner = this.owner): Context {
    const { scope, frame, at, special } = this;
    const aside = Object.assign(new Context(this.unit, mode, owner), { scope, frame, at, special });
    if (mode !== 'unevaluated' && this.mode !== 'unevaluated') aside.ordinals = this.ordinals;
    return aside;
  }

  inScope<Result>(work: () => Result): Result {
    const outer = this.scope;
    this.scope = new Scope(outer);
    try {
      return work();
    } finally {
      this.scope = outer;
    }
  }

  /** A symbol for something of static storage that belongs to the owner. */
  ownSymbol(name: string): string {
    const ordinal = (this.ordinals.get(name) ?? 0) + 1;
    this.ordinals.set(name, ordinal);
    return `${name}${ordinal > 1 ? `#${ordinal}` : ''}@${this.owner}`;
  }

  text(span: Span): string {
    return this.unit.tokens.excerpt(span);
  }

  variable(name: string, type: CType): SourceVariable {
    return { name, type: this.linker.sourceTypes.of(type) };
  }

  address(symbol: string): Expression {
    return { kind: 'address', width: this.target.pointerWidth, symbol };
  }

  /** A size or an offset. */
  bytes(count: number): Expression {
    return constant(count, this.target.pointerWidth);
  }

  emit(instruction: WithoutSource<Instruction>, source?: Omit<InstructionSource, 'place'>): void {
    this.graph.block.instructions.push({ ...instruction, source: { ...this.source(), ...source } });
  }

  /** Keeps the present value of an expression, whatever is later assigned to the registers in it. */
  snapshot(value: Expression): Expression {
    if (value.kind === 'constant' || value.kind === 'address') return value;
    return this.assign(this.graph.register(value.width), value);
  }

  assign(target: RegisterExpression, value: Expression): Expression {
    this.emit({ kind: 'assign', target: target.register, value });
    return target;
  }

  arbitrary(width: number, variable?: SourceVariable): RegisterExpression {
    const result = this.graph.register(width);
    this.emit({ kind: 'arbitrary', target: result.register }, variable && { variable });
    return result;
  }

  load(address: Expression, width: number): Expression {
    const result = this.graph.register(width);
    this.emit({ kind: 'load', target: result.register, address });
    return result;
  }

  uninterpreted(name: string, operands: Expression[], width: number): Expression {
    const result = this.graph.register(width);
    this.emit({ kind: 'uninterpreted', target: result.register, name, arguments: operands });
    return result;
  }

  /** Gives the result if that is a scalar. */
  call(callee: Expression, operands: Expression[], result: CType): Expression | undefined {
    const target = isScalar(result) ? this.graph.register(widthOf(result)) : undefined;
    this.emit({ kind: 'call', target: target?.register, callee, arguments: operands });
    return target;
  }

  allocate(size: Expression, align: number, storage: 'stack' | 'heap' = 'stack'): Expression {
    const pointer = this.graph.register(size.width);
    this.emit({ kind: 'allocate', target: pointer.register, size, storage, align });
    return pointer;
  }

  /** An object for an intermediate struct. It is made once for each call of the function, not for each round. */
  temporary(type: CType): Expression {
    const pointer = this.allocate(this.bytes(sizeOf(type)), alignOf(type));
    this.moveToPrologue();
    return pointer;
  }

  /** A register that is null from the start of the function. */
  nullRegister(): RegisterExpression {
    const pointer = this.graph.register(this.target.pointerWidth);
    this.assign(pointer, this.bytes(0));
    this.moveToPrologue();
    return pointer;
  }

  /** Moves the last instruction to the start of the function. */
  private moveToPrologue(): void {
    this.graph.prologue.push(...this.graph.block.instructions.splice(-1));
  }

  assume(condition: Expression): void {
    if (!isTrue(condition)) this.emit({ kind: 'assume', condition });
  }

  wants(check: Check, span: Span): boolean {
    if (this.mode !== 'code') return false;
    return this.unit.tokens.pragmas.at(span.start).switched.get(check) ?? this.linker.options.checks.includes(check);
  }

  /** `failure` is given the text of `span`. */
  check(check: Check, condition: Expression, span: Span, failure: (text: string) => string): void {
    if (isTrue(condition) || !this.wants(check, span)) return;
    this.at = span.start;
    this.emit({ kind: 'check', check, condition }, { message: failure(`\`${this.text(span)}\``) });
  }

  /** After a terminator, lowering continues in a block that nothing leads to. */
  jump(to: BlockId): void {
    this.graph.block.terminator = { kind: 'jump', to, source: this.source() };
    this.graph.open();
  }

  /** Jumps to a block and continues there. */
  enter(block: BlockId): void {
    this.jump(block);
    this.graph.current = block;
  }

  branch(condition: Expression, then: BlockId, otherwise: BlockId): void {
    if (condition.kind === 'constant') this.jump(isTrue(condition) ? then : otherwise);
    else {
      this.graph.block.terminator = { kind: 'branch', condition, then, otherwise, source: this.source() };
      this.graph.open();
    }
  }

  return(value?: Expression): void {
    this.graph.block.terminator = { kind: 'return', value, source: this.source() };
    this.graph.open();
  }

  /** Returns from a function that gave no value. */
  returnAnything(): void {
    const type = this.frame?.result;
    this.return(type && isScalar(type) ? this.arbitrary(widthOf(type)) : undefined);
  }

  when(condition: Expression, work: () => void): void {
    const [then, after] = [this.graph.newBlock(), this.graph.newBlock()];
    this.branch(condition, then, after);
    this.graph.current = then;
    work();
    this.enter(after);
  }

  unsupportedIf(condition: Expression, message: string): void {
    this.when(condition, () => this.emit({ kind: 'unsupported' }, { message }));
  }

  /** If `work` meets something that has no model, an `unsupported` instruction takes the place of all it emitted. */
  attempt<Result>(span: Span, work: () => Result, onFailure?: (reason: string) => void): Result | undefined {
    const { current, block } = this.graph;
    const [emitted, live] = [block.instructions.length, this.jumps.live];
    this.at = span.start;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotModelled) || this.mode !== 'code') throw error;
      this.graph.current = current;
      block.instructions.length = emitted;
      this.jumps.live = live;
      this.at = span.start;
      this.emit({ kind: 'unsupported' }, { message: error.message });
      onFailure?.(error.message);
      return undefined;
    }
  }

  private source(): InstructionSource {
    return { place: this.unit.tokens.place(this.at) };
  }
}
