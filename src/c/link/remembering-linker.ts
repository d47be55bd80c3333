// A linker that notes what the lowering of each function does to it, and does that again in place of lowering a function
// whose unit is unchanged. Where doing it again turns out otherwise, the function is lowered after all: what was done
// until then is what lowering starts by doing, and no harm comes of doing it twice.

import { InputError } from '../../ir/input-error.ts';
import type { Global, Procedure } from '../../ir/program.ts';
import type { Linked } from '../lower/scope.ts';
import { NotModelled } from '../not-modelled.ts';
import type { CompileOptions } from '../options.ts';
import type { UnitSource } from '../sources/read.ts';
import type { CType } from '../types/ctype.ts';
import type { Definition } from './definitions.ts';
import { Linker } from './linker.ts';
import type { Effect, Lowered } from './lowered.ts';
import { symbolsIn } from './references.ts';
import type { Unit } from './unit.ts';

export class RememberingLinker extends Linker {
  /** Of the function being lowered, by a key that is the same for repetitions. */
  private effects?: Map<string, () => Effect>;
  private readonly definitions = new Map<string, Definition>();
  private readonly unitsByPath: Map<string, Unit>;

  constructor(
    options: CompileOptions,
    sources: UnitSource[],
    private readonly lowered: Lowered,
  ) {
    super(options, sources);
    this.unitsByPath = new Map(this.units.map((unit) => [unit.path, unit]));
    for (const name of lowered.earlier?.asked ?? []) this.asked.add(name);
    for (const record of lowered.earlier?.records ?? []) this.sourceTypes.records.push(record);
  }

  override provide(symbol: string, make: () => Procedure | Global): void {
    this.note(`provide ${symbol}`, () => ['provide', make()]);
    super.provide(symbol, make);
  }

  override define(global: Global): void {
    this.effects?.set(`define ${global.symbol}`, () => ['define', global]);
    super.define(global);
  }

  override global(symbol: string): Global | undefined {
    this.note(`get ${symbol}`, () => ['get', symbol]);
    return super.global(symbol);
  }

  override resolve(from: Unit, { name, label }: Pick<Linked, 'name' | 'label'>): Definition | undefined {
    this.note(`resolve ${name} ${label} ${from.path}`, () => ['resolve', from.path, name, label ?? null]);
    const definition = super.resolve(from, { name, label });
    if (definition) this.definitions.set(definition.symbol, definition);
    return definition;
  }

  override typeOf(definition: Definition): CType {
    this.note(`type ${definition.symbol}`, () => ['type', definition.symbol]);
    return super.typeOf(definition);
  }

  protected override claimName(name: string, signature: string): boolean {
    const isPlain = super.claimName(name, signature);
    this.note(`missing ${signature}`, () => ['missing', name, signature, isPlain]);
    return isPlain;
  }

  protected override lower(definition: Definition): Procedure | Global {
    const outer = this.effects;
    this.effects = undefined;
    try {
      if (definition.mention.defines !== 'function') return super.lower(definition);
      return this.recall(definition) ?? this.lowerAndKeep(definition);
    } finally {
      this.effects = outer;
    }
  }

  private note(key: string, effect: () => Effect): void {
    if (this.effects && !this.effects.has(key)) this.effects.set(key, effect);
  }

  private recall({ unit, symbol }: Definition): Procedure | undefined {
    const lowering = this.lowered.recall(unit, symbol);
    if (!lowering?.effects.every((effect) => this.repeat(effect))) return undefined;
    return [...symbolsIn(lowering.procedure.blocks)].every((each) => this.has(each)) ? lowering.procedure : undefined;
  }

  private lowerAndKeep(definition: Definition): Procedure | Global {
    const effects = (this.effects = new Map<string, () => Effect>());
    const procedure = super.lower(definition);
    this.effects = undefined;
    try {
      const done = Array.from(effects.values(), (effect) => effect());
      if ('blocks' in procedure) this.lowered.keep(definition.unit, { procedure, effects: done });
    } catch (error) {
      // What it provided cannot be made, which is no fault unless that is reached.
      if (!(error instanceof InputError || error instanceof NotModelled)) throw error;
    }
    return procedure;
  }

  /** Whether it went as it did before. */
  private repeat(effect: Effect): boolean {
    switch (effect[0]) {
      case 'missing':
        return this.claimName(effect[1], effect[2]) === effect[3];
      case 'type':
        return this.canBeTyped(this.definitions.get(effect[1]));
      case 'resolve':
        return this.canBeResolved(this.unitsByPath.get(effect[1]) ?? this.library, effect[2], effect[3] ?? undefined);
      case 'get':
        this.global(effect[1]);
        return true;
      case 'provide':
        this.provide(effect[1].symbol, () => effect[1]);
        return true;
      case 'define':
        this.define(effect[1]);
        return true;
    }
  }

  private canBeResolved(from: Unit, name: string, label: string | undefined): boolean {
    return isModelled(() => this.resolve(from, { name, label }));
  }

  /** Typing a function parses all of it, and a changed body may have a syntax error to be told of. */
  private canBeTyped(definition: Definition | undefined): boolean {
    if (!definition) return false;
    return !this.lowered.hasChanged(definition.unit) || isModelled(() => this.typeOf(definition));
  }
}

function isModelled(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof NotModelled) return false;
    throw error;
  }
}
