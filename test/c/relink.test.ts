// A link from object files gives what a fresh link gives, and reads and writes only the units that an edit calls for.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { type Compiled, link, relink } from '../../src/c/compile.ts';
import type { KeptObjects } from '../../src/c/link/objects.ts';
import type { CompileOptions } from '../../src/c/options.ts';
import { preprocess } from '../../src/c/preprocess.ts';
import { readUnit, type UnitSource } from '../../src/c/sources/read.ts';
import { remarksIn, withRemarks } from '../../src/c/syntax/remarks.ts';
import { loadParser } from '../../src/c/syntax/tree.ts';
import { Vocabulary } from '../../src/c/syntax/vocabulary.ts';
import { digest } from '../../src/ir/digest.ts';
import { InputError } from '../../src/ir/input-error.ts';
import { outlineOf } from '../../src/ir/outline.ts';
import { optionsFor } from './harness.ts';

type Files = Record<string, string>;

const OPTIONS = optionsFor({ 'empty.c': '' }, { malloc: 'may-fail' });
const vocabulary = new Vocabulary();

let prelude: string;
before(async () => {
  prelude = (await preprocess({ path: 'empty.c' }, OPTIONS)).text;
  await loadParser();
});

function unitOf(path: string, source: string): UnitSource {
  const code = `${prelude}# 1 "${path}"\n${source.replace(/\/\/.*/g, '')}\n`;
  const text = withRemarks(code, remarksIn(Buffer.from(source), path));
  return readUnit(text, { path, origin: path === 'stub.c' ? 'stub' : 'user' }, OPTIONS, vocabulary);
}

/** All that can be asked of it, with each record in the place of its number. */
function described({ program, symbols, ...rest }: Compiled): unknown {
  const plain = (data: unknown, within: number[] = []): unknown =>
    JSON.parse(JSON.stringify(data), (key, value) => {
      if (key !== 'record') return value;
      return within.includes(value) ? within.indexOf(value) : plain(program.records[value], [...within, value]);
    });
  const outlines = symbols.map((symbol) => program.outline(symbol));
  const definitions = symbols.map((symbol) => program.definition(symbol));
  assert.deepEqual(plain(outlines), plain(definitions.map((each) => outlineOf(structuredClone(each)))));
  return plain({ ...rest, symbols, outlines, definitions, contracts: [...program.contracts] });
}

function outcomeOf(work: () => Compiled): unknown {
  try {
    return described(work());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.message, error.place];
  }
}

/** Revisions of one program, each linked from what the last one left and compared with a fresh link. */
class History {
  private kept?: KeptObjects;

  constructor(private readonly options: CompileOptions = OPTIONS) {}

  commit(files: Files): { read: string[]; written: string[]; isRefused: boolean } {
    const [paths, units] = [[...Object.keys(files), 'library'], new Map<string, UnitSource>()];
    const texts = Object.entries(files).map(([path, source]) => ({
      digest: digest(source),
      read: () => units.get(path) ?? units.set(path, unitOf(path, source)).get(path)!,
    }));
    let written: string[] = [];
    const warm = outcomeOf(() => {
      const { save, ...compiled } = relink(texts, this.options, structuredClone(this.kept));
      const { index, files: changed } = JSON.parse(JSON.stringify(save!()!.objects), revive) as KeptObjects;
      written = paths.filter((_, at) => changed[at]);
      this.kept = { index, files: paths.map((_, at) => changed[at] ?? this.kept!.files[at]) };
      return compiled;
    });
    const fresh = outcomeOf(() =>
      link(
        Object.entries(files).map(([path, source]) => unitOf(path, source)),
        this.options,
      ),
    );
    assert.deepEqual(warm, fresh, JSON.stringify(files, undefined, 1).replaceAll('\\n', '\n'));
    return { read: [...units.keys()].sort(), written, isRefused: Array.isArray(fresh) };
  }
}

const revive = (_: string, value: { type?: string; data: number[] }): unknown =>
  value?.type === 'Buffer' ? Buffer.from(value.data) : value;

