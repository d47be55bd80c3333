// Bounds on the rounds of each function's loops, its callees' included. They change no verdict.

import type { CostInputs } from '../engines/cost/ceiling.ts';
import { degreeOf, printPolynomial, sum, ZERO, type Polynomial } from '../engines/cost/polynomial.ts';
import { RoundCounter } from '../engines/cost/rounds.ts';
import { secondsLeft, within, type Task } from '../engines/engine.ts';
import { invariantsAt } from '../engines/invariants/candidates.ts';
import type { CacheSlot } from '../incremental/cache.ts';
import { flowOf, placeOfLoop } from '../ir/flow.ts';
import { isProcedure, LinkedProgram, type Definition } from '../ir/linked.ts';
import type { Instruction, Procedure } from '../ir/program.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import { formal } from '../kernel/loops/formals.ts';
import { System } from '../kernel/loops/system.ts';
import type { Cost, FunctionOutcome } from '../report/outcome/outcome.ts';
import { isOutcomeOf, isUsers } from '../report/outcome/summary-status.ts';
import type { Budget } from '../solver/budget.ts';
import type { StoredCost } from '../store/format.ts';
import { digestOf } from '../store/store.ts';
import { isArgument } from '../symbolic/inputs.ts';
import { variablesUnder, withAnyGlobals, withCaller } from '../transform/harness/caller.ts';
import { withUnboundedIntegers } from '../transform/unbounded-integers.ts';
import type { EntryResult } from './entry.ts';

type Bound = NonNullable<StoredCost['cost']>;

const MOST_INSTRUCTIONS = 60_000;
const MOST_FUNCTIONS = 200;
const EFFORT_OF_A_FUNCTION = 12_000_000;
const [LONGEST_SECONDS, LONGEST_THOROUGH_SECONDS] = [10, 60];
const DEGREES = ['constant', 'linear', 'quadratic', 'cubic'];

/** Those with a loop of their own come first. */
export function loopingFunctions(program: LinkedProgram, cone: Definition[]): Procedure[] {
  const functions = cone.filter(isProcedure).filter((each) => isUsers(each) && program.reach(each.symbol).repeats);
  return functions.sort((a, b) => Number(flowOf(b).hasLoop) - Number(flowOf(a).hasLoop)).slice(0, MOST_FUNCTIONS);
}

export async function withCosts(
  task: Task,
  cache: CacheSlot | undefined,
  result: EntryResult,
  notices: string[],
): Promise<EntryResult> {
  const { program, entry } = task;
  const longest = task.budget.strategy.uses('thorough-costs') ? LONGEST_THOROUGH_SECONDS : LONGEST_SECONDS;
  const { budget } = within(task, Math.min(longest, secondsLeft(task) / 2));
  const earlier = (cache?.extras ?? []).flatMap(({ costs = [], isTrusted }) =>
    costs.map((each) => ({ ...each, isTrusted })),
  );
  const [functions, costs]: [FunctionOutcome[], StoredCost[]] = [[...result.functions], []];
  for (const procedure of loopingFunctions(program, task.cone)) {
    const { symbol, source } = procedure;
    const { names, assumes } = termsOf(program, procedure);
    const digest = digestOf([digestOfCone(program.definitionsFrom(symbol)), ...names].join());
    const known = earlier.find((each) => each.symbol === symbol && each.digest === digest && each.isTrusted);
    const cost = known ? known.cost : await boundOf(program, procedure, budget);
    if (known || cost || !budget.spent) costs.push({ symbol, digest, cost });
    if (!cost) continue;
    notices.push(
      ...steeperNotice(procedure, earlier.find((each) => each.symbol === symbol && each.digest !== digest)?.cost, cost),
    );
    const at = functions.findIndex((each) => isOutcomeOf(each, procedure));
    const fresh = {
      ...source.place,
      name: source.name,
      entry: entry.source.name,
      changed: false,
      status: 'learned',
      summary: '',
    } as const;
    functions[at < 0 ? functions.length : at] = {
      ...(functions[at] ?? fresh),
      cost: { ...shown(procedure, cost), ...(assumes && { assumes }) },
    };
  }
  if (costs.length > 0) cache?.saveExtras({ costs });
  return { ...result, functions };
}

