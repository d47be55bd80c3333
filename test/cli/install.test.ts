// The package as users install it, with no registry at hand.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { commit, folderWith, repositoryWith, write } from '../project/sandbox.ts';
import { PROJECT_ROOT } from './bundle.ts';
import { dist, start } from './command.ts';
import { BROKEN, SAFE } from './gauge.ts';

function npm(folder, ...args) {
  const { status, stdout, stderr } = start(folder, 'npm', '--offline', '--no-audit', '--no-update-notifier', ...args);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

const source = repositoryWith({});
fs.cpSync(dist, path.join(source, 'dist'), { recursive: true });
for (const name of ['package.json', 'package-lock.json', 'action.yml', '.gitignore'])
  fs.copyFileSync(path.join(PROJECT_ROOT, name), path.join(source, name));
commit(source);

const ways = {
  'npm pack': () => path.join(source, npm(source, 'pack')),
  'a git URL': () => `git+${pathToFileURL(source)}`,
};

for (const [way, specifier] of Object.entries(ways)) {
  test(`installed from ${way}, the command proves and refutes`, () => {
    const prefix = folderWith();
    npm(prefix, 'install', '--global', '--prefix', prefix, specifier());
    const project = folderWith(SAFE);
    const check = () => start(project, path.join(prefix, 'bin/reprove'), 'check');
    assert.match(check().stdout, /^proved: /m);
    write(project, BROKEN);
    assert.match(check().stdout, /^gauge\.c:7:\d+: error: /m);
  });
}
