// The report for a terminal or a log: diagnostics that begin with `file:line:column:`, and the verdict on the last line.

import type { Place } from '../ir/source.ts';
import type { Verdict } from './outcome/outcome.ts';
import { explain } from './explanation.ts';
import { inertLine, shorten } from './inert.ts';
import { type Colour, type Paint, PLAIN } from './paint.ts';
import type { Finding, Report, ReportedFunction } from './report.ts';
import { scopeSections } from './scope.ts';
import { spanIn } from './span.ts';
import * as wording from './wording.ts';

const LINE_LENGTH = 400;
const TRACE_STEPS = 20;
const LISTED_FUNCTIONS = 20;
const LISTED_ENTRIES = 30;
const LISTED_ITEMS = 200;
const EXCERPT_LENGTH = 150;
const LEMMAS_OF_A_FUNCTION = 4;

const VERDICT_COLOURS: Record<Verdict, Colour> = {
  proved: 'green',
  bounded: 'yellow',
  violated: 'red',
  unknown: 'yellow',
};

/** A line, or one whose first match of `part` stands out. */
type Line = string | { text: string; part: string | RegExp; colour: Colour };

export function renderText(report: Report, paint = PLAIN): string {
  const findings = wording.distinctFindings(report);
  const old = findings.filter(({ introduced }) => introduced === false);
  const fixed = (report.fixed ?? []).map((each) => ({ ...each, message: `in \`${each.function}\`, ${each.message}` }));
  const sections = [
    ...scopeSections(report).map(({ title, items }) => listLines(title, items)),
    summaryLines(report),
    listLines('Assumed', wording.distinctAssumptions(report)),
    entryLines(report),
    report.notices.map((notice): Line => ({ text: `notice: ${notice}`, part: 'notice:', colour: 'cyan' })),
    ...wording.distinctObstacles(report).map(obstacleLines),
    listLines('Fixed', fixed),
    // The new ones end up next to the verdict, where a terminal leaves them in view.
    ...old.map((each) => findingLines({ ...each, trace: [] }, report)),
    ...findings.filter(({ introduced }) => introduced !== false).map((each) => findingLines(each, report)),
    verdictLines(report),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${shown(line, paint)}\n`).join(''))
    .join('\n');
}

function shown(line: Line, paint: Paint): string {
  if (typeof line === 'string') return inertLine(shorten(line, LINE_LENGTH));
  return shown(line.text, paint).replace(line.part, (part) => paint(line.colour, part));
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

function findingLines(finding: ReturnType<typeof wording.distinctFindings>[number], report: Report): Line[] {
  const { column, message, check, introduced, otherEntries } = finding;
  const { cause, path } = explain(finding, report);
  const steps = finding.trace.slice(-TRACE_STEPS).map((step) => at(step) + step.text);
  const skipped = finding.trace.length - steps.length;
  const isTolerated = introduced === false && report.exitStatus !== 1;
  const [label, colour] = isTolerated ? (['warning:', 'yellow'] as const) : (['error:', 'red'] as const);
  const others = otherEntries.length > 0 ? ` and ${otherEntries.length} more` : '';
  const text = `${wording.placeText(finding)}${column ? `:${column}` : ''}: ${label} ${message} [${check}]`;
  return [
    { text, part: label, colour },
    ...excerptLines(finding, colour),
    ...indent([
      `In ${finding.function}, from entry ${wording.entryLabel(finding)}${others}.`,
      ...[cause, path].flatMap((sentence) => sentence ?? []),
      ...(finding.inputs.length > 0 ? [`Inputs: ${wording.inputsText(finding)}`] : []),
      ...(finding.reproducer ? [`Reproducer: ${finding.reproducer}`] : []),
      ...(steps.length > 0 ? [skipped > 0 ? `Trace, after ${wording.count(skipped, 'earlier step')}:` : 'Trace:'] : []),
      ...indent(steps),
    ]),
  ];
}

/** The source line with the failing code underlined. Of a long line, the part around that. */
function excerptLines({ sourceLine, line, message }: Finding, colour: Colour): Line[] {
  if (sourceLine === undefined) return [];
  const { index, length } = spanIn(sourceLine, message);
  const start = sourceLine.length > EXCERPT_LENGTH ? Math.max(0, index - EXCERPT_LENGTH / 3) : 0;
  const before = inertLine(`${start > 0 ? '…' : ''}${sourceLine.slice(start, index)}`);
  const after = shorten(sourceLine.slice(index), EXCERPT_LENGTH);
  const number = String(line).padStart(5);
  const marks = '^'.padEnd(inertLine(after.slice(0, length)).length, '~');
  return [
    `${number} | ${before}${after}`,
    { text: `${' '.repeat(number.length)} | ${' '.repeat([...before].length)}${marks}`, part: /\^~*/, colour },
  ];
}

function obstacleLines(obstacle: Report['obstacles'][number]): Line[] {
  const text = `${at(obstacle)}undecided: ${obstacle.reason} (entry ${wording.entryLabel(obstacle)})`;
  return [{ text, part: 'undecided:', colour: 'yellow' }, `  ${obstacle.advice}`];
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

function functionLines({ name, status, changed, summary, previousSummary, ...place }: ReportedFunction): string[] {
  const lemmas = (text = ''): string[] => firstOf(text.split('\n').filter(Boolean), LEMMAS_OF_A_FUNCTION);
  return [
    `${status} ${name} (${wording.placeText(place)}${changed && status !== 'learned' ? ', changed' : ''})`,
    ...indent(lemmas(previousSummary), '  was: '),
    ...indent(lemmas(summary), previousSummary ? '  now: ' : '  '),
  ];
}

function listLines(title: string, items: (Partial<Place> & { message: string })[]): string[] {
  const lines = items.slice(0, LISTED_ITEMS).map((item) => at(item) + item.message);
  return lines.length > 0 ? [`${title}:`, ...indent(lines), ...rest(items.length - lines.length)] : [];
}

/** The time of a single entry is in the last line. */
function entryLines(report: Report): string[] {
  if (report.entries.length < 2) return [];
  const listed = wording.rankedEntries(report).slice(0, LISTED_ENTRIES);
  const lines = listed.map((entry) => {
    const against = entry.comparison ? `, ${wording.comparisonLabel(entry.comparison)}` : '';
    return `${entry.verdict.padEnd(8)} ${wording.entryName(entry)} (${entry.seconds.toFixed(2)} s)${against}`;
  });
  return [`Entries: ${wording.entriesText(report)}`, ...indent(lines), ...rest(report.entries.length - listed.length)];
}

function rest(unlisted: number): string[] {
  return unlisted > 0 ? [`  … and ${unlisted} more; --format json lists them all`] : [];
}

function verdictLines(report: Report): Line[] {
  const { verdict, exitStatus } = report;
  const warning = 'warning: longer runs were not explored; the loops that were cut are listed as assumptions';
  const passesAnyway = exitStatus === 0 && (verdict === 'violated' || verdict === 'unknown');
  const text = `${verdict}: ${wording.verdictText(report)}${passesAnyway ? '; the gate passes' : ''} (${wording.effortText(report)})`;
  return [
    ...(report.entries.some((entry) => entry.verdict === 'bounded') ? [warning] : []),
    ...[wording.comparisonText(report)].flatMap((sentence) => sentence ?? []),
    { text, part: verdict, colour: passesAnyway ? 'yellow' : VERDICT_COLOURS[verdict] },
  ];
}
