// One entry, from the cache to the verdict and back: replay a known violation, else revalidate the stored proof, else
// verify in full and learn a new one. The verdict comes first; learning can lose time later, never the verdict.

import { replay } from '../execute/replay/interpreter.ts';
import { witnessOracle } from '../execute/replay/oracle.ts';
import { Learner, unlessUnfit } from '../infer/learner.ts';
import { isProcedure, type Definition } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { NO_STAND_INS, unfold } from '../proof/body.ts';
import { digestOfCone, storedDefinition } from '../proof/changes.ts';
import { writeInstances, type StoredProof } from '../proof/format.ts';
import type { Cut, Instance, ProofContext } from '../proof/summary.ts';
import { assumedCuts, assumedDefinitions, assumedUnreached, findUnreached } from './assumptions.ts';
import type { CacheSlot, EarlierProof } from './cache.ts';
import { semanticsAt, verifyInFull, type Conclusion, type Task } from './full.ts';
import { functionOutcomes, isUsers, summariesOf, type History } from './ledger.ts';
import type { EntryOutcome, Finding } from './outcome.ts';
import { Revalidation } from './revalidate.ts';
import type { Violation } from './violations.ts';

export type EntryResult = Omit<EntryOutcome, 'name' | 'seconds' | 'solverQueries'>;
type Safety = Pick<StoredProof, 'depth' | 'complete' | 'cuts' | 'unreached' | 'effort' | 'seconds'>;

/** Efforts are in Z3's units, of which a second has a few million. */
const LEARNING_EFFORT = { least: 4_000_000, perFunction: 200_000 };
const LEAST_REVALIDATION_EFFORT = 12_000_000;
const EFFORT_FOR_UNREACHED = 1_000_000;

export class EntryVerifier {
  private history?: History;

  constructor(
    private readonly task: Task,
    private readonly cone: Definition[],
    private readonly cache: CacheSlot | undefined,
    private readonly recheck: boolean,
  ) {}

  /** `onVerdict` hears the result of a full verification before learning starts. */
  async verify(onVerdict: (result: EntryResult) => void): Promise<EntryResult> {
    const earlier = this.cache?.proof;
    if (earlier) this.history = { changes: earlier.changes, held: new Set(), broken: new Set(), opened: new Set() };
    const known = this.replayKnownViolations() ?? (earlier && (await this.revalidate(earlier)));
    if (known) return known;
    const budget = this.task.budget.share(Infinity);
    const conclusion = await verifyInFull({ ...this.task, budget });
    if (conclusion.verdict === 'safe') return this.learn(conclusion, budget.used, onVerdict);
    if (conclusion.verdict === 'unknown') return this.result({ verdict: 'unknown', obstacles: conclusion.obstacles });
    const culprits = this.culprits();
    const witnesses = conclusion.violations.map(({ witness }) => witness.map(String));
    this.cache?.saveViolation({
      digest: digestOfCone(this.cone),
      witnesses,
      culprits: culprits.map((each) => this.cone.indexOf(each)),
    });
    return this.violated(conclusion.violations, culprits);
  }

  private replayKnownViolations(): EntryResult | undefined {
    const { program, entry, checks } = this.task;
    const known = this.cache?.violations.find(({ digest }) => digest === digestOfCone(this.cone));
    const violations = (known?.witnesses ?? []).flatMap((numbers) => {
      const witness = numbers.map(BigInt);
      const failure = replay(program, entry, checks, witnessOracle(witness));
      return failure ? [{ failure, witness }] : [];
    });
    if (!known || violations.length === 0 || violations.length < known.witnesses.length) return undefined;
    const culprits = this.cone.filter((_, index) => known.culprits.includes(index)).filter(isProcedure);
    if (this.history) this.history.broken = new Set([entry.symbol]);
    return { ...this.violated(violations, culprits), fullVerification: false };
  }

  private contextFor({ depth, complete }: Pick<Safety, 'depth' | 'complete'>): ProofContext {
    return { program: this.task.program, semantics: semanticsAt(this.task, depth), complete, limits: this.task.limits };
  }

  /** Learning stops early enough to leave time for checking what it found, and both for storing it. */
  private learnerFor(context: ProofContext, verificationEffort: number): Learner {
    const { budget, limits } = this.task;
    const functions = this.cone.filter((each) => isProcedure(each) && isUsers(each)).length;
    const effort = Math.max(LEARNING_EFFORT.least, LEARNING_EFFORT.perFunction * functions, verificationEffort / 2);
    const after = (share: number): number => performance.now() + share * (limits.deadline - performance.now());
    return new Learner(
      context,
      budget.share(effort, after(0.4)),
      budget.share(effort + verificationEffort, after(0.8)),
    );
  }

