// What is said when a run ends with no report.

import { InputError } from '../ir/input-error.ts';
import { inertLines } from './inert.ts';
import { placeText } from './wording.ts';

export interface ErrorExit {
  /** 2 when the input is at fault; 3, undecided, when Reprove is. */
  exitStatus: 2 | 3;
  /** Safe to print. */
  text: string;
}

export function describeFailure(error: unknown): ErrorExit {
  if (error instanceof InputError) {
    const origin = error.place ? placeText(error.place) : 'reprove';
    return { exitStatus: 2, text: inertLines(`${origin}: error: ${error.message}`) };
  }
  const detail = error instanceof Error && process.env.REPROVE_DEBUG ? error.stack : messageOf(error);
  const advice = 'Nothing was decided. Please report this, with the output under REPROVE_DEBUG=1.';
  return { exitStatus: 3, text: inertLines(`reprove: internal error: ${detail}\n${advice}`) };
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim();
}
