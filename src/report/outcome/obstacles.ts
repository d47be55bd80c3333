// The reasons for `unknown`, each with its place and what the user can do.

import type { Frame, Obligation } from '../../symbolic/execution.ts';
import type { Instruction } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import type { EntryOutcome, Obstacle } from './outcome.ts';

export const FOLLOWS_PARAMETER = 'a run follows a pointer parameter of the entry, and nothing says what it points to';

/** Where the instruction is, or if that is inside a model, where the user's code called the model. */
export function usersPlace({ frame, instruction }: { frame: Frame; instruction: Instruction }): Place {
  const inModel = frame.procedure.source.origin === 'model';
  return inModel && frame.caller && frame.call
    ? usersPlace({ frame: frame.caller, instruction: frame.call })
    : instruction.source.place;
}

export function outOfResources(reason: string): Obstacle {
  return { reason, advice: 'Raise --timeout, lower --unwind, or replace the costly function with --stub.' };
}

export function obstacleAt(obligation: Obligation): Obstacle {
  if (!('instruction' in obligation)) throw new Error(`a ${obligation.kind} is no obstacle`);
  const place = usersPlace(obligation);
  if (obligation.kind === 'foreign') {
    const advice = 'Write a harness that allocates the memory and calls the function, and name it with --entry.';
    return {
      ...place,
      reason: FOLLOWS_PARAMETER,
      advice,
    };
  }
  const { kind, source } = obligation.instruction;
  const construct = kind === 'call' ? 'a call that does not fit the function that it reaches, if any' : source.message;
  const advice = 'Replace the function with --stub, or rule the path out with __CPROVER_assume.';
  return { ...place, reason: `a run reaches what is not modelled: ${construct}`, advice };
}

export function dependsOnAddresses(obligation: Obligation): Obstacle {
  return {
    ...('instruction' in obligation ? usersPlace(obligation) : {}),
    reason: 'a check fails here or not depending on the addresses that objects happen to get',
    advice: 'Look for a pointer that is used as a number or read as bytes.',
  };
}

export function notReplayed(obligation: Obligation): Obstacle {
  return {
    ...('instruction' in obligation ? usersPlace(obligation) : {}),
    reason: 'a check may fail here, but the run that the solver found does not fail when it is replayed',
    advice:
      'This happens when a run depends on undefined behaviour, or on the last digits of `sin`, `cos` or `exp`. Turn on all default checks, or use --stub.',
  };
}

export function internalError(error: unknown): Obstacle {
  const reason = `Reprove failed: ${error instanceof Error ? error.message : String(error)}`;
  return { reason, advice: 'Please report this, with the code that causes it.' };
}

export function undecided(name: string, obstacle: Obstacle): EntryOutcome {
  const nothing = { findings: [], functions: [], assumptions: [], solverQueries: 0, seconds: 0 };
  return { name, verdict: 'unknown', obstacles: [obstacle], fullVerification: true, ...nothing };
}
