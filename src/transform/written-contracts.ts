// A program as it is under the contracts that the user wrote: each such function is replaced by one of its forms.

import { bodySymbol } from '../ir/contracts.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { WrittenContract } from '../ir/program.ts';

/** Calls go to the stand-ins that `summarises` asks for, and else to the monitors. The checks can be entries. */
export function underContracts(
  program: LinkedProgram,
  summarises: (contract: WrittenContract) => boolean = () => false,
): LinkedProgram {
  const forms = [...program.contracts.values()].flatMap((contract) => {
    const { symbol, check, monitor, standIn } = contract;
    const body = { ...program.procedure(symbol), symbol: bodySymbol(symbol) };
    return [standIn && summarises(contract) ? standIn : monitor, check, body];
  });
  return program.with(forms, new Map());
}
