// What the files hold, as one run sees them. Each is read once, and known by its content, never by its date.
//
// Paths are joined and never normalised, since `..` after a symbolic link is not what it seems.

import fs from 'node:fs';
import path from 'node:path';
import { cached } from '../../ir/cached.ts';
import { digestOfFile } from '../../ir/digest.ts';
import { orNothing } from '../../ir/or-nothing.ts';

/** A file's state is the digest of its content, or one of these. */
export const ABSENT = '';
const FOLDER = 'folder';
/** A device, a pipe, or what cannot be read. */
export const UNKNOWN = 'unknown';

const [HAS, EMBED] = ['__has_', 'embed'].map((word) => Buffer.from(word));
const LARGEST_FILE = 128 << 20;
/** How far a file's date may lag behind the clock, on file systems that keep fractions of a second and on others. */
const LAG_MILLISECONDS = { fine: 20, coarse: 2000 };

export function within(folder: string, name: string): string {
  return path.isAbsolute(name) ? name : `${folder}/${name}`;
}

export class Disk {
  /** The files that may ask the preprocessor about other files. */
  readonly inquisitive = new Set<string>();
  private readonly states = new Map<string, string>();
  private readonly listings = new Map<string, Set<string> | undefined>();

  stateOf(file: string): string {
    return cached(this.states, file, () => this.read(file));
  }

  /** Most headers are not in most folders, which one listing tells for all of them. */
  stateIn(folder: string, name: string): string {
    const listing = cached(this.listings, folder, listingOf);
    const first = /^\w[\w.+-]*(?=\/|$)/.exec(name)?.[0].toLowerCase();
    if (first !== undefined && listing?.has(first) === false) return ABSENT;
    return this.stateOf(within(folder, name));
  }

  private read(file: string): string {
    try {
      const facts = fs.statSync(file, { throwIfNoEntry: false });
      if (!facts) return ABSENT;
      if (facts.isDirectory()) return FOLDER;
      if (!facts.isFile() || facts.size > LARGEST_FILE) return UNKNOWN;
      return digestOfFile(file, (bytes, isWhole) => {
        if (!isWhole || bytes.includes(HAS) || bytes.includes(EMBED)) this.inquisitive.add(file);
      });
    } catch (error) {
      return isMissing(error) ? ABSENT : UNKNOWN;
    }
  }
}

/** Tells whether paths have been left alone since a moment, by the dates of change, which cannot be set back. */
export class Stillness {
  private readonly untouched = new Map<string, boolean>();
  private readonly inPlace = new Map<string, boolean>();

  constructor(private readonly since: number) {}

  /** For a path that leads nowhere, the nearest folder above it answers. */
  holdsFor(file: string): boolean {
    return cached(this.untouched, file, () => this.isUntouched(file));
  }

  private isUntouched(file: string): boolean {
    const facts = orNothing(() => fs.statSync(file));
    if (!facts) return path.dirname(file) !== file && this.holdsFor(path.dirname(file));
    return !this.isRecent(facts) && this.isInPlace(file);
  }

  /** Nothing on the way was linked or moved there. Of a folder, new entries change both dates and a move only one. */
  private isInPlace(file: string): boolean {
    return cached(this.inPlace, file, () => {
      const [facts, parent] = [orNothing(() => fs.lstatSync(file)), path.dirname(file)];
      const stayed = facts && (!this.isRecent(facts) || (facts.isDirectory() && facts.ctimeMs === facts.mtimeMs));
      return Boolean(stayed) && (parent === file || this.isInPlace(parent));
    });
  }

  private isRecent({ ctimeMs }: fs.Stats): boolean {
    return ctimeMs >= this.since - LAG_MILLISECONDS[ctimeMs % 1000 === 0 ? 'coarse' : 'fine'];
  }
}

/** In lower case, for the file systems that ignore it. Nothing if it cannot be told. */
function listingOf(folder: string): Set<string> | undefined {
  return orNothing(
    () => new Set(fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => name.toLowerCase()) : []),
  );
}

function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
}
