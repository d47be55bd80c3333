// Writes theorems about one revision as an index and records. What lies in the folder already is not written again, so
// an edit costs the records of the functions that were proved anew, and the pages that list them.

import { cached } from '../ir/cached.ts';
import { fingerprintOf } from '../ir/fingerprint.ts';
import { groupedBy, isSameList } from '../ir/groups.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Outline } from '../ir/outline.ts';
import { isGone } from '../kernel/changes.ts';
import { isSameCode } from '../kernel/dependencies.ts';
import { type Theorem, theoremsFrom } from '../kernel/theorem.ts';
import { STORE } from '../strategy/thresholds.ts';
import { thisBuild } from './build.ts';
import { digestOfSummary, recordOf } from './derivations.ts';
import type { Index, IndexedDefinition, IndexedTheorem, TheoremRecord } from './format.ts';
import { addressOfTheorem, recordAt, type RecordFolder } from './records.ts';
import { RecordedTheorem, type StoredProof } from './stored-proof.ts';

/** What the report shows of a function. */
export type Shown = Pick<IndexedDefinition, 'summary' | 'naming'>;

export interface ProvedCode {
  program: LinkedProgram;
  /** The entry first. */
  cone: Outline[];
  /** Whether the code of functions is worth keeping, to be compared with later. */
  keepsCode: boolean;
}

export class ProofWriter {
  private readonly ids = new WeakMap<Theorem, string>();
  private readonly written = new WeakMap<Theorem, IndexedTheorem>();
  /** The addresses of the code that is known to lie in the folder. */
  private readonly present = new Set<string>();
  /** The proof whose pages lie in the folder, and can be named again where they say the same. */
  private readonly earlier?: StoredProof;

  /** `settings` is all that affects a theorem apart from the code, and `entrySettings` the same for the entry's own. */
  constructor(
    private readonly records: RecordFolder,
    private readonly proved: ProvedCode,
    private readonly settings: string,
    private readonly entrySettings: string,
    earlier?: StoredProof,
  ) {
    if (!earlier?.isTrusted || earlier.records.folder !== records.folder) return;
    this.earlier = earlier;
    for (const each of earlier.changes.previous.values()) this.present.add(each.digest);
  }

  /** Leaves out what other entries have proved about other code. Of two theorems with one summary, the first is kept. */
  write(roots: Theorem[], shown: ReadonlyMap<string, Shown> = new Map()): Index {
    const { program, cone, keepsCode } = this.proved;
    const [symbols, own] = [new Set(cone.map(({ symbol }) => symbol)), new Set<Theorem>()];
    for (const each of theoremsFrom(roots))
      if (each.code.every((symbol) => symbols.has(symbol)) && each.uses.every((used) => own.has(used))) own.add(each);
    const theorems = new Map<string, IndexedTheorem[]>();
    for (const each of own) {
      const id = this.idOf(each);
      const siblings = cached(theorems, each.symbol, () => []);
      if (!siblings.some((other) => other.id === id)) siblings.push(this.indexed(each));
    }
    const definitions = cone.map(({ symbol, name, kind, digest: address, references }): IndexedDefinition => {
      if ((keepsCode || kind === 'variable') && !this.present.has(address))
        this.present.add(this.records.keep(fingerprintOf(program.definition(symbol)).code));
      const { summary, naming } = shown.get(symbol) ?? {};
      const indexed = theorems.get(symbol)?.sort(byField('id'));
      return { symbol, name, kind, digest: address, references, summary, naming, theorems: indexed };
    });
    return { build: thisBuild(), entry: cone[0].symbol, pages: paged(definitions).map((each) => this.page(each)) };
  }

