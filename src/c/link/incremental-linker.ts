// A linker that takes from object files what an earlier run lowered, so that an edit costs only the units that it changed.
//
// Lowering a definition reads its own unit, and of the others only their interfaces: declarations and initialisers, but no
// function's body. So while all interfaces are the same, a definition of an unchanged unit would come out as it did.
// Only two things depend on what was lowered before it: who is first to provide a literal or an undefined name, and which
// signature of a function with no body gets the plain name. Both are done again, in the order of a fresh link.

import { InputError } from '../../ir/input-error.ts';
import type { Definition as Made } from '../../ir/linked.ts';
import type { Global } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { CompileOptions } from '../options.ts';
import { type Definition, definitionIn } from './definitions.ts';
import type { Draft, Item } from './draft.ts';
import { Linker } from './linker.ts';
import type { Claim, Kept, Lowering, ObjectFile } from './object-file.ts';
import type { Objects } from './objects.ts';

/** What a lowering has done to the linker so far. */
interface Effects {
  claims: Map<string, Claim>;
  provided: Map<string, { make: () => Made; isFirst: boolean }>;
  /** It read an initial value, and so had another lowering inside it. */
  isNested?: true;
}

export class IncrementalLinker extends Linker {
  /** The lowerings of the earlier run that this one has not yet come to, each with the index of its unit. */
  private readonly earlier = new Map<string, [Lowering, number]>();
  /** Where the definition that a symbol has in this link is kept. */
  private readonly kept = new Map<string, [Kept, ObjectFile]>();
  private readonly recalled = new Map<string, Item>();
  private effects?: Effects;

  constructor(
    options: CompileOptions,
    private readonly objects: Objects,
  ) {
    super(options, objects.sources);
    for (const name of objects.index?.asked ?? []) this.asked.add(name);
    for (const record of objects.index?.records ?? []) this.sourceTypes.records.push(record);
    objects.files.forEach(({ lowerings }, index) => {
      for (const lowering of lowerings.values()) this.earlier.set(lowering.symbol, [lowering, index]);
    });
    for (const index of objects.changed) this.discard(index);
  }

  /** Gives the object files the outlines of a finished draft, and takes from them what it does not reach. */
  settle(draft: Draft, isFinishedAlike: boolean): void {
    for (const [symbol, [kept, file]] of this.kept) {
      const item = draft.items.get(symbol);
      if (item && !isFinishedAlike) item.outline = undefined;
      const outline = draft.edited.has(symbol) ? undefined : draft.findOutline(symbol);
      file.needsWriting ||= outline !== kept.outline;
      kept.outline = outline;
    }
    for (const file of this.objects.files) {
      for (const symbol of file.lowerings.keys())
        if (!draft.items.has(symbol)) file.needsWriting = file.lowerings.delete(symbol);
    }
  }

  /** A definition that was lowered is one that its name resolves to. */
  override symbolOf(index: number, name: string): string | undefined {
    const isOwn = (symbol: string): boolean => this.earlier.get(symbol)?.[1] === index;
    return [name, `${name}@${this.synopses[index].path}`].find(isOwn) ?? super.symbolOf(index, name);
  }

  override item(symbol: string): Item {
    this.recall(symbol);
    return this.recalled.get(symbol) ?? super.item(symbol);
  }

  override global(symbol: string): Global | undefined {
    if (this.effects) this.effects.isNested = true;
    this.recall(symbol);
    return super.global(symbol);
  }

  override define(global: Global): void {
    this.effects?.provided.set(global.symbol, { make: () => global, isFirst: true });
    this.recalled.delete(global.symbol);
    this.kept.delete(global.symbol);
    super.define(global);
  }

  protected override offer(symbol: string, make: () => Made): void {
    if (!this.effects?.provided.has(symbol)) this.effects?.provided.set(symbol, { make, isFirst: !this.has(symbol) });
    super.offer(symbol, make);
  }

  protected override claimName(name: string, signature: string): boolean {
    const isPlain = super.claimName(name, signature);
    this.effects?.claims.set(signature, [name, signature, isPlain]);
    return isPlain;
  }

  protected override lower(definition: Definition): Made {
    const [outer, { symbol, name, unit }] = [this.effects, definition];
    const effects: Effects = (this.effects = { claims: new Map(), provided: new Map() });
    const own = super.lower(definition);
    this.effects = undefined;
    const file = this.objects.files[unit.index];
    const made = effects.isNested || this.unmodelled.has(symbol) ? [] : this.keep(file, own, effects);
    file.lowerings.set(symbol, { symbol, name, claims: [...effects.claims.values()], made });
    file.needsWriting = true;
    this.effects = outer;
    return own;
  }

  private keep(file: ObjectFile, own: Made, { provided }: Effects): Kept[] {
    try {
      const made = [own, ...Array.from(provided.values(), ({ make }) => make())].map((each) => file.keep(each));
      for (const kept of made) {
        const { symbol } = kept.heading;
        if (provided.get(symbol)?.isFirst ?? true) this.kept.set(symbol, [kept, file]);
      }
      return made;
    } catch (error) {
      // What it provided cannot be made, which is no fault unless that is reached.
      if (error instanceof InputError || error instanceof NotModelled) return [];
      throw error;
    }
  }

  /** Where a claim turns out otherwise, those before it are what lowering starts by making, so no harm is done. */
  private recall(symbol: string): void {
    if (!this.earlier.has(symbol)) return;
    const [{ name, claims, made }, index] = this.earlier.get(symbol)!;
    const file = this.objects.files[index];
    this.earlier.delete(symbol);
    const holds = ([missing, signature, isPlain]: Claim): boolean => super.claimName(missing, signature) === isPlain;
    if (made.length === 0 || !file.lowerings.has(symbol) || !claims.every(holds))
      return void this.register(definitionIn(this.unit(index), name)!);
    for (const kept of made.filter(({ heading }) => heading.symbol === symbol || !this.has(heading.symbol))) {
      const item = file.recall(kept);
      this.makers.set(kept.heading.symbol, item.load);
      this.recalled.set(kept.heading.symbol, item);
      this.kept.set(kept.heading.symbol, [kept, file]);
    }
  }

  /** Typing a function parses all of it. So a changed body that only dead code calls may have an error to be told of. */
  private discard(index: number): void {
    const [unit, file] = [this.unit(index), this.objects.files[index]];
    file.lowerings.clear();
    for (const name of file.unit?.slice.asked ?? []) {
      for (const mention of unit.mentionsOf(name)) if (mention.defines === 'function') unit.parse(mention);
    }
  }
}
