// What the last run that proved anything did with each function. A run after it finds nothing changed, so this is all
// that can tell `reprove explain` why a function was proved again.

import { BlobStore } from '../store/blob-store.ts';
import type { Report } from '../report/report.ts';
import type { Project } from './project.ts';

export type Work = Omit<Report['functions'][number], 'summary' | 'calls' | 'cost'>;

const KEY = 'last work';

export function keepLastWork(project: Project, { functions }: Report): void {
  const worked = functions.filter(({ status, reason }) => status !== 'reused' && reason !== undefined);
  const work = worked.map((each) => ({ ...each, summary: undefined, calls: undefined, cost: undefined }));
  if (work.length > 0) blobsOf(project)?.write(KEY, work);
}

export function lastWork(project: Project): Work[] {
  return blobsOf(project)?.read<Work[]>(KEY)?.data ?? [];
}

function blobsOf({ cache, methods }: Project): BlobStore | undefined {
  return cache !== undefined && methods.includes('source-cache') ? new BlobStore(cache) : undefined;
}
