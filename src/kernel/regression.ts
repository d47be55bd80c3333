// The theorem that an entry with no harness fails on no input on which its base passes. Both are executed on the same
// unknowns, since the same generated harness makes the same choices under the same names, and code that did not change
// gives the same terms.

import type { Identity } from '../ir/outline.ts';
import type { Check } from '../ir/program.ts';
import { all, and, any, not, or } from '../logic/boolean.ts';
import { atMost } from '../logic/compare.ts';
import type { Model } from '../logic/evaluate.ts';
import { isConstant, type Term, TRUE } from '../logic/term.ts';
import type { Budget } from '../solver/budget.ts';
import type { Answer } from '../solver/portfolio.ts';
import { solve } from '../solver/solver.ts';
import { COMPARISON } from '../strategy/thresholds.ts';
import type { Execution, Obligation } from '../symbolic/execution.ts';
import { laidOut, layoutAxioms, lieAlike } from '../symbolic/layout.ts';
import type { Called } from '../transform/harness/caller.ts';
import { digestOfCone } from './changes.ts';
import { gaveUp, type GaveUp, orGiveUp } from './give-up.ts';
import { corollary, type Theorem } from './theorem.ts';
import { executeBody } from './vcgen.ts';

export interface Revisions {
  checks: readonly Check[];
  now: Called;
  base: Called;
  /** The base, called with no more memory than real callers are taken to give it. */
  baseAsUsed: () => Called;
}

export type Difference =
  /** `goesDeeper`: some run that matters goes past the depth. */
  | { status: 'proved'; theorem: Theorem; goesDeeper: boolean }
  | { status: 'refuted'; run: Execution; model: Model }
  | GaveUp;

/** The depth of a bound that is on the inputs and not on rounds. */
const NO_DEPTH = 0;

export function comparisonOf({ setting, symbol, bounds: [bound] }: Theorem): {
  result: 'no-regression' | 'bounded';
  depth?: number;
} {
  if (setting.goal !== 'no-regression') throw new Error(`${symbol} was not compared with a base`);
  return bound
    ? { result: 'bounded', ...(bound.depth !== NO_DEPTH && { depth: bound.depth }) }
    : { result: 'no-regression' };
}

/** Nothing if the entry reaches changed code. */
export function unchangedComparison(now: Identity[], base: Identity[]): { result: 'unchanged' } | undefined {
  return digestOfCone(now) === digestOfCone(base) ? { result: 'unchanged' } : undefined;
}

/** Throws `Exhausted` if either is too large. */
export async function checkRegression(revisions: Revisions, depth: number, budget: Budget): Promise<Difference> {
  const { checks, now, base } = revisions;
  const [ours, theirs] = [now, base].map((each) => executed(each, checks, depth, budget));
  const old = new Set(failuresIn(theirs, true));
  const fails = any(failuresIn(ours, true).filter((failure) => !old.has(failure)));
  const baseFails = any([...old]);
  const [isCut, baseIsCut] = [ours, theirs].map((run) => any(failuresIn(run, false)));
  const axioms = and(layoutAxioms(ours, [fails, isCut]), layoutAxioms(theirs, [baseFails, baseIsCut]));
  const ask = (...conditions: Term[]): Promise<Answer> => solve(all([...conditions, not(baseFails), axioms]), budget);
  const answer = await ask(fails, not(baseIsCut));
  if (answer.status === 'unknown') return gaveUp(answer.cause, answer.reason);
  if (answer.status === 'sat') {
    const small = answer.model.holds(smallObjects(ours))
      ? answer
      : await ask(fails, not(baseIsCut), smallObjects(ours));
    return { status: 'refuted', run: ours, model: (small.status === 'sat' ? small : answer).model };
  }
  if (lieAlike(theirs, ours, [baseFails, baseIsCut]) !== TRUE) return gaveUp('not-modelled');
  const goesDeeper = (await ask(or(isCut, and(fails, baseIsCut)))).status !== 'unsat';
  const isPartial = (await orGiveUp(() => needsOtherMemory(revisions, depth, budget))) ?? true;
  const isWhole = !goesDeeper && !isPartial && now.domain === 'any' && !now.made.isShort;
  const { symbol } = now.caller;
  const bounds = isWhole ? [] : [{ symbol, depth: isPartial ? NO_DEPTH : depth }];
  const theorem = corollary({ program: now.program, checks, goal: 'no-regression' }, symbol, [], bounds);
  return { status: 'proved', goesDeeper, theorem };
}

/**
 * Whether the base may need memory other than what is made up, such as a pointer behind a `void *`. Real calls that give
 * it that are then among the inputs on which it seems to fail, and nothing has been shown about them.
 */
async function needsOtherMemory({ baseAsUsed, checks }: Revisions, depth: number, budget: Budget): Promise<boolean> {
  const run = executed(baseAsUsed(), checks, depth, budget);
  const isAccess = (each: Obligation): boolean =>
    each.kind === 'check' && each.instruction.kind === 'check' && each.instruction.check === 'pointer';
  const fails = any(run.obligations.filter(isAccess).map(({ failure }) => failure));
  return (await solve(laidOut(run, fails), budget)).status !== 'unsat';
}

function executed({ program, caller }: Called, checks: readonly Check[], depth: number, budget: Budget): Execution {
  return executeBody({ program, checks, goal: 'safety' }, { symbol: caller.symbol, depth }, undefined, budget).run;
}

/** Under which a check fails, or else under which a run is not followed further. */
function failuresIn({ obligations }: Execution, ofChecks: boolean): Term[] {
  const isCheck = ({ kind }: Obligation): boolean => kind === 'check' || kind === 'leak';
  return obligations.filter((each) => isCheck(each) === ofChecks).map(({ failure }) => failure);
}

function smallObjects(run: Execution): Term {
  const varying = [...run.objects.values()].filter(({ size }) => !isConstant(size));
  const isAmple = (size: Term): Term =>
    and(atMost(run.word(COMPARISON.ampleObject), size), atMost(size, run.word(16 * COMPARISON.ampleObject)));
  return all(varying.map(({ size }) => or(atMost(size, run.word(COMPARISON.smallObject)), isAmple(size))));
}
