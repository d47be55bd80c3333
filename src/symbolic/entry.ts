// Executing an entry from the start of the program, with arbitrary arguments.

import type { Procedure } from '../ir/program.ts';
import { and, not } from '../logic/boolean.ts';
import { signedAtMost } from '../logic/compare.ts';
import { values } from '../logic/int-map.ts';
import { constant, FALSE, TRUE } from '../logic/term.ts';
import type { Execution } from './execution.ts';
import { type CallPolicy, execute, type Return } from './executor.ts';
import { reachable } from './heap-reachability.ts';
import { keyOf } from './inputs.ts';
import { State } from './state.ts';

/** These affect an entry's verdict, yet only its source tells them from integers, so its fingerprint does not. */
export function pointerParameters({ source }: Procedure): number[] {
  return source.parameters.flatMap(({ type }, index) => (type.kind === 'pointer' ? [index] : []));
}

export function executeEntry(run: Execution, procedure: Procedure, policy: CallPolicy): Return | undefined {
  const state = new State();
  const parameters = procedure.registers
    .slice(0, procedure.parameters)
    .map((width, index) => run.chooseValue(TRUE, width, keyOf(procedure, procedure.source.parameters[index])));
  for (const index of pointerParameters(procedure)) run.foreignPointers.add(parameters[index]);
  const [argumentCount] = parameters;
  if (procedure.symbol === 'main' && argumentCount) {
    run.assume(state, signedAtMost(constant(0, argumentCount.width), argumentCount));
  }
  const end = execute(run, { procedure, arguments: parameters, state }, policy);
  if (end && run.semantics.checks.includes('leak')) requireNoLeak(run, end, procedure.source.origin === 'caller');
  return end;
}

/** When the entry returns, each heap object is freed, or can still be found from the result, a global or an argument. */
function requireNoLeak(run: Execution, { state, value }: Return, hasArguments: boolean): void {
  const heap = values(state.heap);
  const roots = heap
    .filter(({ object }) => object.storage === 'static' || (hasArguments && object.mayLeak))
    .map(({ object }) => object.address);
  const kept = reachable(run, state, value?.hasAddress ? [...roots, value] : roots, false);
  for (const { object, live } of heap.filter((each) => each.object.storage === 'heap' && !each.object.mayLeak)) {
    run.require(state, not(and(and(object.created, live), not(kept.get(object) ?? FALSE))), { kind: 'leak' });
  }
}
