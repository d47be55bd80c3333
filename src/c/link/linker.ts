// Connects names to symbols, and knows how to make the procedure or global behind each symbol when it is reached.
// A unit is read when a name first leads into it.

import { cached } from '../../ir/cached.ts';
import type { Global, Procedure } from '../../ir/program.ts';
import { requireAddressable } from '../builtins/table.ts';
import { attributeText } from '../lower/attributes.ts';
import { Context } from '../lower/context.ts';
import { attributesOf } from '../lower/declarators.ts';
import { lowerStaticObject } from '../lower/globals.ts';
import { lowerProcedure, missingProcedure, signatureOf, unsupportedProcedure } from '../lower/procedure.ts';
import type { Linked } from '../lower/scope.ts';
import type { InMemory } from '../lower/values.ts';
import { ifModelled, NotModelled } from '../not-modelled.ts';
import type { CompileOptions } from '../options.ts';
import type { UnitSource } from '../sources/read.ts';
import type { Synopsis } from '../sources/synopsis.ts';
import { alignOf, type CType, type FunctionType, isConst, isUnsized, sizeOf } from '../types/ctype.ts';
import { SourceTypes } from '../types/source-types.ts';
import { type Definition, definitionIn, strongestDefinition } from './definitions.ts';
import { type Item, itemOf } from './draft.ts';
import { loadLibrary } from './library.ts';
import { Unit } from './unit.ts';

/** The size given to an undefined variable whose type does not tell. */
const UNKNOWN_SIZE = 1 << 24;

/** The models call these as the user's code does, so that a replaced allocator is used throughout. */
const REPLACEABLE_IN_MODELS = new Set(['malloc', 'free']);

export interface LazyUnit {
  synopsis: Synopsis;
  read: () => UnitSource;
}

export class Linker {
  readonly sourceTypes = new SourceTypes();
  readonly synopses: Synopsis[];
  /** Those that have been read, by the indexes of their synopses. The library comes after them all. */
  readonly units: Unit[] = [];
  /** The names that were looked for among the exports of all units. */
  readonly asked = new Set<string>();
  /** The globals whose initial value has no model, and why. */
  readonly unmodelled = new Map<string, string>();

  protected readonly makers = new Map<string, () => Procedure | Global>();
  private readonly passing = new Map<string, () => Procedure | Global>();
  private readonly exporters = new Map<string, number[]>();
  private readonly resolved = new Map<string, Definition | undefined>();
  private readonly types = new Map<string, CType>();
  private readonly made = new Map<string, Procedure | Global>();
  private readonly underway = new Set<string>();
  private readonly missing = new Map<string, string>();

  constructor(
    readonly options: CompileOptions,
    private readonly sources: LazyUnit[],
  ) {
    this.synopses = sources.map(({ synopsis }) => synopsis);
    this.synopses.forEach(({ exports }, index) => {
      for (const name of exports) if (!this.exporters.get(name)?.push(index)) this.exporters.set(name, [index]);
    });
  }

  unit(index: number): Unit {
    this.units[index] ??= new Unit(this, index, this.sources.at(index)?.read() ?? loadLibrary(this.unit(0).target));
    return this.units[index];
  }

  /** A type of file scope is worked out once, for whoever needs it first, so what it mentions in passing must not count. */
  provide({ owner }: Context, symbol: string, make: () => Procedure | Global): void {
    if (owner === '') this.passing.set(symbol, make);
    else this.offer(symbol, make);
  }

  protected offer(symbol: string, make: () => Procedure | Global): void {
    if (!this.makers.has(symbol)) this.makers.set(symbol, make);
  }

  define(global: Global): void {
    this.made.set(global.symbol, global);
  }

  item(symbol: string): Item {
    const definition = this.get(symbol);
    if (!definition) throw new Error(`the symbol ${symbol} has no definition`);
    return itemOf(definition);
  }

