// Looks for failures beyond the depth by running the program. What fails there is then replayed.

import { type Guide, guideFor } from '../../concrete/fuzz/guide.ts';
import { Machine } from '../../concrete/fuzz/machine.ts';
import { Search, shrink } from '../../concrete/fuzz/search.ts';
import { replay } from '../../concrete/replay/interpreter.ts';
import { inputsOracle, recording } from '../../concrete/replay/oracle.ts';
import { flowOf } from '../../ir/flow.ts';
import type { Procedure } from '../../ir/program.ts';
import type { Budget } from '../../solver/budget.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import { pointerParameters } from '../../symbolic/entry.ts';
import { filtered, keyOf, NO_INPUTS, type RunInputs, valueOf } from '../../symbolic/inputs.ts';
import { type Engine, type Task, type Violation, witnessOf } from '../engine.ts';

/** Nothing stands behind an entry's own pointer parameters, so they are left null, and must not be followed. */
export function fuzzingGuide(entry: Procedure): Guide | undefined {
  const pointers = pointerParameters(entry);
  if (entry.source.origin !== 'caller' && pointers.some((each) => flowOf(entry).live[0].has(each))) return undefined;
  const fixed = new Set(pointers.map((index) => keyOf(entry, entry.source.parameters[index])));
  const guide = guideFor(entry);
  return { ...guide, weight: (key, isBytes) => (fixed.has(key) ? 0 : guide.weight(key, isBytes)) };
}

export function isPossibleStart(entry: Procedure, given: RunInputs): boolean {
  const { symbol, source, registers } = entry;
  if (symbol !== 'main' || source.parameters.length === 0) return true;
  return BigInt.asIntN(registers[0], valueOf(given, keyOf(entry, source.parameters[0]))) >= 0n;
}

export const fuzzingEngine: Engine = async (task, _, budget) =>
  witnessOf(violationsByFuzzing(task, budget)) ?? { status: 'hints' };

/** `hints` are inputs to start from, such as those of a countermodel in which a loop is abstracted. */
export function violationsByFuzzing(task: Task, budget: Budget, hints: RunInputs[] = []): Violation[] {
  const { program, entry, checks } = task;
  const guide = budget.methods.uses('trials') ? fuzzingGuide(entry) : undefined;
  if (!guide) return [];
  const machine = new Machine(program, entry);
  const starts = hints.map((hint) => filtered(hint, (key, isBytes) => isBytes || guide.weight(key, false) > 0));
  const hinted = starts.flatMap((given) => {
    const ending = machine.run(given, FUZZING.instructionsOfAHint);
    return ending.kind === 'failed' ? [{ given, fault: ending }] : [];
  });
  const sites = new Map<string, RunInputs>();
  const search = (): Search => new Search(machine, guide, [NO_INPUTS, ...starts]);
  for (const { given, fault } of hinted.length ? hinted : search().failures(FUZZING.instructions, budget.deadline)) {
    if (!sites.has(fault.site) && isPossibleStart(entry, given)) sites.set(fault.site, given);
    if (sites.size === FUZZING.mostSites) break;
  }
  return [...sites].flatMap(([site, given]) => {
    const limit = machine.spent + FUZZING.instructions;
    const failsAlike = (each: RunInputs): boolean => {
      const ending = machine.run(each, limit - machine.spent);
      return ending.kind === 'failed' && ending.site === site;
    };
    const witness: bigint[] = [];
    const failure = replay(program, entry, checks, recording(inputsOracle(shrink(given, guide, failsAlike)), witness));
    return failure ? [{ failure, witness }] : [];
  });
}
