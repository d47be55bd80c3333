// The sections on what fails, what no longer does, and what is undecided.

import { findingSentences } from '../explanation.ts';
import type { Finding, Report } from '../report.ts';
import { count, distinctFindings, distinctObstacles, entryLabel, placeText } from '../wording.ts';
import { blocks, code, fenced, folded, item, LISTING, listing, placeLink, prose, section } from './markup.ts';
import type { Website } from './markup.ts';

const OPEN_FINDINGS = 5;
const TRACE_STEPS = 40;

/** Those that the base is not known to have. */
export function findingSection(report: Report, site?: Website, limit = LISTING): string {
  const findings = distinctFindings(report).filter(({ introduced }) => introduced !== false);
  const list = (some: Finding[]): string => listing(some, (each) => findingBlock(each, report, site), limit);
  const others = findings.slice(OPEN_FINDINGS);
  return section(
    findings.every(({ introduced }) => introduced) ? 'New findings' : 'Findings',
    list(findings.slice(0, OPEN_FINDINGS)),
    folded(count(others.length, 'more finding'), list(others)),
  );
}

export function oldFindingSection(report: Report, site?: Website): string {
  const old = distinctFindings(report).filter(({ introduced }) => introduced === false);
  const list = listing(old, (each) => findingBlock(each, report, site));
  return section('Old findings', folded(`${count(old.length, 'finding')} that the base has too`, list));
}

/** Their places are the base's. */
export function fixedSection({ fixed = [], base }: Report, site?: Website, limit = LISTING): string {
  const atBase = site && base !== undefined ? { ...site, commit: base } : undefined;
  const list = listing(fixed, (each) => item(each, `in ${code(each.function)}, ${prose(each.message)}`, atBase), limit);
  return section('Fixed', fixed.length > OPEN_FINDINGS ? folded(count(fixed.length, 'finding'), list) : list);
}

export function obstacleSection(report: Report, site?: Website, limit = LISTING): string {
  const obstacles = distinctObstacles(report);
  const show = (each: Report['obstacles'][number]): string =>
    item(each, `${prose(each.reason)} (entry ${code(entryLabel(each))}). ${prose(each.advice)}`, site);
  const list = listing(obstacles, show, limit);
  const isLong = obstacles.length > 2 * OPEN_FINDINGS;
  return section('Undecided', isLong ? folded(count(obstacles.length, 'reason'), list) : list);
}

function findingBlock(finding: Finding, report: Report, site?: Website): string {
  const edits = (finding.edits ?? []).slice(0, 3).map((edit) => placeLink(edit, site));
  const heading = `#### ${placeLink(finding, site)} ${finding.check}`;
  const sentences = findingSentences(finding, report).map(prose);
  if (edits.length > 0) sentences.push(`Edited: ${edits.join(', ')}.`);
  return `${blocks(heading, sentences.join('<br>\n'), traceBlock(finding))}\n`;
}

function traceBlock(finding: Finding): string {
  const steps = finding.trace.slice(-TRACE_STEPS);
  if (steps.length === 0) return '';
  const lines = [...steps, { ...finding, text: `// ${finding.message}` }];
  const width = Math.min(40, Math.max(...lines.map((step) => placeText(step).length)));
  const title = steps.length < finding.trace.length ? `Trace, last ${steps.length} steps` : 'Trace';
  const aligned = lines.map((step) => `${placeText(step).padEnd(width)}  ${step.text}`);
  return folded(title, fenced('c', aligned));
}
