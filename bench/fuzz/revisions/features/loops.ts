// Loops. A bounded one can be unwound to its end. An unbounded one runs for as long as its input says, so its proof
// needs an invariant, and its assertion is one that the templates can reach.

import { along, between, c, counted, harmless, preserving, rarely, risky, stalling, sum, type Code } from '../code.ts';
import { procedure, variable, type Feature, type Setting } from '../definitions.ts';
import { leaf } from './leaf.ts';

/** No edit singles out a later round of an unbounded loop, so native runs up to here meet them all. */
export const DEEPEST_ROUND = 120;

function stepOf({ random, mayHang }: Setting, limit: number): Code {
  return mayHang ? stalling(random, limit, 'i++', (round) => `i += i != ${round - 1}`) : 'i++';
}

export function boundedLoop(setting: Setting): Feature {
  const { random, limit } = setting;
  const rounds = random.pick([3, 5, 9, 17, 24]);
  const [count, most]: [Code, number] = random.pick([
    ['n', limit],
    [risky('change the number of rounds', rounds, rounds - 1, rounds + 1), rounds],
  ]);
  const term = rarely(random, 'i', most - 1, 'weight(i)', [0, 40]);
  const body = random.pick([
    c`if (i < n) total = ${sum('total', term)};`,
    c`unsigned w = ${term}; if (i <= n && w ${preserving('loosen a test', '>', '>=')} total) total = w;`,
    c`for (unsigned j = 0; j < ${risky('change an inner bound', 2, 1, 3)}; j++) total += i == n ? ${term} : 0;`,
    c`seen[${risky('widen an index', 'i & 3', 'i % 5', 'i >> 2')}] = ${term}; total = seen[n & 3];`,
  ]);
  const fold = procedure(
    'unsigned fold(unsigned n)',
    'unsigned total = 0, seen[4] = {0};',
    harmless('count calls', '', 'folds++;', 'folds = n;'),
    counted(count, body, stepOf(setting, most)),
    'return total;',
  );
  return { definitions: [...leaf(random, 'weight', most), variable('unsigned folds', 0), fold], call: 'fold(n)' };
}

export function unboundedLoop(setting: Setting): Feature {
  return setting.random.pick([proportion, saturation, ring])(setting);
}

function proportion(setting: Setting): Feature {
  const { random } = setting;
  const stride = between(random, 1, 3);
  const added = preserving('change a stride and its assertion', stride, stride + 1);
  const next = rarely(random, 'i', DEEPEST_ROUND, sum('total', added), ['total', 'total + 7']);
  const advance = procedure('unsigned advance(unsigned total, unsigned i)', c`return ${next};`);
  const round = 'total = advance(total, i);';
  const loop = preserving(
    'count down',
    counted('n', round, stepOf(setting, 6)),
    `for (unsigned i = n; i > 0; i--) ${round}`,
  );
  const start = risky('change a start', 0, 1);
  const walk = procedure('unsigned walk(unsigned n)', c`unsigned total = ${start};`, loop, 'return total;');
  const relation = harmless('weaken the assertion', '==', '<=');
  const assertion = (value: string): Code => c`${value} ${relation} ${along(added, stride, stride + 1)} * n`;
  return { definitions: [advance, walk], call: 'walk(n)', assertion };
}

function saturation(setting: Setting): Feature {
  const { random } = setting;
  const cap = between(random, 3, 60);
  const ceiling = variable('const unsigned ceiling', harmless('lower a ceiling', cap, cap - 1, cap - 2));
  const raised = c`(level ${risky('loosen a test', '<', '<=')} ceiling ? ${sum('level', 1)} : level)`;
  const next = rarely(random, 'i', DEEPEST_ROUND, raised, [0, cap + 1, cap + 1]);
  const lift = procedure('unsigned lift(unsigned level, unsigned i)', c`return ${next};`);
  const loop = counted('n', 'level = lift(level, i);', stepOf(setting, 6));
  const fill = procedure('unsigned fill(unsigned n)', 'unsigned level = 0;', loop, 'return level;');
  return { definitions: [ceiling, lift, fill], call: 'fill(n)', assertion: (value) => `${value} <= ${cap}` };
}

function ring(setting: Setting): Feature {
  const { random } = setting;
  const size = random.pick([4, 8, 16]);
  const end = risky('move the end of a ring', size, size + 1, size - 1);
  const wrapped = preserving('reword a wrap', c`at + 1 == ${end} ? 0 : at + 1`, c`at + 1 < ${end} ? at + 1 : 0`);
  const after = procedure('unsigned after(unsigned at)', c`return ${wrapped};`);
  const next = rarely(random, 'i', DEEPEST_ROUND, 'after(at)', [0, size, size]);
  const round = c`slots[at] = ${harmless('store another value', 1, 'i')}; at = ${next};`;
  const spin = procedure(
    'unsigned spin(unsigned n)',
    'unsigned at = 0;',
    counted('n', round, stepOf(setting, 6)),
    'return at;',
  );
  const definitions = [variable(`unsigned slots[${size}]`, '{0}'), after, spin];
  return { definitions, call: 'spin(n)', assertion: (value) => `${value} < ${size}` };
}
