// Holds the verdicts on a revision against its native behaviour and against each other.

import type { Answer } from './command.ts';
import type { Program } from './program.ts';
import type { Trial } from './replay.ts';

export interface Ruling {
  /** `late`: time ran out. `open`: neither run decided, with time to spare. */
  result: 'agreed' | 'late' | 'open' | 'disagreed';
  complaints: string[];
}

export function judgeSequence(program: Program, trials: Trial[]): Ruling[] {
  let isWarmLate = false;
  return trials.map((trial) => {
    // A proof that was bounded for lack of time may be reused by the next revision.
    isWarmLate = trial.warm.isOutOfTime || (isWarmLate && trial.warm.verdict === 'bounded' && trial.warm.isIncremental);
    return judge(program, { ...trial, warm: { ...trial.warm, isOutOfTime: isWarmLate } });
  });
}

function judge(program: Program, trial: Trial): Ruling {
  const { warm, cold, recheck } = trial;
  const complaints = [
    ...againstNative(program, trial, 'warm'),
    ...againstNative(program, trial, 'cold'),
    ...againstCold(trial),
    ...againstRecheck(trial),
  ];
  if (complaints.length > 0) return { result: 'disagreed', complaints };
  if (warm.isOutOfTime || cold.isOutOfTime || recheck?.isOutOfTime) return { result: 'late', complaints };
  const isAsAsked = isDecided(warm) || (warm.verdict === 'bounded' && program.options.unwind !== undefined);
  return { result: isAsAsked ? 'agreed' : 'open', complaints };
}

function isDecided({ verdict }: Answer): boolean {
  return verdict === 'proved' || verdict === 'violated';
}

function againstNative({ options, isExhaustive }: Program, trial: Trial, run: 'warm' | 'cold'): string[] {
  const { verdict, obstacles } = trial[run];
  const fails = trial.native === 'fails' || (trial.native === 'hangs' && options.checks?.includes('termination'));
  if (verdict === 'proved' && fails) return [`${run} is proved, but a native run ${trial.native}`];
  if (verdict === 'violated' && trial.native === 'passes' && isExhaustive)
    return [`${run} is violated, but every native run passes`];
  return obstacles.filter((reason) => reason.startsWith('Reprove failed')).map((reason) => `${run}: ${reason}`);
}

function againstCold({ warm, cold }: Trial): string[] {
  const isWorse = isDecided(cold)
    ? warm.verdict !== cold.verdict
    : cold.verdict === 'bounded' && warm.verdict === 'unknown';
  return isWorse && !warm.isOutOfTime ? [`warm is ${warm.verdict}, but cold is ${cold.verdict}`] : [];
}

function againstRecheck({ recheck }: Trial): string[] {
  if (!recheck || recheck.isOutOfTime) return [];
  const notices = recheck.notices.map((notice) => `the recheck gives a notice: ${notice}`);
  return recheck.verdict === 'proved' ? notices : [`warm is proved, but the recheck is ${recheck.verdict}`, ...notices];
}
