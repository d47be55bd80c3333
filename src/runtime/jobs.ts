// What a verifying thread and its owner say to each other. The thread holds one program, and does one job at a time.

import type { LoweredProgram } from '../c/link/lowered.ts';
import type { UnitFile } from '../c/sources/files.ts';
import type { Slice } from '../c/sources/slice.ts';
import type { Ignored, Place } from '../ir/source.ts';
import type { EntryOutcome, Request, Traits } from '../report/outcome/outcome.ts';

export interface Source {
  file: UnitFile;
  text: string;
  digest: string;
}

export interface Material {
  sources: Source[];
  /** Whether to reply with what the source cache keeps. */
  keeps: boolean;
  lowered?: LoweredProgram;
  /** Z3 is to be loaded while the program is compiled. */
  expectsQueries: boolean;
}

export type Job =
  ({ kind: 'load'; request: Request } & Material) | { kind: 'verify'; index: number; milliseconds: number };

/** What a program was made from: the names that were looked up, and each unit's slice for them. */
export interface Makeup {
  asked: string[];
  slices: Slice[];
}

export interface Listing {
  /** Of the entries in the shard. */
  names: string[];
  traits?: Traits[];
  notices: string[];
  ignored?: Ignored[];
  makeup?: Makeup;
}

export interface Settled {
  outcome: EntryOutcome;
  notices: string[];
  /** The entry's file in the proof store, once the entry is done. */
  proofFile?: string;
}

export type Reply =
  | { kind: 'loaded'; listing: Listing; lowered?: LoweredProgram }
  | { kind: 'refused'; message: string; place?: Place }
  /** The verdict comes before learning, and the job goes on. */
  | ({ kind: 'verdict' } & Settled)
  | ({ kind: 'verified' } & Settled);
