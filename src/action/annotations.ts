// Marks lines of the code. The runner shows ten annotations of each level from a step and cuts long messages, so the
// most important come first and the last one says how many were left out.

import type { Place } from '../ir/source.ts';
import { findingSentences } from '../report/explanation.ts';
import { exitStatus, type GateLevel } from '../report/gate.ts';
import { inertLine, inertLines, shorten } from '../report/inert.ts';
import { isInside } from '../report/paths.ts';
import type { Report } from '../report/report.ts';
import * as wording from '../report/wording.ts';
import { type Assumption, type Verdict } from '../verify/outcome.ts';
import type { Logger } from './runner.ts';

export interface Annotation extends Partial<Place> {
  level: 'error' | 'warning' | 'notice';
  title: string;
  message: string;
}

const PER_LEVEL = 10;
const MESSAGE_LENGTH = 4000;
const SENTENCE_LENGTH = 1000;

/** The report's paths are relative to the repository. What closes the gate is an error, and the rest a warning. */
export function annotationsOf(report: Report, failOn: GateLevel): Annotation[] {
  const levelOf = (verdict: Verdict, findings: Report['findings'] = []): Annotation['level'] =>
    exitStatus({ entries: [{ verdict }], findings }, failOn) === 0 ? 'warning' : 'error';
  const findings = wording.rankedFindings(report).map((finding) => ({
    ...placeOf(finding),
    level: levelOf('violated', [finding]),
    title: `Reprove: ${finding.check} check fails`,
    message: sentences(findingSentences(finding, report)),
  }));
  const obstacles = wording.distinctObstacles(report).map((obstacle) => ({
    ...placeOf(obstacle),
    level: levelOf('unknown'),
    title: `Reprove: ${wording.entryLabel(obstacle)} is undecided`,
    message: sentences([obstacle.reason, obstacle.advice]),
  }));
  const assumptions = wording.distinctAssumptions(report);
  const assumed = (kind: Assumption['kind'], level: Annotation['level'], title: string): Annotation[] =>
    assumptions
      .filter((each) => each.kind === kind)
      .map((each) => ({ ...placeOf(each), level, title, message: each.message }));
  const contradictions = assumed('contradiction', 'warning', 'Reprove: nothing was tested');
  const cutLoops = assumed('cut-loop', levelOf('bounded'), 'Reprove: bounded');
  const notices = report.notices.map((message) => ({ level: 'notice' as const, title: 'Reprove', message }));
  return [...findings, ...obstacles, ...contradictions, ...cutLoops, ...notices];
}

/** The merge job marks the lines, so a shard only says why its step fails. */
export function shardAnnotations(report: Report): Annotation[] {
  if (report.exitStatus === 0) return [];
  const message = `${report.verdict}: ${wording.verdictText(report)} (${wording.effortText(report)}).`;
  return [{ level: 'error', title: 'Reprove', message: `${message} The job summary has the details.` }];
}

export function annotate(annotations: Annotation[], log: Logger): void {
  for (const level of ['error', 'warning', 'notice'] as const) {
    const all = annotations.filter((annotation) => annotation.level === level);
    const shown = all.length > PER_LEVEL ? all.slice(0, PER_LEVEL - 1) : all;
    for (const { title, message, file, line } of shown) {
      const place = file && isInside(file) ? { file: inertLine(file), startLine: line } : {};
      log[level](shorten(inertLines(message), MESSAGE_LENGTH), { title: inertLine(title), ...place });
    }
    const left = all.length - shown.length;
    if (left > 0) log[level](`${left} more are listed in the job summary.`, { title: 'Reprove' });
  }
}

function placeOf({ file, line }: Partial<Place>): Partial<Place> {
  return { file, line };
}

function sentences(texts: string[]): string {
  return texts.map((text) => shorten(inertLine(text), SENTENCE_LENGTH)).join('\n');
}
