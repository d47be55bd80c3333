// What a verdict took for granted.

import { isProcedure, type Definition, type LinkedProgram } from '../ir/linked.ts';
import type { Cut } from '../proof/summary.ts';
import { isUsers } from './ledger.ts';
import type { Assumption } from './outcome.ts';

export function assumedDefinitions(cone: Definition[]): Assumption[] {
  return cone.filter(isProcedure).flatMap(({ missing, source: { name, place, origin } }): Assumption[] => {
    if (origin === 'stub') return [{ ...place, kind: 'stub', message: `\`${name}\` is a stub` }];
    if (!missing) return [];
    const writes = missing.writes.length
      ? 'may write what its pointer arguments reach, but keeps none of them'
      : 'writes nothing';
    return [{ ...place, kind: 'missing-body', message: `\`${name}\` has no body: it returns any value and ${writes}` }];
  });
}

export function assumedCuts(program: LinkedProgram, cuts: Cut[], depth: number): Assumption[] {
  return cuts.map(({ symbol, header }) => {
    const procedure = program.procedure(symbol);
    const { name, place } = procedure.source;
    const block = header === undefined ? undefined : procedure.blocks[header];
    const where = isUsers(procedure) ? ((block?.instructions[0] ?? block?.terminator)?.source.place ?? place) : {};
    const what = block ? `a loop in \`${name}\`` : `the recursion of \`${name}\``;
    return { ...where, kind: 'cut-loop', message: `${what} was cut after ${depth} round${depth === 1 ? '' : 's'}` };
  });
}
