// What the last run that proved anything did with each function. A run after it finds nothing changed, so this is all
// that can tell `reprove explain` why a function was proved again.

import { Shelf } from '../c/sources/shelf.ts';
import type { Report } from '../report/report.ts';
import type { Project } from './project.ts';

export type Work = Omit<Report['functions'][number], 'summary' | 'calls' | 'cost'>;

const KEY = 'last work';

export function keepLastWork(project: Project, { functions }: Report): void {
  const worked = functions.filter(({ status, reason }) => status !== 'reused' && reason !== undefined);
  const work = worked.map((each) => ({ ...each, summary: undefined, calls: undefined, cost: undefined }));
  if (work.length > 0) shelfOf(project)?.write(KEY, work);
}

export function lastWork(project: Project): Work[] {
  return shelfOf(project)?.read<Work[]>(KEY)?.data ?? [];
}

function shelfOf({ cache, methods }: Project): Shelf | undefined {
  return cache !== undefined && methods.includes('source-cache') ? new Shelf(cache) : undefined;
}
