// Compares an entry with no harness with its base. A finding is introduced when there is an input on which the base runs without
// failing and the new code fails, and both runs are replayed. The solver looks for one near the start, and shows that
// there is none; fuzzing looks deep.

import { Search } from '../concrete/fuzz/search.ts';
import { replay } from '../concrete/replay/interpreter.ts';
import { modelOracle } from '../concrete/replay/oracle.ts';
import { breaksImpliedPrecondition } from '../engines/regression/implied-precondition.ts';
import { Revision } from '../engines/regression/revision.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Outline } from '../ir/outline.ts';
import type { Procedure } from '../ir/program.ts';
import { gaveUpOn } from '../kernel/give-up.ts';
import { checkRegression, comparisonOf, unchangedComparison } from '../kernel/regression.ts';
import { forgetTerms } from '../logic/term.ts';
import { isSameFinding } from '../report/outcome/finding-identity.ts';
import { assumedPrecondition, findingFor } from '../report/outcome/made-arguments.ts';
import { cutsSearchShort } from '../report/outcome/obstacles.ts';
import type { Assumption, Comparison, EntryOutcome, Finding } from '../report/outcome/outcome.ts';
import type { Budget, Share } from '../solver/budget.ts';
import { type RunInputs, withoutZeros } from '../symbolic/inputs.ts';
import type { InputDomain } from '../transform/harness/arguments.ts';
import { type Called, needsCaller, sameInterface, variablesUnder } from '../transform/harness/caller.ts';
import { underContracts } from '../transform/written-contracts.ts';
import { steeperThanBase } from './cost-regression.ts';
import type { EntryResult } from './entry.ts';
import { verifyWithNoHarness } from './no-harness.ts';
import { SHARES } from './plan.ts';
import type { Request } from './request.ts';
import { COMPARISON } from './thresholds.ts';
import { verifyWithContracts } from './written-contracts.ts';

export interface Version {
  program: LinkedProgram;
  entry: Procedure;
}

type Known = Pick<EntryOutcome, 'name' | 'verdict' | 'findings'>;

/** Nothing if the entry reaches changed code, or the memory behind its parameters has other types. */
export function ifUnchanged(now: Version, base: Version | undefined): Comparison | undefined {
  const coneOf = ({ program, entry }: Version): Outline[] =>
    (program.contracts.size > 0 ? underContracts(program) : program).cone(entry.symbol);
  return base && takeTheSame(now, base) ? unchangedComparison(coneOf(now), coneOf(base)) : undefined;
}

function takeTheSame(now: Version, base: Version): boolean {
  return sameInterface(now.entry, now.program.records, base.entry, base.program.records);
}

export type Compared = Omit<EntryOutcome, 'name' | 'seconds' | 'solverQueries'>;

/** `onProgress` hears what is settled so far, in case the rest does not end. */
export async function compareEntry(
  request: Request,
  known: Known,
  now: Version,
  base: Version | undefined,
  budget: Budget,
  notices: string[],
  onProgress: (outcome: Compared) => void,
): Promise<Compared> {
  const comparer = new Comparer(request, known, now, budget.part(SHARES.comparison), onProgress);
  const unchanged = ifUnchanged(now, base);
  if (!base) comparer.label({ result: 'new' }, () => true);
  else if (unchanged) comparer.label(unchanged, () => false);
  else {
    notices.push(...(await comparer.steeper(base)));
    await (takeTheSame(now, base) ? comparer.compare(base) : comparer.matchFindings(base));
  }
  return comparer.outcome;
}

class Comparer {
  /** Each is counted from the start. */
  private readonly parts: Record<'costs' | 'shallow' | 'known' | 'fuzzing' | 'deep', Budget>;
  private readonly secondsForFixes: number;
  private readonly now: Revision;
  private findings: Finding[];
  private fixed: Finding[] = [];
  private comparison: Comparison = { result: 'unknown' };
  private samples: RunInputs[] = [];
  private readonly unintended = new Map<string, { count: number; note: Assumption }>();
  private readonly blamed = new Set<string>();

