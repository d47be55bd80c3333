// An index as it has been read, beside today's code. A theorem's record is read only when its claim is asked for.

import type { LinkedProgram } from '../ir/linked.ts';
import type { Identity, Outline } from '../ir/outline.ts';
import { Changes } from '../kernel/changes.ts';
import { ShapeMismatch } from '../kernel/give-up.ts';
import type { UnwindingBound } from '../kernel/summary.ts';
import type { Derivation, StoredTheorem } from '../kernel/theorem.ts';
import { thisBuild } from './build.ts';
import { derivationFrom } from './derivations.ts';
import {
  type Index,
  type IndexedDefinition,
  type IndexedTheorem,
  itemAt,
  theoremRecord,
  type TheoremRecord,
  validated,
} from './format.ts';
import { pageAt, recordAt, type Records } from './records.ts';

export interface Provenance {
  records: Records;
  /** This build vouches for it, and nothing speaks against that. Otherwise its claims are only hints. */
  isTrusted: boolean;
}

export class RecordedTheorem implements StoredTheorem {
  uses: RecordedTheorem[] = [];
  private read?: Derivation;

  constructor(
    readonly proof: StoredProof,
    readonly indexed: IndexedTheorem,
    readonly symbol: string,
    readonly code: Identity[],
    readonly ownBounds: UnwindingBound[],
  ) {}

  /** Throws if the record is missing or damaged. */
  get derivation(): Derivation {
    const { records, isTrusted, changes } = this.proof;
    if (this.read) return this.read;
    const data = JSON.parse(recordAt(records, this.indexed.address)) as TheoremRecord;
    if (isTrusted && data.build !== thisBuild()) throw new Error('a part of it comes from elsewhere');
    return (this.read = derivationFrom(isTrusted ? data : validated(theoremRecord, data), changes.rename));
  }
}

export class StoredProof<Head extends Index = Index> {
  readonly records: Records;
  readonly isTrusted: boolean;
  readonly changes: Changes<IndexedDefinition>;
  /** As they were read, by their first symbols. */
  readonly pages: Map<string, { address: string; definitions: IndexedDefinition[] }>;
  /** By their ids. */
  readonly theorems = new Map<string, RecordedTheorem>();

  /** Throws if it does not hang together. */
  constructor(
    readonly head: Head,
    { records, isTrusted }: Provenance,
    program: LinkedProgram,
    cone: Outline[],
  ) {
    this.records = records;
    this.isTrusted = isTrusted;
    const pages = head.pages.map((address) => ({ address, definitions: pageAt(records, address, isTrusted) }));
    this.pages = new Map(pages.map((page) => [page.definitions[0]?.symbol, page]));
    const definitions = pages.flatMap((page) => page.definitions);
    const at = definitions.findIndex(({ symbol }) => symbol === head.entry);
    const ordered = [itemAt(definitions, at < 0 ? Infinity : at), ...definitions.toSpliced(at, 1)];
    this.changes = new Changes(ordered, (address) => this.codeAt(address), program, cone);
    for (const definition of this.changes.previous.values())
      for (const indexed of definition.theorems ?? []) this.add(definition, indexed);
    for (const theorem of this.theorems.values()) theorem.uses = theorem.indexed.uses.map((id) => this.theorem(id));
  }

  theorem(id: string): RecordedTheorem {
    return this.theorems.get(id) ?? itemAt([], 0);
  }

  private add(definition: IndexedDefinition, indexed: IndexedTheorem): void {
    const { previous, rename } = this.changes;
    const code = indexed.code.map((symbol): Identity => previous.get(rename(symbol)) ?? itemAt([], 0));
    const bounds = (indexed.bounds ?? []).map((bound) => ({ ...bound, symbol: rename(bound.symbol) }));
    this.theorems.set(indexed.id, new RecordedTheorem(this, indexed, definition.symbol, [definition, ...code], bounds));
  }

  /** Code is kept only where it is likely to be compared with, so it is no fault if there is none. */
  private codeAt(address: string): string {
    const code = this.records.find(address);
    if (code === undefined) throw new ShapeMismatch();
    return code;
  }
}
