// Grows a pool of random terms, each built twice: through the simplifying builders, and exactly as written.
//
// Operands come from the pool, recent ones first, so that the patterns the simplifier looks for do occur. The plain
// twin of a memory is a function from an offset to a byte, which knows nothing of distances or alignment.

import { LIBRARY_PREFIX } from '../../../src/ir/program.ts';
import { bitwise, complement, concat, extend, extract, resize, withoutProvenance } from '../../../src/logic/bits.ts';
import { and, implies, ite, not, or } from '../../../src/logic/boolean.ts';
import { below, equal, overflows, signedBelow } from '../../../src/logic/compare.ts';
import { libraryCall } from '../../../src/logic/library.ts';
import { add, subtract } from '../../../src/logic/linear.ts';
import { copy, load, repeat, store } from '../../../src/logic/memory.ts';
import { address, apply, BOOL, constant, intern, MEMORY, variable, type Term } from '../../../src/logic/term.ts';
import type { Random } from '../random.ts';

export interface Twins {
  simple: Term;
  plain: Term;
}

interface Memory {
  simple: Term;
  byteAt: (offset: Term) => Term;
}

const BIT_OPERATORS = [
  'mul',
  'udiv',
  'sdiv',
  'urem',
  'srem',
  'bitand',
  'bitor',
  'bitxor',
  'shl',
  'lshr',
  'ashr',
] as const;
const BIT_COUNTS = ['popcount', 'bit_length', 'trailing_zeros'] as const;
const OVERFLOWS = ['umul-overflow', 'sadd-overflow', 'ssub-overflow', 'smul-overflow'] as const;
const COMPARISONS = { eq: equal, ult: below, slt: signedBelow };
const WIDTHS = [1, 2, 3, 4, 7, 8, 8, 8, 16, 24, 32, 32, 64, 64, 128];
const MOST_MEMORIES = 7;

const same = (term: Term): Twins => ({ simple: term, plain: term });
const plainNot = (a: Term): Term => intern('not', BOOL, [a]);
const plainAnd = (a: Term, b: Term): Term => intern('and', BOOL, [a, b]);
const plainIte = (condition: Term, a: Term, b: Term): Term => intern('ite', a.width, [condition, a, b]);
const plainSum = (a: Term, b: Term): Term => intern('add', a.width, [a, b]);
const plainDifference = (a: Term, b: Term): Term => plainSum(a, intern('mul', b.width, [b, constant(-1, b.width)]));

/** Mostly a value at which something wraps, or next to one. */
export function boundaryValue(random: Random, width: number): bigint {
  const power = (): bigint => 1n << BigInt(random.pick([width - 1, random.below(width + 1), 8 * random.below(5)]));
  const centre = random.pick([() => 0n, () => BigInt(random.below(12)), power, power, () => -power()])();
  const value = random.below(10) ? centre + BigInt(random.pick([0, 0, 0, -1, -1, 1, -2, 2])) : random.bits(width);
  return BigInt.asUintN(width || 1, value);
}

export class Pool {
  readonly terms: Twins[] = [];
  private readonly memories: Memory[] = [];
  private readonly widths: number[];
  private readonly pointerWidth: number;
  private readonly moves: (() => unknown)[];

  /** Each pool keeps to a few widths and a few kinds of term, so that those meet often. */
  constructor(private readonly random: Random) {
    this.pointerWidth = random.pick([16, 32, 64]);
    this.widths = [random.pick(WIDTHS), random.pick(WIDTHS), random.pick([this.pointerWidth, ...WIDTHS])];
    const kinds = [this.bits, this.sum, this.cut, this.join, this.widen, this.choice, this.compare, this.connect];
    const onMemory = random.below(3) ? [] : [this.write, this.write, this.read, this.read, this.read];
    this.moves = [...kinds, ...onMemory].flatMap((move) => Array<() => unknown>(random.below(4)).fill(move));
    this.moves.push(this.compare);
  }

  grow(): void {
    this.random.pick(this.moves).call(this);
  }

  private keep(simple: Term, plain: Term): Twins {
    this.terms.push({ simple, plain });
    return { simple, plain };
  }

  private recent<Item>(items: Item[]): Item {
    return items[items.length - 1 - this.random.below(1 + this.random.below(items.length))];
  }

  private number(width: number): Twins {
    return same(constant(boundaryValue(this.random, width), width));
  }

  private unknown(width: number): Twins {
    const name = `${this.random.pick(['x', 'y', 'z'])}${width}`;
    const isAddress = width === this.pointerWidth && this.random.below(6) === 0;
    return same(isAddress ? address(`&${name}`, width) : variable(name, width));
  }

