// Adds to an entry's functions the bounds on the rounds of their loops, stored or new. They change no verdict.

import { boundOf } from '../engines/cost/bound.ts';
import type { Task } from '../engines/engine.ts';
import { digest } from '../ir/digest.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import { isUsers, type Outline } from '../ir/outline.ts';
import type { Procedure } from '../ir/program.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { shownCost, steeperNotice, termsOf } from '../report/outcome/costs.ts';
import type { FunctionOutcome } from '../report/outcome/outcome.ts';
import { identityOf } from '../report/outcome/summary-status.ts';
import type { Budget } from '../solver/budget.ts';
import type { EntryStore } from '../store/entry-store.ts';
import type { StoredCost } from '../store/format.ts';
import { SHARES } from './plan.ts';
import { RANKS } from './thresholds.ts';

/** Those with a loop of their own come first. */
export function loopingFunctions(program: LinkedProgram, cone: Outline[]): Procedure[] {
  const functions = cone.filter((each) => isUsers(each) && program.reach(each.symbol).repeats);
  const ordered = functions.sort((a, b) => Number(b.hasLoop ?? false) - Number(a.hasLoop ?? false));
  return ordered.slice(0, RANKS.mostFunctions).map(({ symbol }) => program.procedure(symbol));
}

export async function withCosts(
  { program, entry, cone }: Task,
  store: EntryStore | undefined,
  outcomes: FunctionOutcome[],
  notices: string[],
  whole: Budget,
): Promise<FunctionOutcome[]> {
  const budget = whole.part(whole.methods.uses('thorough-costs') ? SHARES.thoroughCosts : SHARES.costs);
  const earlier = store?.costs ?? [];
  const [functions, costs]: [FunctionOutcome[], StoredCost[]] = [[...outcomes], []];
  for (const procedure of loopingFunctions(program, cone)) {
    const { symbol, source } = procedure;
    const { names, assumes } = termsOf(program, procedure);
    const key = digest([digestOfCone(program.cone(symbol)), ...names].join());
    const known = earlier.find((each) => each.symbol === symbol && each.digest === key && each.isTrusted);
    const cost = known ? known.cost : await boundOf(program, procedure, budget);
    if (known || cost || !budget.spent) costs.push({ symbol, digest: key, cost });
    if (!cost) continue;
    const before = earlier.find((each) => each.symbol === symbol && each.digest !== key)?.cost;
    notices.push(...steeperNotice(procedure, before, cost));
    const at = functions.findIndex((each) => identityOf({ name: each.name, place: each }) === identityOf(source));
    const named = { ...source.place, name: source.name, entry: entry.source.name };
    const outcome = functions[at] ?? { ...named, changed: false, status: 'learned', summary: '' };
    functions[at < 0 ? functions.length : at] = { ...outcome, cost: shownCost(procedure, cost, assumes) };
  }
  if (costs.length > 0) store?.saveCosts(costs);
  return functions;
}
