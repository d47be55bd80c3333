// The command: the report alone goes to standard output, progress and errors to standard error.

import { check } from '../check.ts';
import type { Options } from '../project/options.ts';
import { loadFormat } from '../project/project.ts';
import { describeFailure } from '../report/failure.ts';
import { render } from '../report/formats.ts';
import type { Report } from '../report/report.ts';
import { VERSION } from '../report/version.ts';
import { parseCommand, type Command } from './arguments.ts';
import { startProgress, type ProgressStream } from './progress.ts';

export type Terminal = Record<'stdout' | 'stderr', NodeJS.WritableStream>;

/** Resolves to the exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  terminal.stdout.on('error', toleratePipeClosing);
  terminal.stderr.on('error', toleratePipeClosing);
  try {
    const command = parseCommand(args);
    if (command.name === 'check' || command.name === 'merge') return await runToReport(command, terminal);
    terminal.stdout.write(command.name === 'help' ? (await import('./help.ts')).helpText() : `${VERSION}\n`);
    return 0;
  } catch (error) {
    const { text, exitStatus } = describeFailure(error);
    terminal.stderr.write(`${text}\n`);
    return exitStatus;
  }
}

async function runToReport(command: Command & { options: Options }, { stdout, stderr }: Terminal): Promise<number> {
  const { options } = command;
  const format = await loadFormat(process.cwd(), options);
  const report = await (command.name === 'merge' ? runMerge(options, command.paths) : runCheck(options, stderr));
  stdout.write(render(report, format));
  return report.exitStatus;
}

async function runCheck(options: Options, stderr: ProgressStream): Promise<Report> {
  const progress = startProgress(stderr);
  try {
    return await check({ ...options, onProgress: progress.show });
  } finally {
    progress.end();
  }
}

async function runMerge(options: Options, paths: string[]): Promise<Report> {
  const { merge } = await import('../merge.ts');
  return merge({ ...options, paths });
}

/** A reader such as `head` may leave early. A report that is lost in any other way must not pass for a success. */
function toleratePipeClosing(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`reprove: error: cannot write the report: ${error.message}\n`, () => process.exit(2));
}
