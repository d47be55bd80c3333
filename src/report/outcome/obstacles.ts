// The reasons for `unknown`, each with its place and what the user can do.

import type { Doubt, Undecided } from '../../engines/engine.ts';
import { placeOfLoop } from '../../ir/flow.ts';
import { usersPlace } from '../../symbolic/execution.ts';
import type { Relation } from '../../symbolic/relation.ts';
import type { EntryOutcome, Obstacle } from './outcome.ts';

export function outOfResources(reason: string): Obstacle {
  const advice = 'Raise --timeout, lower --unwind, or replace the costly function with --stub.';
  return { cause: 'resources', reason, advice };
}

export function obstaclesOf({ doubts = [], reason = 'no method found a proof' }: Undecided): Obstacle[] {
  return doubts.length > 0 ? doubts.map(obstacleOf) : [outOfResources(reason)];
}

function obstacleOf({ kind, obligation }: Doubt): Obstacle {
  const place = 'instruction' in obligation ? usersPlace(obligation) : {};
  if (kind === 'depends-on-addresses') {
    const reason = 'a check fails here or not depending on the addresses that objects happen to get';
    const advice = 'Look for a pointer that is used as a number or read as bytes.';
    return { ...place, cause: 'not-replayed', reason, advice };
  }
  if (kind === 'not-replayed' || !('instruction' in obligation)) {
    const reason = 'a check may fail here, but the run that the solver found does not fail when it is replayed';
    const advice =
      'This happens when a run depends on undefined behaviour, or on the last digits of `sin`, `cos` or `exp`. Turn on all default checks, or use --stub.';
    return { ...place, cause: 'not-replayed', reason, advice };
  }
  if (obligation.kind === 'foreign') {
    const reason = 'a run follows a pointer parameter of the entry, and nothing says what it points to';
    const advice = 'Write a harness that allocates the memory and calls the function, and name it with --entry.';
    return { ...place, cause: 'unknown-memory', reason, advice };
  }
  const { instruction } = obligation;
  const construct =
    instruction.kind === 'call'
      ? 'a call that does not fit the function that it reaches, if any'
      : instruction.source.message;
  const advice = 'Replace the function with --stub, or rule the path out with __CPROVER_assume.';
  return { ...place, cause: 'not-modelled', reason: `a run reaches what is not modelled: ${construct}`, advice };
}

export function noRank(relation?: Relation): Obstacle {
  const advice =
    'Give a measure with __CPROVER_decreases, say what a polling loop waits for with __reprove_eventually, or mark a loop that is endless by design with `// reprove-ignore termination: reason`.';
  if (!relation)
    return { cause: 'resources', reason: 'it was not shown that every run ends, nor that one does not', advice };
  const { frame, header } = relation;
  const place = header === undefined ? frame.procedure.source.place : placeOfLoop(frame.procedure, header);
  return {
    ...usersPlace({ frame, instruction: { kind: 'unsupported', source: { place } } }),
    cause: 'termination',
    reason: `no reason was found why this ${header === undefined ? 'recursion' : 'loop'} ends, nor an input on which it does not`,
    advice,
  };
}

export function internalError(error: unknown): Obstacle {
  const reason = `Reprove failed: ${error instanceof Error ? error.message : String(error)}`;
  return { cause: 'internal-error', reason, advice: 'Please report this, with the code that causes it.' };
}

/** Whether failures may have gone unseen because of it, and not only behind its own place. */
export function cutsSearchShort({ cause }: Obstacle): boolean {
  return cause === 'resources' || cause === 'internal-error';
}

export function undecidedOutcome(name: string, obstacle: Obstacle): EntryOutcome {
  const nothing = { findings: [], functions: [], assumptions: [], solverQueries: 0, seconds: 0 };
  return { name, verdict: 'unknown', obstacles: [obstacle], fullVerification: true, ...nothing };
}
