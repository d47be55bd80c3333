// The value of a loop's hint in a state at its header. Asking leaves no trace on the execution or the state.

import { addReads } from '../ir/flow.ts';
import type { Formula } from '../ir/program.ts';
import { lookUp, withEntry } from '../logic/int-map.ts';
import type { Term } from '../logic/term.ts';
import { read } from './access.ts';
import type { Execution } from './execution.ts';
import { evaluate } from './expressions.ts';
import { State } from './state.ts';

/**
 * `widths` are the procedure's `registers`, and `entry` is the state in which the loop was entered. Nothing if the hint
 * speaks of a register that has no value there.
 */
export function evaluateHint(
  run: Execution,
  widths: number[],
  hint: Formula,
  state: State,
  entry: State,
): Term | undefined {
  const guesses = new Map(run.guesses);
  const aside = Object.assign(Object.create(run) as Execution, { obligations: [], choices: [], guesses });
  const own = state.copy();
  const hasValues = (node: object): boolean =>
    [...addReads(node, new Set())].every((each) => lookUp(own.registers, each));
  for (const step of hint.steps) {
    const value =
      step.kind === 'at-entry'
        ? evaluateHint(run, widths, step.formula, entry, entry)
        : hasValues(step.address) && read(aside, own, evaluate(aside, own, step.address), widths[step.target]);
    if (!value) return undefined;
    own.registers = withEntry(own.registers, step.target, value);
  }
  return hasValues(hint.value) ? evaluate(aside, own, hint.value) : undefined;
}
