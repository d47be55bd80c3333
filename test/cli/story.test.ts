// What a finding tells about its run, with the real engine.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reportOf } from './command.ts';
import { folderWith } from '../project/sandbox.ts';

const SOURCE = `int nondet_int(void);
unsigned char sensor(void);
static int twice(int value) { int doubled = 2 * value; return doubled; }
void run(void) {
  int first = nondet_int();
  struct { long level; } gauge;
  gauge.level = sensor();
  int next = nondet_int() ^ 1;
  if (first != 5 || gauge.level != 7 || next != 2) return;
  int early = twice(1);
  assert(twice(first) + early != 12);
}
`;

const [{ inputs, trace }] = reportOf(folderWith({ 'a.c': SOURCE }), '--no-cache').findings;

test('an input is named after the variable that takes it unchanged', () => {
  assert.deepEqual(
    inputs.map(({ name, value }) => `${name} = ${value}`),
    ['first = 5', 'gauge.level = 7', 'nondet_int() = 3'],
  );
});

test('only the last call that returned shows its steps', () => {
  assert.deepEqual(
    trace.slice(-4).map(({ line, text }) => `${line}: ${text}`),
    ['10: twice(value = 1) returned 2', '10: early = 2', '3: doubled = 10', '11: twice(value = 5) returned 10'],
  );
});

test('a step that is a call names its callee', () => {
  assert.deepEqual(
    trace.slice(-4).map(({ callee }) => callee),
    ['twice', undefined, undefined, 'twice'],
  );
});
