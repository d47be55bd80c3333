// Reproducers are compiled and run with the command in their own header, and must fail where the report says.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folderWith } from '../project/sandbox.ts';
import { needs, reportOf, reprove, start } from './command.ts';
import { BROKEN, SAFE } from './gauge.ts';

const ALL_CHECKS = 'assertion,bounds,pointer,division,overflow,shift,leak';

const sample = (name) => fs.readFileSync(new URL(`failing/${name}`, import.meta.url), 'utf8');
const entriesOf = (source) => [...source.matchAll(/^\w[\w ]* (?!main)(\w+)\(.*\) \{$/gm)].map(([, name]) => name);
const reproducing = (folder, ...args) => reportOf(folder, '--no-cache', '--reproducer', 'out', ...args);

function assertReproduced(folder, { reproducer, file, line }, complaint) {
  const [, command] = /Reprove ran:\n([^]*?)\n\*\//.exec(fs.readFileSync(path.join(folder, reproducer), 'utf8'));
  const { status, stderr } = start(folder, 'sh', '-c', command);
  assert.notEqual(status, 0);
  assert.ok(stderr.includes(complaint), stderr);
  assert.match(stderr, new RegExp(`${path.basename(file)}:${line}\\b`));
}

test('a reproducer makes up the memory of an entry with no harness', () => {
  const source = `struct span { const char *text; unsigned long length; };
    int after(const struct span *s, const int *items, unsigned long count) {
      return count == 3 && items[1] == 5 && s->length > 0 && s->text[0] == 'x' ? items[count] : 0;
    }`;
  const folder = folderWith({ 'a.c': source });
  assertReproduced(folder, reproducing(folder).findings[0], 'heap-buffer-overflow');
});

/** Each entry has one failing line, whose comment is the expected complaint. */
async function assertSampleReproduced(t, name, ...args) {
  const source = sample(name);
  const folder = folderWith({ [name]: source });
  const report = reproducing(folder, '--entry', entriesOf(source).join(), ...args);
  assert.deepEqual(
    report.findings.map(({ entry }) => entry),
    report.entries.map(({ name }) => name),
  );
  assert.deepEqual(report.notices, []);
  for (const finding of report.findings) {
    const [, complaint] = source.split('\n')[finding.line - 1].split('// ');
    await t.test(finding.entry, () => assertReproduced(folder, finding, complaint));
  }
}

test('each kind of check', (t) => assertSampleReproduced(t, 'checks.c', '--cc', 'gcc', '--checks', ALL_CHECKS));

test('each kind of input', (t) => assertSampleReproduced(t, 'inputs.c', '--cc', 'gcc'));

test("with clang's own sanitizers", needs('libclang-rt-dev', 'ls $(clang -print-runtime-dir)/*asan*'), () => {
  const source = 'unsigned nondet_uint(void);\nint main(void) {\n  return nondet_uint() + 2 == 0;\n}\n';
  const folder = folderWith({ 'wrap.c': source });
  const check = ['--checks', 'unsigned-overflow'];
  assert.match(reproducing(folder, '--cc', 'gcc', ...check).notices.join(), /Only clang has a sanitizer/);
  assertReproduced(folder, reproducing(folder, '--cc', 'clang', ...check).findings[0], 'unsigned integer overflow');
});

test('with stubs, flags for each file, NDEBUG, arguments of main and odd paths', () => {
  const main = `#include <assert.h>
#include "limit.h"
int sensor(void) { return 0; }
int main(int count, char **words) {
  assert(count != 3 || words[2][0] != '-' || words[2][1] != 'v' || sensor() != LIMIT + SLACK);
}
`;
  const database = [{ directory: "l'été *", file: 'main.c', command: 'gcc -Iinc -DSLACK=2 -DNDEBUG -O2 -c main.c' }];
  const folder = folderWith({
    "l'été */main.c": main,
    "l'été */inc/limit.h": '#define LIMIT 40\n',
    'stub.c': 'int nondet_int(void);\nint sensor(void) { return nondet_int(); }\n',
    'db.json': JSON.stringify(database),
  });
  const { findings } = reproducing(folder, '--compile-commands', 'db.json', '--stub', 'stub.c', '--unwind', '3');
  assertReproduced(folder, findings[0], 'Assertion');
});

test('what cannot be fed is said in the file and in a notice', () => {
  const source = `#include <assert.h>
#include <stdlib.h>
static int mode(void) { return 0; }
void scalar(void) { int level; assert(level != 42); }
void array(void) { char bytes[4]; assert(bytes[1] != 7); }
void huge(void) { assert(!malloc(1ul << 40)); }
void order(void) { assert(nondet_int() - 1u != nondet_int() + 1u); }
void replaced(void) { assert(mode() == 0); }
void never_read(int flag) { int level; if (flag) level = 1; assert(!flag || level != 1); }
`;
  const folder = folderWith({ 'a.c': source, 'stub.c': 'int mode(void) { return 1; }\n' });
  const { findings, notices } = reproducing(folder, '--stub', 'stub.c');
  const expected = [/`level = 42` \(a\.c:4\)/, /uninitialised contents of `bytes`/, /1099511627776 bytes on the heap/];
  expected.push(/order of the calls to `nondet_int`/, /static `mode`/);
  assert.deepEqual([findings.length, notices.length], [6, 5]);
  expected.forEach((caveat, index) => {
    assert.ok(notices[index].startsWith(findings[index].reproducer));
    assert.match(notices[index], caveat);
    assert.match(fs.readFileSync(path.join(folder, findings[index].reproducer), 'utf8'), caveat);
  });
});

test('a stored violation gets the same reproducer, which is not taken for a source', () => {
  const folder = folderWith({ ...SAFE, ...BROKEN, 'reprove.yml': 'reproducer: out\n' });
  const file = 'out/main-gauge-7-assertion.reproducer.c';
  assert.match(reprove(folder).stdout, new RegExp(`Inputs: raw = \\d+\n  Reproducer: ${file}\n`));
  const first = fs.readFileSync(path.join(folder, file), 'utf8');
  fs.writeFileSync(path.join(folder, file), '#error\n');
  assert.equal(reportOf(folder).stats.solverQueries, 0);
  assert.equal(fs.readFileSync(path.join(folder, file), 'utf8'), first);
});

test('a folder that cannot be written costs a notice', () => {
  const { verdict, notices } = reproducing(folderWith({ 'a.c': 'int main(void) { assert(0); }\n', out: '' }));
  assert.equal(verdict, 'violated');
  assert.match(notices.join(), /reproducer could not be written/);
});
