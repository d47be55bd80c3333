// Violations as the report shows them and as the store keeps them. A stored one is only its witness, so it is reported
// again only by failing again, and at its new line.

import { replay } from '../../concrete/replay/interpreter.ts';
import { witnessOracle } from '../../concrete/replay/oracle.ts';
import { isProcedure } from '../../ir/linked.ts';
import type { Procedure } from '../../ir/program.ts';
import { digestOfCone } from '../../kernel/changes.ts';
import type { StoredViolation } from '../../store/format.ts';
import { isUsers, type History } from './summary-status.ts';
import type { Finding, NamedPlace } from './outcome.ts';
import type { Task } from '../../engines/engine.ts';
import type { Violation } from '../../engines/bmc/violations.ts';

export interface Failing {
  violations: Violation[];
  /** The user's functions that changed since the last proof and were not shown to keep their summaries. */
  culprits: Procedure[];
}

export function culpritsOf({ cone }: Task, history: History | undefined): Procedure[] {
  if (!history) return [];
  const { changes, held, broken } = history;
  const lostSummary = ({ symbol }: Procedure): boolean =>
    changes.affects(symbol) && (broken.has(symbol) || !held.has(symbol));
  return cone.filter(isProcedure).filter(isUsers).filter(lostSummary);
}

export function storedViolation({ cone }: Task, { violations, culprits }: Failing): StoredViolation {
  return {
    digest: digestOfCone(cone),
    witnesses: violations.map(({ witness }) => witness.map(String)),
    culprits: culprits.map((each) => cone.indexOf(each)),
  };
}

/** Nothing unless the code is the same as when one of `stored` was found, and all its witnesses still fail. */
export function replayStored({ program, entry, checks, cone }: Task, stored: StoredViolation[]): Failing | undefined {
  const known = stored.find(({ digest }) => digest === digestOfCone(cone));
  const violations = (known?.witnesses ?? []).flatMap((numbers) => {
    const witness = numbers.map(BigInt);
    const failure = replay(program, entry, checks, witnessOracle(witness));
    return failure ? [{ failure, witness }] : [];
  });
  if (!known || violations.length === 0 || violations.length < known.witnesses.length) return undefined;
  return { violations, culprits: cone.filter((_, index) => known.culprits.includes(index)).filter(isProcedure) };
}

export function findingsOf({ entry }: Pick<Task, 'entry'>, { violations, culprits }: Failing): Finding[] {
  const named = ({ source }: Procedure): NamedPlace => ({ ...source.place, function: source.name });
  return violations.map(({ failure: { entered, ...failure } }) => ({
    ...failure,
    entry: entry.source.name,
    entered: entered.filter(isUsers).map((each) => ({ ...named(each), lastLine: each.source.lastLine })),
    brokenBy: entered.filter((each) => culprits.includes(each)).map(named),
  }));
}
