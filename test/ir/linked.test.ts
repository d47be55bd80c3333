// What a definition reaches, against its plain definition by cones, on random graphs.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../bench/fuzz/random.ts';
import { fingerprintOf } from '../../src/ir/fingerprint.ts';
import { flowOf } from '../../src/ir/flow.ts';
import { isMutable, isProcedure, LinkedProgram } from '../../src/ir/linked.ts';

const address = (symbol) => ({ kind: 'address', width: 64, symbol });
const global = (symbol, references, readOnly) => ({
  symbol,
  readOnly,
  cells: references.map((each) => ({ offset: 0, value: address(each) })),
});
const procedure = (symbol, references, loops) => ({
  symbol,
  blocks: [
    {
      instructions: references.map((each) => ({ kind: 'call', callee: address(each), arguments: [] })),
      terminator: loops ? { kind: 'jump', to: 0 } : { kind: 'return' },
    },
  ],
});

function linked(definitions) {
  const bySymbol = new Map(definitions.map((each) => [each.symbol, each]));
  return new LinkedProgram(64, (symbol) => bySymbol.get(symbol));
}

function reachByCone(program, symbol) {
  const cone = program.cone(symbol, ({ kind }) => kind !== 'variable').map((each) => program.definition(each.symbol));
  const refersTo = (from, to) => fingerprintOf(from).references.includes(to);
  const recursive = cone.some((each) => refersTo(each, symbol));
  const loops = cone.filter(isProcedure).some((each) => flowOf(each).hasLoop || refersTo(each, each.symbol));
  const variables = cone.filter(isMutable).map((each) => each.symbol);
  return { variables: variables.sort(), repeats: recursive || loops, recursive };
}

test('reach agrees with the cone', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const random = new Random(seed);
    const symbols = Array.from({ length: 12 }, (_, index) => `s${index}`);
    const definitions = symbols.map((symbol) => {
      const references = Array.from({ length: random.below(3) }, () => symbols[random.below(symbols.length)]);
      return (random.below(3) ? procedure : global)(symbol, references, random.below(4) === 0);
    });
    const program = linked(definitions);
    for (const symbol of symbols) {
      const reach = program.reach(symbol);
      assert.deepEqual({ ...reach, variables: reach.variables.toSorted() }, reachByCone(program, symbol));
    }
  }
});

test('a chain of calls may be longer than the stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => procedure(`f${index}`, [`f${index + 1}`], false));
  const program = linked([...chain, global('f20000', [], false)]);
  assert.deepEqual(program.reach('f0'), { variables: ['f20000'], repeats: false, recursive: false });
});
