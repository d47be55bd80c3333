// Bounded model checking: every call runs in place, and every loop is unwound. It loses nothing, so a countermodel is a
// violation, or else says why the entry is undecided.

import { ALL_IN_PLACE } from '../../kernel/calls.ts';
import { ANY_CUTS } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import { deepen, type Deepening, type Engine, type Knowledge, type Result, type Task } from '../engine.ts';
import { findViolations } from './violations.ts';

/** At one depth. */
export function bmcEngine(depth: number): Engine {
  return (task, _, budget) => unwindTo(task, depth, budget);
}

/** Goes on from the deepest result so far. */
export function deepeningEngine(deepening: (known: Knowledge) => Deepening): Engine {
  return (task, known, budget) => deepen(known.unwound!, (depth) => unwindTo(task, depth, budget), deepening(known));
}

async function unwindTo({ kernel, entry, unwind, recordsCalls }: Task, depth: number, budget: Budget): Promise<Result> {
  // While the depth is still sought, most executions are thrown away.
  const callees = recordsCalls && unwind !== undefined ? ALL_IN_PLACE : undefined;
  const claim = { symbol: entry.symbol, depth: unwind ?? depth };
  const judgement = await kernel.check(claim, callees, budget, { mayCut: ANY_CUTS, surveys: true });
  return judgement.status === 'refuted' ? findViolations(judgement, entry, budget) : judgement;
}
