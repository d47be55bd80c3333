// When the theory of equality alone is worth a turn.

import { BOOL, isConstant, subterms, type Term } from '../logic/term.ts';
import { isCostly } from './costly.ts';

const BITWISE = new Set(['bitand', 'bitor', 'bitxor', 'shl', 'lshr', 'ashr']);
const FEWEST_REPEATS = 2;

/** Whether the conditions equate results of the operators that the other theories find hard, used more than once. */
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
  return equated && [...uses.values()].some((count) => count >= FEWEST_REPEATS);
}
