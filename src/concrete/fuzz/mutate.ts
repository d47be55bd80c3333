// Small random changes to the choices of a run, drawn from a fixed sequence. They lean on the program's own constants,
// and on the values that the run compared.

import { isProcedure, type Definition } from '../../ir/linked.ts';
import { power } from '../../logic/arithmetic.ts';
import { numberToFloat } from '../../logic/float.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import { isArgument, valueOf, withBytes, withValues, type RunInputs } from '../../symbolic/inputs.ts';
import type { Guide } from './guide.ts';
import type { Demands } from './machine.ts';

/** An input that went somewhere new, with what its run asked for and compared. */
export interface Seed {
  given: RunInputs;
  demands: Demands;
  /** Pairs, one after the other. */
  compared: bigint[];
}

const FLOATS = [0.5, 1, -1, 2, 10, 1e9, -1e9, 1e20, 1e300, Infinity, NaN];

export class Mutator {
  private readonly numbers: bigint[];
  private readonly letters: number[];
  private readonly words: number[][];
  private state = 1;

  constructor(
    cone: Definition[],
    readonly guide: Guide,
  ) {
    const found = new Set([1n]);
    for (const each of cone.filter(isProcedure).filter(({ source }) => source.origin !== 'caller'))
      addConstants(each.blocks, found);
    this.numbers = [...found];
    this.letters = this.numbers.filter((value) => value < 256n).map(Number);
    this.words = cone.flatMap((each) => (isProcedure(each) ? [] : wordIn(each)));
  }

