// `reprove-ignore` comments: what they waive, what they must not hide, and what is said about them.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/c/compile.ts';
import { remarksIn } from '../../src/c/syntax/remarks.ts';
import { Project } from './project.ts';

const failures = ({ findings }) => findings.map(({ check, line }) => `${check} ${line}`).sort();
const MEMCPY = 'void *memcpy(void *, const void *, size_t);';

test('an ignored check is waived and assumed aloud, until its comment is removed', async () => {
  const project = new Project(`int mix(int a) {
      return a + 1; // reprove-ignore overflow: it may wrap
    }
    int main(void) { return mix(nondet_int()); }`);
  const { verdict, assumptions } = await project.verify();
  assert.equal(verdict, 'proved');
  assert.deepEqual(
    assumptions.filter(({ message }) => /`overflow` check is ignored/.test(message)).map(({ line }) => line),
    [2],
  );
  assert.deepEqual(failures(await project.edit('reprove-ignore', 'once').verify()), ['overflow 2']);
  assert.equal((await project.edit('once', 'reprove-ignore').verify()).verdict, 'proved');
});

test('a failure that only the ignored run reaches is still found, as is another check on the line', async () => {
  const project = new Project(`int table[4];
    int main(void) {
      int a = nondet_int(), d = nondet_int();
      // reprove-ignore overflow: it may wrap

      int next = a + 1, share = 8 / d;
      assert(next > a); /* reprove-ignore assertion: known */
      return next < a ? table[next] : 0;
    }`);
  assert.deepEqual(failures(await project.verify({ cold: true })), ['bounds 8', 'division 6']);
});

test('ignoring one call of the library leaves its other calls checked', async () => {
  const project = new Project(`${MEMCPY} char from[4], to[8];
    int main(void) {
      memcpy(to, from, 8); // reprove-ignore pointer: the rest is padding
      memcpy(to, from, 4);
    }`);
  await project.proved();
  assert.deepEqual(failures(await project.edit('from, 4', 'from, 5').verify()), ['pointer 4']);
});

test('a leak is ignored for one allocation, until its comment is removed', async () => {
  const source = `void start(void) {
      malloc(4); // reprove-ignore leak: lives as long as the program
    }
    int main(void) { start(); free(malloc(2)); }`;
  const project = await new Project(source, { checks: ['leak'] }).proved();
  assert.deepEqual(failures(await project.edit('reprove-ignore', 'once').verify()), ['leak 2']);
  project.edit('once', 'reprove-ignore').edit('free(malloc(2))', 'malloc(2)');
  assert.deepEqual(failures(await project.verify()), ['leak 4']);
});

test('a malformed or unused comment waives nothing and gets a notice', async () => {
  const project = new Project(`int x; // reprove-ignore bounds: outside any function
    // reprove-ignore overflow: in a macro
    #define NEXT(a) (a + 1)
    int unreached(int a) { return a + 1; } // reprove-ignore overflow: for another entry
    int main(void) {
      x = NEXT(x); // reprove-ignore overflow
      x = x + 2; // reprove-ignore overflow:
      x = x + 3; // reprove-ignore overflows: typo
      x = x + 4; // Reprove ignore overflow: spelling
      x = x + 5; // reprove-ignore division, shift: wrong checks
    #if 0
      x = x + 6; // reprove-ignore overflow: compiled out
    #endif
      return *"// reprove-ignore bounds: in a string";
    }`);
  const { notices, ignored, program, symbols } = await compile(project.request().compile);
  const expected = [
    /^main.c:1: .* unused: line 1 has no `bounds` check/,
    /^main.c:2: .* where the macro is used/,
    /^main.c:6: .* needs a check, a colon and a reason/,
    /^main.c:7: .* needs a reason/,
    /^main.c:8: .* `overflows` is no check/,
    /^main.c:9: .* Write it as in/,
    /^main.c:10: .* no `division` check/,
    /^main.c:10: .* no `shift` check/,
  ];
  assert.equal(notices.length, expected.length, notices.join('\n'));
  notices.forEach((notice, index) => assert.match(notice, expected[index]));
  assert.deepEqual(
    ignored.map(({ line }) => line),
    [4, 12],
  );
  assert.equal(JSON.stringify(symbols.map(program.find)).match(/"check":"overflow"/g).length, 5);
});

test('comments are read as editors save them', () => {
  const source = 'int a;\n/* reprove-ignore shift: für\n * den Hash */\n// more\nint b;\n';
  const expected = [{ file: 'a.c', line: 2, text: 'reprove-ignore shift: für den Hash', covers: 5 }];
  for (const bytes of [
    Buffer.from(`\ufeff${source}`),
    Buffer.from(source.replaceAll('\n', '\r\n'), 'latin1'),
    Buffer.from(source.replaceAll('\n', '\r').replace('ignore ', 'ignore\u00a0')),
  ]) {
    assert.deepEqual(remarksIn(bytes, 'a.c'), expected);
  }
});
