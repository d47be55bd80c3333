// Constructors of IR expressions that fold constants and undo round trips between truth values and integers.

import { BOOL } from '../../ir/program.ts';
import type {
  ArithmeticOperator,
  ComparisonOperator,
  Expression,
  ObjectProperty,
  PointerOperator,
} from '../../ir/program.ts';

export function constant(value: bigint | number, width: number): Expression {
  return { kind: 'constant', width, value: BigInt.asUintN(width || 1, BigInt(value)).toString() };
}

export const TRUE = constant(1, BOOL);
export const FALSE = constant(0, BOOL);

export function constantValue(expression: Expression, signed = false): bigint | undefined {
  if (expression.kind !== 'constant') return undefined;
  return signed ? BigInt.asIntN(expression.width, BigInt(expression.value)) : BigInt(expression.value);
}

export function isTrue(condition: Expression): boolean {
  return condition.kind === 'constant' && condition.value === '1';
}

export function not(operand: Expression): Expression {
  const value = constantValue(operand);
  if (value !== undefined) return constant(~value, operand.width);
  return operand.kind === 'not' ? operand.operand : { kind: 'not', width: operand.width, operand };
}

export function and(left: Expression, right: Expression): Expression {
  if (left.kind === 'constant') return left.value === '1' ? right : FALSE;
  return right.kind === 'constant' ? and(right, left) : { kind: 'binary', width: BOOL, operator: 'and', left, right };
}

export function or(left: Expression, right: Expression): Expression {
  if (left.kind === 'constant') return left.value === '1' ? TRUE : right;
  return right.kind === 'constant' ? or(right, left) : { kind: 'binary', width: BOOL, operator: 'or', left, right };
}

export function select(condition: Expression, then: Expression, otherwise: Expression): Expression {
  if (condition.kind === 'constant') return condition.value === '1' ? then : otherwise;
  return { kind: 'select', width: then.width, condition, then, otherwise };
}

export function resize(operand: Expression, width: number, signed = false): Expression {
  if (operand.width === width) return operand;
  const extendsSign = signed && operand.width !== BOOL && width > operand.width;
  const value = constantValue(operand, extendsSign);
  if (value !== undefined) return constant(value, width);
  if (operand.kind === 'resize') {
    const wasExtended = operand.width > operand.operand.width;
    if (width < operand.width || (wasExtended && (extendsSign || !operand.signed))) {
      return resize(operand.operand, width, operand.signed);
    }
  }
  return { kind: 'resize', width, signed: extendsSign, operand };
}

export function arithmetic(operator: ArithmeticOperator, left: Expression, right: Expression): Expression {
  const { width } = left;
  const signed = operator === 'sdiv' || operator === 'srem' || operator === 'ashr';
  const [a, b] = [constantValue(left, signed), constantValue(right, signed && operator !== 'ashr')];
  const folded = a !== undefined && b !== undefined ? FOLDS[operator](a, b, width) : undefined;
  if (folded !== undefined) return constant(folded, width);
  if (b === IDENTITY[operator]) return left;
  if (operator === 'add' && b !== undefined && left.kind === 'binary' && left.operator === 'add') {
    const earlier = constantValue(left.right);
    if (earlier !== undefined) return arithmetic('add', left.left, constant(earlier + b, width));
  }
  return { kind: 'binary', width, operator, left, right };
}

/** The right operand that leaves the left one as it is; `null` where folding that is not worth it. */
const IDENTITY: Record<ArithmeticOperator, bigint | null> = {
  ...{ add: 0n, sub: 0n, or: 0n, xor: 0n, shl: 0n, lshr: 0n, ashr: 0n },
  ...{ mul: 1n, udiv: 1n, sdiv: 1n, urem: null, srem: null, and: null },
};

const quotient = (a: bigint, b: bigint): bigint | undefined => (b === 0n ? undefined : a / b);
const remainder = (a: bigint, b: bigint): bigint | undefined => (b === 0n ? undefined : a % b);
const shiftedRight = (a: bigint, b: bigint, width: number): bigint => a >> (b < width ? b : BigInt(width));

