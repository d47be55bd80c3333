// Verdicts, which are read off theorems and nothing else.

import { corollary, type Theorem } from './theorem.ts';

/** A generated harness that makes up only small structures is a bound too. */
export function verdictOf({ setting, symbol, bounds }: Theorem): 'proved' | 'bounded' {
  const { made } = setting.program.procedure(symbol).source;
  return bounds.length > 0 || made?.isShort ? 'bounded' : 'proved';
}

/** That an entry neither fails, as far as `safety` says, nor goes on for ever. */
export function safeAndTerminating(safety: Theorem, termination: Theorem): Theorem {
  const { setting, symbol, bounds } = termination;
  if (setting.goal !== 'termination' || symbol !== safety.symbol || bounds.length > 0)
    throw new Error(`${safety.symbol} was not shown to terminate`);
  return corollary(safety.setting, safety.symbol, [safety, termination]);
}

/** That an entry ends for want of any loop or recursion. One through a function pointer would show as a bound. */
export function endsPlainly({ setting, symbol, bounds }: Theorem): Theorem | undefined {
  const { program } = setting;
  const repeats = bounds.length > 0 || program.cone(symbol).some((each) => program.reach(each.symbol).repeats);
  return repeats ? undefined : corollary({ ...setting, goal: 'termination' }, symbol, []);
}
