// The choices that a solver's model makes, by key. Where a loop was abstracted, they are only a hint: a choice made in the
// one round that stands for all is repeated in each.

import { cached } from '../../ir/cached.ts';
import type { Model } from '../../logic/evaluate.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import { bytesName, type Execution } from '../../symbolic/execution.ts';
import type { RunInputs } from '../../symbolic/inputs.ts';

export function inputsFrom(run: Execution, model: Model): RunInputs {
  const given: RunInputs = { values: new Map(), bytes: new Map() };
  const keys = new Map<string, string>();
  for (const { guard, chosen, key } of run.choices) {
    if (key === undefined || !model.holds(guard)) continue;
    if (typeof chosen === 'string') keys.set(bytesName(chosen), key);
    else given.values.set(key, [...(given.values.get(key) ?? []), model.value(chosen)]);
  }
  const contents = new Map<string, number[]>();
  for (const [entry, byte] of model.assignment.entries) {
    const [offset, key] = [parseInt(entry), keys.get(entry.slice(entry.indexOf('@') + 1))];
    if (key === undefined || offset >= FUZZING.mostBytesOfAModel) continue;
    cached(contents, key, () => [])[offset] = Number(byte);
  }
  for (const [key, bytes] of contents) given.bytes.set(key, Uint8Array.from(bytes));
  return given;
}
