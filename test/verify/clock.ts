// Verification in this process by a clock that only work moves, so that a run takes the same turns on every machine.

import { EFFORT_A_MILLISECOND, useClock } from '../../src/logic/clock.ts';
import { verifyHere } from '../../bench/verify.ts';

/** From now on, time passes only by work. It starts at 0. */
export function useWorkClock() {
  let effort = 0;
  useClock({ now: () => effort / EFFORT_A_MILLISECOND, worked: (more) => void (effort += more) });
}

export function verifyByWork(request) {
  useWorkClock();
  return verifyHere(request);
}
