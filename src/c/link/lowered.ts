// The functions that an earlier run lowered, so that an edit costs only the units whose text it changed.
//
// Lowering a function reads its own unit, and of the others only their interfaces: declarations and initialisers, but no
// function's body. So while all interfaces are the same, a function of an unchanged unit would come out as it did. What
// its lowering did to the linker is kept with it, to be done again.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Global, Procedure } from '../../ir/program.ts';
import type { SourceRecord } from '../../ir/source.ts';
import type { UnitSource } from '../sources/read.ts';
import { interfaceOf } from '../sources/slice.ts';

export type Effect =
  | [kind: 'resolve', unit: string, name: string, label: string | null]
  | [kind: 'type' | 'get', symbol: string]
  | [kind: 'provide', made: Procedure | Global]
  | [kind: 'define', made: Global]
  | [kind: 'missing', name: string, signature: string, isPlain: boolean];

export interface Lowering {
  procedure: Procedure;
  effects: Effect[];
}

/** All of it as plain data. */
export interface LoweredProgram {
  index: {
    asked: string[];
    /** Functions refer to these by number, so they are only ever added to. */
    records: SourceRecord[];
    /** When there are more records than this, all is lowered afresh, which drops those that are out of use. */
    mostRecords: number;
    units: { text: string; interface: string }[];
    /** For each unit by its path, the length of its part of `bytes`. */
    parts: [string, number][];
  };
  /** Compressed, for each unit a line for each function: its symbol, a tab and its `Lowering`, both as JSON. */
  bytes: Uint8Array;
}

const SPARE_RECORDS = 256;

export class Lowered {
  /** Absent unless it can be used. */
  readonly earlier?: LoweredProgram['index'];
  /** By the unit's path, while nothing has been added to it. */
  private readonly packed = new Map<string, Uint8Array>();
  private readonly lines = new Map<string, Map<string, string>>();
  private readonly changed: Set<string>;

  /** `texts` are the digests of the units' texts. */
  constructor(
    private readonly units: UnitSource[],
    private readonly texts: string[],
    earlier?: LoweredProgram,
  ) {
    const before = earlier?.index.units ?? [];
    const asked = new Set(earlier?.index.asked);
    this.changed = new Set(units.filter((_, at) => texts[at] !== before[at]?.text).map(({ path }) => path));
    const fits = (unit: UnitSource, at: number): boolean =>
      !this.changed.has(unit.path) || interfaceOf(unit, asked) === before[at]?.interface;
    if (!earlier || earlier.index.records.length > earlier.index.mostRecords || !units.every(fits)) return;
    this.earlier = earlier.index;
    let end = 0;
    for (const [path, length] of earlier.index.parts) {
      end += length;
      if (!this.changed.has(path)) this.packed.set(path, earlier.bytes.subarray(end - length, end));
    }
  }

  hasChanged({ path }: UnitSource): boolean {
    return this.changed.has(path);
  }

  recall({ path }: UnitSource, symbol: string): Lowering | undefined {
    const line = this.linesOf(path).get(JSON.stringify(symbol));
    return line === undefined ? undefined : (JSON.parse(line) as Lowering);
  }

  /** It is written down at once, since linking goes on to change the procedure. */
  keep({ path }: UnitSource, lowering: Lowering): void {
    this.linesOf(path).set(JSON.stringify(lowering.procedure.symbol), JSON.stringify(lowering));
    this.packed.delete(path);
  }

  save(asked: ReadonlySet<string>, records: SourceRecord[]): LoweredProgram {
    for (const [path, lines] of this.lines) {
      if (this.packed.has(path)) continue;
      const text = Array.from(lines, ([symbol, line]) => `${symbol}\t${line}`).join('\n');
      this.packed.set(path, deflateRawSync(text, { level: 1 }));
    }
    const known = this.earlier?.asked.length === asked.size ? this.earlier.units : [];
    return {
      index: {
        asked: [...asked],
        records,
        mostRecords: this.earlier?.mostRecords ?? 2 * records.length + SPARE_RECORDS,
        units: this.units.map((unit, at) => ({
          text: this.texts[at],
          interface: known[at]?.interface ?? interfaceOf(unit, asked),
        })),
        parts: Array.from(this.packed, ([path, bytes]) => [path, bytes.length]),
      },
      bytes: Buffer.concat([...this.packed.values()]),
    };
  }

  private linesOf(path: string): Map<string, string> {
    let lines = this.lines.get(path);
    if (!lines) {
      const packed = this.packed.get(path);
      const text = packed ? inflateRawSync(packed, { chunkSize: 1 << 18 }).toString() : '';
      lines = new Map(text ? text.split('\n').map((line) => line.split('\t') as [string, string]) : []);
      this.lines.set(path, lines);
    }
    return lines;
  }
}
