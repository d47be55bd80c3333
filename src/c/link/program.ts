// Collects what the entries reach. Only symbols that survive in the finished IR are followed, so dead code costs nothing.

import type { Global, Instruction, Procedure, Program } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import { addArguments, argumentModelFor } from './arguments.ts';
import { Contracts } from './contracts.ts';
import { addErrnoEffects } from './errno.ts';
import type { Linker } from './linker.ts';
import { symbolsIn } from './references.ts';
import { addHooks, findHooks } from './startup.ts';

export function linkProgram(linker: Linker, entries: string[]): Program {
  const procedures: Procedure[] = [];
  const globals: Global[] = [];
  const hooks = findHooks(linker);
  const main = entries.includes('main') ? linker.get('main') : undefined;
  const argumentModel = main && 'blocks' in main ? argumentModelFor(linker, main) : undefined;
  const reached = new Set([
    ...entries,
    ...[...hooks.map(({ symbol }) => symbol), argumentModel].flatMap((symbol) => symbol ?? []),
  ]);
  const referenced = new Set<string>();
  const contracts = new Contracts(linker);
  for (const symbol of reached) {
    const item = linker.get(symbol);
    if (!item) throw new Error(`the symbol ${symbol} has no definition`);
    if ('cells' in item) globals.push(item);
    else procedures.push(item);
    for (const next of symbolsIn('cells' in item ? item.cells : item.blocks, contracts.symbolsFor(item))) {
      reached.add(next);
      referenced.add(next);
    }
  }
  guardUnmodelledGlobals(linker.unmodelled, procedures, globals);
  const { pointerWidth } = linker.units[0].target;
  const bySymbol = new Map(procedures.map((procedure) => [procedure.symbol, procedure]));
  const entrySymbols = new Set(entries);
  for (const entry of procedures.filter(({ symbol }) => entrySymbols.has(symbol))) {
    // A `main` that is also called must keep the arguments that it is given.
    if (entry === main && argumentModel && !referenced.has(entry.symbol)) addArguments(entry, argumentModel);
    addHooks(entry, hooks, bySymbol, pointerWidth, referenced.has(entry.symbol));
    entry.blocks[0].instructions.unshift(...unmodelledPragmas(linker));
  }
  for (const list of [procedures, globals]) list.sort((a, b) => (a.symbol < b.symbol ? -1 : 1));
  const program = { pointerWidth, procedures, globals, source: { records: linker.sourceTypes.records } };
  addErrnoEffects(program, linker.options);
  guardUnmodelledGlobals(linker.unmodelled, contracts.addTo(program), globals);
  return program;
}

function unsupported(message: string, place: Place): Instruction {
  return { kind: 'unsupported', source: { place, message } };
}

/** A global cannot hold an `unsupported`, so one goes before every mention of it and of the globals that lead to it. */
function guardUnmodelledGlobals(reasons: Map<string, string>, procedures: Procedure[], globals: Global[]): void {
  for (const [symbol, reason] of reasons) {
    for (const global of globals) if (symbolsIn(global.cells).has(symbol)) reasons.set(global.symbol, reason);
  }
  if (reasons.size === 0) return;
  const guard = (node: { source: { place: Place } }): Instruction[] =>
    [...symbolsIn(node)]
      .flatMap((symbol) => reasons.get(symbol) ?? [])
      .map((reason) => unsupported(reason, node.source.place));
  for (const block of procedures.flatMap(({ blocks }) => blocks)) {
    block.instructions = [...block.instructions.flatMap((it) => [...guard(it), it]), ...guard(block.terminator)];
  }
}

function unmodelledPragmas({ units }: Linker): Instruction[] {
  return units.flatMap(({ tokens: { pragmas }, path }) =>
    pragmas.unmodelled ? [unsupported(`\`#pragma ${pragmas.unmodelled}\``, { file: path, line: 1 })] : [],
  );
}
