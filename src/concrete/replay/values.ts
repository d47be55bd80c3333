// IR expressions on concrete values. This shares no simplification with the symbolic side, only the operators' meaning.

import { BOOL, type Expression } from '../../ir/program.ts';
import { computeBits, computeOverflow, isBitOperator, isOverflow, power } from '../../logic/arithmetic.ts';
import { computeFloat } from '../../logic/float.ts';
import type { ConcreteMemory, Value } from './memory.ts';

type Binary = Expression & { kind: 'binary' };

export function evaluateConcretely(expression: Expression, registers: Value[], memory: ConcreteMemory): Value {
  const of = (operand: Expression): Value => evaluateConcretely(operand, registers, memory);
  const { width } = expression;
  switch (expression.kind) {
    case 'constant':
      return { bits: BigInt(expression.value) };
    case 'register':
      return registers[expression.register];
    case 'address': {
      const object = memory.symbolObject(expression.symbol);
      return { bits: object.base, object };
    }
    case 'not': {
      const operand = of(expression.operand);
      return mangle(BigInt.asUintN(width || 1, ~operand.bits), operand);
    }
    case 'binary':
      return binary(expression, of(expression.left), of(expression.right), memory);
    case 'float': {
      const operands = expression.operands.map((operand) => of(operand).bits);
      return { bits: computeFloat(expression.operator, width, expression.operands[0].width, operands) };
    }
    case 'resize': {
      const operand = of(expression.operand);
      const from = expression.operand.width;
      const bits = expression.signed && from !== BOOL ? BigInt.asIntN(from, operand.bits) : operand.bits;
      return { ...operand, bits: BigInt.asUintN(width, bits) };
    }
    case 'select':
      return of(of(expression.condition).bits ? expression.then : expression.otherwise);
    case 'accessible': {
      const { object, offset } = memory.locate(of(expression.pointer));
      const usable = object?.live && object.storage !== 'function' && !(expression.write && object.readOnly);
      return flag(Boolean(usable && offset + of(expression.size).bits <= object.size));
    }
    case 'object': {
      const { object, offset } = memory.locate(of(expression.pointer));
      if (expression.property === 'is-heap') return flag(object?.storage === 'heap');
      if (expression.property === 'object-offset') return { bits: offset };
      return expression.property === 'object-id' ? { bits: object?.base ?? 0n, object } : { bits: object?.size ?? 0n };
    }
  }
}

function flag(holds: boolean): Value {
  return { bits: BigInt(holds) };
}

function isPointer(value: Value): boolean {
  return value.object !== undefined && !value.mangled;
}

function mangle(bits: bigint, ...operands: Value[]): Value {
  const object = operands.find((operand) => operand.object)?.object;
  return object ? { bits, object, mangled: true } : { bits };
}

function binary({ operator, left }: Binary, a: Value, b: Value, memory: ConcreteMemory): Value {
  const width = left.width || 1;
  const signed = (bits: bigint): bigint => BigInt.asIntN(width, bits);
  if (operator === 'eq' || operator === 'pointer-eq' || operator === 'same-object') memory.noteComparison(a, b);
  if (isBitOperator(operator)) return mangle(computeBits(operator, width, a.bits, b.bits), a, b);
  if (isOverflow(operator)) return flag(computeOverflow(operator, width, a.bits, b.bits));
  switch (operator) {
    case 'add': {
      const bits = BigInt.asUintN(width, a.bits + b.bits);
      return isPointer(a) === isPointer(b) ? mangle(bits, a, b) : { ...(isPointer(a) ? a : b), bits };
    }
    case 'sub': {
      const bits = BigInt.asUintN(width, a.bits - b.bits);
      return isPointer(b) ? { bits } : isPointer(a) ? { ...a, bits } : mangle(bits, a, b);
    }
    case 'and':
    case 'or':
    case 'xor':
      return mangle(computeBits(`bit${operator}`, width, a.bits, b.bits), a, b);

    case 'eq':
      return flag(a.bits === b.bits);
    case 'ult':
    case 'usub-overflow':
      return flag(a.bits < b.bits);
    case 'ule':
      return flag(a.bits <= b.bits);
    case 'slt':
      return flag(signed(a.bits) < signed(b.bits));
    case 'sle':
      return flag(signed(a.bits) <= signed(b.bits));
    case 'uadd-overflow':
      return flag(a.bits + b.bits >= power(width));

    case 'same-object':
      return flag(memory.locate(a).object === memory.locate(b).object);
    case 'pointer-eq':
      if (isPointer(a) && isPointer(b)) return flag(a.object === b.object && a.bits === b.bits);
      return flag(a.bits === b.bits && (a.bits !== 0n || isPointer(a) === isPointer(b)));
    case 'pointer-lt':
    case 'pointer-le': {
      const inOneObject = isPointer(a) && isPointer(b) && a.object === b.object;
      const [x, y] = [a, b].map((pointer) => (inOneObject ? signed(memory.locate(pointer).offset) : pointer.bits));
      return flag(operator === 'pointer-lt' ? x < y : x <= y);
    }
  }
}
