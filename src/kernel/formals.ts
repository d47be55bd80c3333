// The interface variables of an instance, and how shapes and actual values correspond through them.
//
// Argument 0 is `a0`. Object 2 has `o2.size`, `o2.live` and `o2.bytes`, and its cell at offset 8 is `o2+8`. A pointer
// `p` is made of `p.is0`, `p.is1`… (which target it has) and `p.at0`, `p.at1`… (the offsets). Outputs are named alike,
// behind a prime, and the result is `'r`.

import { BOOL } from '../ir/program.ts';
import { and, any, not } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { add } from '../logic/linear.ts';
import { substitution } from '../logic/substitute.ts';
import { constant, FALSE, isConstant, MEMORY, variable, type Term } from '../logic/term.ts';
import { byCase, isObject, type Target } from '../symbolic/provenance.ts';
import { ShapeMismatch } from './give-up.ts';
import type { TargetShape, ValueShape } from './summary.ts';

/** The actual term behind each interface variable. */
export type Binding = Map<Term, Term>;

export const OUTPUT = "'";
export const RESULT = `${OUTPUT}r`;

export const argumentName = (index: number): string => `a${index}`;
export const objectName = (index: number): string => `o${index}`;
export const cellName = (object: string, offset: number): string => `${object}+${offset}`;
export const sizeVariable = (object: string, width: number): Term => variable(`${object}.size`, width);
export const liveVariable = (object: string): Term => variable(`${object}.live`, BOOL);
export const bytesVariable = (object: string): Term => variable(`${object}.bytes`, MEMORY);
export const targetVariable = (pointer: string, target: number): Term => variable(`${pointer}.is${target}`, BOOL);
export const offsetVariable = (pointer: string, target: number, width: number): Term =>
  variable(`${pointer}.at${target}`, width);

export function isSizeVariable({ name }: Term): boolean {
  return name.endsWith('.size');
}

export function isOutput(formal: Term): boolean {
  return formal.name.startsWith(OUTPUT);
}

/** The most general value of this shape. */
export function formalValue({ width, constant: fixed, targets }: ValueShape, name: string, addresses: Term[]): Term {
  if (!targets) return fixed === undefined ? variable(name, width) : constant(BigInt(fixed), width);
  const cases = targets.map((target, index) => ({ ...target, index, guard: targetVariable(name, index) }));
  return byCase(cases, ({ object, offset, index }) => {
    const distance = offset === undefined ? offsetVariable(name, index, width) : constant(BigInt(offset), width);
    return object === undefined ? distance : add(addresses[object], distance);
  });
}

/** The narrowest shape of a value with these cases. `indexOf` numbers the objects. */
export function shapeOfValue(cases: Target[], width: number, indexOf: (address: Term) => number): ValueShape {
  if (cases.some((each) => each.base === 'mangled')) throw new ShapeMismatch();
  if (!cases.some(isObject)) return { width };
  const targets = cases.map((each): TargetShape => ({
    object: isObject(each) ? indexOf(each.base) : undefined,
    offset: isConstant(each.offset) ? String(each.offset.value) : undefined,
  }));
  return { width, targets: targets.sort((a, b) => (a.object ?? -1) - (b.object ?? -1)) };
}

/** Binds the variables of `formalValue` so that it equals the actual value. Gives the condition under which it cannot. */
export function bindValue(shape: ValueShape, name: string, cases: Target[], addresses: Term[], binding: Binding): Term {
  const { width } = shape;
  const targets = shape.targets ?? [{ offset: shape.constant }];
  const unmatched = new Set(cases);
  const misses = targets.map(({ object, offset }, index) => {
    const actual = [...unmatched].find((each) => each.base === (object === undefined ? 'number' : addresses[object]));
    if (actual) unmatched.delete(actual);
    if (index < targets.length - 1) binding.set(targetVariable(name, index), actual?.guard ?? FALSE);
    if (offset !== undefined)
      return actual ? and(actual.guard, not(equal(actual.offset, constant(BigInt(offset), width)))) : FALSE;
    const formal = shape.targets ? offsetVariable(name, index, width) : variable(name, width);
    binding.set(formal, actual?.offset ?? constant(0, width));
    return FALSE;
  });
  return any([...misses, ...[...unmatched].map((each) => each.guard)]);
}

/** Replaces interface variables by what they stand for. A term that mentions anything else is refused. */
export function instantiation(actualOf: (formal: Term) => Term | undefined): (term: Term) => Term {
  return substitution((term) => {
    if (term.operator !== 'variable' && term.operator !== 'address') return undefined;
    const actual = actualOf(term);
    if (!actual) throw new ShapeMismatch(`${term.name} is not part of the interface`);
    return actual;
  });
}
