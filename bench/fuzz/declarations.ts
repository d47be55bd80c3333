// Random structs, unions and declarators. A case is a family of them, whose sizes, alignments, offsets, types and
// bit-field contents must be those that gcc gives them.

import type { Judgement } from './campaign.ts';
import { INTEGERS } from './expressions.ts';
import { judgeValues } from './judges.ts';
import { Random } from './random.ts';

const FAMILY = 12;

const DIGEST = `static unsigned digest(const void *object, unsigned long size) {
  unsigned sum = 0;
  for (unsigned i = 0; i < size && i < 64; i++) sum = sum * 31 + ((const unsigned char *)object)[i];
  return sum;
}`;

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

export function structs(random: Random, count: number): { all: Struct[]; text: string } {
  const all: Struct[] = [];
  while (all.length < count) all.push(struct(random, all));
  return { all, text: `enum small { ONE = 1 };\n${all.map(({ text }) => text).join('\n')}\n` };
}

export function layoutProbes({ type, plain }: Struct): string[] {
  return [`sizeof(${type})`, `_Alignof(${type})`, ...plain.map((name) => `__builtin_offsetof(${type}, ${name})`)];
}

function bitFieldProbes({ type, bitFields }: Struct): string[] {
  return bitFields.map(
    (name) =>
      `({ static ${type} a = {.${name} = -3}, b; b.${name} = -3; digest(&a, sizeof a) + 3 * digest(&b, sizeof b) + (unsigned)b.${name}; })`,
  );
}

/** A declaration of `name`, and for each derivation in it the expression that undoes it and those before. */
function declaration(random: Random, name: string): { text: string; uses: string[] } {
  let declarator = random.pick([name, name, `(${name})`]);
  const uses = [name];
  for (let steps = random.below(5); steps > 0; steps--) {
    const [use, length] = [uses.at(-1), 2 + random.below(3)];
    const tight = declarator.startsWith('*') ? `(${declarator})` : declarator;
    const parameter = random.pick(['T', 'int T', 'T *const', 'int (T)', 'char (*)[3]', 'T t[static 1]', 'int ()']);
    const [derived, undone] = random.pick([
      [`*${random.pick(['', 'const ', 'volatile '])}${declarator}`, `(*${use})`],
      [`${tight}[${length}]`, `${use}[0]`],
      [`(*${declarator})(${parameter})`, `${use}(0)`],
    ]);
    // A function returns no array, so a pointer stands between the two.
    const needsPointer = use?.endsWith('(0)') && undone.endsWith('[0]');
    declarator = needsPointer ? `(*${declarator})[${length}]` : derived;
    uses.push(needsPointer ? `(*${use})` : undone, ...(needsPointer ? [`(*${use})[0]`] : []));
  }
  const words = [...random.pick([...INTEGERS, 'T', 'T', 'long double', '__typeof__(T*)']).split(' ')];
  for (const word of ['const', 'static', '__attribute__((unused))']) {
    if (random.below(3) === 0) words.splice(random.below(words.length + 1), 0, word);
  }
  return { text: `${words.join(' ')} ${declarator};`, uses };
}

function typeProbes(uses: string[]): string[] {
  const last = uses.at(-1);
  const kinds = [...INTEGERS, 'long double'].map((type, index) => `${type}: ${index}`);
  return [...uses.map((use) => `sizeof(${use})`), `_Generic(${last}, ${kinds.join(', ')}, default: 99)`];
}

export async function* fuzzDeclarations(firstSeed: number, folder: string): AsyncGenerator<Judgement> {
  for (let seed = firstSeed; ; seed++) {
    const random = new Random(seed);
    const { all, text } = structs(random, FAMILY);
    const variables = Array.from({ length: FAMILY }, (_, index) => declaration(random, `v${index}`));
    const [global, local] = [0, 1].map((side) =>
      variables.flatMap((each, index) => (index % 2 === side ? each.text : [])).join('\n'),
    );
    const start = `typedef short T;\n${text}${global}\n${DIGEST}\nint main(void) {\n${local}`;
    const probes = [
      ...all.flatMap(layoutProbes),
      ...all.flatMap(bitFieldProbes),
      ...variables.flatMap(({ uses }) => typeProbes(uses)),
    ];
    yield { seed, ...(await judgeValues(start, probes, folder)) };
  }
}
