// Joins what verification found in each target into one report.

import type { Ignored } from '../ir/source.ts';
import { exitStatus, gateLevel, type GateLevel } from './gate.ts';
import { distinct } from './lists.ts';
import type { EntryOutcome, Finding as ReplayedFinding, Verdict } from './outcome/outcome.ts';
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
    run.entries.flatMap((entry) =>
      parts(entry).map((part) => Object.assign(targetOf(entry), { entry: entry.name }, part)),
    );
  const entries = run.entries.map(entryResult);
  const findings = gather((entry) => entry.findings.map(publicFinding));
  const fixed = gather((entry) => entry.fixed ?? []);
  const report: Report = {
    verdict: worstVerdict(entries) ?? (run.shard ? 'proved' : 'unknown'),
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base: run.base, entries }, run.failOn)),
    ...picked(run, 'base', 'shard'),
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

function targetOf({ target }: TargetEntry): { target?: string } {
  return target === '' ? {} : { target };
}

function entryResult(entry: TargetEntry): EntryResult {
  const { seconds, coldSeconds } = entry;
  return {
    ...targetOf(entry),
    ...picked(entry, 'name', 'verdict', 'solverQueries', 'fullVerification'),
    seconds: toMilliseconds(seconds),
    ...(coldSeconds === undefined ? {} : { coldSeconds: toMilliseconds(coldSeconds) }),
    ...picked(entry, 'harness', 'comparison'),
  };
}

function publicFinding(finding: ComparedFinding): Finding {
  return {
    ...picked(finding, 'entry', 'check', 'message', 'file', 'line', 'function', 'introduced', 'reproducer'),
    ...picked(finding, 'callPath', 'edits', 'fileEdited', 'brokenBy', 'inputs', 'trace'),
    ...(finding.guarantees?.length ? { guarantees: finding.guarantees } : {}),
  };
}

/** In this order, and without those that are undefined. */
function picked<Whole, Key extends keyof Whole>(whole: Whole, ...keys: Key[]): Pick<Whole, Key> {
  const present = keys.filter((key) => whole[key] !== undefined);
  return Object.fromEntries(present.map((key) => [key, whole[key]])) as Pick<Whole, Key>;
}

function toMilliseconds(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
