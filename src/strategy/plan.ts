// The plan: which engine runs when, and on what share of the budget. thresholds.ts has every other number.
//
// Steps are taken in order until one settles the matter: by a theorem with no bounds, a violation, or a run that reaches
// what is not modelled. A step with steps of its own shares its part among them. Unless a comment gives another origin,
// a share was set by judgement, and tried on the suites of docs/results.md.

import { bmcEngine, deepeningEngine } from '../engines/bmc/bmc.ts';
import { isBeyondInlining, isHeavy, visitsManyLoops } from '../engines/composition/inlined-size.ts';
import { type CompositionAttempt, compositionEngine } from '../engines/composition/summaries-first.ts';
import type { Knowledge, Task } from '../engines/engine.ts';
import { fuzzingEngine } from '../engines/fuzzing/fuzzing.ts';
import type { LemmaSearch } from '../engines/invariants/prover.ts';
import { invariantEngine } from '../engines/invariants/search.ts';
import { type HangSearch, nonterminationEngine } from '../engines/termination/nontermination.ts';
import { rankingEngine } from '../engines/termination/ranking.ts';
import type { Budget, Share } from '../solver/budget.ts';
import type { Plan, Step } from './follow.ts';
import type { Method } from './methods.ts';

const [FIRST_DEPTH, CHEAP_DEPTH, LAST_DEPTH] = [2, 16, 4096];

const uses = (method: Method, budget: Budget): boolean => budget.methods.uses(method);
const mayGoDeeper = ({ unwind }: Task, { unwound }: Knowledge): boolean =>
  unwind === undefined && unwound !== undefined;
/** With made-up arguments, failures are common and near, and even a shallow proof can be costly. */
const hasNoHarness = ({ entry }: Task): boolean => entry.source.origin === 'caller';

export function startsWithSummaries(task: Task, budget: Budget): boolean {
  return uses('summaries-first', budget) && isHeavy(task);
}

export function hasUnboundedLoops({ program, cone, unwind }: Task): boolean {
  return unwind === undefined && cone.some(({ symbol }) => program.reach(symbol).repeats);
}

/** Those with many rounds are searches for a failure. They go on from the contracts of the first. */
const COMPOSITIONS: CompositionAttempt[] = [
  { precision: 'shared', rounds: 4, calls: 20_000, share: {} },
  { precision: 'exact', rounds: 4, calls: 10_000, share: { fraction: 0.3 } },
  { precision: 'shared', rounds: 32, calls: 20_000, share: { fraction: 0.2 } },
  { precision: 'searched', rounds: 4, calls: 10_000, share: { fraction: 0.6 } },
  { precision: 'shared', rounds: 256, calls: 4_000_000, share: {} },
];
const COMPOSITION_BY_INDUCTION = compositionEngine(COMPOSITIONS.filter(({ rounds }) => rounds <= 4));

const ONE_BODY = { instructions: 300_000 };
const ALL_LOOPS_ABSTRACTED = { instructions: 400_000 };

const BEYOND_THE_DEPTH: Plan = [
  {
    engine: COMPOSITION_BY_INDUCTION,
    when: (task, _, budget) =>
      uses('loop-invariants', budget) && uses('summaries-first', budget) && visitsManyLoops(task) && !isHeavy(task),
    share: () => ({ fraction: 0.4, ...ONE_BODY }),
  },
  {
    when: (_task, _, budget) => uses('loop-invariants', budget),
    share: () => ({ fraction: 0.6, ...ALL_LOOPS_ABSTRACTED }),
    steps: [
      { engine: invariantEngine(1, [0, 1, 2]) },
      { engine: invariantEngine(3, [1]), when: (_, known) => !known.isInductionFutile },
    ],
  },
  { engine: fuzzingEngine, when: (task) => !hasNoHarness(task) },
  {
    share: (task) => ({ seconds: task.deepeningSeconds }),
    steps: [
      {
        engine: deepeningEngine(({ depth }) => ({ last: depth!, next: depth })),
        when: (_, { depth = Infinity }) => depth <= LAST_DEPTH,
        share: () => ({ fraction: 0.5 }),
      },
      { engine: deepeningEngine(() => ({ last: LAST_DEPTH })) },
    ],
  },
];

const CALLS_IN_PLACE: Plan = [
  { engine: fuzzingEngine, when: (task) => hasNoHarness(task) && hasUnboundedLoops(task) },
  { engine: bmcEngine(FIRST_DEPTH) },
  {
    engine: deepeningEngine(() => ({ last: CHEAP_DEPTH })),
    when: (task, known) =>
      mayGoDeeper(task, known) && hasUnboundedLoops(task) && task.cone.some(({ hasChecks }) => hasChecks),
    share: (task) => ({ seconds: task.deepeningSeconds / 4, effort: 1_000_000, instructions: 50_000 }),
  },
  {
    steps: BEYOND_THE_DEPTH,
    when: (task, known) => mayGoDeeper(task, known) && hasUnboundedLoops(task),
    share: (task) => ({ seconds: 1.5 * task.deepeningSeconds, fraction: 0.9 }),
  },
  {
    // A recursion through a function pointer shows only as a bound.
    engine: deepeningEngine(() => ({ last: LAST_DEPTH })),
    when: (task, known) => mayGoDeeper(task, known) && !hasUnboundedLoops(task),
    share: (task) => ({ seconds: task.deepeningSeconds }),
  },
];

