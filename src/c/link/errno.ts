// Makes `errno` arbitrary after each call that may set it. This is done only in programs that use `errno`, so that
// `malloc` and the functions without a body do not write to a global in all the others.

import type { Expression, Instruction, Procedure, Program } from '../../ir/program.ts';
import type { CompileOptions } from '../options.ts';
import { LIBRARY } from './library.ts';

const ERRNO = `error_number@${LIBRARY}`;

export function addErrnoEffects(program: Program, { missingBody }: CompileOptions): void {
  const errno = program.globals.find(({ symbol }) => symbol === ERRNO);
  if (!errno) return;
  const setsErrno = ({ missing, source }: Procedure): boolean => {
    if (missing) return missingBody === 'havoc';
    return (
      source.origin === 'model' && (source.place.file.endsWith('stdio.c') || /alloc|memalign|dup$/.test(source.name))
    );
  };
  const setters = new Set(program.procedures.filter(setsErrno).map(({ symbol }) => symbol));
  const maySet = (callee: Expression): boolean =>
    callee.kind === 'address' ? setters.has(callee.symbol) : setters.size > 0;
  const width = program.pointerWidth;
  const to: Expression = { kind: 'address', width, symbol: ERRNO };
  const size: Expression = { kind: 'constant', width, value: String(errno.size) };
  for (const { blocks } of program.procedures.filter(({ source }) => source.origin !== 'model')) {
    for (const block of blocks) {
      block.instructions = block.instructions.flatMap((it): Instruction[] =>
        it.kind === 'call' && maySet(it.callee)
          ? [it, { kind: 'fill', to, size, source: { place: it.source.place } }]
          : [it],
      );
    }
  }
}
