// The engine that proves an entry by induction with every call in place, so that each visit to a loop has its own
// invariant. Where the first invariants fall short, their countermodel is a lead for fuzzing, and they may bound the depth.

import { inputsFrom } from '../../concrete/fuzz/from-model.ts';
import type { Judgement } from '../../kernel/kernel.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import { executeBody } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import { degreeOf } from '../cost/polynomial.ts';
import { RoundCounter } from '../cost/rounds.ts';
import { type Engine, type Hints, type Result, type Task, type Witness, witnessOf } from '../engine.ts';
import { violationsByFuzzing } from '../fuzzing/fuzzing.ts';
import { byInduction, InductionProver, type Search } from './prover.ts';

/** `induction` is the k of k-induction. */
export function invariantEngine(induction: number, tiers: number[]): Engine {
  return (task, _, budget) => searchInvariants(task, induction, tiers, budget);
}

async function searchInvariants(task: Task, induction: number, tiers: number[], budget: Budget): Promise<Result> {
  const { kernel, entry } = task;
  const body = executeBody(kernel.setting, byInduction({ symbol: entry.symbol }, { induction }), undefined, budget);
  if (!body.system) return kernel.check(body.claim, undefined, budget).then(provedOr({ isInductionFutile: true }));
  let witness: Witness | undefined;
  let depth: number | undefined;
  const onCountermodel: Search['onCountermodel'] = async ({ model }, invariants, { tier }) => {
    if (tier !== 0) return false;
    witness = witnessOf(violationsByFuzzing(task, budget, [inputsFrom(body.run, model)]));
    if (!witness) depth = await constantDepth(body.system!, invariants, budget);
    return witness !== undefined;
  };
  const attempts = tiers.map((tier) => ({ tier }));
  const judgement = await new InductionProver(kernel, body, undefined).prove({ attempts, onCountermodel }, budget);
  const isInductionFutile = judgement.status !== 'refuted' || judgement.conditions[0]?.obligation?.kind === 'cut';
  return witness ?? provedOr({ depth, isInductionFutile })(judgement);
}

function provedOr(hints: Omit<Hints, 'status'>): (judgement: Judgement) => Result {
  return (judgement) => (judgement.status === 'proved' ? judgement : { status: 'hints', ...hints });
}

async function constantDepth(system: System, invariants: Interpretation, budget: Budget): Promise<number | undefined> {
  const counter = new RoundCounter(system, new Map(), budget.share(INVARIANTS.effortOfBounds));
  if (!budget.methods.uses('cost-bounds') || !(await counter.count(invariants))) return undefined;
  const bounds = [...counter.found.values()].map(({ ofOneVisit }) => ofOneVisit);
  return bounds.some(degreeOf) ? undefined : 1 + Math.max(0, ...bounds.map((bound) => Number(bound.get('') ?? 0n)));
}
