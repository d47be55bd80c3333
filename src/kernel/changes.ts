// What differs between the code that a stored proof saw and the code as it is.
//
// Old symbols are first given their new names: by symbol, else by source name (a moved file), else by identical code (a
// rename). Any one-to-one matching is sound, since it only renames the old program along with its proof. A constant
// whose value changed, or a variable whose size did, is not matched, so every function that names it counts as changed.

import { definitionFrom, fingerprintOf, sameFingerprint, type Fingerprint } from '../ir/fingerprint.ts';
import { isProcedure, LinkedProgram, type Definition } from '../ir/linked.ts';
import type { Global } from '../ir/program.ts';
import type { StoredDefinition } from '../store/format.ts';
import { digestOf } from '../store/store.ts';

const GONE = 'gone:';

export function storedDefinition(definition: Definition): StoredDefinition {
  const kind = isProcedure(definition) ? 'function' : definition.readOnly ? 'constant' : 'variable';
  return { symbol: definition.symbol, name: definition.source.name, kind, ...fingerprintOf(definition) };
}

/** Equal for cones that differ only in names. */
export function digestOfCone(cone: Definition[]): string {
  const numbers = new Map(cone.map(({ symbol }, index) => [symbol, index]));
  const entries = cone
    .map(fingerprintOf)
    .map(({ code, references }) => code + references.map((to) => numbers.get(to)).join());
  return digestOf(entries.join('\n'));
}

export class Changes {
  /** The old program, under the new names. */
  readonly before: LinkedProgram;
  /** The definitions that are new or differ. */
  readonly changed: Set<string>;
  /** Whether a global starts with another value. */
  readonly startDiffers: boolean;
  /** Whether even the symbols and names are the same. */
  readonly isNone: boolean;
  private readonly matches = new Map<string, StoredDefinition>();
  private readonly old: Map<string, StoredDefinition>;

  /** Both lists start with the entry. */
  constructor(stored: StoredDefinition[], cone: Definition[], pointerWidth: number) {
    const current = cone.map(storedDefinition);
    this.match(stored, current);
    this.old = new Map(stored.map((each) => [this.rename(each.symbol), { ...each, ...this.renamed(each) }]));
    const differs = (each: StoredDefinition): boolean =>
      !this.old.has(each.symbol) || !sameFingerprint(this.old.get(each.symbol)!, each);
    const changed = current.filter(differs);
    this.changed = new Set(changed.map(({ symbol }) => symbol));
    const isAsBefore = ({ symbol, name }: StoredDefinition, index: number): boolean =>
      symbol === stored[index]?.symbol && name === stored[index].name;
    this.isNone = changed.length === 0 && current.length === stored.length && current.every(isAsBefore);
    this.startDiffers = changed.some(({ kind, symbol }) => kind === 'variable' && this.old.has(symbol));
    const revived = new Map<string, Definition>();
    this.before = new LinkedProgram(pointerWidth, (symbol) => {
      const definition = this.old.get(symbol);
      if (definition && !revived.has(symbol)) revived.set(symbol, definitionFrom(symbol, definition));
      return revived.get(symbol);
    });
  }

  readonly rename = (symbol: string): string => this.matches.get(symbol)?.symbol ?? GONE + symbol;

  /** Whether what had this symbol in the old program is different now, or gone. */
  affects(symbol: string): boolean {
    return this.changed.has(symbol) || symbol.startsWith(GONE);
  }

  /** The old definitions, by their new symbols. */
  get previous(): ReadonlyMap<string, StoredDefinition> {
    return this.old;
  }

  private renamed({ code, references }: Fingerprint): Fingerprint {
    return { code, references: references.map(this.rename) };
  }

  private match(stored: StoredDefinition[], current: StoredDefinition[]): void {
    this.matches.set(stored[0].symbol, current[0]);
    const free = new Set(current.slice(1));
    for (const trait of ['symbol', 'name', 'code'] as const) {
      if (this.matches.size === stored.length) break;
      const keyOf = (each: StoredDefinition): string => `${each.kind} ${each[trait]}`;
      const candidates = new Map<string, StoredDefinition[]>();
      for (const each of free) candidates.set(keyOf(each), [...(candidates.get(keyOf(each)) ?? []), each]);
      for (const old of stored) {
        const partner = this.matches.has(old.symbol) ? undefined : candidates.get(keyOf(old))?.shift();
        if (!partner) continue;
        this.matches.set(old.symbol, partner);
        free.delete(partner);
      }
    }
    // Parting one constant from its partner changes those that point to it.
    for (let size = Infinity; this.matches.size < size;) {
      size = this.matches.size;
      for (const old of stored) if (!this.isSameObject(old)) this.matches.delete(old.symbol);
    }
  }

  private isSameObject(old: StoredDefinition): boolean {
    const partner = this.matches.get(old.symbol);
    if (!partner || old.kind === 'function' || sameFingerprint(this.renamed(old), partner)) return true;
    const [a, b] = [old, partner].map((each) => definitionFrom(each.symbol, each) as Global);
    return old.kind === 'variable' && a.size === b.size && a.align === b.align;
  }
}
