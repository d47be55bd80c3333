// Makes an assertion from the values that the first revision computes natively. It holds there with little or no
// slack, so that edits fall on both sides of it.

import type { Random } from '../random.ts';
import { c, chance, harmless, risky, type Code } from './code.ts';

/** The least and the greatest value, for each `n` from 0. */
export type Observed = [number, number][];

export function assertionFrom(random: Random, value: string, observed: Observed): Code {
  const closed = closedForm(value, observed);
  const exact = closed ?? digitTable(value, observed);
  if (exact && chance(random, closed ? 80 : 40)) return harmless('weaken the assertion', exact, `n == 2 || ${exact}`);
  return chance(random, 80) ? range(random, value, observed) : samples(random, value, observed);
}

/** A line in `n`, or one modulo a small number. */
function closedForm(value: string, observed: Observed): string | undefined {
  const [[start], [second]] = observed;
  const fits = (form: (n: number) => number): boolean =>
    observed.every(([least, most], n) => least === most && least === form(n));
  const slope = second - start;
  if (fits((n) => start + slope * n)) return `${value} == ${start} + ${slope} * n`;
  const modulus = [2, 3, 4].find((each) => fits((n) => (start + n) % each));
  return modulus ? `${value} == ${start ? `(n + ${start})` : 'n'} % ${modulus}` : undefined;
}

/** One hexadecimal digit for each `n`. */
function digitTable(value: string, observed: Observed): string | undefined {
  if (observed.some(([least, most]) => least !== most || most > 15)) return undefined;
  const digits = observed.map(([digit]) => digit.toString(16)).reverse();
  return `${value} == (0x${digits.join('')}ull >> 4 * n & 15)`;
}

function range(random: Random, value: string, observed: Observed): Code {
  const least = Math.min(...observed.flat());
  const most = Math.max(...observed.flat()) + random.pick([0, 0, 1, 3]);
  const bound = risky('tighten the assertion', harmless('weaken the assertion', most, most + 2), Math.max(0, most - 1));
  return c`${value} >= ${least} && ${value} <= ${bound}`;
}

/** The bounds at the largest `n`, and at one other. */
function samples(random: Random, value: string, observed: Observed): Code {
  const at = (n: number): string => `(n != ${n} || (${value} >= ${observed[n][0]} && ${value} <= ${observed[n][1]}))`;
  return `${at(observed.length - 1)} && ${at(random.below(observed.length - 1))}`;
}
