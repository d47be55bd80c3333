// Lowers `requires` and `ensures`, each either to be checked or to be assumed.
//
// Assuming that a pointer is valid would rule out every run, since an arbitrary pointer points to no object. So where a
// clause is assumed, what it says about a pointer is made true instead, and its own accesses go unchecked.

import type { Expression, Instruction } from '../../ir/program.ts';
import { conjuncts } from '../builtins/quantifiers.ts';
import { LOGICAL, lowerCondition } from '../lower/conditions.ts';
import { isTrue, not } from '../lower/build.ts';
import type { Context } from '../lower/context.ts';
import type { Expr } from '../syntax/ast.ts';

export type Stance = 'checked' | 'assumed';

/** Checks each conjunct by itself, so that a failure names it. */
export function checkCondition(cx: Context, expr: Expr, failure: (text: string) => string): void {
  for (const part of conjuncts(expr)) {
    cx.attempt(part, () => {
      const condition = lowerCondition(cx, part);
      cx.at = part.start;
      demand(cx, condition, failure(`\`${cx.text(part)}\``));
    });
  }
}

/** A contract is checked whichever checks are switched on, since callers rely on it. */
export function demand(cx: Context, condition: Expression, message: string): void {
  if (isTrue(condition)) return;
  cx.emit({ kind: 'check', check: 'assertion', condition }, { message });
}

/** `onLeaf` hears of each part that has to be true where it is evaluated. */
export function assumeCondition(cx: Context, expr: Expr, onLeaf: (leaf: Expr) => void): void {
  const assume = (part: Expr): void => {
    if (part.kind !== 'binary' || !LOGICAL.has(part.operator)) {
      onLeaf(part);
      cx.assume(lowerCondition(cx, part));
    } else if (part.operator === '&&') [part.left, part.right].forEach(assume);
    else {
      const left = lowerCondition(cx, part.left);
      cx.when(part.operator === '||' ? not(left) : left, () => assume(part.right));
    }
  };
  // Where the clause is checked, its arithmetic is too.
  const assumed = ({ check, condition, source }: Check): Instruction[] =>
    check === 'pointer' || check === 'bounds' ? [] : [{ kind: 'assume', condition, source }];
  rewritingChecks(cx, assumed, () => cx.attempt(expr, () => assume(expr)));
}

export function unchecked<Result>(cx: Context, work: () => Result): Result {
  return rewritingChecks(cx, () => [], work);
}

type Check = Instruction & { kind: 'check' };

function rewritingChecks<Result>(cx: Context, rewrite: (check: Check) => Instruction[], work: () => Result): Result {
  const { blocks } = cx.graph;
  const lengths = blocks.map(({ instructions }) => instructions.length);
  const result = work();
  blocks.forEach(({ instructions }, block) => {
    const added = instructions.splice(lengths[block] ?? 0);
    instructions.push(...added.flatMap((each) => (each.kind === 'check' ? rewrite(each) : [each])));
  });
  return result;
}
