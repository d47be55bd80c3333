// Memories are histories of writes over a variable or a repeated byte. A load is resolved against the history as it is
// built, so a field that was stored is again one scalar and the solver sees only loads from memory variables.

import { cached } from '../ir/cached.ts';
import { TERMS } from '../strategy/thresholds.ts';
import { exponentOf } from './arithmetic.ts';
import { concat, extract } from './bits.ts';
import { ite } from './boolean.ts';
import { below, equal } from './compare.ts';
import { add, offsetBy, subtract } from './linear.ts';
import { intersection, rangeOf } from './range.ts';
import { constant, FALSE, intern, isConstant, isValue, MEMORY, type Term, termCache, TRUE } from './term.ts';

export function repeat(byte: Term): Term {
  return intern('repeat', MEMORY, [byte]);
}

export function store(memory: Term, offset: Term, value: Term): Term {
  const [before, lastOffset, lastValue] = memory.operands;
  // A store of a pointer stays: the state at the start of a call ends in those, and must remain part of the history.
  const overwrites =
    memory.operator === 'store' && lastOffset === offset && lastValue.width === value.width && !lastValue.hasAddress;
  return intern('store', MEMORY, [overwrites ? before : memory, offset, value]);
}

/** `memory`, with `size` bytes at `offset` taken from `source` at `sourceOffset`. */
export function copy(memory: Term, offset: Term, source: Term, sourceOffset: Term, size: Term): Term {
  return isValue(size, 0n) ? memory : intern('copy', MEMORY, [memory, offset, source, sourceOffset, size]);
}

const loads = termCache<string, Term>();

/** The little-endian value of `size` bytes. */
export function load(history: Term, offset: Term, size: number): Term {
  const memory = isConstant(offset) ? skipUnrelatedStores(history, offset.value, size) : history;
  return cached(loads, `${memory.id} ${offset.id} ${size}`, () => resolveLoad(memory, offset, size));
}

function skipUnrelatedStores(history: Term, offset: bigint, size: number): Term {
  let memory = history;
  const start = Number(offset);
  while (memory.operator === 'store' && isConstant(memory.operands[1])) {
    const stored = Number(memory.operands[1].value);
    const apart = stored + memory.operands[2].width / 8 <= start || start + size <= stored;
    if (!apart || Math.max(stored, start) > 2 ** Math.min(31, memory.operands[1].width - 1)) break;
    memory = memory.operands[0];
  }
  return memory;
}

function resolveLoad(memory: Term, offset: Term, size: number): Term {
  const [first, second, third] = memory.operands;
  switch (memory.operator) {
    case 'repeat':
      return joinBytes(size, () => first);
    case 'ite':
      return ite(first, load(second, offset, size), load(third, offset, size));
    case 'store':
      return loadOverTable(memory, offset, size) ?? loadOverStore(memory, offset, size);
    case 'copy':
      return loadOverCopy(memory, offset, size);
    default:
      return intern('load', 8 * size, [memory, offset]);
  }
}

function joinBytes(size: number, byteAt: (index: number) => Term): Term {
  let value = byteAt(0);
  for (let index = 1; index < size; index++) value = concat(byteAt(index), value);
  return value;
}

/**
 * Tables often have long runs of equal entries, or of bytes that count up. The run that ends with the last store, if
 * there is one, is a single case instead of one for each entry.
 */
function loadOverTable(memory: Term, offset: Term, size: number): Term | undefined {
  const [previous, lastAt, last] = memory.operands;
  const isEntry = ({ operator, operands: [, at, value] }: Term): boolean =>
    operator === 'store' && isConstant(at) && isConstant(value) && value.width === 8 * size;
  const aligned = exponentOf(BigInt(size)) !== undefined && Math.min(alignment(offset), alignment(lastAt)) >= size;
  if (isConstant(offset) || !aligned || !isEntry(memory) || !isEntry(previous)) return undefined;
  const slope = size === 1 && previous.operands[2].value === last.value - 1n ? 1n : 0n;
  let length = 0n;
  let before = memory;
  const continuesRun = ({ operands: [, at, value] }: Term): boolean =>
    at.value === lastAt.value - length * BigInt(size) && value.value === last.value - length * slope;
  for (; isEntry(before) && continuesRun(before); before = before.operands[0]) length++;
  if (length < TERMS.shortestRun) return undefined;
  const distance = offsetBy(offset, (length - 1n) * BigInt(size) - lastAt.value);
  const value = slope ? offsetBy(extract(offset, 0, 8), last.value - lastAt.value) : last;
  return ite(below(distance, constant(length * BigInt(size), offset.width)), value, load(before, offset, size));
}

