// Obeys `// reprove-ignore CHECK: reason`, and waives the checks of functions in excluded headers. A comment that cannot
// be obeyed waives nothing and gets a notice.

import { type Check, CHECKS, type Procedure } from '../../ir/program.ts';
import type { Ignored, Place } from '../../ir/source.ts';
import type { CompileOptions } from '../options.ts';
import { exclusionOf } from '../sources/excludes.ts';
import type { Covered, Synopsis } from '../sources/synopsis.ts';
import type { Remark } from '../syntax/remarks.ts';
import type { Draft, Heading } from './draft.ts';
import { Waivers } from './waivers.ts';

interface Comment extends Required<Remark> {
  checks: Check[];
  reason: string;
}

type Applied = { ignored: Ignored[]; notices: string[] };

const MEANT = /^reprove[\s\p{Pd}_:]*ignore/iu;
const FORM = /^reprove-ignore ([^:]+):(.*)$/;
const EXAMPLE = 'Write it as in `// reprove-ignore overflow: the hash may wrap`.';
const MOVE_IT = 'Move it to the line of the finding, or remove it.';

export function applyIgnores(draft: Draft, units: Synopsis[], options: CompileOptions): Applied {
  const waivers = new Waivers(draft);
  const headings = Array.from(draft.items.values(), ({ heading }) => heading);
  const procedures = headings.filter(({ origin, isMissing }) => origin && origin !== 'model' && !isMissing);
  const isExcluded = exclusionOf(options);
  const [ignored, notices]: [Ignored[], string[]] = [[], []];
  for (const [remark, covered] of distinctRemarks(units)) {
    if (!MEANT.test(remark.text) || isExcluded(remark.file)) continue;
    const { file, line } = remark;
    const complain = (problem: string): number => notices.push(`${file}:${line}: this reprove-ignore ${problem}`);
    const comment = parse(remark);
    if (typeof comment === 'string') {
      complain(comment);
      continue;
    }
    const around = procedures
      .filter((each) => spans(each, file, comment.covers))
      .map(({ symbol }) => draft.edit(symbol));
    for (const check of comment.checks) {
      const isUsed = around.map((procedure) => waiveLine(waivers, procedure, check, comment)).includes(true);
      if (isUsed || !isInVain(covered, around) || !options.checks.includes(check))
        ignored.push({ check, reason: comment.reason, file, line });
      else complain(`is unused: line ${comment.covers} has no \`${check}\` check. ${MOVE_IT}`);
    }
  }
  for (const { symbol, origin, place } of procedures) {
    if (origin === 'user' && isExcluded(place.file)) waiveAll(waivers, draft.edit(symbol), options.checks);
  }
  return { ignored, notices };
}

/** A header's remarks come with every unit that includes it. */
function distinctRemarks(units: Synopsis[]): Iterable<[Remark, Covered]> {
  const all = units.flatMap(({ remarks }) => remarks);
  return new Map(all.map((each) => [JSON.stringify(each[0]), each])).values();
}

/** The comment, or what is wrong with it. */
function parse(remark: Remark): Comment | string {
  const [, list, rest] = FORM.exec(remark.text) ?? [];
  if (list === undefined) return `has no effect: it needs a check, a colon and a reason. ${EXAMPLE}`;
  const [names, reason] = [list.trim().split(/[\s,]+/), rest.trim()];
  const checks = CHECKS.filter((check) => names.includes(check));
  const unknown = names.find((name) => !checks.some((check) => check === name));
  if (unknown !== undefined) return `has no effect: \`${unknown}\` is no check. Choose from: ${CHECKS.join(', ')}.`;
  if (reason === '') return `has no effect: it needs a reason after the colon. ${EXAMPLE}`;
  const { covers } = remark;
  if (covers !== undefined) return { ...remark, covers, checks, reason };
  return 'has no effect: it must be on or above a line of code. For a macro, put it where the macro is used.';
}

function spans({ place, lastLine }: Heading, file: string, line: number): boolean {
  return place.file === file && place.line <= line && line <= lastLine!;
}

function waiveLine(waivers: Waivers, procedure: Procedure, check: Check, { file, covers }: Comment): boolean {
  const place = { file, line: covers };
  const isUsed = waivers.waive(procedure, check, ({ source }) => isSamePlace(source.place, place));
  const message = `the \`${check}\` check is ignored on this line, so a failure of it is taken to do no harm`;
  if (isUsed) (procedure.source.waived ??= []).push({ ...place, message });
  return isUsed;
}

function waiveAll(waivers: Waivers, procedure: Procedure, checks: Check[]): void {
  const { name, place } = procedure.source;
  if (!checks.map((check) => waivers.waive(procedure, check)).includes(true)) return;
  const message = `\`${name}\` is in an excluded file, so a failure inside it is taken to do no harm`;
  (procedure.source.waived ??= []).push({ ...place, message });
}

/** A comment in code that is compiled out, or that no entry reaches, may serve another configuration. */
function isInVain(covered: Covered, around: Procedure[]): boolean {
  return covered === 'declaration' || (covered === 'function' && around.length > 0);
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.line === b.line && a.file === b.file;
}
