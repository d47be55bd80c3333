// The object files of one program. Those of an earlier run are used all or none: all if no unit's interface has changed.

import type { SourceRecord } from '../../ir/source.ts';
import type { UnitSource } from '../sources/read.ts';
import { interfaceOf, type Makeup, sliceOf } from '../sources/slice.ts';
import { synopsisOf } from '../sources/synopsis.ts';
import type { LazyUnit, Linker } from './linker.ts';
import { ObjectFile } from './object-file.ts';

export interface UnitText {
  digest: string;
  /** Gives the same each time. */
  read: () => UnitSource;
}

/** As plain data. */
export interface KeptObjects {
  index: {
    /** The names that were looked for in all units. */
    asked: string[];
    /** Definitions refer to these by number, so they are only ever added to. */
    records: SourceRecord[];
    /** When there are more records than this, all is lowered afresh, which drops those that are out of use. */
    mostRecords: number;
    /** The facts by which the definitions behind the outlines were finished. */
    finish: string;
  };
  /** One for each unit, and then the library's. What a link gives lacks those that are as they were. */
  files: (Uint8Array | undefined)[];
}

const SPARE_RECORDS = 256;

export class Objects {
  /** Absent if the files start empty. */
  readonly index?: KeptObjects['index'];
  readonly files: ObjectFile[];
  /** The indexes of the units whose text is not the one that their file was made from. */
  readonly changed: number[];
  readonly sources: LazyUnit[];

  constructor(
    private readonly texts: UnitText[],
    earlier?: KeptObjects,
  ) {
    const usable = earlier && usableFiles(texts, earlier);
    this.index = usable && earlier.index;
    this.files = usable ?? Array.from({ length: texts.length + 1 }, () => new ObjectFile());
    this.changed = [...texts.keys()].filter((at) => texts[at].digest !== this.files[at].unit?.text);
    this.sources = texts.map(({ digest, read }, at) => {
      const { unit } = this.files[at];
      return { read, synopsis: unit?.text === digest ? unit.synopsis : synopsisOf(read()) };
    });
  }

  /** Nothing if the parser and an outline disagree on where a declaration ends, since a slice would then leave it short. */
  save(linker: Linker, finish: string): { makeup: Makeup; objects: KeptObjects } | undefined {
    if (linker.units.some(({ outline }) => outline.isOverrun)) return undefined;
    this.texts.forEach((_, at) => at in linker.units && this.describe(at, linker));
    const [asked, { records }] = [[...linker.asked], linker.sourceTypes];
    const mostRecords = this.index?.mostRecords ?? 2 * records.length + SPARE_RECORDS;
    const files = this.files.map((file) => (file.needsWriting ? file.toBytes() : undefined));
    return {
      makeup: { asked, slices: this.files.flatMap(({ unit }) => unit?.slice ?? []) },
      objects: { index: { asked, records, mostRecords, finish }, files },
    };
  }

  private describe(at: number, { units, asked: external, options }: Linker): void {
    const [file, { digest: text, read }] = [this.files[at], this.texts[at]];
    const asked = [...new Set([...(file.unit?.slice.asked ?? []), ...units[at].asked])];
    if (file.unit?.text === text && asked.length === file.unit.slice.asked.length) return;
    const slice = sliceOf(read(), asked, external, options.entries);
    file.unit = { text, interface: interfaceOf(read(), asked, external), synopsis: this.sources[at].synopsis, slice };
    file.needsWriting = true;
  }
}

function usableFiles(texts: UnitText[], { index, files: bytes }: KeptObjects): ObjectFile[] | undefined {
  if (index.records.length > index.mostRecords || bytes.length !== texts.length + 1) return undefined;
  const [files, external] = [bytes.map((each) => ObjectFile.from(each!)), new Set(index.asked)];
  const fits = ({ digest, read }: UnitText, at: number): boolean => {
    const unit = files[at].unit!;
    return unit.text === digest || unit.interface === interfaceOf(read(), unit.slice.asked, external);
  };
  return texts.every(fits) ? files : undefined;
}
