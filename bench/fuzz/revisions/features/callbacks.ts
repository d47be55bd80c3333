// Calls through function pointers that lie in a table, in a global or in a parameter. An edit can change which function
// is reached while the calling function stays as it is.

import { c, deep, preserving, risky, type Code } from '../code.ts';
import { procedure, variable, type Definition, type Feature, type Setting } from '../definitions.ts';
import { leaf } from './leaf.ts';

export function callbacks(setting: Setting): Feature {
  const { random, limit } = setting;
  const targets = [
    ...leaf(random, 'first', limit),
    ...leaf(random, 'second', limit),
    procedure('unsigned forward(unsigned x)', 'return first(x);'),
  ];
  const first = risky('point to another function', preserving('point to a wrapper', 'first', 'forward'), 'second', 0);
  const callers = random.pick([throughTable, throughGlobal, throughParameter])(setting, first);
  return { definitions: [...targets, ...callers], call: 'dispatch(n, k)' };
}

function dispatch(...body: Code[]): Definition {
  return procedure('unsigned dispatch(unsigned n, unsigned k)', ...body);
}

function throughTable({ random }: Setting, first: Code): Definition[] {
  const index = risky('widen an index', preserving('mask or remainder', 'k & 1', 'k % 2'), 'k % 3', '0');
  return [
    variable(`${random.pick(['const ', ''])}operation handlers[2]`, c`{${first}, second}`),
    dispatch(c`return handlers[${index}](n);`),
  ];
}

function throughGlobal({ random, limit }: Setting, first: Code): Definition[] {
  const when = risky('install at another time', 'k == 2', `k == 2 || n == ${deep(random, limit)}`, '0');
  return [
    variable('operation hook', first),
    procedure('void install(operation chosen)', 'hook = chosen;'),
    procedure('unsigned fire(unsigned x)', c`return ${preserving('dereference', 'hook', '(*hook)')}(x);`),
    dispatch(c`if (${when}) install(second);`, 'return fire(n);'),
  ];
}

function throughParameter({ random }: Setting, first: Code): Definition[] {
  const applied = random.pick(['f(x)', 'f(f(x))', 'f(x) + f(x + 1)']);
  return [
    procedure(
      'unsigned apply(operation f, unsigned x)',
      preserving('name the result', `return ${applied};`, `unsigned y = ${applied}; return y;`),
    ),
    dispatch(c`return k ? apply(${first}, n) : apply(second, n);`),
  ];
}
