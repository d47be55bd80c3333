// Joins what the shards of one run left into one report and one cache. Unless the reports are exactly the whole run,
// there is no verdict, whatever the gate's level, and nothing is written.

import { InputError } from '../../ir/input-error.ts';
import { joinReports } from '../../report/join.ts';
import type { Report } from '../../report/report.ts';
import type { Project } from '../project.ts';
import { gapsIn } from './gaps.ts';
import { gather, type Gathered } from './gather.ts';
import { joinProofs } from './proofs.ts';
import { checkoutAround } from './stamp.ts';

/** Rejects with an `InputError` that lists all that is wrong. */
export async function gatherWholeRun(workingDirectory: string, paths: string[]): Promise<Gathered> {
  if (paths.length === 0) throw new InputError("name the shards' JSON reports, or folders that hold them.");
  const gathered = gather(workingDirectory, paths);
  const head = (await checkoutAround(workingDirectory))?.commit;
  const problems = [...gathered.problems, ...gapsIn(gathered.parts, head)];
  if (problems.length > 0) throw new InputError(['the shards cannot be merged:', ...problems].join('\n  '));
  return gathered;
}

export function mergeShards({ workingDirectory, cache, failOn }: Project, gathered: Gathered): Report {
  const reports = gathered.parts.map(({ report }) => report).sort((a, b) => a.shard.index - b.shard.index);
  const report = joinReports(reports, reports[0].shard.targets, failOn);
  if (cache !== undefined) report.notices.push(...joinProofs(workingDirectory, gathered, cache));
  return report;
}
