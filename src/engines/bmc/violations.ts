// From an execution's obligations to replayed violations, one for each place where some run fails first.

import { type Failure, replay } from '../../concrete/replay/interpreter.ts';
import { modelOracle } from '../../concrete/replay/oracle.ts';
import type { Procedure } from '../../ir/program.ts';
import { gaveUp } from '../../kernel/give-up.ts';
import type { Countermodel } from '../../kernel/kernel.ts';
import { ANY_CUTS, failuresOf } from '../../kernel/vcgen.ts';
import { all, and, any, implies, not } from '../../logic/boolean.ts';
import { atMost } from '../../logic/compare.ts';
import type { Model } from '../../logic/evaluate.ts';
import { isConstant, type Term, TRUE } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import type { Answer } from '../../solver/portfolio.ts';
import { solve } from '../../solver/solver.ts';
import { BMC } from '../../strategy/thresholds.ts';
import { type Execution, type Obligation, usersPlace } from '../../symbolic/execution.ts';
import { withoutImplied } from '../../symbolic/implication.ts';
import { laidOut, plainLayout } from '../../symbolic/layout.ts';
import { type Doubt, type Undecided, type Violation, type Witness, witnessOf } from '../engine.ts';

type Happening = Exclude<Answer, { status: 'sat' }> | { status: 'sat'; model: Model; obligation: Obligation };

/** The countermodel is of an execution with every call in place, so its run fails or reaches what is not modelled. */
export async function findViolations(
  countermodel: Countermodel,
  entry: Procedure,
  budget: Budget,
): Promise<Witness | Undecided> {
  const { run } = countermodel.body;
  const [violations, doubts, settled] = [[] as Violation[], [] as Doubt[], new Set<string>()];
  const all = run.obligations.filter(({ kind }) => kind === 'check' || kind === 'leak');
  const checks = budget.methods.uses('implication') ? withoutImplied(all) : all;
  let allowance = budget.share(Infinity);
  for (let attempt = 0; attempt < BMC.mostAttempts; attempt++) {
    const known = attempt === 0 ? countermodel.model : undefined;
    const found = await failingRun(run, stillOpen(checks, settled), allowance, known);
    if (found.status === 'unknown' && attempt === 0) return gaveUp(found.cause, found.reason);
    if (found.status !== 'sat') break;
    const { obligation } = found;
    settled.add(siteOf(obligation));
    const witness: bigint[] = [];
    const oracle = modelOracle(run, found.model, witness);
    const failure = found.needsLuck ? undefined : replay(run.program, entry, run.semantics.checks, oracle);
    if (!failure) doubts.push({ kind: found.needsLuck ? 'depends-on-addresses' : 'not-replayed', obligation });
    else if (!violations.some((other) => isSamePlace(other.failure, failure))) {
      if (violations.length === 0) allowance = budget.share(BMC.effortForFurtherViolations + allowance.used);
      violations.push({ failure, witness });
    }
  }
  const reached = countermodel.conditions[0]?.obligation ?? failuresOf(countermodel.body, ANY_CUTS)[0];
  if (doubts.length === 0)
    doubts.push({ kind: all.includes(reached) ? 'not-replayed' : 'not-modelled', obligation: reached });
  return witnessOf(violations) ?? { ...gaveUp('not-modelled'), doubts };
}

/** Looks for a run in which one of the obligations goes wrong, and says which does first. */
async function firstToHappen(run: Execution, among: Obligation[], budget: Budget, given = TRUE): Promise<Happening> {
  const answer = await solve(laidOut(run, and(given, any(among.map(({ failure }) => failure)))), budget);
  if (answer.status !== 'sat') return answer;
  return happeningIn(answer.model, among) ?? { ...answer, obligation: among[0] };
}

function happeningIn(model: Model, obligations: Obligation[]): Happening | undefined {
  const obligation = obligations.find(({ failure }) => model.holds(failure));
  return obligation && { status: 'sat', model, obligation };
}

/** Inputs cannot choose addresses, so a run counts as a violation only if it fails in the plain layout too. */
async function failingRun(
  run: Execution,
  checks: Obligation[],
  budget: Budget,
  known?: Model,
): Promise<Happening & { needsLuck?: true }> {
  const found = (known && happeningIn(known, checks)) ?? (await firstToHappen(run, checks, budget));
  if (found.status !== 'sat') return found;
  const failures = checks.map(({ failure }) => failure);
  const layout = plainLayout(run, failures);
  const plain = layout === TRUE ? found : await firstToHappen(run, checks, budget, layout);
  if (plain.status !== 'sat') return plain.status === 'unsat' ? { ...found, needsLuck: true } : plain;
  const small = smallObjects(run);
  if (plain.model.holds(small)) return plain;
  const part = budget.share(BMC.effortForSmallObjects);
  const readable = await firstToHappen(run, [plain.obligation], part, and(layout, small));
  return readable.status === 'sat' ? readable : plain;
}

/** A run with small objects is easier to read, and can be reproduced on a real machine. */
function smallObjects(run: Execution): Term {
  const varying = [...run.objects.values()].filter(({ size }) => !isConstant(size));
  return all(varying.map(({ created, size }) => implies(created, atMost(size, run.word(BMC.smallObject)))));
}

function siteOf(obligation: Obligation): string {
  if (obligation.kind !== 'check') return obligation.kind;
  const { instruction } = obligation;
  return JSON.stringify([usersPlace(obligation), instruction.kind === 'check' && instruction.check]);
}

/** The checks at other places, failing in runs that got past the settled ones. */
function stillOpen(checks: Obligation[], settled: Set<string>): Obligation[] {
  let passed = TRUE;
  return checks.flatMap((obligation) => {
    if (!settled.size || !settled.has(siteOf(obligation)))
      return [{ ...obligation, failure: and(passed, obligation.failure) }];
    passed = and(passed, not(obligation.failure));
    return [];
  });
}

function isSamePlace(a: Failure, b: Failure): boolean {
  return a.file === b.file && a.line === b.line && a.check === b.check;
}
