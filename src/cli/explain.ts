// `reprove explain FUNCTION`: what the proof says of one function, and why it was or was not proved again.

import { groupedBy } from '../ir/groups.ts';
import { InputError } from '../ir/input-error.ts';
import type { Work } from '../project/last-work.ts';
import { closest } from '../project/suggest.ts';
import { inertLine } from '../report/inert.ts';
import { someOf } from '../report/lists.ts';
import type { Report, ReportedFunction } from '../report/report.ts';
import { entryLabel, entryName, placeText } from '../report/wording.ts';

/** `lastWork` is there if this run had nothing to do for the function. */
type Outcome = ReportedFunction & { lastWork?: Work };

export interface Account {
  /** One for each entry whose proof has the function. */
  functions: Outcome[];
  findings: Report['findings'];
  /** The entries that have no proof, if the function may belong to them. */
  unproved: Report['entries'];
}

const NAMED_ENTRIES = 5;

/** Throws an `InputError` if no entry reaches such a function. */
export function accountOf(name: string, report: Report, earlier: Work[]): Account {
  const functions = report.functions
    .filter((each) => each.name === name)
    .map((each) => {
      const isSame = (old: Work): boolean =>
        old.name === name && old.file === each.file && entryLabel(old) === entryLabel(each);
      return { ...each, lastWork: each.status === 'reused' ? earlier.find(isSame) : undefined };
    });
  const findings = report.findings.filter((each) => each.function === name);
  const open = report.entries.filter(({ verdict }) => verdict === 'violated' || verdict === 'unknown');
  const known = new Set([...functions, ...findings].map(entryLabel));
  const own = open.filter((entry) => entry.name === name || known.has(entryName(entry)));
  const unproved = known.size > 0 || own.length > 0 ? own : open;
  const meant =
    known.size + own.length > 0 ? undefined : closest(name, [...new Set(report.functions.map((each) => each.name))]);
  if (known.size > 0 || (unproved.length > 0 && !meant)) return { functions, findings, unproved };
  if (report.entries.some((entry) => entry.name === name))
    throw new InputError(`${name} has no summary, since no proof was kept. Leave --no-cache out.`);
  throw new InputError(`no proof has a function ${name}. ${meant ? `Did you mean ${meant}?` : `Try --entry ${name}.`}`);
}

export function renderAccount(name: string, { functions, findings, unproved }: Account): string {
  const alike = groupedBy(functions, (each) => JSON.stringify([placeText(each), outcomeLines(each)]));
  const open = unproved.map((each) => `${entryName(each)} (${each.verdict})`);
  const sections = [
    ...[...alike.values()].map((some) => [
      `${name} (${placeText(some[0])}), from ${someOf(some.map(entryLabel), NAMED_ENTRIES)}`,
      ...outcomeLines(some[0]),
    ]),
    findings.map((each) => `${placeText(each)}: error: ${each.message} (entry ${entryLabel(each)})`),
    open.length > 0 ? [`${name} has no summary for entries that are not proved: ${someOf(open, NAMED_ENTRIES)}.`] : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${inertLine(line)}\n`).join(''))
    .join('\n');
}

function outcomeLines({ status, reason, summary, previousSummary, cost, lastWork }: Outcome): string[] {
  const block = (title: string, text = ''): string[] =>
    text === '' ? [] : [`  ${title}:`, ...text.split('\n').map((line) => `    ${line}`.trimEnd())];
  const loops = cost?.loops.map((loop) => `    ${placeText(loop)}: at most ${loop.bound}`) ?? [];
  return [
    ...(reason ? [`  This run: ${status}. ${reason}`] : []),
    ...(lastWork ? [`  The last run that proved anything: ${lastWork.status}. ${lastWork.reason}`] : []),
    ...block('Summary', summary),
    ...block('Summary before', previousSummary ?? lastWork?.previousSummary),
    ...(cost ? [`  Loop rounds, its callees' included: at most ${cost.bound}`, ...loops] : []),
    ...(cost?.assumes ? [`    Assumed: ${cost.assumes}`] : []),
  ];
}
