// Units with the same slices make the same program, and edits that could change the program change a slice. Functions
// that are taken from an earlier run are those that lowering would make.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { link } from '../../src/c/compile.ts';
import { Lowered } from '../../src/c/link/lowered.ts';
import { preprocess } from '../../src/c/preprocess.ts';
import { digest } from '../../src/ir/digest.ts';
import { readUnit } from '../../src/c/sources/read.ts';
import { sliceOf } from '../../src/c/sources/slice.ts';
import { Tokens } from '../../src/c/syntax/tokens.ts';
import { loadParser } from '../../src/c/syntax/tree.ts';
import { Vocabulary } from '../../src/c/syntax/vocabulary.ts';
import { folderWith } from '../project/sandbox.ts';

const OPTIONS = {
  workingDirectory: folderWith({ 'empty.c': '' }),
  compiler: ['cc'],
  includes: [],
  defines: [],
  entries: ['check_*'],
  checks: ['assertion', 'bounds', 'pointer', 'overflow'],
  malloc: 'may-fail',
  missingBody: 'havoc',
};

const FILES = {
  'a.c': `typedef int number;
typedef long spare;
enum colour { RED, GREEN };
enum unused { ONE };
struct pair { char small; number large; };
struct opaque;
static number limit = 10;
int helper(number);
int absent(struct opaque *);
int aside(void) { return 1; }
int check_one(void) {
  struct pair p = { GREEN, limit };
  return helper(p.large) + absent(0) + strlen("x");
}`,
  'b.c': `int helper(int x) { return x + 1; }
int other(void) { return 2; }`,
};

let prelude, asked;
before(async () => {
  prelude = (await preprocess({ path: 'empty.c' }, OPTIONS)).text;
  await loadParser();
  ({ asked } = link(unitsOf(FILES), OPTIONS));
});

const vocabulary = new Vocabulary();
const unitsOf = (files) =>
  Object.entries(files).map(([path, text]) =>
    readUnit(`${prelude}# 1 "${path}"\n${text}\n`, { path, origin: 'user' }, OPTIONS, vocabulary),
  );

function keepsSlices(files) {
  const digests = (each) => unitsOf(each).map((unit) => sliceOf(unit, asked, OPTIONS.entries).digest);
  return digests(FILES).join() === digests(files).join();
}

function edited(file, before, after) {
  assert.ok(FILES[file].includes(before));
  return { ...FILES, [file]: FILES[file].replace(before, after) };
}

const HARMLESS = {
  'lines above': ['a.c', 'typedef', '\n\ntypedef'],
  'a function that is not reached': ['b.c', 'return 2', 'return 3'],
  'a new function': ['b.c', 'int helper', 'int more(void) { return 4; }\nint helper'],
  'types that are not used': ['a.c', 'long spare', 'char spare, again'],
  'an enumeration that is not used': ['a.c', 'ONE', 'ZERO, ONE'],
};

const TELLING = {
  'a body': ['b.c', 'x + 1', 'x + 2'],
  'a typedef': ['a.c', 'int number', 'short number'],
  'an enumerator before the one that is used': ['a.c', 'RED', 'RED, BLUE'],
  'a member': ['a.c', 'char small', 'long small'],
  'an initial value': ['a.c', '= 10', '= 11'],
  'a body for a function that had none': ['b.c', 'int other', 'int absent'],
  'a body in place of a model': ['b.c', 'int other', 'int strlen'],
  'a body for a struct that had none': ['a.c', 'struct opaque;', 'struct opaque { int *p; };'],
  'a second definition': ['a.c', 'int aside(void)', 'int helper(int x)'],
  'linkage, given by another declaration': ['b.c', 'int helper', 'static int helper(int);\nint helper'],
  'a new entry': ['b.c', 'int other', 'int check_two'],
  'a constructor': ['b.c', 'int other', '__attribute__((constructor)) int other'],
  packing: ['a.c', 'enum unused', '#pragma pack(1)\nenum unused'],
  'a check that is switched off': ['b.c', 'int helper', '#pragma CPROVER check disable "signed-overflow"\nint helper'],
  'a pragma with no model': ['b.c', 'int other', '#pragma scalar_storage_order big-endian\nint other'],
  'a static assertion': ['b.c', 'int other', '_Static_assert(1, "");\nint other'],
  'spacing, which messages quote': ['b.c', 'x + 1', 'x+1'],
  'the file that the code is in': ['b.c', 'int helper', '# 1 "c.h"\nint helper'],
};

for (const [name, edit] of Object.entries(HARMLESS))
  test(`slices ignore ${name}`, () => assert.ok(keepsSlices(edited(...edit))));
for (const [name, edit] of Object.entries(TELLING))
  test(`slices notice ${name}`, () => assert.ok(!keepsSlices(edited(...edit))));

