// A program as it is under the contracts that the user wrote: each such function is replaced by one of its forms.

import { type Definition, isProcedure, LinkedProgram } from './linked.ts';
import type { Instruction, Procedure, WrittenContract } from './program.ts';

export function bodySymbol(symbol: string): string {
  return `${symbol}#body`;
}

export function checkSymbol(symbol: string): string {
  return `${symbol}#contract`;
}

/** Calls go to the stand-ins that `summarises` asks for, and else to the monitors. The checks can be entries. */
export function underContracts(
  program: LinkedProgram,
  summarises: (contract: WrittenContract) => boolean = () => false,
): LinkedProgram {
  const forms = new Map<string, Definition>();
  for (const contract of program.contracts.values()) {
    const { symbol, check, monitor, standIn } = contract;
    forms.set(symbol, standIn && summarises(contract) ? standIn : monitor);
    forms.set(check.symbol, check);
    forms.set(bodySymbol(symbol), { ...program.procedure(symbol), symbol: bodySymbol(symbol) });
  }
  return new LinkedProgram(program.pointerWidth, (each) => forms.get(each) ?? program.find(each), program.records);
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
