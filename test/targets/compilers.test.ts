// A compiler brings its target along. Each entry's assertion holds on some targets and fails on the others.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs, reportOf, reprove } from '../cli/command.ts';
import { folderWith } from '../project/sandbox.ts';

const HEADERS = 'assert ctype errno inttypes limits math stdarg stdbool stddef stdint stdio stdlib string time';

const SOURCE = `${HEADERS.replace(/(\w+) ?/g, '#include <$1.h>\n')}
enum colour { RED, GREEN };
struct padded { char tag; long long value; };

void signed_char(void) { char c = (char)200; assert(c < 0); }
void wide_enum(void) { assert(sizeof(enum colour) == sizeof(int)); }
void wide_pointer(void) { assert(sizeof(void *) == 8); }
void wide_long(void) { long n = INT_MAX; n++; }
void padded_to_eight(void) { assert(offsetof(struct padded, value) == 8); }

static int second(int count, ...) {
  va_list list;
  va_start(list, count);
  (void)va_arg(list, long long);
  int result = va_arg(list, int);
  va_end(list);
  return result;
}

void library(void) {
  char text[8];
  strcpy(text, "42");
  errno = 0;
  assert(strlen(text) == 2 && errno == 0);
  assert(strtol(text, NULL, 10) == 42 && second(2, 1LL, 7) == 7 && !isnan(fabs(-1.0)));
  printf("%" PRIu32 "\\n", UINT32_MAX);
}
`;

const NEEDS_MULTILIB = needs('gcc-multilib', 'echo "#include <errno.h>" | gcc -m32 -E -x c -');
const NEEDS_NEWLIB = needs('libnewlib-arm-none-eabi', 'echo "#include <newlib.h>" | arm-none-eabi-gcc -E -x c -');

const folder = folderWith({ 'target.c': SOURCE });

for (const [compiler, options, failing] of [
  ['gcc -fsigned-char', {}, []],
  ['clang -fsigned-char', needs('clang'), []],
  ['gcc -funsigned-char -fshort-enums', {}, ['signed_char', 'wide_enum']],
  ['gcc -m32', NEEDS_MULTILIB, ['wide_pointer', 'wide_long', 'padded_to_eight']],
  ['arm-none-eabi-gcc -mcpu=cortex-m4', NEEDS_NEWLIB, ['signed_char', 'wide_enum', 'wide_pointer', 'wide_long']],
]) {
  test(compiler, options, () => {
    const { entries, findings, obstacles, assumptions } = reportOf(folder, '--no-cache', '--cc', compiler);
    assert.deepEqual(obstacles, []);
    assert.deepEqual(
      entries.filter(({ verdict }) => verdict !== 'proved').map(({ name }) => name),
      failing,
    );
    assert.equal(findings.length, failing.length);
    for (const { entry, line } of findings) assert.ok(SOURCE.split('\n')[line - 1].startsWith(`void ${entry}(`));
    assert.deepEqual(
      assumptions.filter(({ kind }) => kind === 'missing-body'),
      [],
    );
  });
}

test("newlib's macros for characters and streams", NEEDS_NEWLIB, () => {
  const source = `#include <assert.h>
#include <ctype.h>
#include <stdio.h>
void characters(void) { assert(isdigit('4') && toupper('a') == 'A'); }
void streams(void) { fputs("text", stderr); }
`;
  assert.equal(reportOf(folderWith({ 'a.c': source }), '--no-cache', '--cc', 'arm-none-eabi-gcc').verdict, 'proved');
});

test("a proof for one target does not serve another's", NEEDS_NEWLIB, () => {
  const verdictWith = (compiler) => reportOf(folder, '--entry', 'signed_char', '--cc', compiler).verdict;
  assert.equal(verdictWith('arm-none-eabi-gcc -fsigned-char'), 'proved');
  assert.equal(verdictWith('arm-none-eabi-gcc'), 'violated');
});

test('a big-endian target is refused', NEEDS_NEWLIB, () => {
  const { status, stdout, stderr } = reprove(folder, '--no-cache', '--cc', 'arm-none-eabi-gcc -mbig-endian');
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /^reprove: error: big-endian targets are not supported.*\n$/);
});
