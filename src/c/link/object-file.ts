// What is kept of one unit from run to run: a line of JSON with all that linking needs, and then the compressed IR, a
// line for each definition. The IR is unpacked only when one of them is asked for.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Definition } from '../../ir/linked.ts';
import type { Slice } from '../sources/slice.ts';
import type { Synopsis } from '../sources/synopsis.ts';
import { type Item, itemOf } from './draft.ts';

/** The IR is as it was lowered. The outline is that of the finished definition. */
export type Kept = Omit<Item, 'load'>;

/** A signature that a function with no body was used with, and whether that got the plain name. */
export type Claim = [name: string, signature: string, isPlain: boolean];

/** What came of lowering one definition of file scope. */
export interface Lowering {
  symbol: string;
  name: string;
  claims: Claim[];
  /** Itself, and then the literals, static locals and undefined names that it uses. None if it cannot be kept. */
  made: Kept[];
}

interface UnitRecord {
  /** A digest. */
  text: string;
  interface: string;
  synopsis: Synopsis;
  slice: Slice;
}

export class ObjectFile {
  /** Absent for the library, which only another build changes. */
  unit?: UnitRecord;
  readonly lowerings = new Map<string, Lowering>();
  needsWriting = true;
  private packed?: { bytes: Uint8Array; order: Kept[] };
  private readonly code = new Map<Kept, string>();

  static from({ buffer, byteOffset, length }: Uint8Array): ObjectFile {
    const [object, bytes] = [new ObjectFile(), Buffer.from(buffer, byteOffset, length)];
    const end = bytes.indexOf('\n');
    const head = bytes.toString('utf8', 0, end);
    const { unit, lowerings } = JSON.parse(head) as { unit?: UnitRecord; lowerings: Lowering[] };
    for (const lowering of lowerings) object.lowerings.set(lowering.symbol, lowering);
    object.unit = unit;
    object.packed = { bytes: bytes.subarray(end + 1), order: lowerings.flatMap(({ made }) => made) };
    for (const kept of object.packed.order) kept.heading ??= kept.outline!;
    object.needsWriting = false;
    return object;
  }

  toBytes(): Uint8Array {
    const lowerings = [...this.lowerings.values()];
    const code = lowerings.flatMap(({ made }) => made.map((kept) => this.codeOf(kept))).join('\n');
    const briefs = lowerings.map((each) => ({ ...each, made: each.made.map(brief) }));
    const head = Buffer.from(`${JSON.stringify({ unit: this.unit, lowerings: briefs })}\n`);
    return Buffer.concat([head, deflateRawSync(code, { level: 1 })]);
  }

  /** It is written down at once, since linking goes on to change it. */
  keep(definition: Definition): Kept {
    const kept = { heading: itemOf(definition).heading };
    this.code.set(kept, JSON.stringify(definition));
    return kept;
  }

  recall(kept: Kept): Item {
    return { heading: kept.heading, outline: kept.outline, load: () => JSON.parse(this.codeOf(kept)) as Definition };
  }

  private codeOf(kept: Kept): string {
    if (!this.code.has(kept)) {
      const { bytes, order } = this.packed!;
      const unpacked = inflateRawSync(bytes, { chunkSize: 1 << 18 });
      const lines = unpacked.toString().split('\n');
      order.forEach((each, index) => this.code.set(each, lines[index]));
    }
    return this.code.get(kept)!;
  }
}

/** An outline serves as the heading too, unless finishing changed the references. */
function brief({ heading, outline }: Kept): Partial<Kept> {
  return outline?.references.join('\n') === heading.references.join('\n') ? { outline } : { heading, outline };
}
