// Straight-line IR, an instruction at a time.

import { BOOL, type Expression, type Instruction } from '../../ir/program.ts';
import type { Place, SourceVariable } from '../../ir/source.ts';

type Operator = (Expression & { kind: 'binary' })['operator'];
type Unplaced = Instruction extends infer Each ? (Each extends Instruction ? Omit<Each, 'source'> : never) : never;

export class Emitter {
  readonly registers: number[] = [];
  readonly instructions: Instruction[] = [];

  constructor(
    readonly pointerWidth: number,
    private readonly place: Place,
  ) {}

  register(width: number): Expression & { kind: 'register' } {
    return { kind: 'register', width, register: this.registers.push(width) - 1 };
  }

  emit(instruction: Unplaced, variable?: SourceVariable): void {
    this.instructions.push({ ...instruction, source: { place: this.place, variable } } as Instruction);
  }

  arbitrary(variable: SourceVariable, width: number): Expression {
    const result = this.register(width);
    this.emit({ kind: 'arbitrary', target: result.register }, variable);
    return result;
  }

  allocate(variable: SourceVariable, size: Expression): Expression {
    const result = this.register(this.pointerWidth);
    this.emit({ kind: 'allocate', target: result.register, size, storage: 'heap', align: 16, mayLeak: true }, variable);
    return result;
  }

  word(value: number): Expression {
    return constant(value, this.pointerWidth);
  }

  /** As a pointer-sized unsigned number. */
  widened(value: Expression): Expression {
    return resized(value, this.pointerWidth);
  }
}

export function constant(value: number | bigint, width: number): Expression {
  return { kind: 'constant', width, value: String(BigInt.asUintN(width || 1, BigInt(value))) };
}

export function resized(operand: Expression, width: number): Expression {
  return operand.width === width ? operand : { kind: 'resize', width, signed: false, operand };
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  const isTest = ['eq', 'ult', 'ule'].includes(operator);
  return { kind: 'binary', width: isTest ? BOOL : left.width, operator, left, right };
}

export function select(condition: Expression, then: Expression, otherwise: Expression): Expression {
  return { kind: 'select', width: then.width, condition, then, otherwise };
}
