// Collects what the entries reach. Only symbols that survive in the finished IR are followed, so dead code costs nothing.

import type { Global, Instruction, Procedure, Program } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import type { Linker } from './linker.ts';

export function linkProgram(linker: Linker, entries: string[]): Program {
  const procedures: Procedure[] = [];
  const globals: Global[] = [];
  const reached = new Set(entries);
  for (const symbol of reached) {
    const item = linker.get(symbol);
    if (!item) throw new Error(`the symbol ${symbol} has no definition`);
    if ('cells' in item) globals.push(item);
    else procedures.push(item);
    symbolsIn(item, reached);
  }
  guardUnmodelledGlobals(linker.unmodelled, procedures, globals);
  const hazards = wholeProgramHazards(linker);
  for (const { symbol, blocks } of procedures) if (entries.includes(symbol)) blocks[0].instructions.unshift(...hazards);
  const bySymbol = (a: { symbol: string }, b: { symbol: string }): number => (a.symbol < b.symbol ? -1 : 1);
  return {
    pointerWidth: linker.units[0].target.pointerWidth,
    procedures: procedures.sort(bySymbol),
    globals: globals.sort(bySymbol),
    source: { records: linker.sourceTypes.records },
  };
}

function symbolsIn(node: object, found = new Set<string>()): Set<string> {
  for (const key in node) {
    const value: unknown = node[key as keyof typeof node];
    if (key === 'symbol') found.add(value as string);
    else if (typeof value === 'object' && value !== null && key !== 'source') symbolsIn(value, found);
  }
  return found;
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

/** What affects every run although no entry refers to it. */
function wholeProgramHazards({ units }: Linker): Instruction[] {
  return units.flatMap(({ outline, tokens, path }) => {
    const { unmodelled } = tokens.pragmas;
    const hazards = unmodelled ? [unsupported(`\`#pragma ${unmodelled}\``, { file: path, line: 1 })] : [];
    for (const [name, mentions] of outline.mentions) {
      for (const { words, token } of mentions) {
        const word = words.find((it) => it === 'constructor' || it === 'destructor');
        if (word) hazards.push(unsupported(`the ${word} \`${name}\``, tokens.place(token)));
      }
    }
    return hazards;
  });
}