  /** Nothing while the symbol is still being made. */
  private get(symbol: string): Procedure | Global | undefined {
    const make = this.makers.get(symbol);
    if (make && !this.made.has(symbol) && !this.underway.has(symbol)) {
      this.underway.add(symbol);
      this.made.set(symbol, make());
      this.underway.delete(symbol);
    }
    return this.made.get(symbol);
  }

  global(symbol: string): Global | undefined {
    const found = this.get(symbol) ?? this.passing.get(symbol)?.();
    return found && 'cells' in found ? found : undefined;
  }

  /** For a function that the unit with this index defines. */
  symbolOf(index: number, name: string): string | undefined {
    return (this.resolve(this.unit(index), { name }) ?? definitionIn(this.unit(index), name))?.symbol;
  }

  /** The definition that a name has when it is used in `from`. */
  resolve(from: Unit, { name, label }: Pick<Linked, 'name' | 'label'>): Definition | undefined {
    const own = definitionIn(from, name);
    const isPrivate = own?.isStatic === true || (from.origin === 'model' && !REPLACEABLE_IN_MODELS.has(name));
    let definition: Definition | undefined;
    if (own && isPrivate) definition = from.origin === 'model' ? own : (this.stub(own) ?? own);
    else definition = (label === undefined ? undefined : this.external(label)) ?? this.external(name);
    if (definition?.mention.words.includes('alias')) return this.resolveAlias(definition);
    return definition && this.register(definition);
  }

  /** Makes a definition's symbol available. A model that the user's code replaces gets a symbol of its own. */
  protected register(definition: Definition): Definition {
    const { name, unit, isStatic } = definition;
    const isShadowed = unit.origin === 'model' && !isStatic && this.external(name)?.unit !== unit;
    const registered = isShadowed ? { ...definition, symbol: `${name}@${unit.path}` } : definition;
    if (!this.makers.has(registered.symbol)) this.makers.set(registered.symbol, () => this.lower(registered));
    return registered;
  }

  typeOf(definition: Definition): CType {
    const { symbol, unit, mention, name } = definition;
    return cached(this.types, symbol, () => {
      const type =
        mention.defines === 'function' ? signatureOf(unit, unit.parse(mention).declaration) : linkedIn(unit, name).type;
      return isUnsized(type) ? { ...type, length: 1 } : type;
    });
  }

  /** For a symbol whose address has been taken. */
  hasBody(symbol: string): boolean {
    return this.types.get(symbol)?.kind === 'function';
  }

  /** Where a function or a variable with linkage is. */
  locate(cx: Context, declared: Linked): InMemory {
    const { name, type, align } = declared;
    const definition = this.resolve(cx.unit, declared);
    const at = (symbol: string): InMemory => ({ kind: 'memory', type, align, address: cx.address(symbol) });
    if (type.kind === 'function' && cx.mode !== 'unevaluated') requireAddressable(cx, name);
    if (definition) {
      if ((this.typeOf(definition).kind === 'function') !== (type.kind === 'function')) {
        throw new NotModelled(`\`${name}\`, which is a function in one file and a variable in another`);
      }
      // A declaration that disagrees with the definition must not hide an access beyond the object.
      return { ...at(definition.symbol), indirect: definition.unit !== cx.unit && this.disagrees(type, definition) };
    }
    if (declared.weak) throw new NotModelled(`the address of \`${name}\`, which is weak and has no definition`);
    if (type.kind === 'function') return at(this.missingFunction(cx, name, type));
    this.provide(cx, name, () => undefinedGlobal(cx, declared));
    return at(name);
  }

  /** The symbol of a function without a body. Each further signature that it is used with gets its own. */
  missingFunction(cx: Context, name: string, type: FunctionType): string {
    const procedure = missingProcedure(cx, name, type);
    const signature = `${name}(${procedure.registers.join()})${procedure.result ?? ''}[${procedure.missing?.writes.join() ?? ''}]`;
    const mayBePlain = cx.owner !== '' && !this.external(name) && (type.prototyped || type.parameters.length === 0);
    const isPlain = mayBePlain && this.claimName(name, signature);
    const symbol = isPlain ? name : signature;
    this.provide(cx, symbol, () => ({ ...procedure, symbol }));
    return symbol;
  }

