// What verification is asked. It is plain data, since it crosses a thread boundary.

import type { CompileOptions } from '../c/options.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';
import type { Shard } from '../report/shard.ts';
import type { Folders } from '../store/entry-store.ts';
import type { Method } from './methods.ts';

/** One program, and how its entries are to be verified. */
export interface Request {
  /** Keeps apart the stored proofs of programs whose entries share a name. Empty when there is one program. */
  target: string;
  compile: CompileOptions;
  unwind?: number;
  timeoutSeconds: number;
  /** Re-prove stored lemmas instead of trusting them. */
  recheck: boolean;
  /** Those that are switched on. Absent: the default ones. */
  methods?: Method[];
  /** How many entries may be worked on at once. Absent: as many as there are cores. */
  jobs?: number;
  /** Only the entries that `inShard` gives to it are verified. */
  shard?: Shard;
  /** The time that an open entry may take, as a part of its share. The rest is kept for comparing it with a base. */
  openShare?: number;
  /** Whether the rounds of loops are to be bounded. Absent: for open entries. */
  costs?: boolean;
  /** Instead of being verified, these open entries are compared with the base. Each comes with its findings. */
  against?: { compile: CompileOptions; entries: Pick<EntryOutcome, 'name' | 'verdict' | 'findings'>[] };
  /** Absent: no proof is read, learned or written. */
  cache?: Folders;
}
