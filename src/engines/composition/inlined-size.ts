// How large a function is with every call run in place, which tells where summaries have to come first.

import { fingerprintOf } from '../../ir/fingerprint.ts';
import { isProcedure, type Definition, type LinkedProgram } from '../../ir/linked.ts';
import type { Procedure } from '../../ir/program.ts';

/** In instructions. Below the first, running every call in place is quick; above the second, it never is. */
const LIGHT = 1500;
const HEAVY = 100_000;
/** In between, it depends on how often the same code would be executed. */
const MOST_REPETITIONS = 12;

const weights = new WeakMap<LinkedProgram, Map<string, number>>();

function sizeOf({ blocks }: Procedure): number {
  return blocks.reduce((sum, { instructions }) => sum + instructions.length + 1, 0);
}

/** Loops and recursions count once, and so does each function whose address is taken. */
export function weightOf(program: LinkedProgram, symbol: string): number {
  const known = weights.get(program) ?? new Map<string, number>();
  weights.set(program, known);
  if (!known.has(symbol)) {
    known.set(symbol, 0);
    const definition = program.definition(symbol);
    const calls = isProcedure(definition) ? directCalls(definition) : [];
    const named = new Set(calls);
    const others = fingerprintOf(definition).references.filter((each) => !named.has(each));
    const own = isProcedure(definition) ? sizeOf(definition) : 0;
    known.set(
      symbol,
      [...calls, ...others].reduce((sum, callee) => sum + weightOf(program, callee), own),
    );
  }
  return known.get(symbol)!;
}

function directCalls({ blocks }: Procedure): string[] {
  const calls: string[] = [];
  for (const { instructions } of blocks) {
    for (const each of instructions)
      if (each.kind === 'call' && each.callee.kind === 'address') calls.push(each.callee.symbol);
  }
  return calls;
}

/** `cone` is all that an entry refers to, itself first. */
export function isHeavy(program: LinkedProgram, cone: Definition[]): boolean {
  const weight = weightOf(program, cone[0].symbol);
  const size = (): number => cone.filter(isProcedure).reduce((sum, each) => sum + sizeOf(each), 0);
  return weight > HEAVY || (weight > LIGHT && weight > MOST_REPETITIONS * size());
}

export function isBeyondInlining(program: LinkedProgram, symbol: string): boolean {
  return weightOf(program, symbol) > HEAVY;
}
