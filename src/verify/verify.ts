// Verifies the entries of one program on another thread, and watches it. Z3 does not heed its limits in every phase, so
// an entry that overruns its time or the memory is stopped from outside, and a new thread goes on with the next one.

import { InputError } from '../ir/input-error.ts';
import { internalError, outOfResources, undecided } from './obstacles.ts';
import type { EntryOutcome, Obstacle, Outcome, Request } from './outcome.ts';
import { startThread, type Job, type Message, type Progress } from './thread.ts';

const GRACE_SECONDS = 2;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Rejects with an `InputError` when the input cannot be read. */
export async function verify(request: Request, onProgress?: (line: string) => void): Promise<Outcome> {
  const deadline = performance.now() + 1000 * request.timeoutSeconds;
  const entries: EntryOutcome[] = [];
  const notices = new Set<string>();
  let names = [request.compile.entries.join(', ') || 'the program'];
  let running: number;
  const record = (progress: Progress): void => {
    if (progress.kind === 'entries') names = progress.names;
    else if (progress.kind === 'started') running = progress.index;
    else {
      if (!entries[progress.index]) onProgress?.(`${progress.outcome.name}: ${progress.outcome.verdict}`);
      entries[progress.index] = progress.outcome;
      for (const notice of progress.notices) notices.add(notice);
    }
  };
  while (entries.length < names.length) {
    running = entries.length;
    const timeoutSeconds = (deadline - performance.now()) / 1000;
    const job = { request: { ...request, timeoutSeconds }, firstEntry: running };
    const obstacle = timeoutSeconds > 0 ? await watch(job, record) : outOfResources('time ran out');
    if (obstacle) entries[running] ??= undecided(names[running], obstacle);
  }
  return { entries, notices: [...notices] };
}

/** Resolves to what stopped the thread, or to nothing if it finished. */
async function watch(job: Job, record: (progress: Progress) => void): Promise<Obstacle | undefined> {
  const thread = startThread(job);
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const allow = (seconds: number): void => {
        clearTimeout(timer);
        timer = setTimeout(
          () => resolve(outOfResources('time ran out')),
          Math.min(LONGEST_TIMER, 1000 * (seconds + GRACE_SECONDS)),
        );
      };
      allow(job.request.timeoutSeconds);
      thread.on('error', (error: NodeJS.ErrnoException) =>
        resolve(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfResources('memory ran out') : internalError(error)),
      );
      thread.on('exit', () => resolve(internalError('its thread ended early')));
      thread.on('message', (message: Message) => {
        if (message.kind === 'done') return resolve(undefined);
        if (message.kind === 'refused') return reject(new InputError(message.message, message.place));
        if (message.kind === 'started') allow(message.seconds);
        record(message);
      });
    });
  } finally {
    clearTimeout(timer);
    thread.removeAllListeners('message');
    void thread.terminate();
  }
}
