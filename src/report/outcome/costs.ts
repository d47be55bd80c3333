// Bounds on the rounds of loops, as the report shows them.

import type { Bound } from '../../engines/cost/bound.ts';
import { placeOfLoop } from '../../ir/flow.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import type { Procedure } from '../../ir/program.ts';
import { variablesUnder, withCaller } from '../../transform/harness/caller.ts';
import type { Cost } from './outcome.ts';

const DEGREES = ['constant', 'linear', 'quadratic', 'cubic'];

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
export function termsOf(program: LinkedProgram, procedure: Procedure): { names: string[]; assumes?: string } {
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

export function shownCost(procedure: Procedure, { bound, degree, loops }: Bound, assumes?: string): Cost {
  return {
    bound,
    degree,
    loops: loops.map((each) => ({ ...placeOfLoop(procedure, each.header), bound: each.bound })),
    ...(assumes && { assumes }),
  };
}
