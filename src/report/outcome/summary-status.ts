// What happened to each function's summary, for the report.

import type { Task } from '../../engines/engine.ts';
import type { History } from '../../incremental/walk.ts';
import { cached } from '../../ir/cached.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import { isUsers, type Outline } from '../../ir/outline.ts';
import type { IndexedDefinition } from '../../store/format.ts';
import type { Shown } from '../../store/proof-writer.ts';
import type { FunctionOutcome, SummaryStatus } from './outcome.ts';
import { droppedNote, reasonFor } from './reasons.ts';
import { PART_OF_CALLER } from './summary-text.ts';

/** `summaries` is absent if the entry has no proof now. */
export function functionOutcomes(
  { program, entry }: Task,
  summaries: ReadonlyMap<string, Shown> | undefined,
  history?: History,
): FunctionOutcome[] {
  const previous = new Map<string, IndexedDefinition>();
  history?.changes.previous.forEach((each, symbol) => each.summary !== undefined && previous.set(symbol, each));
  const statuses = new Map<string, SummaryStatus>();
  for (const symbol of summaries?.keys() ?? []) statuses.set(symbol, 'learned');
  for (const [symbol, { summary }] of previous) {
    const isGone = !program.findOutline(symbol) || summaries?.has(symbol) === false;
    statuses.set(symbol, isGone ? 'removed' : statusOf(symbol, summary!, summaries, history!));
  }
  const calleesOf = calleeFinder(program);
  const isLost = ({ symbol }: Outline): boolean => ['broken', 'repaired'].includes(statuses.get(symbol) ?? '');
  return [...statuses].map(([symbol, status]) => {
    const before = previous.get(symbol);
    const present = program.findOutline(symbol);
    const summary =
      summaries?.get(symbol)?.summary ?? (status === 'broken' || status === 'removed' ? '' : before?.summary) ?? '';
    const changed = history?.changes.affects(symbol) ?? false;
    const callees = present ? calleesOf(symbol) : [];
    const lostCallees = status === 'reused' ? [] : namesOf(callees.filter((each) => each !== present && isLost(each)));
    const isSame = before?.summary === summary;
    const reason = reasonFor({ status, changed, lostCallees, hadProof: !!history, hadSummary: !!before, isSame });
    const { file, line } = (present ?? entry.source).place;
    return {
      file,
      line,
      name: present?.name ?? before!.name,
      entry: entry.source.name,
      changed,
      status,
      summary,
      previousSummary: isSame ? undefined : before?.summary,
      calls: namesOf(callees),
      reason: reason + droppedNote(history?.dropped.get(symbol)),
    };
  });
}

/** The outcomes with further lines in the summaries of some functions. */
export function withSummaries(
  program: LinkedProgram,
  outcomes: FunctionOutcome[],
  added: ReadonlyMap<string, Shown>,
): FunctionOutcome[] {
  const texts = new Map([...added].map(([symbol, { summary = '' }]) => [identityOf(program.outline(symbol)), summary]));
  return outcomes.map((outcome) => {
    const own = outcome.summary === PART_OF_CALLER ? [] : outcome.summary.split('\n');
    const lines = texts.get(identityOf({ name: outcome.name, place: outcome }))?.split('\n') ?? [];
    const further = [...new Set(lines)].filter((line) => line && !own.includes(line));
    return further.length > 0 ? { ...outcome, summary: [...own, ...further].join('\n') } : outcome;
  });
}

/** An outcome has no symbol, so a function is known by this. */
export function identityOf({ name, place }: Pick<Outline, 'name' | 'place'>): string {
  return `${name} ${place.file}`;
}

function namesOf(functions: Outline[]): string[] {
  return [...new Set(functions.map(({ name }) => name))];
}

/** Gives the user's functions that a function names, itself or through tables of pointers. A table is read once. */
function calleeFinder(program: LinkedProgram): (symbol: string) => Outline[] {
  const behind = new Map<string, Outline[]>();
  const isData = ({ kind }: Outline): boolean => kind !== 'function';
  return (symbol) => {
    const named = program.outline(symbol).references.map((each) => program.outline(each));
    const through = (each: Outline): Outline[] => cached(behind, each.symbol, () => program.cone(each.symbol, isData));
    return (named.some(isData) ? named.flatMap(through) : named).filter(isUsers);
  };
}

function statusOf(
  symbol: string,
  before: string,
  summaries: ReadonlyMap<string, Shown> | undefined,
  history: History,
): SummaryStatus {
  const { changes, held, broken, opened, dropped } = history;
  const replaced = broken.has(symbol) || dropped.has(symbol) || (changes.affects(symbol) && !held.has(symbol));
  if (replaced) return summaries ? 'repaired' : 'broken';
  if (summaries && opened.has(symbol) && summaries.get(symbol)?.summary !== before) return 'repaired';
  if (held.has(symbol)) return 'revalidated';
  return history.carried?.has(symbol) === false ? 'learned' : 'reused';
}
