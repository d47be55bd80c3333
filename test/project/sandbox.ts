// Temporary folders and git repositories, cut off from the environment and the configuration of whoever runs the tests.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-test-')));
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));

/** All that a child process inherits. */
export const BARE_ENVIRONMENT = { PATH: process.env.PATH, HOME: root, TMPDIR: root };

export function folderWith(files = {}) {
  return write(fs.mkdtempSync(path.join(root, 'folder-')), files);
}

/** `null` removes a file. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) fs.rmSync(file);
    else fs.writeFileSync(file, content);
  }
  return folder;
}

export function git(folder, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const env = { ...BARE_ENVIRONMENT, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(folder, files = {}) {
  git(write(folder, files), 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', `Change ${Object.keys(files)}`);
  return git(folder, 'rev-parse', 'HEAD');
}

export function repositoryWith(files) {
  const folder = folderWith();
  git(folder, 'init', '--initial-branch', 'main');
  commit(folder, files);
  return folder;
}
