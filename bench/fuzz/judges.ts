// The two opinions on a C program: what it prints once a compiler has built it, and what Reprove says of it.

import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { CompileOptions } from '../../src/c/options.ts';
import { verifyHere } from '../verify.ts';
import type { EntryOutcome } from '../../src/report/outcome/outcome.ts';
import type { Judgement } from './campaign.ts';

const SECONDS_TO_VERIFY = 120;

export function isInstalled([command, ...flags]: string[]): boolean {
  const input = '#include <assert.h>\n';
  return spawnSync(command, [...flags, '-fsyntax-only', '-x', 'c', '-'], { input }).status === 0;
}

/** Returns the path of the executable. Throws if the compiler refuses the program. */
export function build(text: string, folder: string, [command, ...flags]: string[]): string {
  writeFileSync(path.join(folder, 'native.c'), text);
  execFileSync(command, [...flags, '-w', 'native.c', '-o', 'native', '-lm'], { cwd: folder, stdio: 'pipe' });
  return path.join(folder, 'native');
}

export function outputOf(text: string, folder: string, compiler = ['gcc']): string {
  return execFileSync(build(text, folder, compiler), { encoding: 'utf8' });
}

/** Nothing if gcc itself crashes, as it does on a few odd expressions. */
function linesFromGcc(text: string, folder: string): string[] | undefined {
  try {
    return outputOf(text, folder, ['gcc', '-fwrapv']).split('\n');
  } catch (error) {
    if (String(error).includes('internal compiler error')) return undefined;
    throw error;
  }
}

export async function verdictsOn(
  text: string,
  folder: string,
  overrides: Partial<CompileOptions>,
): Promise<EntryOutcome[]> {
  writeFileSync(path.join(folder, 'case.c'), text);
  const compile: CompileOptions = {
    workingDirectory: folder,
    files: [{ path: 'case.c' }],
    stubs: [],
    compiler: ['gcc'],
    includes: [],
    defines: [],
    entries: [],
    checks: ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift'],
    malloc: 'succeeds',
    missingBody: 'havoc',
    ...overrides,
  };
  return (await verifyHere({ target: '', compile, timeoutSeconds: SECONDS_TO_VERIFY, recheck: false })).entries;
}

/** Judges an entry that must be proved or, given `failingLine`, must fail on that line and no other. */
export function judgeVerdict(outcome: EntryOutcome, failingLine?: number): Omit<Judgement, 'seed'> {
  const { name, verdict, findings, obstacles } = outcome;
  const stray = findings.find(({ line }) => line !== failingLine);
  if (stray) return { result: 'disagreed', detail: `${stray.file}:${stray.line}: ${stray.message}` };
  if (verdict === 'unknown' || verdict === 'bounded') {
    return { result: 'undecided', detail: obstacles[0]?.reason ?? `${name} is only bounded` };
  }
  const isRight = verdict === (failingLine === undefined ? 'proved' : 'violated');
  return isRight ? { result: 'agreed' } : { result: 'disagreed', detail: `${name} is ${verdict}` };
}

export function worstOf<Each extends Pick<Judgement, 'result'>>(judgements: Each[]): Each {
  const having = (wanted: Judgement['result']): Each | undefined => judgements.find(({ result }) => result === wanted);
  return having('disagreed') ?? having('undecided') ?? judgements[0];
}

/**
 * Reprove must prove that each probe has the value that gcc's build prints for it, and that the run goes on to the end.
 * `start` is the program up to a point inside `main`. Arithmetic wraps.
 */
export async function judgeValues(start: string, probes: string[], folder: string): Promise<Omit<Judgement, 'seed'>> {
  const prints = probes.map((probe) => `__builtin_printf("%llu\\n", (unsigned long long)(${probe}));`);
  const values = linesFromGcc([start, ...prints, '}'].join('\n'), folder);
  if (!values) return { result: 'skipped' };
  const assertions = probes.map((probe, index) => `assert((${probe}) == ${values[index]}ull);`);
  const program = ['#include <assert.h>', start, ...assertions, 'reach_error(); }'].join('\n');
  try {
    const [outcome] = await verdictsOn(program, folder, { checks: ['assertion'] });
    return { ...judgeVerdict(outcome, program.split('\n').length), program };
  } catch (error) {
    return { result: 'disagreed', detail: String(error), program };
  }
}
