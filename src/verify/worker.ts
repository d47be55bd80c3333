// A verifying thread: does the jobs that it is sent, and replies with what it finds.

import { parentPort } from 'node:worker_threads';
import { link } from '../c/compile.ts';
import type { UnitSource } from '../c/sources/read.ts';
import { UnitReader } from '../c/sources/reader.ts';
import { sliceOf } from '../c/sources/slice.ts';
import { loadParser } from '../c/syntax/tree.ts';
import { InputError } from '../ir/input-error.ts';
import { loadZ3 } from '../solver/z3.ts';
import { Engine } from './engine.ts';
import type { Job, Reply } from './jobs.ts';
import { keepCompiledCode } from './keep-code.ts';

const post = (reply: Reply): void => parentPort!.postMessage(reply);
const parser = loadParser();
let reader = new UnitReader();
let engine: Engine | undefined;

async function load({ request, sources, wantsSlices, expectsQueries }: Job & { kind: 'load' }): Promise<Reply> {
  const { compile, methods } = request;
  engine = undefined;
  if (methods?.includes('source-cache') === false) reader = new UnitReader();
  await parser;
  // If Z3 cannot be loaded, the first query says so.
  if (expectsQueries) loadZ3().catch(() => undefined);
  try {
    const units: UnitSource[] = [];
    for (const { file, text, digest } of sources) {
      units.push(reader.read({ digest, text: () => text }, file, compile));
      // Z3 loads on other threads, but needs this one to pass from step to step.
      await new Promise(setImmediate);
    }
    const compiled = link(units, compile);
    const { notices, asked } = compiled;
    engine = new Engine(request, compiled);
    const isSliceable = wantsSlices && !units.some(({ outline }) => outline.isOverrun);
    const slices = isSliceable ? units.map((unit) => sliceOf(unit, asked, compile.entries)) : undefined;
    return { kind: 'loaded', names: engine.names, notices, makeup: slices && { asked: [...asked], slices } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'refused', message: error.message, place: error.place };
  }
}

async function verify({ index, milliseconds }: Job & { kind: 'verify' }): Promise<Reply> {
  const notices: string[] = [];
  const outcome = await engine!.verify(index, milliseconds, notices, (early) =>
    post({ kind: 'verdict', outcome: early, notices }),
  );
  if (outcome.solverQueries > 0) keepCompiledCode();
  return { kind: 'verified', outcome, notices, proofFile: engine!.proofFile(index) };
}

parentPort!.on('message', async (job: Job) => post(await (job.kind === 'load' ? load(job) : verify(job))));