/** An upper bound that has risen does not prove that the code is slower, so this is only a notice. */
export function steeperNotice(
  { source: { name } }: Procedure,
  before: Bound | undefined,
  now: Omit<Bound, 'loops'>,
): string[] {
  if (!before || now.degree <= before.degree) return [];
  const [old, current] = [before, now].map(
    ({ degree, bound }) => `${DEGREES[degree] ?? `degree ${degree}`} (\`${bound}\`)`,
  );
  return [`The bound on the loop rounds of \`${name}\` has gone from ${old} to ${current}.`];
}

/** What a bound is written in, and what it takes for granted about pointers. */
function termsOf(program: LinkedProgram, procedure: Procedure): { names: string[]; assumes?: string } {
  const { made } = withCaller(program, procedure, 'valid');
  const globals = variablesUnder(program, procedure).map(({ source }) => source);
  const clauses = [
    ...([...made.objects.values()].some(({ length }) => length) ? ['lengths are from 0 to 1 GiB'] : []),
    ...(made.objects.size > 0 || globals.some(({ type }) => type.kind !== 'integer')
      ? ['no pointer that it is given or finds in a global leads to a global, or to what another leads to']
      : []),
  ];
  return { names: [...made.choices.keys(), ...globals.map(({ name }) => name)], assumes: clauses.join('; ') };
}

function shown(procedure: Procedure, { bound, degree, loops }: Bound): Cost {
  return { bound, degree, loops: loops.map((each) => ({ ...placeOfLoop(procedure, each.header), bound: each.bound })) };
}

export function boundOf(program: LinkedProgram, procedure: Procedure, outer: Budget): Promise<Bound | undefined> {
  const budget = outer.share(EFFORT_OF_A_FUNCTION);
  return orGiveUp(async () => {
    if (budget.spent || program.definitionsFrom(procedure.symbol).some(({ symbol }) => program.reach(symbol).recursive))
      return undefined;
    const plain = withUnboundedIntegers(withoutAccessChecks(program), 'arbitrary');
    const own = plain.procedure(procedure.symbol);
    const called = withAnyGlobals(withCaller(plain, own, 'valid'), own);
    const system = System.of(called.program, called.caller, {
      semantics: { checks: [], depth: 2, fixedDepth: false },
      limits: { deadline: budget.deadline, instructions: MOST_INSTRUCTIONS },
      scheme: { unwindsFirst: false, induction: 1, stride: 1 },
    });
    if (called.made.isShort || system.run.obligations.some(({ kind }) => kind !== 'check')) return undefined;
    const counter = new RoundCounter(system, inputsOf(system, called.caller), budget);
    for (const tier of [0, 1]) {
      const invariants = await invariantsAt(system, tier, budget);
      if (invariants && (await counter.count(invariants))) return totalOf(counter, own);
    }
    return undefined;
  });
}

/** How large the arguments' objects are is only a guess, and must not limit the rounds. */
function withoutAccessChecks(program: LinkedProgram): LinkedProgram {
  const stays = (each: Instruction): boolean =>
    each.kind !== 'check' || (each.check !== 'pointer' && each.check !== 'bounds');
  const find = (symbol: string): Definition | undefined => {
    const definition = program.find(symbol);
    if (!definition || !isProcedure(definition)) return definition;
    return {
      ...definition,
      blocks: definition.blocks.map((block) => ({ ...block, instructions: block.instructions.filter(stays) })),
    };
  };
  return new LinkedProgram(program.pointerWidth, find, program.records);
}

function inputsOf({ run }: System, caller: Procedure): CostInputs {
  const variables = new Map(
    caller.blocks[0].instructions.flatMap(({ source: { variable } }) =>
      variable ? [[variable.name, variable.type] as const] : [],
    ),
  );
  const inputs = run.choices.flatMap(({ chosen, key = ':' }) => {
    const type = isArgument(key) ? variables.get(key) : undefined;
    if (typeof chosen === 'string' || type?.kind !== 'integer' || chosen.width < 8) return [];
    const isLength = caller.source.made?.choices.get(key)?.role === 'length';
    return [[chosen, formal(key, chosen.width, type.signed && !isLength)] as const];
  });
  return new Map(inputs);
}

function totalOf({ found }: RoundCounter, procedure: Procedure): Bound {
  const own = new Map<number, Polynomial>();
  for (const [{ frame, header }, { inAll }] of found)
    if (frame.procedure === procedure) own.set(header!, sum(own.get(header!) ?? ZERO, inAll));
  const total = [...found.values()].map(({ inAll }) => inAll).reduce(sum, ZERO);
  const loops = [...own].map(([header, bound]) => ({ header, bound: printPolynomial(bound) }));
  return { bound: printPolynomial(total), degree: degreeOf(total), loops };
}
