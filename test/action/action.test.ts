// The built Action, with the real engine, real git and the real cache client.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { parse } from 'yaml';
import { OPTION_KEYS, optionName } from '../../src/project/options.ts';
import { PROJECT_ROOT } from '../cli/bundle.ts';
import { BROKEN, FIXED, REFACTORED, SAFE } from '../cli/gauge.ts';
import { commit, folderWith, git, repositoryWith } from '../project/sandbox.ts';
import { assertValidReport } from '../report/schema.ts';
import { CacheService } from './cache-service.ts';
import { checkout, commitOn, NODE_24, pullRequest, push, runAction } from './runner.ts';

const manifest = parse(fs.readFileSync(path.join(PROJECT_ROOT, 'action.yml'), 'utf8'));
const TRIVIAL = { 'main.c': 'int main(void) { return 0; }\n' };
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

test('action.yml offers every option', () => {
  assert.deepEqual(Object.keys(manifest.inputs), [
    ...OPTION_KEYS.map(optionName),
    'merge',
    'working-directory',
    'cache-timeout',
    'trust',
    'comment',
    'check-run',
    'github-token',
  ]);
  assert.deepEqual(manifest.runs, { using: 'node24', main: 'dist/index.js' });
});

for (const [name, node] of [
  ['this Node', process.execPath],
  ['Node 24', NODE_24],
]) {
  const skip = !fs.existsSync(node) && 'install it with: npm ci --prefix test/action/node24';
  test(`under ${name}, a pull request revalidates from main's proofs and then breaks them`, { skip }, async (t) => {
    const service = await CacheService.start(t);
    const remote = repositoryWith(SAFE);
    const first = await runAction(push(remote, 'main'), { service, node });
    assert.deepEqual(
      [first.status, first.outputs.verdict, first.outputs['full-verification']],
      [0, 'proved', 'true'],
      first.log,
    );
    assert.deepEqual(Object.keys(first.outputs), Object.keys(manifest.outputs));

    commitOn(remote, 'topic', REFACTORED);
    const harmless = await runAction(pullRequest(remote, 'topic'), { service, node });
    assert.deepEqual([harmless.status, harmless.outputs['full-verification'], harmless.notices], [0, 'false', []]);

    commitOn(remote, 'topic', BROKEN);
    const { status, outputs, errors, summary } = await runAction(pullRequest(remote, 'topic'), { service, node });
    assert.deepEqual([status, outputs.verdict, outputs.findings, outputs.introduced], [1, 'violated', '1', '1']);
    assert.deepEqual(
      errors.map(({ file, line }) => [file, line]),
      [['gauge.c', '7']],
    );
    assert.match(errors[0].message, /Broken by the change to clamp \(clamp\.c:1\)/);
    assert.match(summary, /Reprove: violated[^]*gauge\.c:7/);
    assertValidReport(readJson(outputs.report));
    assert.deepEqual(service.savedRefs, ['refs/heads/main', 'refs/pull/1/merge', 'refs/pull/1/merge']);
  });
}

describe('the base', () => {
  const baseOf = async (event, inputs = {}) => {
    const { outputs, log } = await runAction(event, { inputs: { 'no-cache': 'true', ...inputs } });
    assert.equal(outputs.verdict, 'proved', log);
    return outputs.base;
  };

  /** `topic` left main at `fork`, longer ago than one round of deepening reaches. */
  const diverged = () => {
    const remote = repositoryWith(TRIVIAL);
    const fork = commit(remote, { fork: '' });
    const topic = [1, 2, 3].map((step) => commitOn(remote, 'topic', { topic: `${step}` }));
    const main = Array.from({ length: 20 }, (_, step) => commitOn(remote, 'main', { main: `${step}` }));
    return { remote, fork, topic, main };
  };
  const { remote, fork, topic, main } = diverged();

  test('of a pull request is the first parent of the test merge, not a stale base.sha', async () => {
    assert.equal(await baseOf(pullRequest(remote, 'topic', fork)), main.at(-1));
  });

  test('of a pull request checked out at its head is the merge base', async () => {
    const event = { ...pullRequest(remote, 'topic'), workspace: checkout(remote, 'topic') };
    assert.equal(await baseOf(event), fork);
  });

  test('of a push is the commit before all that it brought', async () => {
    assert.equal(await baseOf(push(remote, 'topic', { before: topic[0] })), topic[0]);
  });

  test('of a new branch, a force push or a lost commit is the merge base with the default branch', async () => {
    for (const payload of [{}, { before: topic[0], forced: true }, { before: 'f'.repeat(40) }]) {
      assert.equal(await baseOf(push(remote, 'topic', payload)), fork);
    }
  });

  test('of a manual run is the one named', async () => {
    for (const [base, expected] of [
      ['main', main.at(-1)],
      ['HEAD~2', topic[0]],
      [fork, fork],
    ]) {
      assert.equal(await baseOf({ ...push(remote, 'topic'), name: 'workflow_dispatch' }, { base }), expected);
    }
  });

  test('of a merge group is its parent, and the group saves no proofs', async (t) => {
    const service = await CacheService.start(t);
    const payload = { merge_group: { base_sha: main.at(-2), base_ref: 'refs/heads/main' } };
    const event = {
      ...push(remote, 'main'),
      name: 'merge_group',
      ref: 'refs/heads/gh-readonly-queue/main/pr-1',
      payload,
    };
    const { outputs } = await runAction(event, { service });
    assert.deepEqual([outputs.verdict, outputs.base, service.savedRefs], ['proved', main.at(-2), []]);
  });

  test('is fetched without making a full clone shallow', async () => {
    const workspace = folderWith();
    git(workspace, 'clone', '--no-local', '--single-branch', '--branch', 'topic', remote, '.');
    assert.equal(await baseOf({ ...push(remote, 'topic'), workspace }), fork);
    assert.equal(git(workspace, 'rev-parse', '--is-shallow-repository'), 'false');
  });

  test('may be missing: the step says so and still verifies', async () => {
    const unreachable = pullRequest(remote, 'topic');
    git(unreachable.workspace, 'remote', 'set-url', 'origin', folderWith());
    for (const event of [
      { ...push(remote, 'main'), name: 'schedule' },
      push(remote, 'main', { before: topic[0], forced: true }),
      { ...push(remote, 'main'), workspace: folderWith(TRIVIAL) },
      unreachable,
    ]) {
      const { status, outputs, notices } = await runAction(event, { inputs: { 'no-cache': 'true' } });
      assert.deepEqual([status, outputs.verdict, outputs.base], [0, 'proved', '']);
      assert.match(notices.join(), /no base revision/);
    }
  });
});

