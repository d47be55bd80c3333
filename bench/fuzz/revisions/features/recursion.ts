// Up to three functions that recurse on `n - 1`. They compute the same thing but for a phase, so each can call itself
// or either of the others, make up for the difference, and behave as before.

import { between, c, chance, harmless, preserving, rarely, risky, stalling, type Code } from '../code.ts';
import { procedure, variable, type Definition, type Feature, type Setting } from '../definitions.ts';
import { leaf } from './leaf.ts';

interface Member {
  name: string;
  phase: number;
}

interface Scheme {
  parameters: string;
  /** The arguments of the outermost call. */
  start: string;
  base: (member: Member) => Code;
  /** `next` is the argument for `n`. */
  step: (member: Member, partner: Member, next: Code) => Code;
  helpers: Definition[];
}

const OVER_A_NUMBER = { parameters: 'unsigned n', start: 'n', base: ({ phase }: Member) => phase, helpers: [] };

export function recursion(setting: Setting): Feature {
  const { random } = setting;
  const names = ['ping', 'pong', 'pang'].slice(0, random.pick([1, 2, 2, 2, 3, 3]));
  const members = names.map((name) => ({ name, phase: random.below(2) }));
  const scheme = random.pick([parity, parity, parity, residue, count, accumulator, descent, tally])(setting);
  const definitions = members.map((_, index) => memberOf(setting, scheme, members, index));
  return { definitions: [...scheme.helpers, ...definitions], call: `ping(${scheme.start})` };
}

function memberOf({ random, limit, mayHang }: Setting, scheme: Scheme, members: Member[], index: number): Definition {
  const member = members[index];
  const first = chance(random, 80) ? index + 1 : index;
  const partners = members.map((_, offset) => members[(first + offset) % members.length]);
  const next = mayHang ? stalling(random, limit, 'n - 1', (depth) => `n - (n != ${depth})`) : 'n - 1';
  const steps = partners.map((partner) => scheme.step(member, partner, next));
  const step = steps.length > 1 ? preserving('change partner', ...steps) : steps[0];
  return procedure(
    `unsigned ${member.name}(${scheme.parameters})`,
    c`if (${preserving('reword a test', 'n == 0', 'n < 1')}) return ${scheme.base(member)};`,
    chance(random, 30) ? harmless('stop at a depth that never comes', '', `if (n > ${limit + 20}) return 0;`) : '',
    c`return ${rarely(random, 'n', limit, step, [0, 1, between(random, 2, 40)])};`,
  );
}

function parity(): Scheme {
  const step: Scheme['step'] = (member, { name, phase }, next) =>
    c`${member.phase === phase ? '1 - ' : ''}${name}(${next})`;
  return { ...OVER_A_NUMBER, step };
}

function residue({ random }: Setting): Scheme {
  const modulus = between(random, 3, 4);
  const step: Scheme['step'] = (member, { name, phase }, next) =>
    c`(${name}(${next}) + ${1 + member.phase - phase}) % ${modulus}`;
  return { ...OVER_A_NUMBER, step };
}

function count({ random }: Setting): Scheme {
  const stride = between(random, 1, 3);
  const step: Scheme['step'] = (member, { name, phase }, next) =>
    c`${name}(${next}) + ${stride + member.phase - phase}`;
  return { ...OVER_A_NUMBER, step };
}

function accumulator({ random }: Setting): Scheme {
  const stride = between(random, 1, 3);
  return {
    parameters: 'unsigned n, unsigned total',
    start: 'n, 0',
    base: () => 'total',
    step: (_, { name }, next) => c`${name}(${next}, total + ${stride})`,
    helpers: [],
  };
}

/** The deepest call alone reaches the leaf. A leaf at every depth makes learning take many seconds. */
function descent({ random, limit }: Setting): Scheme {
  return {
    parameters: 'unsigned n, unsigned depth',
    start: 'n, 0',
    base: () => 'gain(depth)',
    step: (_, { name }, next) => c`${name}(${next}, depth + 1)`,
    helpers: leaf(random, 'gain', limit),
  };
}

/** It goes through memory, so its calls cannot be tabulated. */
function tally({ random }: Setting): Scheme {
  const stride = between(random, 1, 3);
  return {
    ...OVER_A_NUMBER,
    base: () => 'visits',
    step: (_, { name }, next) => c`(visits += ${stride}, ${name}(${next}))`,
    helpers: [variable('unsigned visits', risky('change an initialiser', 0, 1))],
  };
}
