// The one table of options. A flag, an Action input and a key of reprove.yml are three spellings of one of its rows.

import { METHODS, type Method } from '../strategy/methods.ts';
import { CHECKS, type Check } from '../ir/program.ts';
import { FORMATS, type Format } from '../report/formats.ts';
import { GATE_LEVELS, type GateLevel } from '../report/gate.ts';

/** The options that describe one program. A target may set them. */
export interface ProgramOptions {
  files?: string[];
  exclude?: string[];
  vendored?: string[];
  include?: string[];
  define?: string[];
  cc?: string;
  compileCommands?: string;
  entry?: string[];
  stub?: string[];
  checks?: Check[];
  unwind?: number;
  malloc?: 'may-fail' | 'succeeds';
  missingBody?: 'havoc' | 'pure';
}

/** Every flag of `reprove check`, in camel case. */
export interface Options extends ProgramOptions {
  base?: string;
  cache?: string;
  noCache?: boolean;
  recheck?: boolean;
  timeout?: number;
  jobs?: number;
  /** `i/n`. */
  shard?: string;
  enable?: Method[];
  disable?: Method[];
  failOn?: GateLevel;
  format?: Format;
  reproducer?: string;
  config?: string;
}

export type OptionKey = keyof Options;

export interface OptionRow {
  /** `list` is repeatable; `words` is a list that commas and spaces also separate. */
  type: 'text' | 'list' | 'words' | 'count' | 'seconds' | 'switch' | 'shard';
  /** Whether it belongs to one program or to the whole run. */
  scope: 'program' | 'run';
  help: string;
  /** What stands for the value in `--help`, where no choices do. */
  placeholder?: string;
  short?: string;
  choices?: readonly string[];
  /** In reprove.yml it is relative to that file. */
  path?: true;
  /** A later source adds to an earlier one's values instead of replacing them. */
  accumulates?: true;
}

export const DEFAULTS = {
  cc: 'cc',
  checks: ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift'] as Check[],
  malloc: 'may-fail',
  missingBody: 'havoc',
  cache: '.reprove',
  timeout: 600,
  format: 'text',
  config: 'reprove.yml',
} as const satisfies Options;

// prettier-ignore
export const OPTIONS: Record<OptionKey, OptionRow> = {
  files: { type: 'list', scope: 'program', path: true, accumulates: true,
    help: 'C files, and folders to search for them' },
  exclude: { type: 'list', scope: 'program', placeholder: 'GLOB', path: true, accumulates: true,
    help: 'leave out these files and folders' },
  vendored: { type: 'list', scope: 'program', placeholder: 'GLOB', path: true, accumulates: true,
    help: 'follow calls into these files and folders, but start no runs there' },
  include: { type: 'list', scope: 'program', placeholder: 'DIR', short: 'I', path: true, accumulates: true,
    help: 'search this folder for headers' },
  define: { type: 'list', scope: 'program', placeholder: 'NAME[=V]', short: 'D', accumulates: true,
    help: 'define a macro' },
  cc: { type: 'text', scope: 'program', placeholder: 'COMMAND',
    help: 'the compiler that preprocesses and sets the target' },
  compileCommands: { type: 'text', scope: 'program', placeholder: 'FILE', path: true,
    help: 'take files and flags from a compile_commands.json' },
  entry: { type: 'words', scope: 'program', placeholder: 'NAME',
    help: 'where runs start; globs allowed (default: main, else harnesses, else every exported function)' },
  stub: { type: 'list', scope: 'program', placeholder: 'FILE', path: true, accumulates: true,
    help: 'its definitions replace those of the same name' },
  checks: { type: 'words', scope: 'program', placeholder: 'LIST', choices: CHECKS,
    help: 'what to check; also leak, conversion, unsigned-overflow, termination' },
  unwind: { type: 'count', scope: 'program', placeholder: 'N',
    help: 'leave out runs in which a loop or a recursion goes past N rounds' },
  malloc: { type: 'text', scope: 'program', choices: ['may-fail', 'succeeds'],
    help: 'whether an allocation can return NULL' },
  missingBody: { type: 'text', scope: 'program', choices: ['havoc', 'pure'],
    help: 'whether a function with no body may write through its pointer arguments' },
  base: { type: 'text', scope: 'run', placeholder: 'REF',
    help: 'the git revision to compare findings with' },
  cache: { type: 'text', scope: 'run', placeholder: 'DIR', path: true,
    help: 'where proofs are kept' },
  noCache: { type: 'switch', scope: 'run',
    help: 'read, learn and write no proofs' },
  recheck: { type: 'switch', scope: 'run',
    help: 're-prove every stored lemma instead of trusting it' },
  timeout: { type: 'seconds', scope: 'run', placeholder: 'SECONDS',
    help: 'for the whole run, which then reports what was settled' },
  jobs: { type: 'count', scope: 'run', placeholder: 'N',
    help: 'how many entries to work on at once (default: one for each core)' },
  shard: { type: 'shard', scope: 'run', placeholder: 'I/N',
    help: 'verify only the Ith of N parts of the entries, for reprove merge to join' },
  enable: { type: 'words', scope: 'run', placeholder: 'METHODS', choices: METHODS,
    help: 'switch methods on; they affect the time, and what is left undecided' },
  disable: { type: 'words', scope: 'run', placeholder: 'METHODS', choices: METHODS,
    help: 'switch methods off' },
  failOn: { type: 'text', scope: 'run', placeholder: 'LEVEL', choices: GATE_LEVELS,
    help: `what closes the gate, each level including those before it: ${GATE_LEVELS.join(', ')} (default: unknown; with a base and no harness, introduced)` },
  format: { type: 'text', scope: 'run', choices: FORMATS,
    help: 'the form of the report' },
  reproducer: { type: 'text', scope: 'run', placeholder: 'DIR', path: true,
    help: 'write a C file here for each violation, which shows it under your compiler and sanitizers' },
  config: { type: 'text', scope: 'run', placeholder: 'FILE',
    help: 'the configuration file' },
};

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

/** The options of `reprove merge`. The others have had their effect in the shards. */
export const MERGE_KEYS = ['cache', 'noCache', 'failOn', 'format', 'config'] as const satisfies OptionKey[];

/** `failOn` is spelled `fail-on` everywhere but in TypeScript. */
export function optionName(key: OptionKey): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function optionNamed(name: string): OptionKey | undefined {
  return OPTION_KEYS.find((key) => optionName(key) === name);
}

/** One of the given options that `reprove merge` has no use for. */
export function keyBeyondMerge(options: Options): OptionKey | undefined {
  return OPTION_KEYS.find((key) => key in options && !MERGE_KEYS.some((known) => known === key));
}

export function isList(key: OptionKey): boolean {
  return OPTIONS[key].type === 'list' || OPTIONS[key].type === 'words';
}

/** Later layers win, or add where the option accumulates. */
export function mergeOptions(...layers: Options[]): Options {
  const merged: Record<string, unknown> = {};
  for (const key of OPTION_KEYS) {
    const values = layers.map((layer) => layer[key]).filter((value) => value !== undefined);
    if (values.length > 0) merged[key] = OPTIONS[key].accumulates ? values.flat() : values.at(-1);
  }
  return merged;
}
