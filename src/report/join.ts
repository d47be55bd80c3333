// Joins the reports of shards into that of the whole run. The verdict and the gate are worked out afresh.

import { worstVerdict } from './assemble.ts';
import { exitStatus, gateLevel, type GateLevel } from './gate.ts';
import { distinct } from './lists.ts';
import type { Origin, Report } from './report.ts';

/** Entries come in the order of `targets` and then by name, so that the order does not depend on the split. */
export function joinReports(reports: Report[], targets: string[], failOn?: GateLevel): Report {
  const positions = new Map<string | undefined, number>(targets.map((name, index) => [name, index]));
  const compare = (a: Origin, b: Origin): number =>
    (positions.get(a.target) ?? 0) - (positions.get(b.target) ?? 0) ||
    Number(a.entry > b.entry) - Number(a.entry < b.entry);
  const gather = <Part extends Origin>(parts: (report: Report) => Part[]): Part[] =>
    reports.flatMap(parts).sort(compare);
  const entries = reports
    .flatMap((report) => report.entries)
    .sort((a, b) => compare({ target: a.target, entry: a.name }, { target: b.target, entry: b.name }));
  const findings = gather((report) => report.findings);
  const base = reports.find((report) => report.base !== undefined)?.base;
  const chosen = reports.find((report) => report.chosen)?.chosen;
  const fixed = gather((report) => report.fixed ?? []);
  // What concerns the sources and not one entry is told by every shard.
  const ignored = distinct(reports.flatMap((report) => report.ignored ?? []));
  const excluded = distinct(reports.flatMap((report) => report.excluded ?? []));
  return {
    verdict: worstVerdict(entries) ?? 'unknown',
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base, entries }, failOn)),
    ...(base === undefined ? {} : { base }),
    entries,
    findings,
    ...(fixed.length === 0 ? {} : { fixed }),
    ...(chosen && { chosen }),
    ...(ignored.length === 0 ? {} : { ignored }),
    ...(excluded.length === 0 ? {} : { excluded }),
    functions: gather((report) => report.functions),
    assumptions: gather((report) => report.assumptions),
    obstacles: gather((report) => report.obstacles),
    notices: distinct(reports.flatMap((report) => report.notices)),
    stats: {
      solverQueries: reports.reduce((sum, { stats }) => sum + stats.solverQueries, 0),
      fullVerification: reports.some(({ stats }) => stats.fullVerification),
      seconds: Math.max(...reports.map(({ stats }) => stats.seconds)),
    },
  };
}
