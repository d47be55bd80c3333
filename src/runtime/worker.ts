// A verifying thread: does the jobs that it is sent, and replies with what it finds.

import { parentPort, workerData } from 'node:worker_threads';
import { compile, link } from '../c/compile.ts';
import { Lowered } from '../c/link/lowered.ts';
import type { UnitSource } from '../c/sources/read.ts';
import { UnitReader } from '../c/sources/reader.ts';
import { sliceOf } from '../c/sources/slice.ts';
import { loadParser } from '../c/syntax/tree.ts';
import { InputError } from '../ir/input-error.ts';
import { loadZ3 } from '../solver/z3/instance.ts';
import { Engine } from '../strategy/program-verifier.ts';
import type { Job, Reply, Source } from './jobs.ts';
import { keepCompiledCode } from './keep-code.ts';
import type { EntryOutcome, Request } from '../report/outcome/outcome.ts';
import { allowFlags, loadingLazily } from './v8-flags.ts';

const post = (reply: Reply): void => parentPort!.postMessage(reply);
const parser = loadParser();
let reader = new UnitReader();
let engine: Engine | undefined;
let hasSolver = false;

async function load(job: Job & { kind: 'load' }): Promise<Reply> {
  const { request, sources, keeps } = job;
  engine = undefined;
  await parser;
  // If Z3 cannot be loaded, the first query says so.
  if (job.expectsQueries && !hasSolver) loadingLazily(loadZ3).catch(() => undefined);
  try {
    const units = await readAll(sources, request);
    const texts = sources.map(({ digest }) => digest);
    const lowered = keeps || job.lowered ? new Lowered(units, texts, job.lowered) : undefined;
    const compiled = link(units, request.compile, lowered);
    const { notices, ignored, asked, program } = compiled;
    engine = new Engine(request, compiled, request.against && (await compile(request.against.compile)));
    const listing = { names: engine.names, traits: engine.traits, notices, ignored };
    if (!keeps || units.some(({ outline }) => outline.isOverrun)) return { kind: 'loaded', listing };
    const makeup = { asked: [...asked], slices: units.map((unit) => sliceOf(unit, asked, request.compile.entries)) };
    return { kind: 'loaded', listing: { ...listing, makeup }, lowered: lowered?.save(asked, program.source.records) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'refused', message: error.message, place: error.place };
  }
}

async function readAll(sources: Source[], { compile, methods }: Request): Promise<UnitSource[]> {
  if (methods?.includes('source-cache') === false) reader = new UnitReader();
  const units: UnitSource[] = [];
  for (const { file, text, digest } of sources) {
    units.push(reader.read({ digest, text: () => text }, file, compile));
    // Z3 loads on other threads, but needs this one to pass from step to step.
    await new Promise(setImmediate);
  }
  return units;
}

async function verify({ index, milliseconds }: Job & { kind: 'verify' }): Promise<Reply> {
  const notices: string[] = [];
  const onVerdict = (early: EntryOutcome): void => post({ kind: 'verdict', outcome: early, notices });
  const work = (): Promise<EntryOutcome> => engine!.verify(index, milliseconds, notices, onVerdict);
  const outcome = await (hasSolver ? work() : loadingLazily(work));
  hasSolver ||= outcome.solverQueries > 0;
  if (hasSolver) keepCompiledCode();
  return { kind: 'verified', outcome, notices, proofFile: engine!.proofFile(index) };
}

if ((workerData as { areFlagsAllowed: boolean }).areFlagsAllowed) allowFlags();
parentPort!.on('message', async (job: Job) => post(await (job.kind === 'load' ? load(job) : verify(job))));
