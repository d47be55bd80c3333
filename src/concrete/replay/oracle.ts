// Where a replay gets its nondeterministic choices: from a solver's model, or from the witness that an earlier replay
// left. A witness is just the numbers that were asked for, in order, so it holds no name, line or symbol.

import type { Model } from '../../logic/evaluate.ts';
import { address, MEMORY, variable } from '../../logic/term.ts';
import type { Execution } from '../../symbolic/execution.ts';
import { isArgument, type RunInputs, valueOf } from '../../symbolic/inputs.ts';

export interface Oracle {
  /** `key` says what the choice is for, to an oracle that does not go by the order. */
  value(key?: string): bigint;
  /** What the next new object or arbitrary write is called. */
  name(key?: string): string;
  byte(memory: string, offset: bigint): bigint;
  /** 0 if any address will do. */
  address(object: string): bigint;
}

/** The run asked for a choice that the oracle does not have. */
export class Diverged extends Error {}

/** The same answers, each of which is added to `witness`, so that the run can be taken again. */
export function recording(oracle: Oracle, witness: bigint[]): Oracle {
  const recorded = (answer: bigint): bigint => witness[witness.push(answer) - 1];
  return {
    value: (key) => recorded(oracle.value(key)),
    name: (key) => oracle.name(key),
    byte: (memory, offset) => recorded(oracle.byte(memory, offset)),
    address: (object) => recorded(oracle.address(object)),
  };
}

/** The choices of the path that `model` takes, recorded in `witness` as they are asked for. */
export function modelOracle(run: Execution, model: Model, witness: bigint[]): Oracle {
  let position = 0;
  const next = (): Execution['choices'][number]['chosen'] | undefined => {
    while (position < run.choices.length && !model.holds(run.choices[position].guard)) position++;
    return run.choices[position++]?.chosen;
  };
  const oracle: Oracle = {
    value() {
      const chosen = next();
      if (typeof chosen !== 'object') throw new Diverged();
      return model.value(chosen);
    },
    name() {
      const chosen = next();
      if (typeof chosen !== 'string') throw new Diverged();
      return chosen;
    },
    byte: (memory, offset) => model.byte(variable(memory, MEMORY), offset),
    address: (object) => model.assignment.scalars.get(address(object, run.program.pointerWidth)) ?? 0n,
  };
  return recording(oracle, witness);
}

export function witnessOracle(witness: readonly bigint[]): Oracle {
  let position = 0;
  const next = (): bigint => {
    if (position === witness.length) throw new Diverged();
    return witness[position++];
  };
  return { value: next, name: () => '', byte: next, address: next };
}

/**
 * For a model of an execution in which summaries stood in for calls. The real run makes choices that the execution did
 * not, and they are 0; the others are the model's for as long as the two keep in step. Any run is a real one.
 */
export function guidedOracle(run: Execution, model: Model, witness: bigint[]): Oracle {
  const choices = run.choices.filter(({ guard }) => model.holds(guard)).map(({ chosen }) => chosen);
  const values = choices.filter((chosen) => typeof chosen === 'object').reverse();
  const names = choices.filter((chosen) => typeof chosen === 'string').reverse();
  const value = (): bigint => (values.length > 0 ? model.value(values.pop()!) : 0n);
  return recording({ ...modelOracle(run, model, []), value, name: () => names.pop() ?? '' }, witness);
}

export function inputsOracle(given: RunInputs): Oracle {
  const occurrences = new Map<string, number>();
  return {
    value(key = '') {
      const occurrence = occurrences.get(key) ?? 0;
      occurrences.set(key, occurrence + 1);
      return valueOf(given, key, occurrence);
    },
    name: (key = '') => `${key}\n`,
    byte(memory, offset) {
      const [key] = memory.split('\n');
      const bytes = memory.endsWith('.bytes') ? given.bytes.get(key) : undefined;
      if (!bytes?.length) return 0n;
      return BigInt(bytes[Number(isArgument(key) ? offset : offset % BigInt(bytes.length))] ?? 0);
    },
    address: () => 0n,
  };
}
