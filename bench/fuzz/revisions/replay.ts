// Takes a batch of sequences through the command. The warm runs go in step: the first revisions of all, then the second
// ones, with one cache folder. Each distinct revision is also verified cold, and each warm proof is rechecked.

import fs from 'node:fs';
import path from 'node:path';
import { check, checkOut, type Answer, type Command, type Target } from './command.ts';
import type { Sequence, Step } from './sequences.ts';

export interface Recheck extends Answer {
  notices: string[];
}

/** What the command said of a revision. */
export interface Trial extends Step {
  warm: Answer;
  cold: Answer;
  recheck?: Recheck;
}

export interface Replay {
  trials: Map<Sequence, Trial[]>;
  /** Those of the warm and the cold runs. */
  notices: string[];
}

export async function replay(command: Command, sequences: Sequence[], folder: string): Promise<Replay> {
  const notices: string[] = [];
  const cold = await coldAnswers(command, sequences, path.join(folder, 'cold'), notices);
  const trials = new Map(sequences.map((sequence): [Sequence, Trial[]] => [sequence, []]));
  const work = path.join(folder, 'warm');
  for (let index = 0, live = sequences; live.length > 0; index++, live = live.filter(({ steps }) => steps[index])) {
    for (const sequence of live) checkOut(path.join(work, targetOf(sequence).name), sequence.steps[index].sources);
    const warm = await check(command, work, live.map(targetOf), ['--cache', 'cache']);
    notices.push(...warm.notices);
    const proved = live.filter((_, at) => warm.answers[at].verdict === 'proved');
    const rechecks = await recheck(command, work, proved.map(targetOf));
    live.forEach((sequence, at) => {
      const step = sequence.steps[index];
      const answers = { warm: warm.answers[at], cold: cold.get(step)!, recheck: rechecks[proved.indexOf(sequence)] };
      trials.get(sequence)!.push({ ...step, ...answers });
    });
  }
  return { trials, notices };
}

function targetOf({ seed, program }: Sequence): Target {
  return { name: `seed${seed}`, options: program.options };
}

async function coldAnswers(
  command: Command,
  sequences: Sequence[],
  folder: string,
  notices: string[],
): Promise<Map<Step, Answer>> {
  const targets: Target[] = [];
  const positions = new Map<Step, number>();
  for (const { seed, program, steps } of sequences) {
    const texts = steps.map(({ sources }) => JSON.stringify(sources));
    steps.forEach((step, index) => {
      const first = texts.indexOf(texts[index]);
      positions.set(step, positions.get(steps[first]) ?? targets.length);
      if (first < index) return;
      targets.push({ name: `seed${seed}-${index + 1}`, options: program.options });
      checkOut(path.join(folder, targets.at(-1)!.name), step.sources);
    });
  }
  const reply = await check(command, folder, targets, ['--no-cache']);
  notices.push(...reply.notices);
  return new Map([...positions].map(([step, position]) => [step, reply.answers[position]]));
}

/** It works on a copy of the cache. A notice is traced to its target by halving the batch. */
async function recheck(command: Command, folder: string, targets: Target[]): Promise<Recheck[]> {
  if (targets.length === 0) return [];
  fs.rmSync(path.join(folder, 'copy'), { recursive: true, force: true });
  fs.cpSync(path.join(folder, 'cache'), path.join(folder, 'copy'), { recursive: true });
  const { answers, notices } = await check(command, folder, targets, ['--cache', 'copy', '--recheck']);
  if (notices.length === 0 || targets.length === 1) return answers.map((answer) => ({ ...answer, notices }));
  const half = targets.length >> 1;
  return [
    ...(await recheck(command, folder, targets.slice(0, half))),
    ...(await recheck(command, folder, targets.slice(half))),
  ];
}
