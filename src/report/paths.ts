// Paths as reports show them: relative to one folder, with forward slashes.

import path from 'node:path';
import { cached } from '../ir/cached.ts';
import type { Report } from './report.ts';

export function relativePath(folder: string, file: string): string {
  return path.relative(folder, path.resolve(folder, file)).split(path.sep).join('/');
}

/** Whether a result of `relativePath` stays within its folder. */
export function isInside(relative: string): boolean {
  return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

/** The report whose paths are absolute or relative to `from`, with all of them relative to `to`. */
export function relocateReport(report: Report, from: string, to: string): Report {
  const moved = new Map<string, string>();
  const move = (file: string): string => cached(moved, file, () => relativePath(to, path.resolve(from, file)));
  const relocate = <T extends { file?: string }>(place: T): T =>
    place.file && move(place.file) !== place.file ? { ...place, file: move(place.file) } : place;
  return {
    ...report,
    findings: report.findings.map((finding) => ({
      ...relocate(finding),
      ...(finding.reproducer ? { reproducer: move(finding.reproducer) } : {}),
      ...(finding.callPath ? { callPath: finding.callPath.map(relocate) } : {}),
      ...(finding.edits ? { edits: finding.edits.map(relocate) } : {}),
      brokenBy: finding.brokenBy.map(relocate),
      inputs: finding.inputs.map(relocate),
      trace: finding.trace.map(relocate),
    })),
    ...(report.fixed && { fixed: report.fixed.map(relocate) }),
    ...(report.ignored && { ignored: report.ignored.map(relocate) }),
    functions: report.functions.map((each) =>
      relocate(each.cost ? { ...each, cost: { ...each.cost, loops: each.cost.loops.map(relocate) } } : each),
    ),
    assumptions: report.assumptions.map(relocate),
    obstacles: report.obstacles.map(relocate),
  };
}
