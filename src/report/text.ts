// The report for a terminal or a log: diagnostics that begin with `file:line:`, and the verdict on the last line.

import type { Place } from '../ir/source.ts';
import { inertLine, shorten } from './inert.ts';
import type { Finding, Report } from './report.ts';
import * as wording from './wording.ts';

const LINE_LENGTH = 400;
const TRACE_STEPS = 20;
const LISTED_FUNCTIONS = 20;
const LISTED_ENTRIES = 30;
const LISTED_ASSUMPTIONS = 200;
const LEMMAS_OF_A_FUNCTION = 4;

export function renderText(report: Report): string {
  const sections = [
    summaryLines(report),
    assumptionLines(report),
    entryLines(report),
    report.notices.map((notice) => `notice: ${notice}`),
    ...wording.distinctObstacles(report).map(obstacleLines),
    ...wording.rankedFindings(report).map(findingLines),
    verdictLines(report),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${inertLine(shorten(line, LINE_LENGTH))}\n`).join(''))
    .join('\n');
}

function at(place: Partial<Place>): string {
  return place.file ? `${wording.placeText(place)}: ` : '';
}

function indent(lines: string[], by = '  '): string[] {
  return lines.map((line) => by + line);
}

function firstOf(lines: string[], limit: number): string[] {
  return lines.length > limit ? [...lines.slice(0, limit), `… and ${lines.length - limit} more`] : lines;
}

function findingLines(finding: Finding): string[] {
  const steps = finding.trace.slice(-TRACE_STEPS).map((step) => at(step) + step.text);
  const skipped = finding.trace.length - steps.length;
  return [
    `${at(finding)}error: ${finding.message} [${finding.check}]`,
    ...indent([
      `In ${finding.function}, from entry ${wording.entryLabel(finding)}.`,
      ...wording.causeSentences(finding),
      ...(finding.inputs.length > 0 ? [`Inputs: ${wording.inputsText(finding)}`] : []),
      ...(finding.reproducer ? [`Reproducer: ${finding.reproducer}`] : []),
      ...(steps.length > 0 ? [skipped > 0 ? `Trace, after ${wording.count(skipped, 'earlier step')}:` : 'Trace:'] : []),
      ...indent(steps),
    ]),
  ];
}

function obstacleLines(obstacle: Report['obstacles'][number]): string[] {
  return [
    `${at(obstacle)}undecided: ${obstacle.reason} (entry ${wording.entryLabel(obstacle)})`,
    `  ${obstacle.advice}`,
  ];
}

/** Functions whose summary was merely reused are counted, not listed. */
function summaryLines(report: Report): string[] {
  const functions = wording.rankedFunctions(report);
  if (functions.length === 0) return [];
  const touched = functions.filter(({ status, changed }) => status !== 'reused' || changed);
  return [
    `Summaries: ${wording.reuseText(functions)}`,
    ...indent(touched.slice(0, LISTED_FUNCTIONS).flatMap(functionLines)),
    ...rest(touched.length - LISTED_FUNCTIONS),
  ];
}

function functionLines({
  name,
  status,
  changed,
  summary,
  previousSummary,
  ...place
}: Report['functions'][number]): string[] {
  const lemmas = (text = ''): string[] => firstOf(text.split('\n').filter(Boolean), LEMMAS_OF_A_FUNCTION);
  return [
    `${status} ${name} (${wording.placeText(place)}${changed && status !== 'learned' ? ', changed' : ''})`,
    ...indent(lemmas(previousSummary), '  was: '),
    ...indent(lemmas(summary), previousSummary ? '  now: ' : '  '),
  ];
}

function assumptionLines(report: Report): string[] {
  const assumptions = wording.distinctAssumptions(report);
  const lines = assumptions.slice(0, LISTED_ASSUMPTIONS).map((assumption) => at(assumption) + assumption.message);
  return lines.length > 0 ? ['Assumed:', ...indent(lines), ...rest(assumptions.length - lines.length)] : [];
}

/** The time of a single entry is in the last line. */
function entryLines(report: Report): string[] {
  if (report.entries.length < 2) return [];
  const listed = wording.rankedEntries(report).slice(0, LISTED_ENTRIES);
  const lines = listed.map(
    (entry) => `${entry.verdict.padEnd(8)} ${wording.entryName(entry)} (${entry.seconds.toFixed(2)} s)`,
  );
  return [`Entries: ${wording.entriesText(report)}`, ...indent(lines), ...rest(report.entries.length - listed.length)];
}

function rest(unlisted: number): string[] {
  return unlisted > 0 ? [`  … and ${unlisted} more; --format json lists them all`] : [];
}

function verdictLines(report: Report): string[] {
  const warning = 'warning: longer runs were not explored; the loops that were cut are listed as assumptions';
  return [
    ...(report.entries.some(({ verdict }) => verdict === 'bounded') ? [warning] : []),
    `${report.verdict}: ${wording.verdictText(report)} (${wording.effortText(report)})`,
  ];
}
