// Settles what a run is to do. Each option comes from the caller, else from the target, else from the top level of
// reprove.yml, else from its default; lists such as `include` add up instead.

import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import { chosenMethods, type Method } from '../strategy/methods.ts';
import type { Format } from '../report/formats.ts';
import type { GateLevel } from '../report/gate.ts';
import type { ShardStamp } from '../report/report.ts';
import type { Config } from './config.ts';
import { DEFAULTS, mergeOptions, type Options, type ProgramOptions } from './options.ts';
import { readTextFile } from './text-file.ts';
import { readOptions } from './values.ts';

export interface Target {
  /** Empty when there is one program. */
  name: string;
  options: ProgramOptions;
}

export interface Project {
  workingDirectory: string;
  targets: Target[];
  base?: string;
  /** Absolute. Absent under `no-cache`. */
  cache?: string;
  recheck: boolean;
  timeout: number;
  methods: Method[];
  jobs?: number;
  shard?: ShardStamp;
  /** Absent: it depends on the entries. */
  failOn?: GateLevel;
  format: Format;
  /** The folder for reproducers, if any are wanted. */
  reproducer?: string;
}

/** A shell looks at the configuration before `check` does, and a long one takes a while to parse. */
let lastParsed: { source: string; config: Config } | undefined;

export async function loadProject(folder: string, unchecked: Options): Promise<Project> {
  const given = readOptions(unchecked);
  const workingDirectory = realFolder(folder);
  const config = await loadConfig(workingDirectory, given.config);
  const run = mergeOptions(config.options, given);
  const noCache = given.noCache ?? (given.cache === undefined && run.noCache);
  const targets = targetsOf(config, given);
  return {
    workingDirectory,
    targets,
    base: run.base,
    cache: noCache ? undefined : path.resolve(workingDirectory, run.cache ?? DEFAULTS.cache),
    recheck: run.recheck ?? false,
    timeout: run.timeout ?? DEFAULTS.timeout,
    methods: methodsOf(config.options, given),
    jobs: run.jobs || undefined,
    shard: run.shard === undefined ? undefined : await stampOf(run.shard, workingDirectory, targets),
    failOn: run.failOn,
    format: run.format ?? DEFAULTS.format,
    reproducer: run.reproducer,
  };
}

/** The same run for other programs. */
export async function withTargets(project: Project, targets: Target[]): Promise<Project> {
  const { shard, workingDirectory } = project;
  const stamp = shard && (await stampOf(`${shard.index}/${shard.count}`, workingDirectory, targets));
  return { ...project, targets, shard: stamp };
}

/** The form of the report, for a caller that leaves the rest to `check`. */
export async function loadFormat(folder: string, given: Options): Promise<Format> {
  return given.format ?? (await loadConfig(realFolder(folder), given.config)).options.format ?? DEFAULTS.format;
}

/** The caller's list replaces the file's list of the same name, and overrules the file's other list. */
function methodsOf(configured: Options, given: Options): Method[] {
  for (const { enable, disable } of [configured, given]) {
    const both = enable?.filter((method) => disable?.includes(method)) ?? [];
    if (both.length > 0) throw new InputError(`enable and disable both name ${both.join(', ')}. Keep one of the two.`);
  }
  const disabled = given.disable ?? configured.disable?.filter((method) => !given.enable?.includes(method));
  return chosenMethods(given.enable ?? configured.enable, disabled);
}

/** Git is loaded only for a shard. */
async function stampOf(shard: string, workingDirectory: string, targets: Target[]): Promise<ShardStamp> {
  const { stampShard } = await import('./shards/stamp.ts');
  return stampShard(shard, workingDirectory, targets);
}

function realFolder(folder: string): string {
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) return fs.realpathSync(folder);
  throw new InputError(`the working directory ${folder} is not a folder.`);
}

export function configIn(folder: string): string | undefined {
  return [DEFAULTS.config, 'reprove.yaml'].find((name) => fs.existsSync(path.join(folder, name)));
}

/** The YAML parser is loaded only when there is something to parse. */
async function loadConfig(workingDirectory: string, named: string | undefined): Promise<Config> {
  const file = named ?? configIn(workingDirectory);
  if (file === undefined) return { options: {}, targets: new Map() };
  const source = `${file}\0${readTextFile(workingDirectory, file)}`;
  if (lastParsed?.source !== source) {
    const { readConfig } = await import('./config.ts');
    lastParsed = { source, config: readConfig(workingDirectory, file) };
  }
  return lastParsed.config;
}

/** Files that the caller names are the whole program: they take the place of the configuration's files and targets. */
function targetsOf(config: Config, given: Options): Target[] {
  if (given.files?.length) return [{ name: '', options: mergeOptions({ ...config.options, files: [] }, given) }];
  if (config.targets.size === 0) return [{ name: '', options: mergeOptions(config.options, given) }];
  return [...config.targets].map(([name, own]) => ({ name, options: mergeOptions(config.options, own, given) }));
}
