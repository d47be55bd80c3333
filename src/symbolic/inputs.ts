// The choices of one run, by key instead of by order, so that they mean the same to another revision of the code and
// can be varied one at a time. What is absent is 0.

import type { Procedure } from '../ir/program.ts';
import type { SourceVariable } from '../ir/source.ts';

export interface RunInputs {
  /** In the order in which they are asked for. The last one repeats. */
  values: Map<string, bigint[]>;
  /** What new objects hold. Those of a made-up caller go on with zeros; for others the bytes repeat. */
  bytes: Map<string, Uint8Array>;
}

export const NO_INPUTS: RunInputs = { values: new Map(), bytes: new Map() };

/** What a made-up caller chooses goes by its name alone. */
export function keyOf({ source, missing }: Procedure, variable?: Pick<SourceVariable, 'name'>): string {
  // A procedure from a stored proof has no source.
  if (!source) return ':';
  return source.origin === 'caller' && !missing && variable ? variable.name : `${source.name}:${variable?.name ?? ''}`;
}

export function isArgument(key: string): boolean {
  return !key.includes(':');
}

export function valueOf({ values }: RunInputs, key: string, occurrence = 0): bigint {
  const list = values.get(key);
  return list ? list[Math.min(occurrence, list.length - 1)] : 0n;
}

export function withValues(given: RunInputs, key: string, list: bigint[]): RunInputs {
  return { ...given, values: new Map(given.values).set(key, list) };
}

export function withBytes(given: RunInputs, key: string, bytes: Uint8Array): RunInputs {
  return { ...given, bytes: new Map(given.bytes).set(key, bytes) };
}

/** Only the choices that `keeps` accepts. */
export function filtered({ values, bytes }: RunInputs, keeps: (key: string, isBytes: boolean) => boolean): RunInputs {
  return {
    values: new Map([...values].filter(([key]) => keeps(key, false))),
    bytes: new Map([...bytes].filter(([key]) => keeps(key, true))),
  };
}

export function withoutZeros(given: RunInputs): RunInputs {
  return filtered(given, (key, isBytes) => [...given[isBytes ? 'bytes' : 'values'].get(key)!].some(Boolean));
}

export function overlaid(below: RunInputs, above: RunInputs): RunInputs {
  return { values: new Map([...below.values, ...above.values]), bytes: new Map([...below.bytes, ...above.bytes]) };
}
