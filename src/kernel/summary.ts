// The parts of a proof.
//
// An instance is a function under a calling shape. Its summary is either a contract or, failing that, its own body.
// The proof is valid when each instance with a contract meets it with its callees' summaries standing in for them, and
// the entry's contract, which requires nothing, is among them: the contracts are tree interpolants. An instance without
// a contract is proved as part of its caller, and its shape covers every call of it that the caller's proof met.

import type { Limits, Semantics } from '../symbolic/execution.ts';
import type { Storage } from '../symbolic/state.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { BlockId } from '../ir/program.ts';
import { FALSE, type Term } from '../logic/term.ts';

/** One thing that a pointer may point to: the object with this index, or with none, no object. */
export interface TargetShape {
  object?: number;
  /** In decimal, where it is fixed. */
  offset?: string;
}

/** Any value of this width, unless it is a `constant` or a pointer with these `targets`. */
export interface ValueShape {
  width: number;
  constant?: string;
  targets?: TargetShape[];
}

export interface Cell {
  offset: number;
  value: ValueShape;
}

/** `size` and `live` are present where they are fixed. Outside `cells`, the bytes are anything but addresses. */
export interface ObjectShape {
  storage: Storage;
  /** For a global or a function. */
  symbol?: string;
  size?: string;
  live?: boolean;
  cells: Cell[];
}

/** All that a call can touch: which objects its arguments and its globals lead to, and how they alias. */
export interface Shape {
  arguments: ValueShape[];
  objects: ObjectShape[];
}

export interface Change {
  object: number;
  cells: Cell[];
  /** Any of its bytes may be written, not only the cells. */
  anywhere: boolean;
  frees: boolean;
}

/** A footprint: what may differ after a call. Everything else is as it was. */
export interface Effect {
  result?: ValueShape;
  changes: Change[];
  /** Further objects that the caller gets to see, numbered on from the shape's. `name` is what the callee calls a new one. */
  objects: (ObjectShape & { name?: string })[];
}

export interface Lemma {
  premise: Term;
  claim: Term;
}

/**
 * Called in its shape with inputs that meet `requires`, the function does not fail; and if it returns, it has had no
 * more than `effect`, and `ensures` holds. The terms mention only the interface variables that `formals.ts` names.
 */
export interface Contract {
  requires: Term[];
  effect: Effect;
  ensures: Lemma[];
}

/** What is to be proved. An entry has no shape: it starts with the program. */
export interface Claim {
  symbol: string;
  shape?: Shape;
  contract?: Contract;
}

export interface Instance extends Claim {
  /** The instances that its proof used. */
  callees: Set<Instance>;
  /** Functions that it calls and that have no instance there, and so count as part of its body. */
  merged: Set<string>;
  /** No loop or recursion went more rounds than this, other than inside a callee's contract. */
  rounds: number;
}

/** A loop, or without `header` a recursion, that was cut. */
export interface Cut {
  symbol: string;
  header?: BlockId;
}

export function cutKey({ symbol, header }: Cut): string {
  return `${header} ${symbol}`;
}

export function distinctCuts(cuts: Cut[]): Cut[] {
  return [...new Map(cuts.map((cut) => [cutKey(cut), cut])).values()];
}

export interface ProofContext {
  program: LinkedProgram;
  semantics: Semantics;
  /** Whether runs that go past the depth there are left out. Otherwise they count as failing. */
  leavesOut: (cut: Cut) => boolean;
  limits: Limits;
}

/** Equal for calls that one instance can serve. */
export function keyOf({ symbol, shape }: Claim): string {
  const value = ({ width, constant, targets }: ValueShape): unknown => [
    width,
    constant,
    targets?.map((to) => [to.object, to.offset]),
  ];
  const object = (each: ObjectShape): unknown => [
    each.storage,
    each.symbol,
    each.size,
    each.live,
    each.cells.map((cell) => [cell.offset, value(cell.value)]),
  ];
  return JSON.stringify([symbol, shape?.arguments.map(value), shape?.objects.map(object)]);
}

/** `root` and the instances below it, without going below those that `descend` refuses. */
export function instancesFrom(root: Instance, descend: (instance: Instance) => boolean = () => true): Instance[] {
  const found = new Set([root]);
  for (const instance of found) {
    if (instance === root || descend(instance)) for (const callee of instance.callees) found.add(callee);
  }
  return [...found];
}

export function byKey(instances: Instance[]): Map<string, Instance[]> {
  const groups = new Map<string, Instance[]>();
  for (const instance of instances) {
    const key = keyOf(instance);
    groups.set(key, [...(groups.get(key) ?? []), instance]);
  }
  return groups;
}

/** Its contract is for no call at all, so a caller has to show that it makes none. */
export function isVacuous({ contract }: Claim): boolean {
  return contract?.requires.includes(FALSE) ?? false;
}