  constructor(
    private readonly request: Request,
    private readonly known: Known,
    { program, entry }: Version,
    private readonly budget: Budget,
    private readonly onProgress: (outcome: Compared) => void,
  ) {
    this.parts = {
      costs: budget.part(SHARES.comparisonOfCosts),
      shallow: budget.part(SHARES.shallowComparison),
      known: budget.part(SHARES.judgingKnownFindings),
      fuzzing: budget.part(SHARES.comparisonByFuzzing),
      deep: budget.part(SHARES.deepComparison),
    };
    this.secondsForFixes = budget.part(SHARES.findingWhatWasFixed).seconds;
    this.now = new Revision(program, entry, request.compile.checks);
    this.findings = known.findings;
  }

  get outcome(): Compared {
    const { findings, known } = this;
    const isRegression = this.comparison.result !== 'new' && findings.some(({ introduced }) => introduced);
    return {
      verdict: findings.length > 0 ? 'violated' : known.verdict,
      findings,
      fixed: this.fixed.map(({ check, message, file, line, function: name }) => ({
        check,
        message,
        file,
        line,
        function: name,
      })),
      comparison: isRegression ? { result: 'regression' } : this.comparison,
      assumptions: [...this.unintended].flatMap(([site, { note }]) => (this.blamed.has(site) ? [] : note)),
      functions: [],
      obstacles: [],
      fullVerification: false,
    };
  }

  label(comparison: Comparison, isIntroduced: (finding: Finding) => boolean | undefined): void {
    this.comparison = comparison;
    this.findings = this.findings.map((finding) => ({ ...finding, introduced: isIntroduced(finding) }));
  }

  async steeper(base: Version): Promise<string[]> {
    const { budget, now } = this;
    if (!budget.methods.uses('cost-bounds')) return [];
    return steeperThanBase(now.program, now.entry, base.program, this.parts.costs);
  }

  /** With another interface, no input means the same to both. What fails in both for sensible arguments is old. */
  async matchFindings(base: Version): Promise<void> {
    const before = await this.verifyBase(base, {});
    const isSettled = !before.obstacles.some(cutsSearchShort);
    this.label({ result: 'new' }, (finding) =>
      before.findings.some((old) => isSameFinding(old, finding)) ? false : isSettled || undefined,
    );
    if (this.known.verdict === 'proved') this.fixed = before.findings;
  }

  async compare(revision: Version): Promise<void> {
    const { now } = this;
    const base = new Revision(revision.program, revision.entry, now.checks, now);
    this.label({ result: 'unknown' }, (finding) => this.judgeKnown(base, finding));
    this.onProgress(this.outcome);
    const next = await this.ask(base, COMPARISON.firstDepth, 2 * COMPARISON.firstDepth, this.parts.shallow);
    const hasState = variablesUnder(now.program, now.entry).length > 0;
    if (this.comparison.result !== 'no-regression' || hasState) this.search(base);
    if (next) await this.ask(base, next, COMPARISON.lastDepth, this.parts.deep);
    this.onProgress(this.outcome);
    const isFixed = (old: Finding): boolean =>
      !this.findings.some((each) => isSameFinding(each, old)) && now.passes(this.translated(revision, old));
    this.fixed = (await this.verifyBase(revision, { seconds: this.secondsForFixes })).findings.filter(isFixed);
  }

  private translated({ program, entry }: Version, finding: Finding): RunInputs {
    return new Revision(program, entry, this.now.checks).argumentsOf(finding);
  }

  private verifyBase({ program, entry }: Version, share: Share): Promise<EntryResult> {
    const request = { ...this.request, costs: false };
    const attempt = { request, program, symbol: entry.symbol, notices: [], deepening: SHARES.deepeningAtTheBase };
    return (needsCaller(entry) ? verifyWithNoHarness : verifyWithContracts)(attempt, this.budget.part(share));
  }

  private judgeKnown(base: Revision, finding: Finding): boolean | undefined {
    const given = this.now.argumentsOf(finding);
    if (!this.now.failure(given)) return undefined;
    return base.passes(given) && !breaksImpliedPrecondition(this.now, base, given, [], this.parts.known);
  }

