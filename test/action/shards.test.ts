// A job matrix and its merge job, with the built Action. Copying a folder stands for the upload and download.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { PROJECT_ROOT } from '../cli/bundle.ts';
import { harnesses, NAMES } from '../cli/harnesses.ts';
import { repositoryWith } from '../project/sandbox.ts';
import { CacheService } from './cache-service.ts';
import { commitOn, pullRequest, push, runAction } from './runner.ts';

const read = (file) => fs.readFileSync(path.join(PROJECT_ROOT, file), 'utf8');

/** The shards have an input that the merge step lacks. */
async function runShards(event, count, service, last = count) {
  const results = [];
  for (let index = 1; index <= last; index++) {
    const workspace = fs.mkdtempSync(`${event.workspace}-shard`);
    fs.cpSync(event.workspace, workspace, { recursive: true });
    const inputs = { shard: `${index}/${count}`, entry: '*_harness' };
    results.push(await runAction({ ...event, workspace }, { service, inputs }));
  }
  return results;
}

function runMerge(event, shards, service) {
  const folder = path.join(event.workspace, 'shards');
  fs.rmSync(folder, { recursive: true, force: true });
  shards.forEach(({ outputs }, at) =>
    fs.cpSync(outputs['shard-folder'], path.join(folder, `${at}`), { recursive: true }),
  );
  return runAction(event, { service, inputs: { merge: 'shards' } });
}

test('the merge job is the gate, and its proofs serve a pull request with another split', async (t) => {
  const service = await CacheService.start(t);
  const remote = repositoryWith(harnesses());
  const onMain = push(remote, 'main');
  const first = await runShards(onMain, 2, service);
  const incomplete = await runMerge(onMain, first.slice(0, 1), service);
  assert.deepEqual([incomplete.status, incomplete.outputs, service.savedRefs.length], [2, {}, 2]);
  assert.match(incomplete.errors[0].message, /Missing 1 shard: 2\/2/);
  const [again] = await runShards(onMain, 2, service, 1);
  assert.equal(again.outputs['full-verification'], 'false', "a shard finds its own archive, not the last shard's");
  const whole = await runMerge(onMain, [again, first[1]], service);
  assert.deepEqual([whole.status, whole.outputs.verdict, whole.outputs['shard-folder']], [0, 'proved', ''], whole.log);

  commitOn(remote, 'topic', harnesses({ failing: NAMES[2] }));
  const onTopic = pullRequest(remote, 'topic');
  const second = await runShards(onTopic, 3, service);
  assert.deepEqual(second.map(({ status }) => status).sort(), [0, 0, 1]);
  assert.deepEqual(
    second.flatMap(({ errors }) => errors.map(({ file }) => file)),
    [undefined],
  );
  const { status, outputs, errors, summary } = await runMerge(onTopic, second, service);
  assert.deepEqual([status, outputs.findings, outputs.introduced], [1, '1', '1']);
  assert.deepEqual(
    errors.map(({ file, line }) => [file, line]),
    [['harnesses.c', '4']],
  );
  assert.match(summary, /Reprove: violated[^]*1 violated, 5 proved/);
  const { entries } = JSON.parse(fs.readFileSync(outputs.report, 'utf8'));
  assert.deepEqual(
    entries.filter((entry) => entry.fullVerification).map(({ name }) => name),
    [NAMES[2]],
  );
});

test('the merge step fails when nothing was downloaded, and refuses inputs that it would ignore', async () => {
  const event = push(repositoryWith(harnesses()), 'main');
  for (const [inputs, message] of [
    [{ merge: 'shards', 'fail-on': 'never' }, /cannot read shards: it does not exist/],
    [{ merge: 'shards', checks: 'leak' }, /input checks has no effect together with merge/],
  ]) {
    const { status, errors } = await runAction(event, { inputs });
    assert.equal(status, 2);
    assert.match(errors[0].message, message);
  }
});

test('the documented workflows use only inputs and outputs that exist', () => {
  const { inputs, outputs } = parse(read('action.yml'));
  const blocks = [...read('docs/action.md').matchAll(/```yaml\n([^]*?)```/g)].map(([, text]) => text);
  const steps = blocks.flatMap((text) => Object.values(parse(text).jobs ?? {}).flatMap((job) => job.steps));
  const given = steps.filter(({ uses }) => uses?.includes('/reprove@')).flatMap((step) => Object.keys(step.with ?? {}));
  const used = [...blocks.join().matchAll(/steps\.reprove\.outputs\.([\w-]+)/g)].map(([, name]) => name);
  assert.ok(given.includes('shard') && given.includes('merge') && used.length > 0);
  assert.deepEqual([...given.filter((name) => !(name in inputs)), ...used.filter((name) => !(name in outputs))], []);
});
