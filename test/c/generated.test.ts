// Seeded expressions and structs, with the compiler as the judge. SEED and ROUNDS widen the search.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { assertRunsToEnd, compileFiles, isInstalled, Random, runNatively } from './harness.ts';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.ROUNDS ?? 1) }, (_, index) => FIRST_SEED + index);

const INTEGERS = [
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
];
const LITERALS = ['0', '1', '7', '255', '0x80000000', '2147483648', '-1', '3u', '5L', '077', '1ull', "'\\xff'", "L'a'"];
const BINARY = '+ - * & | ^ < > <= >= == != && ||'.split(' ');

const DECLARATIONS = `typedef short T; typedef unsigned char U; typedef int shadowed;
int main(void) {
  signed char a = -3; unsigned short b = 65535; long size_t = -77; unsigned TRUE = 4000000000u; int uint8_t = 9;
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
    () => `((${inner()}) * 0.75${random.pick(['', 'f'])} < 100.5)`,
  ])();
}

for (const seed of SEEDS) {
  void test(`expressions have gcc's values and types (seed ${seed})`, async () => {
    const random = new Random(seed);
    const expressions = Array.from({ length: 500 }, () => expression(random, 5));
    const facts = (text: string): string => `(unsigned long long)(${text}) + 1000 * sizeof(+(${text}))`;
    const prints = expressions.map((text) => `__builtin_printf("%llu\\n", ${facts(text)});`);
    const values = runNatively(`${DECLARATIONS}\n${prints.join('\n')} }`, ['gcc', '-fwrapv']).split('\n');
    const assertions = expressions.map((text, index) => `assert(${facts(text)} == ${values[index]}ull);`);
    await assertRunsToEnd(
      { 'main.c': `#include <assert.h>\n${DECLARATIONS}\n${assertions.join('\n')} }` },
      { checks: ['assertion'] },
    );
  });
}

interface Struct {
  type: string;
  text: string;
  plain: string[];
  bitFields: string[];
}

function struct(random: Random, earlier: Struct[]): Struct {
  const type = `${random.below(5) ? 'struct' : 'union'} s${earlier.length}`;
  const [plain, bitFields]: string[][] = [['first'], []];
  const members = Array.from({ length: 1 + random.below(6) }, (_, index) => {
    const name = `m${index}`;
    if (random.below(2)) {
      const [base, bits] = random.pick([
        ['char', 8],
        ['short', 16],
        ['unsigned', 32],
        ['long long', 64],
      ] as const);
      if (random.below(4) === 0) return `${base} : ${random.below(2) * random.below(bits)};`;
      bitFields.push(name);
      return `${base} ${name} : ${1 + random.below(bits)};`;
    }
    plain.push(name);
    const base = random.pick([...INTEGERS, 'double', 'long double', 'enum small', earlier.at(-1)?.type ?? 'float']);
    const declarator = random.pick([
      name,
      name,
      `${name}[3]`,
      `*${name}[2]`,
      `(*${name})[2]`,
      `(*${name})(int (*)[2])`,
    ]);
    const attribute = random.pick(['', '', '', '', '__attribute__((aligned(8)))', '__attribute__((packed))']);
    return `${base} ${declarator} ${attribute};`;
  });
  const attribute = random.pick(['', '', '', '__attribute__((packed))', '__attribute__((aligned(16)))']);
  const text = `${type} { char first; ${members.join(' ')} } ${attribute};`;
  const pack = random.pick([0, 0, 0, 1, 2, 4]);
  return { type, plain, bitFields, text: pack ? `#pragma pack(push, ${pack})\n${text}\n#pragma pack(pop)` : text };
}

function structs(seed: number): { all: Struct[]; text: string } {
  const random = new Random(seed);
  const all: Struct[] = [];
  while (all.length < 150) all.push(struct(random, all));
  return { all, text: `enum small { ONE = 1 };\n${all.map(({ text }) => text).join('\n')}\n` };
}

for (const compiler of [['gcc'], ['gcc', '-m32'], ['gcc', '-fshort-enums'], ['clang'], ['arm-none-eabi-gcc']]) {
  void test(`layouts are those of ${compiler.join(' ')}`, { skip: !isInstalled(compiler) }, async () => {
    for (const seed of SEEDS) {
      const { all, text } = structs(seed);
      const facts = all.flatMap(({ type, plain }) => [
        ...[`sizeof(${type})`, `_Alignof(${type})`],
        ...plain.map((name) => `__builtin_offsetof(${type}, ${name})`),
      ]);
      facts.push("('\\xff' < 0)", "sizeof(L'a')", 'sizeof(sizeof 0)', '(-1L < 1u)', '__alignof__(double)');
      const table = `const int facts[] = {${facts.map((fact) => `${fact} + 1`).join()}};`;
      const { program } = await compileFiles(
        { 'main.c': `${text}${table} int main(void) { return *facts; }` },
        { compiler },
      );
      const ours = program.globals[0].cells.map(({ value }) => (value.kind === 'constant' ? value.value : ''));
      assert.equal(ours.length, facts.length);
      const input =
        text + facts.map((fact, index) => `_Static_assert(${fact} + 1 == ${ours[index]}, "${fact}");`).join('\n');
      execFileSync(compiler[0], [...compiler.slice(1), '-w', '-fsyntax-only', '-x', 'c', '-'], {
        input,
        stdio: 'pipe',
      });
    }
  });
}

for (const seed of SEEDS) {
  void test(`bit-fields lie where gcc puts them (seed ${seed})`, async () => {
    const { all, text } = structs(seed);
    const digest = `static unsigned digest(const void *object, unsigned long size) {
      unsigned sum = 0;
      for (unsigned i = 0; i < size && i < 64; i++) sum = sum * 31 + ((const unsigned char *)object)[i];
      return sum;
    }`;
    const probes = all.flatMap(({ type, bitFields }) =>
      bitFields.map(
        (name) =>
          `({ static ${type} a = {.${name} = -3}, b; b.${name} = -3; digest(&a, sizeof a) + 3 * digest(&b, sizeof b) + (unsigned)b.${name}; })`,
      ),
    );
    const program = (lines: string[]): string =>
      `#include <assert.h>\n${text}${digest} int main(void) {\n${lines.join('\n')} }`;
    const values = runNatively(program(probes.map((probe) => `__builtin_printf("%u\\n", ${probe});`))).split('\n');
    await assertRunsToEnd({
      'main.c': program(probes.map((probe, index) => `assert(${probe} == ${values[index]}u);`)),
    });
  });
}
