// The comment and the check run, against a stand-in API.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApi, refusalOf } from '../../src/action/api.ts';
import { postCheckRun } from '../../src/action/check-run.ts';
import { keepComment } from '../../src/action/comment.ts';
import { BROKEN, FIXED } from '../cli/gauge.ts';
import { git, repositoryWith } from '../project/sandbox.ts';
import { entry, finding, report } from '../report/samples.ts';
import { GitHubApi, RATE_LIMIT } from './github-api.ts';
import { commitOn, pullRequest, runAction } from './runner.ts';

const FAILING = report([entry({ findings: [finding({ introduced: true })] })]);
const PASSING = report([entry()]);
const STRANGER = { id: 7, type: 'User' };

async function standIn(t, patience = { seconds: 10, retries: 1 }) {
  const github = await GitHubApi.start(t);
  Object.assign(process.env, { GITHUB_API_URL: github.url, GITHUB_REPOSITORY: 'owner/project' });
  const api = openApi('stand-in', patience);
  return { github, api, comment: (of, scope = 'scope') => keepComment(api, 1, scope, of, {}) };
}

const refusal = (promise) => promise.then(assert.fail, (error) => refusalOf(error, 'pull-requests: write'));

test('the comment stays away until there is news, and is then found on any page and kept true', async (t) => {
  const { github, comment } = await standIn(t);
  for (let count = 0; count < 230; count++) github.addComment('Looks good.', STRANGER);
  await comment(PASSING);
  await comment(report([entry({ findings: [finding({ introduced: false })] })], { failOn: 'introduced' }));
  assert.equal(github.comments.length, 230);
  await comment(FAILING);
  assert.match(github.comments[230].body, /Reprove: violated/);
  await comment(PASSING);
  assert.deepEqual([github.comments.length, /Reprove: proved/.test(github.comments[230].body)], [231, true]);
});

test("neither another step's comment nor a stranger's copy is overwritten, but that of the token's user is", async (t) => {
  const { github, comment } = await standIn(t);
  github.user = { id: 8, type: 'User' };
  const others = [
    github.addComment('<!-- reprove scope -->', STRANGER),
    github.addComment('<!-- reprove other -->', github.user),
  ];
  await comment(FAILING);
  await comment(PASSING);
  assert.deepEqual(
    github.comments.map(({ body }) => /Reprove: \w+/.exec(body)?.[0]),
    [...others.map(() => undefined), 'Reprove: proved'],
  );
});

test('a short rate limit and a server error are waited out', async (t) => {
  const { github, comment } = await standIn(t);
  github.mishaps = [
    { on: /^GET/, status: 502, message: 'Bad Gateway' },
    { on: /^POST/, ...RATE_LIMIT },
  ];
  await comment(FAILING);
  assert.deepEqual([github.comments.length, github.requests.length], [1, 4]);
});

test('a long rate limit and silence are given up with the reason', async (t) => {
  const { github, comment } = await standIn(t, { seconds: 2, retries: 0 });
  const reset = String(Math.floor(Date.now() / 1000) + 3600);
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
  github.mishaps = [{ on: /^GET/, status: 403, message: 'API rate limit exceeded', headers }];
  assert.match(await refusal(comment(FAILING)), /rate limit was reached/);
  github.mishaps = [{ on: /^GET/, isSilent: true }];
  assert.match(await refusal(comment(FAILING)), /timeout/);
});

test('a comment is not posted twice after a server error', async (t) => {
  const { github, comment } = await standIn(t);
  github.mishaps = [{ on: /^POST/, status: 500, message: 'Server Error' }];
  assert.match(await refusal(comment(FAILING)), /Server Error/);
  assert.equal(github.requests.filter((route) => route.startsWith('POST')).length, 1);
});

test('a check run takes annotations fifty at a time, and is not made for none', async (t) => {
  const { github, api } = await standIn(t);
  const annotation = (line) => ({ level: 'error', title: 'Reprove', message: 'fails', file: 'a.c', line });
  await postCheckRun(api, 'abc', [{ ...annotation(1), file: '../outside.c' }]);
  assert.deepEqual(github.requests, []);
  const lines = Array.from({ length: 101 }, (_, index) => index + 1);
  await postCheckRun(api, 'abc', lines.map(annotation));
  const [{ output, conclusion }] = github.checkRuns;
  assert.deepEqual([output.annotations.map((each) => each.start_line), conclusion], [lines, 'neutral']);
});

test('the Action posts both, and with a read-only token says so and gates all the same', async (t) => {
  const api = await GitHubApi.start(t);
  const harness = (index) => `void harness${index}(void) { assert(clamp(200) <= 100); }\n`;
  const gauge = `int clamp(int);\n${Array.from({ length: 12 }, (_, index) => harness(index)).join('')}`;
  const remote = repositoryWith({ ...FIXED, 'gauge.c': gauge });
  commitOn(remote, 'topic', BROKEN);
  const inputs = { comment: 'true', 'check-run': 'true', 'no-cache': 'true' };

  const { status, errors, commands } = await runAction(pullRequest(remote, 'topic'), { api, inputs });
  assert.deepEqual([status, errors.length, api.checkRuns[0].output.annotations.length], [1, 10, 3]);
  assert.equal(api.checkRuns[0].head_sha, git(remote, 'rev-parse', 'topic'));
  assert.match(api.comments[0].body, /12 findings, 12 new[^]*owner\/project\/blob\/\w+\/gauge\.c#L2/);
  const notes = commands.filter(({ name, file }) => name === 'notice' && file);
  assert.deepEqual(
    notes.map(({ file, line }) => `${file}:${line}`),
    ['clamp.c:2'],
  );
  assert.match(notes[0].message, /^This change breaks gauge\.c:\d/);

  Object.assign(api, { isReadOnly: true, comments: [] });
  const fork = await runAction(pullRequest(remote, 'topic'), { api, inputs });
  assert.deepEqual([fork.status, fork.errors.length], [1, 10]);
  assert.match(
    fork.notices.join('\n'),
    /comment could not.*pull-requests: write.*\n.*check run could not.*checks: write/,
  );
});
