// The text of `--help`, made from the option table.

import { METHODS } from '../strategy/methods.ts';
import { DEFAULTS, MERGE_KEYS, OPTIONS, optionName, type OptionKey, type Options } from '../project/options.ts';
import { FLAG_KEYS } from './arguments.ts';

const FLAG_COLUMN = 30;
const HELP_COLUMN = 50;
const TEXT_COLUMN = 76;

export function helpText(): string {
  const flagsOf = (scope: string): string =>
    FLAG_KEYS.filter((key) => OPTIONS[key].scope === scope)
      .map(flagHelp)
      .join('\n');
  return `Usage: reprove check [FILE or DIR...] [options]
       reprove explain FUNCTION [FILE or DIR...] [options]
       reprove init [FILE or DIR...] [options] [--uses OWNER/reprove@REF]
       reprove merge REPORT or DIR... [options]

Proves that C code holds its assertions and cannot crash, keeps the proof, and
re-proves only what changed. With no file named, it verifies what reprove.yml
describes, or else finds the project's sources, headers and entries itself.

The program:
${flagsOf('program')}

The run:
${flagsOf('run')}
  -h, --help                  print this text
  --version                   print the version

Methods:
  ${wrapped(METHODS.join(', '), TEXT_COLUMN).join('\n  ')}

explain runs the same check, and prints one function's summary, the bound on its
loops, and why it was or was not re-proved.

init writes reprove.yml and a GitHub workflow. It overwrites nothing.

merge joins the JSON reports and the proofs of all shards of a run, and fails
if one is missing. Its options:
  ${MERGE_KEYS.map((key) => `--${optionName(key)}`).join(', ')}

Examples:
  reprove init
  reprove check --base main
  reprove check src -I include
  reprove explain ring_push
  reprove check ring.c proofs/ring_harness.c --entry 'ring_*_harness' --unwind 8
  reprove check --compile-commands build/compile_commands.json --base main
  reprove check src --format sarif > reprove.sarif
  reprove check --shard 1/2 --format json > 1.json
  reprove merge 1.json 2.json

Exit status: 0 the gate passes, 1 a violation, 2 bad input, 3 undecided.
A terminal gets colour unless NO_COLOR is set.
`;
}

function flagHelp(key: OptionKey): string {
  const { short, placeholder, choices, help } = OPTIONS[key];
  const flag = `  ${short ? `-${short}, ` : ''}--${optionName(key)} ${placeholder ?? choices?.join('|') ?? ''}`;
  const fallback = (DEFAULTS as Options)[key];
  const text = fallback === undefined ? help : `${help} (default: ${[fallback].flat().join(', ')})`;
  return `${flag} `.padEnd(FLAG_COLUMN) + wrapped(text, HELP_COLUMN).join(`\n${' '.repeat(FLAG_COLUMN)}`);
}

function wrapped(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)`, 'g')) ?? [];
}
