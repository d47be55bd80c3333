// A program with its symbols resolved, and the questions that need only the references between its definitions.
// Those are answered from outlines, so they load no code.
//
// It holds what the entries reach, closed under references. A symbol is the name itself for external linkage, and
// otherwise something that stays the same while the name and its file do.

import { cached } from './cached.ts';
import { componentsFrom } from './components.ts';
import { type Outline, outlineOf } from './outline.ts';
import type { Global, Procedure, WrittenContract } from './program.ts';
import type { SourceRecord } from './source.ts';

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

/** What is common to definitions that all lead to each other. */
interface Region {
  variables: string[];
  /** Whether it or a region below has a loop, or a function that names itself. */
  hasLoop: boolean;
  isCycle: boolean;
}

export class LinkedProgram {
  private readonly reaches = new Map<string, Reach>();
  private readonly regions = new Map<string, Region>();
  /** For a symbol, those that are known not to lead to it. */
  private readonly clearOf = new Map<string, Set<string>>();

  /** `findOutline` has to agree with `find`. */
  constructor(
    readonly pointerWidth: number,
    readonly find: (symbol: string) => Definition | undefined,
    readonly records: SourceRecord[] = [],
    readonly contracts: ReadonlyMap<string, WrittenContract> = new Map(),
    readonly findOutline = (symbol: string): Outline | undefined => {
      const definition = find(symbol);
      return definition && outlineOf(definition);
    },
  ) {}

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

  outline(symbol: string): Outline {
    const outline = this.findOutline(symbol);
    if (!outline) throw new Error(`${symbol} is not defined`);
    return outline;
  }

  /** The same program with these definitions added, or in place of those with the same symbols. */
  with(definitions: Definition[], contracts = this.contracts): LinkedProgram {
    const own = new Map(definitions.map((each) => [each.symbol, each]));
    return new LinkedProgram(
      this.pointerWidth,
      (symbol) => own.get(symbol) ?? this.find(symbol),
      this.records,
      contracts,
      (symbol) => (own.has(symbol) ? outlineOf(own.get(symbol)!) : this.findOutline(symbol)),
    );
  }

  /** What `symbol` refers to, however indirectly, itself first and in an order that names do not affect. */
  cone(symbol: string, follow: (outline: Outline) => boolean = () => true): Outline[] {
    const found = new Set([this.outline(symbol)]);
    for (const outline of found) {
      if (follow(outline)) for (const reference of outline.references) found.add(this.outline(reference));
    }
    return [...found];
  }

  /** The same with the code, which has to be loaded. */
  definitionsFrom(symbol: string): Definition[] {
    return this.cone(symbol).map((each) => this.definition(each.symbol));
  }

  /** Whether `to` is in the cone of `from`. */
  leadsTo(from: string, to: string): boolean {
    const clear = cached(this.clearOf, to, () => new Set<string>());
    const met = this.cone(from, ({ symbol }) => !clear.has(symbol)).map(({ symbol }) => symbol);
    if (met.includes(to)) return true;
    for (const symbol of met) clear.add(symbol);
    return false;
  }

  reach(symbol: string): Reach {
    return cached(this.reaches, symbol, () => {
      const { variables, hasLoop, isCycle } = this.regionOf(symbol);
      const recursive = isCycle || variables.some((variable) => this.referencesOf(variable).includes(symbol));
      return { variables, repeats: recursive || hasLoop, recursive };
    });
  }

  private referencesOf(symbol: string): string[] {
    return this.outline(symbol).references;
  }

  private followedFrom(symbol: string): string[] {
    return this.outline(symbol).kind === 'variable' ? [] : this.referencesOf(symbol);
  }

  /** Each region is made once, from those below it, so that all the questions together take linear time. */
  private regionOf(symbol: string): Region {
    if (!this.regions.has(symbol)) {
      const unsettled = (from: string): string[] => this.followedFrom(from).filter((to) => !this.regions.has(to));
      for (const members of componentsFrom(symbol, unsettled)) {
        const region = this.regionFrom(members);
        for (const member of members) this.regions.set(member, region);
      }
    }
    return this.regions.get(symbol)!;
  }

  private regionFrom(members: string[]): Region {
    const below = members.flatMap((member) => this.followedFrom(member)).flatMap((to) => this.regions.get(to) ?? []);
    const outlines = members.map((member) => this.outline(member));
    const own = outlines.filter(({ kind }) => kind === 'variable').map((global) => global.symbol);
    const refersToItself = ({ symbol, references }: Outline): boolean => references.includes(symbol);
    return {
      variables: union([own, ...below.map((region) => region.variables)]),
      hasLoop:
        below.some((region) => region.hasLoop) ||
        outlines.some((each) => each.kind === 'function' && (refersToItself(each) || each.hasLoop)),
      isCycle: members.length > 1 || refersToItself(outlines[0]),
    };
  }
}

/** One of the lists themselves if it holds all the others, as it mostly does. */
function union(lists: string[][]): string[] {
  const distinct = [...new Set(lists)].filter((list) => list.length > 0);
  if (distinct.length <= 1) return distinct[0] ?? [];
  const all = new Set(distinct.flat());
  return distinct.find((list) => list.length === all.size) ?? [...all];
}
