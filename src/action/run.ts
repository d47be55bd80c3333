// The Action: find the base, restore proofs, check, save proofs, publish. It gates by the command's exit statuses.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { check } from '../check.ts';
import { InputError } from '../ir/input-error.ts';
import { loadProject, type Project } from '../project/project.ts';
import { Repository } from '../project/repository.ts';
import { describeFailure, messageOf } from '../report/failure.ts';
import { inertLines } from '../report/inert.ts';
import { relativePath } from '../report/paths.ts';
import { annotate } from './annotations.ts';
import { cacheKeys } from './cache-keys.ts';
import { baseOfEvent } from './event-base.ts';
import { History } from './history.ts';
import { readInputs, type Inputs } from './inputs.ts';
import { ProofArchive } from './proof-archive.ts';
import { publish } from './publish.ts';
import type { Event, Logger, Runner } from './runner.ts';

interface Step {
  event: Event;
  inputs: Inputs;
  project: Project;
  /** A folder of this step's own, which the runner removes after the job. */
  scratch: string;
}

/** Resolves to the exit status. */
export async function run(event: Event, runner: Runner): Promise<number> {
  let locate = (file: string): string => file;
  try {
    refuseUnsafeEvent(event);
    const inputs = readInputs(runner);
    const repositoryRoot = await rootOf(inputs);
    locate = (file) => relativePath(repositoryRoot, path.resolve(fs.realpathSync(inputs.workingDirectory), file));
    const project = await loadProject(inputs.workingDirectory, inputs.options);
    const scratch = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'reprove-'));
    return await runStep({ event, inputs, project, scratch }, repositoryRoot, runner);
  } catch (error) {
    const { text, exitStatus } = describeFailure(error);
    const place = error instanceof InputError && error.place ? { ...error.place, file: locate(error.place.file) } : {};
    annotate([{ level: 'error', title: 'Reprove', message: text, ...place }], runner);
    return exitStatus;
  }
}

async function runStep(step: Step, repositoryRoot: string, runner: Runner): Promise<number> {
  const { event, inputs, project, scratch } = step;
  const notices: string[] = [];
  const base = await findBase(step, notices);
  if (base) runner.info(`Comparing with ${base}.`);
  const archive = openArchive(step, notices, runner);
  const seeds = await archive?.restore();
  const onProgress = (line: string): void => runner.info(inertLines(line));
  const report = await check({
    ...inputs.options,
    workingDirectory: project.workingDirectory,
    base,
    seeds,
    onProgress,
  });
  // A merge queue's ref is temporary: what it saved would serve nobody, and push useful archives out.
  if (event.eventName !== 'merge_group') await archive?.save();
  report.notices.unshift(...notices, ...(archive?.notices ?? []));
  publish(report, project, { repositoryRoot, folder: scratch }, runner);
  return report.exitStatus;
}

function refuseUnsafeEvent({ eventName }: Event): void {
  if (eventName !== 'pull_request_target') return;
  throw new InputError(
    'pull_request_target checks out the default branch, so the verdict would not be about the pull request. ' +
      'Use "on: pull_request"; Reprove needs no token.',
  );
}

/** A checkout may lie below the workspace, or be a plain download with no .git. */
async function rootOf({ workingDirectory, workspace }: Inputs): Promise<string> {
  const repository = await Repository.around(workingDirectory).catch(() => undefined);
  return repository?.root ?? fs.realpathSync(workspace);
}

/** A base that the user named has to exist. One that the event implies may be missing. */
async function findBase({ event, project }: Step, notices: string[]): Promise<string | undefined> {
  try {
    const history = new History(await Repository.around(project.workingDirectory));
    return await (project.base === undefined ? baseOfEvent(event, history) : history.resolve(project.base));
  } catch (error) {
    const reason = messageOf(error).replace(/\s+/g, ' ');
    if (project.base !== undefined) throw new InputError(`the base ${project.base} cannot be found: ${reason}`);
    notices.push(`There is no base revision, so findings are not marked new or old: ${reason}`);
    return undefined;
  }
}

function openArchive(
  { event, inputs, project, scratch }: Step,
  notices: string[],
  log: Logger,
): ProofArchive | undefined {
  if (project.cache === undefined) return undefined;
  if (!ProofArchive.isAvailable()) {
    notices.push('This runner offers no cache service, so proofs are kept only in the cache folder.');
    return undefined;
  }
  const keys = cacheKeys(event, inputs);
  return new ProofArchive({ folder: project.cache, scratch, keys, seconds: inputs.cacheTimeout }, log);
}
