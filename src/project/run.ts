// Verifies each target of a project within one budget, and reports on all of them.

import { InputError } from '../ir/input-error.ts';
import { assembleReport, type TargetEntry } from '../report/assemble.ts';
import { messageOf } from '../report/failure.ts';
import type { Report } from '../report/report.ts';
import type { Outcome, Request } from '../verify/outcome.ts';
import { Budget } from './budget.ts';
import { prepareCacheFolder } from './cache-folder.ts';
import type { Project } from './project.ts';
import { compileOptions } from './sources.ts';

export type Verifier = (request: Request) => Promise<Outcome>;

export async function runProject(project: Project, verifier: Verifier, seeds: string[] = []): Promise<Report> {
  const { workingDirectory, recheck, failOn } = project;
  const budget = new Budget(project.timeout);
  const notices: string[] = [];
  // Every target's files are found first, so that a mistake in the last does not wait for the proofs of the others.
  const programs = project.targets.map(({ name, options }) => ({
    target: name,
    compile: compileOptions(workingDirectory, options),
    unwind: options.unwind,
  }));
  const cache = openCache(project.cache, seeds, notices);

  const entries: TargetEntry[] = [];
  for (const [index, program] of programs.entries()) {
    const request = { ...program, recheck, cache, timeoutSeconds: budget.share(programs.length - index) };
    const outcome = await verifyTarget(request, verifier);
    entries.push(...outcome.entries.map((entry) => ({ ...entry, target: program.target })));
    notices.push(...outcome.notices);
  }
  return assembleReport({ workingDirectory, entries, notices, failOn, seconds: budget.spent });
}

function openCache(directory: string | undefined, seeds: string[], notices: string[]): Request['cache'] {
  if (directory === undefined) return undefined;
  try {
    prepareCacheFolder(directory);
    return { directory, seeds };
  } catch (error) {
    notices.push(`The cache folder cannot be used, so no proof is read or kept: ${messageOf(error)}`);
    return undefined;
  }
}

/** A target with no entry must not pass for proved. */
async function verifyTarget(request: Request, verifier: Verifier): Promise<Outcome> {
  try {
    const outcome = await verifier(request);
    if (outcome.entries.length === 0) throw new InputError('there is no function to verify. Name one with --entry.');
    return outcome;
  } catch (error) {
    if (!(error instanceof InputError) || request.target === '') throw error;
    throw new InputError(`in target ${request.target}: ${error.message}`, error.place);
  }
}
