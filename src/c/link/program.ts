// Collects what the entries reach. Only symbols that survive in the finished IR are followed, so dead code costs nothing.

import { isProcedure } from '../../ir/linked.ts';
import type { Instruction, Procedure, WrittenContract } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import { unsupported } from '../lower/graph.ts';
import { addArguments, argumentModelFor } from './arguments.ts';
import { Contracts } from './contracts.ts';
import { Draft, type Finish, type Item } from './draft.ts';
import { errnoEffects } from './errno.ts';
import type { Linker } from './linker.ts';
import { symbolsIn } from './references.ts';
import { addHooks, findHooks } from './startup.ts';

export function linkProgram(linker: Linker, entries: string[]): { draft: Draft; contracts: WrittenContract[] } {
  const hooks = findHooks(linker);
  const main = entries.includes('main') ? linker.item('main').load() : undefined;
  const argumentModel = main && isProcedure(main) ? argumentModelFor(linker, main) : undefined;
  const roots = [...entries, ...hooks.map(({ symbol }) => symbol), argumentModel].flatMap((symbol) => symbol ?? []);
  const contracts = new Contracts(linker);
  const { items, referenced } = reach(linker, roots, contracts);
  const [{ pointerWidth }] = linker.synopses;
  const errno = errnoEffects(items, pointerWidth, linker.options);
  const draft = new Draft(items, [...unmodelledGuards(linker.unmodelled, items), ...errno]);
  // A `main` that is also called must keep the arguments that it is given.
  if (argumentModel && !referenced.has('main')) addArguments(draft.edit('main'), argumentModel);
  const pragmas = unmodelledPragmas(linker);
  for (const symbol of hooks.length + pragmas.length > 0 ? entries : []) {
    const entry = draft.edit(symbol);
    if (!isProcedure(entry)) continue;
    addHooks(entry, hooks, draft, pointerWidth, referenced.has(symbol));
    entry.blocks[0].instructions.unshift(...pragmas);
  }
  const made = contracts.addTo(draft);
  for (const { apply } of unmodelledGuards(linker.unmodelled, items)) made.forEach(apply);
  return { draft, contracts: contracts.checked };
}

type Reached = { items: Map<string, Item>; referenced: Set<string> };

function reach(linker: Linker, roots: string[], contracts: Contracts): Reached {
  const [items, reached, referenced] = [new Map<string, Item>(), new Set(roots), new Set<string>()];
  for (const symbol of reached) {
    const item = linker.item(symbol);
    items.set(symbol, item);
    for (const next of contracts.symbolsFor(item.heading).concat(item.heading.references)) {
      reached.add(next);
      referenced.add(next);
    }
  }
  return { items, referenced };
}

/** A global cannot hold an `unsupported`, so one goes before every mention of it and of the globals that lead to it. */
function unmodelledGuards(unmodelled: Map<string, string>, items: Map<string, Item>): Finish[] {
  if (unmodelled.size === 0) return [];
  const reasons = new Map(unmodelled);
  const globals = Array.from(items.values(), ({ heading }) => heading).filter(({ origin }) => !origin);
  for (const [symbol, reason] of reasons) {
    for (const global of globals) if (global.references.includes(symbol)) reasons.set(global.symbol, reason);
  }
  const guard = (node: { source: { place: Place } }): Instruction[] =>
    [...symbolsIn(node)]
      .flatMap((symbol) => reasons.get(symbol) ?? [])
      .map((reason) => unsupported(reason, node.source.place));
  const apply = ({ blocks }: Procedure): void => {
    for (const block of blocks) {
      block.instructions = [...block.instructions.flatMap((it) => [...guard(it), it]), ...guard(block.terminator)];
    }
  };
  return [{ facts: [...reasons].sort(), apply }];
}

function unmodelledPragmas({ synopses }: Linker): Instruction[] {
  return synopses.flatMap(({ unmodelledPragma, path }) =>
    unmodelledPragma ? [unsupported(`\`#pragma ${unmodelledPragma}\``, { file: path, line: 1 })] : [],
  );
}
