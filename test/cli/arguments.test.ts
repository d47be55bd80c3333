import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FLAG_KEYS, parseCommand } from '../../src/cli/arguments.ts';
import { helpText } from '../../src/cli/help.ts';
import { optionName } from '../../src/project/options.ts';

const parse = (line) => parseCommand(line.split(' ').filter(Boolean));

test('flags are read as a compiler reads them', () => {
  const line = 'check a.c -I inc -Imore -DA=1,2 -D B=(x>>9) --entry f,g --entry h* --unwind=0 --no-cache b.c -- --c.c';
  assert.deepEqual(parse(line).options, {
    files: ['a.c', 'b.c', '--c.c'],
    include: ['inc', 'more'],
    define: ['A=1,2', 'B=(x>>9)'],
    entry: ['f', 'g', 'h*'],
    unwind: 0,
    noCache: true,
  });
});

test('help and version need no command', () => {
  const names = ['--help', 'check a.c -h', 'help', '--version'].map((line) => parse(line).name);
  assert.deepEqual(names, ['help', 'help', 'help', 'version']);
});

test('help lists every flag within 80 columns', () => {
  for (const key of FLAG_KEYS) assert.ok(helpText().includes(`--${optionName(key)} `), key);
  assert.deepEqual(helpText().match(/^.{81,}$/gm), null);
});

for (const [line, message] of [
  ['', /a command is missing/],
  ['chek a.c', /Did you mean reprove check\?/],
  ['a.c', /Did you mean reprove check a\.c\?/],
  ['check --unwnid 3', /unknown option --unwnid\. Did you mean --unwind\?/],
  ['check -unwind 3', /Did you mean --unwind\?/],
  ['check -pthread', /unknown option -pthread\. Flags for the compiler go in --cc/],
  ['check -DA -std=c11', /unknown option -std\./],
  ['check --entry --unwind 3', /--entry needs a value/],
  ['check --unwind', /--unwind needs a value/],
  ['check --unwind -1', /whole number/],
  ['check --timeout 0', /number of seconds above 0/],
  ['check --checks bounds,pointers', /Did you mean pointer\?/],
  ['check --checks assertion,termination', /does not prove that runs end/],
  ['check --format xml', /Choose from: text, json, sarif/],
]) {
  test(`a mistake gets its likely fix: reprove ${line}`, () => {
    assert.throws(() => parse(line), { name: 'InputError', message });
  });
}
