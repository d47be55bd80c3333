// The source variables that live in a function's registers, for showing what is known about them.

import type { Procedure, Register } from './program.ts';
import type { SourceVariable } from './source.ts';

/** Temporaries are left out, and so are variables in memory, which their `allocate` names. */
export function variablesOf({ blocks, source }: Procedure): Map<Register, SourceVariable> {
  const variables = new Map(source.parameters.entries());
  for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
    const { variable } = instruction.source;
    const givesValue = instruction.kind === 'assign' || instruction.kind === 'arbitrary';
    if (givesValue && variable && /^[\w$]+$/.test(variable.name) && !variables.has(instruction.target))
      variables.set(instruction.target, variable);
  }
  return variables;
}
