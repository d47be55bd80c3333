// What can be claimed of a function.
//
// A summary belongs to a function under a calling shape, and is all that its callers rely on. The claim behind it also
// holds the invariants and ranks of the loops and recursions in its body. An entry is proved when each function meets
// its summary with its callees' summaries standing in for them: the summaries are tree interpolants. A callee with no
// summary runs in place, as part of its caller, and its old body then does for one.

import type { BlockId } from '../ir/program.ts';
import { FALSE, type Term } from '../logic/term.ts';
import type { Storage } from '../symbolic/state.ts';
import type { LoopLemmas } from './loops/lemmas.ts';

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

/** An entry has neither a shape nor a contract: it starts with the program, and does not fail. */
export interface Summary {
  symbol: string;
  shape?: Shape;
  contract?: Contract;
}

/** A summary, and how it is to be proved. */
export interface Claim extends Summary {
  /** How many rounds are unwound, unless the user has said. */
  depth: number;
  /** Present if loops and recursions are abstracted. */
  loops?: LoopLemmas;
}

/** A function as it ran for a theorem: the theorem's own, or a callee in place. Its shape covers every such call. */
export interface Instance {
  symbol: string;
  shape?: Shape;
  /** The callees that ran in place, as indexes among the theorem's instances. */
  inlined: number[];
  /** The callees for which a theorem stood in, as indexes among those that the theorem uses. */
  uses: number[];
  /** The callees that had no shape, and so count as part of its body. */
  merged: string[];
  /**
   * A fact about its callers: in none of these calls does a loop or a recursion go more rounds, other than inside
   * `uses`. Absent unless every round was really unwound.
   */
  rounds?: number;
}

/** Runs that go more rounds than `depth` in this loop, or without `header` in this recursion, are left out. */
export interface UnwindingBound {
  symbol: string;
  header?: BlockId;
  depth: number;
}

export function boundKey({ symbol, header }: UnwindingBound): string {
  return `${header} ${symbol}`;
}

/** For each place, the lowest. */
export function distinctBounds(bounds: UnwindingBound[]): UnwindingBound[] {
  if (bounds.length < 2) return bounds;
  return [...new Map(bounds.toSorted((a, b) => b.depth - a.depth).map((each) => [boundKey(each), each])).values()];
}

/** Equal for calls that one summary can serve. */
export function keyOf({ symbol, shape }: Summary): string {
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

export function isSameSummary(a: Summary, b: Summary): boolean {
  const termsOf = ({ requires, ensures }: Contract): Term[] => [
    ...requires,
    ...ensures.flatMap(({ premise, claim }) => [premise, claim]),
  ];
  const textOf = ({ contract }: Summary): string =>
    JSON.stringify(contract ? [contract.effect, contract.requires.length, termsOf(contract).map(({ id }) => id)] : []);
  return keyOf(a) === keyOf(b) && textOf(a) === textOf(b);
}

/** The globals and functions that its shape and its footprint name. */
export function symbolsOf({ shape, contract }: Summary): string[] {
  return [...(shape?.objects ?? []), ...(contract?.effect.objects ?? [])].flatMap(({ symbol }) => symbol ?? []);
}

/** Its contract is for no call at all, so a caller has to show that it makes none. */
export function isVacuous({ contract }: Summary): boolean {
  return contract?.requires.includes(FALSE) ?? false;
}
