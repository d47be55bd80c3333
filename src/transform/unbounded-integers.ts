// The program with unbounded signed integers, which is what termination is about when overflow is not checked: a loop
// that could end only by a signed overflow is endless, and one that could go on only by one is not.
//
// Each register that can hold the result of signed arithmetic gets a wide twin. Up to its first overflow, a run of this
// program is a run of the real one. Memory, arguments and results keep their widths.

import { blocksOf, flowOf, loopsIn } from '../ir/flow.ts';
import { isProcedure, LinkedProgram, type Definition } from '../ir/linked.ts';
import { BOOL } from '../ir/program.ts';
import type { Block, Expression, Formula, Instruction, Procedure, Register } from '../ir/program.ts';
import { variablesOf } from '../ir/variables.ts';

export const UNBOUNDED_WIDTH = 256;
/** The values that stand for all at a loop's head have so many bits, which leaves room for a round's arithmetic. */
export const UNBOUNDED_RANGE = 96;
/** The values of a wider type would not all be in that range, so it keeps its width. */
const WIDEST_UNBOUNDED = 64;

/** What becomes of a value that is too large for its place in memory or in a call. */
export type Excess = 'wraps' | 'arbitrary';

export function withUnboundedIntegers(program: LinkedProgram, excess: Excess): LinkedProgram {
  const made = new Map<string, Definition>();
  const find = (symbol: string): Definition | undefined => {
    const definition = made.get(symbol) ?? program.find(symbol);
    if (!definition || made.has(symbol)) return definition;
    const isAffected = isProcedure(definition) && hasUnboundedArithmetic(definition);
    made.set(symbol, isAffected ? new Widening(definition, excess, program).result() : definition);
    return made.get(symbol);
  };
  return new LinkedProgram(program.pointerWidth, find, program.records);
}

export function hasUnboundedArithmetic(node: object): boolean {
  return Object.entries(node).some(
    ([key, child]: [string, unknown]) =>
      key === 'unbounded' ||
      (key !== 'source' && typeof child === 'object' && child !== null && hasUnboundedArithmetic(child)),
  );
}

class Widening {
  private readonly registers: number[];
  private readonly unbounded = new Set<Instruction>();
  private readonly twins = new Map<Register, Register>();

  constructor(
    private readonly procedure: Procedure,
    private readonly excess: Excess,
    private readonly program: LinkedProgram,
  ) {
    this.registers = [...procedure.registers];
    const variables = variablesOf(procedure);
    const isUnsigned = (register: Register): boolean => {
      const type = variables.get(register)?.type;
      return type !== undefined && !(type.kind === 'integer' && type.signed);
    };
    const instructions = procedure.blocks.flatMap((block) => block.instructions);
    for (const each of excess === 'arbitrary' ? this.signedInputs() : []) {
      this.unbounded.add(each);
      if (!isUnsigned(each.target) && !this.twins.has(each.target))
        this.twins.set(each.target, this.registers.push(UNBOUNDED_WIDTH) - 1);
    }
    for (let known = -1; known < this.twins.size;) {
      known = this.twins.size;
      for (const each of instructions) {
        if (each.kind !== 'assign' || this.twins.has(each.target) || isUnsigned(each.target)) continue;
        if (this.isUnbounded(each.value)) this.twins.set(each.target, this.registers.push(UNBOUNDED_WIDTH) - 1);
      }
    }
  }

  /** Those that a loop takes. It must not be made to end by their limits either. */
  private signedInputs(): (Instruction & { target: Register })[] {
    const { procedure, program } = this;
    const inLoops = new Set(loopsIn(flowOf(procedure).order).flatMap(blocksOf));
    return [...inLoops]
      .flatMap((block) => procedure.blocks[block].instructions)
      .filter((each): each is Instruction & { target: Register } => {
        const callee =
          each.kind === 'call' && each.target !== undefined && each.callee.kind === 'address'
            ? program.find(each.callee.symbol)
            : undefined;
        const result = callee && isProcedure(callee) && callee.missing ? callee.source.result : undefined;
        const type = each.kind === 'arbitrary' ? each.source.variable?.type : result;
        return type?.kind === 'integer' && type.signed && type.size >= 4 && 8 * type.size <= WIDEST_UNBOUNDED;
      });
  }

  result(): Procedure {
    const { procedure } = this;
    const blocks = procedure.blocks.map((block) => this.block(block));
    const variables = variablesOf(procedure);
    const atStart = [...flowOf(procedure).live[0]].filter((register) => this.twins.has(register));
    const { place } = procedure.source;
    const copies = atStart.map((each) => this.copyToTwin(each, { place, variable: variables.get(each) }));
    blocks[0].instructions.unshift(...copies);
    return { ...procedure, registers: this.registers, blocks };
  }

  private block({ instructions, terminator, hints, ...rest }: Block): Block {
    const lowered = instructions.flatMap((instruction) => this.instruction(instruction));
    const hinted = hints && {
      hints: {
        ...hints,
        invariants: hints.invariants.map((hint) => this.formula(hint)),
        ranks: hints.ranks.map((parts) =>
          parts.map((hint) => ({
            ...this.formula(hint),
            value: hint.signed ? this.wide(hint.value) : this.narrow(hint.value),
          })),
        ),
      },
    };
    let end = terminator;
    if (end.kind === 'branch') end = { ...end, condition: this.narrow(end.condition) };
    if (end.kind === 'return' && end.value) end = { ...end, value: this.fitted(end.value, lowered, end.source) };
    return { ...rest, ...hinted, instructions: lowered, terminator: end };
  }

