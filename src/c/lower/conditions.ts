// Lowers truth values and `?:`. An operand that may be skipped stays in one expression tree when it emits nothing, and
// gets its own blocks when it does.

import { type BlockId, BOOL, type Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import { type CType, describe, isArithmetic, qualify, VOID } from '../types/ctype.ts';
import { and, constantValue, FALSE, not, or, select, TRUE } from './build.ts';
import type { Context } from './context.ts';
import { convert, truth } from './conversions.ts';
import { lowerValue } from './expressions.ts';
import { NOTHING, type Value } from './values.ts';

export const LOGICAL = new Set(['&&', '||', '==>']);

/** Blocks that nothing leads to yet, and the value that they compute. */
interface Arm {
  first: BlockId;
  last: BlockId;
  value: Value;
}

export function lowerCondition(cx: Context, expr: Expr): Expression {
  return truth(lowerValue(cx, expr));
}

export function branchOn(cx: Context, expr: Expr, then: BlockId, otherwise: BlockId): void {
  if (expr.kind === 'unary' && expr.operator === '!') branchOn(cx, expr.operand, otherwise, then);
  else if (expr.kind === 'binary' && (expr.operator === '&&' || expr.operator === '||')) {
    const right = cx.graph.newBlock();
    if (expr.operator === '&&') branchOn(cx, expr.left, right, otherwise);
    else branchOn(cx, expr.left, then, right);
    cx.graph.current = right;
    branchOn(cx, expr.right, then, otherwise);
  } else {
    const condition = cx.attempt(expr, () => lowerCondition(cx, expr)) ?? cx.arbitrary(BOOL);
    cx.at = expr.start;
    cx.branch(condition, then, otherwise);
  }
}

export function lowerLogical(cx: Context, expr: ExprOf<'binary'>): Expression {
  const written = lowerCondition(cx, expr.left);
  const left = expr.operator === '==>' ? not(written) : written;
  const isAnd = expr.operator === '&&';
  const known = constantValue(left);
  if (known !== undefined) return (known === 1n) === isAnd ? lowerCondition(cx, expr.right) : left;
  const right = arm(cx, () => ({ type: VOID, bits: lowerCondition(cx, expr.right) }));
  if (emitsNothing(cx, right)) return (isAnd ? and : or)(left, right.value.bits);
  const skipped = arm(cx, () => ({ type: VOID, bits: isAnd ? FALSE : TRUE }));
  cx.at = expr.start;
  return isAnd ? choose(cx, left, right, skipped, true) : choose(cx, left, skipped, right, true);
}

export function lowerConditional(cx: Context, expr: ExprOf<'conditional'>): Value {
  const tested = lowerValue(cx, expr.condition);
  const arms = [expr.then, expr.otherwise].map((part) => arm(cx, () => (part ? lowerValue(cx, part) : tested)));
  const type = commonType(cx, arms[0].value, arms[1].value);
  const [then, otherwise] = arms.map(({ first, last, value }) => ({
    ...arm(cx, () => convert(cx, value, type, expr), last),
    first,
  }));
  cx.at = expr.start;
  const bits = choose(cx, truth(tested), then, otherwise, type.kind !== 'void');
  return type.kind === 'void' ? NOTHING : { type, bits };
}

/** Lowers `work` from the block `first`, and comes back. */
function arm(cx: Context, work: () => Value, first = cx.graph.newBlock()): Arm {
  const { current } = cx.graph;
  cx.graph.current = first;
  const value = work();
  const last = cx.graph.current;
  cx.graph.current = current;
  return { first, last, value };
}

function emitsNothing(cx: Context, { first, last }: Arm): boolean {
  return first === last && cx.graph.blocks[first].instructions.length === 0;
}

function choose(cx: Context, condition: Expression, then: Arm, otherwise: Arm, hasValue: boolean): Expression {
  const possible = [then, otherwise].filter((_, index) => constantValue(condition) !== BigInt(index));
  if (possible.every((it) => emitsNothing(cx, it))) return select(condition, then.value.bits, otherwise.value.bits);
  const result = cx.graph.register(then.value.bits.width);
  const after = cx.graph.newBlock();
  cx.branch(condition, then.first, otherwise.first);
  for (const { last, value } of possible) {
    cx.graph.current = last;
    if (hasValue) cx.assign(result, value.bits);
    cx.jump(after);
  }
  cx.graph.current = after;
  return result;
}

function commonType(cx: Context, left: Value, right: Value): CType {
  const [a, b] = [left.type, right.type];
  if (isArithmetic(a) && isArithmetic(b)) return cx.target.common(a, b);
  if (a.kind === 'void' || b.kind === 'void') return VOID;
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    if (a.to.kind === 'void' && constantValue(left.bits) === 0n) return b;
    if (b.to.kind === 'void' && constantValue(right.bits) === 0n) return a;
    return cx.target.pointerTo(b.to.kind === 'void' ? qualify(b.to, a.to) : qualify(a.to, b.to));
  }
  if (a.kind === 'pointer' || a.kind === 'record') return a;
  if (b.kind === 'pointer') return b;
  throw new NotModelled(`\`?:\` on ${describe(a)} and ${describe(b)}`);
}
