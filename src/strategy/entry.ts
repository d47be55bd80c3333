// One entry of a compiled program, within its budget: its safety, then that it ends if that is asked for, then the cost
// of its loops. Whatever goes wrong here costs only this entry.

import { SummaryLibrary } from '../engines/composition/summary-library.ts';
import type { Task } from '../engines/engine.ts';
import { culpritsOf, replayStored, storedViolation } from '../incremental/known-violations.ts';
import type { History } from '../incremental/walk.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { gaveUpOn } from '../kernel/give-up.ts';
import { Kernel } from '../kernel/kernel.ts';
import type { Setting, Theorem } from '../kernel/theorem.ts';
import { endsPlainly, safeAndTerminating } from '../kernel/verdict.ts';
import { Exhausted, forgetTerms } from '../logic/term.ts';
import {
  assumedBounds,
  assumedCoverage,
  assumedDefinitions,
  assumedForTermination,
} from '../report/outcome/assumptions.ts';
import { findingsOf } from '../report/outcome/findings.ts';
import { internalError, noRank, obstaclesOf } from '../report/outcome/obstacles.ts';
import type { EntryOutcome } from '../report/outcome/outcome.ts';
import { functionOutcomes, withSummaries } from '../report/outcome/summary-status.ts';
import type { Budget, Share } from '../solver/budget.ts';
import { EntryStore } from '../store/entry-store.ts';
import { fileNameFor } from '../store/roots.ts';
import { pointerParameters } from '../symbolic/entry.ts';
import { withUnboundedIntegers } from '../transform/unbounded-integers.ts';
import { withCosts } from './costs.ts';
import { hasUnboundedLoops, SAFETY, SHARES, TERMINATION } from './plan.ts';
import { type Conclusion, Prover } from './prover.ts';
import type { Request } from './request.ts';

/** An outcome whose verdict, if it is a good one, is still the theorem that it will be read off. */
export type EntryResult = Omit<EntryOutcome, 'name' | 'verdict' | 'seconds' | 'solverQueries'> & {
  verdict: Theorem | 'violated' | 'unknown';
};

export interface Attempt {
  request: Request;
  program: LinkedProgram;
  symbol: string;
  notices: string[];
  /** How long a deeper search may go on, if less than usual. */
  deepening?: Share;
  /** Hears a result that may yet be added to. */
  onVerdict?: (result: EntryResult) => void;
}

export function proofFileOf({ target, unwind, compile }: Request, entry: Procedure, pointerWidth: number): string {
  const options = [unwind, compile.checks.toSorted(), compile.malloc, compile.missingBody];
  return fileNameFor(entry.source.name, [target, ...options, pointerWidth, pointerParameters(entry)]);
}

export async function verifyEntry(attempt: Attempt, budget: Budget): Promise<EntryResult> {
  forgetTerms(budget.deadline);
  try {
    return await new EntryVerifier(attempt, budget).verify();
  } catch (error) {
    const obstacle = error instanceof Exhausted ? obstaclesOf(gaveUpOn(error))[0] : internalError(error);
    const nothing = { findings: [], functions: [], assumptions: [] };
    return { ...nothing, verdict: 'unknown', obstacles: [obstacle], fullVerification: true };
  } finally {
    forgetTerms();
  }
}

class EntryVerifier {
  private readonly task: Task;
  private readonly store?: EntryStore;

  constructor(
    private readonly attempt: Attempt,
    private readonly budget: Budget,
  ) {
    const { request, program, notices } = attempt;
    const { cache, recheck, unwind, compile } = request;
    this.task = this.taskFor({ program, checks: compile.checks, unwind, goal: 'safety' });
    const settings = JSON.stringify([unwind, compile.checks.toSorted(), program.pointerWidth]);
    const file = proofFileOf(request, this.task.entry, program.pointerWidth);
    this.store = cache && new EntryStore(cache, file, settings, { recheck, refined: budget.methods.refined }, notices);
  }

  async verify(): Promise<EntryResult> {
    const { task, budget, store } = this;
    const { request, notices, onVerdict } = this.attempt;
    // Until termination is settled, there is no verdict to fall back on.
    const result = task.checks.includes('termination')
      ? await this.withTermination(await this.safety(budget.part(SHARES.safetyBeforeTermination)))
      : await this.safety(budget, onVerdict);
    // Bounds take the solver some time, so they are left out where nobody is likely to look.
    const { methods } = budget;
    if (!methods.uses('cost-bounds') || !(request.costs ?? methods.uses('thorough-costs'))) return result;
    onVerdict?.(result);
    return { ...result, functions: await withCosts(task, store, result.functions, notices, budget) };
  }

