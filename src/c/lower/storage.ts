// The memory of automatic variables and compound literals.
//
// An object usually begins where it is declared, since no run can tell that C lets it begin with its block. After a
// label one can: a jump back must not end it. Such an object is noted, the function is lowered again, and then the
// object is made as its block is entered.

import type { Expression } from '../../ir/program.ts';
import type { SourceVariable } from '../../ir/source.ts';
import type { Statement } from '../syntax/ast.ts';
import type { Context } from './context.ts';
import type { RegisterExpression } from './graph.ts';

export interface Storage {
  size: Expression;
  align: number;
  variable?: SourceVariable;
}

/** The objects that begin with a block, by the token that declares each. */
export type EarlyObjects = Map<number, Storage & { block: Statement[] }>;

export interface OpenBlock {
  statements: Statement[];
  /** How many labels the function had before it. */
  labelsBefore: number;
  addresses: Map<number, Expression>;
}

/** Runs `work`, which lowers `statements`, with the objects that begin with them in place. */
export function inBlock<Result>(cx: Context, statements: Statement[], work: () => Result): Result {
  if (cx.mode !== 'code') return work();
  const outer = cx.block;
  cx.block = { statements, labelsBefore: cx.jumps.labelCount, addresses: new Map() };
  for (const [token, storage] of cx.frame?.earlyObjects ?? []) {
    if (storage.block === statements) cx.block.addresses.set(token, beginObject(cx, storage));
  }
  try {
    return work();
  } finally {
    cx.block = outer;
  }
}

/** Makes an object that lives from here to the end of the scope. */
export function beginObject(cx: Context, { size, align, variable }: Storage): RegisterExpression {
  const address = cx.graph.register(cx.target.pointerWidth);
  const begin = (): void => {
    cx.emit({ kind: 'allocate', target: address.register, size, storage: 'stack', align }, variable && { variable });
  };
  begin();
  cx.jumps.add({ begin, end: () => cx.emit({ kind: 'release', pointer: address }) });
  return address;
}

/** The address of the object declared at `token`, if it began with its block. A variable-length array never does. */
export function earlyObject(cx: Context, token: number, storage: Storage): Expression | undefined {
  const { block, frame } = cx;
  if (!block || cx.jumps.labelCount === block.labelsBefore || storage.size.kind !== 'constant') return undefined;
  frame?.earlyObjects.set(token, { ...storage, block: block.statements });
  return block.addresses.get(token);
}
