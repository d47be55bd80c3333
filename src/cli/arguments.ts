// Reads the command line. Values may follow their flag or be attached to it: `-I inc`, `-Iinc`, `--unwind=3`.

import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../ir/input-error.ts';
import { isList, keyBeyondMerge, OPTION_KEYS, OPTIONS, optionName } from '../project/options.ts';
import type { OptionKey, Options } from '../project/options.ts';
import { closest } from '../project/suggest.ts';
import { readOption } from '../project/values.ts';

export type Command =
  | { name: 'help' | 'version' }
  | { name: 'check'; options: Options }
  | { name: 'explain'; options: Options; subject: string }
  | { name: 'init'; options: Options; action?: string }
  | { name: 'merge'; options: Options; paths: string[] };

interface Flag {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

/** Files are arguments, not a flag. */
export const FLAG_KEYS = OPTION_KEYS.filter((key) => key !== 'files');

const GRAMMAR: ParseArgsConfig['options'] = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
  uses: { type: 'string' },
  ...Object.fromEntries(
    FLAG_KEYS.map((key) => {
      const { type, short } = OPTIONS[key];
      return [optionName(key), { type: type === 'switch' ? 'boolean' : 'string', ...(short ? { short } : {}) }];
    }),
  ),
};

export function parseCommand(args: string[]): Command {
  const { tokens, positionals } = parseArgs({ args, options: GRAMMAR, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === 'option');
  const [command, ...files] = positionals;
  // A misspelt `-Wall` or `-std=c11` arrives as one flag a letter; the message quotes it whole.
  const typed = flags.map((flag) => ({ ...flag, rawName: args[flag.index].split('=')[0] }));
  if (command === 'help' || typed.some(({ rawName }) => /^(--help|-h)$/.test(rawName))) return { name: 'help' };
  if (flags.some(({ name }) => name === 'version')) return { name: 'version' };
  if (command === 'init') return initCommand(typed, files);
  const options = readFlags(typed);
  if (command === 'merge') return mergeCommand(options, files);
  if (command === 'explain') return explainCommand(options, files);
  if (command !== 'check') throw unknownCommand(command);
  return { name: 'check', options: withFiles(options, files) };
}

function withFiles(options: Options, files: string[]): Options {
  return files.length > 0 ? { ...options, files } : options;
}

function explainCommand(options: Options, [subject, ...files]: string[]): Command {
  if (subject === undefined || /[./]/.test(subject))
    throw new InputError('name the function first, as in reprove explain parse_header src.');
  if (options.format === 'sarif') throw new InputError('reprove explain writes text or json.');
  return { name: 'explain', subject, options: withFiles(options, files) };
}

function initCommand(flags: Flag[], files: string[]): Command {
  const options = readFlags(flags.filter(({ name }) => name !== 'uses'));
  const uses = flags.findLast(({ name }) => name === 'uses');
  if (options.config !== undefined) throw new InputError('reprove init writes reprove.yml, and takes no --config.');
  return { name: 'init', options: withFiles(options, files), action: uses && (uses.value ?? '') };
}

function mergeCommand(options: Options, paths: string[]): Command {
  const misplaced = keyBeyondMerge(options);
  if (!misplaced) return { name: 'merge', options, paths };
  throw new InputError(`--${optionName(misplaced)} is an option of reprove check. Give it to the shards.`);
}

function readFlags(flags: Flag[]): Options {
  const options: Options = {};
  for (const flag of flags) {
    const key = FLAG_KEYS.find((known) => optionName(known) === flag.name);
    if (!key) throw unknownFlag(flag.rawName);
    const value = valueOf(key, flag);
    Object.assign(options, readOption(key, isList(key) ? [options[key] ?? [], value].flat() : value, `--${flag.name}`));
  }
  return options;
}

/** In `--entry --unwind 3` the second flag is not the first one's value. */
function valueOf(key: OptionKey, { value, inlineValue }: Flag): string | undefined {
  if (OPTIONS[key].type === 'switch') return value ?? 'true';
  return !inlineValue && value?.startsWith('--') ? undefined : value;
}

function unknownFlag(typed: string): InputError {
  const meant = closest(typed, [...FLAG_KEYS.map(optionName), 'help', 'version']);
  if (meant) return new InputError(`unknown option ${typed}. Did you mean --${meant}?`);
  const compilerHint = typed.startsWith('--') ? '' : ' Flags for the compiler go in --cc, as in --cc "gcc -std=c11".';
  return new InputError(`unknown option ${typed}.${compilerHint} See reprove --help.`);
}

function unknownCommand(typed: string | undefined): InputError {
  if (typed === undefined) return new InputError('a command is missing. Try reprove check FILE, or reprove --help.');
  const meant = closest(typed, ['check', 'explain', 'init', 'merge', 'help']) ?? `check ${typed}`;
  return new InputError(`unknown command "${typed}". Did you mean reprove ${meant}?`);
}
