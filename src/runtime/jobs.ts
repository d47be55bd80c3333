// What a verifying thread and its owner say to each other. The thread holds one program, and does one job at a time.

import type { KeptObjects } from '../c/link/objects.ts';
import type { UnitFile } from '../c/sources/files.ts';
import type { Preprocessed } from '../c/sources/preprocessor.ts';
import type { Makeup } from '../c/sources/slice.ts';
import type { Ignored, Place } from '../ir/source.ts';
import type { EntryOutcome, Traits } from '../report/outcome/outcome.ts';
import type { Request } from '../strategy/request.ts';

export interface Source {
  file: UnitFile;
  text: Preprocessed;
}

export interface Material {
  sources: Source[];
  /** Whether to reply with what the source cache keeps. */
  keeps: boolean;
  objects?: KeptObjects;
  /** Z3 is to be loaded while the program is compiled. */
  expectsQueries: boolean;
}

export type Job =
  ({ kind: 'load'; request: Request } & Material) | { kind: 'verify'; index: number; milliseconds: number };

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
  | { kind: 'loaded'; listing: Listing; objects?: KeptObjects }
  | { kind: 'refused'; message: string; place?: Place }
  /** The verdict comes before learning, and the job goes on. */
  | ({ kind: 'verdict' } & Settled)
  | ({ kind: 'verified' } & Settled);
