// The report as GitHub-flavoured Markdown, most important first: in full for a job summary, and in brief for a comment.

import { findingSection, fixedSection, obstacleSection, oldFindingSection } from './markdown/findings.ts';
import { blocks, code, prose, row, type Limit, type Website } from './markdown/markup.ts';
import { pictureSection } from './markdown/picture.ts';
import * as proof from './markdown/proof.ts';
import type { Report } from './report.ts';
import * as wording from './wording.ts';

export interface MarkdownOptions {
  /** Makes places into links. */
  site?: Website;
  /** Tells this step's report from those of others. */
  label?: string;
}

/** With a heading and a picture, two of the first and two of the second stay under 65,535 bytes. */
const BRIEF_FINDINGS: Limit = { items: 10, bytes: 18_000 };
const BRIEF_LIST: Limit = { items: 10, bytes: 4000 };

export function renderMarkdown(report: Report, { site, label }: MarkdownOptions = {}): string {
  return blocks(
    glance(report, label),
    findingSection(report, site),
    pictureSection(report),
    obstacleSection(report, site),
    fixedSection(report, site),
    proof.noticeSection(report),
    oldFindingSection(report, site),
    proof.entrySection(report),
    proof.summarySection(report, site),
    proof.assumptionSections(report, site),
    proof.costSection(report, site),
  );
}

export function renderBrief(report: Report, { site, label }: MarkdownOptions = {}): string {
  return blocks(
    glance(report, label),
    findingSection(report, site, BRIEF_FINDINGS),
    report.findings.some(({ introduced }) => introduced !== false) && pictureSection(report),
    obstacleSection(report, site, BRIEF_LIST),
    fixedSection(report, site, BRIEF_LIST),
  );
}

function glance(report: Report, label?: string): string {
  const { verdict, exitStatus, base } = report;
  const passesAnyway = exitStatus === 0 && (verdict === 'violated' || verdict === 'unknown');
  const closed = verdict === 'bounded' && exitStatus !== 0 ? ' The gate is closed.' : '';
  const gate = passesAnyway ? ' The gate passes.' : closed;
  const comparison = wording.comparisonText(report);
  const against = base === undefined ? '' : `, compared with ${code(base.slice(0, 12))}`;
  return blocks(
    `## ${proof.ICONS[passesAnyway ? 'bounded' : verdict]} Reprove: ${verdict}${label ? ` (${prose(label)})` : ''}`,
    `**${capitalised(wording.verdictText(report))}.**${gate}${comparison ? ` ${comparison}` : ''}`,
    figures(report),
    `<sub>${wording.effortText(report)}${against}</sub>`,
  );
}

/** One row, with the columns that have something to say. */
function figures(report: Report): string {
  const { findings, fixed = [] } = report;
  const functions = wording.rankedFunctions(report);
  const withStatus = (status: string): number => functions.filter((each) => each.status === status).length;
  const saved = wording.savedSeconds(report);
  const columns = Object.entries({
    'New findings': findings.filter(({ introduced }) => introduced).length,
    'Old findings': findings.filter(({ introduced }) => introduced === false).length,
    Fixed: fixed.length,
    'Changed functions': new Set(functions.filter(({ changed }) => changed).map(({ name, file }) => file + name)).size,
    'Broken summaries': withStatus('broken'),
    'Repaired summaries': withStatus('repaired'),
    'Revalidated summaries': withStatus('revalidated'),
    'Reused summaries': withStatus('reused'),
    'Learned summaries': withStatus('learned'),
    'Saved by reuse': saved >= 0.05 ? wording.duration(saved) : 0,
  }).filter(([, value]) => value !== 0);
  if (columns.length < 2) return '';
  return row(columns.map(([name]) => name)) + row(columns.map(() => ':-:')) + row(columns.map(([, value]) => value));
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
