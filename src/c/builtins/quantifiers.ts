// Spells out `__CPROVER_forall` and `__CPROVER_exists` as a loop between the bounds that their formula states.
//
// The loop evaluates the whole formula each round, so it is exact as long as no value outside the bounds matters: the
// lower bound must convert to the variable's type without loss, and the upper one must stay false once it is false.

import { BOOL } from '../../ir/program.ts';
import { constant, equals, FALSE, isTrue, TRUE, withConstant } from '../lower/build.ts';
import { branchOn } from '../lower/conditions.ts';
import { constantInteger, unevaluated } from '../lower/constants.ts';
import type { Context } from '../lower/context.ts';
import { convert, fitsIn, fromTruth } from '../lower/conversions.ts';
import { typeOfName } from '../lower/declarators.ts';
import { lowerValue } from '../lower/expressions.ts';
import type { Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { type IntegerType, isBool, isSigned, widthOf } from '../types/ctype.ts';
import { type Call, operand } from './builtin.ts';

/** A comparison of the variable with a limit that does not mention it. */
interface Bound {
  test: Expr;
  limit: Expr;
  isLower: boolean;
}

export function lowerQuantifier(cx: Context, call: Call, name: string): Value {
  const block = operand(cx, call, 0);
  const [declaration, formula] = block.kind === 'statements' ? block.body : [];
  if (declaration.kind !== 'declaration' || formula.kind !== 'expression') throw new NotModelled('this quantifier');
  const [declarator] = declaration.declarators;
  const type = typeOfName(cx, { specifiers: declaration.specifiers, declarator });
  if (type.kind !== 'integer' || isBool(type) || declaration.declarators.length > 1) {
    throw new NotModelled('a quantifier over something other than one integer');
  }
  return cx.inScope(() => loop(cx, declarator.name ?? '', type, formula.value, name.endsWith('forall')));
}

function loop(cx: Context, name: string, type: IntegerType, formula: Expr, universal: boolean): Value {
  const { graph } = cx;
  const [variable, result] = [graph.register(widthOf(type)), graph.register(BOOL)];
  cx.scope.declare(name, { kind: 'register', type, register: variable });
  const bounds = guardsOf(formula, universal).flatMap((guard) => boundIn(cx, guard, name) ?? []);
  const lower = bounds.find(({ isLower, limit }) => isLower && keepsOrder(cx, type, limit) && fits(cx, limit, type));
  const startsAtZeroOrMore = !type.signed || (lower !== undefined && (constantInteger(cx, lower.limit) ?? -1n) >= 0n);
  const upper = bounds.find(({ isLower, limit }) => !isLower && (startsAtZeroOrMore || keepsOrder(cx, type, limit)));
  if (!upper || (!lower && type.signed)) {
    throw new NotModelled(`a quantifier with no bounds of the form \`low <= ${name} && ${name} < high\``);
  }
  const first = lower ? convert(cx, lowerValue(cx, lower.limit), type).bits : constant(0, variable.width);
  const [header, body, next, advance, decided, exit] = Array.from({ length: 6 }, () => graph.newBlock());
  cx.assign(variable, first);
  cx.assign(result, universal ? TRUE : FALSE);
  cx.enter(header);
  graph.block.quantifier = true;
  branchOn(cx, upper.test, body, exit);
  graph.current = body;
  cx.emit({ kind: 'round', header });
  branchOn(cx, formula, universal ? next : decided, universal ? decided : next);
  graph.current = next;
  cx.branch(equals(variable, (1n << BigInt(variable.width - Number(type.signed))) - 1n), exit, advance);
  graph.current = advance;
  cx.assign(variable, withConstant('add', variable, 1));
  cx.jump(header);
  graph.current = decided;
  cx.assign(result, universal ? FALSE : TRUE);
  cx.enter(exit);
  return fromTruth(result, cx.target.bool);
}

export function conjuncts(expr: Expr): Expr[] {
  return expr.kind === 'binary' && expr.operator === '&&'
    ? [...conjuncts(expr.left), ...conjuncts(expr.right)]
    : [expr];
}

/** The conditions without which a value of the variable cannot decide the formula. */
function guardsOf(formula: Expr, universal: boolean): Expr[] {
  if (!universal) return conjuncts(formula);
  if (formula.kind === 'unary') return formula.operator === '!' ? conjuncts(formula.operand) : [];
  if (formula.kind !== 'binary') return [];
  if (formula.operator === '||') return guardsOf(formula.left, true);
  return formula.operator === '==>' ? conjuncts(formula.left) : [];
}

function boundIn(cx: Context, test: Expr, name: string): Bound | undefined {
  if (test.kind !== 'binary' || !/^[<>]=?$/.test(test.operator)) return undefined;
  const onLeft = test.left.kind === 'name' && test.left.name === name;
  const [variable, limit] = onLeft ? [test.left, test.right] : [test.right, test.left];
  if (variable.kind !== 'name' || variable.name !== name) return undefined;
  if (cx.unit.tokens.includes(limit, name)) return undefined;
  return { test, limit, isLower: test.operator.startsWith('>') === onLeft };
}

/** Whether comparing with the limit sees the variable's own value. */
function keepsOrder(cx: Context, type: IntegerType, limit: Expr): boolean {
  const own = unevaluated(cx, limit).type;
  return own.kind === 'integer' && (!type.signed || isSigned(cx.target.common(type, own)));
}

function fits(cx: Context, limit: Expr, type: IntegerType): boolean {
  return isTrue(fitsIn(unevaluated(cx, limit), type));
}
