// Random expressions, whose values and types must be those that gcc gives them. They are compiled in batches, and a
// batch that does not agree is halved until the expression at fault is found.

import type { Judgement } from './campaign.ts';
import { judgeValues } from './judges.ts';
import { Random } from './random.ts';

const BATCH = 250;

export const INTEGERS = [
  '_Bool',
  'char',
  'signed char',
  'unsigned char',
  'short',
  'unsigned short',
  'int',
  'unsigned',
  'long',
  'unsigned long',
  'long long',
  'unsigned long long',
];
const VARIABLES = [
  'a',
  'b',
  'size_t',
  'TRUE',
  'uint8_t',
  'shadowed',
  's.narrow',
  's.wide',
  's.wider',
  's.signed_wider',
  'table[1]',
  'BIG',
  'flag',
  '1[table]',
  '(&s)->narrow',
];
const LITERALS = ['0', '1', '7', '255', '0x80000000', '2147483648', '-1', '3u', '5L', '077', '1ull', "'\\xff'", "L'a'"];
const BINARY = '+ - * & | ^ < > <= >= == != && ||'.split(' ');

const DECLARATIONS = `typedef short T; typedef unsigned char U; typedef int shadowed; enum { BIG = 2147483647 };
int main(void) {
  signed char a = -3; unsigned short b = 65535; long size_t = -77; unsigned TRUE = 4000000000u; int uint8_t = 9; _Bool flag = 1;
  long long shadowed = 12, *p = &shadowed, table[] = {1, -2};
  struct { int narrow : 5; unsigned wide : 32; unsigned long wider : 40; long signed_wider : 35; } s = {-7, 3000000000u, 1ul << 39, -5};`;

/** Parentheses are left out wherever the text still is C, so that precedence is what is tested. */
function expression(random: Random, depth: number): string {
  if (depth === 0) return random.pick(random.below(2) ? VARIABLES : LITERALS);
  const inner = (): string => expression(random, random.below(depth));
  const type = (): string => random.pick([...INTEGERS, 'T', 'U', 'T', 'unsigned int long', '__typeof__(b)']);
  const binary = (): string => `${inner()} ${random.pick(BINARY)} ${inner()}`;
  return random.pick([
    ...[binary, binary, binary],
    () => `(${random.pick(VARIABLES)}) ${random.pick(BINARY)} ${inner()}`,
    () => `(${inner()})`,
    () => `${random.pick(['-', '+', '~', '!'])} ${inner()}`,
    () => `(${type()})${inner()}`,
    () => `(${type()})(${inner()})`,
    () => `(${type()})*p`,
    () => `(${type()}){${inner()}}`,
    () => `sizeof(${type()}) - ${inner()}`,
    () => `sizeof (a) * ${inner()}`,
    () => `${inner()} ? ${inner()} : ${inner()}`,
    () => `(${inner()} ${random.pick(['/', '%'])} ((${inner()}) & 63 | 1))`,
    () => `((${inner()}) ${random.pick(['<<', '>>'])} ((${inner()}) & 15))`,
    () => `({ ${type()} x = ${inner()}; ${random.pick(['-x++', '!x--', '~++x', 'x -= 200', '(T)x++ + 1'])}; })`,
    () => `(${inner()}, ${inner()})`,
    () => `(${inner()} ?: ${inner()})`,
    () => `({ ${type()} y${depth} = ${inner()}; y${depth} ${random.pick([...'+-*&|^'])}= ${inner()}; })`,
    () => `_Generic(+(${type()})0, int: ${inner()}, unsigned: ${inner()}, default: ${inner()})`,
    () => `((${inner()}) * 0.75${random.pick(['', 'f'])} < 100.5)`,
  ])();
}

export async function* fuzzExpressions(firstSeed: number, folder: string): AsyncGenerator<Judgement> {
  for (let first = firstSeed; ; first += BATCH) {
    yield* judgeBatch(
      Array.from({ length: BATCH }, (_, index) => first + index),
      folder,
    );
  }
}

async function* judgeBatch(seeds: number[], folder: string): AsyncGenerator<Judgement> {
  const texts = seeds.map((seed) => expression(new Random(seed), 5));
  const probes = texts.map((text) => `(unsigned long long)(${text}) + 1000 * sizeof(+(${text}))`);
  const judgement = await judgeValues(DECLARATIONS, probes, folder);
  if (judgement.result === 'agreed' || seeds.length === 1) yield* seeds.map((seed) => ({ ...judgement, seed }));
  else {
    yield* judgeBatch(seeds.slice(0, seeds.length >> 1), folder);
    yield* judgeBatch(seeds.slice(seeds.length >> 1), folder);
  }
}
