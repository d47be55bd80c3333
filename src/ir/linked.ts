// A program with its symbols resolved, and the questions that need only the references between its definitions.

import { fingerprintOf } from './fingerprint.ts';
import { flowOf } from './flow.ts';
import type { Global, Procedure, Program } from './program.ts';

export type Definition = Procedure | Global;

export function isProcedure(definition: Definition): definition is Procedure {
  return 'blocks' in definition;
}

export function isMutable(definition: Definition): boolean {
  return !isProcedure(definition) && !definition.readOnly;
}

/** What running a function, or reading a constant, can involve without following a pointer that is held in a variable. */
export interface Reach {
  /** The mutable globals that it names. */
  variables: string[];
  /** Whether there is a loop or a recursion. */
  repeats: boolean;
  /** Whether it leads back to itself. */
  recursive: boolean;
}

export class LinkedProgram {
  private readonly reaches = new Map<string, Reach>();

  constructor(
    readonly pointerWidth: number,
    readonly find: (symbol: string) => Definition | undefined,
    readonly records: Program['source']['records'] = [],
  ) {}

  static of(program: Program): LinkedProgram {
    const definitions = new Map([...program.procedures, ...program.globals].map((each) => [each.symbol, each]));
    return new LinkedProgram(program.pointerWidth, (symbol) => definitions.get(symbol), program.source.records);
  }

  definition(symbol: string): Definition {
    const definition = this.find(symbol);
    if (!definition) throw new Error(`${symbol} is not defined`);
    return definition;
  }

  procedure(symbol: string): Procedure {
    const definition = this.definition(symbol);
    if (!isProcedure(definition)) throw new Error(`${symbol} is not a function`);
    return definition;
  }

  /** The definitions that `symbol` refers to, however indirectly, itself first and in an order that names do not affect. */
  cone(symbol: string, follow: (definition: Definition) => boolean = () => true): Definition[] {
    const found = new Set([this.definition(symbol)]);
    for (const definition of found) {
      if (!follow(definition)) continue;
      for (const reference of fingerprintOf(definition).references) found.add(this.definition(reference));
    }
    return [...found];
  }

  reach(symbol: string): Reach {
    let reach = this.reaches.get(symbol);
    if (!reach) {
      const cone = this.cone(symbol, (definition) => !isMutable(definition));
      const refersTo = (from: Definition, to: string): boolean => fingerprintOf(from).references.includes(to);
      const recursive = cone.some((each) => refersTo(each, symbol));
      const repeats = (procedure: Procedure): boolean =>
        flowOf(procedure).hasLoop || refersTo(procedure, procedure.symbol);
      reach = {
        variables: cone.filter(isMutable).map((global) => global.symbol),
        repeats: recursive || cone.filter(isProcedure).some(repeats),
        recursive,
      };
      this.reaches.set(symbol, reach);
    }
    return reach;
  }
}