  /** Doubles the depth up to `last`. Resolves to the depth at which to go on, if that is worth it. */
  private async ask(base: Revision, first: number, last: number, part: Budget): Promise<number | undefined> {
    let depth = first;
    for (; depth <= last && this.blamed.size === 0; depth *= 2) {
      const outcome = await this.askAt(base, 'any', depth, part);
      if (outcome === 'unintended' && (await this.askAt(base, 'sensible', depth, part)) === 'stop') return undefined;
      if (outcome === 'stop') return undefined;
    }
    return depth;
  }

  private async askAt(
    base: Revision,
    domain: InputDomain,
    depth: number,
    part: Budget,
  ): Promise<'deeper' | 'unintended' | 'stop'> {
    const { now } = this;
    const called = now.called(domain);
    const baseAsUsed = (): Called => base.called(base.made.isVague ? 'valid' : 'sensible');
    const revisions = { checks: now.checks, now: called, base: base.called(domain), baseAsUsed };
    forgetTerms(part.deadline);
    try {
      const share = part.part(SHARES.comparisonAtOneDepth);
      const difference = await checkRegression(revisions, depth, share).catch(gaveUpOn);
      if (difference.status === 'gave-up') return 'stop';
      if (difference.status === 'proved') {
        const comparison = comparisonOf(difference.theorem);
        if (comparison.result === 'no-regression' || comparison.depth || this.comparison.result === 'unknown')
          this.comparison = comparison;
        return difference.goesDeeper ? 'deeper' : 'stop';
      }
      const oracle = modelOracle(difference.run, difference.model, []);
      const failure = replay(called.program, called.caller, now.checks, oracle);
      return !failure || this.judge(base, withoutZeros(failure.given)) ? 'stop' : 'unintended';
    } finally {
      forgetTerms();
    }
  }

  /** In stages, so that it can end soon after the first regression. */
  private search(base: Revision): void {
    const search = new Search(this.now.machine);
    const instructions = COMPARISON.instructionsOfFuzzing / COMPARISON.stagesOfFuzzing;
    for (let stage = 0, last = COMPARISON.stagesOfFuzzing; stage < last; stage++) {
      for (const { given, fault } of search.failures(instructions, this.parts.fuzzing.deadline)) {
        if (this.blamed.has(fault.site) || base.run(given).kind !== 'passed') continue;
        const isWornOut = (this.unintended.get(fault.site)?.count ?? 0) >= COMPARISON.mostUnintendedASite;
        if (isWornOut && !this.now.fault(this.now.withoutOddities(given))) continue;
        this.samples = search.seeds.map((seed) => seed.given);
        this.judge(base, given);
      }
      if (this.blamed.size > 0) last = Math.min(last, stage + 2);
    }
  }

  /** Whether the input shows a regression, which is then among the findings. */
  private judge(base: Revision, found: RunInputs): boolean {
    const { now } = this;
    const given = now.simplified(found, (each) => base.run(each).kind === 'passed');
    const finding = findingFor(now, now.failure(given));
    if (!finding || !base.passes(given)) return false;
    const site = now.fault(given)?.site ?? finding.message;
    if (breaksImpliedPrecondition(now, base, given, this.samples, this.budget)) {
      const { count = 0, note = assumedPrecondition(now, finding) } = this.unintended.get(site) ?? {};
      this.unintended.set(site, { count: count + 1, note });
      return false;
    }
    this.blamed.add(site);
    const isSame = (other: Finding): boolean => isSameFinding(other, finding) && other.line === finding.line;
    const { brokenBy = [], guarantees } = this.findings.find(isSame) ?? {};
    // This is another run, so the values that broke a guarantee in the first may not occur in it.
    const lost = guarantees?.map((each) => ({ ...each, here: undefined }));
    const regression = { ...finding, brokenBy, guarantees: lost, introduced: true };
    this.findings = [regression, ...this.findings.filter((other) => !isSame(other))];
    this.onProgress(this.outcome);
    return true;
  }
}