  private async revalidate({ stored, root, changes, foreign }: EarlierProof): Promise<EntryResult | undefined> {
    const { task } = this;
    const cuts = stored.cuts.map((cut) => ({ ...cut, symbol: changes.rename(cut.symbol) }));
    const keptCuts = cuts.filter(({ symbol }) => !changes.affects(symbol));
    // Where the depth was ours to find, a fresh search may get further with a changed loop or with more time.
    const mayGoDeeper = keptCuts.length < cuts.length || task.deepeningSeconds > 1.5 * stored.seconds;
    if (!stored.complete && task.unwind === undefined && mayGoDeeper) return undefined;
    const context = this.contextFor(stored);
    const halfway = (performance.now() + task.limits.deadline) / 2;
    const budget = task.budget.share(
      LEAST_REVALIDATION_EFFORT + LEARNING_EFFORT.perFunction * this.cone.length + 2 * stored.effort,
      halfway,
    );
    const revalidation = new Revalidation(
      context,
      changes,
      this.recheck || foreign,
      budget,
      this.learnerFor(context, stored.effort),
    );
    const { held, broken, opened } = revalidation;
    this.history = { changes, held, broken, opened };
    try {
      if (!(await revalidation.holds(root))) return undefined;
      const allCuts = stored.complete ? [] : distinctCuts([...keptCuts, ...revalidation.cuts]);
      if (!stored.complete && allCuts.length === 0) return undefined;
      const unreached = changes.changed.size
        ? []
        : stored.unreached.map((each) => ({ ...each, symbol: changes.rename(each.symbol) }));
      return {
        ...this.safe({ ...stored, cuts: allCuts, unreached }, root),
        fullVerification: revalidation.reprovedUnchangedCode,
      };
    } catch (error) {
      if (process.env.TRACE) throw error;
      this.cache?.complain(`The stored proof of ${task.entry.source.name} was not used`, error);
      return undefined;
    }
  }

  private async learn(
    { run, cuts }: Conclusion & { verdict: 'safe' },
    effort: number,
    onVerdict: (result: EntryResult) => void,
  ): Promise<EntryResult> {
    const { entry, budget, deepeningSeconds: seconds } = this.task;
    const unreached = await findUnreached(run, entry, budget.share(EFFORT_FOR_UNREACHED));
    const safety = { depth: run.semantics.depth, complete: cuts.length === 0, cuts, unreached, effort, seconds };
    const withoutProof = this.safe(safety);
    if (!this.cache) return withoutProof;
    onVerdict(withoutProof);
    const context = this.contextFor(safety);
    const claim = { symbol: entry.symbol };
    try {
      const root =
        (await this.learnerFor(context, effort).split(claim)) ??
        // With nothing standing in, the entry's check is the full verification that has just succeeded.
        (await unlessUnfit(async () => unfold(context, claim, NO_STAND_INS).instance));
      return root ? this.safe(safety, root) : withoutProof;
    } catch (error) {
      if (process.env.TRACE) throw error;
      this.cache.complain(`No proof of ${entry.source.name} was stored`, error);
      return withoutProof;
    }
  }

  /** The result for code that does not fail. Its proof, if there is one, is stored. */
  private safe({ depth, complete, cuts, unreached, effort, seconds }: Safety, root?: Instance): EntryResult {
    const { program, entry } = this.task;
    const summaries = root && summariesOf(program, root);
    const assumptions = [
      ...assumedDefinitions(this.cone),
      ...assumedCuts(program, cuts, depth),
      ...assumedUnreached(program, unreached),
    ];
    if (root) {
      const definitions = this.cone.map((each) => ({
        ...storedDefinition(each),
        summary: summaries?.get(each.symbol),
      }));
      this.cache?.saveProof({
        definitions,
        ...writeInstances(root),
        depth,
        complete,
        cuts,
        unreached,
        effort,
        seconds,
      });
    }
    const functions = summaries ? functionOutcomes(program, entry, summaries, this.history) : [];
    return this.result({ verdict: complete ? 'proved' : 'bounded', assumptions, functions });
  }

  /** The user's functions that changed since the last proof and were not shown to keep their summaries. */
  private culprits(): Procedure[] {
    const { history } = this;
    const lostSummary = ({ symbol }: Procedure): boolean =>
      history !== undefined &&
      history.changes.affects(symbol) &&
      (history.broken.has(symbol) || !history.held.has(symbol));
    return this.cone.filter(isProcedure).filter((each) => isUsers(each) && lostSummary(each));
  }

  private violated(violations: Violation[], culprits: Procedure[]): EntryResult {
    const named = ({ source }: Procedure): Finding['brokenBy'][number] => ({ ...source.place, function: source.name });
    const findings = violations.map(({ failure: { entered, ...failure } }) => ({
      ...failure,
      entry: this.task.entry.source.name,
      entered: entered.filter(isUsers).map((each) => ({ ...named(each), lastLine: each.source.lastLine })),
      brokenBy: entered.filter((each) => culprits.includes(each)).map(named),
    }));
    return this.result({ verdict: 'violated', findings });
  }

  private result(parts: Pick<EntryResult, 'verdict'> & Partial<EntryResult>): EntryResult {
    const { program, entry } = this.task;
    return {
      findings: [],
      obstacles: [],
      fullVerification: true,
      ...parts,
      assumptions: parts.assumptions ?? assumedDefinitions(this.cone),
      functions: parts.functions ?? functionOutcomes(program, entry, undefined, this.history),
    };
  }
}

function distinctCuts(cuts: Cut[]): Cut[] {
  return [...new Map(cuts.map((cut) => [`${cut.header} ${cut.symbol}`, cut])).values()];
}
