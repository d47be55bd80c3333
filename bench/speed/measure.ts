// One timed run of the built command, as a user would start it.

import { spawnSync } from 'node:child_process';
import type { Report } from '../../src/report/report.ts';

export interface Measurement {
  seconds: number;
  /** A verdict, or what happened instead of one. */
  verdict: string;
  /** It ran into a limit, so deciding would take longer than `seconds`. */
  isCutShort: boolean;
  /** It did not end with the expected verdict. */
  isUnsettled?: boolean;
  stats?: Report['stats'];
  peakBytes?: number;
}

/** Reprove ends by itself at its timeout. One that does not is killed this much later. */
const GRACE_SECONDS = 15;
const MEMORY_DESCRIPTOR = 3;
const REPORT_MEMORY = `
  const { writeSync } = process.getBuiltinModule('node:fs');
  if (process.getBuiltinModule('node:worker_threads').isMainThread)
    process.on('exit', () => writeSync(${MEMORY_DESCRIPTOR}, String(1024 * process.resourceUsage().maxRSS)));`;

export function measure(cli: string, folder: string, args: string[], timeout: number): Measurement {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`;
  const command = [preload, cli, 'check', ...args, '--format', 'json', '--timeout', String(timeout)];
  const started = performance.now();
  const { output, stdout, stderr, error } = spawnSync(process.execPath, command, {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    timeout: 1000 * (timeout + GRACE_SECONDS),
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - started) / 1000;
  if (isTimeout(error)) return { seconds, verdict: 'unknown', isCutShort: true };
  const report = parsed(String(stdout));
  if (!report) return { seconds, verdict: `no report (${error?.message ?? lastLine(stderr)})`, isCutShort: false };
  const { verdict, stats, obstacles } = report;
  const isCutShort = verdict === 'unknown' && obstacles.some(({ reason }) => /ran out|more than/.test(reason));
  return { seconds, verdict, isCutShort, stats, peakBytes: Number(String(output[MEMORY_DESCRIPTOR])) || undefined };
}

export function isTimeout(error: NodeJS.ErrnoException | undefined): boolean {
  return error?.code === 'ETIMEDOUT';
}

export function lastLine(output: Buffer | string): string {
  return String(output).trim().split('\n').at(-1) ?? '';
}

function parsed(text: string): Report | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
