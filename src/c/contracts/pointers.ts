// What a clause can say about pointers: `__CPROVER_is_fresh` and its companions.

import { BOOL, type Expression } from '../../ir/program.ts';
import { argument, type Builtin, type Call, operand, operandType, word } from '../builtins/builtin.ts';
import { builtinNamed } from '../builtins/table.ts';
import { store } from '../lower/access.ts';
import * as ir from '../lower/build.ts';
import type { Context } from '../lower/context.ts';
import { fromTruth } from '../lower/conversions.ts';
import { lowerLvalue } from '../lower/lvalues.ts';
import type { Scope } from '../lower/scope.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { sizeOf } from '../types/ctype.ts';
import type { Stance } from './conditions.ts';

/** An object that a clause has called fresh. The pointer is null in the runs in which none did. */
export interface Fresh {
  pointer: Expression;
  text: string;
}

const ACCESS_TESTS = ['r_ok', 'w_ok', 'rw_ok'];
const INSPECTIONS = ['same_object', 'POINTER_OBJECT', 'POINTER_OFFSET', 'OBJECT_SIZE', 'DYNAMIC_OBJECT'];

export class PointerPredicates {
  readonly fresh: Fresh[] = [];
  /** Whether a clause has asked something of a pointer that a fresh object does not answer for all callers. */
  inspects = false;
  stance: Stance = 'checked';
  isAfterCall = false;
  /** The part of an assumed clause that cannot be false. */
  leaf?: Expr;
  private readonly scope: Scope;

  constructor(private readonly cx: Context) {
    this.scope = cx.scope;
  }

  get builtins(): [string, Builtin][] {
    const truth =
      (test: (call: Call) => Expression): Builtin =>
      (cx, call) =>
        // A look at the type alone must leave no trace.
        fromTruth(cx === this.cx ? test(call) : cx.arbitrary(BOOL), cx.target.bool);
    return [
      ['__CPROVER_is_fresh', truth((call) => this.isFresh(call))],
      ['__CPROVER_pointer_equals', truth((call) => this.pointerEquals(call))],
      ['__CPROVER_pointer_in_range_dfcc', truth((call) => this.inRange(call))],
      ['__CPROVER_was_freed', truth((call) => ir.not(ir.accessible(this.known(call, 0), this.cx.bytes(0), false)))],
      ['__CPROVER_is_freeable', truth((call) => this.isFreeable(call))],
      ...[...ACCESS_TESTS, ...INSPECTIONS].map((name): [string, Builtin] => [`__CPROVER_${name}`, this.inspection]),
    ];
  }

  private isFresh(call: Call): Expression {
    const { cx } = this;
    if (cx.scope !== this.scope) throw new NotModelled('`__CPROVER_is_fresh` under a quantifier');
    const size = this.sizeIn(call);
    const holds = this.stance === 'assumed' ? this.makeTrue(call, 0, () => freshObject(cx, size)) : undefined;
    const pointer = word(cx, call, 0);
    const isApart = this.fresh.map((other) => ir.not(ir.compare('same-object', pointer, other.pointer)));
    const isNew = this.isAfterCall ? startsHeapBlock(pointer) : ir.TRUE;
    const result = cx.snapshot(holds ?? [isNew, ...isApart].reduce(ir.and, ir.accessible(pointer, size, false)));
    const noted = cx.nullRegister();
    cx.assign(noted, ir.select(result, pointer, noted));
    this.fresh.push({ pointer: noted, text: cx.text(operand(cx, call, 0)) });
    return result;
  }

  private pointerEquals(call: Call): Expression {
    const other = word(this.cx, call, 1);
    if (this.stance === 'assumed') return this.makeTrue(call, 0, () => other);
    return ir.compare('pointer-eq', word(this.cx, call, 0), other);
  }

