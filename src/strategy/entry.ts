// One entry, from the cache to the verdict and back: replay a known violation, else revalidate the stored proof, else
// verify in full and learn a new one. The verdict comes first; learning can lose time later, never the verdict.

import { Composer } from '../engines/composition/composer.ts';
import { SummaryLibrary } from '../engines/composition/summary-library.ts';
import { NO_STAND_INS, unfold } from '../kernel/vcgen.ts';
import { storedDefinition } from '../kernel/changes.ts';
import { type Coverage, type StoredLoops, type StoredProof, writeInstances } from '../store/format.ts';
import { loopSummaries, readLoops, writeLoops } from '../kernel/loops/stored.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import {
  byKey,
  cutKey,
  distinctCuts,
  instancesFrom,
  type Cut,
  type Instance,
  type ProofContext,
} from '../kernel/summary.ts';
import { Allowance } from './learning-budget.ts';
import { assumedCuts, assumedDefinitions } from '../report/outcome/assumptions.ts';
import type { CacheSlot, EarlierProof } from '../incremental/cache.ts';
import {
  assumedReached,
  assumedUnreached,
  coverageAfter,
  coverageBeyondDepth,
  coverageOfSummaries,
  findCoverage,
} from '../engines/vacuity/vacuity.ts';
import { culpritsOf, findingsOf, replayStored, storedViolation } from '../report/outcome/findings.ts';
import { startsWithSummaries, verifyInFull } from './plan.ts';
import { functionOutcomes, summariesOf, type History } from '../report/outcome/summary-status.ts';
import { revalidateLoops, wholeInstance } from '../incremental/revalidate-loops.ts';
import { violationsByFuzzing } from '../engines/fuzzing/fuzzing.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';
import { ComposedRevalidation } from '../incremental/revalidate-composed.ts';
import { LearnedRevalidation } from '../incremental/revalidate-learned.ts';
import type { Revalidation } from '../incremental/walk.ts';
import { MOST_INSTRUCTIONS_A_BODY } from '../engines/composition/summaries-first.ts';
import { semanticsAt, type Safe, type Task } from '../engines/engine.ts';
import type { Violation } from '../engines/bmc/violations.ts';

export type EntryResult = Omit<EntryOutcome, 'name' | 'seconds' | 'solverQueries'>;
type Safety = Pick<StoredProof, 'depth' | 'cuts' | 'coverage' | 'effort' | 'seconds' | 'coldSeconds' | 'loops'>;

export class EntryVerifier {
  private readonly library: SummaryLibrary;
  private readonly allowance: Allowance;
  private history?: History;
  /** Contracts that came through a failed revalidation, and hold for any number of iterations. */
  private survivors: Instance[] = [];

  constructor(
    private readonly task: Task,
    private readonly cache: CacheSlot | undefined,
    private readonly recheck: boolean,
  ) {
    this.allowance = new Allowance(task);
    this.library = task.budget.strategy.uses('shared-summaries')
      ? SummaryLibrary.following(task.program)
      : new SummaryLibrary();
  }

  /** `onVerdict` hears the result of a full verification before learning starts. */
  async verify(onVerdict: (result: EntryResult) => void): Promise<EntryResult> {
    const { task, cache } = this;
    const earlier = cache?.proof;
    if (earlier) this.history = { changes: earlier.changes, held: new Set(), broken: new Set(), opened: new Set() };
    const known = replayStored(task, cache?.violations ?? []);
    if (known) {
      if (this.history) this.history.broken = new Set([task.entry.symbol]);
      return this.result({ verdict: 'violated', findings: findingsOf(task, known), fullVerification: false });
    }
    const revalidated =
      earlier && (await this.orNotice('The stored proof was not used', () => this.revalidate(earlier)));
    if (revalidated) return revalidated;
    const [budget, started] = [task.budget.share(Infinity), performance.now()];
    const conclusion = await verifyInFull({ ...task, budget, recordsCalls: cache !== undefined }, this.library);
    if (conclusion.verdict === 'safe') return this.conclude(conclusion, budget.used, started, onVerdict);
    if (conclusion.verdict === 'unknown') return this.result({ verdict: 'unknown', obstacles: conclusion.obstacles });
    return this.violated(conclusion.violations);
  }

