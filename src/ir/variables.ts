// The source variables that live in a function's registers, for showing what is known about them.

import type { Procedure, Register } from './program.ts';
import type { SourceVariable } from './source.ts';

const known = new WeakMap<Procedure, Map<Register, SourceVariable>>();

/** Temporaries are left out, and so are variables in memory, which their `allocate` names. */
export function variablesOf(procedure: Procedure): Map<Register, SourceVariable> {
  if (known.has(procedure)) return known.get(procedure)!;
  const variables = new Map(procedure.source.parameters.entries());
  for (const instruction of procedure.blocks.flatMap(({ instructions }) => instructions)) {
    const { variable } = instruction.source;
    if (!('target' in instruction) || instruction.target === undefined || instruction.kind === 'allocate') continue;
    if (variable && /^[\w$]+$/.test(variable.name) && !variables.has(instruction.target))
      variables.set(instruction.target, variable);
  }
  known.set(procedure, variables);
  return variables;
}
