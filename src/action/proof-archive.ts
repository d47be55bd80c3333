// Carries the cache folder from run to run as one archive. Whatever goes wrong costs a notice, never the run.

import fs from 'node:fs';
import path from 'node:path';
import { prepareCacheFolder, type Seeds } from '../project/cache-folder.ts';
import { messageOf } from '../report/failure.ts';
import { isAddress, RECORDS } from '../store/records.ts';
import type { CacheKeys } from './cache-keys.ts';
import type { Logger } from './runner.ts';
import { ARCHIVED_FOLDER, transfer, type Transfer } from './transfer.ts';
import type { Provenance } from './trust.ts';

export interface ArchiveSettings {
  /** The cache folder. */
  folder: string;
  /** An empty folder that lasts as long as the run. */
  scratch: string;
  keys: CacheKeys;
  seconds: number;
  /** Present if only the default branch is trusted. */
  provenance?: Provenance;
}

export class ProofArchive {
  private readonly problems = new Set<string>();

  constructor(
    private readonly settings: ArchiveSettings,
    private readonly log: Logger,
  ) {}

  static isAvailable(): boolean {
    return Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
  }

  get notices(): string[] {
    return [...this.problems];
  }

  /**
   * Puts this ref's last proofs into the cache folder, and resolves to folders that hold the upstream branch's. If only
   * the default branch is trusted, the cache folder is left alone.
   */
  async restore(): Promise<Required<Seeds>> {
    const { folder, keys, provenance } = this.settings;
    const found: Required<Seeds> = { seeds: [], untrustedSeeds: [] };
    const seed = async (proofs: string, key: string): Promise<void> => {
      found[!provenance || (await provenance.isTrusted(key)) ? 'seeds' : 'untrustedSeeds'].push(proofs);
    };
    const install = (proofs: string): void => {
      prepareCacheFolder(folder);
      copyData(proofs, folder);
    };
    await Promise.all([
      this.download("this ref's last run", [keys.own], provenance ? seed : install),
      this.download('the upstream branch', keys.upstream, seed),
    ]);
    return found;
  }

  async save(): Promise<void> {
    await this.tolerating('Proofs could not be saved to the cache', async () => {
      const staging = this.newStaging();
      copyData(this.settings.folder, path.join(staging, ARCHIVED_FOLDER));
      const saved = await this.transfer({ operation: 'save', staging, keys: [this.settings.keys.fresh] });
      this.log.info(saved ? 'Saved the proofs to the cache.' : 'This run may not write to the cache.');
    });
  }

  private async download(source: string, keys: string[], use: (proofs: string, key: string) => unknown): Promise<void> {
    if (keys.length === 0) return;
    await this.tolerating('Proofs could not be restored from the cache', async () => {
      const staging = this.newStaging();
      const isConfined = !!this.settings.provenance;
      const found = await this.transfer({ operation: 'restore', staging, keys, isConfined });
      if (found && isConfined) refileRecords(path.join(staging, ARCHIVED_FOLDER));
      if (found) await use(path.join(staging, ARCHIVED_FOLDER), found);
      this.log.info(found ? `Restored the proofs of ${source}.` : `The cache has no proofs of ${source}.`);
    });
  }

  private async transfer(request: Omit<Transfer, 'seconds'>): Promise<string | undefined> {
    const { key, problem } = await transfer({ ...request, seconds: this.settings.seconds }, this.log);
    if (problem) throw new Error(problem.replace(/^Failed to \w+: /, ''));
    return key;
  }

  private async tolerating(loss: string, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.problems.add(`${loss}: ${messageOf(error)}`));
  }

  private newStaging(): string {
    return fs.mkdtempSync(path.join(this.settings.scratch, 'archive-'));
  }
}

/** A confined archive comes out flat. Whatever it has put in the place of the records' folder, such as a link, goes. */
function refileRecords(folder: string): void {
  const records = path.join(folder, RECORDS);
  fs.rmSync(records, { recursive: true, force: true });
  fs.mkdirSync(records, { recursive: true });
  for (const name of fs.readdirSync(folder).filter(isAddress))
    fs.renameSync(path.join(folder, name), path.join(records, name));
}

/** Proofs are plain files; a link among them is not followed or kept. */
function copyData(from: string, to: string): void {
  fs.cpSync(from, to, { recursive: true, filter: (file) => !fs.lstatSync(file).isSymbolicLink() });
}
