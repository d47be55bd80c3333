// Describes a sequence, and keeps its revisions as projects that the command can be run on in turn.

import path from 'node:path';
import { checkOut, type Answer } from './command.ts';
import type { Ruling } from './judge.ts';
import type { Trial } from './replay.ts';
import type { Sequence } from './sequences.ts';

export function titleOf({ seed, program: { family, options } }: Sequence): string {
  const unwind = options.unwind === undefined ? '' : `, unwind ${options.unwind}`;
  return `seed ${seed} (${family}${unwind}${options.checks ? ', termination' : ''})`;
}

export function linesOn(trials: Trial[], rulings: Ruling[]): string[] {
  return trials.flatMap((trial, index) => [
    `  ${index + 1}. ${trial.change}: ${verdictsOf(trial)}`,
    ...rulings[index].complaints.map((complaint) => `     DISAGREEMENT: ${complaint}`),
  ]);
}

export function verdictsOf({ native, warm, cold, recheck }: Trial): string {
  const runs = Object.entries({ warm, cold, recheck }).flatMap(([run, answer]) => (answer ? said(run, answer) : []));
  return [`native ${native}`, ...runs].join(', ');
}

function said(run: string, { verdict, isIncremental, seconds, obstacles }: Answer): string {
  const remarks = [
    `${seconds.toFixed(2)} s`,
    ...(isIncremental && run === 'warm' ? ['incremental'] : []),
    ...obstacles,
  ];
  return `${run} ${verdict} (${remarks.join(', ')})`;
}

/** Returns the sequence's folder, which has one folder for each revision. */
export function keep({ seed, program, steps }: Sequence, root: string): string {
  const folder = path.join(root, `revisions-${seed}`);
  const configuration = `${JSON.stringify({ files: ['.'], ...program.options })}\n`;
  steps.forEach(({ sources }, index) =>
    checkOut(path.join(folder, String(index + 1)), { ...sources, 'reprove.yml': configuration }),
  );
  return folder;
}
