// What happened to each function's summary, for the report.

import type { LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import type { Changes } from '../proof/changes.ts';
import { explain } from '../proof/explain.ts';
import { instancesFrom, type Instance } from '../proof/summary.ts';
import type { FunctionOutcome, SummaryStatus } from './outcome.ts';

export interface History {
  changes: Changes;
  held: ReadonlySet<string>;
  broken: ReadonlySet<string>;
  opened: ReadonlySet<string>;
  /** After a full verification: the functions whose summaries were carried over into the new proof. */
  carried?: ReadonlySet<string>;
}

const PART_OF_CALLER = 'proved as part of its caller';

export function isUsers({ source, missing }: Procedure): boolean {
  return source.origin !== 'model' && !missing;
}

/** The summary of each of the user's functions in a proof, callers first. Those for different shapes are set apart. */
export function summariesOf(program: LinkedProgram, root: Instance): Map<string, string> {
  const texts = new Map<string, Set<string>>();
  const note = (symbol: string, text: string): unknown => texts.set(symbol, (texts.get(symbol) ?? new Set()).add(text));
  const instances = instancesFrom(root);
  for (const instance of instances) note(instance.symbol, explain(program, instance));
  for (const symbol of instances.flatMap(({ merged }) => [...merged])) {
    if (!texts.has(symbol) && isUsers(program.procedure(symbol))) note(symbol, PART_OF_CALLER);
  }
  return new Map([...texts].map(([symbol, each]) => [symbol, [...each].join('\n\n')]));
}

/** `summaries` is absent if the entry has no proof now. */
export function functionOutcomes(
  program: LinkedProgram,
  entry: Procedure,
  summaries: Map<string, string> | undefined,
  history?: History,
): FunctionOutcome[] {
  const previous = new Map([...(history?.changes.previous ?? [])].filter(([, { summary }]) => summary !== undefined));
  return [...new Set([...(summaries?.keys() ?? []), ...previous.keys()])].map((symbol) => {
    const before = previous.get(symbol);
    const present = program.find(symbol);
    const status = !before
      ? 'learned'
      : !present || summaries?.has(symbol) === false
        ? 'removed'
        : statusOf(symbol, before.summary!, summaries, history!);
    const summary = summaries?.get(symbol) ?? (status === 'broken' || status === 'removed' ? '' : before!.summary!);
    return {
      ...(present ?? entry).source.place,
      name: present?.source.name ?? before!.name,
      entry: entry.source.name,
      changed: history?.changes.affects(symbol) ?? false,
      status,
      summary,
      previousSummary: before?.summary === summary ? undefined : before?.summary,
    };
  });
}

function statusOf(
  symbol: string,
  before: string,
  summaries: Map<string, string> | undefined,
  history: History,
): SummaryStatus {
  const { changes, held, broken, opened } = history;
  const replaced = broken.has(symbol) || (changes.affects(symbol) && !held.has(symbol));
  if (replaced) return summaries ? 'repaired' : 'broken';
  if (summaries && opened.has(symbol) && summaries.get(symbol) !== before) return 'repaired';
  if (held.has(symbol)) return 'revalidated';
  return history.carried?.has(symbol) === false ? 'learned' : 'reused';
}
