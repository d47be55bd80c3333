// Files as people save them give the same verdict at the same line, or one message that names the cause.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folderWith } from '../project/sandbox.ts';
import { needs, reportOf, reprove } from './command.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** It fails on line 8. */
const source = (name, comment = 'a gauge') => `/* ${comment} */
#include <assert.h>
#define LIMIT \\
  100
// ${comment}.
void ${name}(void) {
  int level = LIMIT + 1;
  assert(level <= LIMIT);
}
`;

const SAVED = {
  'crlf.c': source('crlf').replaceAll('\n', '\r\n'),
  'cr.c': source('cr').replaceAll('\n', '\r'),
  'marked.c': `\ufeff${source('marked')}`,
  'latin.c': bytes(source('latin', 'caf\xe9')),
  'shift_jis.c': bytes(source('shift_jis', '\x95\x5c\x8e\xa6\x94\x5c')),
  'tabs.c': source('tabs').replaceAll('  ', '\t'),
  'unended.c': source('unended').trimEnd(),
  'dé jà/表 "vu" (2).c': source('odd_path'),
};

for (const [compiler, options] of [
  ['gcc', {}],
  ['clang', needs('clang')],
]) {
  test(`${compiler}: line ends, encodings and paths change nothing`, options, () => {
    const { findings } = reportOf(folderWith(SAVED), '--no-cache', '--cc', compiler);
    assert.deepEqual(
      findings.map(({ file, line, message }) => [file, line, message]).sort(),
      Object.keys(SAVED)
        .map((file) => [file, 8, 'assertion `level <= LIMIT` fails'])
        .sort(),
    );
  });
}

test('reprove.yml may have a byte-order mark, any line ends and comments in any encoding', () => {
  const config = '# caf\xe9\nfiles:\n  - d\xc3\xa9 j\xc3\xa0\nno-cache: true';
  for (const saved of [`\xef\xbb\xbf${config.replaceAll('\n', '\r\n')}`, config.replaceAll('\n', '\r')]) {
    const { findings } = reportOf(folderWith({ ...SAVED, 'reprove.yml': bytes(saved) }));
    assert.deepEqual(
      findings.map(({ entry }) => entry),
      ['odd_path'],
    );
  }
});

const HIDES_A_LINE = bytes('void f(void) {\n  // \x95\x5c\r\n  assert(0);\n}\n');

test('a Shift-JIS comment that ends in a backslash byte is read rightly once the encoding is named', () => {
  const { findings } = reportOf(folderWith({ 'a.c': HIDES_A_LINE }), '--cc', 'gcc -finput-charset=cp932');
  assert.equal(findings[0].line, 3);
});

function assertRefused(folder, message) {
  const { status, stdout, stderr } = reprove(folder, '--no-cache', '--cc', 'gcc');
  assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2], stderr);
  assert.match(stderr, message);
}

const including = (header) => ({ 'a.c': '#include "a.h"\nvoid g(void) {}\n', 'a.h': header });
const body = (text) => ({ 'a.c': `int main(void) {\n  ${text}\n}\n` });

for (const [name, files, message] of [
  ['UTF-16', { 'a.c': utf16(source('f')) }, /^a\.c:1: error: .*UTF-16.*save it as UTF-8/],
  ['a header in UTF-16', including(utf16('int f(void);\n')), /^a\.h:1: error: .*UTF-16/],
  ['directives in UTF-16', including(Buffer.from('#define N 3\n', 'utf16le')), /^a\.h:1: error: .*UTF-16/],
  ['a comment that hides a line', including(HIDES_A_LINE), /^a\.h:2: error: .*-finput-charset/],
  ['a no-break space', body('return\u00a00;'), /^a\.c:2: error: .*U\+00A0/],
  ['curly quotes', body('return *“a”;'), /^a\.c:2: error: .*U\+201C/],
  ['an open string', body('return *"a;'), /^a\.c:2: error: .*`"` is never closed/],
  ['a missing semicolon', body('int x = 1\n  return x;'), /^a\.c:2: error: .*expected `;`/],
  ['a missing header', { 'a.c': '\n#include "lost.h"\n' }, /^a\.c:2: error: .*`lost\.h`.*-I/],
  ['deep nesting', body(`return ${'('.repeat(1e5)}0${')'.repeat(1e5)};`), /^a\.c:2: error: .*limit of 512/],
  ['a value in Latin-1', { 'reprove.yml': bytes('\nfiles: caf\xe9.c') }, /^reprove\.yml:2: error: .*as UTF-8/],
]) {
  test(`${name} gets one message with its place`, () => assertRefused(folderWith(files), message));
}

test('a file over the size limit is refused', () => {
  const folder = folderWith(body('return 0;'));
  fs.truncateSync(path.join(folder, 'a.c'), 129 * 2 ** 20);
  assertRefused(folder, /a\.c is over the limit of 128 MB/);
});
