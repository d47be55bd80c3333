// Runs a project, guessing what its options leave open. Files that are named are taken as they are: only when their
// headers cannot be found, or when `.` is no one program, does the guess step in.

import { missingHeaderOf } from '../../c/preprocess.ts';
import { InputError } from '../../ir/input-error.ts';
import type { Report } from '../../report/report.ts';
import type { Project, Target } from '../project.ts';
import { namesSources } from '../sources.ts';

type Run = (project: Project) => Promise<Report>;

export async function runGuessing(project: Project, run: Run): Promise<Report> {
  const { targets } = project;
  if (targets.length === 1 && targets[0].name === '' && !namesSources(targets[0].options)) {
    return runSettled(await (await import('./settle.ts')).settleSources(project), run);
  }
  try {
    return await run(project);
  } catch (error) {
    if (!(error instanceof InputError) || !mayBeMended(error, targets)) throw error;
    const { settleIncludes, settleSources } = await import('./settle.ts');
    const settled = await (namesTheRoot(targets) ? settleSources(project) : settleIncludes(project));
    if (!settled) throw error;
    return runSettled(settled, run);
  }
}

export interface Settled {
  project: Project;
  chosen: NonNullable<Report['chosen']>;
  notices: string[];
  seconds: number;
}

async function runSettled({ project, chosen, notices, seconds }: Settled, run: Run): Promise<Report> {
  const report = await run({ ...project, timeout: Math.max(0, project.timeout - seconds) });
  const stats = { ...report.stats, seconds: Math.round(1000 * (report.stats.seconds + seconds)) / 1000 };
  return { ...report, chosen, notices: [...notices, ...report.notices], stats };
}

function namesTheRoot([{ name, options }]: Target[]): boolean {
  return name === '' && !options.compileCommands && options.files!.every((file) => /^\.\/?$/.test(file));
}

function mayBeMended(error: InputError, targets: Target[]): boolean {
  if (missingHeaderOf(error) === undefined)
    return namesTheRoot(targets) && /is defined both|no \.c file/.test(error.message);
  return targets.every(({ options }) => !options.include?.length && !options.compileCommands);
}
