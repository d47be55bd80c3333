// Makes `errno` arbitrary after each call that may set it. This is done only in programs that use `errno`, so that
// `malloc` and the functions without a body do not write to a global in all the others.

import type { Expression, Global, Instruction, Procedure } from '../../ir/program.ts';
import type { CompileOptions } from '../options.ts';
import type { Finish, Heading, Item } from './draft.ts';
import { LIBRARY } from './library.ts';

const ERRNO = `error_number@${LIBRARY}`;

export function errnoEffects(items: Map<string, Item>, width: number, { missingBody }: CompileOptions): Finish[] {
  const errno = items.get(ERRNO)?.load() as Global | undefined;
  if (!errno) return [];
  const setsErrno = ({ isMissing, origin, place, name }: Heading): boolean => {
    if (isMissing) return missingBody === 'havoc';
    return origin === 'model' && (place.file.endsWith('stdio.c') || /alloc|memalign|dup$/.test(name));
  };
  const setters = new Set([...items.keys()].filter((symbol) => setsErrno(items.get(symbol)!.heading)));
  const maySet = (callee: Expression): boolean =>
    callee.kind === 'address' ? setters.has(callee.symbol) : setters.size > 0;
  const to: Expression = { kind: 'address', width, symbol: ERRNO };
  const size: Expression = { kind: 'constant', width, value: String(errno.size) };
  const apply = ({ blocks, source }: Procedure): void => {
    for (const block of source.origin === 'model' ? [] : blocks) {
      block.instructions = block.instructions.flatMap((it): Instruction[] =>
        it.kind === 'call' && maySet(it.callee)
          ? [it, { kind: 'fill', to, size, source: { place: it.source.place } }]
          : [it],
      );
    }
  };
  // Whether a symbol sets it is settled by the interfaces.
  return [{ facts: { hasSetters: setters.size > 0 }, apply }];
}
