// What a verdict took for granted.

import { isProcedure, type Definition, type LinkedProgram } from '../../ir/linked.ts';
import type { Instruction, Procedure } from '../../ir/program.ts';
import { isApproximate, libraryFunction } from '../../logic/library.ts';
import type { Cut } from '../../kernel/summary.ts';
import { isUsers } from './summary-status.ts';
import type { Assumption } from './outcome.ts';

export function assumedDefinitions(cone: Definition[]): Assumption[] {
  const procedures = cone.filter(isProcedure);
  return [
    ...assumedBodies(procedures),
    ...procedures.flatMap(trustedFacts),
    ...procedures.flatMap(unusedHints),
    ...procedures.flatMap(waivedChecks),
  ];
}

function waivedChecks({ source: { waived = [] } }: Procedure): Assumption[] {
  return waived.map((each) => ({ ...each, kind: 'other' }));
}

function unusedHints({ blocks }: Procedure): Assumption[] {
  return blocks
    .flatMap(({ hints }) => hints?.source.unused ?? [])
    .map(({ place, text, reason }) => ({
      ...place,
      kind: 'other',
      message: `the loop hint \`${text}\` is neither used nor checked, since it has ${reason}`,
    }));
}

function trustedFacts({ blocks, source: { name } }: Procedure): Assumption[] {
  return blocks
    .flatMap(({ instructions }) => instructions)
    .flatMap((instruction): Assumption[] => {
      const { fact, fairness, place } = instruction.source;
      if (fairness)
        return [
          {
            ...place,
            kind: 'other',
            message: `\`${fairness}\` is trusted to come true again and again, as long as it is tested`,
          },
        ];
      if (fact) return [{ ...place, kind: 'other', message: `a fact about \`${name}\` is trusted: ${fact}` }];
      if (instruction.kind !== 'uninterpreted' || !isApproximate(libraryFunction(instruction.name))) return [];
      const message = `the C library's \`${name}\` is trusted to have the usual range, signs and special values, and to be nearly accurate`;
      return [{ kind: 'other', message }];
    });
}

/** What it means that no run reaches the assertion, if that is the one behind a trusted fact. */
export function unmetFact({ source: { fact, place } }: Instruction): Assumption | undefined {
  const message = `no run meets the fact that ${fact}: it contradicts what else is known, or never applies`;
  return fact ? { ...place, kind: 'other', message } : undefined;
}

function assumedBodies(procedures: Procedure[]): Assumption[] {
  return procedures.flatMap(({ missing, source: { name, place, origin, trusted } }): Assumption[] => {
    if (origin === 'stub') return [{ ...place, kind: 'stub', message: `\`${name}\` is a stub` }];
    if (!missing || origin === 'caller') return [];
    if (trusted)
      return [{ ...place, kind: 'missing-body', message: `the contract of \`${name}\` is trusted: ${trusted}` }];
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
