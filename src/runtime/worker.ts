// A verifying thread: does the jobs that it is sent, and replies with what it finds.

import { parentPort, workerData } from 'node:worker_threads';
import { compile, link, relink } from '../c/compile.ts';
import type { UnitText } from '../c/link/objects.ts';
import type { UnitSource } from '../c/sources/read.ts';
import { UnitReader } from '../c/sources/reader.ts';
import { loadParser } from '../c/syntax/tree.ts';
import { InputError } from '../ir/input-error.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';
import { loadZ3 } from '../solver/z3/instance.ts';
import { ProgramVerifier } from '../strategy/program-verifier.ts';
import type { Job, Reply } from './jobs.ts';
import { keepCompiledCode } from './keep-code.ts';
import { allowFlags, loadingLazily } from './v8-flags.ts';

const post = (reply: Reply): void => parentPort!.postMessage(reply);
const parser = loadParser();
let reader = new UnitReader();
let verifier: ProgramVerifier | undefined;
let [hasJob, hasSolver] = [false, false];

/** If Z3 cannot be loaded, the first query says so. */
function preloadSolver(): void {
  if (!hasSolver) loadingLazily(loadZ3).catch(() => undefined);
}

async function load(job: Job & { kind: 'load' }): Promise<Reply> {
  const { request, keeps, objects } = job;
  [verifier, hasJob] = [undefined, true];
  await parser;
  if (job.expectsQueries) preloadSolver();
  try {
    const texts = await textsOf(job);
    const readAll = (): UnitSource[] => texts.map(({ read }) => read());
    const compiled = keeps || objects ? relink(texts, request.compile, objects) : link(readAll(), request.compile);
    const saved = keeps ? compiled.save?.() : undefined;
    const { notices, ignored } = compiled;
    verifier = new ProgramVerifier(request, compiled, request.against && (await compile(request.against.compile)));
    const listing = { names: verifier.names, traits: verifier.traits, notices, ignored, makeup: saved?.makeup };
    return { kind: 'loaded', listing, objects: saved?.objects };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'refused', message: error.message, place: error.place };
  }
}

/** Without object files all will be needed, and are read at once. */
async function textsOf({ sources, objects, request }: Job & { kind: 'load' }): Promise<UnitText[]> {
  if (request.methods?.includes('source-cache') === false) reader = new UnitReader();
  const texts = sources.map(({ file, text }) => {
    let unit: UnitSource | undefined;
    return { digest: text.digest, read: () => (unit ??= reader.read(text, file, request.compile)) };
  });
  for (const { read } of objects ? [] : texts) {
    read();
    // Z3 loads on other threads, but needs this one to pass from step to step.
    await new Promise(setImmediate);
  }
  return texts;
}

async function verify({ index, milliseconds }: Job & { kind: 'verify' }): Promise<Reply> {
  const notices: string[] = [];
  const onVerdict = (early: EntryOutcome): void => post({ kind: 'verdict', outcome: early, notices });
  const work = (): Promise<EntryOutcome> => verifier!.verify(index, milliseconds, notices, onVerdict);
  const outcome = await (hasSolver ? work() : loadingLazily(work));
  hasSolver ||= outcome.solverQueries > 0;
  if (hasSolver) keepCompiledCode();
  return { kind: 'verified', outcome, notices, proofFile: verifier!.proofFile(index) };
}

const { areFlagsAllowed, isEarly } = workerData as Record<string, boolean>;
if (areFlagsAllowed) allowFlags();
if (isEarly) void parser.then(() => setTimeout(() => hasJob || preloadSolver()));
parentPort!.on('message', async (job: Job) => post(await (job.kind === 'load' ? load(job) : verify(job))));
