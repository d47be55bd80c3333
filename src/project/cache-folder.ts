// The folder that holds proofs. One that Reprove creates hides itself from git.

import fs from 'node:fs';
import path from 'node:path';

/** A folder with other things in it is the user's, and its files are not hidden. */
export function prepareCacheFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
}