/** One case for each distance at which the load can overlap the store, which for aligned arrays is one. */
function loadOverStore(memory: Term, offset: Term, size: number): Term {
  const [before, storedAt, stored] = memory.operands;
  const storedSize = stored.width / 8;
  const distance = subtract(offset, storedAt);
  const overlaid = (at: number): Term => {
    const start = Math.max(0, -at);
    const end = Math.min(size, storedSize - at);
    let value = extract(stored, 8 * (start + at), 8 * (end - start));
    if (start > 0) value = concat(value, load(before, offset, start));
    return end < size ? concat(load(before, offsetBy(offset, end), size - end), value) : value;
  };
  const cases = possibleValues(distance, 1 - size, storedSize - 1).map((at) => ({
    at,
    condition: equal(offset, offsetBy(storedAt, at)),
  }));
  const certain = cases.find(({ condition }) => condition === TRUE);
  if (certain) return overlaid(certain.at);
  return cases
    .filter(({ condition }) => condition !== FALSE)
    .reduce((rest, { at, condition }) => ite(condition, overlaid(at), rest), load(before, offset, size));
}

function loadOverCopy(memory: Term, offset: Term, size: number): Term {
  const [before, start, source, sourceOffset, length] = memory.operands;
  const distance = subtract(offset, start);
  const inside = (index: number): Term => below(offsetBy(distance, index), length);
  const conditions = Array.from({ length: size }, (_, index) => inside(index));
  const granule = Math.min(alignment(distance), alignment(length));
  const inOnePiece =
    (exponentOf(BigInt(size)) !== undefined && granule >= size) || conditions.every((c) => c === conditions[0]);
  if (!inOnePiece) return joinBytes(size, (index) => load(memory, offsetBy(offset, index), 1));
  const copied = (): Term => load(source, add(sourceOffset, distance), size);
  if (conditions[0] === TRUE) return copied();
  if (conditions[0] === FALSE) return load(before, offset, size);
  return ite(conditions[0], copied(), load(before, offset, size));
}

/** The numbers from `low` to `high` that the term's range and lowest bits leave possible. */
function possibleValues(term: Term, low: number, high: number): number[] {
  if (!intersection(rangeOf(term), { low: BigInt(low), high: BigInt(high) }, term.width)) return [];
  const last = term.operator === 'add' ? term.operands[term.operands.length - 1] : term;
  const fixed = isConstant(last) ? last : constant(0, term.width);
  const step = alignment(subtract(term, fixed));
  const rest = Number(fixed.value % BigInt(step));
  const found: number[] = [];
  for (let value = low; value <= high; value++) if ((value - rest) % step === 0) found.push(value);
  return found;
}

const alignments = termCache<Term, number>();

/** A power of two that certainly divides the term. */
function alignment(term: Term): number {
  return cached(alignments, term, () => Math.min(TERMS.largestAlignment, deriveAlignment(term)));
}

function deriveAlignment({ operator, operands, value }: Term): number {
  switch (operator) {
    case 'constant':
      return value === 0n ? TERMS.largestAlignment : Number(value & -value);
    case 'add':
      return Math.min(...operands.map(alignment));
    case 'ite':
      return Math.min(alignment(operands[1]), alignment(operands[2]));
    case 'mul':
      return alignment(operands[0]) * alignment(operands[1]);
    case 'bitand':
      return Math.max(...operands.map(alignment));
    case 'zext':
    case 'sext':
      return alignment(operands[0]);
    default:
      return 1;
  }
}
