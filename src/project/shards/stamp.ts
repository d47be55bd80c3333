// What a shard's report says of its origin, so that reports about different code or options are never joined. It is
// the same on every machine, wherever the checkout lies. Options that affect only the time are no part of it.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../../report/paths.ts';
import type { ShardStamp } from '../../report/report.ts';
import { VERSION } from '../../report/version.ts';
import { DEFAULTS, mergeOptions, OPTION_KEYS, OPTIONS } from '../options.ts';
import type { Target } from '../project.ts';
import { Repository } from '../repository.ts';
import { cFilesUnder, compileOptions, namesSources } from '../sources.ts';

interface Checkout {
  repository: Repository;
  commit: string;
}

/** `shard` is a valid `i/n`. */
export async function stampShard(shard: string, workingDirectory: string, targets: Target[]): Promise<ShardStamp> {
  const [index, count] = shard.split('/').map(Number);
  const checkout = await checkoutAround(workingDirectory);
  const files = [...new Set(targets.flatMap((target) => filesOf(target, workingDirectory)))];
  // Generated files often hold a date, so in a repository only their names count.
  const uncommitted = checkout
    ? await editedFiles(checkout)
    : files.map((file) => path.resolve(workingDirectory, file));
  return {
    index,
    count,
    targets: targets.map(({ name }) => name).filter(Boolean),
    ...(checkout && { commit: checkout.commit }),
    sources: digest([files, uncommitted.map(contentOf)]),
    configuration: digest([VERSION, targets.map((target) => settingsOf(target, workingDirectory))]),
  };
}

export async function checkoutAround(folder: string): Promise<Checkout | undefined> {
  const repository = await Repository.around(folder).catch(() => undefined);
  const commit = await repository?.commit('HEAD');
  return repository && commit ? { repository, commit } : undefined;
}

/** A target whose files are still to be guessed is stamped again once they are. */
function filesOf({ options }: Target, workingDirectory: string): string[] {
  if (!namesSources(options) && cFilesUnder(workingDirectory, '.').length === 0) return [];
  const { files, stubs } = compileOptions(workingDirectory, options);
  return [...files.map((file) => file.path), ...stubs].map((file) => relativePath(workingDirectory, file));
}

async function editedFiles({ repository }: Checkout): Promise<string[]> {
  const command = ['diff', '--name-only', '--no-renames', '-z', 'HEAD', '--', '*.c', '*.h'];
  const names = await repository.git(command, { GIT_OPTIONAL_LOCKS: '0' });
  return names.split('\0').flatMap((name) => (name ? path.join(repository.root, name) : []));
}

function contentOf(file: string): string {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? digest(fs.readFileSync(file, 'latin1')) : '';
}

function settingsOf({ name, options }: Target, workingDirectory: string): unknown[] {
  const settled = mergeOptions(DEFAULTS, options, { checks: options.checks?.toSorted() ?? DEFAULTS.checks.toSorted() });
  const values = OPTION_KEYS.filter((key) => OPTIONS[key].scope === 'program').map((key) => {
    const items = [settled[key] ?? []].flat().map(String);
    return OPTIONS[key].path ? items.map((file) => relativePath(workingDirectory, file)) : items;
  });
  return [name, values];
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