const CHAIN: Files = {
  'main.c': 'int top(int), side(int);\nint main(void) { return top(1) + side(2); }',
  'top.c': 'int middle(int), side(int);\nint top(int x) { return middle(x); }',
  'middle.c': 'int leaf(int);\nint middle(int x) { return leaf(x) + *"m"; }',
  'leaf.c': 'int spare(int), side(int);\nint leaf(int x) { return x + 1; }',
  'side.c': 'int side(int x) {\n  return x + 2; // reprove-ignore overflow: it may wrap\n}',
  'spare.c': 'int spare(int x) { return x; }',
};
const ALL = Object.keys(CHAIN).sort();

/** The file, what is replaced in it and by what, and the units that are then read and written. */
const COSTS: Record<string, [string, string, string, string[], string[]]> = {
  'a constant': ['leaf.c', '+ 1', '+ 3', ['leaf.c'], ['leaf.c']],
  'moved lines': ['leaf.c', 'int leaf', '\n\nint leaf', ['leaf.c'], ['leaf.c']],
  'a new local': ['leaf.c', 'return x', 'int other = x; return other', ['leaf.c'], ['leaf.c']],
  'a new function': ['leaf.c', 'int leaf', 'int more(void) { return 0; }\nint leaf', ['leaf.c'], ['leaf.c']],
  'a caller': ['middle.c', '(x) +', '(x) -', ['leaf.c', 'middle.c'], ['middle.c']],
  'a call to what is reached': ['leaf.c', '+ 1', '+ side(x)', ['leaf.c', 'side.c'], ['leaf.c']],
  'a call to what was not': ['leaf.c', '+ 1', '+ spare(x)', ['leaf.c', 'spare.c'], ['leaf.c', 'spare.c']],
  'a dropped call': ['middle.c', 'leaf(x)', 'x', ['middle.c'], ['middle.c', 'leaf.c']],
  'a dropped comment': ['side.c', '// reprove', '// no', ['side.c'], ['side.c']],
  'a signature': ['leaf.c', 'int x', 'long x', ALL, [...Object.keys(CHAIN), 'library']],
};

for (const [name, [file, from, to, read, written]] of Object.entries(COSTS)) {
  test(`what is read and written for ${name}`, () => {
    const [history, edited] = [new History(), { ...CHAIN, [file]: CHAIN[file].replace(from, to) }];
    history.commit(CHAIN);
    assert.deepEqual(history.commit(edited), { read, written, isRefused: false });
    assert.deepEqual(history.commit(edited), { read: [], written: [], isRefused: false });
  });
}

test('a syntax error is found in a changed body that only dead code calls, and not in one that nothing names', () => {
  const files = (dead: string, unused: string): Files => ({
    'a.c': 'int dead(void);\nint main(void) { if (0) dead(); }',
    'b.c': `int dead(void) { return ${dead}; }\nint unused(void) { return ${unused}; }`,
  });
  const history = new History();
  history.commit(files('1', '1'));
  assert.deepEqual(history.commit(files('1', '1 1')).read, ['b.c']);
  assert.ok(history.commit(files('1 1', '1')).isRefused);
});

const UNITS = ['a', 'b', 'c', 'd', 'e'];

/** Each unit has its own idea of `absent` and `outside`, which nothing defines. */
const headOf = (unit: number): string => `struct node { struct node *next; int value; };
${unit % 2 ? 'long absent(long); extern long outside;' : 'int absent(int); extern int outside;'}
void *malloc(unsigned long); int *__errno_location(void); void exit(int); void hand(int (*)(int));
extern const int table[]; extern int odd, *to_odd; extern const char *names[]; int trusted(int);
typedef char sized[sizeof "shared"]; static int own(int x) { return x + ${unit}; }
int ${UNITS.flatMap((each) => [`${each}0(int)`, `${each}1(int)`])};
${unit === 3 ? 'const int table[] = { 1, 2 }; const char *names[] = { "shared", "other" };' : ''}
${unit === 4 ? 'int odd = absent(1), *to_odd = &odd;' : ''}`;

