// The report as GitHub-flavoured Markdown, most important first, and never over a job summary's size limit.

import type { Place } from '../ir/source.ts';
import type { Verdict } from '../verify/outcome.ts';
import { findingSentences } from './explanation.ts';
import { inertLine, shorten } from './inert.ts';
import type { EntryResult, Finding, Report } from './report.ts';
import * as wording from './wording.ts';

/** Five sections of this size stay under 1 MiB, so a flood in one cannot push out another. */
const SECTION_BYTES = 160_000;
const MOST_ITEMS = 300;
const OPEN_ENTRIES = 20;
const LINE_LENGTH = 500;
const BLOCK_LINES = 40;

const ENTRY_HEADER = '| Entry | Verdict | Solver queries | Seconds |\n| --- | --- | --: | --: |\n';
const ICONS: Record<Verdict, string> = { proved: '✅', bounded: '⚠️', violated: '❌', unknown: '❓' };

export function renderMarkdown(report: Report): string {
  const base = report.base === undefined ? '' : `, compared with ${code(report.base.slice(0, 12))}`;
  const functions = wording.rankedFunctions(report);
  const remarks: (Partial<Place> & { message: string })[] = [
    ...report.notices.map((message) => ({ message })),
    ...wording.distinctAssumptions(report),
  ];
  return [
    `## ${ICONS[report.verdict]} Reprove: ${report.verdict}\n`,
    `**${capitalised(wording.verdictText(report))}.** ${wording.effortText(report)}${base}.\n`,
    section('Findings', '', wording.rankedFindings(report), (each) => findingBlock(each, report)),
    section('Undecided', '', wording.distinctObstacles(report), obstacleItem),
    entrySection(report),
    section('Summaries', `${wording.reuseText(functions)}.\n\n`, functions, functionBlock),
    section('Assumptions and notices', '', remarks, (each) => `- ${at(each)}${prose(each.message)}\n`),
  ]
    .filter(Boolean)
    .join('\n');
}

function section<Item>(title: string, opening: string, items: Item[], show: (item: Item) => string): string {
  return items.length === 0 ? '' : `### ${title}\n\n${opening}${listing(items, show, MOST_ITEMS)}`;
}

/** Only what fits is rendered. */
function listing<Item>(items: Item[], show: (item: Item) => string, most: number): string {
  const shown: string[] = [];
  let bytes = 0;
  for (const item of items.slice(0, most)) {
    const text = show(item);
    if ((bytes += Buffer.byteLength(text)) > SECTION_BYTES) break;
    shown.push(text);
  }
  const rest = shown.length < items.length ? `\n… and ${items.length - shown.length} more, in the JSON report.\n` : '';
  return shown.join('') + rest;
}

function findingBlock(finding: Finding, report: Report): string {
  const trace = finding.trace.slice(-BLOCK_LINES).map((step) => `${wording.placeText(step)}: ${step.text}`);
  const title = trace.length < finding.trace.length ? `Trace, last ${trace.length} steps` : 'Trace';
  const sentences = findingSentences(finding, report).map(prose).join('<br>\n');
  return `#### ${code(wording.placeText(finding))} ${finding.check}\n\n${sentences}\n\n${folded(title, trace)}`;
}

function obstacleItem(obstacle: Report['obstacles'][number]): string {
  const entry = code(wording.entryLabel(obstacle));
  return `- ${at(obstacle)}${prose(obstacle.reason)} (entry ${entry}). ${prose(obstacle.advice)}\n`;
}

/** The time of a single entry is in the heading. Of many, all but the first are folded away. */
function entrySection(report: Report): string {
  if (report.entries.length < 2) return '';
  const ranked = wording.rankedEntries(report);
  const table = (entries: EntryResult[]): string => ENTRY_HEADER + listing(entries, entryRow, Infinity);
  const others = ranked.slice(OPEN_ENTRIES);
  const title = wording.count(others.length, 'more entry', 'more entries');
  const more = others.length > 0 ? `\n<details><summary>${title}</summary>\n\n${table(others)}\n</details>\n` : '';
  return `### Entries\n\n${prose(wording.entriesText(report))}.\n\n${table(ranked.slice(0, OPEN_ENTRIES))}${more}`;
}

function entryRow(entry: EntryResult): string {
  const { verdict, solverQueries, seconds } = entry;
  const cells = [code(wording.entryName(entry)), `${ICONS[verdict]} ${verdict}`, solverQueries, seconds.toFixed(2)];
  return `| ${cells.join(' | ')} |\n`;
}

function functionBlock({ name, status, changed, summary, previousSummary }: Report['functions'][number]): string {
  const lemmas = (text = ''): string[] =>
    text
      .split('\n')
      .filter(Boolean)
      .slice(0, BLOCK_LINES / 2);
  const lines = previousSummary
    ? ['// before', ...lemmas(previousSummary), '// now', ...lemmas(summary)]
    : lemmas(summary);
  const title = `<code>${html(name)}</code>: ${changed && status !== 'learned' ? 'changed, ' : ''}${status}`;
  return folded(title, lines.length > 0 ? lines : ['// no summary']);
}

/** One HTML block. It holds no blank line, so nothing in it is read as Markdown. */
function folded(title: string, lines: string[]): string {
  if (lines.length === 0) return '';
  const body = lines.map((line) => html(line).trimEnd()).filter(Boolean);
  return `<details><summary>${title}</summary><pre>${body.join('\n')}</pre></details>\n\n`;
}

function at(place: Partial<Place>): string {
  return place.file ? `${code(wording.placeText(place))}: ` : '';
}

function html(text: string): string {
  return inertLine(shorten(text, LINE_LENGTH)).replace(/[&<>`]/g, entity);
}

function code(text: string): string {
  return `<code>${inline(inertLine(shorten(text, LINE_LENGTH)))}</code>`;
}

/** A sentence, in which backticks set off code. */
function prose(text: string): string {
  return inertLine(shorten(text.replace(/\s+/g, ' ').trim(), LINE_LENGTH))
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? `<code>${inline(piece)}</code>` : inline(piece)))
    .join('');
}

/** Disarms inline markup, links that GitHub would make by itself, and whatever opens a block at the start of a line. */
function inline(text: string): string {
  return text.replace(
    /[&<>`\\*[\]|~$@#]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi,
    entity,
  );
}

function entity(character: string): string {
  return { '&': '&amp;', '<': '&lt;', '>': '&gt;' }[character] ?? `&#${character.charCodeAt(0)};`;
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
