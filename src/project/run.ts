// Verifies each target of a project within one budget, and reports on all of them.

import { InputError } from '../ir/input-error.ts';
import { assembleReport } from '../report/assemble.ts';
import { outOfResources, undecidedOutcome } from '../report/outcome/obstacles.ts';
import type { Outcome } from '../report/outcome/outcome.ts';
import type { Report } from '../report/report.ts';
import { inOrder } from '../runtime/in-order.ts';
import type { Request } from '../strategy/request.ts';
import type { Base } from './base.ts';
import { CacheFolder, type Seeds } from './cache-folder.ts';
import type { Project } from './project.ts';
import { RunTime } from './run-time.ts';
import { compileOptions } from './sources.ts';
import type { VerifiedTarget, Verifier } from './verifier.ts';

/** With a base, most of an open entry's time goes to comparing the two. */
const OPEN_SHARE = 0.15;

export async function runProject(project: Project, verifier: Verifier, seeds: Seeds = {}): Promise<Report> {
  const { workingDirectory, targets, recheck, methods, jobs, shard, failOn } = project;
  const budget = new RunTime(project.timeout);
  const notices: string[] = [];
  // The base and every target's files are found first, so that a mistake there does not wait for any proof.
  const base = await openBase(project);
  const programs = targets.map((target) => ({ target, compile: compileOptions(workingDirectory, target.options) }));
  const folder = new CacheFolder(project.cache, seeds, notices);
  const { cache } = folder;

  const timeoutSeconds = budget.share(1);
  const comparing = base && { openShare: OPEN_SHARE, costs: true };
  const shared = { recheck, methods, jobs, shard, cache, timeoutSeconds, ...comparing };
  const requests = programs.map(({ target, compile }) => ({
    target: target.name,
    compile,
    unwind: target.options.unwind,
    ...shared,
  }));
  // The verifier is asked about all targets at once, and shares the time and the cores between them.
  const verifying = requests.map((request) => verifyTarget(request, verifier));
  const outcomes = await inOrder(verifying).finally(() => folder.close());
  const verified = programs.map(({ target }, index): VerifiedTarget => {
    const entries = outcomes[index].entries.map((entry) => ({ ...entry, target: target.name }));
    return { target, request: requests[index], entries };
  });
  notices.push(...outcomes.flatMap((outcome) => outcome.notices));
  notices.push(...((await base?.compare(verified, verifier, budget)) ?? []));
  if (project.reproducer !== undefined) {
    const { writeReproducers } = await import('./reproducer/write.ts');
    notices.push(...(await writeReproducers(project.reproducer, verified)));
  }
  const entries = verified.flatMap((each) => each.entries);
  return assembleReport({
    workingDirectory,
    entries,
    notices,
    ignored: outcomes.flatMap((outcome) => outcome.ignored ?? []),
    base: base?.commit,
    shard,
    failOn,
    seconds: budget.spent,
  });
}

/** Git is loaded only when there is a base. */
async function openBase({ workingDirectory, base }: Project): Promise<Base | undefined> {
  if (base === undefined) return undefined;
  const { Base } = await import('./base.ts');
  return Base.open(workingDirectory, base);
}

/** A target with no entry must not pass for proved, unless its entries are other shards' to prove. */
async function verifyTarget(request: Request, verifier: Verifier): Promise<Outcome> {
  if (request.timeoutSeconds === 0) return notStarted(request);
  try {
    const outcome = await verifier(request, 'work tree');
    if (outcome.entries.length === 0 && !request.shard)
      throw new InputError('there is no function to verify. Name one with --entry.');
    return outcome;
  } catch (error) {
    if (!(error instanceof InputError) || request.target === '') throw error;
    throw new InputError(`in target ${request.target}: ${error.message}`, error.place);
  }
}

function notStarted({ compile }: Request): Outcome {
  const name = compile.entries.join(', ') || 'the program';
  return { entries: [undecidedOutcome(name, outOfResources('time ran out before its turn'))], notices: [] };
}
