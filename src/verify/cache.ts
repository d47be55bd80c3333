// One entry's slot in the proof store. Whatever is wrong with the store costs a notice and a cold run, nothing more.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pointerParameters } from '../execute/entry.ts';
import { Changes } from '../proof/changes.ts';
import { readInstances, type StoredEntry, type StoredProof, type StoredViolation } from '../proof/format.ts';
import { digestOf, fileNameFor, readEntry, writeEntry } from '../proof/store.ts';
import type { Instance } from '../proof/summary.ts';
import type { Request } from './outcome.ts';
import type { Task } from './task.ts';

export interface EarlierProof {
  stored: StoredProof;
  root: Instance;
  changes: Changes;
  /** Another build wrote it, whose idea of a proof may differ. */
  foreign: boolean;
}

let release: string | undefined;

/** Identifies this build: bundled, this file holds the whole verifier. */
function thisRelease(): string {
  return (release ??= digestOf(readFileSync(new URL(import.meta.url))).slice(0, 16));
}

export class CacheSlot {
  /** Of the stored proofs, the one with the fewest changes since. */
  readonly proof?: EarlierProof;
  readonly violations: StoredViolation[] = [];
  private readonly fileName: string;

  constructor(
    private readonly cache: NonNullable<Request['cache']>,
    { target, unwind, compile }: Request,
    { entry, cone, program: { pointerWidth } }: Task,
    private readonly notices: string[],
  ) {
    const { checks, malloc, missingBody } = compile;
    this.fileName = fileNameFor(entry.source.name, [
      target,
      unwind,
      checks.toSorted(),
      malloc,
      missingBody,
      pointerWidth,
      pointerParameters(entry),
    ]);
    for (const directory of [cache.directory, ...cache.seeds]) {
      try {
        const { release: writer, proof: stored, violation } = readEntry(directory, this.fileName) ?? {};
        if (violation) this.violations.push(violation);
        if (!stored) continue;
        const changes = new Changes(stored.definitions, cone, pointerWidth);
        if (this.proof && this.proof.changes.changed.size <= changes.changed.size) continue;
        this.proof = {
          stored,
          changes,
          root: readInstances(stored, changes.rename),
          foreign: writer !== thisRelease(),
        };
      } catch (error) {
        this.complain(`The stored proof ${join(directory, this.fileName)} was not used`, error);
      }
    }
  }

  complain(consequence: string, error: unknown): void {
    this.notices.push(`${consequence}: ${error instanceof Error ? error.message : String(error)}.`);
  }

  saveProof(proof: StoredProof): void {
    this.save({ release: thisRelease(), proof });
  }

  /** The last proof stays, unvouched for if it was, so that the commit that mends the failure can start from it. */
  saveViolation(violation: StoredViolation): void {
    this.save({ release: this.proof?.foreign ? '' : thisRelease(), proof: this.proof?.stored, violation });
  }

  private save(entry: StoredEntry): void {
    try {
      writeEntry(this.cache.directory, this.fileName, entry);
    } catch (error) {
      this.complain('The proof could not be stored', error);
    }
  }
}
