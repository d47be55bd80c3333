// The sentences and selections that every format shares, so that all of them tell one story. Nothing is escaped here.

import type { Place } from '../ir/source.ts';
import type { SummaryStatus, Verdict } from '../verify/outcome.ts';
import type { Finding, Origin, Report } from './report.ts';

const PROMISES: Record<Verdict, string> = {
  proved: 'no run fails a check',
  bounded: 'no run fails within the depth explored',
  violated: 'a run fails a check',
  unknown: 'neither proved nor refuted',
};

const STATUSES: SummaryStatus[] = ['broken', 'repaired', 'revalidated', 'learned', 'reused', 'removed'];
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
export function verdictText({ verdict, findings }: Report): string {
  if (findings.length === 0) return PROMISES[verdict];
  const compared = findings.every((finding) => finding.introduced !== undefined);
  const introduced = findings.filter((finding) => finding.introduced).length;
  return count(findings.length, 'finding') + (compared ? `, ${introduced} new` : '');
}

/** "1 entry, 3 solver queries, no full verification, 0.4 s". */
export function effortText({ entries, stats }: Report): string {
  return [
    count(entries.length, 'entry', 'entries'),
    count(stats.solverQueries, 'solver query', 'solver queries'),
    stats.fullVerification ? 'full verification' : 'no full verification',
    `${stats.seconds.toFixed(1)} s`,
  ].join(', ');
}

/** The report's functions, what a reviewer cares about first. One that fared alike in several entries comes once. */
export function rankedFunctions({ functions }: Report): Report['functions'] {
  return distinct(functions, ({ name, file, status, summary }) => [name, file, status, summary]).sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || Number(b.changed) - Number(a.changed),
  );
}

/** "1 revalidated, 4 reused". */
export function reuseText(functions: Report['functions']): string {
  return STATUSES.map((status) => ({ status, amount: functions.filter((each) => each.status === status).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ status, amount }) => `${amount} ${status}`)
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

export function inputsText({ inputs }: Finding): string {
  const shown = inputs.slice(0, INPUTS_IN_A_SENTENCE).map(({ name, value }) => `${name} = ${value}`);
  const left = inputs.length - shown.length;
  return shown.join(', ') + (left > 0 ? `, and ${left} more` : '');
}

/** Which edit did it, and whether the base has the finding too. */
export function causeSentences({ brokenBy, introduced }: Finding): string[] {
  if (introduced === false) return ['The base revision fails here too.'];
  const culprits = brokenBy.map((culprit) => `${culprit.function} (${placeText(culprit)})`);
  return [
    ...(culprits.length > 0 ? [`Broken by the change to ${culprits.join(', ')}.`] : []),
    ...(introduced ? ['New since the base revision.'] : []),
  ];
}

/** What fails, for which input, and which edit did it. */
export function findingSentences(finding: Finding): string[] {
  return [
    `In ${finding.function}: ${finding.message} (entry ${entryLabel(finding)}).`,
    ...causeSentences(finding),
    ...(finding.inputs.length > 0 ? [`Inputs: ${inputsText(finding)}.`] : []),
    ...(finding.reproducer ? [`Reproducer: ${finding.reproducer}.`] : []),
  ];
}

function distinct<T>(items: T[], identity: (item: T) => unknown[]): T[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = JSON.stringify(identity(item));
    return !seen.has(key) && seen.add(key);
  });
}
