// The gate turns verdicts into an exit status. Each level of `--fail-on` closes it on all that the one before does.

import type { EntryResult, Finding, Report } from './report.ts';

export const GATE_LEVELS = ['never', 'introduced', 'violated', 'unknown', 'bounded'] as const;
export type GateLevel = (typeof GATE_LEVELS)[number];

interface Judged {
  entries: Pick<EntryResult, 'verdict'>[];
  findings: Pick<Finding, 'introduced'>[];
}

/** Where there is no harness, nothing says which failures matter but the base. */
export function gateLevel({ base, entries }: Pick<Report, 'base' | 'entries'>, chosen?: GateLevel): GateLevel {
  const hasNoHarness = entries.length > 0 && entries.every(({ harness }) => harness === false);
  return chosen ?? (base !== undefined && hasNoHarness ? 'introduced' : 'unknown');
}

export function exitStatus(result: Judged, failOn: GateLevel): Report['exitStatus'] {
  const closes = (level: GateLevel): boolean => GATE_LEVELS.indexOf(failOn) >= GATE_LEVELS.indexOf(level);
  const closedBy = (verdict: 'violated' | 'unknown' | 'bounded'): boolean =>
    closes(verdict) && result.entries.some((entry) => entry.verdict === verdict);
  // A finding counts as new unless the base is known to have it.
  const hasNewFinding = result.findings.some((finding) => finding.introduced !== false);

  if (closedBy('violated') || (closes('introduced') && hasNewFinding)) return 1;
  return closedBy('unknown') || closedBy('bounded') ? 3 : 0;
}
