// Forged proofs, in the checkout and in the cache service.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { BROKEN, SAFE } from '../cli/gauge.ts';
import { folderWith, git, repositoryWith, write } from '../project/sandbox.ts';
import { proofsIn, recordsIn, tamper } from '../store/contents.ts';
import { CacheService } from './cache-service.ts';
import { GitHubApi } from './github-api.ts';
import { commitOn, pullRequest, push, runAction } from './runner.ts';

const GUARDED = { trust: 'default-branch' };

const statuses = ({ outputs }) => JSON.parse(fs.readFileSync(outputs.report)).functions.map(({ status }) => status);

function mergeGroup(remote, branch) {
  const payload = { merge_group: { base_sha: git(remote, 'rev-parse', 'main'), base_ref: 'refs/heads/main' } };
  return { ...push(remote, branch), name: 'merge_group', ref: 'refs/heads/gh-readonly-queue/main/pr-1', payload };
}

/** The files of a cache folder whose proof claims to be about the broken code. */
function forgedFrom(workspace) {
  const cache = path.join(workspace, '.reprove');
  tamper(cache, ({ definition, records }) => {
    const clamp = definition('clamp');
    clamp.digest = records.keep(records.find(clamp.digest).replaceAll('100', '110'));
  });
  const names = [...proofsIn(cache), ...recordsIn(cache).map((address) => `records/${address}`)];
  return Object.fromEntries(names.map((name) => [`.reprove/${name}`, fs.readFileSync(path.join(cache, name))]));
}

test('a forged proof in the commit passes where all are trusted, and not in a merge queue', async () => {
  const remote = repositoryWith(SAFE);
  const honest = push(remote, 'main');
  await runAction(honest);
  commitOn(remote, 'topic', { ...BROKEN, ...forgedFrom(honest.workspace) });
  assert.equal((await runAction(pullRequest(remote, 'topic'))).outputs.verdict, 'proved');
  assert.equal((await runAction(pullRequest(remote, 'topic'), { inputs: GUARDED })).outputs.verdict, 'violated');
  assert.equal((await runAction(mergeGroup(remote, 'topic'))).outputs.verdict, 'violated');
});

test("the default branch's archive is believed only if the API says that it is that", async (t) => {
  const service = await CacheService.start(t);
  const api = await GitHubApi.start(t, service);
  const remote = repositoryWith(SAFE);
  await runAction(push(remote, 'main'), { service });
  assert.deepEqual(statuses(await runAction(mergeGroup(remote, 'main'), { service, api })), ['reused', 'reused']);

  api.mishaps = [{ on: /caches/, status: 403, message: 'Resource not accessible by integration' }];
  const denied = await runAction(mergeGroup(remote, 'main'), { service, api });
  assert.deepEqual(statuses(denied), ['revalidated', 'revalidated']);
  assert.match(denied.notices.join(), /all are rechecked.*actions: read/);

  const queue = mergeGroup(remote, 'main');
  service.archives.push({ ...service.archives[0], ref: queue.ref });
  assert.deepEqual(statuses(await runAction(queue, { service, api })), ['revalidated', 'revalidated']);
});

test('an archive that is not trusted cannot write outside its folder', async (t) => {
  const service = await CacheService.start(t);
  const remote = repositoryWith(SAFE);
  await runAction(push(remote, 'main'), { service });
  const target = path.join(folderWith({ note: 'forged' }), 'note');
  const isGzip = service.archives[0].bytes[0] === 0x1f;
  service.archives[0].bytes = execFileSync('tar', ['-P', isGzip ? '--gzip' : '--zstd', '-cf', '-', target]);
  write(path.dirname(target), { note: 'mine' });
  const { log, outputs } = await runAction(mergeGroup(remote, 'main'), { service });
  assert.match(log, /Restored the proofs of the upstream branch/);
  assert.deepEqual([outputs.verdict, fs.readFileSync(target, 'utf8')], ['proved', 'mine']);
});
