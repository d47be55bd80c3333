// Hands a report to the workflow: log, annotations, job summary, files and outputs. None of these needs a token,
// and all stand whatever becomes of the comment and the check run.

import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../report/failure.ts';
import { render } from '../report/formats.ts';
import { gateLevel } from '../report/gate.ts';
import { inertLine } from '../report/inert.ts';
import { renderMarkdown } from '../report/markdown.ts';
import { relocateReport } from '../report/paths.ts';
import type { Report } from '../report/report.ts';
import { annotate, annotationsOf, ofNotice, shardAnnotations } from './annotations.ts';
import { postReview, markdownOptionsOf } from './review.ts';
import type { Runner } from './runner.ts';
import type { Step } from './step.ts';

export interface Destination {
  repositoryRoot: string;
  /** Receives the report files, for later steps. */
  folder: string;
  /** What a shard hands to the merge job. */
  shardFolder?: string;
}

export async function publish(report: Report, step: Step, destination: Destination, runner: Runner): Promise<void> {
  const { project } = step;
  // GitHub finds a file by its path in the repository.
  const rooted = relocateReport(report, project.workingDirectory, destination.repositoryRoot);
  const write = (name: string, text: string): string => {
    fs.writeFileSync(path.join(destination.folder, name), text);
    return path.join(destination.folder, name);
  };
  runner.info(render(report, project.format).trimEnd());
  const annotations = report.shard
    ? shardAnnotations(report)
    : annotationsOf(rooted, gateLevel(report, project.failOn));
  const refusals = await postReview(step, rooted, annotations);
  annotate([...refusals.map(ofNotice), ...annotations], runner);
  const notices = [...rooted.notices, ...refusals];
  writeSummary(renderMarkdown({ ...rooted, notices }, markdownOptionsOf(step)), runner);
  const outputs = {
    ...outputsOf(report),
    report: write('report.json', render(report, 'json')),
    sarif: write('report.sarif', render(rooted, 'sarif')),
    'shard-folder': destination.shardFolder ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) runner.setOutput(name, value);
}

function outputsOf(report: Report): Record<string, string | number | boolean> {
  const { verdict, base = '', findings, functions, stats } = report;
  const summaries = (status: string): number => functions.filter((each) => each.status === status).length;
  return {
    verdict,
    findings: findings.length,
    introduced: findings.filter((finding) => finding.introduced).length,
    reused: summaries('reused'),
    revalidated: summaries('revalidated'),
    repaired: summaries('repaired'),
    'solver-queries': stats.solverQueries,
    'full-verification': stats.fullVerification,
    base,
  };
}

function writeSummary(markdown: string, runner: Runner): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.appendFileSync(file, markdown);
  } catch (error) {
    runner.info(inertLine(`The job summary could not be written: ${messageOf(error)}`));
  }
}
