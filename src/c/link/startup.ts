// What runs although no entry calls it: constructors before an entry, and destructors after `main`.
//
// They run in the order of their files and definitions, as the GNU toolchain has it. Whatever could make that wrong,
// such as a priority, leaves an `unsupported` at the start of each entry.

import type { Instruction, Procedure } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';
import { unsupported } from '../lower/graph.ts';
import { HOOK_ROLES } from '../sources/synopsis.ts';
import type { Draft } from './draft.ts';
import type { Linker } from './linker.ts';
import type { Unit } from './unit.ts';

export interface Hook {
  role: string;
  name: string;
  place: Place;
  /** Absent if it cannot be called in its turn. */
  symbol?: string;
}

export function findHooks(linker: Linker): Hook[] {
  return linker.synopses.flatMap((synopsis, index) => {
    const hooks: [number, Hook][] = [];
    for (const name of synopsis.hooks) {
      const unit = linker.unit(index);
      const mentions = unit.mentionsOf(name);
      for (const role of HOOK_ROLES) {
        const marked = mentions.find(({ words }) => words.includes(role));
        if (!marked) continue;
        const definition = linker.resolve(unit, { name });
        const isPlain =
          definition?.unit === unit && !mentions.some(({ start, token }) => hasPriority(unit, start, token));
        const place = unit.tokens.place(marked.token);
        const hook = { role, name, place, symbol: isPlain ? definition.symbol : undefined };
        hooks.push([definition?.mention.token ?? 0, hook]);
      }
    }
    return hooks.sort(([a], [b]) => a - b).map(([, hook]) => hook);
  });
}

function hasPriority({ tokens: { texts } }: Unit, start: number, name: number): boolean {
  for (let token = start; token < name || !['{', ';', ''].includes(texts[token]); token++) {
    if (/^(__)?(con|de)structor(__)?$/.test(texts[token]) && texts[token + 1] === '(') return true;
  }
  return false;
}

/** `isCalled` says whether any code refers to the entry, which would then run the hooks a second time. */
export function addHooks(entry: Procedure, hooks: Hook[], draft: Draft, width: number, isCalled: boolean): void {
  const start: Instruction[] = [];
  const end: Instruction[] = [];
  const exits = draft.items.get('exit')?.heading.origin !== undefined;
  for (const { role, name, place, symbol = '' } of hooks) {
    const hook = draft.find(symbol) as Procedure | undefined;
    if (symbol === entry.symbol) continue;
    if (hook?.parameters !== 0 || hook.result !== undefined || isCalled || (role === 'destructor' && exits)) {
      start.push(unsupported(`the ${role} \`${name}\``, place));
    } else {
      const callee = { kind: 'address', width, symbol } as const;
      const call: Instruction = { kind: 'call', callee, arguments: [], source: { place } };
      if (role === 'constructor') start.push(call);
      else if (entry.symbol === 'main') end.unshift(call);
    }
  }
  entry.blocks[0].instructions.unshift(...start);
  for (const { instructions, terminator } of entry.blocks) if (terminator.kind === 'return') instructions.push(...end);
}
