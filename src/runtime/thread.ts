// A verifying thread, which has the deep stack that long terms need, as its owner sees it. Z3 does not heed its limits
// in every phase, so a job that overruns its time or the memory is stopped from outside, and the thread with it.

import type { Worker } from 'node:worker_threads';
import { internalError, outOfResources } from '../report/outcome/obstacles.ts';
import type { Obstacle } from '../report/outcome/outcome.ts';
import { LONGEST_TIMER } from '../strategy/time-share.ts';
import type { Job, Reply, Settled } from './jobs.ts';
import { areFlagsAllowed, releaseOptimiser } from './v8-flags.ts';

type Ending = Exclude<Reply, { kind: 'verdict' }> | { kind: 'stopped'; obstacle: Obstacle };

const RESOURCE_LIMITS = { stackSizeMb: 900, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 128 };
const GRACE_MILLISECONDS = 2000;

export class Thread {
  /** Why it takes no more jobs. */
  obstacle?: Obstacle;
  private readonly worker: Worker;
  private listener?: (reply: Reply | Ending) => void;

  /** One that `isEarly` loads Z3 if it has to wait for its first job. */
  constructor(isEarly = false) {
    this.worker = startWorker(isEarly);
    this.worker.on('message', (reply: Reply) => this.listener?.(reply));
    this.worker.on('exit', () => this.stop(internalError('its thread ended early')));
    this.worker.on('error', (error: NodeJS.ErrnoException) =>
      this.stop(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfResources('memory ran out') : internalError(error)),
    );
  }

  run(job: Job, milliseconds: number, onVerdict?: (settled: Settled) => void): Promise<Ending> {
    if (this.obstacle) return Promise.resolve({ kind: 'stopped', obstacle: this.obstacle });
    const allowed = Math.min(LONGEST_TIMER, milliseconds + GRACE_MILLISECONDS);
    const timer = setTimeout(() => this.stop(outOfResources('time ran out')), allowed);
    return new Promise((resolve) => {
      this.listener = (reply) => {
        if (reply.kind === 'verdict') return onVerdict?.(reply);
        clearTimeout(timer);
        this.listener = undefined;
        resolve(reply);
      };
      this.worker.postMessage(job);
    });
  }

  stop(obstacle: Obstacle): void {
    if (this.obstacle) return;
    this.obstacle = obstacle;
    this.listener?.({ kind: 'stopped', obstacle });
    void this.worker.terminate();
  }
}

function startWorker(isEarly: boolean): Worker {
  releaseOptimiser();
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workerData = { areFlagsAllowed: areFlagsAllowed(), isEarly };
  const options = { resourceLimits: RESOURCE_LIMITS, execArgv: [], workerData };
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('thread.cjs', import.meta.url), options);
  // Run from source, the thread needs a TypeScript loader of its own.
  const [loader, source] = [import.meta.resolve('tsx/esm/api'), new URL('worker.ts', import.meta.url)].map((url) =>
    JSON.stringify(url),
  );
  return new Worker(`import(${loader}).then((tsx) => { tsx.register(); return import(${source}); })`, {
    ...options,
    eval: true,
  });
}
