// Which lines of the diff a finding is about, so that a reviewer is shown the edit and not only its function.

import path from 'node:path';
import type { ComparedFinding } from '../report/assemble.ts';
import type { NamedPlace } from '../report/outcome/outcome.ts';
import type { Diff } from './diff.ts';

/** Sets `edits` and `fileEdited`. To be called once `brokenBy` is settled. */
export async function locateEdits(findings: ComparedFinding[], diff: Diff, workingDirectory: string): Promise<void> {
  const touches = (file: string, first: number, last: number): Promise<boolean> =>
    diff.touches(path.resolve(workingDirectory, file), first, last);
  for (const finding of findings) {
    const edits: NamedPlace[] = [];
    for (const culprit of finding.brokenBy) {
      for (const line of linesOf(culprit, finding)) {
        // A deletion lies half a line before what follows it.
        if (!(await touches(culprit.file, Math.max(line - 0.5, culprit.line), line))) continue;
        edits.push({ ...culprit, line });
        break;
      }
    }
    if (edits.length > 0) finding.edits = edits;
    finding.fileEdited = await touches(finding.file, 0, Infinity);
  }
}

/** The lines of a function: first those that the trace shows, the latest first, and then all. */
function linesOf({ file, line: first }: NamedPlace, finding: ComparedFinding): number[] {
  const last = finding.entered.find((each) => each.file === file && each.line === first)?.lastLine ?? first;
  const traced = [...finding.trace, finding].filter(
    (step) => step.file === file && step.line >= first && step.line <= last,
  );
  const all = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return [...traced.map(({ line }) => line).reverse(), ...all];
}
