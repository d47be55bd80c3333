// How the queries about one entry are to be solved, and what solving them has taught.

import { chosenMethods, type Method } from '../strategy/methods.ts';

export class Methods {
  /** What had to be made exact. It is kept with the proof, as a hint: nothing in it can affect an answer. */
  readonly refined = new Set<string>();

  constructor(readonly chosen: readonly Method[] = chosenMethods()) {}

  uses(method: Method): boolean {
    return this.chosen.includes(method);
  }
}
