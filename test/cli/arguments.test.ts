import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { FLAG_KEYS, parseCommand } from '../../src/cli/arguments.ts';
import { helpText } from '../../src/cli/help.ts';
import { METHODS } from '../../src/strategy/methods.ts';
import { optionName } from '../../src/project/options.ts';
import { loadProject } from '../../src/project/project.ts';
import { folderWith } from '../project/sandbox.ts';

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

test('help and the manual name every method, and the manual every flag', () => {
  const manual = fs.readFileSync(new URL('../../docs/usage.md', import.meta.url), 'utf8');
  for (const key of FLAG_KEYS) assert.match(manual, new RegExp(`^\\| .*\`--${optionName(key)}[ \`]`, 'm'));
  for (const method of METHODS) assert.ok(helpText().includes(method) && manual.includes(`\`${method}\``), method);
});

test('a method cannot be both on and off, but a flag overrules the configuration', async () => {
  const folder = folderWith({ 'reprove.yml': 'disable: [implication, integers]\n' });
  const { methods } = await loadProject(folder, { enable: ['implication'] });
  assert.deepEqual([methods.includes('implication'), methods.includes('integers')], [true, false]);
  await assert.rejects(loadProject(folder, { enable: ['integers'], disable: ['integers'] }), /both name integers/);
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
  ['explain', /name the function first/],
  ['explain a.c', /name the function first/],
  ['check --uses a/b@c', /unknown option --uses/],
  ['check --shard 0/4', /--shard takes I\/N with I from 1 to N/],
  ['check --shard 5/4', /--shard takes I\/N/],
  ['check --shard 2', /--shard takes I\/N/],
  ['check --disable implicaton', /Did you mean implication\?/],
  ['merge 1.json --unwind 3', /--unwind is an option of reprove check/],
  ['mrege 1.json', /Did you mean reprove merge\?/],
  ['check --format xml', /Choose from: text, json, sarif/],
]) {
  test(`a mistake gets its likely fix: reprove ${line}`, () => {
    assert.throws(() => parse(line), { name: 'InputError', message });
  });
}
