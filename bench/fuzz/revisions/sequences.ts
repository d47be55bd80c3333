// Makes the edit sequence of each seed, with the native behaviour of every revision. A sequence depends on its seed
// alone, although many share their two native builds: one to derive the assertions, and one to judge the revisions.

import { Random } from '../random.ts';
import { drawHistory } from './history.ts';
import { runNatively, type Behaviour } from './native.ts';
import { draftProgram, type Program } from './program.ts';
import { sourcesOf, type Sources } from './sources.ts';

export interface Step {
  change: string;
  sources: Sources;
  native: Behaviour;
}

export interface Sequence {
  seed: number;
  program: Program;
  steps: Step[];
}

export async function makeSequences(seeds: number[], folder: string): Promise<Sequence[]> {
  const randoms = seeds.map((seed) => new Random(seed));
  const drafts = randoms.map(draftProgram);
  const probes = await runNatively(
    drafts.map(({ probe }) => ({ program: probe, picks: new Map() })),
    folder,
  );
  const programs = drafts.map(({ complete }, index) => {
    if (probes[index].behaviour !== 'passes') throw new Error(`the first revision of seed ${seeds[index]} is not safe`);
    return complete(probes[index].observed);
  });
  const histories = programs.map((program, index) => drawHistory(randoms[index], program));
  const subjects = programs.flatMap((program, index) => histories[index].map(({ picks }) => ({ program, picks })));
  const runs = await runNatively(subjects, folder);
  return programs.map((program, index) => ({
    seed: seeds[index],
    program,
    steps: histories[index].map((revision) => ({
      change: revision.change,
      sources: sourcesOf(program, revision),
      native: runs.shift()!.behaviour,
    })),
  }));
}
