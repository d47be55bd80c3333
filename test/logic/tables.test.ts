// Loads from constant tables, whose runs of entries are merged, against the tables themselves.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Model } from '../../src/logic/evaluate.ts';
import { scale } from '../../src/logic/linear.ts';
import { load, repeat, store } from '../../src/logic/memory.ts';
import { constant, subterms, variable } from '../../src/logic/term.ts';

const FILLER = 0xee;
const lowerCase = Array.from({ length: 256 }, (_, code) => (code >= 65 && code <= 90 ? code + 32 : code));
const steps = [7, 7, 7, 7, 7, 1, 2, 3, 4, 5, 5, 5, 5, 254, 255, 0, 1, 2, 3, 9];

function lookUp(entries, size, start, stride) {
  const at = (index) => constant(start + index * size, 64);
  const write = (memory, entry, index) => store(memory, at(index), constant(entry, 8 * size));
  const index = variable('index', 64);
  const term = load(entries.reduce(write, repeat(constant(FILLER, 8))), scale(index, BigInt(stride)), size);
  return {
    term,
    valueAt: (n) =>
      new Model({ scalars: new Map([[index, BigInt.asUintN(64, BigInt(n))]]), entries: new Map() }).value(term),
  };
}

for (const [name, entries] of Object.entries({ lowerCase, steps })) {
  for (const [size, start, stride] of [
    [1, 0, 1],
    [1, 300, 1],
    [4, 8, 4],
    [4, 6, 4],
    [4, 8, 2],
  ]) {
    test(`${name}: entries of ${size} bytes from offset ${start}, read every ${stride}`, () => {
      const bytes = Buffer.alloc(2048, FILLER);
      entries.forEach((entry, index) => bytes.writeUIntLE(entry, 16 + start + index * size, size));
      const { valueAt } = lookUp(entries, size, start, stride);
      for (let index = -2; index * stride < start + entries.length * size + 8; index++) {
        assert.equal(valueAt(index), BigInt(bytes.readUIntLE(16 + index * stride, size)), `at ${index}`);
      }
    });
  }
}

test('a table with three runs is three cases', () => {
  assert.equal(
    subterms([lookUp(lowerCase, 1, 0, 1).term]).filter(({ operator }) => operator === 'ite').length <= 3,
    true,
  );
});
