import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { shellWords } from '../../src/project/shell-words.ts';
import { compileOf } from './requests.ts';
import { folderWith, write } from './sandbox.ts';

function projectWith(entries) {
  const folder = folderWith({ 'a.c': '', 'b.c': '', 'build/includes.rsp': '-I"../my inc"\n' });
  const database = entries.map((entry) => ({ directory: path.join(folder, 'build'), ...entry }));
  return write(folder, { 'build/compile_commands.json': JSON.stringify(database) });
}

const options = { compileCommands: 'build/compile_commands.json' };

test('a command as CMake writes it keeps what affects preprocessing and the target', async () => {
  const command = String.raw`/usr/bin/gcc -DNAME=\"a\ b\" -I../inc -isystem /opt/inc @includes.rsp -O2 -g -Wall -Werror -fPIC
    -std=gnu11 -m32 -funsigned-char -fplugin=x.so -MD -MT -Ia.o -MF a.d -o a.o -c ../a.c`;
  const folder = projectWith([{ file: '../a.c', command }]);
  const { files, compiler } = await compileOf(folder, options);
  const flags = [
    '-DNAME="a b"',
    '-I../inc',
    '-isystem',
    '/opt/inc',
    '-I../my inc',
    '-O2',
    '-std=gnu11',
    '-m32',
    '-funsigned-char',
  ];
  assert.deepEqual(files, [{ path: path.join(folder, 'a.c'), directory: path.join(folder, 'build'), flags }]);
  assert.deepEqual(compiler, ['/usr/bin/gcc']);
});

test('arguments as Bear writes them: other languages, repeats and launchers are passed over', async () => {
  const folder = projectWith([
    { file: '../x.cpp', arguments: ['c++', '-c', '../x.cpp'] },
    { file: '../a.c', arguments: ['ccache', 'arm-none-eabi-gcc', '-c', '-D', 'A', '-mcpu=cortex-m4', '../a.c'] },
    { file: '../a.c', arguments: ['cc', '-c', '-DSHARED', '../a.c'] },
  ]);
  const { files, compiler } = await compileOf(folder, options);
  assert.deepEqual(
    files.map(({ flags }) => flags),
    [['-D', 'A', '-mcpu=cortex-m4']],
  );
  assert.deepEqual(compiler, ['arm-none-eabi-gcc']);
});

test('named files select from the database, and cc replaces its compiler', async () => {
  const folder = projectWith(['a', 'gone'].map((name) => ({ file: `../${name}.c`, command: `cc -D${name}` })));
  const { files, compiler } = await compileOf(folder, { ...options, files: ['a.c', 'b.c'], cc: '"my cc" -m32' });
  assert.deepEqual(
    files.map(({ flags }) => flags),
    [['-Da'], undefined],
  );
  assert.deepEqual(compiler, ['my cc', '-m32']);
});

test('a file that is no database is named as such', async () => {
  const read = (text) => compileOf(folderWith({ 'db.json': text }), { compileCommands: 'db.json' });
  await assert.rejects(read('[{'), /db\.json is not JSON/);
  await assert.rejects(read('[{"file": "a.c"}, null]'), /db\.json is not a compilation database/);
  await assert.rejects(read('[]'), /db\.json lists no C file/);
});

test('commands are split as a shell splits them', () => {
  assert.deepEqual(shellWords(String.raw` a 'b "c' "d \"e\n" f\ g'' "" `), ['a', 'b "c', 'd "e\\n', 'f g', '']);
  assert.throws(() => shellWords('cc "a'), /quote is not closed/);
});
