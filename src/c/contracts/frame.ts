// `assigns` and `frees`: what they list, doing anything to that, and checking that nothing else was touched.
//
// The check compares one arbitrary byte of each object before and after the call. So it needs nothing of the body or
// its callees, and lets a function put back what it has borrowed.

import { BOOL, type Expression } from '../../ir/program.ts';
import { operand, word } from '../builtins/builtin.ts';
import { store } from '../lower/access.ts';
import * as ir from '../lower/build.ts';
import { anyValue } from '../lower/calls.ts';
import { lowerCondition } from '../lower/conditions.ts';
import type { Context } from '../lower/context.ts';
import { lowerValue } from '../lower/expressions.ts';
import { bytesOf } from '../lower/initializers.ts';
import { lowerLvalue } from '../lower/lvalues.ts';
import type { Clause, Expr } from '../syntax/ast.ts';
import { type CType, hasPart, isScalar, sizeOf, widthOf } from '../types/ctype.ts';
import { demand, unchecked } from './conditions.ts';
import { type Fresh, isFreeable } from './pointers.ts';

/** As it was before the call. */
export interface Target {
  applies: Expression;
  address: Expression;
  size: Expression;
  /** Absent for a stretch of bytes. */
  type?: CType;
  text: string;
}

type Region = Pick<Target, 'address' | 'size' | 'type'>;

export function frameOf(cx: Context, clauses: Clause[]): Record<'assigns' | 'frees', Target[]> {
  return { assigns: targetsOf(cx, clauses, 'assigns'), frees: targetsOf(cx, clauses, 'frees') };
}

function targetsOf(cx: Context, clauses: Clause[], keyword: 'assigns' | 'frees'): Target[] {
  const targets: Target[] = [];
  const items = clauses.filter((clause) => clause.keyword === keyword).flatMap((clause) => clause.items);
  for (const { value, condition } of items) {
    const add = (): void => {
      const applies = cx.snapshot(condition ? lowerCondition(cx, condition) : ir.TRUE);
      const region = keyword === 'frees' ? blockAt(cx, value) : regionOf(cx, value);
      if (!region) return;
      const [address, size] = [cx.snapshot(region.address), cx.snapshot(region.size)];
      targets.push({ ...region, applies, address, size, text: cx.text(value) });
    };
    unchecked(cx, () => cx.attempt(value, add));
  }
  return targets;
}

function blockAt(cx: Context, expr: Expr): Region {
  return { address: lowerValue(cx, expr).bits, size: cx.bytes(0) };
}

/** Nothing for a parameter, which is the function's own. */
function regionOf(cx: Context, expr: Expr): Region | undefined {
  if (expr.kind === 'call' && expr.callee.kind === 'name') {
    const { name } = expr.callee;
    if (name === '__CPROVER_typed_target') return regionOf(cx, operand(cx, expr, 0));
    if (name === '__CPROVER_object_upto') return { address: word(cx, expr, 0), size: word(cx, expr, 1) };
    if (name === '__CPROVER_object_whole') return objectOf(word(cx, expr, 0));
    if (name === '__CPROVER_object_from') {
      const address = word(cx, expr, 0);
      return { address, size: ir.roomAfter(address) };
    }
  }
  const lvalue = lowerLvalue(cx, expr);
  if (lvalue.kind === 'register') return undefined;
  return { address: lvalue.address, size: cx.bytes(bytesOf(lvalue)), type: lvalue.bits ? undefined : lvalue.type };
}

/** A pointer to no object gives a byte that cannot be written. */
function objectOf(pointer: Expression): Region {
  const hasObject = ir.pointsToSomething(pointer);
  const size = ir.select(hasObject, ir.objectProperty('object-size', pointer), ir.constant(1, pointer.width));
  return { address: ir.select(hasObject, ir.startOfObject(pointer), pointer), size };
}

export function mayHoldPointer(type: CType | undefined): boolean {
  return type === undefined || hasPart(type, ({ kind }) => kind === 'pointer');
}

export function overwrite(cx: Context, { applies, address, size, type, text }: Target): void {
  cx.when(ir.and(applies, ir.not(ir.equals(address, 0))), () => {
    const message = `\`${text}\`, which \`${cx.frame?.name}\` may assign, is invalid or read-only memory`;
    demand(cx, ir.or(ir.equals(size, 0), ir.accessible(address, size, true)), message);
    if (type && isScalar(type) && widthOf(type) === 8 * sizeOf(type))
      store(cx, { kind: 'memory', type, address }, anyValue(cx, type));
    else cx.emit({ kind: 'fill', to: address, size });
  });
}

export function maybeFree(cx: Context, { applies, address, text }: Target): void {
  cx.when(applies, () => {
    demand(cx, isFreeable(address), `\`${text}\`, which \`${cx.frame?.name}\` may free, is not a live heap block`);
    cx.when(cx.arbitrary(BOOL), () => cx.emit({ kind: 'release', pointer: address }));
  });
}

/** Returns what checks, after the call, that the objects have changed only as the targets allow. */
export function watch(cx: Context, objects: Fresh[], assigns: Target[], frees: Target[]): () => void {
  if (objects.length === 0) return () => undefined;
  const offset = cx.arbitrary(cx.target.pointerWidth);
  const name = `\`${cx.frame?.name}\``;
  const checks = objects.map(({ pointer, text }) => {
    const address = ir.arithmetic('add', pointer, offset);
    const [exists, before] = [cx.snapshot(ir.accessible(pointer, cx.bytes(0), false)), cx.load(address, 8)];
    const isFreed = ir.not(ir.accessible(pointer, cx.bytes(0), false));
    const mayBeFreed = frees.map((each) => ir.and(each.applies, ir.compare('same-object', pointer, each.address)));
    const mayChange = assigns.map((each) => covers(each, address));
    return (): void => {
      const isGone = ir.not(ir.accessible(address, cx.bytes(1), false));
      const isSame = ir.compare('eq', before, cx.load(address, 8));
      const what = pointer.kind === 'address' ? `\`${text}\`` : `what \`${text}\` points to`;
      demand(cx, [isGone, isSame, ...mayChange].reduce(ir.or), `${name} changes ${what} beyond its \`assigns\` clause`);
      if (pointer.kind === 'address') return;
      const isKept = ir.or(ir.not(exists), ir.not(isFreed));
      demand(cx, mayBeFreed.reduce(ir.or, isKept), `${name} frees \`${text}\`, which no \`frees\` clause lists`);
    };
  });
  return () => checks.forEach((check) => check());
}

function covers({ applies, address, size }: Target, byte: Expression): Expression {
  const [offset, start] = [byte, address].map((each) => ir.objectProperty('object-offset', each));
  const distance = ir.arithmetic('sub', offset, start);
  return ir.and(applies, ir.and(ir.compare('same-object', byte, address), ir.compare('ult', distance, size)));
}
