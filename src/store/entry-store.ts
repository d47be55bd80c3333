// One entry's part of the proof store, in the run's own folder and in those that it may read. Whatever is wrong with
// the store costs a notice and a cold run, nothing more.

import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Outline } from '../ir/outline.ts';
import { STORE } from '../strategy/thresholds.ts';
import { thisBuild } from './build.ts';
import { type Index, indexesOf, type ProofIndex, type Root, type StoredCost, type StoredViolation } from './format.ts';
import { ProofWriter, type ProvedCode } from './proof-writer.ts';
import { RecordFolder } from './records.ts';
import { type FoundRoot, readRoot, writeRoot } from './roots.ts';
import { type Provenance, StoredProof } from './stored-proof.ts';

export interface Folders {
  /** Proofs are read from here and written here. */
  directory: string;
  /** Further folders that are only read. For each entry, the stored proof closest to the code is used. */
  seeds: string[];
  /** The same, but their proofs are rechecked before use. */
  untrustedSeeds?: string[];
}

export type StoredGoal = 'safety' | 'termination';

/** `mayBeTrusted`: what this build has written there is believed. */
type Source = FoundRoot & { file: string; mayBeTrusted: boolean };

export class EntryStore {
  private readonly sources: Source[] = [];
  private readonly records: RecordFolder;
  /** What the entry's own root is to hold. */
  private own: Root = { build: thisBuild() };
  /** What it holds, if that is in this format. */
  private onDisk?: unknown;
  private readonly refined: Set<string>;
  /** The indexes in `own` whose records have yet to be brought over. */
  private readonly elsewhere = new Map<Index, Provenance>();

  /** `settings` are those that all entries share, and `refined` is added to. With `recheck`, nothing is trusted. */
  constructor(
    { directory, seeds, untrustedSeeds = [] }: Folders,
    private readonly fileName: string,
    private readonly settings: string,
    { recheck, refined }: { recheck: boolean; refined: Set<string> },
    private readonly notices: string[],
  ) {
    this.records = new RecordFolder(directory);
    this.refined = refined;
    for (const folder of [directory, ...seeds, ...untrustedSeeds]) {
      const file = path.join(folder, fileName);
      const found = this.orNotice(`The stored proof ${file} was not used`, () => readRoot(file));
      if (!found) continue;
      this.sources.push({ ...found, file, mayBeTrusted: !recheck && !untrustedSeeds.includes(folder) });
      for (const operation of found.root.refined ?? []) refined.add(operation);
      if (folder === directory) this.startFrom(this.sources[0]);
    }
  }

  get violations(): StoredViolation[] {
    return this.sources.flatMap(({ root }) => root.violation ?? []);
  }

  get costs(): (StoredCost & { isTrusted: boolean })[] {
    return this.sources.flatMap((source) =>
      (source.root.costs ?? []).map((each) => ({ ...each, isTrusted: isTrusted(source, source.root) })),
    );
  }

  /** Of the stored proofs, the one with the fewest changes since. */
  closest(goal: StoredGoal, program: LinkedProgram, cone: Outline[]): StoredProof<ProofIndex> | undefined {
    let best: StoredProof<ProofIndex> | undefined;
    for (const source of this.sources) {
      const found =
        best?.changes.changed.size === 0 ? undefined : this.opened(source, source.root[goal]?.whole, program, cone);
      if (found && found.changes.changed.size < (best?.changes.changed.size ?? Infinity)) best = found;
    }
    return best;
  }

  /** What runs that were cut short had proved. */
  partial(goal: StoredGoal, program: LinkedProgram, cone: Outline[]): StoredProof[] {
    return this.sources.flatMap((source) => this.opened(source, source.root[goal]?.partial, program, cone) ?? []);
  }

  writer(goal: StoredGoal, proved: ProvedCode, earlier?: StoredProof): ProofWriter {
    const settings = `${goal} ${this.settings}`;
    return new ProofWriter(this.records, proved, settings, `${settings} ${this.fileName}`, earlier);
  }

  saveProof(goal: StoredGoal, write: () => ProofIndex): void {
    this.save(() => ({ [goal]: { whole: write() }, ...(goal === 'safety' && { violation: undefined }) }));
  }

  /** The whole proof beside it is `earlier`, or else the one that the folder has. */
  savePartial(goal: StoredGoal, write: () => Index, earlier?: StoredProof<ProofIndex>): void {
    this.save(() => ({ [goal]: { whole: this.kept(earlier) ?? this.own[goal]?.whole, partial: write() } }));
  }

  /** The last proof stays, so that the commit that mends the failure can start from it. */
  saveViolation(violation: StoredViolation, earlier?: StoredProof<ProofIndex>): void {
    this.save(() => ({ violation, safety: { whole: this.kept(earlier) } }));
  }

  saveCosts(costs: StoredCost[]): void {
    this.save(() => ({ costs }));
  }

  /** Nothing, and a notice, if the step fails. */
  orNotice<Result>(consequence: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.complain(consequence, error);
      return undefined;
    }
  }

  complain(consequence: string, error: unknown): void {
    this.notices.push(`${consequence}: ${error instanceof Error ? error.message : String(error)}.`);
  }

  private startFrom(source: Source): void {
    const { root, records } = source;
    this.own = { ...root, build: thisBuild(), costs: isTrusted(source, root) ? root.costs : undefined };
    if (records.folder !== undefined) this.onDisk = asJson(root);
    else for (const index of indexesOf(root)) this.elsewhere.set(index, { records, isTrusted: false });
  }

  private opened<Head extends Index>(
    source: Source,
    head: Head | undefined,
    program: LinkedProgram,
    cone: Outline[],
  ): StoredProof<Head> | undefined {
    if (!head) return undefined;
    const provenance = { records: source.records, isTrusted: isTrusted(source, head) };
    const open = (): StoredProof<Head> => new StoredProof(head, provenance, program, cone);
    return this.orNotice(`The stored proof ${source.file} was not used`, open);
  }

  /** Nobody vouches for it afterwards, unless it was trusted. */
  private kept(earlier?: StoredProof<ProofIndex>): ProofIndex | undefined {
    const head = earlier && { ...earlier.head, build: earlier.isTrusted ? thisBuild() : '' };
    if (head && earlier.records.folder !== this.records.folder) this.elsewhere.set(head, earlier);
    return head;
  }

  private save(update: () => Partial<Root>): void {
    this.orNotice('The proof could not be stored', () => {
      const root = { ...this.own, ...update(), refined: [...this.refined].slice(-STORE.mostRefined) };
      for (const index of indexesOf(root)) {
        const from = this.elsewhere.get(index);
        if (from) this.records.copy(index, from.records, from.isTrusted);
        this.elsewhere.delete(index);
      }
      if (!this.onDisk || !isDeepStrictEqual(asJson(root), this.onDisk))
        writeRoot(this.records.folder, this.fileName, root);
      this.onDisk = asJson(root);
      this.own = root;
    });
  }
}

function isTrusted({ mayBeTrusted }: Source, { build }: { build: string }): boolean {
  return mayBeTrusted && build === thisBuild();
}

function asJson(root: Root): unknown {
  return JSON.parse(JSON.stringify(root));
}