  private taskFor(setting: Setting): Task {
    const { request, symbol, deepening = SHARES.deepening, program: original } = this.attempt;
    const kernel = Kernel.of(setting);
    return {
      ...setting,
      kernel,
      original,
      entry: setting.program.procedure(symbol),
      cone: setting.program.cone(symbol),
      library: this.budget.methods.uses('shared-summaries') ? SummaryLibrary.sharedBy(kernel) : new SummaryLibrary(),
      deepeningSeconds: this.budget.part(deepening).seconds,
      recordsCalls: request.cache !== undefined,
    };
  }

  /** A known violation is replayed before anything else is tried. */
  private async safety(budget: Budget, onVerdict?: Attempt['onVerdict']): Promise<EntryResult> {
    const { task, store } = this;
    const prover = new Prover(task, budget, store);
    const { history } = prover;
    const known = replayStored(task, store?.violations ?? []);
    if (known) {
      history?.broken.add(task.entry.symbol);
      store?.saveViolation(storedViolation(task, known), prover.earlier);
      const replayed = this.resultOf({ status: 'violated', ...known, fullVerification: false }, history);
      return { ...replayed, findings: findingsOf(task, known, prover.earlier) };
    }
    const conclusion = await prover.conclude(SAFETY, (early) => onVerdict?.(this.resultOf(early, history)));
    const result = this.resultOf(conclusion, history);
    if (conclusion.status !== 'violated') return result;
    const failing = { violations: conclusion.violations, culprits: culpritsOf(task, history) };
    store?.saveViolation(storedViolation(task, failing), prover.earlier);
    return { ...result, findings: findingsOf(task, failing, prover.earlier) };
  }

  private resultOf(conclusion: Conclusion, history?: History): EntryResult {
    const { task } = this;
    const common = { findings: [], obstacles: [], fullVerification: conclusion.fullVerification };
    const assumed = assumedDefinitions(task);
    if (conclusion.status !== 'proved') {
      const failed = { ...common, assumptions: assumed, functions: functionOutcomes(task, undefined, history) };
      if (conclusion.status === 'violated') return { ...failed, verdict: 'violated' };
      return { ...failed, verdict: 'unknown', obstacles: obstaclesOf(conclusion) };
    }
    const { theorem, coverage, shown, coldSeconds } = conclusion;
    const assumptions = [...assumedCoverage(task, coverage!, theorem), ...assumedBounds(theorem), ...assumed];
    const functions = shown ? functionOutcomes(task, shown, history) : [];
    return { ...common, verdict: theorem, assumptions, functions, coldSeconds };
  }

  /** It can only make the verdict worse: a rank for every loop leaves it, a hang is a violation, and neither is unknown. */
  private async withTermination(result: EntryResult): Promise<EntryResult> {
    const { verdict } = result;
    const { program, checks } = this.task;
    if (verdict === 'violated') return result;
    const plainly = verdict !== 'unknown' && endsPlainly(verdict);
    if (plainly) return { ...result, verdict: safeAndTerminating(verdict, plainly) };
    if (verdict === 'unknown' && !hasUnboundedLoops({ ...this.task, unwind: undefined })) return result;
    const task = this.taskFor({
      program: withUnboundedIntegers(program, 'arbitrary'),
      checks: checks.filter((check) => check !== 'leak'),
      goal: 'termination',
    });
    const conclusion = await new Prover(task, this.budget, this.store).conclude(TERMINATION);
    const common = { ...result, assumptions: [...result.assumptions, ...assumedForTermination(this.task)] };
    if (conclusion.status === 'violated') {
      const findings = findingsOf(this.task, { ...conclusion, culprits: [] });
      return { ...common, verdict: 'violated', findings, obstacles: [] };
    }
    if (conclusion.status === 'gave-up')
      return { ...common, verdict: 'unknown', obstacles: [...result.obstacles, noRank(conclusion.unranked)] };
    return {
      ...common,
      verdict: verdict === 'unknown' ? verdict : safeAndTerminating(verdict, conclusion.theorem),
      functions: withSummaries(program, result.functions, conclusion.shown ?? new Map()),
      fullVerification: result.fullVerification || conclusion.fullVerification,
    };
  }
}
