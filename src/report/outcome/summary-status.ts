// What happened to each function's summary, for the report.

import { fingerprintOf } from '../../ir/fingerprint.ts';
import { isProcedure, type Definition, type LinkedProgram } from '../../ir/linked.ts';
import type { Procedure } from '../../ir/program.ts';
import type { Changes } from '../../kernel/changes.ts';
import { explain } from '../../kernel/interface-names.ts';
import { instancesFrom, type Instance } from '../../kernel/summary.ts';
import type { FunctionOutcome, SummaryStatus } from './outcome.ts';
import { reasonFor } from './reasons.ts';

export interface History {
  changes: Changes;
  held: ReadonlySet<string>;
  broken: ReadonlySet<string>;
  opened: ReadonlySet<string>;
  /** After a full verification: the functions whose summaries were carried over into the new proof. */
  carried?: ReadonlySet<string>;
  /** By function, what became of its loops' lemmas, as a sentence. */
  notes?: ReadonlyMap<string, string>;
}

const PART_OF_CALLER = 'proved as part of its caller';

export function isUsers({ source, missing }: Procedure): boolean {
  return source.origin !== 'model' && source.origin !== 'caller' && !missing;
}

/** The summary of each of the user's functions in a proof, callers first. Those for different shapes are set apart. */
export function summariesOf(program: LinkedProgram, root: Instance): Map<string, string> {
  const texts = new Map<string, Set<string>>();
  const note = (symbol: string, text: string): unknown => texts.set(symbol, (texts.get(symbol) ?? new Set()).add(text));
  const instances = instancesFrom(root);
  const entry = program.procedure(root.symbol).source;
  for (const instance of instances.filter(({ symbol }) => program.procedure(symbol).source.origin !== 'caller'))
    note(instance.symbol, explain(program, instance));
  for (const symbol of instances.flatMap(({ merged }) => [...merged])) {
    const procedure = program.procedure(symbol);
    const isEntry = entry.origin === 'caller' && procedure.source.name === entry.name;
    if (!texts.has(symbol) && isUsers(procedure)) note(symbol, isEntry ? 'ensures !fails' : PART_OF_CALLER);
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
  const statuses = new Map<string, SummaryStatus>();
  for (const symbol of summaries?.keys() ?? []) statuses.set(symbol, 'learned');
  for (const [symbol, { summary }] of previous) {
    const isGone = !program.find(symbol) || summaries?.has(symbol) === false;
    statuses.set(symbol, isGone ? 'removed' : statusOf(symbol, summary!, summaries, history!));
  }
  const calleesOf = calleeFinder(program);
  const isLost = ({ symbol }: Procedure): boolean => ['broken', 'repaired'].includes(statuses.get(symbol) ?? '');
  return [...statuses].map(([symbol, status]) => {
    const before = previous.get(symbol);
    const present = program.find(symbol);
    const summary =
      summaries?.get(symbol) ?? (status === 'broken' || status === 'removed' ? '' : before?.summary) ?? '';
    const changed = history?.changes.affects(symbol) ?? false;
    const callees = present ? calleesOf(symbol) : [];
    const lostCallees = namesOf(callees.filter((callee) => callee.symbol !== symbol && isLost(callee)));
    return {
      ...(present ?? entry).source.place,
      name: present?.source.name ?? before!.name,
      entry: entry.source.name,
      changed,
      status,
      summary,
      previousSummary: before?.summary === summary ? undefined : before?.summary,
      calls: namesOf(callees),
      reason: [
        reasonFor({
          status,
          changed,
          lostCallees,
          hadProof: !!history,
          hadSummary: !!before,
          isSame: before?.summary === summary,
        }),
        history?.notes?.get(symbol) ?? [],
      ]
        .flat()
        .join(' '),
    };
  });
}

/** The outcomes with further lines in the summaries of some functions. */
export function withSummaries(
  program: LinkedProgram,
  outcomes: FunctionOutcome[],
  added: Map<string, string>,
): FunctionOutcome[] {
  return outcomes.map((outcome) => {
    const symbol = [...added.keys()].find((each) => isOutcomeOf(outcome, program.find(each)));
    const own = outcome.summary === PART_OF_CALLER ? [] : outcome.summary.split('\n');
    const further =
      symbol === undefined
        ? []
        : added
            .get(symbol)!
            .split('\n')
            .filter((line) => !own.includes(line));
    return further.length > 0 ? { ...outcome, summary: [...own, ...further].join('\n') } : outcome;
  });
}

export function isOutcomeOf({ name, file }: FunctionOutcome, definition?: Definition): boolean {
  return definition?.source.name === name && definition.source.place.file === file;
}

function namesOf(procedures: Procedure[]): string[] {
  return [...new Set(procedures.map(({ source }) => source.name))];
}

/** Gives the user's functions that a function names, itself or through tables of pointers. A table is read once. */
function calleeFinder(program: LinkedProgram): (symbol: string) => Procedure[] {
  const behind = new Map<string, Procedure[]>();
  const functionsBehind = (symbol: string): Procedure[] => {
    if (!behind.has(symbol)) {
      const reached = program
        .cone(symbol, ({ kind }) => kind !== 'function')
        .map((each) => program.definition(each.symbol));
      behind.set(symbol, reached.filter(isProcedure).filter(isUsers));
    }
    return behind.get(symbol)!;
  };
  return (symbol) => fingerprintOf(program.definition(symbol)).references.flatMap(functionsBehind);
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
