// The ordinary ways for work on a proof to come to nothing. Neither says anything about the code's verdict.

import { Exhausted } from '../logic/term.ts';

/** A state cannot be described by a shape, or code does not fit the shape or the footprint that it was given. */
export class ShapeMismatch extends Error {}

export function isReasonToGiveUp(error: unknown): boolean {
  return error instanceof ShapeMismatch || error instanceof Exhausted;
}

/** Nothing if the attempt meets a misfit, or runs out of time or space. */
export async function orGiveUp<Result>(attempt: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    if (isReasonToGiveUp(error)) return undefined;
    throw error;
  }
}