describe('the cache', () => {
  test("gives a pull request its own last proofs and the default branch's newest, together", async (t) => {
    const service = await CacheService.start(t);
    const harness = (name, body) => ({ [`${name}.c`]: `void ${name}_harness(void) { ${body} }\n` });
    const inputs = { entry: '*_harness' };
    const remote = repositoryWith(harness('first', ''));
    commitOn(remote, 'topic', harness('ours', 'int a = 1; a++;'));
    await runAction(pullRequest(remote, 'topic'), { service, inputs });
    commitOn(remote, 'main', harness('theirs', 'int b = 2; b--;'));
    await runAction(push(remote, 'main'), { service, inputs });
    const { outputs } = await runAction(pullRequest(remote, 'topic'), { service, inputs });
    const entries = readJson(outputs.report).entries.map(({ name, fullVerification }) => [name, fullVerification]);
    assert.deepEqual(Object.fromEntries(entries), { first_harness: false, ours_harness: false, theirs_harness: false });
  });

  for (const [state, notice, inputs] of [
    ['silent', /could not be restored.*no answer within 1 s/, { 'cache-timeout': '1' }],
    ['failing', /could not be saved/, { 'cache-timeout': '2' }],
    ['read-denied', /could not be restored.*denied/],
    ['write-denied', /could not be saved.*denied/],
    ['corrupt', /could not be restored.*tar/],
  ]) {
    test(`costs a notice when it is ${state}`, async (t) => {
      const service = await CacheService.start(t);
      const remote = repositoryWith(TRIVIAL);
      if (state === 'corrupt') await runAction(push(remote, 'main'), { service });
      service.state = state;
      const { status, outputs, errors, warnings, notices } = await runAction(push(remote, 'main'), { service, inputs });
      assert.deepEqual([status, outputs.verdict, errors, warnings], [0, 'proved', [], []]);
      assert.match(notices.join('\n'), notice);
    });
  }
});

describe('the report', () => {
  test('names files from the root of the repository, wherever the checkout and the working directory lie', async () => {
    const files = Object.entries({ ...FIXED, ...BROKEN }).map(([name, text]) => [`my lib/${name}`, text]);
    const workspace = folderWith();
    checkout(repositoryWith(Object.fromEntries(files)), 'main', path.join(workspace, 'code'));
    const inputs = {
      'working-directory': 'code/my lib',
      files: 'gauge.c clamp.c\n\n# none',
      'fail-on': 'never',
      reproducer: 'out',
    };
    const { status, warnings, outputs } = await runAction(
      { name: 'schedule', ref: 'refs/heads/main', workspace },
      { inputs },
    );
    assert.deepEqual([status, warnings.map(({ file }) => file)], [0, ['my lib/gauge.c']]);
    const [{ file, reproducer }] = readJson(outputs.report).findings;
    assert.equal(file, 'gauge.c');
    assert.ok(fs.existsSync(path.join(workspace, 'code/my lib', reproducer)));
    assert.ok(warnings[0].message.includes(`Reproducer: my lib/${reproducer}`));
    const [{ physicalLocation }] = readJson(outputs.sarif).runs[0].results[0].locations;
    assert.equal(physicalLocation.artifactLocation.uri, 'my%20lib/gauge.c');
  });

  test('keeps source text from becoming a command or markup', async () => {
    const source = '#include <assert.h>\nint main(void) { assert(!"<img src=x> ##[warning]a\\n::warning::b"); }\n';
    const remote = repositoryWith({ '::warning::c.c': source });
    const { status, log, commands, summary } = await runAction(push(remote, 'main'), {
      inputs: { 'no-cache': 'true' },
    });
    assert.deepEqual([status, commands.map(({ name }) => name)], [1, ['error', 'notice']]);
    assert.match(log, /<img src=x>/);
    assert.doesNotMatch(log, /##\[/);
    assert.doesNotMatch(summary, /<img/);
  });

  test('is replaced by one error when the input is bad', async () => {
    const remote = repositoryWith({ ...TRIVIAL, 'sub/reprove.yml': 'unwind: 1\nentyr: main\n' });
    for (const [event, inputs, expected] of [
      [{}, { checks: 'bound' }, { message: /input checks.*Did you mean bounds/ }],
      [{}, { base: 'mian' }, { message: /base mian cannot be found/ }],
      [{}, { 'working-directory': 'sub' }, { message: /Did you mean entry/, file: 'sub/reprove.yml', line: '2' }],
      [{ name: 'pull_request_target' }, {}, { message: /Use "on: pull_request"/ }],
    ]) {
      const { status, errors } = await runAction({ ...push(remote, 'main'), ...event }, { inputs });
      assert.deepEqual([status, errors.length, errors[0].file, errors[0].line], [2, 1, expected.file, expected.line]);
      assert.match(errors[0].message, expected.message);
    }
  });
});
