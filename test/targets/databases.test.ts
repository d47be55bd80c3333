// Compilation databases as CMake and Bear really write them. The assertion fails only under each file's own flags.

import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { needs, reportOf, start } from '../cli/command.ts';
import { folderWith } from '../project/sandbox.ts';

const PROJECT = {
  'my lib/include/limit.h': 'int limit(void);\n#define BASE 100\n',
  'my lib/limit.c': '#include "limit.h"\nint limit(void) { return BASE + SLACK + ((char)200 > 0); }\n',
  'main.c': `#include <assert.h>
#include "limit.h"
int main(void) {
  assert(sizeof GREETING == sizeof "hello, world" && SLACK == 0);
  assert(limit() != 106);
}
`,
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(gauge C)
add_library(limit "my lib/limit.c")
target_include_directories(limit PUBLIC "my lib/include")
target_compile_definitions(limit PRIVATE SLACK=5)
target_compile_options(limit PRIVATE -funsigned-char -Wall -Werror)
add_executable(gauge main.c)
target_compile_definitions(gauge PRIVATE SLACK=0 GREETING="hello, world")
target_precompile_headers(gauge PRIVATE <stdlib.h>)
target_link_libraries(gauge limit)
`,
  'build.sh': `set -e
(cd 'my lib' && cc -Iinclude -DSLACK=5 -funsigned-char -MMD -MF limit.d -O2 -c limit.c)
cc -I 'my lib/include' -DSLACK=0 '-DGREETING="hello, world"' main.c 'my lib/limit.o' -o gauge
`,
};

function assertWorksAfter(database, ...command) {
  const files = Object.entries(PROJECT).map(([name, text]) => [`café/${name}`, text]);
  const folder = path.join(folderWith(Object.fromEntries(files)), 'café');
  const { status, stderr } = start(folder, ...command);
  assert.equal(status, 0, stderr);
  const { findings } = reportOf(folder, '--no-cache', '--compile-commands', database);
  assert.deepEqual(
    findings.map(({ file, line }) => [file, line]),
    [['main.c', 5]],
  );
}

test("CMake's, for a release build with a precompiled header", needs('cmake'), () => {
  const settings = ['-DCMAKE_EXPORT_COMPILE_COMMANDS=ON', '-DCMAKE_BUILD_TYPE=Release'];
  assertWorksAfter('build/compile_commands.json', 'cmake', '-B', 'build', ...settings);
});

test("Bear's", needs('bear'), () => assertWorksAfter('compile_commands.json', 'bear', '--', 'sh', 'build.sh'));
