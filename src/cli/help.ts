// The text of `--help`, made from the option table.

import { DEFAULTS, OPTIONS, optionName, type OptionKey, type Options } from '../project/options.ts';
import { FLAG_KEYS } from './arguments.ts';

const FLAG_COLUMN = 30;
const HELP_COLUMN = 50;

export function helpText(): string {
  const flagsOf = (scope: string): string =>
    FLAG_KEYS.filter((key) => OPTIONS[key].scope === scope)
      .map(flagHelp)
      .join('\n');
  return `Usage: reprove check [FILE or DIR...] [options]

Proves that C code holds its assertions and cannot crash, keeps the proof, and
re-proves only what changed. With no file named, it verifies what reprove.yml
describes, or else every .c file under the working directory.

The program:
${flagsOf('program')}

The run:
${flagsOf('run')}
  -h, --help                  print this text
  --version                   print the version

Examples:
  reprove check src -I include
  reprove check ring.c proofs/ring_harness.c --entry 'ring_*_harness' --unwind 8
  reprove check --compile-commands build/compile_commands.json --base main
  reprove check src --format sarif > reprove.sarif

Exit status: 0 the gate passes, 1 a violation, 2 bad input, 3 undecided.
`;
}

function flagHelp(key: OptionKey): string {
  const { short, placeholder, choices, help } = OPTIONS[key];
  const flag = `  ${short ? `-${short}, ` : ''}--${optionName(key)} ${placeholder ?? choices?.join('|') ?? ''}`;
  const fallback = (DEFAULTS as Options)[key];
  const text = fallback === undefined ? help : `${help} (default: ${[fallback].flat().join(', ')})`;
  const lines = text.match(new RegExp(`\\S.{0,${HELP_COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  return `${flag} `.padEnd(FLAG_COLUMN) + lines.join(`\n${' '.repeat(FLAG_COLUMN)}`);
}