export const SAFETY: Plan = [
  // A countermodel says nothing of the choices inside summarised loops, so it seldom leads to a failure there.
  { engine: fuzzingEngine, when: (task) => isBeyondInlining(task) && hasUnboundedLoops(task) },
  {
    engine: COMPOSITION_BY_INDUCTION,
    when: (task, _, budget) =>
      startsWithSummaries(task, budget) && hasUnboundedLoops(task) && uses('loop-invariants', budget),
    share: (task) => ({
      ...(isBeyondInlining(task) ? { fraction: 0.7 } : { fraction: 0.2, seconds: task.deepeningSeconds }),
      ...ONE_BODY,
    }),
  },
  {
    engine: compositionEngine(COMPOSITIONS, { first: FIRST_DEPTH, last: LAST_DEPTH }),
    when: (task, _, budget) => startsWithSummaries(task, budget),
    share: (task) => ({ fraction: isBeyondInlining(task) ? 0.9 : 0.4, ...ONE_BODY }),
  },
  {
    // A contract covers more calls than there are, so a loop that had to be cut for it may end in all real ones.
    steps: CALLS_IN_PLACE,
    when: (task, { best }) => !best || !isBeyondInlining(task),
    share: (task, { best }) => (best ? { seconds: task.deepeningSeconds } : {}),
  },
];

const rank = (stride: number, attempt: LemmaSearch): Step => ({
  engine: rankingEngine(stride, attempt),
  share: () => ALL_LOOPS_ABSTRACTED,
});
const hang = (search: HangSearch): Step => ({
  engine: nonterminationEngine(search),
  share: () => ({ fraction: 1 / 3 }),
});

const SHORT_PERIODS = [2, 24].map((rounds) => ({ rounds, stride: 1 }));

/** The cheap ones first. Strides of 2, 3 and 6 cover the loops that go through up to three phases in turn. */
export const TERMINATION: Plan = [
  {
    engine: COMPOSITION_BY_INDUCTION,
    when: (task, _, budget) => uses('summaries-first', budget) && (isHeavy(task) || visitsManyLoops(task)),
    share: (task) => ({ fraction: isBeyondInlining(task) ? 0.9 : 0.3, ...ONE_BODY }),
  },
  {
    share: () => ({ seconds: 60, fraction: 0.9 }),
    steps: [
      rank(1, {}),
      hang({ depth: 12, longRuns: 2, periods: SHORT_PERIODS }),
      rank(1, { tier: 0, thorough: true }),
      rank(1, { tier: 1, thorough: true }),
      rank(2, { tier: 0, thorough: true }),
      hang({
        depth: 36,
        longRuns: 8,
        periods: [...SHORT_PERIODS, { rounds: 24, stride: 4 }, { rounds: 2000, stride: 1 }],
      }),
      rank(1, { tier: 2, thorough: true }),
      rank(3, { tier: 0, thorough: true }),
      rank(6, { thorough: true }),
    ],
  },
];

/** The parts of an entry's budget for all that is not an engine's turn. */
export const SHARES = {
  /** Keeps one symbolic execution from taking the whole heap. */
  entry: { instructions: 5_000_000 },
  /** A library has many exported functions, and none is worth the whole run's time. */
  exportedFunction: { seconds: 30 },
  /** For `deepeningSeconds`. */
  deepening: { seconds: 20, fraction: 0.5 },
  deepeningWithNoHarness: { seconds: 4, fraction: 0.5 },
  safetyBeforeTermination: { fraction: 0.5 },
  /** An attempt after which another may follow: with stand-ins before bodies, or with all states before sensible ones. */
  firstAttempt: { fraction: 0.6 },
  /** One of several parts of a proof by written contracts. */
  contractPart: { fraction: 0.5 },
  revalidation: { fraction: 0.5 },
  revalidationByComposition: { fraction: 0.5, ...ONE_BODY },
  learning: { fraction: 0.4 },
  learningByComposition: { fraction: 0.4, ...ONE_BODY },
  checkingWhatWasLearned: { fraction: 0.8 },
  costs: { seconds: 10, fraction: 0.5 },
  thoroughCosts: { seconds: 60, fraction: 0.5 },
  comparison: { seconds: 60 },
  /** Those of a comparison are all counted from its start. */
  comparisonOfCosts: { fraction: 0.06 },
  shallowComparison: { fraction: 0.15 },
  judgingKnownFindings: { fraction: 0.3 },
  comparisonByFuzzing: { fraction: 0.75 },
  deepComparison: { fraction: 0.88 },
  comparisonAtOneDepth: { effort: 3_000_000, instructions: 300_000 },
  findingWhatWasFixed: { fraction: 0.1 },
  deepeningAtTheBase: { seconds: 1, fraction: 0.5 },
} satisfies Record<string, Share>;
