// Carries the cache folder from run to run as one archive. Whatever goes wrong costs a notice, never the run.

import fs from 'node:fs';
import path from 'node:path';
import { prepareCacheFolder } from '../project/cache-folder.ts';
import { messageOf } from '../report/failure.ts';
import type { CacheKeys } from './cache-keys.ts';
import type { Logger } from './runner.ts';
import { ARCHIVED_FOLDER, transfer, type Transfer } from './transfer.ts';

export interface ArchiveSettings {
  /** The cache folder. */
  folder: string;
  /** An empty folder that lasts as long as the run. */
  scratch: string;
  keys: CacheKeys;
  seconds: number;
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

  /** Puts this ref's last proofs into the cache folder, and resolves to folders that hold the upstream branch's. */
  async restore(): Promise<string[]> {
    const { folder, keys } = this.settings;
    const install = (proofs: string): void => {
      prepareCacheFolder(folder);
      copyData(proofs, folder);
    };
    const seeds: string[] = [];
    await Promise.all([
      this.download("this ref's last run", [keys.own], install),
      this.download('the upstream branch', keys.upstream, (proofs) => seeds.push(proofs)),
    ]);
    return seeds;
  }

  async save(): Promise<void> {
    await this.tolerating('Proofs could not be saved to the cache', async () => {
      const staging = this.newStaging();
      copyData(this.settings.folder, path.join(staging, ARCHIVED_FOLDER));
      const saved = await this.transfer({ operation: 'save', staging, keys: [this.settings.keys.fresh] });
      this.log.info(saved ? 'Saved the proofs to the cache.' : 'This run may not write to the cache.');
    });
  }

  private async download(source: string, keys: string[], use: (proofs: string) => unknown): Promise<void> {
    if (keys.length === 0) return;
    await this.tolerating('Proofs could not be restored from the cache', async () => {
      const staging = this.newStaging();
      const found = await this.transfer({ operation: 'restore', staging, keys });
      if (found) use(path.join(staging, ARCHIVED_FOLDER));
      this.log.info(found ? `Restored the proofs of ${source}.` : `The cache has no proofs of ${source}.`);
    });
  }

  private async transfer(request: Omit<Transfer, 'seconds'>): Promise<boolean> {
    const { done, problem } = await transfer({ ...request, seconds: this.settings.seconds }, this.log);
    if (problem) throw new Error(problem.replace(/^Failed to \w+: /, ''));
    return done;
  }

  private async tolerating(loss: string, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.problems.add(`${loss}: ${messageOf(error)}`));
  }

  private newStaging(): string {
    return fs.mkdtempSync(path.join(this.settings.scratch, 'archive-'));
  }
}

/** Proofs are plain files; a link among them is not followed or kept. */
function copyData(from: string, to: string): void {
  fs.cpSync(from, to, { recursive: true, filter: (file) => !fs.lstatSync(file).isSymbolicLink() });
}
