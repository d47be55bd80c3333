// Violations as the report shows them.

import type { Task } from '../../engines/engine.ts';
import type { Failing } from '../../incremental/known-violations.ts';
import { isUsers, outlineOf } from '../../ir/outline.ts';
import type { Procedure } from '../../ir/program.ts';
import type { Finding, NamedPlace } from './outcome.ts';

export function findingsOf({ entry }: Pick<Task, 'entry'>, { violations, culprits }: Failing): Finding[] {
  const named = ({ source }: Procedure): NamedPlace => ({ ...source.place, function: source.name });
  return violations.map(({ failure: { entered, ...failure } }) => ({
    ...failure,
    entry: entry.source.name,
    entered: entered
      .filter((each) => isUsers(outlineOf(each)))
      .map((each) => ({ ...named(each), lastLine: each.source.lastLine })),
    brokenBy: entered.filter((each) => culprits.includes(each.symbol)).map(named),
  }));
}
