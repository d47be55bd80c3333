// The state of all runs that have reached one place, and how states merge where paths meet.
//
// The guard is the branches taken. Assumptions are kept apart from it (see `Execution`), so that after an `if` the
// guard is what it was before, and a merged value depends only on the branches that told its paths apart.

import type { Register } from '../ir/program.ts';
import { and, ite, not, or } from '../logic/boolean.ts';
import { Facts } from '../logic/facts.ts';
import { type IntMap, merged, withEntry } from '../logic/int-map.ts';
import { type Term, TRUE } from '../logic/term.ts';

export type Storage = 'static' | 'stack' | 'heap' | 'function';

export interface MemoryObject {
  address: Term;
  size: Term;
  storage: Storage;
  align: number;
  readOnly: boolean;
  symbol?: string;
  /** The leak check passes over it. */
  mayLeak?: true;
  /** For an object that is there when the execution starts: how it is then. */
  initial?: { bytes: Term; live: Term };
  /** The condition under which it comes to be. */
  created: Term;
}

export interface Contents {
  object: MemoryObject;
  bytes: Term;
  live: Term;
}

export interface Guard {
  term: Term;
  /** The last branch taken, and the guard before it. */
  literal: Term;
  before?: Guard;
  depth: number;
}

export class State {
  constructor(
    public guard: Guard = { term: TRUE, literal: TRUE, depth: 0 },
    public facts: Facts = Facts.NONE,
    public registers: IntMap<Term> = undefined,
    /** By the id of the address. An initial object that is absent is as it was at the start. */
    public heap: IntMap<Contents> = undefined,
  ) {}

  copy(): State {
    return new State(this.guard, this.facts, this.registers, this.heap);
  }

  /** The state at the start of a callee. */
  withArguments(values: Term[]): State {
    const registers = values.reduce<IntMap<Term>>((map, value, index) => withEntry(map, index, value), undefined);
    return new State(this.guard, this.facts, registers, this.heap);
  }

  /** The part of this state in which `condition` holds. */
  branch(condition: Term): State {
    return new State(extended(this.guard, condition), this.facts.assume(condition), this.registers, this.heap);
  }
}

function extended(before: Guard, literal: Term): Guard {
  return literal === TRUE ? before : { term: and(before.term, literal), literal, before, depth: before.depth + 1 };
}

function commonGuard(first: Guard, second: Guard): Guard {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.depth >= b.depth) a = a.before!;
    else b = b.before!;
  }
  return a;
}

/** Nested to the right, as the negation comes out when the other exits of `a && b && c` are merged. */
function branchesSince(guard: Guard, common: Guard): Term {
  let branches = TRUE;
  for (let step = guard; step !== common; step = step.before!) branches = and(step.literal, branches);
  return branches;
}

/** Merges states with exclusive guards, those that parted last first. Registers that are not `live` are dropped. */
export function mergeStates(states: State[], live: ReadonlySet<Register>): State {
  const stack: State[] = [];
  const shared = (a: State, b: State | undefined): number => (b ? commonGuard(a.guard, b.guard).depth : -1);
  states.forEach((state, index) => {
    let top = state;
    while (stack.length && shared(top, stack.at(-1)) >= shared(top, states[index + 1]))
      top = mergeTwo(stack.pop()!, top, live);
    stack.push(top);
  });
  return stack[0];
}

function mergeTwo(a: State, b: State, live: ReadonlySet<Register>): State {
  const common = commonGuard(a.guard, b.guard);
  const inA = branchesSince(a.guard, common);
  const inB = branchesSince(b.guard, common);
  const condition = a.guard.depth <= b.guard.depth ? inA : not(inB);
  const either = or(inA, inB);
  const registers = merged(a.registers, b.registers, (x, y, register) =>
    x && y && live.has(register) ? ite(condition, x, y) : undefined,
  );
  const heap = merged(a.heap, b.heap, (x, y) => {
    const { object } = (x ?? y)!;
    const first = x ?? object.initial;
    const second = y ?? object.initial;
    // An object made on one path only cannot be reached on the other.
    if (!first || !second) return x ?? y;
    return { object, bytes: ite(condition, first.bytes, second.bytes), live: ite(condition, first.live, second.live) };
  });
  return new State(extended(common, either), a.facts.join(b.facts).assume(either), registers, heap);
}
