// Pointer parameters: structs that may be one and the same, and buffers with their lengths. Some edits keep the
// behaviour only while two pointers differ.

import { between, c, counted, deep, harmless, preserving, rarely, risky, sum } from '../code.ts';
import { procedure, type Feature, type Setting } from '../definitions.ts';
import { leaf } from './leaf.ts';

export function pointers(setting: Setting): Feature {
  return setting.random.pick([accounts, buffer])(setting);
}

function accounts({ random, limit }: Setting): Feature {
  const taken = preserving('spell out an assignment', 'from->balance -= x;', 'from->balance = from->balance - x;');
  const transfer = procedure(
    'void transfer(struct account *from, struct account *to, unsigned x)',
    c`if (${preserving('flip a test', 'x > from->limit', 'from->limit < x')}) return;`,
    risky(
      'read before a write that may alias',
      c`${taken} to->balance += x;`,
      c`unsigned before = to->balance; ${taken} to->balance = before + x;`,
    ),
    c`to->log[${rarely(random, 'x', 4, 'x & 1', [1, 2, 2])}] = ${harmless('log another value', 'x', 1, 'to->limit')};`,
  );
  const rare = `n == ${deep(random, limit)}`;
  const target = random.pick(['&other', 'k == 1 ? &own : &other', `${rare} ? &own : &other`]);
  const most = between(random, 3, 9);
  const settle = procedure(
    'unsigned settle(unsigned n, unsigned k)',
    'unsigned log[2] = {0};',
    c`struct account own = {100, ${risky('change a field', most, most - 2, most + 2)}, log}, other = {20, 5, log};`,
    c`transfer(&own, ${risky('pass another pointer', target, '&own', `${rare} ? 0 : &other`)}, fee(n));`,
    c`return ${random.pick(['own.balance', 'other.balance', sum('own.balance', 'other.balance')])};`,
  );
  return { definitions: [...leaf(random, 'fee', limit), transfer, settle], call: 'settle(n, k)' };
}

function buffer({ random, limit }: Setting): Feature {
  const size = between(random, 2, 5);
  const item = preserving('index or offset', 'out[i]', '*(out + i)');
  const copy = procedure(
    'void copy(unsigned char *out, const unsigned char *in, unsigned length)',
    counted(risky('go one too far', 'length', 'length + 1'), c`${item} = in[i] + 1;`),
  );
  const fit = procedure(
    'unsigned fit(unsigned length, unsigned room)',
    c`return ${rarely(random, 'length', limit, 'length < room ? length : room', ['room + 1', 'room + 1', 0])};`,
  );
  const source = risky('overlap two buffers', 'input', 'output', 'input + 1');
  const relay = procedure(
    'unsigned relay(unsigned n, unsigned k)',
    `unsigned char input[${size}] = {${Array.from({ length: size }, () => random.below(9)).join(', ')}};`,
    c`unsigned char output[${harmless('enlarge a buffer', size, size + 1, size + 4)}] = {0};`,
    c`copy(output, ${source}, fit(n, ${size}));`,
    c`return ${sum(`output[${size - 1}]`, 'output[k & 1]')};`,
  );
  return { definitions: [copy, fit, relay], call: 'relay(n, k)' };
}
