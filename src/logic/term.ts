// Hash-consed terms: two terms with the same structure are the same object, so `===` is syntactic equality.
//
// A term is a truth value, a bit-vector or a memory (a map from offsets to bytes). This file only interns. The builders
// beside it simplify, and all other code makes terms through them.

import { BOOL, type FloatOperator } from '../ir/program.ts';
import { TERMS } from '../strategy/thresholds.ts';
import { now, worked } from './clock.ts';
import type { Range } from './range.ts';

export { BOOL };
/** The width of a memory. */
export const MEMORY = -1;

export type BitOperator =
  'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'bitand' | 'bitor' | 'bitxor' | 'shl' | 'lshr' | 'ashr';
export type OverflowOperator = 'umul-overflow' | 'sadd-overflow' | 'ssub-overflow' | 'smul-overflow';

export type Operator =
  | 'constant'
  | 'variable'
  /** Where the object called `name` starts: unknown, but not 0 and not the start of another. */
  | 'address'
  /** The uninterpreted function `name`. */
  | 'apply'
  | 'not'
  | 'and'
  | 'ite'
  | 'eq'
  | 'ult'
  | 'slt'
  /** A sum of any number of operands, with the constant, if any, last. */
  | 'add'
  | BitOperator
  | OverflowOperator
  | FloatOperator
  /** `value` is the lowest bit taken. */
  | 'extract'
  /** High part, low part. */
  | 'concat'
  | 'zext'
  | 'sext'
  /** Its operand's value, without its provenance. */
  | 'number'
  /** Memory variable, offset. Loads from all other memories are resolved as they are built. */
  | 'load'
  /** Memory, offset, value. */
  | 'store'
  /** Memory, offset, source memory, source offset, size. */
  | 'copy'
  /** A memory that holds its operand at every offset. */
  | 'repeat';

export interface Term {
  readonly id: number;
  readonly operator: Operator;
  readonly width: number;
  readonly operands: readonly Term[];
  readonly value: bigint;
  readonly name: string;
  /** Whether an address flows into the value, as opposed to deciding a condition or an offset. */
  readonly hasAddress: boolean;
  /** For a constant, an address, or a tree of choices among such: how many leaves it has. Otherwise 0. */
  readonly choices: number;
  /** Filled in by `rangeOf`. */
  range: Range | undefined;
}

/** Compound terms by hash, where one that collides takes the next free number; leaves by width and value or name. */
const compounds = new Map<number, Term>();
const leaves = new Map<number, Map<bigint | string, Term>>();
const caches: { clear(): void }[] = [compounds, leaves];
let nextId = 1;
let firstId = 1;
let deadline = Infinity;

/** The work ran out of time or grew too large. */
export class Exhausted extends Error {
  constructor(
    readonly resource: 'time' | 'size',
    message = 'time ran out',
  ) {
    super(message);
  }
}

/** To be called now and then by work that has no other limit. `effort` is what it has cost since the last call. */
export function watchTime(effort: number, until: number): void {
  worked(effort);
  if (now() > until) throw new Exhausted('time');
}

export function intern(operator: Operator, width: number, operands: readonly Term[], value = 0n, name = ''): Term {
  if (operands.length === 0) return internLeaf(operator, width, value, name);
  let hash = operator.length * 131 + operator.charCodeAt(1) + width * 8191 + (value ? Number(value) * 524287 : 0);
  for (const operand of operands) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + operand.id;
  for (let slot = Math.imul(hash, 0x297a2d39) >>> 2; ; slot++) {
    const term = compounds.get(slot);
    if (!term) return register(compounds, slot, create(operator, width, operands, value, name));
    const sameHead = term.operator === operator && term.width === width && term.value === value && term.name === name;
    const isAlike = sameHead && term.operands.length === operands.length;
    if (isAlike && term.operands.every((each, at) => each === operands[at])) return term;
  }
}

function internLeaf(operator: Operator, width: number, value: bigint, name: string): Term {
  if (operator === 'constant' && width === BOOL) return value ? TRUE : FALSE;
  const table = leaves.get(width) ?? register(leaves, width, new Map<bigint | string, Term>());
  const key = operator === 'constant' ? value : `${operator} ${name}`;
  return table.get(key) ?? register(table, key, create(operator, width, [], value, name));
}

function register<Key, Value>(table: Map<Key, Value>, key: Key, value: Value): Value {
  table.set(key, value);
  return value;
}

function create(operator: Operator, width: number, operands: readonly Term[], value: bigint, name: string): Term {
  // One load can build terms for minutes, so the limits are watched where terms are made.
  if (nextId - firstId > TERMS.mostTerms)
    throw new Exhausted('size', `the formula has more than ${TERMS.mostTerms.toLocaleString('en')} terms`);
  if ((nextId - firstId) % 4096 === 4095) watchTime(4096, deadline);
  const hasAddress = carriesAddress(operator, width, operands);
  const choices = countChoices(operator, operands);
  return { id: nextId++, operator, width, operands, value, name, hasAddress, choices, range: undefined };
}

function carriesAddress(operator: Operator, width: number, operands: readonly Term[]): boolean {
  if (width === BOOL) return false;
  switch (operator) {
    case 'address':
      return true;
    case 'number':
    case 'load':
    case 'apply':
      return false;
    case 'store':
    case 'copy':
      return operands[0].hasAddress || operands[2].hasAddress;
    default:
      return operands.some((operand) => operand.hasAddress);
  }
}

function countChoices(operator: Operator, operands: readonly Term[]): number {
  if (operator === 'constant' || operator === 'address') return 1;
  if (operator !== 'ite' || !operands[1].choices || !operands[2].choices) return 0;
  return operands[1].choices + operands[2].choices;
}

export const TRUE = create('constant', BOOL, [], 1n, '');
export const FALSE = create('constant', BOOL, [], 0n, '');

export function constant(value: bigint | number, width: number): Term {
  return intern('constant', width, [], BigInt.asUintN(width || 1, BigInt(value)));
}

export function truth(value: boolean): Term {
  return value ? TRUE : FALSE;
}

export function variable(name: string, width: number): Term {
  return intern('variable', width, [], 0n, name);
}

export function address(name: string, width: number): Term {
  return intern('address', width, [], 0n, name);
}

export function apply(name: string, width: number, operands: readonly Term[]): Term {
  return intern('apply', width, operands, 0n, `${name}/${operands.map((operand) => operand.width).join()}/${width}`);
}

export function isConstant(term: Term): boolean {
  return term.operator === 'constant';
}

export function isValue(term: Term, value: bigint): boolean {
  return term.operator === 'constant' && term.value === value;
}

/** A table of results about terms, emptied when the terms are. */
export function termCache<Key, Value>(): Map<Key, Value> {
  const cache = new Map<Key, Value>();
  caches.push(cache);
  return cache;
}

export function whenTermsAreForgotten(clear: () => void): void {
  caches.push({ clear });
}

/** Frees all terms: none made before may be used again, but for TRUE and FALSE. New ones can be made `until` then. */
export function forgetTerms(until = Infinity): void {
  firstId = nextId;
  deadline = until;
  for (const cache of caches) cache.clear();
}

/** The distinct subterms of `roots`, operands before their users, without looking inside those that `isLeaf` accepts. */
export function subterms(roots: Iterable<Term>, isLeaf?: (term: Term) => boolean): Term[] {
  const seen = new Set<Term>();
  const pending = [...roots];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (seen.has(term)) continue;
    seen.add(term);
    if (!isLeaf?.(term)) pending.push(...term.operands);
  }
  return [...seen].sort((a, b) => a.id - b.id);
}
