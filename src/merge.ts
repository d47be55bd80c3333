// The function behind `reprove merge`.

import { MERGE_KEYS, type Options } from './project/options.ts';
import { loadProject } from './project/project.ts';
import type { Report } from './report/report.ts';

export interface MergeOptions extends Pick<Options, (typeof MERGE_KEYS)[number]> {
  /** The shards' JSON reports, and folders to search for reports and proofs. */
  paths: string[];
  /** What paths are relative to. By default the process's. */
  workingDirectory?: string;
}

/** Joins the shards of one run. Rejects with an `InputError` if one is missing, repeated, damaged or of another run. */
export async function merge({ paths, workingDirectory, ...options }: MergeOptions): Promise<Report> {
  const project = await loadProject(workingDirectory ?? process.cwd(), options);
  const { gatherWholeRun, mergeShards } = await import('./project/shards/merge.ts');
  return mergeShards(project, await gatherWholeRun(project.workingDirectory, paths));
}
