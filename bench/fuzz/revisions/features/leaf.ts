// The small function at the bottom of a feature's calls. It maps a number to a small one, by arithmetic, by a constant
// table or by a global.

import type { Random } from '../../random.ts';
import { between, c, harmless, preserving, rarely, risky, sum, type Code } from '../code.ts';
import { procedure, variable, type Definition } from '../definitions.ts';

interface Mapping {
  value: Code;
  data: Definition[];
}

/** `limit` is about the largest argument that it gets. */
export function leaf(random: Random, name: string, limit: number): Definition[] {
  const { value, data } = random.pick([masked, masked, clamped, tabulated, offset])(random, name, limit);
  const result = rarely(random, 'x', limit, value, [0, between(random, 5, 12), between(random, 20, 90)]);
  return [
    ...data,
    procedure(
      `unsigned ${name}(unsigned x)`,
      harmless('treat an argument that never comes', '', 'if (x > 5000) return 0;', 'if (x == 777) return 99;'),
      preserving('name the result', c`return ${result};`, c`unsigned y = ${result}; return y;`),
    ),
  ];
}

function masked(random: Random): Mapping {
  const size = random.pick([2, 4, 8]);
  const added = between(random, 1, 3);
  const low = preserving('mask or remainder', `(x & ${size - 1})`, `(x % ${size})`);
  return { value: sum(low, risky('change a constant', added, added - 1, added + 1)), data: [] };
}

function clamped(random: Random, _name: string, limit: number): Mapping {
  const most = between(random, 2, Math.min(limit, 9));
  const bound = risky('move a bound', most, most - 1, most + 1);
  const value = preserving('flip a test', c`(x > ${bound} ? ${bound} : x)`, c`(x < ${bound} ? x : ${bound})`);
  return { value, data: [] };
}

function tabulated(random: Random, name: string): Mapping {
  const items: Code[] = Array.from({ length: 4 }, () => random.below(8));
  const at = random.below(4);
  items[at] = risky('change an item of a table', items[at], random.below(8), between(random, 8, 30));
  const unread = harmless('change an item that is never read', 0, 5, 60);
  const table = variable(`const unsigned ${name}_table[5]`, c`{${items.map((item) => [item, ', '])}${unread}}`);
  return { value: c`${name}_table[${risky('widen an index', 'x & 3', 'x % 5', 'x % 6')}]`, data: [table] };
}

function offset(random: Random, name: string): Mapping {
  const start = between(random, 1, 4);
  const global = variable(`unsigned ${name}_offset`, risky('change an initialiser', start, start - 1, start + 2));
  return { value: sum(preserving('shift or divide', '(x >> 1 & 3)', '(x / 2 & 3)'), global.name), data: [global] };
}
