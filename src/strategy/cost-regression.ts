// Finds the functions whose bound on loop rounds has a higher degree than at the base, with no need for a stored one.

import { boundOf } from '../engines/cost/bound.ts';
import { isProcedure, type LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { digestOfCone } from '../kernel/changes.ts';
import { forgetTerms } from '../logic/term.ts';
import { steeperNotice } from '../report/outcome/costs.ts';
import type { Budget } from '../solver/budget.ts';
import { loopingFunctions } from './costs.ts';

export async function steeperThanBase(
  program: LinkedProgram,
  entry: Procedure,
  base: LinkedProgram,
  budget: Budget,
): Promise<string[]> {
  const notices: string[] = [];
  for (const procedure of loopingFunctions(program, program.cone(entry.symbol))) {
    const { symbol } = procedure;
    const old = base.find(symbol);
    if (!old || !isProcedure(old) || digestOfCone(base.cone(symbol)) === digestOfCone(program.cone(symbol))) continue;
    forgetTerms(budget.deadline);
    const now = await boundOf(program, procedure, budget);
    if (now?.degree) notices.push(...steeperNotice(procedure, await boundOf(base, old, budget), now));
  }
  forgetTerms();
  return notices;
}
