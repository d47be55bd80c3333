// Builds the bundles far from node_modules, so that a test of them also shows that they need no install.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { BARE_ENVIRONMENT, folderWith } from '../project/sandbox.ts';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function buildBundles() {
  const folder = folderWith();
  execFileSync(process.execPath, ['esbuild.config.js', folder], { cwd: PROJECT_ROOT, env: BARE_ENVIRONMENT });
  return folder;
}
