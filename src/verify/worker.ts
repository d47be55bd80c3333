// The verifier's thread: does the job that it was started with and posts what it finds.

import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../ir/input-error.ts';
import { verifyHere } from './engine.ts';
import type { Job, Message } from './thread.ts';

const post = (message: Message): void => parentPort!.postMessage(message);
const { request, firstEntry } = workerData as Job;

try {
  await verifyHere(request, post, firstEntry);
  post({ kind: 'done' });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post({ kind: 'refused', message: error.message, place: error.place });
}
