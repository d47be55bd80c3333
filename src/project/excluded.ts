// What `exclude` left out, for the report.

import { exclusionOf } from '../c/sources/excludes.ts';
import { relativePath } from '../report/paths.ts';
import type { Report } from '../report/report.ts';
import { readTree } from './guess/tree.ts';
import type { Project } from './project.ts';

/** Lists the C files and headers that the patterns match, and tells of a pattern that matches none. */
export function withExcluded(report: Report, { workingDirectory, targets }: Project): Report {
  const patterns = [...new Set(targets.flatMap(({ options }) => options.exclude ?? []))];
  if (patterns.length === 0) return report;
  const { sources, headers } = readTree(workingDirectory);
  const named = targets.flatMap(({ options }) => options.files ?? []).filter((file) => /\.[ch]$/.test(file));
  const files = [...new Set([...sources, ...headers, ...named.map((file) => relativePath(workingDirectory, file))])];
  const matches = patterns.map((pattern) => files.filter(exclusionOf({ workingDirectory, excludes: [pattern] })));
  const excluded = [...new Set(matches.flat())].sort();
  const advice = 'Write / between folders, and **/ for any folder.';
  const notices = patterns
    .filter((each, index) => matches[index].length === 0 && !relativePath(workingDirectory, each).startsWith('../'))
    .map((pattern) => `The exclude pattern ${pattern} matches no C file. ${advice}`);
  return { ...report, ...(excluded.length > 0 && { excluded }), notices: [...report.notices, ...notices] };
}
