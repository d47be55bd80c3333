// What an execution that abstracts its loops leaves open: unknown relations, as in a system of Horn clauses.
//
// A loop has one, its invariant. A recursion has two: what it requires of a call, and what it ensures. The execution
// covers all real runs if each relation is given an interpretation that is true wherever it is asserted.

import type { BlockId } from '../ir/program.ts';
import type { Term } from '../logic/term.ts';
import type { Frame } from './execution.ts';
import type { Slot } from './footprint.ts';
import type { State } from './state.ts';

/** A moment of the execution at which a relation is spoken of. */
export interface Point {
  /** True in the runs that get there: the guard, and all that was assumed before. */
  reached: Term;
  state: State;
  /** One for each of the relation's slots. */
  values: Term[];
  /** How many obligations came before, and how many fresh names. */
  obligations: number;
  names: number;
}

export interface Relation {
  kind: 'invariant' | 'requires' | 'ensures';
  /** The function that has the loop, or that recurs, with its callers. */
  frame: Frame;
  header?: BlockId;
  /** The `invariant` or `requires` of the loop or the recursion that this one lies inside. */
  outer?: Relation;
  /** Those of `ensures` are the slots of `requires` at the call, and then the slots at the return. */
  slots: Slot[];
  /** Where the loop or the outermost call is entered. Whatever is known there is fixed throughout. */
  entry: Point;
  /**
   * Where the relation is taken for granted, by assuming the unknown `holds`: the head of a loop, the start of the
   * function's body, or for `ensures` the return of each call.
   */
  assumedAt: (Point & { holds: Term })[];
  /** Where it has to be shown: the entry and then the back edge or the inner calls; for `ensures`, the body's end. */
  assertedAt: Point[];
  /** The obligations of one round, or of the function's body, as a range of indexes. */
  body: { from: number; to: number };
}
