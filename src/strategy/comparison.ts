// Compares an open entry with its base. A finding is introduced when there is an input on which the base runs without
// failing and the new code fails, and both runs are replayed. The solver looks for one near the start, and shows that
// there is none; trials look deep.

import { Search } from '../concrete/fuzz/search.ts';
import { breaksImpliedPrecondition } from '../engines/regression/implied-precondition.ts';
import { differenceAt, needsOtherMemory } from '../engines/regression/product.ts';
import { Subject } from '../engines/regression/revision.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import { forgetTerms } from '../logic/term.ts';
import { isSameFinding } from '../report/outcome/finding-identity.ts';
import { inputsOf } from '../report/outcome/made-arguments.ts';
import type { Assumption, Comparison, EntryOutcome, Finding, Request } from '../report/outcome/outcome.ts';
import { Budget } from '../solver/budget.ts';
import { Strategy } from '../solver/strategy.ts';
import { withoutZeros, type RunInputs } from '../symbolic/inputs.ts';
import type { InputDomain } from '../transform/harness/arguments.ts';
import { needsCaller, sameInterface, variablesUnder } from '../transform/harness/caller.ts';
import { steeperThanBase } from './cost-regression.ts';
import { verifyOpen } from './no-harness.ts';
import { verifyWithContracts } from './written-contracts.ts';

export interface Revision {
  program: LinkedProgram;
  entry: Procedure;
}

type Known = Pick<EntryOutcome, 'name' | 'verdict' | 'findings'>;

const LONGEST_MILLISECONDS = 60_000;
const [FIRST_DEPTH, LAST_DEPTH] = [2, 64];
const EFFORT_A_DEPTH = 3_000_000;
const INSTRUCTIONS_OF_TRIALS = 400_000_000;
const STAGES_OF_TRIALS = 8;
const MOST_EXCUSES_A_SITE = 6;

export function isUnchanged(now: Revision, base: Revision | undefined): boolean {
  const digest = ({ program, entry }: Revision): string =>
    digestOfCone(
      (program.contracts.size > 0 ? new Subject(program, entry, []).program : program).definitionsFrom(entry.symbol),
    );
  return base !== undefined && digest(now) === digest(base);
}

/** `onProgress` hears what is settled so far, in case the rest does not end. */
export async function compareEntry(
  request: Request,
  known: Known,
  now: Revision,
  base: Revision | undefined,
  milliseconds: number,
  notices: string[],
  onProgress: (outcome: EntryOutcome) => void,
): Promise<EntryOutcome> {
  const comparer = new Comparer(request, known, now, Math.min(milliseconds, LONGEST_MILLISECONDS), onProgress);
  if (!base) comparer.label('new', () => true);
  else if (isUnchanged(now, base)) comparer.label('unchanged', () => false);
  else {
    notices.push(...(await comparer.steeper(base)));
    const isAlike = sameInterface(now.entry, now.program.records, base.entry, base.program.records);
    await (isAlike ? comparer.compare(base) : comparer.matchFindings(base));
  }
  return comparer.outcome;
}

class Comparer {
  private readonly started = performance.now();
  private readonly budget: Budget;
  private readonly now: Subject;
  private findings: Finding[];
  private fixed: Finding[] = [];
  private comparison: Comparison = { result: 'unknown' };
  private samples: RunInputs[] = [];
  private readonly excuses = new Map<string, { count: number; note: Assumption }>();
  private readonly blamed = new Set<string>();

  constructor(
    private readonly request: Request,
    private readonly known: Known,
    { program, entry }: Revision,
    private readonly milliseconds: number,
    private readonly onProgress: (outcome: EntryOutcome) => void,
  ) {
    this.budget = new Budget(this.started + milliseconds, Infinity, new Strategy(request.methods));
    this.now = new Subject(program, entry, request.compile.checks);
    this.findings = known.findings;
  }

  get outcome(): EntryOutcome {
    const { findings, known } = this;
    const isRegression = this.comparison.result !== 'new' && findings.some(({ introduced }) => introduced);
    return {
      name: known.name,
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
      assumptions: [...this.excuses].flatMap(([site, { note }]) => (this.blamed.has(site) ? [] : note)),
      functions: [],
      obstacles: [],
      solverQueries: this.budget.queries,
      fullVerification: false,
      seconds: (performance.now() - this.started) / 1000,
    };
  }

  label(result: Comparison['result'], isIntroduced: (finding: Finding) => boolean | undefined): void {
    this.comparison = { result };
    this.findings = this.findings.map((finding) => ({ ...finding, introduced: isIntroduced(finding) }));
  }

  async steeper(base: Revision): Promise<string[]> {
    const { budget, now } = this;
    if (!budget.strategy.uses('cost-bounds')) return [];
    return steeperThanBase(now.program, now.entry, base.program, budget.share(Infinity, this.until(0.06)));
  }

  /** With another interface, no input means the same to both. What fails in both for sensible arguments is old. */
  async matchFindings(base: Revision): Promise<void> {
    const before = await this.verifyBase(base, 1);
    const isSettled = before.obstacles.every(({ line }) => line !== undefined);
    this.label('new', (finding) =>
      before.findings.some((old) => isSameFinding(old, finding)) ? false : isSettled || undefined,
    );
    if (this.known.verdict === 'proved') this.fixed = before.findings;
  }

