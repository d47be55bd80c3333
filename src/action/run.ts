// The Action: find the base, restore proofs, check, save proofs, publish; or join the work of shards and
// publish that. It gates by the command's exit statuses.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { check } from '../check.ts';
import { InputError } from '../ir/input-error.ts';
import { loadProject } from '../project/project.ts';
import { Repository } from '../project/repository.ts';
import { describeFailure, messageOf } from '../report/failure.ts';
import { inertLines } from '../report/inert.ts';
import { relativePath } from '../report/paths.ts';
import type { Report } from '../report/report.ts';
import { annotate } from './annotations.ts';
import { Archives } from './archives.ts';
import { scopeOf } from './cache-keys.ts';
import { baseOfEvent } from './event-base.ts';
import { History } from './history.ts';
import { readInputs, type Inputs } from './inputs.ts';
import { publish } from './publish.ts';
import type { Event, Runner } from './runner.ts';
import { mergeStep, packShard } from './shards.ts';
import { type Step, stepFor } from './step.ts';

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
    const step = stepFor(event, inputs, project, scratch);
    const report = await (inputs.merge ? mergeStep(step, inputs.merge, runner) : verifyStep(step, runner));
    const shardFolder = report.shard && packShard(step, report);
    await publish(report, step, { repositoryRoot, folder: scratch, shardFolder }, runner);
    return report.exitStatus;
  } catch (error) {
    const { text, exitStatus } = describeFailure(error);
    const place = error instanceof InputError && error.place ? { ...error.place, file: locate(error.place.file) } : {};
    annotate([{ level: 'error', title: 'Reprove', message: text, ...place }], runner);
    return exitStatus;
  }
}

async function verifyStep(step: Step, runner: Runner): Promise<Report> {
  const { inputs, project } = step;
  const notices: string[] = [];
  const base = await findBase(step, notices);
  if (base) runner.info(`Comparing with ${base}.`);
  const archives = new Archives(step, scopeOf(inputs), runner);
  const seeds = await archives.restore();
  const onProgress = (line: string): void => runner.info(inertLines(line));
  const report = await check({
    ...inputs.options,
    workingDirectory: project.workingDirectory,
    base,
    ...(step.suspectCache && { cache: project.cache }),
    ...seeds,
    onProgress,
  });
  await archives.save();
  report.notices.unshift(...notices, ...archives.notices);
  return report;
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
