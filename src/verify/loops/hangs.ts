// Looks for a run that never ends. A run that goes on for long, in a trial or by the solver's choice, is only a suspect.
// It is a hang once the loop that it is in has been shown never to leave a set of states that the run has got to.

import { executeEntry } from '../../execute/entry.ts';
import { Execution } from '../../execute/execution.ts';
import { RUN_BODIES } from '../../execute/executor.ts';
import { Peeled, Peeler } from '../../execute/peel.ts';
import type { Relation } from '../../execute/relation.ts';
import { replayHang, type Failure } from '../../execute/replay/interpreter.ts';
import { givenBy } from '../../execute/trial/from-model.ts';
import { givenOracle, NOTHING_GIVEN, type Given } from '../../execute/trial/input.ts';
import { Machine } from '../../execute/trial/machine.ts';
import { Mutator } from '../../execute/trial/mutate.ts';
import { findRecurrentSet } from '../../infer/loops/recurrence.ts';
import { all, and, any, not } from '../../logic/boolean.ts';
import { signedAtMost } from '../../logic/compare.ts';
import { constant, TRUE, type Term } from '../../logic/term.ts';
import { printLemma } from '../../proof/loops/formals.ts';
import { System } from '../../proof/loops/system.ts';
import { unlessSetBack } from '../../proof/misfit.ts';
import { solve } from '../../solver/solver.ts';
import type { Task } from '../task.ts';
import { isPossibleStart, trialGuide } from './trials.ts';

const RUNS = 1500;
const INSTRUCTIONS_A_RUN = 1500;
const MOST_SUSPECTS = 8;
const SUSPECT_DEPTH = 12;
const SMALL = 8;
const EFFORT = 1_000_000;
const MOST_INSTRUCTIONS = 300_000;
/** After how many rounds a loop is taken to be the one, and how many of its rounds may make one period. */
const QUICK = [{ rounds: 2, stride: 1 }, { rounds: 24, stride: 1 }];
const THOROUGH = [...QUICK, { rounds: 24, stride: 4 }, { rounds: 2000, stride: 1 }];

/** The task's program has unbounded signed integers where they are not checked. */
export async function findHang(task: Task, thorough: boolean): Promise<Failure | undefined> {
  const deep = await unlessSetBack(() => deepRuns(task, thorough ? 3 * SUSPECT_DEPTH : SUSPECT_DEPTH));
  const suspects = [...longRuns(task).slice(0, thorough ? undefined : 2), ...(deep ?? [])];
  for (const { rounds, stride } of thorough ? THOROUGH : QUICK) {
    for (const given of suspects.filter((each) => isPossibleStart(task.entry, each))) {
      const failure = task.budget.spent ? undefined : await unlessSetBack(() => confirm(task, given, rounds, stride));
      if (failure) return failure;
    }
  }
  return undefined;
}

/** Those with the smallest numbers, since a large count makes a long run too. */
function longRuns({ program, entry, cone }: Task): Given[] {
  const guide = trialGuide(entry);
  if (!guide) return [];
  const [machine, mutator] = [new Machine(program, entry), new Mutator(cone, guide)];
  const seeds: Parameters<Mutator['vary']>[0][] = [];
  const [long, edges] = [new Map<string, Given>(), new Set<number>()];
  for (let run = 0; run < RUNS; run++) {
    const given = run === 0 ? NOTHING_GIVEN : mutator.vary(mutator.pick(seeds), NOTHING_GIVEN);
    machine.compared = [];
    machine.run(given, INSTRUCTIONS_A_RUN);
    const isNews = machine.taken.some((edge) => !edges.has(edge));
    for (const edge of machine.taken) edges.add(edge);
    if (run === 0 || isNews || magnitude(given) <= SMALL)
      seeds.push({ given, demands: machine.demands, compared: machine.compared });
    if (machine.ranOut)
      long.set(JSON.stringify([...given.values].map(String).sort()) + [...given.bytes.values()].join(), given);
  }
  const sized = [...long.values()].map((given) => ({ given, size: magnitude(given) }));
  const outlasts = (given: Given): boolean => machine.run(given, 40 * INSTRUCTIONS_A_RUN).kind === 'stopped';
  const smallest = sized
    .sort((a, b) => a.size - b.size)
    .slice(0, 8 * MOST_SUSPECTS)
    .map(({ given }) => given);
  return [...new Set([...smallest.filter(outlasts), ...smallest])].slice(0, MOST_SUSPECTS);
}

function magnitude({ values }: Given): number {
  return Math.max(0, ...[...values.values()].flat().map((value) => Math.abs(Number(BigInt.asIntN(32, value)))));
}

async function deepRuns({ program, entry, checks, limits, budget }: Task, depth: number): Promise<Given[]> {
  const run = new Execution(
    program,
    { checks, depth, fixedDepth: false },
    { ...limits, instructions: MOST_INSTRUCTIONS / 10 },
    true,
  );
  executeEntry(run, entry, RUN_BODIES);
  const failures = (isCut: boolean): Term =>
    any(run.obligations.filter(({ kind }) => (kind === 'cut') === isCut).map(({ failure }) => failure));
  const goesOn = and(any([failures(true), ...run.halts]), not(failures(false)));
  const numbers = run.choices.flatMap(({ chosen }) => (typeof chosen === 'object' && chosen.width >= 8 ? chosen : []));
  const small = all(
    numbers.map((each) =>
      and(signedAtMost(constant(-SMALL, each.width), each), signedAtMost(each, constant(SMALL, each.width))),
    ),
  );
  const found: Given[] = [];
  for (const wish of [small, TRUE]) {
    const answer = await solve(and(goesOn, wish), budget.share(EFFORT / 4));
    if (answer.status === 'sat') found.push(givenBy(run, answer.model));
  }
  return found;
}

async function confirm(task: Task, given: Given, rounds: number, stride: number): Promise<Failure | undefined> {
  const { program, entry, budget } = task;
  const system = peeled(task, given, rounds, stride);
  const relation = system?.relations[0];
  // Nothing may be left open on the way there.
  if (!relation || relation.entry.reached !== TRUE || relation.entry.obligations > 0) return undefined;
  const set = await findRecurrentSet(system, relation, budget.share(EFFORT));
  if (!set) return undefined;
  const { frame, header } = relation;
  return replayHang(program, entry, givenOracle(given), {
    procedure: frame.procedure,
    header,
    rounds,
    message: describe(relation, set, stride),
  });
}

function peeled(
  { program, entry, checks, limits }: Task,
  given: Given,
  rounds: number,
  stride: number,
): System | undefined {
  const run = new Execution(
    program,
    { checks, depth: SUSPECT_DEPTH, fixedDepth: false },
    { ...limits, instructions: MOST_INSTRUCTIONS },
    true,
  );
  Object.assign(run, { given, leaper: new Peeler(run, rounds, stride) });
  try {
    executeEntry(run, entry, RUN_BODIES);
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