test('no random edit changes the program and keeps the slices', () => {
  const programOf = (files) =>
    JSON.stringify(link(unitsOf(files), OPTIONS).program, (key, value) => (/^(lastL|l)ine$/.test(key) ? 0 : value));
  const original = programOf(FILES);
  const words = [...new Set(Object.values(FILES).flatMap((text) => text.match(/\w+|[;,*=]/g))), '', 'extern'];
  const random = new Random(1);
  let kept = 0;
  for (let round = 0; round < 200; round++) {
    const file = random.below(3) ? 'a.c' : 'b.c';
    const parts = FILES[file].split(/(\w+|[;,])/);
    parts[1 + 2 * random.below((parts.length - 1) / 2)] = ` ${words[random.below(words.length)]}`;
    const files = { ...FILES, [file]: parts.join('') };
    if (!keepsSlices(files)) continue;
    assert.equal(programOf(files), original, files[file]);
    kept++;
  }
  assert.ok(kept > 10);
});

/** Links after `earlier`, and gives the program, with each record in the place of its number. */
function linked(files, earlier, options = OPTIONS) {
  const units = unitsOf(files);
  const lowered = earlier === null ? undefined : new Lowered(units, Object.values(files).map(digest), earlier);
  const kept = [];
  const keep = lowered?.keep.bind(lowered);
  if (lowered) lowered.keep = (unit, lowering) => (kept.push(lowering.procedure.symbol), keep(unit, lowering));
  const { program, asked: names } = link(units, options, lowered);
  const { records } = program.source;
  const text = JSON.stringify([program.procedures, program.globals], (key, value) =>
    key === 'record' ? records[value].fields.map(({ name, offset }) => [name, offset]) : value,
  );
  return { text, lowered: kept.sort(), saved: structuredClone(lowered?.save(names, records)) };
}

test('only the functions of a changed unit are lowered again, unless an interface changed', () => {
  const { saved } = linked(FILES);
  assert.deepEqual(linked(edited('b.c', 'x + 1', 'x + 2'), saved).lowered, ['helper']);
  assert.ok(linked(edited('b.c', 'int x', 'long x'), saved).lowered.includes('check_one'));
  for (const edit of [...Object.values(HARMLESS), ...Object.values(TELLING)]) {
    const outcome = (earlier) => {
      try {
        return linked(edited(...edit), earlier).text;
      } catch (error) {
        return error.message;
      }
    };
    assert.equal(outcome(saved), outcome(null), edit.join());
  }
});

test('what a function brings into the program comes with it, in whatever order others bring theirs', () => {
  const rest = `struct s { int a; };
extern int outside; int absent(int); extern const int table[]; int first(void);
int second(struct s *p) { static int calls = 1; static int copy = table[1]; return absent(outside + calls + copy) + *"x" + p->a; }
int third(void) { if (0) first(); return *(char *)malloc(1); }`;
  const revisions = [
    ['1', 'second(0)'],
    ['1', 'absent(1) + *"x" + second(0)'],
    ['1', 'absent(1) + third() + second(0)'],
    ['2', 'second(0) + absent(1)'],
    ['2', 'third()'],
    ['2', 'second(0)'],
  ].map(([value, body]) => ({
    'a.c': `long absent(long); int second(void *), third(void); const int table[] = { 0, ${value} };
int first(void) { return 1; }
int check_one(void) { return ${body}; }`,
    'b.c': rest,
  }));
  let saved;
  for (const files of revisions) {
    const warm = linked(files, saved);
    assert.equal(warm.text, linked(files, null).text, files['a.c']);
    ({ saved } = warm);
  }
  ({ saved } = linked(revisions[4], saved));
  const broken = { ...revisions[4], 'a.c': revisions[4]['a.c'].replace('return 1;', 'return 1 1;') };
  assert.throws(() => linked(broken, saved), /syntax error/);
});

test('a passage that was met before gives the tokens that scanning would', () => {
  const header = '# 1 "h.h" 1\n#pragma pack(2)\nint f(int a[2]);\n# 7 "h.h"\nstruct s { int x; };\n';
  const texts = [
    `int a;\n${header}# 2 "a.c" 2\nint b;`,
    `int c[] = {\n${header}# 5 "a.c" 2\n};\n${header}# 9 "a.c" 2\n`,
  ];
  const describe = (tokens) =>
    tokens.texts.map((text, token) => [
      tokens.spell({ start: token, end: token }, () => {}),
      tokens.place(token),
      tokens.kinds[token],
      tokens.closer(token),
      tokens.pragmas.at(token).pack,
    ]);
  const shared = new Vocabulary();
  for (const text of [...texts, ...texts]) {
    const scanned = new Tokens(text.replace(/" [12]$/gm, '"'), 'a.c');
    assert.deepEqual(describe(new Tokens(text, 'a.c', undefined, shared)), describe(scanned));
  }
  assert.ok(shared.passages.has(header));
});
