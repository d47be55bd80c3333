// What lowering an expression gives: a typed value, or a place that can be read and written.

import type { Expression } from '../../ir/program.ts';
import type { Span } from '../syntax/tokens.ts';
import { type CType, type Field, VOID, widthOf } from '../types/ctype.ts';
import { constant, FALSE } from './build.ts';
import type { RegisterExpression } from './graph.ts';

export interface Value {
  type: CType;
  /** A scalar's bits, or the address of a struct or union. */
  bits: Expression;
}

export const NOTHING: Value = { type: VOID, bits: FALSE };

export function constantOfType(value: bigint | number, type: CType): Value {
  return { type, bits: constant(value, widthOf(type)) };
}

/** A scalar variable whose address is never taken. */
export interface InRegister {
  kind: 'register';
  type: CType;
  register: RegisterExpression;
  /** The token of its name in its declaration. A variable without one cannot move to memory. */
  declaredAt?: number;
}

export interface InMemory {
  kind: 'memory';
  type: CType;
  address: Expression;
  bits?: Field['bits'];
  /** The alignment of a variable or member, which may not be that of its type. */
  align?: number;
  /** Reached through a pointer, so an access must be checked. */
  indirect?: boolean;
  /** Part of a string literal, which its type does not protect. */
  readOnly?: boolean;
  /** An array that may run on to the end of its object. */
  openEnded?: boolean;
  /** The indexing on the way here. It is checked only when the place is accessed. Without `within`, any access that
   * stays in the object will do. */
  indexing?: { array: Span; index: Span; within?: Expression }[];
}

export type Location = InRegister | InMemory;

/** A location, and the expression that names it. */
export type Lvalue = Location & { span: Span };
