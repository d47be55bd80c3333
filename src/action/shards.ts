// The two ends of a job matrix. Each shard packs a folder for the workflow to upload, and the merge job joins them.

import fs from 'node:fs';
import path from 'node:path';
import { orNothing } from '../ir/or-nothing.ts';
import { gatherWholeRun, mergeShards } from '../project/shards/merge.ts';
import { messageOf } from '../report/failure.ts';
import { render } from '../report/formats.ts';
import type { Report } from '../report/report.ts';
import { copyProof } from '../store/roots.ts';
import { Archives } from './archives.ts';
import { scopeOf } from './cache-keys.ts';
import type { Logger } from './runner.ts';
import type { Step } from './step.ts';

/** Tells the merge job, which has none of the shards' inputs, under which name they look for its archive. */
const SCOPE_FILE = 'scope.txt';
const SCOPE = /^[\da-f]{16}$/;

/** Returns the folder. Nothing in it is hidden, since an upload leaves hidden files out. */
export function packShard({ inputs, project, scratch }: Step, report: Report): string {
  const folder = path.join(scratch, 'shard');
  fs.mkdirSync(folder);
  try {
    if (project.cache !== undefined) copyProofs(project.cache, path.join(folder, 'proofs'));
  } catch (error) {
    report.notices.push(`The proofs of a shard could not be handed on: ${messageOf(error)}`);
  }
  fs.writeFileSync(path.join(folder, SCOPE_FILE), scopeOf(inputs));
  fs.writeFileSync(path.join(folder, 'report.json'), render(report, 'json'));
  return folder;
}

function copyProofs(cache: string, to: string): void {
  fs.mkdirSync(to);
  for (const item of fs.readdirSync(cache, { withFileTypes: true })) {
    // One that is damaged has had its notice, or belongs to another shard. The entry is verified afresh next time.
    if (item.isFile() && item.name.endsWith('.proof')) orNothing(() => copyProof(path.join(cache, item.name), to));
  }
}

export async function mergeStep(step: Step, paths: string[], log: Logger): Promise<Report> {
  const { inputs, project } = step;
  const gathered = await gatherWholeRun(project.workingDirectory, paths);
  if (gathered.proofs.length === 0) return mergeShards(project, gathered);
  const scope = scopeBeside(path.resolve(project.workingDirectory, gathered.parts[0].file));
  const archives = new Archives(step, scope ?? scopeOf(inputs), log);
  await archives.restore();
  const report = mergeShards(project, gathered);
  await archives.save();
  report.notices = [...new Set([...archives.notices, ...report.notices])];
  return report;
}

/** Nothing for a report that the command wrote. */
function scopeBeside(report: string): string | undefined {
  const file = path.join(path.dirname(report), SCOPE_FILE);
  return fs.existsSync(file) ? SCOPE.exec(fs.readFileSync(file, 'utf8').trim())?.[0] : undefined;
}