const FOLDS: Record<ArithmeticOperator, (a: bigint, b: bigint, width: number) => bigint | undefined> = {
  ...{ add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b },
  ...{ udiv: quotient, sdiv: quotient, urem: remainder, srem: remainder },
  ...{ and: (a, b) => a & b, or: (a, b) => a | b, xor: (a, b) => a ^ b },
  ...{ shl: (a, b, width) => (b < width ? a << b : 0n), lshr: shiftedRight, ashr: shiftedRight },
};

/** `arithmetic` with a constant right operand. */
export function withConstant(operator: ArithmeticOperator, left: Expression, right: bigint | number): Expression {
  return arithmetic(operator, left, constant(right, left.width));
}

type Relation = ComparisonOperator | PointerOperator;

export function compare(operator: Relation, left: Expression, right: Expression): Expression {
  const signed = operator.startsWith('s') && operator !== 'same-object';
  const [a, b] = [constantValue(left, signed), constantValue(right, signed)];
  const folded = a !== undefined && b !== undefined ? holds(operator, a, b, left.width) : undefined;
  if (folded !== undefined) return folded ? TRUE : FALSE;
  if (operator === 'pointer-eq' && b === 0n && left.kind === 'address') return FALSE;
  if (operator === 'eq' && b !== undefined && b <= 1n && left.kind === 'resize' && left.operand.width === BOOL) {
    return b === 1n ? left.operand : not(left.operand);
  }
  return { kind: 'binary', width: BOOL, operator, left, right };
}

function holds(operator: string, a: bigint, b: bigint, width: number): boolean | undefined {
  if (operator.endsWith('eq')) return a === b;
  if (operator.endsWith('lt')) return a < b;
  if (operator.endsWith('le')) return a <= b;
  if (!operator.endsWith('overflow')) return undefined;
  const exact = operator.includes('add') ? a + b : operator.includes('sub') ? a - b : a * b;
  return exact !== (operator.startsWith('s') ? BigInt.asIntN(width, exact) : BigInt.asUintN(width, exact));
}

export function equals(left: Expression, right: bigint | number): Expression {
  return compare('eq', left, constant(right, left.width));
}

export const smaller = (a: Expression, b: Expression): Expression => select(compare('ult', a, b), a, b);
export const larger = (a: Expression, b: Expression): Expression => select(compare('ult', a, b), b, a);

export function isNegative(operand: Expression): Expression {
  return compare('slt', operand, constant(0, operand.width));
}

export function accessible(pointer: Expression, size: Expression, write: boolean): Expression {
  return { kind: 'accessible', width: BOOL, pointer, size, write };
}

export function objectProperty(property: ObjectProperty, pointer: Expression): Expression {
  return { kind: 'object', width: property === 'is-heap' ? BOOL : pointer.width, property, pointer };
}

export function startOfObject(pointer: Expression): Expression {
  return arithmetic('sub', pointer, objectProperty('object-offset', pointer));
}

/** How many bytes lie between a pointer and the end of its object. */
export function roomAfter(pointer: Expression): Expression {
  return arithmetic('sub', objectProperty('object-size', pointer), objectProperty('object-offset', pointer));
}

export function pointsToSomething(pointer: Expression): Expression {
  return not(equals(objectProperty('object-id', pointer), 0));
}

/** Whether an expression is made of constants and addresses only. */
export function isStatic(expression: Expression): boolean {
  switch (expression.kind) {
    case 'constant':
    case 'address':
      return true;
    case 'not':
    case 'resize':
      return isStatic(expression.operand);
    case 'binary':
      return isStatic(expression.left) && isStatic(expression.right);
    case 'float':
      return expression.operands.every(isStatic);
    case 'select':
      return [expression.condition, expression.then, expression.otherwise].every(isStatic);
    default:
      return false;
  }
}
