// How the time that is left is shared between entries.

import { now } from '../logic/clock.ts';

/**
 * The milliseconds for the next entry, when `waiting` others are to follow it on its thread. It may take more than an
 * even share, since most take far less, but never all that is left.
 */
export function shareOf(deadline: number, waiting: number): number {
  return (deadline - now()) / (1 + Math.min(waiting, 1 + waiting / 8));
}

export const LONGEST_TIMER = 2 ** 31 - 1;
