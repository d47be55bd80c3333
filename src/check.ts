// The function behind the command and the Action.

import { withExcluded } from './project/excluded.ts';
import { runGuessing } from './project/guess/run.ts';
import { keepLastWork } from './project/last-work.ts';
import type { Options } from './project/options.ts';
import { loadProject } from './project/project.ts';
import { runProject } from './project/run.ts';
import { withSourceLines } from './project/source-lines.ts';
import type { Verifier } from './project/verifier.ts';
import type { Report } from './report/report.ts';
import { Verification } from './runtime/verify.ts';

export interface CheckOptions extends Options {
  /** What paths, in the options and in the report, are relative to. By default the process's. */
  workingDirectory?: string;
  /** Further cache folders, which are read and never written. */
  seeds?: string[];
  /** The same, but their proofs are rechecked before use. */
  untrustedSeeds?: string[];
  /** Receives a line now and then. It may quote the code under proof. */
  onProgress?: (line: string) => void;
}

/** Verifies what the options and reprove.yml describe. Rejects with an `InputError` on bad usage or unreadable input. */
export async function check(given: CheckOptions = {}): Promise<Report> {
  const { workingDirectory, seeds, untrustedSeeds, onProgress, ...options } = given;
  const project = await loadProject(workingDirectory ?? process.cwd(), options);
  const verification = new Verification(project.jobs, onProgress);
  const verifier: Verifier = (request, revision) =>
    verification.verify(
      request,
      (revision === 'base' ? 'at the base, ' : '') + (request.target && `${request.target}/`),
    );
  try {
    const report = await runGuessing(project, (settled) => runProject(settled, verifier, { seeds, untrustedSeeds }));
    keepLastWork(project, report);
    return withSourceLines(withExcluded(report, project), project.workingDirectory);
  } finally {
    verification.close();
  }
}
