// Proves an entry for any number of rounds, by lemmas about its loops and recursions: those that an earlier proof had,
// or new ones from templates.

import type { InductionScheme } from '../../symbolic/loop-abstraction.ts';
import { inputsFrom } from '../../concrete/fuzz/from-model.ts';
import { degreeOf } from '../cost/polynomial.ts';
import { RoundCounter } from '../cost/rounds.ts';
import { inductiveSubset, neededFor, type Dropped } from './inductive-subset.ts';
import { carriedLemmas, counterparts, EFFORT_OF_A_TRANSFER } from './transfer.ts';
import { admits } from '../../kernel/checker.ts';
import { missedGoals } from '../../kernel/loops/claims.ts';
import type { Inductive, KeptLemmas } from '../../kernel/loops/stored.ts';
import { System, type Interpretation } from '../../kernel/loops/system.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import { solve } from '../../solver/solver.ts';
import type { Task } from '../engine.ts';
import type { Violation } from '../bmc/violations.ts';
import { invariantsAt } from './candidates.ts';
import { violationsByFuzzing } from '../fuzzing/fuzzing.ts';

/** Loops that plainly end within this depth are unwound, which loses nothing. */
export const UNWOUND_DEPTH = 4;

const MOST_INSTRUCTIONS = 400_000;
const EFFORT_OF_A_TIER = 12_000_000;
const EFFORT_OF_BOUNDS = 500_000;
const ATTEMPTS: { induction: number; tiers: number[] }[] = [
  { induction: 1, tiers: [0, 1, 2] },
  { induction: 3, tiers: [1] },
];

/** Without either of the first two, `depth` is one that would leave no loop cut, if such is known. */
export interface Searched {
  inductive?: Inductive;
  violations?: Violation[];
  depth?: number;
}

export function systemOf({ program, entry, checks, limits }: Task, scheme: InductionScheme): System {
  const semantics = { checks, depth: UNWOUND_DEPTH, fixedDepth: false };
  return System.of(program, entry, { semantics, limits: { ...limits, instructions: MOST_INSTRUCTIONS }, scheme });
}

export async function searchInvariants(task: Task): Promise<Searched> {
  const searched: Searched = {};
  for (const { induction, tiers } of ATTEMPTS) {
    const scheme = { unwindsFirst: true, induction, stride: 1 };
    const isOver = await orGiveUp(() => searchIn(task, systemOf(task, scheme), scheme, tiers, searched));
    if (isOver !== false) break;
  }
  return searched;
}

/** Resolves to whether there is no point in going on. */
async function searchIn(
  task: Task,
  system: System,
  scheme: InductionScheme,
  tiers: number[],
  searched: Searched,
): Promise<boolean> {
  const { budget } = task;
  for (const tier of tiers) {
    const invariants = await invariantsAt(system, tier, budget.share(EFFORT_OF_A_TIER));
    if (!invariants) return true;
    const [goal] = missedGoals(system, { invariants });
    const answer = await solve(system.under(invariants, goal), budget.share(EFFORT_OF_A_TIER));
    if (answer.status === 'unsat') searched.inductive = await admitted(task, system, scheme, invariants);
    if (answer.status !== 'sat') return true;
    if (tier === 0) {
      const violations = violationsByFuzzing(task, [inputsFrom(system.run, answer.model)]);
      if (violations.length > 0) return Boolean((searched.violations = violations));
      searched.depth = await constantDepth(task, system, invariants);
    }
    const first = system.run.obligations.find(({ failure }) => answer.model.holds(failure));
    if (first?.kind === 'cut' && tier > 0) return true;
  }
  return false;
}

async function admitted(
  { budget }: Task,
  system: System,
  scheme: InductionScheme,
  all: Interpretation,
): Promise<Inductive | undefined> {
  const few = await neededFor(
    system,
    all,
    missedGoals(system, { invariants: all }),
    budget.share(EFFORT_OF_A_TIER / 4),
  );
  for (const invariants of new Set([few, all]))
    if (await admits(system, { invariants }, budget.share(EFFORT_OF_A_TIER)))
      return { system, scheme, claim: { invariants } };
  return undefined;
}

async function constantDepth(
  { budget }: Task,
  system: System,
  invariants: Interpretation,
): Promise<number | undefined> {
  const counter = new RoundCounter(system, new Map(), budget.share(EFFORT_OF_BOUNDS));
  if (!budget.strategy.uses('cost-bounds') || !(await counter.count(invariants))) return undefined;
  const bounds = [...counter.found.values()].map(({ ofOneVisit }) => ofOneVisit);
  return bounds.some(degreeOf) ? undefined : 1 + Math.max(0, ...bounds.map((bound) => Number(bound.get('') ?? 0n)));
}

/** With the lemmas as they were, else with those of them and of their images that are still inductive. */
export async function recheckInvariants(
  task: Task,
  scheme: InductionScheme,
  kept: KeptLemmas[],
  dropped: Dropped[],
): Promise<Inductive | undefined> {
  const system = systemOf(task, scheme);
  const budget = task.budget.share(EFFORT_OF_A_TIER);
  const own = new Map([...counterparts(system, kept)].map(([relation, { lemmas }]) => [relation, lemmas]));
  if (await admits(system, { invariants: own }, budget)) return { system, scheme, claim: { invariants: own } };
  if (!budget.strategy.uses('invariant-transfer')) return undefined;
  const lost: Dropped[] = [];
  const invariants = await inductiveSubset(
    system,
    carriedLemmas(system, kept),
    budget.share(EFFORT_OF_A_TRANSFER),
    lost,
  );
  dropped.push(...lost.filter(({ relation, lemma }) => own.get(relation)?.includes(lemma)));
  const holds = invariants && (await admits(system, { invariants }, budget));
  return holds ? admitted(task, system, scheme, invariants) : undefined;
}
