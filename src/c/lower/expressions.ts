// Types an expression and lowers it in one pass. Effects are emitted; what is left is a tree without any.
//
// Where C leaves the order open, operands are evaluated left to right, and the right side of an assignment first.

import { NotModelled } from '../not-modelled.ts';
import type { Expr, ExprOf } from '../syntax/ast.ts';
import { alignOf, isVariablySized, VOID } from '../types/ctype.ts';
import { characterLiteral, numberLiteral } from '../types/literals.ts';
import { read, write } from './access.ts';
import { not, resize } from './build.ts';
import { lowerCall } from './calls.ts';
import { LOGICAL, lowerCondition, lowerConditional, lowerLogical } from './conditions.ts';
import { declaredTypeOf } from './constants.ts';
import type { Context } from './context.ts';
import { convert, fromTruth } from './conversions.ts';
import { typeOfName } from './declarators.ts';
import { addressOf, lowerLvalue } from './lvalues.ts';
import { applyBinary, applyUnary, compareValues, COMPARISONS, sizeExpression } from './operators.ts';
import { lowerStatementExpression } from './statements.ts';
import { constantOfType, NOTHING, type Value } from './values.ts';

export function lowerValue(cx: Context, expr: Expr): Value {
  switch (expr.kind) {
    case 'number':
    case 'character': {
      const { type, value } = (expr.kind === 'number' ? numberLiteral : characterLiteral)(expr.text, cx.target);
      return constantOfType(value, type);
    }
    case 'name': {
      const binding = cx.scope.lookup(expr.name);
      return binding?.kind === 'constant' ? binding.value : read(cx, lowerLvalue(cx, expr));
    }
    case 'string':
    case 'index':
    case 'member':
    case 'compound':
      return read(cx, lowerLvalue(cx, expr));
    case 'unary':
      return lowerUnary(cx, expr);
    case 'postfix':
      return step(cx, expr, true);
    case 'binary':
      return lowerBinary(cx, expr);
    case 'assign':
      return lowerAssignment(cx, expr);
    case 'conditional':
      return lowerConditional(cx, expr);
    case 'cast': {
      const type = typeOfName(cx, expr.type);
      if (type.kind !== 'void') return convert(cx, lowerValue(cx, expr.operand), type, expr.operand);
      lowerEffects(cx, expr.operand);
      return NOTHING;
    }
    case 'call':
      return lowerCall(cx, expr);
    case 'statements':
      return lowerStatementExpression(cx, expr.body);
    case 'type':
      throw new NotModelled(`the type \`${cx.text(expr)}\` where a value is needed`);
  }
}

/** Lowers an expression whose value is not used. */
export function lowerEffects(cx: Context, expr: Expr): void {
  if (expr.kind === 'postfix') step(cx, expr, false);
  else if (expr.kind === 'binary' && expr.operator === ',') {
    lowerEffects(cx, expr.left);
    lowerEffects(cx, expr.right);
  } else lowerValue(cx, expr);
}

function lowerUnary(cx: Context, expr: ExprOf<'unary'>): Value {
  const { operator, operand } = expr;
  switch (operator) {
    case '*':
      return read(cx, lowerLvalue(cx, expr));
    case '&':
      return addressOf(cx, lowerLvalue(cx, operand));
    case '!':
      return fromTruth(not(lowerCondition(cx, operand)), cx.target.int);
    case '++':
    case '--':
      return step(cx, expr, false);
    case 'sizeof':
      return lowerSizeOf(cx, operand);
    case '_Alignof':
    case '__alignof__':
      return lowerAlignOf(cx, operand, operator === '__alignof__');
    case '&&':
      return labelAddress(cx, operand);
    default:
      return applyUnary(cx, operator, lowerValue(cx, operand), expr);
  }
}

/** The operand is evaluated only if it is a variable-length array. */
function lowerSizeOf(cx: Context, operand: Expr): Value {
  const fixed = declaredTypeOf(cx.aside('unevaluated'), operand);
  const type = isVariablySized(fixed) ? declaredTypeOf(cx, operand) : fixed;
  return { type: cx.target.size, bits: resize(sizeExpression(cx, type), cx.target.size.size * 8) };
}

/** GNU's form gives the alignment that the target prefers, which on i386 is more than it requires. */
function lowerAlignOf(cx: Context, operand: Expr, preferred: boolean): Value {
  const aside = cx.aside('unevaluated');
  const type = declaredTypeOf(aside, operand);
  if (operand.kind === 'name' || operand.kind === 'member') {
    const location = cx.scope.lookup(cx.text(operand))?.kind === 'constant' ? undefined : lowerLvalue(aside, operand);
    if (location?.kind === 'memory' && location.align) return constantOfType(location.align, cx.target.size);
  }
  const isUnderaligned = (type.kind === 'integer' || type.kind === 'float') && type.size === 8 && type.align === 4;
  return constantOfType(preferred && isUnderaligned ? 8 : alignOf(type), cx.target.size);
}

function labelAddress(cx: Context, label: Expr): Value {
  const numbers = cx.frame?.labelNumbers;
  if (!numbers || label.kind !== 'name') throw new NotModelled('the address of a label outside a function');
  const number = numbers.get(label.name) ?? numbers.size + 1;
  numbers.set(label.name, number);
  return constantOfType(number, cx.target.pointerTo(VOID));
}

function step(cx: Context, expr: ExprOf<'unary' | 'postfix'>, yieldsOld: boolean): Value {
  const lvalue = lowerLvalue(cx, expr.operand);
  const current = read(cx, lvalue);
  const old = yieldsOld && lvalue.kind === 'register' ? { ...current, bits: cx.snapshot(current.bits) } : current;
  const stepped = applyBinary(cx, expr.operator[0], old, constantOfType(1, cx.target.int), expr);
  const stored = write(cx, lvalue, convert(cx, stepped, lvalue.type, expr));
  return yieldsOld ? old : stored;
}

function lowerBinary(cx: Context, expr: ExprOf<'binary'>): Value {
  const { operator } = expr;
  if (LOGICAL.has(operator)) return fromTruth(lowerLogical(cx, expr), cx.target.int);
  if (operator === ',') {
    lowerEffects(cx, expr.left);
    return lowerValue(cx, expr.right);
  }
  const [left, right] = [lowerValue(cx, expr.left), lowerValue(cx, expr.right)];
  if (!COMPARISONS.has(operator)) return applyBinary(cx, operator, left, right, expr);
  return fromTruth(compareValues(cx, operator, left, right, expr), cx.target.int);
}

function lowerAssignment(cx: Context, expr: ExprOf<'assign'>): Value {
  const right = lowerValue(cx, expr.right);
  const lvalue = lowerLvalue(cx, expr.left);
  if (expr.operator === '=') return write(cx, lvalue, convert(cx, right, lvalue.type, expr.right));
  const result = applyBinary(cx, expr.operator.slice(0, -1), read(cx, lvalue), right, expr);
  return write(cx, lvalue, convert(cx, result, lvalue.type, expr));
}
