// Recursion over numbers alone, by tabulation: a call with constant arguments is executed once, and a call whose
// arguments have few possible values is split into those cases. That turns a tree of calls into a short list.
//
// A memo lasts for one outermost call, so whoever records calls has met all the functions below it.

import { cached } from '../ir/cached.ts';
import { type Definition, isProcedure, type LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { all } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { lookUp, withEntry } from '../logic/int-map.ts';
import { constant, FALSE, isConstant, type Term } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import type { Execution } from './execution.ts';
import type { Call, Return } from './executor.ts';
import { mergeStates, State } from './state.ts';

type RunBody = (call: Call) => Return | undefined;

const PLAIN = new Set(['assign', 'call', 'check', 'assume', 'round']);
const RESULT = 0;

const suitability = new WeakMap<LinkedProgram, Map<Procedure, boolean>>();

export class RecursionMemo {
  private readonly results = new Map<string, Term>();

  constructor(private readonly run: Execution) {}

  /** Whether the function and all below it neither touch memory nor need any. */
  static suits({ program }: Execution, procedure: Procedure): boolean {
    const isPlain = (each: Definition): boolean =>
      isProcedure(each) &&
      !each.missing &&
      each.blocks.every(({ instructions }) => instructions.every(({ kind }) => PLAIN.has(kind)));
    const known = cached(suitability, program, () => new Map<Procedure, boolean>());
    return cached(
      known,
      procedure,
      ({ result, symbol }) => result !== undefined && program.definitionsFrom(symbol).every(isPlain),
    );
  }

  call(call: Call, runBody: RunBody): Return | undefined {
    if (call.arguments.some(({ hasAddress }) => hasAddress)) return runBody(call);
    if (call.arguments.every(isConstant)) return this.constantCall(call, runBody);
    const cases = this.run.semantics.depth >= EXECUTION.leastDepthForCases ? this.casesOf(call) : undefined;
    return cases ? this.byCases(call, cases, runBody) : runBody(call);
  }

  /** A result is kept only if the call left nothing else behind. */
  private constantCall(call: Call, runBody: RunBody): Return | undefined {
    const { run } = this;
    const key = [call.procedure.symbol, ...call.arguments.map(({ value }) => value)].join();
    if (this.results.has(key)) {
      // How deep the call would have gone is not seen.
      run.mostRounds = Infinity;
      return { state: call.state, value: this.results.get(key) };
    }
    const [{ assumed }, obligations] = [run, run.obligations.length];
    const end = runBody(call);
    const isClean = run.assumed === assumed && run.obligations.length === obligations;
    if (end?.value && isConstant(end.value) && isClean && assumed !== FALSE) this.results.set(key, end.value);
    return end;
  }

  private casesOf({ arguments: values, state }: Call): Term[][] | undefined {
    const ranges = values.map((value) => state.facts.range(value));
    if (ranges.reduce((count, { low, high }) => count * (high - low + 1n), 1n) > EXECUTION.mostCases) return undefined;
    return ranges.reduce<Term[][]>(
      (tuples, { low, high }, index) => {
        const own = Array.from({ length: Number(high - low) + 1 }, (_, step) =>
          constant(low + BigInt(step), values[index].width),
        );
        return tuples.flatMap((tuple) => own.map((value) => [...tuple, value]));
      },
      [[]],
    );
  }

  private byCases(call: Call, cases: Term[][], runBody: RunBody): Return | undefined {
    const { guard, registers } = call.state;
    const ends = cases.flatMap((values) => {
      const state = call.state.branch(all(values.map((value, index) => equal(call.arguments[index], value))));
      const end =
        state.guard.term === FALSE ? undefined : this.constantCall({ ...call, arguments: values, state }, runBody);
      return end
        ? [new State(end.state.guard, end.state.facts, withEntry(undefined, RESULT, end.value!), end.state.heap)]
        : [];
    });
    if (ends.length === 0) return undefined;
    const merged = mergeStates(ends, new Set([RESULT]));
    return { state: new State(guard, merged.facts, registers, merged.heap), value: lookUp(merged.registers, RESULT) };
  }
}