  /** The first signature that a function without a body is used with gets its plain name. */
  protected claimName(name: string, signature: string): boolean {
    return cached(this.missing, name, () => signature) === signature;
  }

  has(symbol: string): boolean {
    return this.makers.has(symbol) || this.made.has(symbol);
  }

  private disagrees(type: CType, definition: Definition): boolean {
    const own = this.typeOf(definition);
    return own.kind !== 'function' && (sizeIfKnown(type) !== sizeIfKnown(own) || isConst(type) !== isConst(own));
  }

  private strongestFrom(origin: UnitSource['origin'], name: string): Definition | undefined {
    this.asked.add(name);
    const exporters = this.exporters.get(name)?.map((index) => this.unit(index)) ?? [];
    // The name is now in the slices of them all.
    for (const unit of exporters) unit.asked.add(name);
    const units = exporters.filter((unit) => unit.origin === origin);
    return strongestDefinition(units, name);
  }

  private stub({ name, unit }: Definition): Definition | undefined {
    return unit.origin === 'user' ? this.strongestFrom('stub', name) : undefined;
  }

  private external(name: string): Definition | undefined {
    return cached(this.resolved, name, () => {
      const written = this.strongestFrom('stub', name) ?? this.strongestFrom('user', name);
      return written ?? strongestDefinition([this.unit(this.sources.length)], name);
    });
  }

  private resolveAlias({ unit, mention, name }: Definition): Definition {
    const { declaration, declarator } = unit.parse(mention);
    const attributes = attributesOf(declaration.specifiers, declarator);
    const target = attributeText(new Context(unit, 'unevaluated'), attributes, 'alias');
    const definition = target === undefined ? undefined : definitionIn(unit, target);
    const resolved = definition && !definition.mention.words.includes('alias') && this.resolve(unit, definition);
    if (!resolved || resolved.unit !== unit) throw new NotModelled(`the alias \`${name}\``);
    return resolved;
  }

  protected lower(definition: Definition): Procedure | Global {
    const { symbol, name, unit, mention } = definition;
    const { declaration, declarator } = unit.parse(mention);
    const cx = new Context(unit, 'initializer', symbol);
    cx.at = mention.token;
    try {
      const [type, { align }] = [this.typeOf(definition), linkedIn(unit, name)];
      if (type.kind === 'function') return lowerProcedure(unit, symbol, declaration, type);
      return lowerStaticObject(cx, { symbol, name, type, align, initializer: declarator.initializer });
    } catch (error) {
      if (!(error instanceof NotModelled)) throw error;
      if (declaration.body) return unsupportedProcedure(unit, symbol, mention.token, error.message);
      this.unmodelled.set(symbol, error.message);
      return { ...undefinedGlobal(cx, { name, type: unit.target.char }), symbol };
    }
  }
}

function linkedIn(unit: Unit, name: string): Linked {
  const binding = unit.lookup(name);
  if (binding?.kind === 'linked') return binding;
  throw new NotModelled(binding?.kind === 'broken' ? binding.reason : `the declaration of \`${name}\``);
}

function sizeIfKnown(type: CType): number | undefined {
  return type.kind === 'void' ? undefined : ifModelled(() => sizeOf(type));
}

function undefinedGlobal(cx: Context, { name, type }: Pick<Linked, 'name' | 'type'>): Global {
  const size = sizeIfKnown(type);
  const place = cx.unit.placeOf(name, cx.at);
  return {
    symbol: name,
    size: size ?? UNKNOWN_SIZE,
    align: size === undefined ? 1 : alignOf(type),
    readOnly: isConst(type),
    rest: 'arbitrary',
    cells: [],
    source: { ...cx.variable(name, type), place },
  };
}
