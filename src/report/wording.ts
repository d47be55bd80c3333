// The sentences and selections that every format shares, so that all of them tell one story. Nothing is escaped here.

import { groupedBy } from '../ir/groups.ts';
import type { Place } from '../ir/source.ts';
import type { Comparison, SummaryStatus, Verdict } from './outcome/outcome.ts';
import { WORST_FIRST } from './assemble.ts';
import { distinct } from './lists.ts';
import type { EntryResult, Finding, Origin, Report } from './report.ts';

const PROMISES: Record<Verdict, string> = {
  proved: 'no run fails a check',
  bounded: 'no run fails within the depth explored',
  violated: 'a run fails a check',
  unknown: 'neither proved nor refuted',
};

export const STATUSES: SummaryStatus[] = ['broken', 'repaired', 'revalidated', 'learned', 'reused', 'removed'];
const INPUTS_IN_A_SENTENCE = 12;

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

export function placeText({ file, line }: Partial<Place>): string {
  if (!file) return '';
  return line ? `${file}:${line}` : file;
}

export function entryLabel({ target, entry }: Origin): string {
  return target === undefined ? entry : `${target}/${entry}`;
}

/** "no run fails a check", or for a violation how many there are. */
export function verdictText({ verdict, shard, entries, findings }: Report): string {
  if (shard && entries.length === 0) return 'no entry falls to this shard';
  if (findings.length === 0) return PROMISES[verdict];
  const compared = findings.every((finding) => finding.introduced !== undefined);
  const introduced = findings.filter((finding) => finding.introduced).length;
  return count(findings.length, 'finding') + (compared ? `, ${introduced} new` : '');
}

/** "1 entry, 3 solver queries, no full verification, 0.4 s". */
export function effortText({ shard, entries, stats }: Report): string {
  return [
    ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
    count(entries.length, 'entry', 'entries'),
    count(stats.solverQueries, 'solver query', 'solver queries'),
    stats.fullVerification ? 'full verification' : 'no full verification',
    `${stats.seconds.toFixed(1)} s`,
  ].join(', ');
}

/** Violated and undecided entries first, and within each group the slowest. */
export function rankedEntries({ entries }: Report): EntryResult[] {
  const rank = ({ verdict }: EntryResult): number => (verdict === 'violated' ? 0 : verdict === 'unknown' ? 1 : 2);
  return entries.toSorted((a, b) => rank(a) - rank(b) || b.seconds - a.seconds);
}

/** "1 violated, 9 proved; the slowest is parse, at 3.10 s of 4.25 s in all". There must be an entry. */
export function entriesText({ entries }: Report): string {
  const slowest = entries.reduce((a, b) => (b.seconds > a.seconds ? b : a));
  const total = entries.reduce((sum, { seconds }) => sum + seconds, 0);
  const verdicts = tally(WORST_FIRST, entries, ({ verdict }) => verdict);
  const times = `${slowest.seconds.toFixed(2)} s of ${total.toFixed(2)} s in all`;
  return `${verdicts}; the slowest is ${entryName(slowest)}, at ${times}`;
}

export function entryName({ target, name }: EntryResult): string {
  return entryLabel({ target, entry: name });
}

/** The report's functions, what a reviewer cares about first. One that fared alike in several entries comes once. */
export function rankedFunctions({ functions }: Report): Report['functions'] {
  return distinct(functions, ({ name, file, status, summary }) => [name, file, status, summary]).sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || Number(b.changed) - Number(a.changed),
  );
}

/** "1 revalidated, 4 reused". */
export function reuseText(functions: Report['functions']): string {
  return tally(STATUSES, functions, ({ status }) => status);
}

function tally<T>(kinds: readonly string[], items: T[], kindOf: (item: T) => string): string {
  return kinds
    .map((kind) => ({ kind, amount: items.filter((item) => kindOf(item) === kind).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ kind, amount }) => `${amount} ${kind}`)
    .join(', ');
}

export function distinctAssumptions({ assumptions }: Report): Report['assumptions'] {
  return distinct(assumptions, ({ message, file, line }) => [message, file, line]);
}

export function distinctObstacles({ obstacles }: Report): Report['obstacles'] {
  return distinct(obstacles, ({ reason, file, line, target }) => [reason, file, line, file ? '' : target]);
}

/** New findings, then those not compared, then those that the base has too. */
export function rankedFindings({ findings }: Report): Finding[] {
  const rank = ({ introduced }: Finding): number => (introduced === undefined ? 1 : introduced ? 0 : 2);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** The same, but what fails alike from several entries comes once. */
export function distinctFindings(report: Report): (Finding & { otherEntries: string[] })[] {
  const alike = groupedBy(rankedFindings(report), ({ file, line, check, message, introduced }) =>
    [file, line, check, message, introduced].join('\0'),
  );
  return [...alike.values()].map(([first, ...others]) => ({ ...first, otherEntries: others.map(entryLabel) }));
}

export function comparisonLabel({ result, depth }: Comparison): string {
  if (result === 'bounded') return `no regression${depth === undefined ? ' found' : ` up to depth ${depth}`}`;
  return { 'no-regression': 'no regression', new: 'new', unknown: 'undecided' }[result as string] ?? result;
}

/** What the comparison with the base says of the change as a whole. Nothing if no entry was compared. */
export function comparisonText({ entries }: Report): string | undefined {
  const comparisons = entries.flatMap(({ comparison }) => comparison ?? []);
  if (comparisons.length === 0) return undefined;
  const affected = comparisons.filter(({ result }) => result !== 'unchanged');
  if (affected.length === 0) return 'No entry reaches changed code.';
  const reach = `${count(affected.length, 'entry that reaches', 'entries that reach')} changed code`;
  if (affected.every(({ result }) => result === 'no-regression'))
    return `The change is proved to break nothing in the ${reach}.`;
  const labels = affected.map(comparisonLabel);
  return `Of ${reach}: ${tally([...new Set(labels)].sort(), labels, (label) => label)}.`;
}

/** Over the entries that did without a full verification: how much longer their last one took. */
export function savedSeconds({ entries }: Report): number {
  const saved = entries.reduce((sum, { seconds, coldSeconds = seconds }) => sum + coldSeconds - seconds, 0);
  return Math.max(0, saved);
}

export function duration(seconds: number): string {
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`;
}

export function inputsText({ inputs }: Finding): string {
  const shown = inputs.slice(0, INPUTS_IN_A_SENTENCE).map(({ name, value }) => `${name} = ${value}`);
  const left = inputs.length - shown.length;
  return shown.join(', ') + (left > 0 ? `, and ${left} more` : '');
}