  below(limit: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** `other` lends parts of itself. */
  vary(seed: Seed, other: RunInputs): RunInputs {
    let { given } = seed;
    for (let changes = 1 << this.below(3); changes > 0; changes--) {
      const [key, isBytes] = this.target(seed.demands) ?? [];
      if (key === undefined) break;
      given = isBytes ? this.varyBytes(given, key, seed, other) : this.varyValue(given, key, seed);
      if (this.below(2)) break;
    }
    return given;
  }

  private target({ values, bytes }: Demands): [key: string, isBytes: boolean] | undefined {
    let [chosen, total]: [[string, boolean] | undefined, number] = [undefined, 0];
    for (const [keys, isBytes] of [[values.keys(), false] as const, [bytes.keys(), true] as const]) {
      for (const key of keys) {
        const weight = this.guide.weight(key, isBytes);
        if (weight > 0 && this.below(1 << 20) * (total += weight) < weight * (1 << 20)) chosen = [key, isBytes];
      }
    }
    return chosen;
  }

  private varyValue(given: RunInputs, key: string, { demands, compared }: Seed): RunInputs {
    const { width, count } = demands.values.get(key)!;
    const position = this.below(Math.min(count, FUZZING.mostOccurrences));
    const length = Math.max(position + 1 + Number(count > 1), given.values.get(key)?.length ?? 0);
    const list = Array.from({ length }, (_, index) => valueOf(given, key, index));
    const value = width === 0 ? 1n - (list[position] & 1n) : this.number(list[position], width, compared);
    const isTooMany = this.guide.isCount(key) && BigInt.asUintN(width, value) > FUZZING.mostBytes;
    list[position] = isTooMany ? BigInt(this.below(20)) : BigInt.asUintN(width || 1, value);
    if (this.below(4) === 0) list.length = position + 1;
    return withValues(given, key, list);
  }

  private number(old: bigint, width: number, compared: bigint[]): bigint {
    const nudge = BigInt(this.below(2) * (this.below(3) - 1));
    switch (this.below(9)) {
      case 0:
        return BigInt(this.below(20) - 3);
      case 1:
        return old + BigInt(this.below(9) - 4);
      case 2:
        return this.pick(this.numbers) + nudge;
      case 3:
        return this.pick([0n, -1n, power(width - 1), power(width - 1) - 1n, power(this.below(width))]) + nudge;
      case 4:
        return old ^ power(this.below(width));
      case 5:
        return BigInt(this.below(1 << (1 + this.below(30)))) * (this.below(4) ? 1n : -1n);
      case 6:
        if (width >= 32 && width <= 64 && this.below(4) === 0) return numberToFloat(this.pick(FLOATS), width);
        return 1n - 2n * BigInt(this.below(2));
      default:
        return (this.rival((each) => BigInt.asUintN(width, each) === old, compared) ?? 0n) + nudge;
    }
  }

  /** What the run compared with a value that `matches`, or else with any. */
  private rival(matches: (value: bigint) => boolean, compared: bigint[]): bigint | undefined {
    if (compared.length === 0) return undefined;
    let at = this.below(compared.length);
    for (let tries = 0; tries < 48 && !matches(compared[at]); tries++) at = this.below(compared.length);
    return compared[at ^ 1];
  }

  private varyBytes(given: RunInputs, key: string, seed: Seed, other: RunInputs): RunInputs {
    const tie = this.guide.lengthOf(key);
    const old = given.bytes.get(key) ?? [];
    const size = tie
      ? Number(valueOf(given, tie.key)) * tie.unit
      : Math.min(old.length + 8, seed.demands.bytes.get(key)!);
    const bytes = Array.from({ length: Math.min(size, FUZZING.mostBytes) }, (_, index) => old[index] ?? 0);
    if (!isArgument(key) && this.below(2)) return withBytes(given, key, Uint8Array.of(this.below(256)));
    this.edit(bytes, tie?.unit ?? 1, seed.compared, [...(other.bytes.get(key) ?? [])]);
    const varied = withBytes(given, key, Uint8Array.from(bytes.slice(0, FUZZING.mostBytes)));
    if (!tie || this.guide.weight(tie.key, false) === 0) return varied;
    return withValues(varied, tie.key, [BigInt(Math.ceil(Math.min(bytes.length, FUZZING.mostBytes) / tie.unit))]);
  }

  private edit(bytes: number[], unit: number, compared: bigint[], other: number[]): void {
    const at = this.below(3) ? this.below(bytes.length + 1) : bytes.length;
    const letter = (): number => (this.below(8) ? this.pick(this.letters) : this.below(256));
    const rival = (of: number): number =>
      Number((this.rival((each) => (each & 255n) === BigInt(of), compared) ?? 0n) & 255n);
    const start = this.below(other.length + 1);
    const kind = this.below(12);
    if (kind < 2) bytes.splice(at, 0, ...Array.from({ length: unit }, letter));
    else if (kind < 4) bytes[at] = rival(bytes[at] ?? 0);
    else if (kind === 4) bytes.splice(at, 0, rival(bytes[at] ?? 0));
    else if (kind === 5) bytes[at] = letter();
    else if (kind === 6) bytes.splice(this.below(bytes.length + 1), unit << this.below(3));
    else if (kind === 7 && this.words.length > 0)
      bytes.splice(at, this.below(2) * this.below(4), ...this.pick(this.words));
    else if (kind === 8) bytes.splice(at, 0, ...other.slice(start, start + 1 + this.below(8)));
    else if (kind === 9)
      bytes.splice(at, 0, ...Array<number>(1 << this.below(this.below(4) ? 2 : 9)).fill(bytes[at - 1] ?? 1));
    else if (kind === 10) bytes[at] = ((bytes[at] ?? 0) + this.below(5) - 2) & 255;
    else this.putNumber(bytes, at, unit > 1 && unit <= 8 ? unit : 1 << this.below(4), compared);
  }

  private putNumber(bytes: number[], near: number, size: number, compared: bigint[]): void {
    const at = near - (near % size);
    const old = bytes.slice(at, at + size).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
    const value = BigInt.asUintN(8 * size, this.number(old, 8 * size, compared));
    for (let index = 0; index < size; index++) bytes[at + index] = Number((value >> BigInt(8 * index)) & 255n);
  }
}

function addConstants(node: object, found: Set<bigint>): void {
  if ('kind' in node && node.kind === 'constant' && 'value' in node) found.add(BigInt(node.value as string));
  for (const [key, child] of Object.entries(node))
    if (key !== 'source' && child && typeof child === 'object') addConstants(child as object, found);
}

/** The text of a string literal. */
function wordIn({ readOnly, size, cells }: Exclude<Definition, { blocks: unknown }>): number[][] {
  if (!readOnly || size > FUZZING.longestWord) return [];
  const bytes = cells.flatMap(({ value }) =>
    value.kind === 'constant'
      ? Array.from({ length: value.width / 8 }, (_, index) => Number((BigInt(value.value) >> BigInt(8 * index)) & 255n))
      : [],
  );
  return bytes.some(Boolean) ? [bytes.filter(Boolean)] : [];
}
