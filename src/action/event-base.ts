// The revision that an event's changes are measured against.

import type { History } from './history.ts';
import type { Event } from './runner.ts';

/** Rejects with the reason when there is none. */
export async function baseOfEvent(event: Event, history: History): Promise<string> {
  switch (event.eventName) {
    case 'pull_request':
      return baseOfPullRequest(event, history);
    case 'push':
      return baseOfPush(event, history);
    case 'merge_group':
      return history.obtain(event.payload.merge_group?.base_sha);
    default:
      throw new Error(`a ${event.eventName} run has none unless the input "base" names one`);
  }
}

export function defaultBranch({ payload }: Event): string | undefined {
  return payload.repository?.default_branch;
}

/** The checkout is normally a test merge. Its first parent is the base; the event's `base.sha` can be older. */
async function baseOfPullRequest({ payload }: Event, history: History): Promise<string> {
  const [first, second] = await history.parentsOfHead();
  if (second !== undefined && second === payload.pull_request?.head?.sha) return history.obtain(first);
  return history.mergeBaseWith(await history.obtain(payload.pull_request?.base?.sha));
}

/** On a new branch `before` is zeros, and after a force push it is history that was thrown away. */
async function baseOfPush(event: Event, history: History): Promise<string> {
  const { before = '0', forced, deleted } = event.payload;
  if (deleted) throw new Error('the push deleted its branch');
  const trunk = defaultBranch(event);
  const onTrunk = trunk === undefined || event.ref === `refs/heads/${trunk}`;
  if (!forced && !/^0+$/.test(before)) {
    try {
      return await history.obtain(before);
    } catch (error) {
      if (onTrunk) throw error;
    }
  }
  if (onTrunk) throw new Error(forced ? 'the push replaced the history of its branch' : 'this is the first push');
  return history.mergeBaseWith(await history.tip(trunk));
}
