// From an execution's obligations to replayed violations, one for each place where some run fails first.

import type { Execution, Obligation } from '../../symbolic/execution.ts';
import { plainLayout } from '../../symbolic/layout.ts';
import { replay, type Failure } from '../../concrete/replay/interpreter.ts';
import { modelOracle } from '../../concrete/replay/oracle.ts';
import type { Procedure } from '../../ir/program.ts';
import { all, and, implies, not } from '../../logic/boolean.ts';
import { atMost } from '../../logic/compare.ts';
import { isConstant, TRUE, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { dependsOnAddresses, notReplayed, outOfResources, usersPlace } from '../../report/outcome/obstacles.ts';
import type { Obstacle } from '../../report/outcome/outcome.ts';
import { firstToHappen, worthAsking, type Happening } from './reachability.ts';

export interface Violation {
  failure: Failure;
  witness: bigint[];
}

const MOST_ATTEMPTS = 10;
const SMALL_OBJECT = 64;
const EFFORT_FOR_SMALL_OBJECTS = 600_000;
/** The verdict is settled by the first violation, so further ones get little more effort than it took. */
const EFFORT_FOR_FURTHER_VIOLATIONS = 3_000_000;

export async function findViolations(
  run: Execution,
  entry: Procedure,
  budget: Budget,
): Promise<{ violations: Violation[]; obstacles: Obstacle[] }> {
  const violations: Violation[] = [];
  const obstacles: Obstacle[] = [];
  const checks = worthAsking(
    run.obligations.filter(({ kind }) => kind === 'check' || kind === 'leak'),
    budget,
  );
  const settled = new Set<string>();
  let allowance = budget.share(Infinity);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const found = await failingRun(run, stillOpen(checks, settled), allowance);
    if (found.status === 'unknown') obstacles.push(outOfResources(found.reason));
    if (found.status !== 'sat') break;
    settled.add(siteOf(found.obligation));
    const witness: bigint[] = [];
    const oracle = modelOracle(run, found.model, witness);
    const failure = found.needsLuck ? undefined : replay(run.program, entry, run.semantics.checks, oracle);
    if (!failure) obstacles.push((found.needsLuck ? dependsOnAddresses : notReplayed)(found.obligation));
    else if (!violations.some((other) => isSamePlace(other.failure, failure))) {
      if (violations.length === 0) allowance = budget.share(EFFORT_FOR_FURTHER_VIOLATIONS + allowance.used);
      violations.push({ failure, witness });
    }
  }
  return { violations, obstacles };
}

/** Inputs cannot choose addresses, so a run counts as a violation only if it fails in the plain layout too. */
async function failingRun(
  run: Execution,
  checks: Obligation[],
  budget: Budget,
): Promise<Happening & { needsLuck?: true }> {
  const found = await firstToHappen(run, checks, budget);
  if (found.status !== 'sat') return found;
  const layout = plainLayout(
    run,
    checks.map(({ failure }) => failure),
  );
  const plain = layout === TRUE ? found : await firstToHappen(run, checks, budget, layout);
  if (plain.status !== 'sat') return plain.status === 'unsat' ? { ...found, needsLuck: true } : plain;
  const small = smallObjects(run);
  if (plain.model.holds(small)) return plain;
  const readable = await firstToHappen(
    run,
    [plain.obligation],
    budget.share(EFFORT_FOR_SMALL_OBJECTS),
    and(layout, small),
  );
  return readable.status === 'sat' ? readable : plain;
}

/** A run with small objects is easier to read, and can be reproduced on a real machine. */
function smallObjects(run: Execution): Term {
  const varying = [...run.objects.values()].filter(({ size }) => !isConstant(size));
  return all(varying.map(({ created, size }) => implies(created, atMost(size, run.word(SMALL_OBJECT)))));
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
