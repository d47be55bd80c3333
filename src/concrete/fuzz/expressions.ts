// IR expressions as closures over a function's registers.

import { BOOL, type Expression } from '../../ir/program.ts';
import { allOnes, computeBits, computeOverflow, isBitOperator, power } from '../../logic/arithmetic.ts';
import { computeFloat } from '../../logic/float.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import type { FuzzMemory, FuzzObject } from './memory.ts';

export type Code = (registers: bigint[]) => bigint;

export interface Surroundings {
  memory: FuzzMemory;
  addressOf(symbol: string): bigint;
  /** While it is there, the operands of comparisons are added to it. */
  compared?: bigint[];
  /** The object of the last access that was not allowed; null if there was none behind the pointer. */
  denied?: FuzzObject | null;
}

type Binary = Expression & { kind: 'binary' };

export function compileExpression(expression: Expression, around: Surroundings): Code {
  const of = (operand: Expression): Code => compileExpression(operand, around);
  const { width } = expression;
  switch (expression.kind) {
    case 'constant':
    case 'address': {
      const value = expression.kind === 'constant' ? BigInt(expression.value) : around.addressOf(expression.symbol);
      return () => value;
    }
    case 'register': {
      const { register } = expression;
      return (registers) => registers[register];
    }
    case 'not': {
      const [operand, ones] = [of(expression.operand), allOnes(width || 1)];
      return (registers) => operand(registers) ^ ones;
    }
    case 'binary':
      return binary(expression, of(expression.left), of(expression.right), around);
    case 'float': {
      const [operands, from] = [expression.operands.map(of), expression.operands[0].width];
      const values = (registers: bigint[]): bigint[] => operands.map((operand) => operand(registers));
      return (registers) => computeFloat(expression.operator, width, from, values(registers));
    }
    case 'resize':
      return resized(of(expression.operand), expression.operand.width, width, expression.signed);
    case 'select': {
      const [condition, then, otherwise] = [expression.condition, expression.then, expression.otherwise].map(of);
      return (registers) => (condition(registers) ? then : otherwise)(registers);
    }
    case 'accessible':
      return accessible(of(expression.pointer), of(expression.size), expression.write, around);
    case 'object':
      return property(expression, of(expression.pointer), around.memory);
  }
}

function resized(operand: Code, from: number, to: number, signed: boolean): Code {
  const ones = allOnes(to);
  if (to < from) return (registers) => operand(registers) & ones;
  if (!signed || from === BOOL) return operand;
  const [sign, high] = [power(from - 1), ones - allOnes(from)];
  return (registers) => {
    const value = operand(registers);
    return value < sign ? value : value | high;
  };
}

function accessible(pointer: Code, size: Code, writes: boolean, around: Surroundings): Code {
  const { memory } = around;
  return (registers) => {
    const count = Number(size(registers));
    const object = memory.locate(pointer(registers));
    const isUsable = object?.live && object.storage !== 'function' && !(writes && object.readOnly);
    if (isUsable && memory.offset >= 0 && memory.offset + count <= object.size) return 1n;
    around.denied = object ?? null;
    return 0n;
  };
}

function property({ property: name, width }: Expression & { kind: 'object' }, pointer: Code, memory: FuzzMemory): Code {
  return (registers) => {
    const object = memory.locate(pointer(registers));
    if (name === 'is-heap') return object?.storage === 'heap' ? 1n : 0n;
    if (name === 'object-offset') return BigInt.asUintN(width, BigInt(memory.offset));
    return name === 'object-id' ? (object?.address ?? 0n) : BigInt(object?.size ?? 0);
  };
}

function binary({ operator, left }: Binary, a: Code, b: Code, around: Surroundings): Code {
  const width = left.width || 1;
  const [ones, sign] = [allOnes(width), power(width - 1)];
  const comparison =
    (test: (x: bigint, y: bigint) => boolean): Code =>
    (registers) => {
      const [x, y] = [a(registers), b(registers)];
      if (around.compared && around.compared.length < FUZZING.mostCompared && width > 1) around.compared.push(x, y);
      return test(x, y) ? 1n : 0n;
    };
  switch (operator) {
    case 'add':
      return (registers) => (a(registers) + b(registers)) & ones;
    case 'sub':
      return (registers) => (a(registers) - b(registers)) & ones;
    case 'mul':
      return (registers) => (a(registers) * b(registers)) & ones;
    case 'and':
      return (registers) => a(registers) & b(registers);
    case 'or':
      return (registers) => a(registers) | b(registers);
    case 'xor':
      return (registers) => a(registers) ^ b(registers);

    case 'eq':
    case 'pointer-eq':
      return comparison((x, y) => x === y);
    case 'ult':
    case 'usub-overflow':
    case 'pointer-lt':
      return comparison((x, y) => x < y);
    case 'ule':
    case 'pointer-le':
      return comparison((x, y) => x <= y);
    case 'slt':
      return comparison((x, y) => (x < sign === y < sign ? x < y : x > y));
    case 'sle':
      return comparison((x, y) => (x < sign === y < sign ? x <= y : x > y));
    case 'uadd-overflow':
      return (registers) => (a(registers) + b(registers) > ones ? 1n : 0n);
    case 'same-object':
      return (registers) => (around.memory.locate(a(registers)) === around.memory.locate(b(registers)) ? 1n : 0n);
    default:
      if (isBitOperator(operator)) return (registers) => computeBits(operator, width, a(registers), b(registers));
      return (registers) => (computeOverflow(operator, width, a(registers), b(registers)) ? 1n : 0n);
  }
}
