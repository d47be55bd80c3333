// The thread that the verifier runs on, which has the deep stack that long terms need, and what it says to its owner.

import { Worker } from 'node:worker_threads';
import type { Place } from '../ir/source.ts';
import type { EntryOutcome, Request } from './outcome.ts';

export interface Job {
  request: Request;
  /** The entries before this one are done. */
  firstEntry: number;
}

export type Progress =
  /** The program is compiled. */
  | { kind: 'entries'; names: string[] }
  | { kind: 'started'; index: number; seconds: number }
  /** It may come twice for an entry: with the verdict, and again with what was learned. */
  | { kind: 'outcome'; index: number; outcome: EntryOutcome; notices: string[] };

export type Message = Progress | { kind: 'done' } | { kind: 'refused'; message: string; place?: Place };

const RESOURCE_LIMITS = { stackSizeMb: 900, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 128 };

export function startThread(job: Job): Worker {
  const options = { workerData: job, resourceLimits: RESOURCE_LIMITS, execArgv: [] };
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('worker.js', import.meta.url), options);
  // Run from source, the thread needs a TypeScript loader of its own.
  const [loader, source] = [import.meta.resolve('tsx/esm/api'), new URL('worker.ts', import.meta.url)].map((url) =>
    JSON.stringify(url),
  );
  return new Worker(`import(${loader}).then((tsx) => { tsx.register(); return import(${source}); })`, {
    ...options,
    eval: true,
  });
}