  private operand(width = this.someWidth()): Twins {
    const fitting = this.terms.filter(({ plain }) => plain.width === width);
    if (width === BOOL) return fitting.length && this.random.below(4) ? this.recent(fitting) : this.freshCondition();
    const roll = this.random.below(10);
    if (roll < 2) return this.number(width);
    return roll < 4 || fitting.length === 0 ? this.unknown(width) : this.recent(fitting);
  }

  private freshCondition(): Twins {
    return this.random.below(2) ? this.unknown(BOOL) : this.compare();
  }

  private someWidth(): number {
    const made = this.terms.filter(({ plain }) => plain.width !== BOOL);
    return made.length && this.random.below(3) ? this.recent(made).plain.width : this.random.pick(this.widths);
  }

  private pair(): [Twins, Twins] {
    const a = this.operand();
    const b = this.random.below(5) < 2 ? this.number(a.plain.width) : this.operand(a.plain.width);
    return this.random.below(4) ? [a, b] : [b, a];
  }

  private bits(): Twins {
    const [a, b] = this.pair();
    const { width } = a.plain;
    const operator = this.random.pick(BIT_OPERATORS);
    if (width <= 64 && this.random.below(10) === 0) return this.count(a);
    if (this.random.below(12) === 0) {
      return this.keep(complement(a.simple), intern('bitxor', width, [a.plain, constant(-1, width)]));
    }
    const isShift = operator.includes('sh') && this.random.below(2);
    const right = isShift ? same(constant(this.random.below(width + 2), width)) : b;
    return this.keep(bitwise(operator, a.simple, right.simple), intern(operator, width, [a.plain, right.plain]));
  }

  private count(a: Twins): Twins {
    const name = this.random.pick(BIT_COUNTS);
    return this.keep(libraryCall(name, 7, a.simple), apply(LIBRARY_PREFIX + name, 7, [a.plain]));
  }

  private sum([a, b] = this.pair()): Twins {
    return this.random.below(2)
      ? this.keep(add(a.simple, b.simple), plainSum(a.plain, b.plain))
      : this.keep(subtract(a.simple, b.simple), plainDifference(a.plain, b.plain));
  }

  private slice(a: Twins, low: number, width: number): Twins {
    return this.keep(extract(a.simple, low, width), intern('extract', width, [a.plain], BigInt(low)));
  }

  private cut(): Twins {
    const a = this.operand();
    const width = Math.min(a.plain.width, this.random.pick([...this.widths, 8, 1 + this.random.below(a.plain.width)]));
    const spare = a.plain.width - width;
    return this.slice(a, this.random.pick([0, spare, this.random.below(spare + 1), Math.min(8, spare)]), width);
  }

  private join(): Twins {
    let [high, low] = [this.operand(), this.operand()];
    if (low.plain.width > 1 && (this.random.below(2) || high.plain.width + low.plain.width > 128)) {
      const { width } = low.plain;
      const at = width > 8 && this.random.below(2) ? 8 : 1 + this.random.below(width - 1);
      const start = this.random.below(3) ? at : this.random.below(width);
      [high, low] = [this.slice(low, start, width - Math.max(at, start)), this.slice(low, 0, at)];
    }
    const width = high.plain.width + low.plain.width;
    return this.keep(concat(high.simple, low.simple), intern('concat', width, [high.plain, low.plain]));
  }

  private resized(a: Twins, width: number): Twins {
    if (width <= a.plain.width) return this.slice(a, 0, width);
    const signed = this.random.below(2) === 1;
    return this.keep(extend(a.simple, width, signed), intern(signed ? 'sext' : 'zext', width, [a.plain]));
  }

  private widen(): Twins {
    const [a, width] = [this.operand(), this.someWidth()];
    if (a.simple.hasAddress && this.random.below(2)) return this.keep(withoutProvenance(a.simple), a.plain);
    if (this.random.below(6)) return this.resized(a, width);
    const { simple, plain } = this.operand(BOOL);
    return this.keep(resize(simple, width, false), plainIte(plain, constant(1, width), constant(0, width)));
  }

  private choice(): Twins {
    const condition = this.operand(BOOL);
    const width = this.random.below(8) ? this.someWidth() : BOOL;
    const side = (): Twins => (this.random.below(2) ? this.number(width) : this.operand(width));
    const [a, b] = [side(), side()];
    return this.keep(ite(condition.simple, a.simple, b.simple), plainIte(condition.plain, a.plain, b.plain));
  }

