// An edit that names another global, as a new `fprintf(stderr, …)` does, makes every shape above it out of date. Where
// that can make no difference, the shape is brought up to date, so that old and new code can still be compared in it.

import { fingerprintOf } from '../ir/fingerprint.ts';
import { isMutable, isProcedure, LinkedProgram, type Definition } from '../ir/linked.ts';
import type { Global } from '../ir/program.ts';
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
    [program, before].flatMap((each) => (each.find(from) ? each.reach(from).variables : [])),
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
  return [program, changes.before].every((each) => {
    const variable = each.find(symbol);
    const users = each.definitionsFrom(entry).filter((user) => fingerprintOf(user).references.includes(symbol));
    const isPlain = !variable || fingerprintOf(variable).references.length === 0;
    return isPlain && users.every((user) => mentions(user, symbol) === reads(user, symbol));
  });
}

function mentions(user: Definition, symbol: string): number {
  const { code, references } = fingerprintOf(user);
  return code.match(new RegExp(`"symbol":${references.indexOf(symbol)}\\b`, 'g'))!.length;
}

function reads(user: Definition, symbol: string): number {
  const instructions = isProcedure(user) ? user.blocks.flatMap((block) => block.instructions) : [];
  return instructions.filter(
    (each) => each.kind === 'load' && each.address.kind === 'address' && each.address.symbol === symbol,
  ).length;
}
