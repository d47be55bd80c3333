// What differs between the code that a stored proof saw and the code as it is. It goes by outlines, and loads old code
// only when that is to be executed.
//
// Old symbols are first given their new names: by symbol, else by source name (a moved file), else by identical code (a
// rename). Any one-to-one matching is sound, since it only renames the old program along with its proof. A constant
// whose value changed, or a variable whose size did, is not matched, so every function that names it counts as changed.

import { cached } from '../ir/cached.ts';
import { digest } from '../ir/digest.ts';
import { definitionFrom } from '../ir/fingerprint.ts';
import { groupedBy } from '../ir/groups.ts';
import { type Definition, LinkedProgram } from '../ir/linked.ts';
import type { Identity, Outline } from '../ir/outline.ts';
import type { Global } from '../ir/program.ts';
import { isSameCode } from './dependencies.ts';

const GONE = 'gone:';

/** Equal for cones that differ only in names. */
export function digestOfCone(cone: Identity[]): string {
  const numbers = new Map(cone.map(({ symbol }, index) => [symbol, index]));
  return digest(cone.map((each) => each.digest + each.references.map((to) => numbers.get(to)).join()).join('\n'));
}

export function isGone(symbol: string): boolean {
  return symbol.startsWith(GONE);
}

/** As near as can be told without its definition. */
export function nameOfGone(symbol: string): string {
  return symbol.replaceAll(GONE, '').split('@')[0];
}

export class Changes<Old extends Identity = Identity> {
  /** The old program, under the new names. */
  readonly before: LinkedProgram;
  /** Its definitions, by their new symbols. */
  readonly previous = new Map<string, Old>();
  /** The definitions that are new or differ. */
  readonly changed: Set<string>;
  /** Whether some definition goes by another symbol now. A variable that is gone does, since another may take its name. */
  readonly hasRenames: boolean;
  private readonly matches = new Map<string, Outline>();

  /** Both lists start with the entry. `codeOf` gives the code that has a digest. */
  constructor(
    stored: Old[],
    private readonly codeOf: (digest: string) => string,
    private readonly program: LinkedProgram,
    cone: Outline[],
  ) {
    this.match(stored, cone);
    for (const each of stored) this.previous.set(this.rename(each.symbol), this.renamed(each));
    const differs = (now: Outline): boolean =>
      !this.previous.has(now.symbol) || !isSameCode(this.previous.get(now.symbol)!, now);
    this.changed = new Set(cone.filter(differs).map(({ symbol }) => symbol));
    this.hasRenames = stored.some(
      ({ symbol, kind }) => !this.stays(symbol) && (kind === 'variable' || this.matches.has(symbol)),
    );
    const revived = new Map<string, Definition>();
    this.before = new LinkedProgram(program.pointerWidth, (symbol) => {
      const old = this.previous.get(symbol);
      return old && cached(revived, symbol, () => this.revive(old));
    });
  }

  readonly rename = (symbol: string): string => this.matches.get(symbol)?.symbol ?? GONE + symbol;

  private readonly stays = (symbol: string): boolean => this.matches.get(symbol)?.symbol === symbol;

  /** Whether what had this symbol in the old program is different now, or gone. */
  affects(symbol: string): boolean {
    return this.changed.has(symbol) || isGone(symbol);
  }

  private revive({ symbol, digest: own, references }: Identity): Definition {
    return definitionFrom(symbol, { code: this.codeOf(own), references });
  }

  private renamed(old: Old): Old {
    if (this.stays(old.symbol) && old.references.every(this.stays)) return old;
    return { ...old, symbol: this.rename(old.symbol), references: old.references.map(this.rename) };
  }

  private match(stored: Old[], cone: Outline[]): void {
    this.matches.set(stored[0].symbol, cone[0]);
    const bySymbol = new Map<string, Outline>();
    for (const each of cone.slice(1)) bySymbol.set(each.symbol, each);
    let unmatched = stored.slice(1).filter(({ symbol, kind }) => {
      const partner = bySymbol.get(symbol);
      return partner?.kind !== kind || !(bySymbol.delete(symbol) && this.matches.set(symbol, partner));
    });
    let free = [...bySymbol.values()];
    for (const trait of ['name', 'digest'] as const) {
      const keyOf = (each: Identity): string => `${each.kind} ${each[trait]}`;
      const candidates = groupedBy(free, keyOf);
      unmatched = unmatched.filter((old) => {
        const partner = candidates.get(keyOf(old))?.shift();
        return !partner || !this.matches.set(old.symbol, partner);
      });
      free = [...candidates.values()].flat();
    }
    // Parting one constant from its partner changes those that point to it.
    const data = stored.filter(({ kind }) => kind !== 'function');
    for (let size = Infinity; this.matches.size < size;) {
      size = this.matches.size;
      for (const old of data) if (!this.isSameObject(old)) this.matches.delete(old.symbol);
    }
  }

  private isSameObject(old: Old): boolean {
    const partner = this.matches.get(old.symbol);
    if (!partner || isSameCode(this.renamed(old), partner)) return true;
    if (old.kind !== 'variable') return false;
    const [a, b] = [this.revive(old), this.program.definition(partner.symbol)] as Global[];
    return a.size === b.size && a.align === b.align;
  }
}
