// The symbols of the forms that a function with a written contract takes, and what limits the use of its stand-in.

import { type Definition, isProcedure } from './linked.ts';
import type { Instruction, Procedure } from './program.ts';

export function bodySymbol(symbol: string): string {
  return `${symbol}#body`;
}

export function checkSymbol(symbol: string): string {
  return `${symbol}#contract`;
}

/**
 * Whether it asks which object a pointer has, other than to check an access. An arbitrary pointer has none and a fresh
 * one starts its own, so the answer says nothing about the pointers that these stand for.
 */
export function inspectsObjects(definition: Definition): boolean {
  const isAccessCheck = (each: Instruction): boolean => each.kind === 'check' && each.check !== 'assertion';
  const inspects = ({ instructions, terminator }: Procedure['blocks'][number]): boolean =>
    mentionsObjects([terminator, ...instructions.filter((each) => !isAccessCheck(each))]);
  return isProcedure(definition) && definition.source.origin !== 'model' && definition.blocks.some(inspects);
}

/** Whether it may do more to a real pointer than to an arbitrary one, without failing a check on the arbitrary one. */
export function needsRealPointers(definition: Definition): boolean {
  return inspectsObjects(definition) || (isProcedure(definition) && (definition.missing?.writes.length ?? 0) > 0);
}

function mentionsObjects(node: object): boolean {
  return Object.entries(node).some(([key, value]: [string, unknown]) => {
    if (key === 'kind' || key === 'operator') return ['accessible', 'object', 'same-object'].includes(value as string);
    return key !== 'source' && typeof value === 'object' && value !== null && mentionsObjects(value);
  });
}
