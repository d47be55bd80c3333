// A generated C project of any size, and three edits that keep it safe.
//
// The functions lie in layers, and each calls two of the layer below, so callees are shared and a run makes far more
// calls than there are functions. Three kinds take turns: arithmetic on values, updates of a struct through a pointer,
// and indexing into a buffer whose length is passed along. Every check depends on what callees return or callers pass,
// and those of the first kind need more than ranges. The leaves of that kind have a loop with no bound, which needs an
// invariant, and the `leaf` edit is inside one of those loops.

import { Random } from '../fuzz/random.ts';

export const EDITS = ['leaf', 'middle', 'root'] as const;
export type Edit = (typeof EDITS)[number];

const LAYERS = 10;
const FUNCTIONS_A_FILE = 100;
const KINDS = ['value', 'gauge', 'buffer'] as const;
type Kind = (typeof KINDS)[number];

interface Generated {
  name: string;
  kind: Kind;
  callees: Generated[];
  /** Its constants, which set it apart from the others of its kind. */
  numbers: [number, number];
}

const TYPES = `#include <assert.h>
#include <stddef.h>
struct gauge { int level; unsigned samples; };
int nondet_int(void);
`;

const PARAMETERS: Record<Kind, string> = {
  value: 'int x',
  gauge: 'struct gauge *g, int x',
  buffer: 'unsigned char *bytes, size_t size, int x',
};

/** The texts by file name. `size` counts the functions, other than `main` and one driver a file. */
export function generateProject(size: number, edit?: Edit): Record<string, string> {
  const layers = layOut(size);
  const edited = edit && edit !== 'root' ? layers[edit === 'leaf' ? 0 : LAYERS / 2][0] : undefined;
  const files: Record<string, string> = { 'types.h': TYPES };
  chunks(layers.flat()).forEach((functions, index) => {
    const declarations = new Set(functions.flatMap(({ callees }) => callees).map((each) => `${signature(each)};`));
    const definitions = functions.map((each) => definition(each, each === edited));
    files[`part${index}.c`] = ['#include "types.h"', ...declarations, '', ...definitions].join('\n');
  });
  files['main.c'] = mainFile(layers[LAYERS - 1], edit === 'root');
  return files;
}

function layOut(size: number): Generated[][] {
  const random = new Random(size);
  const width = Math.ceil(size / LAYERS);
  const layers: Generated[][] = [];
  for (let layer = 0; layer < LAYERS; layer++) {
    const below = layers.at(-1);
    const make = (_: unknown, index: number): Generated => ({
      name: `${KINDS[index % 3]}_${layer}_${index}`,
      kind: KINDS[index % 3],
      callees: below ? [below[index], below[(index + 1 + 3 * layer) % width]] : [],
      numbers: [2 + random.below(7), 1 + random.below(90)],
    });
    layers.push(Array.from({ length: width }, make));
  }
  return layers;
}

function chunks<Item>(items: Item[]): Item[][] {
  const count = Math.ceil(items.length / FUNCTIONS_A_FILE);
  return Array.from({ length: count }, (_, at) => items.slice(at * FUNCTIONS_A_FILE, (at + 1) * FUNCTIONS_A_FILE));
}

function signature({ name, kind }: Generated): string {
  return `int ${name}(${PARAMETERS[kind]})`;
}

/** A call, with the declaration of what the callee needs and a caller of this kind lacks. */
function call(from: Kind | undefined, callee: Generated, result: string, argument: string): string {
  const own = {
    value: '',
    gauge: `struct gauge ${result}_gauge = { ${argument}, 0 }; `,
    buffer: `unsigned char ${result}_bytes[16]; `,
  };
  const passed = {
    value: '',
    gauge: from === 'gauge' ? 'g, ' : `&${result}_gauge, `,
    buffer: from === 'buffer' ? 'bytes, size, ' : `${result}_bytes, sizeof ${result}_bytes, `,
  };
  return `${from === callee.kind ? '' : own[callee.kind]}int ${result} = ${callee.name}(${passed[callee.kind]}${argument});`;
}

/** Each takes and returns a number from 0 to 1000. The edit changes what it computes, but not that. */
function definition(generated: Generated, edited: boolean): string {
  const { kind, callees, numbers } = generated;
  const [factor, offset] = [numbers[0], numbers[1] + Number(edited)];
  const start =
    kind === 'value'
      ? [
          'int a = x;',
          `for (int i = 0, n = nondet_int(); i < n; i++) a = a < ${1000 - factor} ? a + ${factor} : ${offset};`,
        ]
      : [`int a = (x * x + ${offset}) % 1001;`];
  const operands = callees.length
    ? [call(kind, callees[0], 'a', 'x'), call(kind, callees[1], 'b', '1000 - a')]
    : [...start, 'int b = 1000 - x;'];
  const work = {
    value: [
      'int low = a < b ? a : b, high = a < b ? b : a;',
      `int r = a > ${10 * offset} ? low + (high - low) * ${factor} / 8 : a * b / 1000;`,
    ],
    gauge: [
      `g->level = (g->level * ${factor} + a) / ${factor + 1};`,
      'g->samples++;',
      `int r = b > ${offset} ? (g->level + b) / 2 : g->level;`,
    ],
    buffer: [
      `size_t at = (size_t)(a + ${offset}) % size;`,
      'bytes[at] ^= b & 0xff;',
      `int r = bytes[at] + b / ${factor};`,
    ],
  };
  const lines = [...operands, ...work[kind], 'assert(0 <= r && r <= 1000);', 'return r;'];
  return `${signature(generated)} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

function mainFile(top: Generated[], edited: boolean): string {
  const drivers = chunks(top).map((functions, index) => {
    const calls = functions.map((each) => `  { ${call(undefined, each, 'r', 'x')} x = r; }\n`);
    return `static int drive_${index}(int x) {\n${calls.join('')}  return x;\n}\n`;
  });
  const main = [
    'int main(void) {',
    '  int x = nondet_int();',
    `  if (x < 0 || x > ${edited ? 999 : 1000}) return 1;`,
    '  static int seen[1001];',
    ...drivers.map((_, index) => `  x = drive_${index}(x);`),
    '  seen[x] = 1;',
    '  return 0;',
    '}\n',
  ];
  return ['#include "types.h"', ...top.map((each) => `${signature(each)};`), '', ...drivers, ...main].join('\n');
}
