// What a theorem rests on, read off the execution that proved it.
//
// Nothing is predicted from the program's text. A function counts if it was executed, and a global if the execution
// took its bytes or its size from the program and not from the shape. So a theorem stays true as long as these stay the
// same, whatever happens to the rest.

import type { Identity } from '../ir/outline.ts';
import type { Execution } from '../symbolic/execution.ts';
import type { MemoryObject } from '../symbolic/state.ts';
import { instanceOf, type Callee } from './calls.ts';
import type { Instance } from './summary.ts';
import type { Body } from './vcgen.ts';

/** Where no calls were recorded, every function whose address the execution met is taken to have run. */
export function instancesOf({ claim, run, calls }: Body, uses: readonly Callee[]): Instance[] {
  if (calls) return calls.instances(claim, uses);
  const met = [...run.objects.values()].flatMap(({ storage, symbol }) => (storage === 'function' ? symbol! : []));
  return [{ ...instanceOf(claim, Infinity), merged: met }];
}

/** With `fromStart`, variables held their initial values. A function with no body is known to be aligned. */
export function dataOf({ objects, program }: Execution, fromStart: boolean): string[] {
  const counts = ({ storage, symbol, readOnly }: MemoryObject): boolean =>
    symbol !== undefined &&
    (storage === 'function' ? program.outline(symbol).isMissing === true : readOnly || fromStart);
  return [...objects.values()].filter(counts).map(({ symbol }) => symbol!);
}

/** The claim's own function first. */
export function codeOf(instances: Instance[], data: string[]): string[] {
  return [...new Set([...instances.flatMap(({ symbol, merged }) => [symbol, ...merged]), ...data])];
}

export function isSameCode(old: Identity, now: Identity | undefined): boolean {
  return old.digest === now?.digest && old.references.every((symbol, index) => symbol === now.references[index]);
}
