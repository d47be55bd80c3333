// The folder that holds proofs. One that Reprove creates hides itself from git, and whatever is wrong with it costs
// one notice.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf } from '../report/failure.ts';
import type { Request } from '../strategy/request.ts';

/** What a killed run left of a proof. One that is younger may belong to a run that is still going. */
const ABANDONED = { name: /^[\da-f-]{36}\.partial$/, milliseconds: 3_600_000 };

/** A folder with other things in it is the user's, and its files are not hidden. */
export function prepareCacheFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  const names = fs.readdirSync(folder);
  if (names.length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
  for (const file of names.filter((name) => ABANDONED.name.test(name)).map((name) => path.join(folder, name))) {
    const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > ABANDONED.milliseconds) fs.rmSync(file, { force: true });
  }
}

export type Seeds = Partial<Omit<NonNullable<Request['cache']>, 'directory'>>;

export class CacheFolder {
  readonly cache: Request['cache'];
  private scratch?: string;

  /** A folder that cannot be written is still read, as a seed, and the new proofs go to one that `close` removes. */
  constructor(directory: string | undefined, { seeds = [], untrustedSeeds }: Seeds, notices: string[]) {
    if (directory === undefined) return;
    try {
      if (isReadOnly(directory)) {
        this.scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-proofs-'));
        this.cache = { directory: this.scratch, seeds: [directory, ...seeds], untrustedSeeds };
        notices.push(`The cache folder ${directory} cannot be written, so proofs are read but not kept.`);
      } else {
        prepareCacheFolder(directory);
        this.cache = { directory, seeds, untrustedSeeds };
      }
    } catch (error) {
      notices.push(`The cache folder cannot be used, so no proof is read or kept: ${messageOf(error)}`);
    }
  }

  close(): void {
    if (this.scratch) fs.rmSync(this.scratch, { recursive: true, force: true });
  }
}

function isReadOnly(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return false;
  } catch {
    return fs.existsSync(folder);
  }
}
