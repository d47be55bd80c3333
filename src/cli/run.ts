// The command: the report alone goes to standard output, progress and errors to standard error.

import { check } from '../check.ts';
import { lastWork } from '../project/last-work.ts';
import type { Options } from '../project/options.ts';
import { loadFormat, loadProject } from '../project/project.ts';
import { describeFailure } from '../report/failure.ts';
import { render } from '../report/formats.ts';
import { inertJson, inertLines } from '../report/inert.ts';
import { paintFor } from '../report/paint.ts';
import type { Report } from '../report/report.ts';
import { VERSION } from '../report/version.ts';
import { parseCommand, type Command } from './arguments.ts';
import { startProgress, type ProgressStream } from './progress.ts';

export type Terminal = Record<'stdout' | 'stderr', ProgressStream>;

type Reporting = Extract<Command, { name: 'check' | 'merge' }>;

/** Resolves to the exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  terminal.stdout.on('error', toleratePipeClosing);
  terminal.stderr.on('error', toleratePipeClosing);
  try {
    const command = parseCommand(args);
    if (command.name === 'check' || command.name === 'merge') return await runToReport(command, terminal);
    terminal.stdout.write(await answerTo(command, terminal));
    return 0;
  } catch (error) {
    const { text, exitStatus } = describeFailure(error);
    terminal.stderr.write(`${text}\n`);
    return exitStatus;
  }
}

async function answerTo(command: Exclude<Command, Reporting>, { stderr }: Terminal): Promise<string> {
  if (command.name === 'explain') return runExplain(command.subject, command.options, stderr);
  if (command.name !== 'init') return command.name === 'help' ? (await import('./help.ts')).helpText() : `${VERSION}\n`;
  const { initialise } = await import('../project/init.ts');
  return `${inertLines((await initialise(process.cwd(), command.options, command.action)).join('\n'))}\n`;
}

async function runExplain(name: string, options: Options, stderr: ProgressStream): Promise<string> {
  const { accountOf, renderAccount } = await import('./explain.ts');
  const project = await loadProject(process.cwd(), options);
  const earlier = lastWork(project);
  const wantsCosts = !options.disable?.includes('thorough-costs');
  const enable = wantsCosts ? [...(options.enable ?? project.methods), 'thorough-costs' as const] : options.enable;
  const account = accountOf(name, await runCheck({ ...options, enable }, stderr), earlier);
  return project.format === 'json' ? inertJson(account) : renderAccount(name, account);
}

async function runToReport(command: Reporting, { stdout, stderr }: Terminal): Promise<number> {
  const { options } = command;
  const format = await loadFormat(process.cwd(), options);
  const report = await (command.name === 'merge' ? runMerge(options, command.paths) : runCheck(options, stderr));
  stdout.write(render(report, format, paintFor(stdout.isTTY, process.env)));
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
