// Looks for a run that never ends. A run that goes on for long, in fuzzing or by the solver's choice, is only a suspect.
// It is a hang once the loop that it is in has been shown never to leave a set of states that the run has got to.

import { inputsFrom } from '../../concrete/fuzz/from-model.ts';
import { Machine } from '../../concrete/fuzz/machine.ts';
import { Mutator } from '../../concrete/fuzz/mutate.ts';
import { type Failure, replayHang } from '../../concrete/replay/interpreter.ts';
import { inputsOracle } from '../../concrete/replay/oracle.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import { printLemma } from '../../kernel/loops/formals.ts';
import { System } from '../../kernel/loops/system.ts';
import { all, and, any, not } from '../../logic/boolean.ts';
import { signedAtMost } from '../../logic/compare.ts';
import { constant, type Term, TRUE } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import { HANGS } from '../../strategy/thresholds.ts';
import { executeEntry } from '../../symbolic/entry.ts';
import { Execution } from '../../symbolic/execution.ts';
import { RUN_BODIES } from '../../symbolic/executor.ts';
import { NO_INPUTS, type RunInputs } from '../../symbolic/inputs.ts';
import { Peeled, Peeler } from '../../symbolic/peel.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { withUnboundedIntegers } from '../../transform/unbounded-integers.ts';
import { type Engine, type Task, witnessOf } from '../engine.ts';
import { fuzzingGuide, isPossibleStart } from '../fuzzing/fuzzing.ts';
import { findRecurrentSet } from './recurrence.ts';

/** A program in which a value wraps where it is stored, and its entry. */
type Suspect = Pick<Task, 'program' | 'entry' | 'checks'> & { budget: Budget };

export interface HangSearch {
  /** To which the solver looks for runs that go on. */
  depth: number;
  /** How many of the long runs that fuzzing finds are looked at. */
  longRuns: number;
  /** After how many rounds a loop is taken to be the one, and how many of its rounds may make one period. */
  periods: { rounds: number; stride: number }[];
}

export function nonterminationEngine(search: HangSearch): Engine {
  return async ({ original, entry, checks }, _, budget) => {
    const program = withUnboundedIntegers(original, 'wraps');
    const failure = await findHang({ program, entry: program.procedure(entry.symbol), checks, budget }, search);
    return witnessOf(failure ? [{ failure, witness: [] }] : []) ?? { status: 'hints' };
  };
}

async function findHang(task: Suspect, search: HangSearch): Promise<Failure | undefined> {
  const deep = await orGiveUp(() => deepRuns(task, search.depth));
  const suspects = [...longRuns(task).slice(0, search.longRuns), ...(deep ?? [])];
  for (const { rounds, stride } of search.periods) {
    for (const given of suspects.filter((each) => isPossibleStart(task.entry, each))) {
      const failure = task.budget.spent ? undefined : await orGiveUp(() => confirm(task, given, rounds, stride));
      if (failure) return failure;
    }
  }
  return undefined;
}

/** Those with the smallest numbers, since a large count makes a long run too. */
function longRuns({ program, entry }: Suspect): RunInputs[] {
  const guide = fuzzingGuide(entry);
  if (!guide) return [];
  const [machine, mutator] = [new Machine(program, entry), new Mutator(program.definitionsFrom(entry.symbol), guide)];
  const seeds: Parameters<Mutator['vary']>[0][] = [];
  const [long, edges] = [new Map<string, RunInputs>(), new Set<number>()];
  for (let run = 0; run < HANGS.runs; run++) {
    const given = run === 0 ? NO_INPUTS : mutator.vary(mutator.pick(seeds), NO_INPUTS);
    machine.compared = [];
    machine.run(given, HANGS.instructionsARun);
    const isNews = machine.taken.some((edge) => !edges.has(edge));
    for (const edge of machine.taken) edges.add(edge);
    if (run === 0 || isNews || magnitude(given) <= HANGS.smallNumber)
      seeds.push({ given, demands: machine.demands, compared: machine.compared });
    if (machine.ranOut)
      long.set(JSON.stringify([...given.values].map(String).sort()) + [...given.bytes.values()].join(), given);
  }
  const sized = [...long.values()].map((given) => ({ given, size: magnitude(given) }));
  const outlasts = (given: RunInputs): boolean => machine.run(given, 40 * HANGS.instructionsARun).kind === 'stopped';
  const smallest = sized
    .sort((a, b) => a.size - b.size)
    .slice(0, 8 * HANGS.mostSuspects)
    .map(({ given }) => given);
  return [...new Set([...smallest.filter(outlasts), ...smallest])].slice(0, HANGS.mostSuspects);
}