  private inRange(call: Call): Expression {
    const { cx } = this;
    const [low, high] = [this.known(call, 0), this.known(call, 2)];
    const anywhere = (): Expression => ir.arithmetic('add', low, cx.arbitrary(low.width));
    const chosen = this.stance === 'assumed' ? this.makeTrue(call, 1, anywhere) : ir.TRUE;
    const pointer = word(cx, call, 1);
    const [first, offset, last] = [low, pointer, high].map((each) => ir.objectProperty('object-offset', each));
    const isOneObject = ir.and(ir.compare('same-object', low, pointer), ir.compare('same-object', low, high));
    const isBetween = [ir.compare('ule', first, offset), ir.compare('ule', offset, last)];
    return [chosen, ir.pointsToSomething(low), isOneObject, ...isBetween].reduce(ir.and);
  }

  private isFreeable(call: Call): Expression {
    this.inspects = true;
    return isFreeable(this.known(call, 0));
  }

  /** A `requires` that is assumed gets its valid memory as if it were fresh, which is one case among many. */
  private readonly inspection: Builtin = (cx, call, name) => {
    this.inspects = true;
    const [isAccessTest, isAssumed] = [name.endsWith('_ok'), this.stance === 'assumed'];
    if (cx === this.cx && (isAssumed || !isAccessTest)) {
      const isFirst = !this.fresh.some(({ text }) => text === cx.text(operand(cx, call, 0)));
      if (isAccessTest && isFirst && !this.isAfterCall) return fromTruth(this.isFresh(call), cx.target.bool);
      for (const index of name.endsWith('same_object') ? [0, 1] : [0]) this.known(call, index);
    }
    return builtinNamed(name)!(cx, call, name);
  };

  /** An argument whose object is known, if it has one. */
  private known(call: Call, index: number): Expression {
    const { cx } = this;
    const pointer = cx.snapshot(word(cx, call, index));
    const message = `\`${cx.text(call)}\` on a pointer that no \`__CPROVER_is_fresh\` before it has given an object`;
    const isUnknown = ir.not(ir.or(ir.pointsToSomething(pointer), ir.equals(pointer, 0)));
    cx.unsupportedIf(isUnknown, message);
    return pointer;
  }

  /** Gives an argument the value that makes the call true, in all runs if it has to be and else in some. */
  private makeTrue(call: Call, index: number, value: () => Expression): Expression {
    const { cx } = this;
    const holds = call === this.leaf ? ir.TRUE : cx.arbitrary(BOOL);
    const lvalue = lowerLvalue(cx, withoutCasts(operand(cx, call, index)));
    if (lvalue.type.kind !== 'pointer') throw new NotModelled(`\`${cx.text(call)}\` on what is not a pointer`);
    cx.when(holds, () => store(cx, lvalue, { type: lvalue.type, bits: value() }, cx.text(lvalue.span)));
    return holds;
  }

  private sizeIn(call: Call): Expression {
    const { cx } = this;
    if (call.arguments.length > 1) return cx.snapshot(argument(cx, call, 1, cx.target.size).bits);
    const type = operandType(cx, call, 0);
    return cx.bytes(type.kind === 'pointer' ? sizeOf(type.to) : 1);
  }
}

/** As large as `malloc` can make one, and with no alignment to rely on. */
function freshObject(cx: Context, size: Expression): Expression {
  const largest = size.width === 64 ? 2 ** 55 : 2 ** (size.width - 1) - 1;
  cx.assume(ir.compare('ule', size, cx.bytes(largest)));
  return cx.allocate(size, 1, 'heap');
}

export function isFreeable(pointer: Expression): Expression {
  const isLive = ir.accessible(pointer, ir.constant(0, pointer.width), false);
  return ir.or(ir.equals(pointer, 0), ir.and(startsHeapBlock(pointer), isLive));
}

function startsHeapBlock(pointer: Expression): Expression {
  return ir.and(ir.objectProperty('is-heap', pointer), ir.equals(ir.objectProperty('object-offset', pointer), 0));
}

function withoutCasts(expr: Expr): Expr {
  return expr.kind === 'cast' ? withoutCasts(expr.operand) : expr;
}
