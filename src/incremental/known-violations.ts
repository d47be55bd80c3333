// Violations as the store keeps them. A stored one is only its witness, so it is reported again only by failing again,
// and at its new line.

import { replay } from '../concrete/replay/interpreter.ts';
import { witnessOracle } from '../concrete/replay/oracle.ts';
import type { Task, Violation } from '../engines/engine.ts';
import { isUsers } from '../ir/outline.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { isDigestInFormat1 } from '../store/format-1.ts';
import type { StoredViolation } from '../store/format.ts';
import type { History } from './walk.ts';

export interface Failing {
  violations: Violation[];
  /** The user's functions that changed since the last proof and were not shown to keep their summaries. */
  culprits: string[];
}

export function culpritsOf({ cone }: Task, history: History | undefined): string[] {
  if (!history) return [];
  const { changes, held, broken } = history;
  const lostSummary = (symbol: string): boolean => changes.affects(symbol) && (broken.has(symbol) || !held.has(symbol));
  return cone
    .filter(isUsers)
    .map(({ symbol }) => symbol)
    .filter(lostSummary);
}

export function storedViolation({ cone }: Task, { violations, culprits }: Failing): StoredViolation {
  return {
    digest: digestOfCone(cone),
    witnesses: violations.map(({ witness }) => witness.map(String)),
    culprits: culprits.map((culprit) => cone.findIndex(({ symbol }) => symbol === culprit)),
  };
}

/** Nothing unless the code is the same as when one of `stored` was found, and all its witnesses still fail. */
export function replayStored({ program, entry, checks, cone }: Task, stored: StoredViolation[]): Failing | undefined {
  const known = stored.find(({ digest }) => digest === digestOfCone(cone) || isDigestInFormat1(digest, program, cone));
  const violations = (known?.witnesses ?? []).flatMap((numbers) => {
    const witness = numbers.map(BigInt);
    const failure = replay(program, entry, checks, witnessOracle(witness));
    return failure ? [{ failure, witness }] : [];
  });
  if (!known || violations.length === 0 || violations.length < known.witnesses.length) return undefined;
  return { violations, culprits: known.culprits.flatMap((at) => cone[at]?.symbol ?? []) };
}
