// Which operations are costly enough to start uninterpreted, when to leave all so, and names that outlast a run.

import { createHash } from 'node:crypto';
import { BOOL } from '../ir/program.ts';
import { calledBy } from '../logic/library.ts';
import { rangeOf } from '../logic/range.ts';
import { isConstant, subterms, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';

const COMMUTATIVE = new Set(['mul', 'umul-overflow', 'smul-overflow', 'fadd', 'fmul']);
const EASY_ON_FLOATS = new Set(['feq', 'flt', 'fle']);
const BITWISE = new Set(['bitand', 'bitor', 'bitxor', 'shl', 'lshr', 'ashr']);

export function isCostly(term: Term): boolean {
  const varies = (operand: Term): boolean => rangeOf(operand).high - rangeOf(operand).low >= SOLVER.mostCases;
  switch (term.operator) {
    case 'mul':
    case 'umul-overflow':
    case 'smul-overflow':
      return term.operands.every(varies);
    case 'udiv':
    case 'urem':
    case 'sdiv':
    case 'srem':
      return varies(term.operands[1]);
    case 'apply':
      return calledBy(term) !== undefined;
    default:
      return /^f|-float$/.test(term.operator) && !EASY_ON_FLOATS.has(term.operator);
  }
}

export function isCommutative({ operator }: Term): boolean {
  return COMMUTATIVE.has(operator);
}

/** Whether the conditions equate results of operators that are hard unless uninterpreted, and used more than once. */
export function suitsEquality(conditions: Term[]): boolean {
  const uses = new Map<string, number>();
  const hard = new Set<Term>();
  let equated = false;
  for (const term of subterms(conditions)) {
    const { operator, operands } = term;
    const isHard = isCostly(term) || (BITWISE.has(operator) && !isConstant(operands[1]));
    if (isHard) uses.set(operator, (uses.get(operator) ?? 0) + 1);
    if (isHard || (term.width !== BOOL && operands.some((operand) => hard.has(operand)))) hard.add(term);
    equated ||= operator === 'eq' && operands.every((operand) => hard.has(operand));
  }
  return equated && [...uses.values()].some((count) => count >= SOLVER.fewestRepeats);
}

/** The shape of the top of the term. It has no ids and no numbering of inputs, so an edit elsewhere leaves it alone. */
export function stableKey(term: Term): string {
  return `${calledBy(term) ?? term.operator}:${createHash('sha256').update(shapeOf(term, SOLVER.keyDepth)).digest('hex').slice(0, 12)}`;
}

function shapeOf(term: Term, depth: number): string {
  const { operator, width, value, operands } = term;
  if (isConstant(term)) return String(value);
  const parts = depth > 0 ? operands.map((operand) => shapeOf(operand, depth - 1)) : [];
  return `${calledBy(term) ?? operator}${width}(${parts.sort().join()})`;
}
