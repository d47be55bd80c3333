// Verifies the entries of one program, on a thread of its own. The thread has the deep stack that long terms need, and
// when it overruns the time or runs out of memory, it can be stopped with what it had settled still in hand.

import { Worker } from 'node:worker_threads';
import { InputError } from '../ir/input-error.ts';
import type { Place } from '../ir/source.ts';
import { internalError, outOfResources, undecided } from './obstacles.ts';
import type { EntryOutcome, Obstacle, Outcome, Request } from './outcome.ts';

export type Message =
  | { kind: 'entries'; names: string[] }
  | { kind: 'outcome'; index: number; outcome: EntryOutcome }
  | { kind: 'done'; notices: string[] }
  | { kind: 'refused'; message: string; place?: Place };

const GRACE_SECONDS = 2;
const LONGEST_TIMER = 2 ** 31 - 1;
const RESOURCE_LIMITS = { stackSizeMb: 900, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 128 };

function startWorker(request: Request): Worker {
  const options = { workerData: request, resourceLimits: RESOURCE_LIMITS, execArgv: [] };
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

/** Rejects with an `InputError` when the input cannot be read. */
export async function verify(request: Request, onProgress?: (line: string) => void): Promise<Outcome> {
  const worker = startWorker(request);
  const settled: EntryOutcome[] = [];
  let names = [request.compile.entries.join(', ') || 'the program'];
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      const giveUp = (obstacle: Obstacle): void =>
        resolve({ entries: names.map((name, index) => settled[index] ?? undecided(name, obstacle)), notices: [] });
      timer = setTimeout(
        () => giveUp(outOfResources('time ran out')),
        Math.min(LONGEST_TIMER, 1000 * (request.timeoutSeconds + GRACE_SECONDS)),
      );
      worker.on('error', (error: NodeJS.ErrnoException) =>
        giveUp(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfResources('memory ran out') : internalError(error)),
      );
      worker.on('exit', () => giveUp(internalError('its thread ended early')));
      worker.on('message', (message: Message) => {
        if (message.kind === 'entries') names = message.names;
        else if (message.kind === 'done') resolve({ entries: settled, notices: message.notices });
        else if (message.kind === 'refused') reject(new InputError(message.message, message.place));
        else {
          if (!settled[message.index]) onProgress?.(`${message.outcome.name}: ${message.outcome.verdict}`);
          settled[message.index] = message.outcome;
        }
      });
    });
  } finally {
    clearTimeout(timer);
    worker.removeAllListeners('exit');
    void worker.terminate();
  }
}
