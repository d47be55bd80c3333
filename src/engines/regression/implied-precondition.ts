// Whether an input that tells two revisions apart is one that the base was never meant for.
//
// The base's behaviour is the precondition. But a base that passes on one input with, say, a wild index in a struct may
// do so by luck: if it fails on others because of that same index, callers cannot be passing it. So the odd part of the
// input is held fixed, and the rest is searched for such a failure of the base.

import type { Fault } from '../../concrete/fuzz/machine.ts';
import { Search } from '../../concrete/fuzz/search.ts';
import type { Budget } from '../../solver/budget.ts';
import { COMPARISON } from '../../strategy/thresholds.ts';
import { filtered, isArgument, overlaid, type RunInputs } from '../../symbolic/inputs.ts';
import type { Revision } from './revision.ts';

/** `samples` are inputs that cover much of the code. */
export function breaksImpliedPrecondition(
  now: Revision,
  base: Revision,
  given: RunInputs,
  samples: RunInputs[],
  budget: Budget,
): boolean {
  const isOdd = (key: string, isBytes: boolean): boolean => !isArgument(key) || now.isOdd(key, isBytes, given);
  const odd = filtered(given, isOdd);
  const keys = [...odd.values.keys(), ...odd.bytes.keys()];
  if (keys.length === 0 || onlyNeedsMore(now, base, given, keys)) return false;
  // Fuzzing cannot look into an input that it cannot run.
  if (keys.some(isArgument) && !now.fault(given)) return true;
  const isFixed = (key: string, isBytes: boolean): boolean =>
    isOdd(key, isBytes) || (!isBytes && now.made.choices.get(key)?.odd === true);
  const guide = {
    ...base.guide,
    weight: (key: string, isBytes: boolean) => (isFixed(key, isBytes) ? 0 : base.guide.weight(key, isBytes)),
  };
  const fixed = filtered(given, isFixed);
  const isFree = (key: string, isBytes: boolean): boolean => !isFixed(key, isBytes);
  const starts = [given, ...samples].map((each) => overlaid(filtered(each, isFree), fixed));
  // Chance, such as a failed allocation, can strike anywhere, so it counts only in a function that did not allow for it before.
  const where = keys.some(isArgument) ? undefined : now.fault(given)?.function;
  const isDueToOddity = (each: RunInputs, fault: Fault): boolean =>
    (where ?? fault.function) === fault.function &&
    base.fault(filtered(each, (key, isBytes) => !isOdd(key, isBytes)))?.site !== fault.site;
  const search = new Search(base.machine, guide, starts);
  for (const failing of search.failures(COMPARISON.instructionsOfAPrecondition, budget.deadline))
    if (isDueToOddity(failing.given, failing.fault)) return true;
  // A search that was cut short has shown nothing, and a change is not blamed on suspicion.
  return budget.spent;
}

/**
 * A pointer that the base needs only in some cases is now needed in this one, though the result is the same as before.
 * That is no new case that the change has deliberately taken on.
 */
function onlyNeedsMore(now: Revision, base: Revision, given: RunInputs, keys: string[]): boolean {
  const { choices, objects } = now.made;
  const isOptional = (key: string): boolean => {
    const choice = choices.get(key);
    const object = objects.get(choice?.pointer ?? '');
    return choice?.role === 'null' && object?.within.length === 0 && object.length === undefined;
  };
  if (!keys.every(isOptional)) return false;
  const [ours, theirs] = [now, base].map((each) => each.run(now.withoutOddities(given)));
  return ours.kind === 'passed' && theirs.kind === 'passed' && ours.result === theirs.result;
}
