// Violations as the report shows them.

import type { Task } from '../../engines/engine.ts';
import type { Failing } from '../../incremental/known-violations.ts';
import { isUsers, outlineOf } from '../../ir/outline.ts';
import type { Procedure } from '../../ir/program.ts';
import type { StoredProof } from '../../store/stored-proof.ts';
import { lostGuarantees } from './guarantees.ts';
import type { Finding, NamedPlace } from './outcome.ts';

export function findingsOf(
  { program, entry }: Pick<Task, 'program' | 'entry'>,
  { violations, culprits }: Failing,
  earlier?: StoredProof,
): Finding[] {
  const named = ({ source }: Procedure): NamedPlace => ({ ...source.place, function: source.name });
  return violations.map(({ failure }) => ({
    ...failure,
    entry: entry.source.name,
    trace: failure.trace.map(({ call, ...step }) => (call ? { ...step, callee: call.procedure.source.name } : step)),
    entered: failure.entered
      .filter((each) => isUsers(outlineOf(each)))
      .map((each) => ({ ...named(each), lastLine: each.source.lastLine })),
    brokenBy: failure.entered.filter((each) => culprits.includes(each.symbol)).map(named),
    guarantees: earlier && lostGuarantees(program, earlier, failure, culprits),
  }));
}
