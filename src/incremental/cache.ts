// One entry's slot in the proof store. Whatever is wrong with the store costs a notice and a cold run, nothing more.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pointerParameters } from '../symbolic/entry.ts';
import type { Procedure } from '../ir/program.ts';
import { Changes } from '../kernel/changes.ts';
import { readInstances, type StoredEntry, type StoredProof, type StoredViolation } from '../store/format.ts';
import { digestOf, fileNameFor, readEntry, writeEntry } from '../store/store.ts';
import type { Instance } from '../kernel/summary.ts';
import type { Request } from '../report/outcome/outcome.ts';
import type { Task } from '../engines/engine.ts';

export interface EarlierProof {
  stored: StoredProof;
  root: Instance;
  changes: Changes;
  /** Another build wrote it, whose idea of a proof may differ, or it comes from a folder that is not trusted. */
  foreign: boolean;
  /** The file would be written just as it is. */
  isCurrent: boolean;
}

/** What the store knows of an entry apart from its safety. */
export type Extras = Pick<StoredEntry, 'termination' | 'costs'>;

const MOST_REFINED = 2000;

let release: string | undefined;

/** Identifies this build: bundled, this file holds the whole verifier. */
function thisRelease(): string {
  return (release ??= digestOf(readFileSync(new URL(import.meta.url))).slice(0, 16));
}

export function proofFileOf({ target, unwind, compile }: Request, entry: Procedure, pointerWidth: number): string {
  const options = [unwind, compile.checks.toSorted(), compile.malloc, compile.missingBody];
  return fileNameFor(entry.source.name, [target, ...options, pointerWidth, pointerParameters(entry)]);
}

export class CacheSlot {
  /** Of the stored proofs, the one with the fewest changes since. */
  readonly proof?: EarlierProof;
  readonly violations: StoredViolation[] = [];
  /** From each folder. Those that are not `isTrusted` are only hints. */
  readonly extras: (Extras & { isTrusted: boolean })[] = [];
  /** What the entry's own file holds, if this build has written it. */
  private own?: StoredEntry;
  private readonly fileName: string;
  private readonly refined: Set<string>;

  constructor(
    private readonly cache: NonNullable<Request['cache']>,
    request: Request,
    task: Task,
    private readonly notices: string[],
  ) {
    const { entry, cone, program, budget } = task;
    this.fileName = proofFileOf(request, entry, program.pointerWidth);
    this.refined = budget.strategy.refined;
    const { untrustedSeeds = [] } = cache;
    for (const directory of [cache.directory, ...cache.seeds, ...untrustedSeeds]) {
      const isSuspect = untrustedSeeds.includes(directory);
      const trusted = request.recheck || isSuspect ? undefined : thisRelease();
      try {
        const found = readEntry(directory, this.fileName, trusted);
        const { release: writer, proof: stored, violation, refined, termination, costs } = found ?? {};
        const isTrusted = writer !== undefined && writer === trusted;
        this.extras.push({ termination, costs, isTrusted });
        if (isTrusted && directory === cache.directory) this.own = found;
        for (const operation of refined ?? []) this.refined.add(operation);
        if (violation) this.violations.push(violation);
        if (!stored) continue;
        const changes = new Changes(stored.definitions, cone, program.pointerWidth);
        if (this.proof && this.proof.changes.changed.size <= changes.changed.size) continue;
        this.proof = {
          stored,
          changes,
          root: readInstances(stored, changes.rename),
          foreign: isSuspect || writer !== thisRelease(),
          isCurrent: directory === cache.directory && writer === thisRelease() && !violation && changes.isNone,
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

  saveExtras(extras: Extras): void {
    const isNews = Object.entries(extras).some(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(this.own?.[key as keyof Extras]),
    );
    if (isNews)
      this.save({
        ...(this.own ?? { release: this.proof?.foreign ? '' : thisRelease(), proof: this.proof?.stored }),
        ...extras,
      });
  }

  private save(entry: StoredEntry): void {
    const { termination, costs } = this.own ?? {};
    this.own = { termination, costs, ...entry, refined: [...this.refined].slice(-MOST_REFINED) };
    try {
      writeEntry(this.cache.directory, this.fileName, this.own);
    } catch (error) {
      this.complain('The proof could not be stored', error);
    }
  }
}
