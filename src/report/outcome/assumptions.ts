// What a verdict took for granted.

import type { Task } from '../../engines/engine.ts';
import type { Landmark } from '../../engines/vacuity/vacuity.ts';
import { flowOf, loopsIn, placeOfLoop } from '../../ir/flow.ts';
import { isProcedure } from '../../ir/linked.ts';
import { assertionsOf, isUsers } from '../../ir/outline.ts';
import type { Procedure, WrittenContract } from '../../ir/program.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { isApproximate, libraryFunction } from '../../logic/library.ts';
import type { Coverage } from '../../store/format.ts';
import { hasUnboundedArithmetic } from '../../transform/unbounded-integers.ts';
import type { Assumption, Finding } from './outcome.ts';

export function assumedDefinitions({ program, cone }: Task): Assumption[] {
  const procedures = cone.filter(({ hasAssumptions }) => hasAssumptions).map(({ symbol }) => program.procedure(symbol));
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
      const recurs = `\`${fairness}\` is trusted to come true again and again, as long as it is tested`;
      if (fairness) return [{ ...place, kind: 'other', message: recurs }];
      if (fact) return [{ ...place, kind: 'other', message: `a fact about \`${name}\` is trusted: ${fact}` }];
      if (instruction.kind !== 'uninterpreted' || !isApproximate(libraryFunction(instruction.name))) return [];
      const message = `the C library's \`${name}\` is trusted to have the usual range, signs and special values, and to be nearly accurate`;
      return [{ kind: 'other', message }];
    });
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

export function assumedBounds({ setting: { program }, bounds }: Theorem): Assumption[] {
  return bounds.map(({ symbol, header, depth }) => {
    const procedure = program.procedure(symbol);
    const { name, place } = procedure.source;
    const block = header === undefined ? undefined : procedure.blocks[header];
    const where = isUsers(program.outline(symbol))
      ? ((block?.instructions[0] ?? block?.terminator)?.source.place ?? place)
      : {};
    const what = block ? `a loop in \`${name}\`` : `the recursion of \`${name}\``;
    return { ...where, kind: 'cut-loop', message: `${what} was cut after ${depth} round${depth === 1 ? '' : 's'}` };
  });
}

/** That a theorem may hold for want of runs. */
export function assumedCoverage(task: Task, coverage: Coverage, { bounds }: Theorem): Assumption[] {
  return [...assumedUnreached(task, coverage, bounds.length === 0), ...assumedReached(task, coverage)];
}

/** Without any run to show, the assertions that were not ruled out may still hold for want of runs. */
function assumedReached({ cone }: Task, { witnesses, unsettled, unreached }: Coverage): Assumption[] {
  const assertionsAmong = (list: Landmark[]): number => list.filter(({ ordinal }) => ordinal !== undefined).length;
  const all = (): number => cone.filter(isUsers).reduce((sum, { assertions }) => sum + assertions, 0);
  const count = unsettled ? assertionsAmong(unsettled) : all() - assertionsAmong(unreached);
  if (witnesses.length > 0 || count === 0) return [];
  const subject = count === 1 ? 'one assertion holds' : `${count.toLocaleString('en')} assertions hold`;
  const message = `${subject}, but no run was found that gets there, so it may be that none does`;
  return [{ kind: 'other', message }];
}

function assumedUnreached({ program }: Task, { unreached, stale }: Coverage, complete: boolean): Assumption[] {
  const caveat = (complete ? '' : ' within the depth explored') + (stale ? ' (as found before the last edits)' : '');
  return unreached.flatMap(({ symbol, ordinal }): Assumption[] => {
    const procedure = program.procedure(symbol);
    const { name, place } = procedure.source;
    if (ordinal !== undefined) {
      const message = `no run reaches this assertion${caveat}, so it was never put to the test`;
      return [{ ...assertionsOf(procedure)[ordinal].source.place, kind: 'unreached-assertion', message }];
    }
    const cause = complete ? 'its assumptions contradict each other' : 'it is endless, or the depth is too small';
    const message = `no run gets to the end of \`${name}\`${caveat}: ${cause}`;
    return [{ ...place, kind: complete ? 'contradiction' : 'other', message }];
  });
}

export function assumedForTermination({ program, entry }: Task): Assumption[] {
  const procedures = program
    .definitionsFrom(entry.symbol)
    .filter(isProcedure)
    .filter(({ source }) => source.origin !== 'model');
  const message =
    'for termination, signed integers are taken to be unbounded; the `overflow` check shows whether they overflow';
  const endless = procedures.flatMap((each) =>
    loopsIn(flowOf(each).order).flatMap(({ header }) => (each.blocks[header].endless ? placeOfLoop(each, header) : [])),
  );
  return [
    ...(procedures.some(hasUnboundedArithmetic) ? [{ kind: 'other' as const, message }] : []),
    ...endless.map((place) => ({ ...place, kind: 'other' as const, message: 'this loop is endless by design' })),
  ];
}

export function assumedOfContract({ check, standIn }: WrittenContract, isEntry: boolean): Assumption[] {
  const { name, place } = check.source;
  const narrow = `the contract of \`${name}\` was checked only for pointers to the start of separate objects, so callers use its body`;
  const messages = [
    ...(isEntry ? [`\`${name}\` is assumed to be called as its contract requires`] : []),
    ...(standIn ? [] : [narrow]),
  ];
  return messages.map((message) => ({ ...place, kind: 'other', message }));
}

/** For what went wrong with stand-ins for these contracts. With the bodies, the entry then held or was undecided. */
export function assumedTooWeak(used: WrittenContract[], findings: Finding[], isUndecided: boolean): Assumption[] {
  const names = used.map(({ check }) => `\`${check.source.name}\``).join(', ');
  const subject = used.length > 1 ? `the contracts of ${names} are` : `the contract of ${names} is`;
  const result = isUndecided ? 'no real run was found that does' : 'the bodies were used instead';
  return findings.map(({ file, line, message }) => ({
    file,
    line,
    kind: 'other',
    message: `${subject} too weak to rule out that ${message}; ${result}`,
  }));
}

export function assumedFirstCall({ source: { name, place } }: Procedure, hasArguments: boolean): Assumption {
  const apart = hasArguments ? ' and no argument points to one' : '';
  const message = `\`${name}\` is taken to be the first call, so global variables have their initial values${apart}`;
  return { ...place, kind: 'other', message };
}
