// Gives each finding its source line and a column in it, so that a report can be shown without the sources.

import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { cached } from '../ir/cached.ts';
import { orNothing } from '../ir/or-nothing.ts';
import type { Finding, Report } from '../report/report.ts';
import { spanIn } from '../report/span.ts';

const LONGEST_LINE = 2000;
const RENUMBERING = /^[ \t]*#[ \t]*(line\b|\d)/m;

export function withSourceLines(report: Report, workingDirectory: string): Report {
  const files = new Map<string, string[] | undefined>();
  const findings = report.findings.map((finding): Finding => {
    const lines = cached(files, finding.file, (file) => orNothing(() => linesOf(path.resolve(workingDirectory, file))));
    const line = lines?.[finding.line - 1]?.trimEnd();
    if (!line) return finding;
    const { index } = spanIn(line, finding.message);
    return { ...finding, column: index + 1, ...(line.length <= LONGEST_LINE && { sourceLine: line }) };
  });
  return { ...report, findings };
}

/** None if `#line` gives them other numbers than they have. */
function linesOf(file: string): string[] {
  if (!fs.statSync(file).isFile()) return [];
  const bytes = fs.readFileSync(file);
  const text = isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString('latin1');
  return RENUMBERING.test(text) ? [] : text.split(/\r\n?|\n/);
}