const STATEMENTS = [
  '',
  '\n\n',
  'x += 1;',
  'x += own(x);',
  'x += absent(x);',
  'x += undeclared(x);',
  'x += outside;',
  'x += *"shared";',
  'x += *names[x];',
  'x += sizeof(sized);',
  'x += *__errno_location();',
  'x += *(int *)malloc(4);',
  '\nx += strlen((char *)0); // reprove-ignore pointer: a reason\n',
  '\nx *= 3; // reprove-ignore overflow: a reason\n',
  '\nx = 0; // reprove-ignore shift: a reason\n',
  '{ static int calls; x += calls++; }',
  '{ static int copy = table[1]; x += copy; }',
  '{ struct node n = { 0, x }; x = n.next->value; }',
  'x += odd;',
  'x += *to_odd;',
  'x += trusted(x);',
  'if (x) exit(0);',
  'hand(own);',
  'while (x < 9) __CPROVER_loop_invariant(x <= outside) x++;',
];

const DECLARATIONS = [
  '\n',
  'int fresh_@(void) { return 0; }',
  'int trusted(int x) { return x; }',
  'int trusted(int x) __CPROVER_ensures(__CPROVER_return_value > outside);',
  'int d0(int x) __CPROVER_requires(x > e1(0));',
  'int undeclared(int x) { return x; }',
  'int outside_@; // reprove-ignore bounds: a reason\n',
  '__attribute__((constructor)) static void start(void) { e1(0); }',
  '__attribute__((destructor)) static void end(void) { absent(0); }',
  '#pragma scalar_storage_order big-endian\n',
  '#pragma CPROVER check disable "signed-overflow"\n',
  '_Static_assert(1, "");',
];

/** For each unit, its further declarations and the statements of its two functions. */
type Model = { extra: string; bodies: string[][] }[];

function statementFrom(random: Random): string {
  const call = `${random.pick(UNITS)}${random.below(2)}(x);`;
  return random.below(3) ? random.pick(STATEMENTS) : random.pick([call, call, call, `if (0) ${call}`]);
}

function filesOf(model: Model, hasMain: boolean, hasStub: boolean): Files {
  const files = model.map(({ extra, bodies }, unit) => {
    const functions = bodies.map((body, at) => `int ${UNITS[unit]}${at}(int x) {\n${body.join('\n')}\nreturn x;\n}`);
    return [`${UNITS[unit]}.c`, [headOf(unit), extra, ...functions].join('\n')];
  });
  const main = 'int a0(int), b0(int), c0(int);\nint main(int n, char **v) { return a0(n) + b0(**v) + c0(n); }';
  return {
    ...Object.fromEntries(files),
    'main.c': hasMain ? main : '',
    'idle.c': 'static int idle(void) { return 0; }',
    ...(hasStub && { 'stub.c': 'int own(int x) { return 7; }\nint c1(int x) { return *"shared"; }' }),
  };
}

const [FIRST_SEED, LAST_SEED] = (process.env.PROPERTY_SEEDS ?? '1-8').split('-').map(Number);

for (let seed = FIRST_SEED; seed <= (LAST_SEED ?? FIRST_SEED); seed++) {
  test(`random edits, seed ${seed}`, () => {
    const random = new Random(seed);
    const body = (): string[] => Array.from({ length: 3 }, () => statementFrom(random));
    const model: Model = UNITS.map(() => ({ extra: '', bodies: [body(), body()] }));
    const history = new History({ ...OPTIONS, excludes: seed % 5 === 0 ? ['c.c'] : [] });
    const commit = (): ReturnType<History['commit']> => history.commit(filesOf(model, seed % 4 > 0, seed % 3 === 0));
    assert.ok(!commit().isRefused);
    for (let step = 0; step < 25; step++) {
      const [at, kind] = [random.below(UNITS.length), random.below(10)];
      const earlier = structuredClone(model[at]);
      if (kind < 2) model[at].extra = random.pick(DECLARATIONS).replace('@', UNITS[at]);
      else random.pick(model[at].bodies)[random.below(3)] = kind === 2 ? 'x x;' : statementFrom(random);
      const { read, isRefused } = commit();
      if (kind > 2 && !isRefused) assert.ok(!read.includes('idle.c'), `step ${step} was linked in full`);
      if (isRefused || kind === 2) model[at] = earlier;
    }
  });
}
