// Reads the step's `with:`. An empty input is one that was not given, so reprove.yml and the defaults apply.

import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import { isList, keyBeyondMerge, OPTION_KEYS, OPTIONS, optionName } from '../project/options.ts';
import type { OptionKey, Options } from '../project/options.ts';
import { shellWords } from '../project/shell-words.ts';
import { suggest } from '../project/suggest.ts';
import { readOption, readSwitch, refuser } from '../project/values.ts';
import type { Runner } from './runner.ts';
import { type Trust, TRUST_LEVELS } from './trust.ts';

export interface Inputs {
  options: Options;
  /** Where the shards' reports and proofs lie, if the step is to join them instead of verifying. */
  merge?: string[];
  workspace: string;
  workingDirectory: string;
  /** How long one transfer to or from the cache service may take, in seconds. */
  cacheTimeout: number;
  /** Absent: it depends on the event. */
  trust?: Trust;
  comment: boolean;
  checkRun: boolean;
  /** Empty if there is none. */
  token: string;
}

const DEFAULT_CACHE_TIMEOUT = 20;

export function readInputs({ getInput }: Pick<Runner, 'getInput'>): Inputs {
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const workingDirectory = path.resolve(workspace, getInput('working-directory'));
  const options: Options = {};
  for (const key of OPTION_KEYS) {
    const text = getInput(optionName(key));
    if (text === '') continue;
    const value = isList(key) ? items(key, text, workingDirectory) : text;
    Object.assign(options, readOption(key, value, `input ${optionName(key)}`));
  }
  const isOn = (name: string): boolean => readSwitch(getInput(name) || 'false', refuser(`input ${name}`));
  const cacheTimeout = getInput('cache-timeout') || DEFAULT_CACHE_TIMEOUT;
  return {
    options,
    merge: mergePaths(getInput('merge'), options, workingDirectory),
    workspace,
    workingDirectory,
    cacheTimeout: Number(readOption('timeout', cacheTimeout, 'input cache-timeout').timeout),
    trust: trustNamed(getInput('trust')),
    comment: isOn('comment'),
    checkRun: isOn('check-run'),
    token: getInput('github-token'),
  };
}

function trustNamed(text: string): Trust | undefined {
  const trust = TRUST_LEVELS.find((level) => level === text);
  if (trust || text === '') return trust;
  throw new InputError(`input trust does not take "${text}". ${suggest(text, TRUST_LEVELS)}`);
}

function mergePaths(text: string, options: Options, workingDirectory: string): string[] | undefined {
  if (text === '') return undefined;
  const misplaced = keyBeyondMerge(options);
  if (!misplaced) return items('files', text, workingDirectory);
  throw new InputError(`input ${optionName(misplaced)} has no effect together with merge. Give it to the shards.`);
}

/** An item a line. A line of paths that names no file as it stands is split at its spaces. */
function items(key: OptionKey, text: string, workingDirectory: string): string[] {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (!OPTIONS[key].path) return lines;
  return lines.flatMap((line) => (fs.existsSync(path.resolve(workingDirectory, line)) ? line : shellWords(line)));
}
