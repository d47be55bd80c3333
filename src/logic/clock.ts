// The time by which every deadline of a verification goes.
//
// It is the wall clock unless another is put in its place. Whatever takes time also says how much work it has done, so
// a clock can go by that instead, and then a run takes the same turns on every machine.

export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Present if time passes only by work. `effort` is in the solver's units, about a microsecond each. */
  worked?(effort: number): void;
}

export const EFFORT_A_MILLISECOND = 1000;

let clock: Clock = { now: () => performance.now() };

export function useClock(other: Clock): void {
  clock = other;
}

export function now(): number {
  return clock.now();
}

export function worked(effort: number): void {
  clock.worked?.(effort);
}

export function goesByWork(): boolean {
  return clock.worked !== undefined;
}
