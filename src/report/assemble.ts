// Joins what verification found in each target into one report.

import type { Ignored } from '../ir/source.ts';
import type { EntryOutcome, Finding as ReplayedFinding, Verdict } from './outcome/outcome.ts';
import { exitStatus, gateLevel, type GateLevel } from './gate.ts';
import { relocateReport } from './paths.ts';
import type { EntryResult, Finding, Origin, Report, ShardStamp } from './report.ts';

export type ComparedFinding = ReplayedFinding & Pick<Finding, 'reproducer' | 'edits' | 'fileEdited'>;

export interface TargetEntry extends EntryOutcome {
  /** Empty when the configuration names no targets. */
  target: string;
  findings: ComparedFinding[];
}

export interface Run {
  workingDirectory: string;
  entries: TargetEntry[];
  notices: string[];
  ignored?: Ignored[];
  base?: string;
  shard?: ShardStamp;
  failOn?: GateLevel;
  seconds: number;
}

export const WORST_FIRST: Verdict[] = ['violated', 'unknown', 'bounded', 'proved'];

export function assembleReport(run: Run): Report {
  const gather = <T>(parts: (entry: TargetEntry) => T[]): (T & Origin)[] =>
    run.entries.flatMap((entry) => parts(entry).map((part) => ({ ...targetOf(entry), entry: entry.name, ...part })));
  const entries = run.entries.map(entryResult);
  const findings = gather((entry) => entry.findings.map(publicFinding));
  const fixed = gather((entry) => entry.fixed ?? []);
  const report: Report = {
    verdict: worstVerdict(entries) ?? (run.shard ? 'proved' : 'unknown'),
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base: run.base, entries }, run.failOn)),
    ...(run.base === undefined ? {} : { base: run.base }),
    ...(run.shard === undefined ? {} : { shard: run.shard }),
    entries,
    findings,
    ...(fixed.length > 0 ? { fixed } : {}),
    ...(run.ignored?.length ? { ignored: distinct(run.ignored) } : {}),
    functions: gather((entry) => entry.functions),
    assumptions: gather((entry) => entry.assumptions),
    obstacles: gather((entry) => entry.obstacles),
    notices: [...new Set(run.notices)],
    stats: {
      solverQueries: entries.reduce((sum, entry) => sum + entry.solverQueries, 0),
      fullVerification: entries.some((entry) => entry.fullVerification),
      seconds: toMilliseconds(run.seconds),
    },
  };
  return relocateReport(report, run.workingDirectory, run.workingDirectory);
}

/** Nothing if there is no entry, which is in order only for a shard. */
export function worstVerdict(entries: EntryResult[]): Verdict | undefined {
  return WORST_FIRST.find((verdict) => entries.some((entry) => entry.verdict === verdict));
}

/** What concerns the sources and not one entry is told by every target and every shard. */
export function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function targetOf({ target }: TargetEntry): { target?: string } {
  return target === '' ? {} : { target };
}

function entryResult(entry: TargetEntry): EntryResult {
  const { name, verdict, solverQueries, fullVerification, seconds, coldSeconds, harness, comparison } = entry;
  return {
    ...targetOf(entry),
    name,
    verdict,
    solverQueries,
    fullVerification,
    seconds: toMilliseconds(seconds),
    ...(coldSeconds === undefined ? {} : { coldSeconds: toMilliseconds(coldSeconds) }),
    ...(harness === undefined ? {} : { harness }),
    ...(comparison === undefined ? {} : { comparison }),
  };
}

function publicFinding(finding: ComparedFinding): Finding {
  const { entry, check, message, file, line, introduced, reproducer, callPath, edits, fileEdited } = finding;
  return {
    entry,
    check,
    message,
    file,
    line,
    function: finding.function,
    ...(introduced === undefined ? {} : { introduced }),
    ...(reproducer === undefined ? {} : { reproducer }),
    ...(callPath === undefined ? {} : { callPath }),
    ...(edits === undefined ? {} : { edits }),
    ...(fileEdited === undefined ? {} : { fileEdited }),
    brokenBy: finding.brokenBy,
    ...(finding.guarantees?.length ? { guarantees: finding.guarantees } : {}),
    inputs: finding.inputs,
    trace: finding.trace,
  };
}

function toMilliseconds(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
