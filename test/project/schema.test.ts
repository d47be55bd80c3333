// The published schema of reprove.yml, held to the option table.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { readConfig } from '../../src/project/config.ts';
import { OPTION_KEYS, optionName, OPTIONS } from '../../src/project/options.ts';
import { folderWith } from './sandbox.ts';

const schema = JSON.parse(fs.readFileSync(new URL('../../docs/reprove.schema.json', import.meta.url), 'utf8'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

test('it describes every key and every choice, in a target only those of a program', () => {
  for (const key of OPTION_KEYS.filter((each) => each !== 'config')) {
    const [name, { help, choices = [], scope }] = [optionName(key), OPTIONS[key]];
    assert.equal(schema.properties[name].description, help);
    assert.equal(name in schema.definitions.target.properties, scope === 'program', name);
    for (const choice of choices) assert.ok(isValid({ [name]: choice }), `${name}: ${choice}`);
  }
});

test('it accepts and refuses what the reader does', () => {
  const isRead = (text) => {
    try {
      return Boolean(readConfig(folderWith({ 'reprove.yml': text }), 'reprove.yml'));
    } catch {
      return false;
    }
  };
  const good = [
    '',
    'files: src',
    'I: [a, b]',
    'checks: bounds, leak',
    'shard: 1/2',
    'targets: { a: { unwind: 3 }, b: }',
  ];
  const bad = [
    'file: src',
    'checks: [bound]',
    'unwind: -1',
    'timeout: 0',
    'recheck: yes',
    'targets: { a: { jobs: 2 } }',
  ];
  for (const text of [...good, ...bad])
    assert.deepEqual([isValid(parse(text)), isRead(text)], [good.includes(text), good.includes(text)], text);
});
