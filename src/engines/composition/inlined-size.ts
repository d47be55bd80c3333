// How large a function is with every call run in place, which tells where summaries have to come first.

import { cached } from '../../ir/cached.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import { COMPOSITION } from '../../strategy/thresholds.ts';
import type { Task } from '../engine.ts';

interface Size {
  instructions: number;
  /** Of functions with a loop or a recursion of their own. */
  loopVisits: number;
}

const sizes = new WeakMap<LinkedProgram, Map<string, Size>>();

/** Loops and recursions count once, and so does each function whose address is taken. It stops beyond inlining. */
function inlinedSize(program: LinkedProgram, symbol: string): Size {
  const known = cached(sizes, program, () => new Map<string, Size>());
  if (!known.has(symbol)) {
    known.set(symbol, { instructions: 0, loopVisits: 0 });
    const { size, calls, references, hasLoop } = program.outline(symbol);
    const total = { instructions: size, loopVisits: Number(hasLoop ?? calls.some((at) => references[at] === symbol)) };
    for (const at of [...calls, ...[...references.keys()].filter((each) => !calls.includes(each))]) {
      const below = inlinedSize(program, references[at]);
      total.instructions += below.instructions;
      total.loopVisits += below.loopVisits;
      if (total.instructions > COMPOSITION.heavy) break;
    }
    known.set(symbol, total);
  }
  return known.get(symbol)!;
}

export function isHeavy({ program, entry, cone }: Task): boolean {
  const { instructions } = inlinedSize(program, entry.symbol);
  const own = (): number => cone.reduce((sum, { size }) => sum + size, 0);
  return (
    instructions > COMPOSITION.heavy ||
    (instructions > COMPOSITION.light && instructions > COMPOSITION.mostRepetitions * own())
  );
}

export function isBeyondInlining({ program, entry }: Task): boolean {
  return inlinedSize(program, entry.symbol).instructions > COMPOSITION.heavy;
}

export function visitsManyLoops({ program, entry }: Task): boolean {
  return inlinedSize(program, entry.symbol).loopVisits > COMPOSITION.mostLoopVisits;
}
