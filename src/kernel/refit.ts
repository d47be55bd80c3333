// An edit that names another global, as a new `fprintf(stderr, …)` does, makes every shape above it out of date. Where
// that can make no difference, the shape is brought up to date, so that old and new code can still be compared in it.

import { isMutable, isProcedure, LinkedProgram, type Definition } from '../ir/linked.ts';
import type { Global, Instruction } from '../ir/program.ts';
import type { Changes } from './changes.ts';
import type { Instance, ObjectShape, Shape } from './summary.ts';

export interface Refitted {
  shape: Shape;
  /** The two programs, each of which also knows the variables that only the other has. */
  now: LinkedProgram;
  before: LinkedProgram;
}

export function refit(program: LinkedProgram, changes: Changes, { symbol, shape }: Instance): Refitted {
  const { before } = changes;
  const { objects } = shape!;
  const present = new Set(objects.flatMap((each) => each.symbol ?? []));
  const reached = [symbol, ...present].flatMap((from) =>
    [program, before].flatMap((each) => (each.findOutline(from) ? each.reach(from).variables : [])),
  );
  const added = [...new Set(reached)].filter((each) => !present.has(each) && isOnlyRead(each, program, changes));
  const [now, old] = [withVariablesOf(program, before), withVariablesOf(before, program)];
  const named = (object: ObjectShape): ObjectShape =>
    object.size !== undefined && object.symbol && !now.find(object.symbol) ? { ...object, symbol: undefined } : object;
  const further = added.map((each): ObjectShape => {
    const size = String((now.definition(each) as Global).size);
    return { storage: 'static', symbol: each, size, live: true, cells: [] };
  });
  return { shape: { ...shape!, objects: [...objects.map(named), ...further] }, now, before: old };
}

function withVariablesOf(program: LinkedProgram, other: LinkedProgram): LinkedProgram {
  const variable = (found?: Definition): Definition | undefined => (found && isMutable(found) ? found : undefined);
  const find = (symbol: string): Definition | undefined => program.find(symbol) ?? variable(other.find(symbol));
  return new LinkedProgram(program.pointerWidth, find, program.records);
}

/**
 * Whether, in both programs, the variable starts with no address in it and its own address is only ever read through.
 * Then no pointer leads to it or from it, and at every call it is an object on its own that holds plain bytes.
 */
function isOnlyRead(symbol: string, program: LinkedProgram, changes: Changes): boolean {
  const [entry] = changes.previous.keys();
  const revisions = [
    { each: program, definitions: program.cone(entry) },
    { each: changes.before, definitions: [...changes.previous.values()] },
  ];
  return revisions.every(({ each, definitions }) => {
    const users = definitions.filter(({ references }) => references.includes(symbol));
    const isPlain = !each.findOutline(symbol)?.references.length;
    return isPlain && users.every((user) => onlyReads(each.definition(user.symbol), symbol));
  });
}

function onlyReads(user: Definition, symbol: string): boolean {
  const isRead = (node: Partial<Instruction>): boolean =>
    node.kind === 'load' && node.address?.kind === 'address' && node.address.symbol === symbol;
  const mentions = (node: object): boolean =>
    !isRead(node) &&
    Object.entries(node).some(([key, value]: [string, unknown]) =>
      key === 'symbol'
        ? value === symbol
        : key !== 'source' && typeof value === 'object' && value !== null && mentions(value),
    );
  return !mentions(isProcedure(user) ? user.blocks : user.cells);
}
