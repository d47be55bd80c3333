// What a verdict took for granted.

import type { Execution } from '../execute/execution.ts';
import { isProcedure, type Definition, type LinkedProgram } from '../ir/linked.ts';
import type { Instruction, Procedure } from '../ir/program.ts';
import type { Cut } from '../proof/summary.ts';
import type { Budget } from '../solver/budget.ts';
import { isUsers } from './ledger.ts';
import type { Assumption } from './outcome.ts';
import { possiblyReached } from './reachability.ts';

/** An assertion, as the number of assertions before it in its function. */
export interface AssertionId {
  symbol: string;
  ordinal: number;
}

export function assumedDefinitions(cone: Definition[]): Assumption[] {
  return cone.filter(isProcedure).flatMap(({ missing, source: { name, place, origin } }): Assumption[] => {
    if (origin === 'stub') return [{ ...place, kind: 'stub', message: `\`${name}\` is a stub` }];
    if (!missing) return [];
    const writes = missing.writes.length ? 'may write what its pointer arguments reach' : 'writes nothing';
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

function assertionsOf({ blocks }: Procedure): (Instruction & { kind: 'check' })[] {
  return blocks.flatMap(({ instructions }) =>
    instructions.filter((each) => each.kind === 'check' && each.check === 'assertion'),
  ) as (Instruction & { kind: 'check' })[];
}

/** The entry's own assertions that no run gets to, other than those that are meant not to be: `assert(0)`. */
export async function findUnreached(run: Execution, entry: Procedure, budget: Budget): Promise<AssertionId[]> {
  const assertions = assertionsOf(entry);
  const meaningful = assertions.filter(({ condition }) => condition.kind !== 'constant');
  const places = new Map(meaningful.map((assertion) => [assertion, run.assertions.get(assertion) ?? []]));
  const reached = new Set(await possiblyReached(run, places, budget));
  return meaningful
    .filter((each) => !reached.has(each))
    .map((each) => ({ symbol: entry.symbol, ordinal: assertions.indexOf(each) }));
}

export function assumedUnreached(program: LinkedProgram, unreached: AssertionId[]): Assumption[] {
  return unreached.map(({ symbol, ordinal }) => ({
    ...assertionsOf(program.procedure(symbol))[ordinal].source.place,
    kind: 'unreached-assertion',
    message: 'no run reaches this assertion, so it holds only vacuously',
  }));
}
