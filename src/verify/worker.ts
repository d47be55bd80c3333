// The verifier's thread: runs the request that it was started with and posts what it finds.

import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../ir/input-error.ts';
import { verifyHere } from './engine.ts';
import type { Request } from './outcome.ts';
import type { Message } from './verify.ts';

const post = (message: Message): void => parentPort!.postMessage(message);

try {
  const { notices } = await verifyHere(workerData as Request, {
    onEntries: (names) => post({ kind: 'entries', names }),
    onOutcome: (index, outcome) => post({ kind: 'outcome', index, outcome }),
  });
  post({ kind: 'done', notices });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post({ kind: 'refused', message: error.message, place: error.place });
}
