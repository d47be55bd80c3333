// Runs the built command, and the tools that tests use beside it.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { BARE_ENVIRONMENT } from '../project/sandbox.ts';
import { assertValidReport } from '../report/schema.ts';
import { buildBundles } from './bundle.ts';

export const dist = buildBundles();
export const cli = path.join(dist, 'cli.js');

export function start(cwd, program, ...args) {
  return spawnSync(program, args, { cwd, env: BARE_ENVIRONMENT, encoding: 'utf8', maxBuffer: 2 ** 26 });
}

export function reprove(cwd, ...args) {
  return start(cwd, process.execPath, cli, 'check', ...args);
}

export function reportOf(cwd, ...args) {
  const { stdout, stderr, status } = reprove(cwd, '--format', 'json', ...args);
  assert.ok(stdout, stderr);
  const report = JSON.parse(stdout);
  assertValidReport(report);
  assert.equal(status, report.exitStatus);
  return report;
}

/** The options of a test that needs a Debian package. Outside CI it is skipped when `probe`, a shell command, fails. */
export function needs(debianPackage, probe = `command -v ${debianPackage}`) {
  const isAbsent = !process.env.CI && start('/', 'sh', '-c', probe).status !== 0;
  return { skip: isAbsent && `it needs the package ${debianPackage}` };
}
