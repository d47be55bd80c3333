// The definitions that were reached, while the passes over the whole program work on them.
//
// A pass chooses by headings, and so loads only the code that it looks at. What is done to every procedure alike is done
// when that is loaded. Any other change goes through `edit` or `put`, after which an outline that was kept is void.

import { type Definition, isProcedure } from '../../ir/linked.ts';
import { type Outline, outlineOf } from '../../ir/outline.ts';
import type { Procedure } from '../../ir/program.ts';
import { symbolsIn } from './references.ts';

/** Of a definition as it was lowered. */
export type Heading = Pick<Outline, 'symbol' | 'name' | 'place' | 'lastLine' | 'origin' | 'isMissing' | 'references'>;

export interface Item {
  heading: Heading;
  load: () => Definition;
  outline?: Outline;
}

/** What is done to every procedure. Equal `facts` mean equal results. */
export interface Finish {
  facts: unknown;
  apply: (procedure: Procedure) => void;
}

export function itemOf(definition: Definition): Item {
  const { symbol, source } = definition;
  const references = [...symbolsIn(isProcedure(definition) ? definition.blocks : definition.cells)];
  const { origin, lastLine } = source as Partial<Procedure['source']>;
  const isMissing = isProcedure(definition) && definition.missing ? true : undefined;
  const heading: Heading = { symbol, name: source.name, place: source.place, lastLine, origin, isMissing, references };
  return { heading, load: () => definition };
}

export class Draft {
  readonly edited = new Set<string>();
  private readonly loaded = new Map<string, Definition>();

  constructor(
    readonly items: Map<string, Item>,
    readonly finishes: Finish[],
  ) {}

  find(symbol: string): Definition | undefined {
    let definition = this.loaded.get(symbol);
    if (!definition && (definition = this.items.get(symbol)?.load())) {
      if (isProcedure(definition)) for (const { apply } of this.finishes) apply(definition);
      this.loaded.set(symbol, definition);
    }
    return definition;
  }

  edit(symbol: string): Procedure {
    const procedure = this.find(symbol) as Procedure;
    this.items.get(symbol)!.outline = undefined;
    this.edited.add(symbol);
    return procedure;
  }

  /** Adds a finished procedure, or replaces the one with its symbol. */
  put(procedure: Procedure): void {
    this.items.set(procedure.symbol, itemOf(procedure));
    this.loaded.set(procedure.symbol, procedure);
    this.edited.add(procedure.symbol);
  }

  /** To be asked only when all passes are done. */
  findOutline(symbol: string): Outline | undefined {
    const item = this.items.get(symbol);
    return item && (item.outline ??= outlineOf(this.find(symbol)!));
  }
}