  private formula<Each extends Formula>(formula: Each): Each {
    const steps = formula.steps.map((step) =>
      step.kind === 'load'
        ? { ...step, address: this.narrow(step.address) }
        : { ...step, formula: this.formula(step.formula) },
    );
    return { ...formula, steps, value: this.narrow(formula.value) };
  }

  private instruction(instruction: Instruction): Instruction[] {
    const { source } = instruction;
    const twin = 'target' in instruction ? this.twins.get(instruction.target ?? -1) : undefined;
    if (instruction.kind === 'assign' && twin !== undefined)
      return [{ ...instruction, target: twin, value: this.wide(instruction.value) }];
    const before: Instruction[] = [];
    const isHandedOn = (key: string): boolean =>
      (instruction.kind === 'store' && key === 'value') || key === 'arguments';
    const own = mapOperands(instruction, (operand, key) =>
      isHandedOn(key) ? this.fitted(operand, before, source) : this.narrow(operand),
    );
    if (twin !== undefined && this.unbounded.has(instruction)) {
      const register = this.registers.push(UNBOUNDED_RANGE) - 1;
      const value = resize({ kind: 'register', register, width: UNBOUNDED_RANGE }, UNBOUNDED_WIDTH);
      const input: Instruction = { kind: 'arbitrary', target: register, source };
      return [...before, own, input, { kind: 'assign', target: twin, value, source }];
    }
    const isDead = flowOf(this.procedure).dead.has(instruction);
    if (twin === undefined || isDead) return [...before, own];
    return [...before, own, this.copyToTwin((own as { target: Register }).target, source)];
  }

  private copyToTwin(register: Register, source: Instruction['source']): Instruction {
    const operand: Expression = { kind: 'register', register, width: this.registers[register] };
    return { kind: 'assign', target: this.twins.get(register)!, value: resize(operand, UNBOUNDED_WIDTH), source };
  }

  private fitted(value: Expression, before: Instruction[], { place }: Instruction['source']): Expression {
    const narrow = this.narrow(value);
    if (this.excess === 'wraps' || !this.isUnbounded(value)) return narrow;
    const { width } = value;
    const register = this.registers.push(width) - 1;
    before.push({ kind: 'arbitrary', target: register, source: { place } });
    const [left, right] = [resize(narrow, UNBOUNDED_WIDTH), this.wide(value)];
    const condition: Expression = { kind: 'binary', width: BOOL, operator: 'eq', left, right };
    return { kind: 'select', width, condition, then: narrow, otherwise: { kind: 'register', register, width } };
  }

  private isUnbounded(expression: Expression): boolean {
    if (expression.width > WIDEST_UNBOUNDED) return false;
    switch (expression.kind) {
      case 'register':
        return this.twins.has(expression.register);
      case 'binary': {
        const { unbounded, operator, left } = expression;
        return unbounded ?? (['sdiv', 'srem', 'ashr'].includes(operator) && this.isUnbounded(left));
      }
      case 'resize':
        return (
          expression.signed && expression.width >= expression.operand.width && this.isUnbounded(expression.operand)
        );
      case 'select':
        return this.isUnbounded(expression.then) || this.isUnbounded(expression.otherwise);
      default:
        return false;
    }
  }

  /** The value as a signed number. */
  private wide(expression: Expression): Expression {
    const width = UNBOUNDED_WIDTH;
    if (!this.isUnbounded(expression)) return resize(this.narrow(expression), width);
    if (expression.kind === 'register')
      return { kind: 'register', width, register: this.twins.get(expression.register)! };
    if (expression.kind === 'binary')
      return { ...expression, width, left: this.wide(expression.left), right: this.wide(expression.right) };
    if (expression.kind !== 'select') return this.wide((expression as Expression & { kind: 'resize' }).operand);
    const [then, otherwise] = [this.wide(expression.then), this.wide(expression.otherwise)];
    return { kind: 'select', width, condition: this.narrow(expression.condition), then, otherwise };
  }

  /** The value at its own width. */
  private narrow(expression: Expression): Expression {
    if (expression.kind === 'register' && this.isUnbounded(expression))
      return resize(this.wide(expression), expression.width);
    if (expression.kind === 'binary' && ['eq', 'slt', 'sle'].includes(expression.operator)) {
      const { left, right } = expression;
      if (this.isUnbounded(left) || this.isUnbounded(right))
        return { ...expression, left: this.wide(left), right: this.wide(right) };
    }
    return mapOperands(expression, (operand) => this.narrow(operand));
  }
}

function resize(operand: Expression, width: number): Expression {
  return { kind: 'resize', width, signed: true, operand };
}

function mapOperands<Node extends Instruction | Expression>(
  node: Node,
  change: (operand: Expression, key: string) => Expression,
): Node {
  const entries = Object.entries(node).map(([key, child]: [string, unknown]) => {
    if (key === 'source' || typeof child !== 'object' || child === null) return [key, child];
    const changed = (operand: unknown): Expression => change(operand as Expression, key);
    return [key, Array.isArray(child) ? child.map(changed) : changed(child)];
  });
  return Object.fromEntries(entries) as Node;
}