  private compare(): Twins {
    const [a, b] = this.pair();
    if (this.random.below(4) === 0) {
      const operator = this.random.pick(OVERFLOWS);
      return this.keep(overflows(operator, a.simple, b.simple), intern(operator, BOOL, [a.plain, b.plain]));
    }
    const operator = this.random.pick(['eq', 'ult', 'slt'] as const);
    return this.keep(COMPARISONS[operator](a.simple, b.simple), intern(operator, BOOL, [a.plain, b.plain]));
  }

  private connect(): Twins {
    const [a, b] = [this.operand(BOOL), this.operand(BOOL)];
    return this.random.pick([
      () => this.keep(not(a.simple), plainNot(a.plain)),
      () => this.keep(and(a.simple, b.simple), plainAnd(a.plain, b.plain)),
      () => this.keep(or(a.simple, b.simple), plainNot(plainAnd(plainNot(a.plain), plainNot(b.plain)))),
      () => this.keep(implies(a.simple, b.simple), plainNot(plainAnd(a.plain, plainNot(b.plain)))),
      () => this.keep(equal(a.simple, b.simple), plainIte(a.plain, b.plain, plainNot(b.plain))),
    ])();
  }

  /** An offset or a size: small, or an index with a stride, or anything. */
  private offset(): Twins {
    const width = this.pointerWidth;
    const small = same(constant(this.random.pick([0, 4, 8, this.random.below(12), -this.random.below(5)]), width));
    if (this.random.below(3) === 0) return small;
    if (this.random.below(4) === 0) return this.operand(width);
    const index = this.random.below(2)
      ? this.unknown(width)
      : this.resized(this.unknown(this.random.pick([2, 8])), width);
    const stride = constant(this.random.pick([1, 1, 2, 3, 4, 8]), width);
    const scaled = this.keep(bitwise('mul', index.simple, stride), intern('mul', width, [index.plain, stride]));
    return this.sum([scaled, small]);
  }

  private memory(): Memory {
    if (this.memories.length && this.random.below(6)) return this.recent(this.memories);
    if (this.random.below(2)) {
      const byte = this.operand(8);
      return { simple: repeat(byte.simple), byteAt: () => byte.plain };
    }
    const simple = variable(this.random.pick(['m', 'n']), MEMORY);
    return { simple, byteAt: (offset) => intern('load', 8, [simple, offset]) };
  }

  private write(): void {
    if (this.memories.length === MOST_MEMORIES) return;
    const change = this.random.pick([this.stored, this.stored, this.copied, this.merged]);
    this.memories.push(change.call(this, this.memory()));
  }

  private stored(before: Memory): Memory {
    const [at, value] = [this.offset(), this.operand(8 * this.random.pick([1, 1, 2, 3, 4, 8]))];
    const byteAt = (offset: Term): Term => {
      let byte = before.byteAt(offset);
      for (let index = 0; index < value.plain.width / 8; index++) {
        const isHere = intern('eq', BOOL, [offset, plainSum(at.plain, constant(index, offset.width))]);
        byte = plainIte(isHere, intern('extract', 8, [value.plain], BigInt(8 * index)), byte);
      }
      return byte;
    };
    return { simple: store(before.simple, at.simple, value.simple), byteAt };
  }

  private copied(before: Memory): Memory {
    const [at, source, from, size] = [this.offset(), this.memory(), this.offset(), this.offset()];
    const byteAt = (offset: Term): Term => {
      const distance = plainDifference(offset, at.plain);
      const isInside = intern('ult', BOOL, [distance, size.plain]);
      return plainIte(isInside, source.byteAt(plainSum(from.plain, distance)), before.byteAt(offset));
    };
    return { simple: copy(before.simple, at.simple, source.simple, from.simple, size.simple), byteAt };
  }

  private merged(a: Memory): Memory {
    const [condition, b] = [this.operand(BOOL), this.memory()];
    const byteAt = (offset: Term): Term => plainIte(condition.plain, a.byteAt(offset), b.byteAt(offset));
    return { simple: ite(condition.simple, a.simple, b.simple), byteAt };
  }

  private read(): Twins {
    const [memory, at, size] = [this.memory(), this.offset(), this.random.pick([1, 1, 2, 3, 4, 8])];
    const plain = Array.from({ length: size }, (_, index) =>
      memory.byteAt(plainSum(at.plain, constant(index, this.pointerWidth))),
    ).reduce((low, high) => intern('concat', low.width + 8, [high, low]));
    return this.keep(load(memory.simple, at.simple, size), plain);
  }
}
