// Gives `argv` real memory when runs start at `main` and it uses that parameter.

import { addReads } from '../../ir/flow.ts';
import type { Procedure } from '../../ir/program.ts';
import type { Linker } from './linker.ts';

const [ARGC, ARGV] = [0, 1];

/** The symbol of the model that makes the arguments, if `main` needs it. */
export function argumentModelFor(linker: Linker, main: Procedure): string | undefined {
  const { registers, blocks, source } = main;
  if (source.parameters.at(ARGV)?.type.kind !== 'pointer' || !addReads(blocks, new Set()).has(ARGV)) return undefined;
  const unit = linker.unit(0);
  if (registers[ARGC] !== unit.target.int.size * 8) return undefined;
  return linker.resolve(unit, { name: '__reprove_arguments' })?.symbol;
}

export function addArguments(main: Procedure, model: string): void {
  main.blocks[0].instructions.unshift({
    kind: 'call',
    target: ARGV,
    callee: { kind: 'address', width: main.registers[ARGV], symbol: model },
    arguments: [{ kind: 'register', width: main.registers[ARGC], register: ARGC }],
    source: { place: main.source.place },
  });
}
