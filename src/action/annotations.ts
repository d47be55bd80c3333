// Marks lines of the code. The runner shows ten annotations of each level from a step and cuts long messages, so the
// most important come first and the last one says how many were left out.

import type { Place } from '../ir/source.ts';
import { explain, findingSentences } from '../report/explanation.ts';
import { exitStatus, type GateLevel } from '../report/gate.ts';
import { inertLine, inertLines, shorten } from '../report/inert.ts';
import { isInside } from '../report/paths.ts';
import { type Finding, type Origin, type Report } from '../report/report.ts';
import * as wording from '../report/wording.ts';
import { type Assumption, type Verdict } from '../report/outcome/outcome.ts';
import type { Logger } from './runner.ts';

type Level = 'error' | 'warning' | 'notice';

export interface Annotation extends Partial<Place> {
  column?: number;
  level: Level;
  title: string;
  message: string;
}

const PER_LEVEL = 10;
const MESSAGE_LENGTH = 4000;
const SENTENCE_LENGTH = 1000;

/** The report's paths are relative to the repository. What closes the gate is an error, and the rest a warning. */
export function annotationsOf(report: Report, failOn: GateLevel): Annotation[] {
  const levelOf = (verdict: Verdict, findings: Report['findings'] = []): Level =>
    exitStatus({ entries: [{ verdict }], findings }, failOn) === 0 ? 'warning' : 'error';
  const isLeftToBase = leftToBase(report);
  const findings = wording
    .distinctFindings(report)
    .map((finding) => ({ finding, level: levelOf('violated', [finding]) }))
    .filter(({ finding, level }) => level === 'error' || !isLeftToBase(finding) || concernsChange(finding));
  const marked = findings.map(({ finding }) => finding);
  const obstacles = wording
    .distinctObstacles(report)
    .filter((obstacle) => levelOf('unknown') === 'error' || !isLeftToBase(obstacle));
  const assumed = (kind: Assumption['kind'], level: Level, title: string): Annotation[] =>
    wording
      .distinctAssumptions(report)
      .filter((each) => each.kind === kind && (level === 'error' || !isLeftToBase(each)))
      .map((each) => ({ ...placeOf(each), level, title, message: each.message }));
  return [
    ...findings.map(({ finding, level }) => ofFinding(finding, level, report)),
    ...obstacles.map((obstacle) => ofObstacle(obstacle, levelOf('unknown'))),
    ...assumed('contradiction', 'warning', 'Reprove: nothing was tested'),
    ...assumed('cut-loop', levelOf('bounded'), 'Reprove: bounded'),
    ...editNotes(marked, report),
    ...report.notices.map(ofNotice),
  ];
}

export function ofNotice(message: string): Annotation {
  return { level: 'notice', title: 'Reprove', message };
}

/** Without a harness, what an entry does apart from the change is not the pull request's business. */
function leftToBase({ entries }: Report): (origin: Origin) => boolean {
  const labels = new Set(entries.filter((each) => each.harness === false && each.comparison).map(wording.entryName));
  return (origin) => labels.has(wording.entryLabel(origin));
}

function concernsChange({ introduced, fileEdited }: Finding): boolean {
  return introduced !== false || fileEdited === true;
}

function ofFinding(finding: Finding, level: Level, report: Report): Annotation {
  return {
    ...placeOf(finding),
    column: finding.column,
    level,
    title: `Reprove: ${finding.check} check fails`,
    message: sentences(findingSentences(finding, report)),
  };
}

function ofObstacle(obstacle: Report['obstacles'][number], level: Level): Annotation {
  const title = `Reprove: ${wording.entryLabel(obstacle)} is undecided`;
  return { ...placeOf(obstacle), level, title, message: sentences([obstacle.reason, obstacle.advice]) };
}

/** A failure in a file that the pull request does not touch is easily missed, so the edit gets a note, once. */
function editNotes(findings: Finding[], report: Report): Annotation[] {
  const notes = new Map<string, Annotation>();
  for (const finding of findings.filter(({ fileEdited }) => fileEdited === false)) {
    const { culprits, failure, guarantee, path } = explain(finding, report);
    const edit = culprits.flatMap(
      ({ function: name }) => finding.edits?.find((each) => each.function === name) ?? [],
    )[0];
    if (!edit || notes.has(wording.placeText(edit))) continue;
    const effect = `This change ${culprits.length > 1 ? 'may be what breaks' : 'breaks'} ${wording.placeText(finding)}.`;
    const before = guarantee ? [`Before, ${guarantee}.`] : [];
    const message = sentences([`${effect} ${failure}`, ...before, ...(path ? [path] : [])]);
    notes.set(wording.placeText(edit), { ...placeOf(edit), level: 'notice', title: 'Reprove: the edit', message });
  }
  return [...notes.values()];
}

/** The merge job marks the lines, so a shard only says why its step fails. */
export function shardAnnotations(report: Report): Annotation[] {
  if (report.exitStatus === 0) return [];
  const message = `${report.verdict}: ${wording.verdictText(report)} (${wording.effortText(report)}).`;
  return [{ level: 'error', title: 'Reprove', message: `${message} The job summary has the details.` }];
}

export function annotate(annotations: Annotation[], log: Logger): void {
  for (const { level, shown, left } of byLevel(annotations)) {
    for (const each of shown) {
      const { title, file, line, column } = each;
      const place = file && isInside(file) ? { file: inertLine(file), startLine: line, startColumn: column } : {};
      log[level](textOf(each), { title: inertLine(title), ...place });
    }
    if (left.length > 0) log[level](`${left.length} more are listed in the job summary.`, { title: 'Reprove' });
  }
}

/** Those that `annotate` has no room for. */
export function overflowOf(annotations: Annotation[]): Annotation[] {
  return byLevel(annotations).flatMap(({ left }) => left);
}

export function textOf({ message }: Annotation): string {
  return shorten(inertLines(message), MESSAGE_LENGTH);
}

function byLevel(annotations: Annotation[]): { level: Level; shown: Annotation[]; left: Annotation[] }[] {
  return (['error', 'warning', 'notice'] as const).map((level) => {
    const all = annotations.filter((annotation) => annotation.level === level);
    const room = all.length > PER_LEVEL ? PER_LEVEL - 1 : PER_LEVEL;
    return { level, shown: all.slice(0, room), left: all.slice(room) };
  });
}

function placeOf({ file, line }: Partial<Place>): Partial<Place> {
  return { file, line };
}

function sentences(texts: string[]): string {
  return texts.map((text) => shorten(inertLine(text), SENTENCE_LENGTH)).join('\n');
}
