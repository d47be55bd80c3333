// A bound on the rounds of one function's loops, its callees' included, for any arguments and globals.

import { type Definition, isProcedure, LinkedProgram } from '../../ir/linked.ts';
import type { Instruction, Procedure } from '../../ir/program.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import { formal } from '../../kernel/loops/formals.ts';
import type { System } from '../../kernel/loops/system.ts';
import { executeBody } from '../../kernel/vcgen.ts';
import type { Budget } from '../../solver/budget.ts';
import type { StoredCost } from '../../store/format.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import { isArgument } from '../../symbolic/inputs.ts';
import { withAnyGlobals, withCaller } from '../../transform/harness/caller.ts';
import { withUnboundedIntegers } from '../../transform/unbounded-integers.ts';
import { byInduction, invariantsAt } from '../invariants/prover.ts';
import type { CostInputs } from './ceiling.ts';
import { degreeOf, type Polynomial, printPolynomial, sum, ZERO } from './polynomial.ts';
import { RoundCounter } from './rounds.ts';

export type Bound = NonNullable<StoredCost['cost']>;

export function boundOf(program: LinkedProgram, procedure: Procedure, outer: Budget): Promise<Bound | undefined> {
  const budget = outer.share(RANKS.effortOfABound);
  return orGiveUp(async () => {
    if (budget.spent || program.cone(procedure.symbol).some(({ symbol }) => program.reach(symbol).recursive))
      return undefined;
    const plain = withUnboundedIntegers(withoutAccessChecks(program), 'arbitrary');
    const own = plain.procedure(procedure.symbol);
    const called = withAnyGlobals(withCaller(plain, own, 'valid'), own);
    const claim = { ...byInduction({ symbol: called.caller.symbol }, { unwindsFirst: false }), depth: 2 };
    const setting = { program: called.program, checks: [], goal: 'termination' } as const;
    const limits = budget.part({ instructions: RANKS.instructionsOfABound });
    const system = executeBody(setting, claim, undefined, limits).system!;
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
    const blocks = definition.blocks.map((block) => ({ ...block, instructions: block.instructions.filter(stays) }));
    return { ...definition, blocks };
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
