// The bundles, far from node_modules, so that a test of them also shows that they need no install. They are built
// afresh, unless REPROVE_BUNDLES names a build that is known to be up to date.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BARE_ENVIRONMENT, folderWith } from '../project/sandbox.ts';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function buildBundles() {
  const folder = folderWith();
  if (process.env.REPROVE_BUNDLES) fs.cpSync(process.env.REPROVE_BUNDLES, folder, { recursive: true });
  else execFileSync(process.execPath, ['esbuild.config.js', folder], { cwd: PROJECT_ROOT, env: BARE_ENVIRONMENT });
  return folder;
}
