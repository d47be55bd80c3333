// What the portfolio needs of an SMT solver, stated in grounded terms. A backend may reason about more runs than there
// are, never fewer. It answers only with what it has established, and throws if anything fails.

import type { Term } from '../logic/term.ts';

/**
 * `uninterpreted` knows equality alone, and `integers` linear arithmetic. `bits` blasts the formula as the search needs
 * it. `sat` simplifies and blasts it whole, which pays on hard ones, but it takes no assumptions, and no facts or
 * definitions after its first check.
 */
export type Theory = 'uninterpreted' | 'integers' | 'bits' | 'sat';

/** Why there is no answer. `time` covers effort too, and is the only one that higher limits can cure. */
export type Cause = 'time' | 'size' | 'not-modelled' | 'failed';

/** `reason` is for people: no decision rests on it. */
export type Unknown = { status: 'unknown'; cause: Cause; reason: string };

/** Either may be infinite. */
export type Limits = { effort: number; milliseconds: number };

/** `applications`: what the backend took the costly operations to give. */
export type Values = { scalars: Map<Term, bigint>; applications: Map<Term, bigint> };

/** `core`: those of the assumptions that were needed. */
export type Reply = ({ status: 'sat' } & Values) | { status: 'unsat'; core: Set<Term> } | Unknown;

/** One formula in one theory. After a method has thrown, it is only closed. */
export interface Session {
  add(facts: Term[]): void;
  check(assumptions: Term[], limits: Limits): Reply & { effort: number };
  close(): void;
}

export interface Backend {
  /** A costly operation is uninterpreted until `isExact`, which is asked anew at each check, says to define it. */
  open(theory: Theory, formula: Term, isExact: (costly: Term) => boolean): Session;
  close(): void;
}

export class BackendError extends Error {
  constructor(
    override readonly cause: Cause,
    message: string,
  ) {
    super(message);
  }
}