  async compare(revision: Revision): Promise<void> {
    const { now } = this;
    const base = new Subject(revision.program, revision.entry, now.checks, now);
    this.label('unknown', (finding) => this.judgeKnown(base, finding));
    this.onProgress(this.outcome);
    const next = await this.ask(base, FIRST_DEPTH, 2 * FIRST_DEPTH, 0.15);
    const hasState = variablesUnder(now.program, now.entry).length > 0;
    if (this.comparison.result !== 'no-regression' || hasState) this.search(base, 0.75);
    if (next) await this.ask(base, next, LAST_DEPTH, 0.88);
    this.onProgress(this.outcome);
    const isFixed = (old: Finding): boolean =>
      !this.findings.some((each) => isSameFinding(each, old)) && now.passes(this.translated(revision, old));
    this.fixed = (await this.verifyBase(revision, 0.1)).findings.filter(isFixed);
  }

  private translated({ program, entry }: Revision, finding: Finding): RunInputs {
    return new Subject(program, entry, this.now.checks).argumentsOf(finding);
  }

  private until(share: number): number {
    return this.started + share * this.milliseconds;
  }

  private async verifyBase({ program, entry }: Revision, share: number): Promise<EntryOutcome> {
    const time = Math.min(share * this.milliseconds, this.budget.deadline - performance.now());
    const request = { ...this.request, deepeningSeconds: 1, costs: false };
    const outcome = await (needsCaller(entry)
      ? verifyOpen(request, program, entry, time, [])
      : verifyWithContracts(request, program, entry.symbol, time, [], () => undefined));
    this.budget.charge(0, outcome.solverQueries);
    return outcome;
  }

  private judgeKnown(base: Subject, finding: Finding): boolean | undefined {
    const given = this.now.argumentsOf(finding);
    if (!this.now.finding(given)) return undefined;
    return base.passes(given) && !breaksImpliedPrecondition(this.now, base, given, [], this.until(0.3));
  }

  /** Doubles the depth up to `last`. Resolves to the depth at which to go on, if that is worth it. */
  private async ask(base: Subject, first: number, last: number, share: number): Promise<number | undefined> {
    let depth = first;
    for (; depth <= last && this.blamed.size === 0; depth *= 2) {
      const outcome = await this.askAt(base, 'any', depth, share);
      if (outcome === 'excused' && (await this.askAt(base, 'sensible', depth, share)) === 'stop') return undefined;
      if (outcome === 'stop') return undefined;
    }
    return depth;
  }

  private async askAt(
    base: Subject,
    domain: InputDomain,
    depth: number,
    share: number,
  ): Promise<'deeper' | 'excused' | 'stop'> {
    const budget = this.budget.share(EFFORT_A_DEPTH, this.until(share));
    forgetTerms(budget.deadline);
    const difference = await orGiveUp(() => differenceAt(this.now, base, domain, depth, budget)).finally(forgetTerms);
    if (!difference || difference.kind === 'undecided') return 'stop';
    if (difference.kind === 'found') return this.judge(base, withoutZeros(difference.given)) ? 'stop' : 'excused';
    const isProved = difference.isComplete && domain === 'any' && !this.now.made.isShort;
    const isPartial = await orGiveUp(() => needsOtherMemory(base, depth, budget)).finally(forgetTerms);
    if (isPartial === false) this.comparison = isProved ? { result: 'no-regression' } : { result: 'bounded', depth };
    else if (this.comparison.result === 'unknown') this.comparison = { result: 'bounded' };
    return difference.isComplete ? 'stop' : 'deeper';
  }

  /** In stages, so that it can end soon after the first regression. */
  private search(base: Subject, share: number): void {
    const search = new Search(this.now.machine);
    for (let stage = 0, last = STAGES_OF_TRIALS; stage < last; stage++) {
      for (const { given, fault } of search.failures(INSTRUCTIONS_OF_TRIALS / STAGES_OF_TRIALS, this.until(share))) {
        if (this.blamed.has(fault.site) || base.trial(given).kind !== 'passed') continue;
        const isWornOut = (this.excuses.get(fault.site)?.count ?? 0) >= MOST_EXCUSES_A_SITE;
        if (isWornOut && !this.now.fault(this.now.withoutOddities(given))) continue;
        this.samples = search.seeds.map((seed) => seed.given);
        this.judge(base, given);
      }
      if (this.blamed.size > 0) last = Math.min(last, stage + 2);
    }
    if (this.comparison.result === 'unknown') this.comparison = { result: 'bounded' };
  }

  /** Whether the input shows a regression, which is then among the findings. */
  private judge(base: Subject, found: RunInputs): boolean {
    const { now } = this;
    const given = now.simplified(found, (each) => base.trial(each).kind === 'passed');
    const finding = now.finding(given);
    if (!finding || !base.passes(given)) return false;
    const site = now.fault(given)?.site ?? finding.message;
    if (breaksImpliedPrecondition(now, base, given, this.samples, this.until(1))) {
      const { count = 0, note = this.noteOn(finding) } = this.excuses.get(site) ?? {};
      this.excuses.set(site, { count: count + 1, note });
      return false;
    }
    this.blamed.add(site);
    const isSame = (other: Finding): boolean => isSameFinding(other, finding) && other.line === finding.line;
    const brokenBy = this.findings.find(isSame)?.brokenBy ?? [];
    this.findings = [{ ...finding, brokenBy, introduced: true }, ...this.findings.filter((other) => !isSame(other))];
    this.onProgress(this.outcome);
    return true;
  }

  private noteOn({ file, line, message, given }: Finding): Assumption {
    const { entry, made } = this.now;
    const inputs = inputsOf(entry, made, given).map(({ name, value }) => `\`${name} = ${value}\``);
    const when = inputs.length > 0 ? ` when ${inputs.join(', ')}` : '';
    const reason = 'the base fails in such circumstances too, on other input, so they are taken not to arise';
    return { file, line, kind: 'other', message: `unlike at the base, ${message}${when}; but ${reason}` };
  }
}
