// Asks the solver for an input on which the base passes and the new code fails. Both are executed on the same unknowns,
// since the same caller makes the same choices under the same names, and code that did not change gives the same terms.

import { executeEntry } from '../../symbolic/entry.ts';
import { Execution, type Obligation } from '../../symbolic/execution.ts';
import { RUN_BODIES } from '../../symbolic/executor.ts';
import { layoutAxioms } from '../../symbolic/layout.ts';
import { replay } from '../../concrete/replay/interpreter.ts';
import { modelOracle } from '../../concrete/replay/oracle.ts';
import type { RunInputs } from '../../symbolic/inputs.ts';
import type { InputDomain } from '../../transform/harness/arguments.ts';
import type { Called } from '../../transform/harness/caller.ts';
import { all, and, any, not, or } from '../../logic/boolean.ts';
import { atMost } from '../../logic/compare.ts';
import { isConstant, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve, type Answer } from '../../solver/solver.ts';
import type { Subject } from './revision.ts';

export type Difference =
  /** `isComplete`: no run that matters goes past the depth. */
  { kind: 'none'; isComplete: boolean } | { kind: 'found'; given: RunInputs } | { kind: 'undecided' };

const MOST_INSTRUCTIONS = 300_000;
const SMALL_OBJECT = 64;
const AMPLE_OBJECT = 4096;

/** Throws `Exhausted` if either is too large. */
export async function differenceAt(
  now: Subject,
  base: Subject,
  domain: InputDomain,
  depth: number,
  budget: Budget,
): Promise<Difference> {
  const called = now.called(domain);
  const [ours, theirs] = [called, base.called(domain)].map((each) => executed(each, now, depth, budget));
  const old = new Set(conditionsOf(theirs, true));
  const fails = any(conditionsOf(ours, true).filter((failure) => !old.has(failure)));
  const baseFails = any([...old]);
  const [isCut, baseIsCut] = [ours, theirs].map((run) => any(conditionsOf(run, false)));
  const axioms = and(layoutAxioms(ours, [fails, isCut]), layoutAxioms(theirs, [baseFails, baseIsCut]));
  const ask = (...conditions: Term[]): Promise<Answer> => solve(all([...conditions, not(baseFails), axioms]), budget);
  const answer = await ask(fails, not(baseIsCut));
  if (answer.status === 'unknown') return { kind: 'undecided' };
  if (answer.status === 'unsat')
    return { kind: 'none', isComplete: (await ask(or(isCut, and(fails, baseIsCut)))).status === 'unsat' };
  const small = answer.model.holds(smallObjects(ours)) ? answer : await ask(fails, not(baseIsCut), smallObjects(ours));
  const { model } = small.status === 'sat' ? small : answer;
  const failure = replay(called.program, called.caller, now.checks, modelOracle(ours, model, []));
  return failure ? { kind: 'found', given: failure.given } : { kind: 'undecided' };
}

/**
 * Whether the base may need memory other than what is made up, such as a pointer behind a `void *`. Real calls that give
 * it that are then among the inputs on which it seems to fail, and nothing has been shown about them.
 */
export async function needsOtherMemory(base: Subject, depth: number, budget: Budget): Promise<boolean> {
  const run = executed(base.called(base.made.isVague ? 'valid' : 'sensible'), base, depth, budget);
  const isAccess = (each: Obligation): boolean =>
    each.kind === 'check' && each.instruction.kind === 'check' && each.instruction.check === 'pointer';
  const fails = any(run.obligations.filter(isAccess).map(({ failure }) => failure));
  return (await solve(and(fails, layoutAxioms(run, [fails])), budget)).status !== 'unsat';
}

function executed({ program, caller }: Called, { checks }: Subject, depth: number, { deadline }: Budget): Execution {
  const run = new Execution(
    program,
    { checks, depth, fixedDepth: false },
    { deadline, instructions: MOST_INSTRUCTIONS },
    true,
  );
  executeEntry(run, caller, RUN_BODIES);
  return run;
}

/** Under which a check fails, or else under which a run is not followed further. */
function conditionsOf({ obligations }: Execution, ofChecks: boolean): Term[] {
  const isCheck = ({ kind }: Obligation): boolean => kind === 'check' || kind === 'leak';
  return obligations.filter((each) => isCheck(each) === ofChecks).map(({ failure }) => failure);
}

function smallObjects(run: Execution): Term {
  const varying = [...run.objects.values()].filter(({ size }) => !isConstant(size));
  const isAmple = (size: Term): Term =>
    and(atMost(run.word(AMPLE_OBJECT), size), atMost(size, run.word(16 * AMPLE_OBJECT)));
  return all(varying.map(({ size }) => or(atMost(size, run.word(SMALL_OBJECT)), isAmple(size))));
}
