// CBMC on the same program with the same checks: its defaults are Reprove's, but for those of pointer primitives.
// It is told how far to unwind, and the search for that depth is not charged to it.

import { spawnSync } from 'node:child_process';
import type { CompileOptions } from '../../src/c/options.ts';
import { isTimeout, lastLine, type Measurement } from './measure.ts';

export interface Cbmc {
  command: string;
  version: string;
}

export type CbmcProgram = Pick<CompileOptions, 'workingDirectory' | 'files' | 'includes' | 'defines' | 'entries'>;

const OLDEST_VERSION = 6;
const MEMORY_KIB = 4 * 2 ** 20;
const DEEPEST = 4096;

/** Throws if there is one that cannot be compared with, or if $CBMC names none. */
export function findCbmc(): Cbmc | undefined {
  const command = process.env.CBMC || 'cbmc';
  const { stdout, error } = spawnSync(command, ['--version'], { encoding: 'utf8' });
  if (error && !process.env.CBMC) return undefined;
  if (error) throw new Error(`$CBMC names ${command}, which cannot be run: ${error.message}`);
  const [version] = stdout.trim().split(' ');
  if (parseInt(version) >= OLDEST_VERSION) return { command, version };
  throw new Error(`CBMC ${version} has other default checks. Use ${OLDEST_VERSION} or later, or pass --no-cbmc.`);
}

export function measureCbmc(cbmc: Cbmc, program: CbmcProgram, limit: number): Measurement {
  for (let depth = 2; ; depth *= 2) {
    const measurement = measureAtDepth(cbmc, program, depth + 1, limit);
    if (measurement.verdict !== 'bounded' || depth >= DEEPEST) return measurement;
  }
}

function measureAtDepth({ command }: Cbmc, program: CbmcProgram, unwind: number, limit: number): Measurement {
  const args = [
    ...program.files.map((file) => file.path),
    ...program.includes.flatMap((folder) => ['-I', folder]),
    ...program.defines.flatMap((macro) => ['-D', macro]),
    ...program.entries.flatMap((entry) => ['--function', entry]),
    ...['--unwind', String(unwind), '--no-pointer-primitive-check', '--slice-formula', '--verbosity', '4'],
  ];
  const started = performance.now();
  const limited = ['-c', `ulimit -v ${MEMORY_KIB} 2>/dev/null; exec "$@"`, 'sh', command, ...args];
  const { stdout, stderr, error } = spawnSync('sh', limited, {
    cwd: program.workingDirectory,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 1000 * limit,
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - started) / 1000;
  const isCutShort = isTimeout(error) || /out of memory|bad_alloc/i.test(stdout + stderr);
  return { seconds, isCutShort, verdict: isCutShort ? 'unknown' : verdictIn(stdout, stderr) };
}

function verdictIn(stdout: string, stderr: string): string {
  if (/^VERIFICATION SUCCESSFUL$/m.test(stdout)) return 'proved';
  const failed = [...stdout.matchAll(/^\[(.*?)\] .*: FAILURE$/gm)].map(([, property]) => property);
  if (failed.length === 0 || !/^VERIFICATION FAILED$/m.test(stdout)) return `no verdict (${lastLine(stderr)})`;
  if (failed.some((property) => !/\.(unwind|recursion|no-body)\b/.test(property))) return 'violated';
  return failed.some((property) => !property.includes('.no-body')) ? 'bounded' : 'proved';
}
