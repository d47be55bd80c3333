// Draws a program: one or two features, a `main` that feeds them its inputs and asserts on their values, and the options
// that it is checked with.

import type { Random } from '../random.ts';
import { assertionFrom, type Observed } from './assertions.ts';
import { between, c, chance, harmless, risky, textOf, type Code } from './code.ts';
import { LARGEST_K, procedure, type Definition, type Feature, type Setting } from './definitions.ts';
import { callbacks } from './features/callbacks.ts';
import { contracts } from './features/contracts.ts';
import { heap } from './features/heap.ts';
import { boundedLoop, DEEPEST_ROUND, unboundedLoop } from './features/loops.ts';
import { pointers } from './features/pointers.ts';
import { recursion } from './features/recursion.ts';
import { ballast, tower } from './features/tower.ts';

/** Keys of a target in `reprove.yml`. */
export interface Options {
  unwind?: number;
  checks?: string[];
}

export interface Program {
  /** The names of its features. */
  family: string;
  definitions: Definition[];
  options: Options;
  /** The values of `n` for native runs. */
  inputs: number[];
  /** Whether those are all that `main` allows. */
  isExhaustive: boolean;
}

/** A program whose assertions are yet to be derived. */
export interface Draft {
  /** It calls `observe` where the assertions will be. */
  probe: Program;
  complete: (observed: Observed[]) => Program;
}

const FEATURES = { recursion, boundedLoop, unboundedLoop, heap, pointers, callbacks, contracts, tower };
type Name = keyof typeof FEATURES;

const WEIGHTS: Record<Name, number> = {
  recursion: 8,
  boundedLoop: 3,
  unboundedLoop: 2,
  heap: 3,
  pointers: 3,
  callbacks: 3,
  contracts: 3,
  tower: 2,
};
const DECK = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array<Name>(weight).fill(name as Name));
const COMPANIONS: Name[] = ['heap', 'pointers', 'callbacks', 'contracts'];
const REPEATING: Name[] = ['recursion', 'boundedLoop', 'unboundedLoop'];
const WITH_TERMINATION = ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift', 'termination'];
const UNBOUNDED_LIMIT = 1_000_000;

export function draftProgram(random: Random): Draft {
  const names = drawNames(random);
  const isExhaustive = names[0] !== 'unboundedLoop';
  const limit = isExhaustive ? between(random, 4, 12) : UNBOUNDED_LIMIT;
  const options = drawOptions(random, names[0], limit);
  const setting = { random, limit, mayHang: options.checks !== undefined };
  const features = names.map((name) => FEATURES[name](setting));
  const extras = isExhaustive && names[0] !== 'tower' && chance(random, 4) ? [ballast()] : [];
  const family = [...names, ...extras.map(() => 'ballast')].join('+');
  const inputs = isExhaustive ? upTo(limit + 1) : [...upTo(DEEPEST_ROUND + 2), 255, 256, 1000, 4097];
  const ending = (lines: Code[]): Program => {
    const main = mainOf(setting, features, [...extras.map(({ call }) => c`${call};`), ...lines]);
    const definitions = [...[...features, ...extras].flatMap((each) => each.definitions), main];
    return { family, definitions, options, inputs, isExhaustive };
  };
  const assertionOf = ({ assertion }: Feature, index: number, observed: Observed[]): Code =>
    c`assert(${assertion?.(`r${index}`) ?? assertionFrom(random, `r${index}`, observed[index])});`;
  return {
    probe: ending(features.map((_, index) => `observe(${index}, n, r${index});`)),
    complete: (observed) => ending(features.map((feature, index) => assertionOf(feature, index, observed))),
  };
}

function upTo(last: number): number[] {
  return Array.from({ length: last + 1 }, (_, index) => index);
}

function drawNames(random: Random): Name[] {
  const first = random.pick(DECK);
  const isAlone = first === 'unboundedLoop' || first === 'tower' || chance(random, 90);
  return isAlone ? [first] : [first, random.pick(COMPANIONS.filter((name) => name !== first))];
}

function drawOptions(random: Random, name: Name, limit: number): Options {
  const repeats = REPEATING.includes(name);
  if (chance(random, repeats ? 18 : 8)) return { unwind: between(random, 2, Math.min(limit, 12) + 3) };
  return chance(random, repeats ? 14 : 4) ? { checks: WITH_TERMINATION } : {};
}

function mainOf({ limit }: Setting, features: Feature[], ending: Code[]): Definition {
  const allowed = harmless('allow fewer inputs', limit, limit - 1);
  const usesK = features.some(({ call }) => /\bk\b/.test(textOf(call, new Map())));
  return procedure(
    'int main(void)',
    'unsigned n = nondet_uint();',
    c`__CPROVER_assume(n <= ${risky('allow more inputs', allowed, limit + 1)});`,
    usesK ? `unsigned k = nondet_uchar() & ${LARGEST_K};` : '',
    ...features.map(({ call }, index) => c`unsigned r${index} = ${call};`),
    ...ending,
    'return 0;',
  );
}
