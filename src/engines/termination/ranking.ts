// The engine that proves an entry to end, with every call in place. Its attempts go on from each other's ranks.

import { cached } from '../../ir/cached.ts';
import { executeBody } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import type { Engine, Task } from '../engine.ts';
import { byInduction, InductionProver, type LemmaSearch } from '../invariants/prover.ts';

/** By stride. */
const provers = new WeakMap<Task, Map<number, InductionProver>>();

/** A stride ranks several rounds together, where no one round makes progress. */
export function rankingEngine(stride: number, attempt: LemmaSearch): Engine {
  return async (task, _, budget) => {
    const own = cached(provers, task, () => new Map<number, InductionProver>());
    const prover = cached(own, stride, () => proverFor(task, stride, budget));
    const judgement = await prover.prove({ attempts: [attempt] }, budget);
    return judgement.status === 'proved'
      ? judgement
      : { status: 'hints', ...(stride === 1 && { unranked: prover.ranker.unranked[0] }) };
  };
}

function proverFor({ kernel, entry }: Task, stride: number, budget: Budget): InductionProver {
  const body = executeBody(kernel.setting, byInduction({ symbol: entry.symbol }, { stride }), undefined, budget);
  return new InductionProver(kernel, body, undefined);
}
