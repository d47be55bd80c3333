// The ordinary ways for work on a proof to come to nothing. None says anything about the code's verdict.

import { Exhausted } from '../logic/term.ts';

/** A state cannot be described by a shape, or code does not fit the shape or the footprint that it was given. */
export class ShapeMismatch extends Error {}

export interface GaveUp {
  status: 'gave-up';
  /** `time` covers effort too, `failed` is an error inside the solver, and `too-weak` is a method that has its limits. */
  cause: 'time' | 'size' | 'shape' | 'not-modelled' | 'failed' | 'too-weak';
  /** For a reader. Nothing is decided by it. */
  reason?: string;
}

export function gaveUp(cause: GaveUp['cause'], reason?: string): GaveUp {
  return { status: 'gave-up', cause, reason };
}

/** What a shape mismatch or a want of resources comes to. Any other error is thrown on. */
export function gaveUpOn(error: unknown): GaveUp {
  if (error instanceof ShapeMismatch) return gaveUp('shape');
  if (error instanceof Exhausted) return gaveUp(error.resource, error.message);
  throw error;
}

/** Nothing if the attempt gives up by such an error. */
export async function orGiveUp<Result>(attempt: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    gaveUpOn(error);
    return undefined;
  }
}
