// The sections on the proof: its entries, its summaries before and after, their costs, and what it rests on.

import type { Verdict } from '../outcome/outcome.ts';
import type { EntryResult, Report, ReportedFunction } from '../report.ts';
import { scopeSections } from '../scope.ts';
import * as wording from '../wording.ts';
import { blocks, code, fenced, folded, item, LISTING, listing, placeLink, prose, row, section } from './markup.ts';
import type { Website } from './markup.ts';

export const ICONS: Record<Verdict, string> = { proved: '✅', bounded: '⚠️', violated: '❌', unknown: '❓' };

const OPEN_ENTRIES = 20;
const OPEN_SUMMARIES = 3;
const LISTED_SUMMARIES = 10;
const OPEN_ITEMS = 8;
const LEMMAS = 20;

/** The time of a single entry is in the heading. Of many, all but the first are folded away. */
export function entrySection(report: Report): string {
  if (report.entries.length < 2) return '';
  const isCompared = report.entries.some(({ comparison }) => comparison);
  const comparing = (cell: string): string[] => (isCompared ? [cell] : []);
  const header =
    row(['Entry', 'Verdict', ...comparing('Against the base'), 'Solver queries', 'Seconds']) +
    row(['---', '---', ...comparing('---'), '--:', '--:']);
  const show = (entry: EntryResult): string =>
    row([
      code(wording.entryName(entry)),
      `${ICONS[entry.verdict]} ${entry.verdict}`,
      ...comparing(entry.comparison ? wording.comparisonLabel(entry.comparison) : ''),
      entry.solverQueries,
      entry.seconds.toFixed(2),
    ]);
  const table = (entries: EntryResult[]): string =>
    entries.length === 0 ? '' : header + listing(entries, show, { ...LISTING, items: Infinity });
  const ranked = wording.rankedEntries(report);
  const others = ranked.slice(OPEN_ENTRIES);
  return section(
    'Entries',
    `${prose(wording.entriesText(report))}.`,
    table(ranked.slice(0, OPEN_ENTRIES)),
    folded(wording.count(others.length, 'more entry', 'more entries'), table(others)),
  );
}

/** Those of changed functions come first, and the first few are open. */
export function summarySection(report: Report, site?: Website): string {
  const functions = wording.rankedFunctions(report).sort((a, b) => Number(b.changed) - Number(a.changed));
  if (functions.length === 0) return '';
  const isAffected = ({ changed, status }: ReportedFunction): boolean =>
    changed || !['reused', 'learned'].includes(status);
  const listed = new Set(functions.filter(isAffected).slice(0, LISTED_SUMMARIES));
  const others = functions.filter((each) => !listed.has(each));
  return section(
    'Summaries',
    `${wording.reuseText(functions)}.`,
    listing([...listed], (each, index) => summaryBlock(each, site, each.changed && index < OPEN_SUMMARIES)),
    folded(
      wording.count(others.length, listed.size > 0 ? 'other function' : 'function'),
      listing(others, (each) => summaryBlock(each, site, false)),
    ),
  );
}

function summaryBlock(outcome: ReportedFunction, site: Website | undefined, isOpen: boolean): string {
  const { name, status, changed, summary, previousSummary, reason } = outcome;
  const title = `${code(name)}: ${changed && status !== 'learned' ? 'changed, ' : ''}${status}`;
  const lemmas =
    previousSummary === undefined
      ? fenced('c', linesOf(summary))
      : fenced('diff', difference(previousSummary, summary));
  return folded(title, blocks(`${placeLink(outcome, site)}${reason ? `: ${prose(reason)}` : ''}`, lemmas), isOpen);
}

function linesOf(summary: string): string[] {
  const lines = summary === '' ? [] : summary.split('\n');
  return lines.length > LEMMAS ? [...lines.slice(0, LEMMAS), `// … and ${lines.length - LEMMAS} more lines`] : lines;
}

function difference(before: string, now: string): string[] {
  const [old, current] = [before, now].map((summary) => new Set(summary.split('\n')));
  return [
    ...linesOf(before).map((line) => `${current.has(line) ? ' ' : '-'} ${line}`),
    ...linesOf(now).flatMap((line) => (old.has(line) ? [] : `+ ${line}`)),
  ];
}

/** Changed functions first, then the steepest. */
export function costSection(report: Report, site?: Website): string {
  const bounded = wording
    .rankedFunctions(report)
    .flatMap(({ cost, ...outcome }) => (cost ? { ...outcome, cost } : []))
    .sort((a, b) => Number(b.changed) - Number(a.changed) || b.cost.degree - a.cost.degree);
  return listSection('Loop rounds', 'function', bounded, (each) =>
    item(each, `${code(each.name)} takes at most ${code(each.cost.bound)}`, site),
  );
}

export function assumptionSections(report: Report, site?: Website): string {
  const { ignored = [], excluded = [] } = report;
  const guessed = scopeSections(report).filter(({ title }) => title === 'Chosen' || title === 'Left out');
  return blocks(
    ...guessed.map(({ title, items }) => listSection(title, 'item', items, (each) => item({}, prose(each.message)))),
    listSection('Assumptions', 'assumption', wording.distinctAssumptions(report), (each) =>
      item(each, prose(each.message), site),
    ),
    listSection('Ignored', 'comment', ignored, (each) =>
      item(each, `${code(each.check)}, ${prose(each.reason)}`, site),
    ),
    listSection('Excluded', 'file', excluded, (file) => item({}, placeLink({ file }, site))),
  );
}

export function noticeSection({ notices }: Report): string {
  return listSection('Notices', 'notice', notices, (notice) => item({}, prose(notice)));
}

function listSection<Item>(title: string, noun: string, items: Item[], show: (item: Item) => string): string {
  const list = listing(items, show);
  return section(title, items.length > OPEN_ITEMS ? folded(wording.count(items.length, noun), list) : list);
}
