// The command: the report alone goes to standard output, progress and errors to standard error.

import { check } from '../check.ts';
import type { Options } from '../project/options.ts';
import { loadProject } from '../project/project.ts';
import { describeFailure } from '../report/failure.ts';
import { render } from '../report/formats.ts';
import { inertLines } from '../report/inert.ts';
import { VERSION } from '../report/version.ts';
import { parseCommand } from './arguments.ts';
import { helpText } from './help.ts';

export type Terminal = Record<'stdout' | 'stderr', NodeJS.WritableStream>;

/** Resolves to the exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  terminal.stdout.on('error', toleratePipeClosing);
  terminal.stderr.on('error', toleratePipeClosing);
  try {
    const command = parseCommand(args);
    if (command.name === 'check') return await runCheck(command.options, terminal);
    terminal.stdout.write(command.name === 'help' ? helpText() : `${VERSION}\n`);
    return 0;
  } catch (error) {
    const { text, exitStatus } = describeFailure(error);
    terminal.stderr.write(`${text}\n`);
    return exitStatus;
  }
}

async function runCheck(options: Options, { stdout, stderr }: Terminal): Promise<number> {
  const { format } = await loadProject(process.cwd(), options);
  const report = await check({ ...options, onProgress: (line) => stderr.write(`${inertLines(line)}\n`) });
  stdout.write(render(report, format));
  return report.exitStatus;
}

/** A reader such as `head` may leave early. A report that is lost in any other way must not pass for a success. */
function toleratePipeClosing(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`reprove: error: cannot write the report: ${error.message}\n`, () => process.exit(2));
}
