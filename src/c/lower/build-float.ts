// Constructors of floating-point expressions. Finite constants are folded exactly; the rest is left to the IR.

import { BOOL, type Expression, type FloatOperator } from '../../ir/program.ts';
import { decodeFloat, encodeFloat, type Fraction, fraction, signBit } from '../types/floats.ts';
import { constant, constantValue, withConstant } from './build.ts';

export function float(operator: FloatOperator, operands: Expression[], width = operands[0].width): Expression {
  return fold(operator, operands, width) ?? { kind: 'float', width, operator, operands };
}

export function compareFloats(operator: 'feq' | 'flt' | 'fle', left: Expression, right: Expression): Expression {
  return float(operator, [left, right], BOOL);
}

export function negateFloat(operand: Expression): Expression {
  return withConstant('xor', operand, signBit(operand.width));
}

export function magnitude(operand: Expression): Expression {
  return withConstant('and', operand, signBit(operand.width) - 1n);
}

function fold(operator: FloatOperator, operands: Expression[], width: number): Expression | undefined {
  const values: Fraction[] = [];
  for (const operand of operands) {
    const bits = constantValue(operand, operator === 'signed-to-float');
    if (bits === undefined) return undefined;
    const value = operator.endsWith('signed-to-float') ? fraction(bits) : decodeFloat(bits, operand.width);
    if (!value) return undefined;
    values.push(value);
  }
  const result = evaluate(operator, values[0], values[values.length - 1], width);
  if (result === undefined) return undefined;
  return constant(typeof result === 'object' ? encodeFloat(result, width) : BigInt(result), width);
}

type Exact = Fraction | bigint | boolean;

function evaluate(operator: FloatOperator, a: Fraction, b: Fraction, width: number): Exact | undefined {
  const negative = a.negative !== b.negative;
  const denominator = a.denominator * b.denominator;
  const [x, y] = [signedNumerator(a) * b.denominator, signedNumerator(b) * a.denominator];
  const whole = signedNumerator(a) / a.denominator;
  switch (operator) {
    case 'fadd':
      return x + y === 0n ? { ...fraction(0n), negative: a.negative && b.negative } : fraction(x + y, denominator);
    case 'fsub':
      return evaluate('fadd', a, { ...b, negative: !b.negative }, width);
    case 'fmul':
      return { negative, numerator: a.numerator * b.numerator, denominator };
    case 'fdiv':
      if (b.numerator === 0n) return undefined;
      return { negative, numerator: a.numerator * b.denominator, denominator: a.denominator * b.numerator };
    case 'feq':
      return x === y;
    case 'flt':
      return x < y;
    case 'fle':
      return x <= y;
    case 'float-to-signed':
      return BigInt.asIntN(width, whole) === whole ? whole : undefined;
    case 'float-to-unsigned':
      return BigInt.asUintN(width, whole) === whole ? whole : undefined;
    default:
      return operator.endsWith('-to-float') ? a : undefined;
  }
}

function signedNumerator({ negative, numerator }: Fraction): bigint {
  return negative ? -numerator : numerator;
}