  /** A theorem with the same summary about today's code, if this build has proved one for any entry. */
  lookUp(old: RecordedTheorem, uses: Theorem[]): RecordedTheorem | undefined {
    const { proof, symbol, ownBounds } = old;
    const namesWhatIsGone = old.code.some((each) => [each.symbol, ...each.references].some(isGone));
    if (namesWhatIsGone || proof.changes.hasRenames || proof.records.folder !== this.records.folder) return undefined;
    const code = old.code.map((each) => this.proved.program.outline(each.symbol));
    const indexed = { ...old.indexed, uses: uses.map((each) => this.idOf(each)) };
    const address = addressOfTheorem(this.settings, indexed, code);
    const text = this.records.find(address);
    if (text === undefined || (JSON.parse(text) as TheoremRecord).build !== thisBuild()) return undefined;
    return Object.assign(new RecordedTheorem(proof, { ...indexed, address }, symbol, code, ownBounds), {
      uses: old.uses,
    });
  }

  idOf(theorem: Theorem): string {
    return recordBehind(theorem)?.indexed.id ?? cached(this.ids, theorem, () => digestOfSummary(theorem.claim));
  }

  private indexed(theorem: Theorem): IndexedTheorem {
    return this.takenOver(theorem) ?? cached(this.written, theorem, () => this.recorded(theorem));
  }

  private takenOver(theorem: Theorem): IndexedTheorem | undefined {
    const old = recordBehind(theorem);
    if (!old?.indexed.uses.every((id, at) => id === this.idOf(theorem.uses[at]))) return undefined;
    const { indexed, proof } = old;
    if (proof.records.folder !== this.records.folder && !this.written.has(theorem)) {
      this.records.write(indexed.address, recordAt(proof.records, indexed.address));
      this.written.set(theorem, indexed);
    }
    return indexed;
  }

  private recorded(theorem: Theorem): IndexedTheorem {
    const { claim, instances, code, ownBounds } = theorem;
    const id = this.idOf(theorem);
    const rest = {
      uses: theorem.uses.map((each) => this.idOf(each)),
      bounds: ownBounds.length > 0 ? [...ownBounds] : undefined,
    };
    const outlines = code.map((symbol) => this.proved.program.outline(symbol));
    const address = addressOfTheorem(claim.shape ? this.settings : this.entrySettings, { id, ...rest }, outlines);
    this.records.write(address, JSON.stringify(recordOf({ claim, instances }, thisBuild())));
    return { id, address, code: code.slice(1), ...rest };
  }

  private page(definitions: IndexedDefinition[]): string {
    definitions.sort(byField('symbol'));
    const old = this.earlier?.pages.get(definitions[0].symbol);
    if (old && isSameList(old.definitions, definitions, isSameDefinition)) return old.address;
    return this.records.keep(JSON.stringify(definitions));
  }
}

/** The record that says just what the theorem does, if it was taken over from one and no symbol has changed. */
function recordBehind({ stored }: Theorem): RecordedTheorem | undefined {
  return stored instanceof RecordedTheorem && !stored.proof.changes.hasRenames ? stored : undefined;
}

/** A theorem that was taken over is the very object that was read. */
function isSameDefinition(a: IndexedDefinition, b: IndexedDefinition): boolean {
  const isNamedAlike = a.symbol === b.symbol && a.name === b.name && a.summary === b.summary && a.naming === b.naming;
  return isNamedAlike && isSameCode(a, b) && isSameList(a.theorems ?? [], b.theorems ?? []);
}

/** A definition stays on its page while others come and go. */
function paged(definitions: IndexedDefinition[]): IndexedDefinition[][] {
  const pages = 2 ** Math.max(0, Math.ceil(Math.log2(definitions.length / STORE.definitionsAPage)));
  const pageOf = ({ symbol }: IndexedDefinition): number => {
    let hash = 0;
    for (let at = 0; at < symbol.length; at++) hash = Math.imul(hash ^ symbol.charCodeAt(at), 0x01000193);
    return (hash >>> 8) % pages;
  };
  return [...groupedBy(definitions, pageOf)].sort(([a], [b]) => a - b).map(([, each]) => each);
}

function byField<Field extends string>(field: Field): (a: Record<Field, string>, b: Record<Field, string>) => number {
  return (a, b) => (a[field] < b[field] ? -1 : 1);
}