function magnitude({ values }: RunInputs): number {
  return Math.max(0, ...[...values.values()].flat().map((value) => Math.abs(Number(BigInt.asIntN(32, value)))));
}

function executionOf({ program, checks, budget }: Suspect, depth: number, instructions: number): Execution {
  return new Execution(program, { checks, depth, fixedDepth: false }, budget.part({ instructions }), true);
}

async function deepRuns(task: Suspect, depth: number): Promise<RunInputs[]> {
  const { entry, budget } = task;
  const run = executionOf(task, depth, HANGS.mostInstructions / 10);
  executeEntry(run, entry, RUN_BODIES);
  const failures = (isCut: boolean): Term =>
    any(run.obligations.filter(({ kind }) => (kind === 'cut') === isCut).map(({ failure }) => failure));
  const goesOn = and(any([failures(true), ...run.halts]), not(failures(false)));
  const numbers = run.choices.flatMap(({ chosen }) => (typeof chosen === 'object' && chosen.width >= 8 ? chosen : []));
  const limit = (sign: number, { width }: Term): Term => constant(sign * HANGS.smallNumber, width);
  const small = all(numbers.map((n) => and(signedAtMost(limit(-1, n), n), signedAtMost(n, limit(1, n)))));
  const found: RunInputs[] = [];
  for (const wish of [small, TRUE]) {
    const answer = await solve(and(goesOn, wish), budget.share(HANGS.effort / 4));
    if (answer.status === 'sat') found.push(inputsFrom(run, answer.model));
  }
  return found;
}

async function confirm(task: Suspect, given: RunInputs, rounds: number, stride: number): Promise<Failure | undefined> {
  const { program, entry, budget } = task;
  const system = peeled(task, given, rounds, stride);
  const relation = system?.relations[0];
  // Nothing may be left open on the way there.
  if (!relation || relation.entry.reached !== TRUE || relation.entry.obligations > 0) return undefined;
  const set = await findRecurrentSet(system, relation, budget.share(HANGS.effort));
  if (!set) return undefined;
  const { frame, header } = relation;
  const message = describe(relation, set, stride);
  return replayHang(program, entry, inputsOracle(given), { procedure: frame.procedure, header, rounds, message });
}

function peeled(task: Suspect, given: RunInputs, rounds: number, stride: number): System | undefined {
  const run = executionOf(task, HANGS.suspectDepth, HANGS.mostInstructions);
  Object.assign(run, { given, abstraction: new Peeler(run, rounds, stride) });
  try {
    executeEntry(run, task.entry, RUN_BODIES);
    return undefined;
  } catch (error) {
    if (error instanceof Peeled) return new System(run);
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function describe({ header }: Relation, set: Term[], stride: number): string {
  const subject = header === undefined ? 'this recursion never ends' : 'this loop never ends';
  const states = set.map((each) => `\`${printLemma(each)}\``).join(' and ');
  const period = stride > 1 ? `every ${stride} rounds` : `at each ${header === undefined ? 'call' : 'round'}`;
  return set.length === 0 ? subject : `${subject}: ${period}, ${states} ${set.length === 1 ? 'holds' : 'hold'} again`;
}
