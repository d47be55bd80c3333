// Linking, entries, messages for bad input, and what the IR must not depend on.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { CompileOptions } from '../../src/c/options.ts';
import { InputError } from '../../src/ir/input-error.ts';
import type { Instruction } from '../../src/ir/program.ts';
import { assertRunsToEnd, compileFiles, type Files } from './harness.ts';
import type { Program } from './validate.ts';

const withoutSource = (node: unknown): string =>
  JSON.stringify(node, (key, value: unknown) => (key === 'source' ? undefined : value));

function instructionsOf(program: Program, symbol = 'main'): Instruction[] {
  return program.procedures.find((it) => it.symbol === symbol)?.blocks.flatMap((block) => block.instructions) ?? [];
}

async function assertRefused(
  files: Files,
  message: RegExp,
  line?: number,
  options?: Partial<CompileOptions>,
): Promise<void> {
  await assert.rejects(compileFiles(files, options), (error) => {
    assert.ok(error instanceof InputError, String(error));
    assert.match(error.message, message);
    assert.equal(error.place?.line, line);
    return true;
  });
}

void test('comments, layout, local names, file names and declaration order leave no trace', async () => {
  const first = `#include <assert.h>
    struct pair { int a, b; };
    int twice(int x) { int *p = &x; { int x = *p; return x + x; } }
    int main(void) { struct pair q = {1, 2}; for (int i = 0; i < 3; i++) assert(twice(i) < q.b); }`;
  const second = `/* moved */\n\n#include <assert.h>
    int twice(int);
    struct pair { int a; int b; };
    int main(void)
    {
      struct pair both = {1, 2};
      for (int n = 0; n < 3; n++) {
        assert((twice(n)) <
               both.b);
      }
    }
    int twice(int value) { int *at = &value; { int copy = *at; return copy + copy; } }`;
  const [a, b] = await Promise.all([compileFiles({ 'a.c': first }), compileFiles({ 'other/b.c': second })]);
  assert.equal(withoutSource(a.program), withoutSource(b.program));
});

void test('an assertion is one check on the line where it starts, even under NDEBUG', async () => {
  const text = '#include <assert.h>\r\nint main(int i) {\r\n\tassert(i <=\r\n 10); /* caf\xe9 */ }';
  const files = { 'é dir/m.c': Buffer.concat([Buffer.from('\ufeff'), Buffer.from(text, 'latin1')]) };
  const { program, notices } = await compileFiles(files, { defines: ['NDEBUG'] });
  assert.deepEqual(
    instructionsOf(program).map(({ source }) => source),
    [{ place: { file: 'é dir/m.c', line: 3 }, message: 'assertion `i <= 10` fails' }],
  );
  assert.match(notices.join(), /NDEBUG/);
});

void test('a loop that cannot repeat is no loop, and checks that cannot fail are dropped', async () => {
  const { program } = await compileFiles({ 'm.c': 'int t[2]; int main(int x) { do { t[1] = x / 2u; } while (0); }' });
  assert.deepEqual(
    instructionsOf(program).map(({ kind }) => kind),
    ['store'],
  );
  assert.equal(program.procedures[0].blocks.length, 1);
});

void test('what no entry reaches is not parsed', async () => {
  const text =
    'void odd(void) { @ not C at all } _Complex float z; typedef int v __attribute__((vector_size(16))); int main(void) {}';
  const { program } = await compileFiles({ 'm.c': text });
  assert.deepEqual([program.procedures.length, program.globals.length, instructionsOf(program)], [1, 0, []]);
});

void test('stubs beat the user, strong beats weak, the user beats a model, and statics stay apart', async () => {
  const files = {
    'main.c': `static int own(void) { return 1; } static int hidden(void) { return 0; } int shared;
      __attribute__((weak)) int hook(void) { return 0; } int renamed(void) __asm__("real");
      int main(void) {
        assert(own() == 1 && other() == 2 && hook() == 3 && replaced() == 4 && hidden() == 5 && strlen("") == 6);
        assert(shared == 7 && renamed() == 8 && alias() == 8 && narrow(257, 0) == 1);
      }`,
    'other.c': `static int own(void) { return 2; } int other(void) { return own(); } int hook(void) { return 3; }
      int replaced(void) { return 0; } unsigned long strlen(const char *s) { return 6; } int shared = 7;
      int real(void) { return 8; } int alias(void) __attribute__((alias("real"))); long narrow(char c) { return c; }`,
    'stub.c': 'int replaced(void) { return 4; } int hidden(void) { return 5; }',
  };
  await assertRunsToEnd(files, { stubs: ['stub.c'] });
});

void test('a missing function may write only through its pointers to non-const', async () => {
  const files = { 'm.c': 'int get(const int *, int, int *, ...); int main(int x) { return get(&x, 1, &x); }' };
  for (const [missingBody, writes] of [
    ['havoc', [2, 3]],
    ['pure', []],
  ] as const) {
    const { program } = await compileFiles(files, { missingBody });
    assert.deepEqual(program.procedures.find(({ symbol }) => symbol === 'get')?.missing?.writes, writes);
  }
});

