// Units with the same slices make the same program, and edits that could change the program change a slice.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { link, relink } from '../../src/c/compile.ts';
import { preprocess } from '../../src/c/preprocess.ts';
import { readUnit } from '../../src/c/sources/read.ts';
import { sliceOf } from '../../src/c/sources/slice.ts';
import { Tokens } from '../../src/c/syntax/tokens.ts';
import { loadParser } from '../../src/c/syntax/tree.ts';
import { Vocabulary } from '../../src/c/syntax/vocabulary.ts';
import { folderWith } from '../project/sandbox.ts';
import { loadAll } from './harness.ts';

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

let prelude, makeup;
before(async () => {
  prelude = (await preprocess({ path: 'empty.c' }, OPTIONS)).text;
  await loadParser();
  const texts = unitsOf(FILES).map((unit) => ({ digest: unit.path, read: () => unit }));
  ({ makeup } = relink(texts, OPTIONS).save());
});

const vocabulary = new Vocabulary();
const unitsOf = (files) =>
  Object.entries(files).map(([path, text]) =>
    readUnit(`${prelude}# 1 "${path}"\n${text}\n`, { path, origin: 'user' }, OPTIONS, vocabulary),
  );

function keepsSlices(files) {
  const [{ slices }, external] = [makeup, new Set(makeup.asked)];
  return unitsOf(files).every(
    (unit, at) => sliceOf(unit, slices[at].asked, external, OPTIONS.entries).digest === slices[at].digest,
  );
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
  'a contract in another file': ['b.c', 'int other', 'int absent(void *p) __CPROVER_requires(p);\nint other'],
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
    JSON.stringify(loadAll(link(unitsOf(files), OPTIONS)), (key, value) => (/^(lastL|l)ine$/.test(key) ? 0 : value));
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