  private violated(violations: Violation[]): EntryResult {
    const { task, cache } = this;
    const failing = { violations, culprits: culpritsOf(task, this.history) };
    cache?.saveViolation(storedViolation(task, failing));
    return this.result({ verdict: 'violated', findings: findingsOf(task, failing) });
  }

  /** Whatever goes wrong with a proof, stored or new, the verdict can do without it. */
  private async orNotice<Result>(consequence: string, step: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      this.cache?.complain(`${consequence} for ${this.task.entry.source.name}`, error);
      return undefined;
    }
  }

  /** A proof with no cuts stays one. Where the depth was ours to find, only the loops that were cut may be again. */
  private contextFor(depth: number, cuts: Cut[]): ProofContext {
    const { program, limits, unwind } = this.task;
    const keys = new Set(cuts.map(cutKey));
    const leavesOut = (cut: Cut): boolean => (unwind === undefined ? keys.has(cutKey(cut)) : keys.size > 0);
    return { program, limits, leavesOut, semantics: semanticsAt(this.task, depth) };
  }

  private revalidationOf(
    context: ProofContext,
    { stored, changes }: EarlierProof,
    keptCuts: Cut[],
    distrust: boolean,
  ): Revalidation {
    const { task, allowance } = this;
    if (!startsWithSummaries(task)) {
      const budget = allowance.revalidation(stored.effort, distrust);
      return new LearnedRevalidation(context, changes, distrust, budget, () =>
        allowance.learner(context, stored.effort),
      );
    }
    const ofOneBody = { ...context, limits: { ...context.limits, instructions: MOST_INSTRUCTIONS_A_BODY } };
    const composer = new Composer(ofOneBody, task.cone, this.library, allowance.composition());
    return new ComposedRevalidation(ofOneBody, changes, distrust, composer, keptCuts);
  }

  private async revalidate(earlier: EarlierProof): Promise<EntryResult | undefined> {
    const { stored, root, changes, foreign, isCurrent } = earlier;
    const { task } = this;
    if (stored.loops) return this.revalidateLoops(earlier, stored.loops);
    const oldCuts = stored.cuts.map((cut) => ({ ...cut, symbol: changes.rename(cut.symbol) }));
    const keptCuts = oldCuts.filter(({ symbol }) => !changes.affects(symbol));
    // A fresh search for the depth may get further with a changed loop, with more time or in another release.
    const mayGoDeeper = foreign || keptCuts.length < oldCuts.length || task.deepeningSeconds > 1.5 * stored.seconds;
    if (oldCuts.length && task.unwind === undefined && mayGoDeeper) return undefined;
    const context = this.contextFor(stored.depth, oldCuts);
    const distrust = this.recheck || foreign;
    const revalidation = this.revalidationOf(context, earlier, keptCuts, distrust);
    const { held, broken, opened } = revalidation;
    this.history = { changes, held, broken, opened };
    if (!(await revalidation.holds(root))) {
      if (oldCuts.length === 0) this.survivors = revalidation.survivors(root);
      return undefined;
    }
    const cuts = distinctCuts([...keptCuts, ...revalidation.cuts.filter(context.leavesOut)]);
    // The loops that were cut are gone, but only a full verification can say `proved`.
    if (oldCuts.length && cuts.length === 0) return undefined;
    const violations =
      cuts.length > 0 && task.unwind === undefined && changes.changed.size > 0 ? violationsByFuzzing(task) : [];
    if (violations.length > 0) return this.violated(violations);
    const coverage = await coverageAfter(task, stored.coverage, changes, stored.depth);
    const result = this.safe({ ...stored, cuts, coverage }, root, isCurrent && !distrust);
    const fullVerification = revalidation.reprovedUnchangedCode;
    return { ...result, fullVerification, coldSeconds: fullVerification ? undefined : stored.coldSeconds };
  }

  private async revalidateLoops(
    { stored, changes, foreign, isCurrent }: EarlierProof,
    old: StoredLoops,
  ): Promise<EntryResult | undefined> {
    const { task } = this;
    const { coldSeconds } = stored;
    const distrust = this.recheck || foreign;
    const coverage = (): Promise<Coverage> => coverageAfter(task, stored.coverage, changes, stored.depth);
    let safety: Safety;
    if (changes.changed.size === 0 && !distrust) {
      const relations = old.relations.map((each) => ({ ...each, symbol: changes.rename(each.symbol) }));
      safety = { ...stored, coverage: await coverage(), loops: { ...old, relations } };
    } else {
      const { inductive, history } = await revalidateLoops(task, old, changes);
      this.history = history;
      if (!inductive) return undefined;
      safety = {
        ...stored,
        coverage: await coverageBeyondDepth(task, await coverage(), inductive),
        loops: writeLoops(inductive),
      };
    }
    return { ...this.safe(safety, wholeInstance(task), isCurrent && !distrust), fullVerification: false, coldSeconds };
  }

  private async conclude(
    conclusion: Safe,
    effort: number,
    started: number,
    onVerdict: (result: EntryResult) => void,
  ): Promise<EntryResult> {
    const { task } = this;
    const { depth, cuts } = conclusion;
    const inductive = 'whole' in conclusion ? conclusion.inductive : undefined;
    const shallow = await ('whole' in conclusion
      ? findCoverage(task, conclusion.whole)
      : coverageOfSummaries(task, conclusion.composed, this.library));
    const coverage = inductive ? await coverageBeyondDepth(task, shallow, inductive) : shallow;
    const coldSeconds = Math.round(performance.now() - started) / 1000;
    const safety = { depth, cuts, coverage, effort, seconds: task.deepeningSeconds, coldSeconds };
    if (inductive && this.cache) return this.safe({ ...safety, loops: writeLoops(inductive) }, wholeInstance(task));
    if ('composed' in conclusion && this.cache) return this.safe(safety, conclusion.composed.instance);
    const withoutProof = this.safe(safety);
    if (!this.cache) return withoutProof;
    onVerdict(withoutProof);
    return (
      (await this.orNotice('No proof was stored', async () =>
        this.safe(safety, await this.learn(safety, 'whole' in conclusion ? conclusion.whole.instance : undefined)),
      )) ?? withoutProof
    );
  }

  /** `inPlace` is the proof with no contract, if the full verification recorded it. */
  private async learn({ depth, cuts, effort }: Safety, inPlace?: Instance): Promise<Instance | undefined> {
    const context = this.contextFor(depth, cuts);
    const claim = { symbol: this.task.entry.symbol };
    const split = await this.allowance.learner(context, effort).split(claim, {
      standIns: byKey(this.survivors),
      opened: new Set(),
    });
    // With nothing standing in, the entry's check is the full verification that has just succeeded.
    const root = split ?? inPlace ?? (await orGiveUp(() => unfold(context, claim, NO_STAND_INS).instance));
    if (root && this.history) {
      const old = new Set(this.survivors.flatMap((each) => instancesFrom(each)));
      this.history.carried = new Set(
        instancesFrom(root)
          .filter((each) => old.has(each))
          .map(({ symbol }) => symbol),
      );
    }
    return root;
  }

  /** The result for code that does not fail. Its proof, if there is one, is stored. */
  private safe(safety: Safety, root?: Instance, isStored = false): EntryResult {
    const { depth, cuts, coverage, loops } = safety;
    const { task } = this;
    const { program, entry, cone } = task;
    const complete = cuts.length === 0;
    const assumptions = [
      ...assumedUnreached(task, coverage, complete),
      ...assumedReached(coverage),
      ...assumedCuts(program, cuts, depth),
      ...assumedDefinitions(cone),
    ];
    const result = this.result({ verdict: complete ? 'proved' : 'bounded', assumptions, functions: [] });
    if (!root) return result;
    const summaries = summariesOf(program, root);
    for (const [symbol, text] of loops ? loopSummaries(readLoops(loops)) : [])
      if (summaries.has(symbol))
        summaries.set(symbol, symbol === entry.symbol ? `${summaries.get(symbol)}\n${text}` : text);
    const definitions = cone.map((each) => ({ ...storedDefinition(each), summary: summaries.get(each.symbol) }));
    if (!isStored) this.cache?.saveProof({ ...safety, definitions, ...writeInstances(root) });
    return { ...result, functions: functionOutcomes(program, entry, summaries, this.history) };
  }

  private result(parts: Pick<EntryResult, 'verdict'> & Partial<EntryResult>): EntryResult {
    const { program, entry, cone } = this.task;
    return {
      findings: [],
      obstacles: [],
      fullVerification: true,
      ...parts,
      assumptions: parts.assumptions ?? assumedDefinitions(cone),
      functions: parts.functions ?? functionOutcomes(program, entry, undefined, this.history),
    };
  }
}