void test('constructors run before the entry and destructors after main, unless a priority orders them', async () => {
  const hooks = (priority: string): Files => ({
    'm.c': `__attribute__((destructor)) void last(void) {} __attribute__((constructor${priority})) void first(void) {}
      void work(void); int main(void) { work(); }`,
  });
  const calls = async (files: Files): Promise<string[]> =>
    instructionsOf((await compileFiles(files)).program).map((it) =>
      it.kind === 'call' && it.callee.kind === 'address' ? it.callee.symbol : it.kind,
    );
  assert.deepEqual(await calls(hooks('')), ['first', 'work', 'last']);
  assert.deepEqual(await calls(hooks('(200)')), ['unsupported', 'work', 'last']);
});

void test('entries default to main, then harnesses, then exported functions', async () => {
  const plain = 'static void quiet(void) {} void get_a(void) {} void get_b(void) {}';
  const entries = async (text: string, names: string[] = []): Promise<string[]> =>
    (await compileFiles({ 'm.c': text }, { entries: names })).entries;
  assert.deepEqual(await entries(`${plain} void a_harness(void) {} int main(void) {}`), ['main']);
  assert.deepEqual(await entries(`${plain} void a_harness(void) {}`), ['a_harness']);
  assert.deepEqual(await entries(plain), ['get_a', 'get_b']);
  assert.deepEqual(await entries(plain, ['*_b', 'quiet']), ['get_b', 'quiet@m.c']);
});

void test('C23 keywords are keywords only in C23', async () => {
  const modern =
    'constexpr int n = 2; int main(void) { auto x = 3L; alignas(16) bool b = true; assert(b && sizeof x == alignof(long) && n == 2 && !nullptr); }';
  await assertRunsToEnd({ 'm.c': modern }, { compiler: ['gcc', '-std=c2x'] });
  await assertRunsToEnd({
    'm.c': 'typedef enum { false, true = 5 } bool; int main(void) { bool alignas = true; assert(alignas == 5); }',
  });
});

void test('bad input gets one message, with its place', async () => {
  const main = { 'm.c': 'int main(void) {}' };
  await assertRefused({}, /no C file/);
  await assertRefused({}, /cannot read gone.c/, undefined, { files: [{ path: 'gone.c' }] });
  await assertRefused(main, /cannot run the C compiler `no-such-cc`/, undefined, { compiler: ['no-such-cc'] });
  await assertRefused(main, /did you mean `main`/, undefined, { entries: ['mian'] });
  await assertRefused(main, /big-endian/, undefined, {
    compiler: ['gcc', '-U__BYTE_ORDER__', '-D__BYTE_ORDER__=4321'],
  });
  await assertRefused({ 'm.c': 'int x;' }, /no function to start from/);
  await assertRefused({ 'm.c': '\n#include "gone.h"' }, /cannot find the header `gone.h`.*-I/, 2);
  await assertRefused({ 'm.c': Buffer.from('\ufeffint x;', 'utf16le') }, /UTF-16/, 1);
  await assertRefused({ 'm.c': 'int main(void) {\n int x = 1\n return x; }' }, /expected `;` before `return`/, 2);
  await assertRefused({ 'm.c': 'int main(void) {\n u8 x; }' }, /unknown type name `u8`/, 2);
  await assertRefused({ 'm.c': 'int main(void) {\n if (1) { }' }, /never closed/, 1);
  await assertRefused({ 'm.c': 'void f(void) {}\nint g = 1\nint main(void) {}' }, /cannot follow `1`/, 2);
  await assertRefused({ 'm.c': 'struct s { int a; }\nint main(void) {}' }, /expected `;`/, 1);
  await assertRefused({ 'm.c': `int main(void) { return ${'('.repeat(600)}0${')'.repeat(600)}; }` }, /limit/, 1);
  await assertRefused({ ...main, 'n.c': '\nint main(void) {}' }, /defined both here and at m.c:1/, 2);
});

void test('a static assertion outside the headers is said to be left to the compiler', async () => {
  const header = { 'h.h': '_Static_assert(1, "");' };
  const noticesOn = async (text: string): Promise<string[]> =>
    (await compileFiles({ ...header, 'm.c': `#include "h.h"\nint main(void) { ${text} }` })).notices;
  assert.deepEqual(await noticesOn(''), []);
  assert.match((await noticesOn('_Static_assert(0, "");')).join(), /m\.c:2, are left to the compiler/);
});

void test("a function that is declared unlike the library's of its name has no body", async () => {
  const text = 'int write(int port, int value, int width), read(void); int main(void) { write(1, read(), 4); }';
  const { program } = await compileFiles({ 'm.c': text });
  assert.deepEqual(
    program.procedures.flatMap(({ missing, source }) => (missing ? source.name : [])),
    ['read', 'write'],
  );
});

void test('a pragma that pops packing by name leaves the entry undecided', async () => {
  const text = '#pragma pack(push, outer, 1)\n#pragma pack(push, 2)\n#pragma pack(pop, outer)\nint main(void) {}';
  assert.equal(instructionsOf((await compileFiles({ 'm.c': text })).program)[0].kind, 'unsupported');
});
