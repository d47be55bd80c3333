// Holds the floating-point arithmetic to JavaScript's in the two formats that it has, and to Z3's in all five.
//
// A double is wide enough that rounding twice, through it to a float, gives the same as rounding once.

import type { FloatOperator } from '../../../src/ir/program.ts';
import { computeFloat, floatFormat, isDefined, quietNan } from '../../../src/logic/float.ts';
import { BOOL, constant, intern } from '../../../src/logic/term.ts';
import type { Random } from '../random.ts';
import { Disagreement } from './disagreement.ts';
import { boundaryValue } from './pool.ts';
import { differ, expectAnswer } from './solving.ts';

interface Operation {
  operator: FloatOperator;
  width: number;
  from: number;
  operands: bigint[];
}

const roundAway = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const isTie = (x: number): boolean => Math.abs(x % 1) === 0.5;

const IN_JAVASCRIPT: Record<FloatOperator, (x: number, y: number) => number | boolean> = {
  fadd: (x, y) => x + y,
  fsub: (x, y) => x - y,
  fmul: (x, y) => x * y,
  fdiv: (x, y) => x / y,
  fsqrt: Math.sqrt,
  feq: (x, y) => x === y,
  flt: (x, y) => x < y,
  fle: (x, y) => x <= y,
  'fround-down': Math.floor,
  'fround-up': Math.ceil,
  'fround-zero': Math.trunc,
  'fround-even': (x) => (isTie(x) ? 2 * roundAway(x / 2) : roundAway(x)),
  'fround-away': roundAway,
  'float-to-float': (x) => x,
  'signed-to-float': (x) => x,
  'unsigned-to-float': (x) => x,
  'float-to-signed': Math.trunc,
  'float-to-unsigned': Math.trunc,
};
const OPERATORS = Object.keys(IN_JAVASCRIPT) as FloatOperator[];

/** Zeros, subnormals, infinities, NaNs, and numbers near 1 and near the end of the integers. */
function boundaryFloat(random: Random, width: number): bigint {
  const { exponentBits, precision, explicitOne } = floatFormat(width);
  const bias = 2 ** (exponentBits - 1) - 1;
  const centre = random.pick([0, 0, bias, bias, bias + precision, bias + 31, bias + 63, 2 * bias, bias >> 1]);
  const near = random.below(8) ? centre + random.below(5) - 2 : random.below(2 * bias);
  const exponent = BigInt(Math.max(0, Math.min(2 * bias + 1, near)));
  const head = (random.bits(1) << BigInt(exponentBits)) | exponent;
  const leading = explicitOne ? 2n * head + BigInt(exponent > 0n) : head;
  return (leading << BigInt(precision - 1)) | boundaryValue(random, precision - 1);
}

function randomOperation(random: Random, formats: number[], integerWidths: number[]): Operation {
  const [operator, format, integer] = [random.pick(OPERATORS), random.pick(formats), random.pick(integerWidths)];
  if (operator.endsWith('signed-to-float')) {
    return { operator, width: format, from: integer, operands: [boundaryValue(random, integer)] };
  }
  const isTest = /^f(eq|lt|le)$/.test(operator);
  const operands = [boundaryFloat(random, format)];
  if (isTest || /^f(add|sub|mul|div)$/.test(operator)) operands.push(boundaryFloat(random, format));
  const converted = operator === 'float-to-float' ? random.pick(formats) : integer;
  return { operator, width: isTest ? BOOL : operator.includes('-to-') ? converted : format, from: format, operands };
}

function toNumber(bits: bigint, width: number): number {
  const { buffer } = BigUint64Array.of(bits);
  return (width === 32 ? new Float32Array(buffer) : new Float64Array(buffer))[0];
}

function toBits(value: number, width: number): bigint {
  if (Number.isNaN(value)) return quietNan(width);
  return new BigUint64Array((width === 32 ? Float32Array.of(value, 0) : Float64Array.of(value)).buffer)[0];
}

/** Nothing where the result is undefined. */
function expectedBits({ operator, width, from, operands: [a, b = 0n] }: Operation): bigint | undefined {
  if (operator === 'signed-to-float') return toBits(Number(BigInt.asIntN(from, a)), width);
  if (operator === 'unsigned-to-float') return toBits(Number(a), width);
  const result = IN_JAVASCRIPT[operator](toNumber(a, from), toNumber(b, from));
  if (typeof result === 'boolean') return BigInt(result);
  if (!operator.endsWith('signed')) return toBits(result, width);
  const [low, end] = operator === 'float-to-signed' ? [-(2 ** (width - 1)), 2 ** (width - 1)] : [0, 2 ** width];
  return result >= low && result < end ? BigInt.asUintN(width, BigInt(result)) : undefined;
}

function computedBits({ operator, width, from, operands }: Operation): bigint | undefined {
  return isDefined(operator, width, from, operands[0]) ? computeFloat(operator, width, from, operands) : undefined;
}

function describe({ operator, width, from, operands }: Operation): string {
  return `${operator}(${operands.map((bits) => `0x${bits.toString(16)}`).join(', ')}) from ${from} to ${width} bits`;
}

export function checkFloatWithJavaScript(random: Random): void {
  const format = random.pick([32, 64]);
  // A 64-bit integer would be rounded twice on its way to a float.
  const operation = format === 32 ? randomOperation(random, [32], [8, 32]) : randomOperation(random, [64], [8, 32, 64]);
  if (operation.operator === 'float-to-float') operation.width = 96 - format;
  const [computed, expected] = [computedBits(operation), expectedBits(operation)];
  if (computed !== expected) throw new Disagreement(`${describe(operation)} gives ${computed}, not ${expected}`);
}

/** Returns whether Z3 answered. */
export async function checkFloatWithSolver(random: Random): Promise<boolean> {
  const operation = randomOperation(random, [16, 32, 64, 80, 128], [8, 32, 64, 128]);
  const { operator, width, from, operands } = operation;
  const computed = computedBits(operation);
  if (computed === undefined) return true;
  const plain = intern(
    operator,
    width,
    operands.map((bits) => constant(bits, from)),
  );
  const [wrong, meaning] = [[differ(plain, constant(computed, width))], `another ${describe(operation)}`];
  await expectAnswer('unsat', wrong, 'integers', meaning, random);
  return expectAnswer('unsat', wrong, 'bits', meaning, random);
}
